//! The arguments after a format, and which of them each placeholder means.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident};
use syn::spanned::Spanned;
use syn::{Error, Result};

use super::format::Source;

struct Value {
    name: Option<Ident>,
    expression: TokenStream,
    is_used: bool,
}

pub(super) struct Values {
    values: Vec<Value>,
    /// How many were passed. The others are variables that the format names.
    passed: usize,
    next: usize,
    format: Span,
}

impl Values {
    /// Each argument is one group, as the declarative macro has parsed it.
    pub fn new(arguments: Vec<TokenTree>, format: Span) -> Result<Self> {
        let mut values: Vec<Value> = Vec::new();
        for value in arguments.into_iter().map(Value::new) {
            if let Some(name) =
                value.name.as_ref().filter(|_| values.iter().any(|it| it.name == value.name))
            {
                return Err(Error::new(name.span(), format!("`{name}` is given twice; keep one")));
            }
            values.push(value);
        }
        Ok(Self { passed: values.len(), values, next: 0, format })
    }

    /// The variable that will hold an argument. Errors about its type point at the argument.
    pub fn take(&mut self, source: &Source) -> Result<Ident> {
        let index = match source {
            Source::Next => {
                self.next += 1;
                self.position(self.next - 1)?
            }
            Source::Position(index) => self.position(*index)?,
            Source::Name(name) => self.named(name)?,
        };
        self.values[index].is_used = true;
        Ok(self.variable(index))
    }

    /// Each variable with its expression. Every argument has to have been used.
    pub fn finish(self) -> Result<(Vec<Ident>, Vec<TokenStream>)> {
        if let Some(unused) = self.values.iter().find(|value| !value.is_used) {
            let name = unused.name.as_ref().map(Ident::to_string).unwrap_or_default();
            let message =
                format!("the format never shows this; add `{{{name}}}` to it, or remove this");
            return Err(Error::new_spanned(&unused.expression, message));
        }
        let variables = (0..self.values.len()).map(|index| self.variable(index)).collect();
        Ok((variables, self.values.into_iter().map(|value| value.expression).collect()))
    }

    fn position(&self, index: usize) -> Result<usize> {
        let (needed, passed) = (index.saturating_add(1), self.passed);
        let message = format!(
            "the format needs value {needed} of {passed}; pass it, or remove its placeholder"
        );
        (index < passed).then_some(index).ok_or(Error::new(self.format, message))
    }

    fn named(&mut self, name: &str) -> Result<usize> {
        let is_it = |value: &Value| value.name.as_ref().is_some_and(|known| known == name);
        if let Some(index) = self.values.iter().position(is_it) {
            return Ok(index);
        }
        let message = format!(
            "`{name}` cannot name a variable; write `{{}}`, and pass the value after the format"
        );
        let mut variable: Ident = match name {
            "self" => Ident::new(name, self.format),
            _ => syn::parse_str(name).map_err(|_| Error::new(self.format, message))?,
        };
        variable.set_span(self.format);
        let expression = variable.to_token_stream();
        self.values.push(Value { name: Some(variable), expression, is_used: false });
        Ok(self.values.len() - 1)
    }

    fn variable(&self, index: usize) -> Ident {
        format_ident!("__value{index}", span = self.values[index].expression.span())
    }
}

impl Value {
    /// `name = value` has come as one expression, an assignment.
    fn new(argument: TokenTree) -> Self {
        let tokens = Vec::from_iter(as_written(&argument));
        match &tokens[..] {
            [TokenTree::Ident(name), TokenTree::Punct(sign), value @ ..]
                if sign.as_char() == '=' && !starts_operator(sign.spacing(), value) =>
            {
                Self {
                    name: Some(name.clone()),
                    expression: value.iter().cloned().collect(),
                    is_used: false,
                }
            }
            _ => Self { name: None, expression: as_written(&argument), is_used: false },
        }
    }
}

/// The tokens of an expression. The group around them has the span of the declarative macro.
pub(super) fn as_written(expression: &TokenTree) -> TokenStream {
    match expression {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => group.stream(),
        other => other.to_token_stream(),
    }
}

/// Whether an `=` before these tokens is half of `==`.
fn starts_operator(spacing: Spacing, after: &[TokenTree]) -> bool {
    spacing == Spacing::Joint
        && matches!(after, [TokenTree::Punct(next), ..] if next.as_char() == '=')
}
