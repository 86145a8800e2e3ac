//! gettext's `.po` files.

use super::forms::{Budget, Forms, Result};
use super::{Message, placeholders};

/// Each keyword of an entry, with its string.
#[derive(Default)]
struct Entry<'a> {
    is_fuzzy: bool,
    fields: Vec<(&'a str, Vec<u8>)>,
}

pub fn read(text: &str, budget: &Budget) -> Result<Vec<Message>> {
    let mut messages = Vec::new();
    for Entry { is_fuzzy, fields } in entries(text)? {
        let field = |keyword| {
            fields.iter().find(|it| it.0 == keyword).map(|it| String::from_utf8_lossy(&it.1))
        };
        let (id, plural) = (field("msgid").unwrap_or_default(), field("msgid_plural"));
        let context = field("msgctxt").map_or(String::new(), |context| format!("{context} "));
        let key = format!(": {context}{id:?}");
        // The entry with no key is the file's header.
        for (keyword, translation) in fields.iter().filter(|_| !id.is_empty()) {
            let Some(form) = keyword.strip_prefix("msgstr") else { continue };
            let mut forms = Forms::new(&key, budget)?;
            forms.list[0].place += form;
            // A program shows the key itself where there is no translation, or a fuzzy one.
            let text = match &plural {
                _ if !translation.is_empty() && !is_fuzzy => &String::from_utf8_lossy(translation),
                Some(plural) if form != "[0]" => plural,
                _ => &id,
            };
            placeholders::read(&mut forms, text, None)?;
            messages.append(&mut forms.list);
        }
    }
    Ok(messages)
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
            Some(field) => field.1.extend(bytes),
            None => {
                fields.push((keyword, bytes));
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
