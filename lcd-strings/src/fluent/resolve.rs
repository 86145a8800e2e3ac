//! The forms of a Fluent pattern, with the messages and terms that it refers to written out.

use std::collections::BTreeMap;

use fluent_syntax::ast::{
    self, CallArguments, Expression, InlineExpression, NamedArgument, PatternElement, VariantKey,
};
use fluent_syntax::unicode::unescape_unicode_to_string;

use super::{Lines, Undefined};
use crate::forms::{Forms, Result};
use crate::message::Placeholder;
use crate::placeholders::rust_name;

pub(super) type Pattern<'a> = ast::Pattern<&'a str>;
type Variant<'a> = ast::Variant<&'a str>;
type Inline<'a> = InlineExpression<&'a str>;

/// What a term was given. A message has `None`, since the program gives it its values.
type Arguments<'a> = Option<&'a [NamedArgument<&'a str>]>;

pub(super) struct Resolver<'a> {
    /// Each text, by what a reference calls it.
    pub patterns: BTreeMap<&'a str, &'a Pattern<'a>>,
    pub lines: &'a Lines<'a>,
    pub undefined: Undefined,
}

impl<'a> Resolver<'a> {
    pub fn pattern(
        &self,
        forms: &mut Forms,
        pattern: &'a Pattern,
        arguments: Arguments<'a>,
    ) -> Result {
        pattern.elements.iter().try_for_each(|element| match element {
            PatternElement::TextElement { value } => forms.write(value),
            PatternElement::Placeable { expression } => {
                self.expression(forms, expression, arguments)
            }
        })
    }

    fn expression(
        &self,
        forms: &mut Forms,
        expression: &'a Expression<&str>,
        arguments: Arguments<'a>,
    ) -> Result {
        let (selector, variants) = match expression {
            Expression::Inline(inline) => return self.inline(forms, inline, arguments),
            Expression::Select { selector, variants } => (selector, variants),
        };
        let read = |forms: &mut Forms, variant: &'a Variant| {
            self.pattern(forms, &variant.value, arguments)
        };
        // Each variant that is looked at has a cost, so that many references to a large term end soon.
        variants.iter().try_for_each(|_| forms.write(""))?;
        match self.chosen(selector, variants, arguments)? {
            Some(variant) => forms.within(|forms| read(forms, variant)),
            None => forms.choose(variants.iter().map(|variant| (name(variant), variant)), read),
        }
    }

    fn inline(&self, forms: &mut Forms, inline: &'a Inline, arguments: Arguments<'a>) -> Result {
        let (pattern, arguments) = match inline {
            Inline::StringLiteral { value } => {
                return forms.write(&unescape_unicode_to_string(value));
            }
            Inline::NumberLiteral { value } => return forms.write(value),
            Inline::Placeable { expression } => {
                return forms.within(|forms| self.expression(forms, expression, arguments));
            }
            Inline::VariableReference { id } => {
                if let Some(literal) = argument(arguments, id.name) {
                    return self.inline(forms, literal, None);
                }
                // A term sees none of the program's values.
                let format = rust_name(id.name)
                    .filter(|_| arguments.is_none())
                    .map(|it| format!("{{{it}}}"));
                return forms.leave_open(Placeholder {
                    format,
                    ..Placeholder::new(&format!("{{ ${} }}", id.name))
                });
            }
            Inline::FunctionReference { id, .. } => {
                return forms.leave_open(Placeholder::new(&format!("{{ {}() }}", id.name)));
            }
            Inline::MessageReference { id, attribute } => {
                let attribute =
                    attribute.as_ref().map_or(String::new(), |it| format!(".{}", it.name));
                (self.find(&format!("{}{attribute}", id.name), id.name)?, None)
            }
            Inline::TermReference { id, arguments, .. } => {
                let named = arguments.as_ref().map_or(&[][..], |CallArguments { named, .. }| named);
                (self.find(&format!("-{}", id.name), id.name)?, Some(named))
            }
        };
        pattern.map_or(Ok(()), |it| forms.within(|forms| self.pattern(forms, it, arguments)))
    }

    /// The variant that the file itself chooses, by a term's argument or attribute. `None` if that
    /// is left to the program.
    fn chosen(
        &self,
        selector: &'a Inline,
        variants: &'a [Variant],
        arguments: Arguments<'a>,
    ) -> Result<Option<&'a Variant<'a>>> {
        let named = |wanted: &str| variants.iter().find(|variant| name(variant) == wanted);
        let default = variants.iter().find(|variant| variant.default);
        Ok(match selector {
            Inline::StringLiteral { value } => named(value).or(default),
            // Which plural form a number has depends on the language, which the file does not name.
            Inline::NumberLiteral { value } => named(value),
            Inline::VariableReference { id } if arguments.is_some() => {
                match argument(arguments, id.name) {
                    Some(literal) => self.chosen(literal, variants, None)?,
                    None => default,
                }
            }
            Inline::TermReference { id, attribute: Some(attribute), .. } => {
                self.find(&format!("-{}", id.name), id.name)?;
                let pattern = self.patterns.get(&format!("-{}.{}", id.name, attribute.name)[..]);
                match pattern.map(|pattern| &pattern.elements[..]) {
                    Some([PatternElement::TextElement { value }]) => named(value).or(default),
                    Some(_) => None,
                    None => default,
                }
            }
            _ => None,
        })
    }

    /// The pattern that a reference names. `id` is the reference's own text, which tells its line.
    fn find(&self, name: &str, id: &str) -> Result<Option<&'a Pattern<'a>>> {
        match (self.patterns.get(name), self.undefined) {
            (None, Undefined::Refused) => Err(format!(
                "line {} refers to `{name}`, which the file does not define",
                self.lines.of(id)
            )),
            (pattern, _) => Ok(pattern.copied()),
        }
    }
}

fn argument<'a>(arguments: Arguments<'a>, name: &str) -> Option<&'a Inline<'a>> {
    arguments?.iter().find(|argument| argument.name.name == name).map(|argument| &argument.value)
}

fn name<'a>(variant: &Variant<'a>) -> &'a str {
    match variant.key {
        VariantKey::Identifier { name } | VariantKey::NumberLiteral { value: name } => name,
    }
}
