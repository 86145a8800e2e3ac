//! The messages of a translation file, without its keys and comments.

mod fluent;
mod gettext;
mod placeholders;

use std::path::Path;

use lcd_fonts::internal::read_text;
use serde_json::Value;

use crate::Result;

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

impl Message {
    fn keyed(key: &str) -> Self {
        Self { place: format!(": {key}"), ..Self::default() }
    }
}

/// Reads JSON, Fluent or gettext, as the file's name says. Any other file has a message to a line.
pub fn read(path: &Path) -> Result<Vec<Message>> {
    let text = read_text(path)?;
    let messages = match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("json") => json(&text),
        Some("ftl") => fluent::read(&text),
        Some("po" | "pot") => gettext::read(&text),
        _ => Ok(lines(&text)),
    };
    Ok(messages.map_err(|why| format!("{}: {why}; correct it", path.display()))?)
}

/// `\n` starts a new row, and `\\` is a backslash.
pub fn unescaped(text: &str) -> String {
    Vec::from_iter(text.split("\\\\").map(|part| part.replace("\\n", "\n"))).join("\\")
}

fn lines(text: &str) -> Vec<Message> {
    let message = |(number, line): (usize, &str)| Message {
        place: format!(":{number}"),
        text: unescaped(line.trim_end()),
        placeholders: Vec::new(),
    };
    (1..).zip(text.lines()).filter(|line| !line.1.is_empty()).map(message).collect()
}

fn json(text: &str) -> Result<Vec<Message>> {
    fn strings(key: &str, value: &Value) -> Vec<Message> {
        let inner = |name: &str, value| strings(&format!("{key}.{name}"), value);
        match value {
            Value::String(text) => {
                vec![placeholders::message(key.strip_prefix('.').unwrap_or(key), text)]
            }
            Value::Object(entries) => {
                entries.iter().flat_map(|(name, value)| inner(name, value)).collect()
            }
            Value::Array(items) => {
                items.iter().zip(0..).flat_map(|(item, at)| inner(&at.to_string(), item)).collect()
            }
            _ => Vec::new(),
        }
    }
    Ok(strings("", &serde_json::from_str(text)?))
}
