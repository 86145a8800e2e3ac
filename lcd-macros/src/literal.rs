//! A text of `show!` or `label!`, compiled for every ROM.

use lcd_fonts::internal::{Compiled, Encoding};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// A text for an encoding, in a frame or not; or else why there is none.
pub(crate) type Version = Result<Compiled, String>;

/// An expression for the text that suits `sink`, which is a type or `_`.
///
/// A macro cannot see another item's attribute, or its caller's type parameters. So it makes every
/// version, and an associated constant keeps the one that is needed, or fails at `span`.
pub(crate) fn for_its_sink(
    runtime: &TokenStream,
    sink: TokenStream,
    span: Span,
    version: impl Fn(Encoding, bool) -> Version,
) -> TokenStream {
    let mut versions: Vec<(Version, Vec<TokenStream>)> = Vec::new();
    for (encoding, has_slots) in Encoding::all().flat_map(|it| [(it, false), (it, true)]) {
        let (new, index) = (version(encoding, has_slots), encoding.index());
        let case = quote!((#index, #has_slots));
        match versions.iter_mut().find(|(known, _)| *known == new) {
            Some((_, cases)) => cases.push(case),
            None => versions.push((new, vec![case])),
        }
    }
    versions.sort_by_key(|(_, cases)| cases.len());

    let private = quote!(#runtime::__private);
    let arms = versions.iter().enumerate().map(|(index, (version, cases))| {
        let pattern = if index + 1 < versions.len() { quote!(#(#cases)|*) } else { quote!(_) };
        let value = match version {
            Ok(Compiled { bytes, has_patterns }) => {
                let make = if *has_patterns { quote!(with_patterns) } else { quote!(plain) };
                let bytes = Literal::byte_string(bytes);
                quote!(#private::ForSink(#private::Compiled::#make(#private::table!(#bytes))))
            }
            Err(message) => quote_spanned!(span=> ::core::panic!("{}", #message)),
        };
        quote!(#pattern => #value)
    });
    quote!({
        struct __Text;
        #[allow(clippy::unnested_or_patterns)]
        impl<__S: #private::Sink> #private::Literal<__S> for __Text {
            const TEXT: #private::ForSink<__S> =
                match (<__S::Module as #runtime::Module>::ENCODING, __S::HAS_SLOTS) { #(#arms,)* };
        }
        <__Text as #private::Literal<#sink>>::TEXT
    })
}
