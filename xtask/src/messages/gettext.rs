//! gettext's `.po` files.

use polib::po_file::parse_from_reader;

use super::{Message, placeholders};
use crate::Result;

/// `polib` wants a header, which a file need not have. The file's own then has an empty key.
const HEADER: &str = "msgid \"\"\nmsgstr \"Plural-Forms: nplurals=1; plural=0;\\n\"\n";

pub fn read(text: &str) -> Result<Vec<Message>> {
    let catalogue = parse_from_reader(tidied(text)?.as_bytes())?;
    let mut messages = Vec::new();
    for entry in catalogue.messages().filter(|entry| !entry.msgid().is_empty()) {
        // gettext shows the key itself where there is no translation.
        let mut add = |key: String, translation: &str, original| {
            let text = if translation.is_empty() { original } else { translation };
            messages.push(placeholders::message(&key, text));
        };
        let context = entry.msgctxt().map_or(String::new(), |context| format!("{context} "));
        let key = format!("{context}{:?}", entry.msgid());
        if entry.is_singular() {
            add(key, entry.msgstr()?, entry.msgid());
            continue;
        }
        for (form, text) in entry.msgstr_plural()?.iter().enumerate() {
            let original = if form == 0 { entry.msgid() } else { entry.msgid_plural()? };
            add(format!("{key}[{form}]"), text, original);
        }
    }
    Ok(messages)
}

/// The file as gettext's own tools lay it out. `polib` passes over any other line, or panics.
fn tidied(text: &str) -> Result<String> {
    let (mut tidy, mut last) = (String::from(HEADER), "");
    let lines = (1..).zip(text.lines().map(str::trim));
    for (number, line) in lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')) {
        let (keyword, string) = line.split_at(line.find('"').unwrap_or(0));
        let keyword = keyword.trim_end();
        let is_form =
            matches!(keyword.as_bytes().strip_prefix(b"msgstr"), Some([b'[', b'0'..=b'9', b']']));
        let starts_entry = matches!(keyword, "msgctxt" | "msgid")
            && (last.is_empty() || last.starts_with("msgstr"));
        let is_in_order = match (last, keyword) {
            ("msgctxt", "msgid") | ("msgid", "msgid_plural" | "msgstr") => true,
            (_, "") => !last.is_empty(),
            _ => starts_entry || is_form && (last == "msgid_plural" || last.ends_with(']')),
        };
        if !is_in_order || string.len() < 2 || !string.starts_with('"') || !string.ends_with('"') {
            return Err(format!(
                "line {number} is not the next msgid or msgstr, with its text in quotes"
            )
            .into());
        }
        let space = if keyword.is_empty() { "" } else { " " };
        tidy.extend([if starts_entry { "\n" } else { "" }, keyword, space, string, "\n"]);
        last = if keyword.is_empty() { last } else { keyword };
    }
    match last.is_empty() || last.starts_with("msgstr") {
        true => Ok(tidy),
        false => Err("its last msgid has no msgstr".into()),
    }
}
