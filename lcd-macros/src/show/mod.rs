//! `show!` and `label!`: a format that is compiled to bytes, and a list of its values.

mod argument;
pub(crate) mod format;
pub(crate) mod template;
pub(crate) mod values;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, LitStr, Result};

use crate::literal::for_its_sink;
use format::Piece;
use template::Template;
use values::Values;

const NO_LITERAL: &str =
    "the format has to be a string literal; to show a text, write \"{}\" before it";

/// A call of `show!`, `label!` or `tr!`. A declarative macro has parsed it, so each part is one token.
pub(crate) struct Call {
    pub runtime: TokenStream,
    /// The target of `show!`, the module of `label!`, or the language of `tr!`.
    pub subject: TokenStream,
    pub format: LitStr,
    pub arguments: Vec<TokenTree>,
}

impl Call {
    /// `no_literal` is the error for a format that is not a string literal.
    pub fn parse(input: TokenStream, no_literal: &str) -> Result<Self> {
        let mut tokens = input.into_iter().filter(|token| !matches!(token, TokenTree::Punct(_)));
        let runtime = TokenStream::from_iter(tokens.next());
        let mut next = || TokenStream::from_iter(tokens.next().as_ref().map(as_written));
        let (subject, format) = (next(), next());
        let format =
            syn::parse2(format.clone()).map_err(|_| Error::new_spanned(format, no_literal))?;
        Ok(Self { runtime, subject, format, arguments: tokens.collect() })
    }

    fn template(&self, values: &mut Values) -> Result<Template> {
        let pieces = format::parse(&self.format.value());
        let pieces = pieces.map_err(|error| Error::new(self.format.span(), error))?;
        Template::new(&self.runtime, pieces, values, self.format.span())
    }
}

/// `show!`: a closure that writes the format to the target's sink.
pub(crate) fn show(input: TokenStream) -> Result<TokenStream> {
    let call = Call::parse(input, NO_LITERAL)?;
    let Call { runtime, subject: target, format, .. } = &call;
    let mut values = Values::new(&call.arguments, format.span())?;
    let template = call.template(&mut values)?;
    let sink = Ident::new("sink", Span::mixed_site());
    let write = match template.lone_value() {
        Some(value) => quote!(#runtime::__private::write_value(#sink, #value)),
        None => {
            let compile = |encoding, has_slots| template.compile(encoding, has_slots);
            let text = for_its_sink(runtime, quote!(_), format.span(), compile);
            let list = template.list();
            quote!(#runtime::__private::write_format(#sink, #text, #list))
        }
    };
    // The values come first, as they may borrow the frame that the target then takes.
    values.bind(runtime, true, quote!((#target).show_with(move |#sink| #write)))
}

/// `label!`: a `Label`, and beside it the list of values if there are any.
pub(crate) fn label(input: TokenStream) -> Result<TokenStream> {
    let call = Call::parse(input, NO_LITERAL)?;
    let Call { runtime, subject: module, format, arguments } = &call;
    let mut values = Values::new(arguments, format.span())?;
    let template = match arguments.is_empty() {
        true => {
            Template::new(runtime, vec![Piece::Text(format.value())], &mut values, format.span())
        }
        false => call.template(&mut values),
    }?;
    let (private, pen) = (quote!(#runtime::__private), quote!(#runtime::Pen<'static, #module>));
    let text = for_its_sink(runtime, pen, format.span(), |it, _| template.compile(it, true));
    let label = quote!({
        const __TEXT: #private::Compiled<#module> = #text.0;
        #private::named::<#module>();
        #runtime::Label::<#module>::new(#private::in_flash!(__TEXT, #private::Compiled<#module>))
    });
    if arguments.is_empty() {
        return Ok(label);
    }
    let list = template.list();
    values.bind(runtime, false, quote!(#runtime::Formatted::<_, _>::new(#label, #list)))
}

/// The tokens of an expression or a type, without the group that a declarative macro puts around
/// them. That has no delimiter in rustc, and parentheses in rust-analyzer.
fn as_written(fragment: &TokenTree) -> TokenStream {
    match fragment {
        TokenTree::Group(group)
            if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis) =>
        {
            group.stream()
        }
        other => other.to_token_stream(),
    }
}
