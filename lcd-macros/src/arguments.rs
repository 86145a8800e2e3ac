//! The `name = value` options that end every macro's input.

use proc_macro2::{Span, TokenStream};
use syn::parse::ParseStream;
use syn::{Error, Ident, Lit, LitStr, Path, Result, Token};

pub(crate) struct Argument {
    pub name: Ident,
    /// A string's contents, or a number's digits.
    pub value: String,
    pub value_span: Span,
}

/// Parses `, name = value` to the end of the input.
pub(crate) fn trailing(input: ParseStream) -> Result<Vec<Argument>> {
    let mut arguments: Vec<Argument> = Vec::new();
    while !input.is_empty() {
        input.parse::<Token![,]>()?;
        if input.is_empty() {
            break;
        }
        let name: Ident =
            input.parse().map_err(|error| reword(error, "expected `option = value`"))?;
        let no_value =
            |error| reword(error, &format!("expected `{name} = ` and a number or a string"));
        input.parse::<Token![=]>().map_err(no_value)?;
        let literal: Lit = input.parse().map_err(no_value)?;
        let value = match &literal {
            Lit::Str(text) => text.value(),
            Lit::Int(number) if number.suffix().is_empty() => number.base10_digits().to_owned(),
            Lit::Float(number) if number.suffix().is_empty() => number.base10_digits().to_owned(),
            _ => {
                return Err(Error::new(
                    literal.span(),
                    "write a plain number, or put this in quotes",
                ));
            }
        };
        if arguments.iter().any(|earlier| earlier.name == name) {
            return Err(Error::new(name.span(), format!("`{name}` is given twice; keep one")));
        }
        arguments.push(Argument { name, value, value_span: literal.span() });
    }
    Ok(arguments)
}

/// Parses `Panel, "text"` and any options. `usage` is a right call.
pub(crate) fn module_and_text(
    input: TokenStream,
    usage: &str,
) -> Result<(Path, LitStr, Vec<Argument>)> {
    let parser = |input: ParseStream| {
        let head = || Ok((input.parse()?, input.parse::<Token![,]>()?, input.parse()?));
        let message = format!("expected a module and a string literal, as in {usage}");
        let (module, _, text) = head().map_err(|error| reword(error, &message))?;
        Ok((module, text, trailing(input)?))
    };
    syn::parse::Parser::parse2(parser, input)
}

/// As [`module_and_text`], where options may stand in place of the text.
pub(crate) fn module_and_optional_text(
    input: TokenStream,
    usage: &str,
) -> Result<(Path, Option<LitStr>, Vec<Argument>)> {
    let parser = |input: ParseStream| {
        let module = input.parse().map_err(|error| reword(error, &format!("expected {usage}")))?;
        let text = match input.peek2(LitStr) {
            true => Some(input.parse::<Token![,]>().and_then(|_| input.parse())?),
            false => None,
        };
        Ok((module, text, trailing(input)?))
    };
    syn::parse::Parser::parse2(parser, input)
}

/// Parses `"name"` and any options. `expected` says what the name is.
pub(crate) fn name_and_options(
    input: TokenStream,
    expected: &str,
) -> Result<(LitStr, Vec<Argument>)> {
    let parser = |input: ParseStream| {
        let name = input.parse().map_err(|error| reword(error, &format!("expected {expected}")))?;
        Ok((name, trailing(input)?))
    };
    syn::parse::Parser::parse2(parser, input)
}

pub(crate) fn reword(error: Error, message: &str) -> Error {
    Error::new(error.span(), message)
}
