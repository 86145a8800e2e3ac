//! Fluent's `.ftl` files. Each attribute of a message is a message of its own.

mod resolve;

use fluent_syntax::ast::{Attribute, Entry};
use fluent_syntax::parser::parse_runtime;

use crate::forms::{Budget, Forms, Result};
use crate::limit::Limit;
use crate::message::{Key, Message};
use resolve::{Pattern, Resolver};

/// The parser recurses for each bracket that is open, and no more can be than a message has.
const MOST_BRACKETS: usize = 4000;
const STACK_BYTES: usize = MOST_BRACKETS * (32 << 10);

/// What becomes of a reference to a message or a term that the file does not define.
#[derive(Clone, Copy)]
pub(crate) enum Undefined {
    Refused,
    /// Another file may define it.
    Skipped,
}

/// The messages and the terms. The key of a term starts with `-`.
pub(crate) fn read(text: &str, undefined: Undefined) -> Result<Vec<Message>> {
    let mut brackets = 0;
    for (number, line) in (1..).zip(text.lines()) {
        let is_in_name = |next: char| next.is_ascii_alphanumeric() || "-_".contains(next);
        let is_new = line.starts_with('#')
            || line.starts_with(is_in_name)
                && line.trim_start_matches(is_in_name).trim_start().starts_with('=');
        brackets = if is_new { 0 } else { brackets } + line.matches(['{', '(']).count();
        if brackets > MOST_BRACKETS {
            return Err(format!(
                "it has more than {MOST_BRACKETS} brackets in the message on line {number}"
            ));
        }
    }
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, || parse(text, undefined));
        thread.map_err(|cause| cause.to_string())?.join().map_err(|_| "the parser failed")?
    })
}

/// A message, a term or an attribute of one.
struct Definition<'a> {
    /// What a reference calls it.
    key: String,
    line: usize,
    limit: Option<Limit>,
    pattern: &'a Pattern<'a>,
}

fn parse(text: &str, undefined: Undefined) -> Result<Vec<Message>> {
    let lines = &Lines::new(text);
    let resource = parse_runtime(text).map_err(|(_, errors)| {
        let start = errors[0].slice.as_ref().unwrap_or(&errors[0].pos).start;
        format!("line {}: {}", lines.at(start), errors[0])
    })?;
    let mut definitions = Vec::new();
    for entry in &resource.body {
        let (sign, id, value, attributes) = match entry {
            Entry::Message(it) => ("", it.id.name, it.value.as_ref(), &it.attributes),
            Entry::Term(it) => ("-", it.id.name, Some(&it.value), &it.attributes),
            _ => continue,
        };
        let (key, line) = (format!("{sign}{id}"), lines.of(id));
        let limit = Limit::in_comments(lines.comments_above(line));
        definitions.extend(value.map(|pattern| Definition { key, line, limit, pattern }));
        definitions.extend(attributes.iter().map(|Attribute { id: name, value }| Definition {
            key: format!("{sign}{id:.200}.{}", name.name),
            line: lines.of(name.name),
            limit,
            pattern: value,
        }));
    }
    let patterns = definitions.iter().map(|it| (&it.key[..], it.pattern)).collect();
    let (resolver, budget) = (Resolver { patterns, lines, undefined }, &Budget::default());
    // A term's attributes are grammar, and are never shown.
    let shown = definitions.iter().filter(|it| !(it.key.starts_with('-') && it.key.contains('.')));
    let messages = shown.map(|Definition { key, line, limit, pattern }| {
        let key = Key::new(key);
        let forms = Forms::collect(&key.name, budget, |it| resolver.pattern(it, pattern, None))?;
        Ok(Message { limits: Vec::from_iter(*limit), ..Message::new(key, *line, forms) })
    });
    messages.collect()
}

/// Tells the line of any part of a text.
struct Lines<'a> {
    text: &'a str,
    /// The offset of each line break.
    breaks: Vec<usize>,
}

impl<'a> Lines<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, breaks: text.match_indices('\n').map(|(offset, _)| offset).collect() }
    }

    fn at(&self, offset: usize) -> usize {
        1 + self.breaks.partition_point(|&end| end < offset)
    }

    /// The lines of the comment that ends right above a line, from the last.
    fn comments_above(&self, line: usize) -> impl Iterator<Item = &'a str> {
        let end = line.checked_sub(2).map_or(0, |above| self.breaks[above]);
        // A comment that starts with `##` is about a group.
        let lines = self.text[..end].rsplit('\n');
        lines.map_while(|line| line.strip_prefix('#').filter(|text| !text.starts_with('#')))
    }

    /// The line of a slice of the text, as the parser gives each name.
    fn of(&self, slice: &str) -> usize {
        self.at(slice.as_ptr().addr() - self.text.as_ptr().addr())
    }
}
