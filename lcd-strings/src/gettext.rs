//! gettext's `.po` files.

use crate::forms::{Budget, Forms, Result};
use crate::message::{Gap, Key, Message, shortened};
use crate::placeholders;

/// One entry, as it is written.
#[derive(Default)]
struct Entry<'a> {
    is_fuzzy: bool,
    fields: Vec<Field<'a>>,
}

/// A keyword with its string.
struct Field<'a> {
    keyword: &'a str,
    line: usize,
    bytes: Vec<u8>,
}

pub(crate) fn read(text: &str) -> Result<Vec<Message>> {
    let (entries, budget) = (entries(text)?, &Budget::default());
    entries.iter().filter_map(|entry| message(entry, budget).transpose()).collect()
}

/// `None` for the entry with no key, which is the file's header.
fn message(entry: &Entry, budget: &Budget) -> Result<Option<Message>> {
    let field = |keyword| entry.fields.iter().find(|field| field.keyword == keyword);
    let text = |field: &Field| String::from_utf8_lossy(&field.bytes).into_owned();
    let Some(id) = field("msgid").filter(|id| !id.bytes.is_empty()) else { return Ok(None) };
    let (key, name) = match (field("msgctxt").map(text), text(id)) {
        (Some(context), id) => (format!("{context}|{id}"), format!("{context} {id:?}")),
        (None, id) => (id.clone(), format!("{id:?}")),
    };
    let translations =
        Vec::from_iter(entry.fields.iter().filter(|it| it.keyword.starts_with("msgstr")));
    let gap = match translations.iter().all(|field| field.bytes.is_empty()) {
        true => Some(Gap::Empty),
        false => entry.is_fuzzy.then_some(Gap::Fuzzy),
    };
    // A program shows the key itself where there is no translation, or a fuzzy one.
    let shown = |index: usize| match field("msgid_plural") {
        _ if gap.is_none() && !translations[index].bytes.is_empty() => translations[index],
        Some(plural) if index > 0 => plural,
        _ => id,
    };
    let read = |forms: &mut Forms, index| placeholders::read(forms, &text(shown(index)), None);
    let name = shortened(&name);
    let forms = Forms::collect(&name, budget, |forms| match field("msgid_plural") {
        None => read(forms, 0),
        Some(_) => {
            let numbers = translations
                .iter()
                .map(|it| it.keyword.trim_matches(|it: char| !it.is_ascii_digit()));
            forms.choose(numbers.zip(0..), read)
        }
    })?;
    let message = Message::new(Key::new(&key), shown(0).line, forms);
    Ok(Some(Message { place: format!(": {name}"), gap, ..message }))
}

fn entries(text: &str) -> Result<Vec<Entry<'_>>> {
    let (mut entries, mut last, mut is_fuzzy) = (Vec::<Entry>::new(), "msgstr", false);
    for (number, line) in (1..).zip(text.lines().map(str::trim)).filter(|it| !it.1.is_empty()) {
        if let Some(comment) = line.strip_prefix('#') {
            // The flags of an obsolete entry are not the next one's.
            is_fuzzy &= !comment.starts_with('~');
            is_fuzzy |=
                comment.starts_with(',') && comment.split(',').any(|flag| flag.trim() == "fuzzy");
            continue;
        }
        let (keyword, strings) = line.split_at(line.find('"').unwrap_or(0));
        let keyword = keyword.trim_end();
        let is_form =
            matches!(keyword.as_bytes().strip_prefix(b"msgstr"), Some([b'[', b'0'..=b'9', b']']));
        let starts_entry = matches!(keyword, "msgctxt" | "msgid") && last.starts_with("msgstr");
        let is_in_order = match (last, keyword) {
            (_, "") | ("msgctxt", "msgid") | ("msgid", "msgid_plural" | "msgstr") => true,
            _ => starts_entry || is_form && (last == "msgid_plural" || last.ends_with(']')),
        };
        entries.extend(
            starts_entry
                .then(|| Entry { is_fuzzy: std::mem::take(&mut is_fuzzy), ..Entry::default() }),
        );
        let fields = entries.last_mut().map(|entry| &mut entry.fields).filter(|_| is_in_order);
        let Some((fields, bytes)) = fields.zip(unquoted(strings.as_bytes())) else {
            return Err(format!(
                "line {number} is not the next msgid or msgstr, with its text in quotes as C has it"
            ));
        };
        match fields.last_mut().filter(|_| keyword.is_empty()) {
            Some(field) => field.bytes.extend(bytes),
            None => {
                fields.push(Field { keyword, line: number, bytes });
                last = keyword;
            }
        }
    }
    match last.starts_with("msgstr") {
        true => Ok(entries),
        false => Err("its last msgid has no msgstr".into()),
    }
}

/// The bytes of one or more strings in C's quotes, before any comment.
fn unquoted(line: &[u8]) -> Option<Vec<u8>> {
    let (mut bytes, mut rest) = (Vec::new(), line.strip_prefix(b"\"")?);
    loop {
        let byte;
        (byte, rest) = match rest {
            [b'"', after @ ..] => match after.trim_ascii_start() {
                [] | [b'#', ..] => return Some(bytes),
                more => {
                    rest = more.strip_prefix(b"\"")?;
                    continue;
                }
            },
            [b'\\', b'x', after @ ..] => numbered(after, 16, 2)?,
            [b'\\', b'0'..=b'7', ..] => numbered(&rest[1..], 8, 3)?,
            [b'\\', letter, after @ ..] => {
                let known = br#"abtnvfr\"'?"#.iter().position(|it| it == letter)?;
                (b"\x07\x08\t\n\x0B\x0C\r\\\"'?"[known], after)
            }
            [byte, after @ ..] => (*byte, after),
            [] => return None,
        };
        bytes.push(byte);
    }
}

fn numbered(text: &[u8], radix: u32, most: usize) -> Option<(u8, &[u8])> {
    let count = text.iter().take(most).take_while(|&&it| char::from(it).is_digit(radix)).count();
    let digits = std::str::from_utf8(&text[..count]).ok()?;
    Some((u8::from_str_radix(digits, radix).ok()?, &text[count..]))
}
