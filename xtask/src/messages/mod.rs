//! The messages of a translation file, without its keys and comments.

mod fluent;
mod forms;
mod gettext;
mod placeholders;

use std::path::Path;

use lcd_fonts::internal::read_text;
use serde_json::Value;

use crate::{Result, output};
use forms::{Budget, Forms};

/// One text that a display may show.
#[derive(Clone, Default)]
pub struct Message {
    /// What follows the file's name in a report: `:12` for a line, or `: menu.start` for a key.
    pub place: String,
    /// All but the placeholders.
    pub text: String,
    /// What the program fills in, as it is written.
    pub placeholders: Vec<String>,
}

/// Reads JSON, Fluent or gettext, as the file's name says. Any other file has a message to a line.
pub fn read(path: &Path) -> Result<Vec<Message>> {
    let (text, budget) = (read_text(path)?, &Budget::default());
    let messages = match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("json") => json(&text, budget),
        Some("ftl") => fluent::read(&text),
        Some("po" | "pot") => gettext::read(&text, budget),
        Some("txt") => lines(&text, budget),
        _ => {
            output::note("each line is taken for a message, as the file is no .json, .ftl or .po");
            lines(&text, budget)
        }
    };
    match messages {
        Ok(messages) if messages.is_empty() => {
            Err(format!("{} has no message; check that it is the right file", path.display())
                .into())
        }
        messages => Ok(messages.map_err(|why| format!("{}: {why}; correct it", path.display()))?),
    }
}

/// `\n` starts a new row, and `\\` is a backslash.
pub fn unescaped(text: &str) -> String {
    Vec::from_iter(text.split("\\\\").map(|part| part.replace("\\n", "\n"))).join("\\")
}

fn lines(text: &str, budget: &Budget) -> forms::Result<Vec<Message>> {
    let mut messages = Vec::new();
    for (number, line) in (1..).zip(text.lines()).filter(|line| !line.1.is_empty()) {
        let mut forms = Forms::new(&format!(":{number}"), budget)?;
        forms.write(&unescaped(line.trim_end()))?;
        messages.append(&mut forms.list);
    }
    Ok(messages)
}

fn json(text: &str, budget: &Budget) -> forms::Result<Vec<Message>> {
    /// `place` grows by each key on the way in, and is cut back on the way out.
    fn add(
        place: &mut String,
        value: &Value,
        budget: &Budget,
        all: &mut Vec<Message>,
    ) -> forms::Result {
        let length = place.len();
        let mut inner = |name: &str, value| {
            place.truncate(length);
            place.extend([if length > ": ".len() { "." } else { "" }, name]);
            add(place, value, budget, all)
        };
        match value {
            Value::Object(entries) => {
                entries.iter().try_for_each(|(name, value)| inner(name, value))
            }
            Value::Array(items) => {
                (0..).zip(items).try_for_each(|(at, item)| inner(&at.to_string(), item))
            }
            Value::String(text) => {
                let mut forms = Forms::new(place, budget)?;
                placeholders::read(&mut forms, text, None).map(|()| all.append(&mut forms.list))
            }
            _ => Ok(()),
        }
    }
    let (value, mut all) =
        (serde_json::from_str(text).map_err(|cause| cause.to_string())?, Vec::new());
    add(&mut ": ".into(), &value, budget, &mut all).map(|()| all)
}
