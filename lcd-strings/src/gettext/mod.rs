//! gettext's `.po` and `.pot` files.

mod entries;
mod flags;

use crate::forms::{Budget, Forms, Result};
use crate::limit::Limit;
use crate::message::{Gap, Key, Message, shortened};
use crate::placeholders;
use entries::{Entry, Field, entries};

pub(crate) fn read(text: &str) -> Result<Vec<Message>> {
    let (entries, budget) = (entries(text)?, &Budget::default());
    entries.iter().filter_map(|entry| message(entry, budget).transpose()).collect()
}

/// `None` for the entry with no key, which is the file's header.
fn message(entry: &Entry, budget: &Budget) -> Result<Option<Message>> {
    let field = |keyword| entry.fields.iter().find(|field| field.keyword == keyword);
    let Some(id) = field("msgid").filter(|id| !id.bytes.is_empty()) else { return Ok(None) };
    let (key, name) = match (field("msgctxt").map(text).transpose()?, text(id)?) {
        (Some(context), id) => (format!("{context}|{id}"), format!("{context} {id:?}")),
        (None, id) => (id.into(), format!("{id:?}")),
    };
    let plural = field("msgid_plural");
    let translations = Vec::from_iter(entry.fields.iter().filter(|it| it.keyword == "msgstr"));
    let gap = match translations.iter().all(|field| field.bytes.is_empty()) {
        true => Some(Gap::Empty),
        false => entry.flags().any(|flag| flag == "fuzzy").then_some(Gap::Fuzzy),
    };
    // A program shows the key itself where there is no translation, or a fuzzy one.
    let shown = |index: usize| match plural {
        _ if gap.is_none() && !translations[index].bytes.is_empty() => translations[index],
        Some(plural) if index > 0 => plural,
        _ => id,
    };
    let dialect = flags::dialect(entry.flags());
    let read = |forms: &mut Forms, index| placeholders::read(forms, text(shown(index))?, dialect);
    let name = shortened(&name);
    let forms = Forms::collect(&name, budget, |forms| match plural {
        None => read(forms, 0),
        Some(_) => forms.choose(translations.iter().filter_map(|it| it.form).zip(0..), read),
    })?;
    let message = Message::new(Key::new(&key), shown(0).line, forms);
    let original = [text(id)?, plural.map_or(Ok(""), text)?].join("\n");
    Ok(Some(Message {
        place: format!(": {name}"),
        gap,
        limits: limits(entry),
        original,
        ..message
    }))
}

fn limits(entry: &Entry) -> Vec<Limit> {
    // The other comments are flags, places in the source, and an earlier msgid.
    let prose = entry.comments.iter().filter(|comment| !comment.starts_with([',', ':', '|']));
    let area = Limit::in_comments(prose.map(|comment| comment.trim_start_matches('.')));
    area.into_iter().chain(entry.flags().find_map(Limit::in_flag)).collect()
}

fn text<'a>(field: &'a Field) -> Result<&'a str> {
    std::str::from_utf8(&field.bytes).map_err(|_| {
        format!(
            "the escapes on line {} are not UTF-8, as `msgconv -t UTF-8` makes them",
            field.line
        )
    })
}
