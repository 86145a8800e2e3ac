//! `show!`: a closure that writes each piece of the format to the target's sink.

mod format;
mod values;

use lcd_fonts::internal::{Compiled, Encoding, quoted};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, LitStr, Result};

use crate::literal::{Version, for_its_sink};
use crate::text::lacking;
use format::{Count, Piece, Placeholder};
use values::{Values, as_written};

/// What the pieces of one call share.
struct Call {
    runtime: TokenStream,
    sink: Ident,
    format: Span,
    values: Values,
}

/// The input is the runtime's path, the target, the format and its values. Each is one token.
pub(crate) fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut tokens = input.into_iter().filter(|token| !matches!(token, TokenTree::Punct(_)));
    let mut next = || TokenStream::from_iter(tokens.next());
    let (runtime, target) = (next(), next());
    let format = TokenStream::from_iter(tokens.next().as_ref().map(as_written));
    let message = "the format has to be a string literal; to show a text, write \"{}\" before it";
    let format: LitStr =
        syn::parse2(format.clone()).map_err(|_| Error::new_spanned(format, message))?;
    let pieces =
        format::parse(&format.value()).map_err(|error| Error::new(format.span(), error))?;

    let values = Values::new(tokens.collect(), format.span())?;
    let sink = Ident::new("__sink", Span::mixed_site());
    let mut call = Call { runtime, sink, format: format.span(), values };
    let statements = pieces.iter().map(|piece| match piece {
        Piece::Text(text) => Ok(call.text(text)),
        Piece::Value(placeholder) => call.value(placeholder),
    });
    let statements = statements.collect::<Result<TokenStream>>()?;
    let (sink, (variables, expressions)) = (call.sink, call.values.finish()?);
    // The values come first, as they may borrow the frame that the target then takes.
    Ok(quote! {
        match (#(#expressions,)*) {
            (#(#variables,)*) => #target.show_with(move |#sink| { #statements }),
        }
    })
}

impl Call {
    fn text(&self, text: &str) -> TokenStream {
        let Self { runtime, sink, .. } = self;
        let text = for_its_sink(runtime, quote!(_), self.format, |encoding, has_slots| {
            let lack = if has_slots { None } else { lacking(encoding, &encoding.text(text)) };
            match lack {
                Some(lack) => Err(format!(
                    "{lack}; show it on a `Screen`, or pass it as a `label!` to show a similar character"
                )),
                None => encoding.compile(text, has_slots).map_err(|error| error.to_string()),
            }
        });
        quote!(#runtime::__private::literal(#sink, #text);)
    }

    fn value(&mut self, placeholder: &Placeholder) -> Result<TokenStream> {
        // `.*` takes its argument before the value does.
        let format = self.format(placeholder)?;
        let value = self.values.take(&placeholder.source)?;
        let Self { runtime, sink, .. } = self;
        let checks = [
            placeholder.precision.as_ref().map(|_| quote!(takes_precision)),
            placeholder.base.map(|_| quote!(takes_base)),
        ];
        let checks = checks.iter().flatten();
        let value = quote_spanned!(value.span()=> &#value);
        Ok(quote!({
            #(#runtime::__private::#checks(#value);)*
            let __format = #format;
            #runtime::__private::value(#sink, #value, __format);
        }))
    }

    fn format(&mut self, placeholder: &Placeholder) -> Result<TokenStream> {
        let Placeholder { has_plus, names_base, has_zeros, .. } = *placeholder;
        let (width, precision) =
            (self.count(&placeholder.width)?, self.count(&placeholder.precision)?);
        let Self { runtime, sink, .. } = self;
        let private = quote!(#runtime::__private);
        let fill = match placeholder.fill {
            None => quote!(b' '),
            Some(fill) => {
                let text =
                    for_its_sink(runtime, quote!(_), self.format, |it, _| one_code(it, fill));
                quote!(#private::fill(&*#sink, #text))
            }
        };
        let padding = option(placeholder.align.map(|align| match align {
            '<' => quote!(#private::Padding::After),
            '^' => quote!(#private::Padding::Around),
            _ => quote!(#private::Padding::Before),
        }));
        let [plus, base] = [has_plus.then_some(b'+'), placeholder.base]
            .map(|byte| Literal::byte_character(byte.unwrap_or(0)));
        Ok(quote!(#private::Format {
            fill: #fill, padding: #padding, plus: #plus, names_base: #names_base,
            has_zeros: #has_zeros, width: #width, precision: #precision, base: #base,
        }))
    }

    fn count(&mut self, count: &Option<Count>) -> Result<TokenStream> {
        let runtime = &self.runtime;
        Ok(option(match count {
            None => None,
            Some(Count::Fixed(cells)) => Some(quote!(#cells)),
            Some(Count::Argument(source)) => {
                let variable = self.values.take(source)?;
                Some(quote!(#runtime::__private::cells(#variable)))
            }
        }))
    }
}

fn one_code(encoding: Encoding, fill: char) -> Version {
    match (lacking(encoding, &encoding.text(&fill.to_string())), encoding.single_code(fill)) {
        (None, Some(code)) if !matches!(code, b'\n' | b'\r') => {
            Ok(Compiled { bytes: vec![code], has_patterns: false })
        }
        _ => Err(format!(
            "{} is not one cell of ROM {}; fill with another",
            quoted(fill),
            encoding.rom.name()
        )),
    }
}

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(
        quote!(::core::option::Option::None),
        |it| quote!(::core::option::Option::Some(#it)),
    )
}
