//! Fluent's `.ftl` files. Each variant of a message is a message of its own.

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};
use fluent_syntax::parser::parse_runtime;
use fluent_syntax::unicode::unescape_unicode_to_string;

use super::Message;
use crate::Result;

const MOST_VARIANTS: usize = 1000;
/// The parser recurses once for each open bracket.
const MOST_DEPTH: usize = 100;

pub fn read(text: &str) -> Result<Vec<Message>> {
    let mut depths = text.bytes().scan(0, |depth: &mut usize, byte| {
        *depth = (*depth + usize::from(b"{(".contains(&byte)))
            .saturating_sub(b"})".contains(&byte).into());
        Some(*depth)
    });
    if depths.any(|depth| depth > MOST_DEPTH) {
        return Err(format!("it has more than {MOST_DEPTH} brackets open at once").into());
    }
    let resource = parse_runtime(text).map_err(|(_, errors)| {
        let before = text.bytes().take(errors[0].slice.as_ref().unwrap_or(&errors[0].pos).start);
        format!("line {}: {}", 1 + before.filter(|&byte| byte == b'\n').count(), errors[0])
    })?;
    let mut messages = Vec::new();
    for entry in &resource.body {
        let (key, value, attributes) = match entry {
            Entry::Message(message) => {
                (message.id.name.into(), message.value.as_ref(), &message.attributes[..])
            }
            // A term's attributes are grammar, and are never shown.
            Entry::Term(term) => (format!("-{}", term.id.name), Some(&term.value), &[][..]),
            _ => continue,
        };
        let attributes = attributes.iter().map(|it| (format!("{key}.{}", it.id.name), &it.value));
        for (key, pattern) in value.map(|value| (key.clone(), value)).into_iter().chain(attributes)
        {
            messages.extend(with_pattern(vec![Message::keyed(&key)], pattern)?);
        }
    }
    Ok(messages)
}

/// Each of some beginnings, continued in each way that a pattern allows.
fn with_pattern(mut messages: Vec<Message>, pattern: &Pattern<&str>) -> Result<Vec<Message>> {
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => {
                messages.iter_mut().for_each(|it| it.text += value)
            }
            PatternElement::Placeable { expression } => {
                messages = with_expression(messages, expression)?
            }
        }
    }
    Ok(messages)
}

fn with_expression(
    mut messages: Vec<Message>,
    expression: &Expression<&str>,
) -> Result<Vec<Message>> {
    let (text, placeholder) = match expression {
        Expression::Select { variants, .. } => {
            let mut all = Vec::new();
            for variant in variants {
                let (VariantKey::Identifier { name } | VariantKey::NumberLiteral { value: name }) =
                    variant.key;
                let named =
                    |it: &Message| Message { place: format!("{}[{name}]", it.place), ..it.clone() };
                all.extend(with_pattern(messages.iter().map(named).collect(), &variant.value)?);
                if all.len() > MOST_VARIANTS {
                    return Err(format!("a message has more than {MOST_VARIANTS} variants").into());
                }
            }
            return Ok(all);
        }
        Expression::Inline(inline) => match inline {
            InlineExpression::Placeable { expression } => {
                return with_expression(messages, expression);
            }
            InlineExpression::StringLiteral { value } => (unescape_unicode_to_string(value), None),
            InlineExpression::NumberLiteral { value } => ((*value).into(), None),
            InlineExpression::VariableReference { id } => {
                ("".into(), Some(format!("${}", id.name)))
            }
            InlineExpression::TermReference { id, .. } => {
                ("".into(), Some(format!("-{}", id.name)))
            }
            InlineExpression::MessageReference { id, .. } => ("".into(), Some(id.name.into())),
            InlineExpression::FunctionReference { id, .. } => {
                ("".into(), Some(format!("{}()", id.name)))
            }
        },
    };
    for message in &mut messages {
        message.text += &text;
        message.placeholders.extend(placeholder.iter().map(|name| format!("{{ {name} }}")));
    }
    Ok(messages)
}
