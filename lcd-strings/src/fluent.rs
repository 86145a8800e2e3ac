//! Fluent's `.ftl` files. Each variant of a message is a message of its own.

use std::collections::BTreeMap;

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};
use fluent_syntax::parser::parse_runtime;
use fluent_syntax::unicode::unescape_unicode_to_string;

use crate::forms::{Budget, Forms, Result};
use crate::message::{Key, Message, Placeholder};

/// The parser recurses for each bracket that is open, and no more can be than a message has.
const MOST_BRACKETS: usize = 4000;
const STACK_BYTES: usize = MOST_BRACKETS * (32 << 10);

/// Each text, by what a reference calls it.
type Patterns<'a> = BTreeMap<&'a str, &'a Pattern<&'a str>>;

pub fn read(text: &str) -> Result<Vec<Message>> {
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
        let thread =
            std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || parse(text));
        thread.map_err(|cause| cause.to_string())?.join().map_err(|_| "the parser failed")?
    })
}

fn parse(text: &str) -> Result<Vec<Message>> {
    let lines = Lines::new(text);
    let resource = parse_runtime(text).map_err(|(_, errors)| {
        let start = errors[0].slice.as_ref().unwrap_or(&errors[0].pos).start;
        format!("line {}: {}", lines.at(start), errors[0])
    })?;
    let mut keyed = Vec::new();
    for entry in &resource.body {
        match entry {
            Entry::Message(message) => {
                let id = message.id.name;
                keyed.extend(message.value.iter().map(|value| (id.to_owned(), id, value)));
                keyed.extend(
                    message
                        .attributes
                        .iter()
                        .map(|it| (format!("{id:.200}.{}", it.id.name), it.id.name, &it.value)),
                );
            }
            // A term's attributes are grammar, and are never shown.
            Entry::Term(term) => {
                keyed.push((format!("-{}", term.id.name), term.id.name, &term.value))
            }
            _ => {}
        }
    }
    let patterns = Patterns::from_iter(keyed.iter().map(|(key, _, pattern)| (&key[..], *pattern)));
    let (budget, mut messages) = (Budget::default(), Vec::new());
    for (key, id, pattern) in &keyed {
        let key = Key::new(key);
        let forms = Forms::collect(&key.name, &budget, |it| read_pattern(it, pattern, &patterns))?;
        messages.push(Message::new(key, lines.of(id), forms));
    }
    Ok(messages)
}

fn read_pattern(forms: &mut Forms, pattern: &Pattern<&str>, all: &Patterns) -> Result {
    pattern.elements.iter().try_for_each(|element| match element {
        PatternElement::TextElement { value } => forms.write(value),
        PatternElement::Placeable { expression } => read_expression(forms, expression, all),
    })
}

fn read_expression(forms: &mut Forms, expression: &Expression<&str>, all: &Patterns) -> Result {
    let name = match expression {
        Expression::Select { variants, .. } => {
            let variants = variants.iter().map(|variant| match variant.key {
                VariantKey::Identifier { name } | VariantKey::NumberLiteral { value: name } => {
                    (name, &variant.value)
                }
            });
            return forms.choose(variants, |forms, pattern| read_pattern(forms, pattern, all));
        }
        Expression::Inline(inline) => match inline {
            InlineExpression::Placeable { expression } => {
                return forms.within(|forms| read_expression(forms, expression, all));
            }
            InlineExpression::StringLiteral { value } => {
                return forms.write(&unescape_unicode_to_string(value));
            }
            InlineExpression::NumberLiteral { value } => return forms.write(value),
            InlineExpression::VariableReference { id } => format!("${}", id.name),
            InlineExpression::TermReference { id, .. } => format!("-{}", id.name),
            InlineExpression::MessageReference { id, attribute: Some(it) } => {
                format!("{}.{}", id.name, it.name)
            }
            InlineExpression::MessageReference { id, .. } => id.name.into(),
            InlineExpression::FunctionReference { id, .. } => format!("{}()", id.name),
        },
    };
    match all.get(&name[..]) {
        Some(pattern) => forms.within(|forms| read_pattern(forms, pattern, all)),
        None => forms.leave_open(Placeholder::new(&format!("{{ {name} }}"))),
    }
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

    /// The line of a slice of the text, as the parser gives each name.
    fn of(&self, slice: &str) -> usize {
        self.at(slice.as_ptr().addr() - self.text.as_ptr().addr())
    }
}
