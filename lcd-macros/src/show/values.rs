//! The arguments after a format, and which of them each placeholder means.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::spanned::Spanned;
use syn::{Error, Result};

use super::argument::{is_field_or_static, split_name};
use super::format::Source;

struct Value {
    name: Option<Ident>,
    expression: TokenStream,
    /// Whether a placeholder shows it.
    is_shown: bool,
    /// Whether it is a width or a precision.
    is_count: bool,
}

pub(crate) struct Values {
    values: Vec<Value>,
    /// How many were passed. The others are variables that the format names.
    passed: usize,
    next: usize,
    format: Span,
}

impl Values {
    /// Each argument is one group, as the declarative macro has parsed it.
    pub fn new(arguments: &[TokenTree], format: Span) -> Result<Self> {
        let mut values: Vec<Value> = Vec::new();
        for (name, expression) in arguments.iter().map(split_name) {
            if let Some(name) = name.as_ref().filter(|_| values.iter().any(|it| it.name == name)) {
                return Err(Error::new(name.span(), format!("`{name}` is given twice; keep one")));
            }
            values.push(Value { name, expression, is_shown: false, is_count: false });
        }
        Ok(Self { passed: values.len(), values, next: 0, format })
    }

    /// The variable that will hold an argument to show, and the place for errors about its type.
    pub fn value(&mut self, source: &Source) -> Result<(Ident, Span)> {
        let index = self.index(source)?;
        self.values[index].is_shown = true;
        Ok((variable("value", index), self.values[index].expression.span()))
    }

    /// The name, if any, and the variable of each argument. All of them are shown.
    pub fn all(&mut self) -> Vec<(Option<Ident>, Ident)> {
        let values = self.values.iter_mut().enumerate().map(|(index, value)| {
            value.is_shown = true;
            (value.name.clone(), variable("value", index))
        });
        values.collect()
    }

    /// The variable that will hold an argument as a number of cells.
    pub fn count(&mut self, source: &Source) -> Result<Ident> {
        let index = self.index(source)?;
        self.values[index].is_count = true;
        Ok(variable("count", index))
    }

    /// Works out each argument once, and then `body`. Every argument has to have been used.
    ///
    /// `copies_fields` reads those that may not be borrowed. That makes a temporary of a borrowed
    /// one, which a label could not outlive.
    pub fn bind(
        self,
        runtime: &TokenStream,
        copies_fields: bool,
        body: TokenStream,
    ) -> Result<TokenStream> {
        if let Some(unused) = self.values.iter().find(|value| !value.is_shown && !value.is_count) {
            let name = unused.name.as_ref().map(Ident::to_string).unwrap_or_default();
            let message =
                format!("the format never shows this; add `{{{name}}}` to it, or remove this");
            return Err(Error::new_spanned(&unused.expression, message));
        }
        let private = quote!(#runtime::__private);
        let (mut variables, mut expressions, mut counts) = (Vec::new(), Vec::new(), Vec::new());
        for (index, Value { expression, is_shown, is_count, .. }) in self.values.iter().enumerate()
        {
            let (value, count) = (variable("value", index), variable("count", index));
            let place = match copies_fields && is_field_or_static(expression) {
                true => quote!({ use #private::CopyOrBorrow as _; (#expression).copy_or_borrow() }),
                false => quote!((#expression)),
            };
            // An error about the type is reported at this name.
            let shown = Ident::new("shown", expression.span());
            let (captured, number) = match is_shown {
                true => (
                    quote!(match #private::Capture::new(&#place) { #shown => #shown.value() }),
                    quote!(#value.0),
                ),
                false => (quote!((#expression)), quote!(#value)),
            };
            counts.extend(is_count.then(|| {
                quote!(let #count = {
                    #[allow(unused_imports)]
                    use #private::AnyCount as _;
                    #private::Count(#number).cells()
                };)
            }));
            expressions.push(captured);
            variables.push(value);
        }
        Ok(quote!(match (#(#expressions,)*) { (#(#variables,)*) => { #(#counts)* #body } }))
    }

    fn index(&mut self, source: &Source) -> Result<usize> {
        match source {
            Source::Next => {
                self.next += 1;
                self.position(self.next - 1)
            }
            Source::Position(index) => self.position(*index),
            Source::Name(name) => self.named(name),
        }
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
        self.values.push(Value {
            name: Some(variable),
            expression,
            is_shown: false,
            is_count: false,
        });
        Ok(self.values.len() - 1)
    }
}

/// A name that the caller's code cannot see.
fn variable(role: &str, index: usize) -> Ident {
    format_ident!("{role}{index}", span = Span::mixed_site())
}
