//! JSON files. Each string is a message, at any depth.

use std::cell::Cell;
use std::{fmt, io};

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use crate::forms::{Budget, Forms, Result};
use crate::message::{Gap, Key, Message};
use crate::placeholders::{self, Braces, Dialect, Percent};

/// No JSON file says which library it is for.
const DIALECT: Dialect = Dialect { percent: Percent::Guessed, braces: Braces::Icu };

pub(crate) fn read(text: &str) -> Result<Vec<Message>> {
    let (line, budget, mut messages) = (&Cell::new(1), &Budget::default(), Vec::new());
    let mut parser = serde_json::Deserializer::from_reader(Input { rest: text.as_bytes(), line });
    let root = Node { key: None, name: "", line, budget, messages: &mut messages };
    root.deserialize(&mut parser).and_then(|()| parser.end()).map_err(|cause| cause.to_string())?;
    Ok(messages)
}

/// The file's bytes, and the line that the parser has reached in them. It reads one at a time.
struct Input<'a> {
    rest: &'a [u8],
    line: &'a Cell<usize>,
}

impl io::Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.rest.read(buffer)?;
        let breaks = buffer[..count].iter().filter(|&&byte| byte == b'\n').count();
        self.line.set(self.line.get() + breaks);
        Ok(count)
    }
}

/// Adds the strings of one JSON value to the messages.
struct Node<'a> {
    /// The root has none.
    key: Option<Key>,
    /// The last part of the key.
    name: &'a str,
    line: &'a Cell<usize>,
    budget: &'a Budget,
    messages: &'a mut Vec<Message>,
}

impl Node<'_> {
    fn child<'a>(&'a mut self, name: &'a str) -> Node<'a> {
        let key = match &self.key {
            Some(parent) => parent.followed_by(&format!(".{name}")),
            None => Key::new(name),
        };
        Node { key: Some(key), name, messages: self.messages, ..*self }
    }
}

type Parsed<E> = std::result::Result<(), E>;

impl<'de> DeserializeSeed<'de> for Node<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Parsed<D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Node<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    fn visit_str<E: Error>(self, text: &str) -> Parsed<E> {
        let key = self.key.unwrap_or_else(|| Key::new(""));
        let forms = Forms::collect(&key.name, self.budget, |forms| {
            placeholders::read(forms, text, DIALECT)
        });
        let message = Message::new(key, self.line.get(), forms.map_err(E::custom)?);
        let gap = text.is_empty().then_some(Gap::Empty);
        self.messages.push(Message { gap, original: self.name.into(), ..message });
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut entries: A) -> Parsed<A::Error> {
        while let Some(name) = entries.next_key::<String>()? {
            entries.next_value_seed(self.child(&name))?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Parsed<A::Error> {
        let mut index = 0_usize;
        while items.next_element_seed(self.child(&index.to_string()))?.is_some() {
            index += 1;
        }
        Ok(())
    }

    // Numbers, `true`, `false` and `null` are no messages.

    fn visit_u64<E>(self, _: u64) -> Parsed<E> {
        Ok(())
    }

    fn visit_i64<E>(self, _: i64) -> Parsed<E> {
        Ok(())
    }

    fn visit_f64<E>(self, _: f64) -> Parsed<E> {
        Ok(())
    }

    fn visit_bool<E>(self, _: bool) -> Parsed<E> {
        Ok(())
    }

    fn visit_unit<E>(self) -> Parsed<E> {
        Ok(())
    }
}
