//! The files of several languages, joined by key.

use std::collections::HashMap;

use crate::forms::Result;
use crate::limit::Limit;
use crate::message::{Gap, Message};

/// The messages of one language.
pub struct File {
    /// What a report calls the file.
    pub name: String,
    /// The file's messages.
    pub messages: Vec<Message>,
}

/// The messages of the first file, each with its translations.
pub struct Catalog<'a> {
    /// In the first file's order.
    pub entries: Vec<Entry<'a>>,
    /// For each file, the keys that it does not translate, each with the reason.
    pub untranslated: Vec<Vec<String>>,
}

/// One message in every language that has it. The first text is the first file's.
pub struct Entry<'a>(pub Vec<Translation<'a>>);

/// One message in one language.
#[derive(Clone, Copy)]
pub struct Translation<'a> {
    /// The index of the message's file.
    pub language: usize,
    /// The name of that file.
    pub file: &'a str,
    /// The message.
    pub message: &'a Message,
    /// The message's own limits, or else those of the first file's message.
    pub limits: &'a [Limit],
}

impl Translation<'_> {
    /// How a report about it starts: `de.po:12: "Setpoint"`.
    pub fn place(&self) -> String {
        format!("{}:{}{}", self.file, self.message.line, self.message.place)
    }
}

impl<'a> Catalog<'a> {
    /// Joins some files. An error comes with the index of the file that it is about.
    pub fn new(files: &'a [File]) -> std::result::Result<Self, (usize, String)> {
        let mut catalog = Self { entries: Vec::new(), untranslated: Vec::new() };
        for (language, file) in files.iter().enumerate() {
            let by_key = file.by_key().map_err(|error| (language, error))?;
            let translation = |message: &'a Message, fallback: &'a [Limit]| {
                let limits = if message.limits.is_empty() { fallback } else { &message.limits };
                Translation { language, file: &file.name, message, limits }
            };
            let mut untranslated = Vec::new();
            // The first language has no entries to add to yet.
            for Entry(translations) in &mut catalog.entries {
                let first = translations[0].message;
                let name = first.place.trim_start_matches(": ");
                match by_key.get(&first.key.hash).map(|&it| (it, it.gap, it.line)) {
                    Some((message, None, _)) => {
                        translations.push(translation(message, &first.limits))
                    }
                    Some((_, Some(Gap::Empty), line)) => {
                        untranslated.push(format!("{name} is empty, on line {line}"))
                    }
                    Some((_, Some(Gap::Fuzzy), line)) => {
                        untranslated.push(format!("{name} is fuzzy, on line {line}"))
                    }
                    None => untranslated.push(format!("{name} is missing")),
                }
            }
            catalog.untranslated.push(untranslated);
            if language == 0 {
                catalog
                    .entries
                    .extend(file.messages.iter().map(|it| Entry(vec![translation(it, &[])])));
            }
        }
        Ok(catalog)
    }
}

impl File {
    fn by_key(&self) -> Result<HashMap<u64, &Message>> {
        let mut by_key = HashMap::new();
        for message @ Message { key, line, place, .. } in &self.messages {
            if let Some(earlier) = by_key.insert(key.hash, message) {
                let (file, first) = (&self.name, earlier.line);
                return Err(format!(
                    "{file}:{line}{place}: line {first} has this key too; keep one"
                ));
            }
        }
        Ok(by_key)
    }
}
