//! The messages of a translation file, without its keys and comments.

mod fluent;
mod forms;
mod gettext;
mod placeholders;

use std::path::Path;

use lcd_fonts::internal::read_text;
use serde_json::Value;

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

/// The format of a translation file.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    /// `.po` or `.pot`.
    Gettext,
    /// `.ftl`.
    Fluent,
    /// `.json`.
    Json,
    /// `.txt`, which has a message on each line, and no keys.
    Lines,
}

impl Syntax {
    /// The format that a file's extension names.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "po" | "pot" => Some(Self::Gettext),
            "ftl" => Some(Self::Fluent),
            "json" => Some(Self::Json),
            "txt" => Some(Self::Lines),
            _ => None,
        }
    }
}

/// Reads a file in the format that its extension names, or else as a message on each line.
/// An error names the file, the cause and the fix.
pub fn read(path: &Path) -> Result<Vec<Message>, String> {
    let (text, budget) = (read_text(path).map_err(|error| error.to_string())?, &Budget::default());
    let messages = match Syntax::of(path) {
        Some(Syntax::Gettext) => gettext::read(&text, budget),
        Some(Syntax::Fluent) => fluent::read(&text),
        Some(Syntax::Json) => json(&text, budget),
        Some(Syntax::Lines) | None => lines(&text, budget),
    };
    match messages {
        Ok(messages) if messages.is_empty() => {
            Err(format!("{} has no message; check that it is the right file", path.display()))
        }
        messages => messages.map_err(|why| format!("{}: {why}; correct it", path.display())),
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
