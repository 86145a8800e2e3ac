//! The values that a message takes, which have to be the same in each language.

use std::collections::BTreeMap;

use lcd_strings::{Entry, Key, Translation};

use crate::show::format::{self, Count, Placeholder, Source};

/// What `tr!` calls a value. Those with no name come first, in their order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Name {
    Position(usize),
    Word(String),
}

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Position(index) => write!(f, "value {}", index + 1),
            Self::Word(word) => write!(f, "`{word}`"),
        }
    }
}

/// The number by which a call and its message agree on their values, which are in order.
pub(super) fn hash(names: &[Name]) -> u64 {
    Key::new(&listed(names)).hash
}

/// The names as a part of a sentence.
pub(super) fn listed(names: &[Name]) -> String {
    match &Vec::from_iter(names.iter().map(Name::to_string))[..] {
        [] => "no values".into(),
        [name] => name.clone(),
        [others @ .., last] => format!("{} and {last}", others.join(", ")),
    }
}

/// A stretch of a translation.
pub(super) enum Piece<'a> {
    Text(&'a str),
    /// A placeholder, and the index of its slot.
    Value(Placeholder, u8),
}

/// A value in one style. A text names a slot, so each language can have its own order and widths.
#[derive(PartialEq)]
pub(super) struct Slot {
    pub name: Name,
    pub style: u64,
    pub has_precision: bool,
    pub has_base: bool,
}

/// A message that can be compiled.
pub(super) struct Checked<'a> {
    pub names: Vec<Name>,
    pub slots: Vec<Slot>,
    /// The pieces of each of its translations.
    pub texts: Vec<Vec<Piece<'a>>>,
}

/// Why a message is not compiled.
pub(super) enum Fault {
    /// It is an error to use the message.
    Unsupported(String),
    /// The file of this language is wrong.
    Mismatch(usize, String),
}

/// Each value of a text, with what printf takes it for.
type Kinds = BTreeMap<Name, Option<&'static str>>;

pub(super) fn check<'a>(Entry(translations): &Entry<'a>) -> Result<Checked<'a>, Fault> {
    let (mut slots, mut texts, mut all_kinds) = (Vec::new(), Vec::new(), Vec::new());
    for translation in translations {
        let (pieces, kinds) = read(translation, &mut slots)
            .map_err(|why| Fault::Unsupported(format!("{}: {why}", translation.place())))?;
        texts.push(pieces);
        all_kinds.push(kinds);
    }
    let (first, wanted) = (translations[0].file, &all_kinds[0]);
    for (translation, kinds) in translations.iter().zip(&all_kinds) {
        if let Some(why) = difference(kinds, wanted, first) {
            return Err(Fault::Mismatch(
                translation.language,
                format!("{}: {why}", translation.place()),
            ));
        }
    }
    // A value that a text passes over, as one with only `%2$s` does, is still given.
    let count =
        wanted.keys().map(|name| if let Name::Position(index) = name { index + 1 } else { 0 });
    let words = wanted.keys().filter(|name| matches!(name, Name::Word(_))).cloned();
    let names = (0..count.max().unwrap_or(0)).map(Name::Position).chain(words).collect();
    Ok(Checked { names, slots, texts })
}

fn difference(kinds: &Kinds, wanted: &Kinds, first: &str) -> Option<String> {
    if !kinds.keys().eq(wanted.keys()) {
        let [has, needs] = [kinds, wanted].map(|it| listed(&Vec::from_iter(it.keys().cloned())));
        return Some(format!(
            "it shows {has}, but {first} shows {needs}; give it the same placeholders"
        ));
    }
    kinds.iter().zip(wanted.values()).find_map(|((name, kind), wanted)| {
        let (kind, wanted) = kind.zip(*wanted).filter(|(kind, wanted)| kind != wanted)?;
        Some(format!(
            "{name} is {kind}, but in {first} it is {wanted}; to change the order, write %2$s and %1$d"
        ))
    })
}

/// The pieces and the values of a text. It adds the slots that are new.
fn read<'a>(
    translation: &Translation<'a>,
    slots: &mut Vec<Slot>,
) -> Result<(Vec<Piece<'a>>, Kinds), String> {
    let form = match &translation.message.forms[..] {
        [form] if form.variant.is_empty() => form,
        _ => {
            return Err("plural forms and selectors are not compiled; \
                write one text that suits every value, such as \"Files: {n}\""
                .into());
        }
    };
    let (mut pieces, mut kinds, mut next) = (Vec::new(), Kinds::new(), 0..);
    for piece in &form.pieces {
        pieces.push(match piece {
            lcd_strings::Piece::Text(text) => Piece::Text(text),
            lcd_strings::Piece::Value(written) => {
                let placeholder = supported(written)?;
                let name = match &placeholder.source {
                    Source::Next => Name::Position(next.next().unwrap_or(0)),
                    Source::Position(index) => Name::Position(*index),
                    Source::Name(word) => Name::Word(word.clone()),
                };
                kinds.insert(name.clone(), written.kind);
                let slot = index_of(slots, name, &placeholder)?;
                Piece::Value(placeholder, slot)
            }
        });
    }
    Ok((pieces, kinds))
}

fn supported(written: &lcd_strings::Placeholder) -> Result<Placeholder, String> {
    let is_given = |count: &Option<Count>| matches!(count, Some(Count::Argument(_)));
    match written.format.as_deref().and_then(|it| format::parse(it).ok()?.pop()) {
        Some(format::Piece::Value(it)) if !is_given(&it.width) && !is_given(&it.precision) => {
            Ok(it)
        }
        _ => Err(format!(
            "`{}` cannot be shown; write a placeholder such as {{n}}, {{n:>5.1}}, %d, %5.1f or %s",
            written.written
        )),
    }
}

fn index_of(slots: &mut Vec<Slot>, name: Name, placeholder: &Placeholder) -> Result<u8, String> {
    let is_too_late = matches!(name, Name::Position(255..));
    let (has_precision, has_base) = (placeholder.precision.is_some(), placeholder.base.is_some());
    let slot = Slot { name, style: placeholder.style(), has_precision, has_base };
    let index = slots.iter().position(|known| *known == slot).unwrap_or(slots.len());
    slots.extend((index == slots.len()).then_some(slot));
    let index = u8::try_from(index).ok().filter(|&index| index < u8::MAX && !is_too_late);
    index.ok_or("it has over 255 values; split it".into())
}
