//! Typed access to a document. A wrong value is reported and reads as `None`, so checking goes on.

use std::cell::RefCell;
use std::ops::RangeInclusive;

use toml::Value;

use crate::document::{Document, Entry};
use crate::units::Quantity;
use crate::{Error, schema};

/// A document, and where its problems go.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    pub document: &'a Document,
    pub errors: &'a RefCell<Error>,
}

/// A value, or an item of one.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    reader: Reader<'a>,
    key: &'static str,
    entry: &'a Entry,
    item: Option<usize>,
    pub value: &'a Value,
}

impl<'a> Reader<'a> {
    /// The key's value for each supply voltage; at most one if the key has none.
    pub fn all(self, key: &'static str) -> impl Iterator<Item = Field<'a>> {
        self.labelled(key).map(|(_, field)| field)
    }

    /// Each value of a key, with what stands for its `*`.
    pub fn labelled(self, key: &'static str) -> impl Iterator<Item = (&'a str, Field<'a>)> {
        let entries = self.document.entries.iter().filter(move |entry| entry.0.0 == key);
        entries.map(move |((_, label), entry)| {
            (label.as_str(), Field { reader: self, key, entry, item: None, value: &entry.value })
        })
    }

    pub fn optional(self, key: &'static str) -> Option<Field<'a>> {
        self.all(key).next()
    }

    pub fn required(self, key: &'static str) -> Option<Field<'a>> {
        let field = self.optional(key);
        let explained = self.document.misspelt.iter().any(|meant| key.starts_with(meant));
        if field.is_none() && !explained {
            let problem = format!("`{}` is missing", schema::leaf(key));
            let fix = format!("add a line such as {} {}", schema::example(key), schema::place(key));
            self.errors.borrow_mut().add(&self.document.sources[0], None, &problem, &fix);
        }
        field
    }

    pub fn has_table(self, table: &str) -> bool {
        self.document.entries.keys().any(|key| key.0.split('.').next() == Some(table))
    }
}

impl<'a> Field<'a> {
    /// Reports a problem here. Always `None`, to be returned.
    pub fn refuse<T>(self, problem: &str, fix: &str) -> Option<T> {
        let span = self.item.map_or(&self.entry.span, |item| &self.entry.items[item]);
        let source = &self.reader.document.sources[self.entry.source];
        self.reader.errors.borrow_mut().add(source, Some(span.clone()), problem, fix);
        None
    }

    /// Reports that the value is not of the right form, and shows one that is.
    pub fn wrong<T>(self, problem: &str) -> Option<T> {
        let fix = format!("write it like {}", schema::example(self.key));
        self.refuse(&format!("`{}` {problem}", schema::leaf(self.key)), &fix)
    }

    /// How many `extends` lie between the named file and the one that this value is in.
    pub fn depth(self) -> usize {
        self.entry.source
    }

    pub fn is_built_in(self) -> bool {
        self.reader.document.sources[self.entry.source].paths.is_none()
    }

    /// Whichever of two values that clash is nearer to the named file, where it can be mended.
    pub fn or_nearer(self, other: Self) -> Self {
        if other.depth() < self.depth() { other } else { self }
    }

    /// One line of text. It may reach generated documentation.
    pub fn text(self) -> Option<&'a str> {
        let invisible = |next: char| {
            next.is_control() || matches!(next, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        };
        match self.value.as_str() {
            Some(text) if !text.trim().is_empty() && !text.contains(invisible) => Some(text.trim()),
            _ => self.wrong("takes one line of text, in quotes"),
        }
    }

    pub fn choice<T: Copy>(self, choices: &[(&str, T)]) -> Option<T> {
        let text = self.text()?;
        let chosen = choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(text));
        chosen.map(|choice| choice.1).or_else(|| {
            let names: Vec<_> = choices.iter().map(|choice| format!("{:?}", choice.0)).collect();
            self.wrong(&format!("takes {}", names.join(" or ")))
        })
    }

    pub fn flag(self) -> Option<bool> {
        self.value.as_bool().or_else(|| self.wrong("takes true or false"))
    }

    pub fn number(self, range: RangeInclusive<u8>) -> Option<u8> {
        let number = self.value.as_integer().and_then(|number| u8::try_from(number).ok());
        number.filter(|number| range.contains(number)).or_else(|| {
            self.wrong(&format!("takes a whole number from {} to {}", range.start(), range.end()))
        })
    }

    pub fn figure(self, quantity: Quantity) -> Option<u32> {
        match self.value.as_str().map(|text| quantity.parse(text)) {
            Some(Ok(value)) => Some(value),
            Some(Err(problem)) => self.wrong(&problem),
            None => self.wrong("takes a figure with its unit, in quotes"),
        }
    }

    /// The items of an array that is not empty.
    pub fn items(self) -> Option<Vec<Self>> {
        let Some(values) = self.value.as_array().filter(|values| !values.is_empty()) else {
            return self.wrong("takes a list of at least one item");
        };
        let item = |(index, value)| Self { item: self.item.or(Some(index)), value, ..self };
        Some(values.iter().enumerate().map(item).collect())
    }

    /// Reads every item of an array, so that each wrong one is reported.
    pub fn list<T>(self, read: impl Fn(Self) -> Option<T>) -> Option<Vec<T>> {
        let items: Vec<Option<T>> = self.items()?.into_iter().map(read).collect();
        items.into_iter().collect()
    }
}
