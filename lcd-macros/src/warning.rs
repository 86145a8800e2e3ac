//! Warnings. On stable Rust, a macro can warn only by using something that is deprecated.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// An item that warns at `span`. The compiler's line names `kind` before the message.
pub(crate) fn warning(span: Span, kind: &str, message: &str) -> TokenStream {
    let kind = Ident::new(kind, span);
    quote_spanned!(span=> const _: () = {
        #[deprecated = #message]
        const #kind: () = ();
        #kind
    };)
}

/// The same with a message, or none, for each encoding. The constant `encoding` picks one.
pub(crate) fn warning_for_its_rom(
    span: Span,
    kind: &str,
    encoding: &TokenStream,
    messages: &[Option<String>],
) -> TokenStream {
    if messages.iter().all(|message| *message == messages[0]) {
        return messages[0].iter().map(|message| warning(span, kind, message)).collect();
    }
    let kind = Ident::new(kind, span);
    let constants = messages.iter().enumerate().map(|(index, message)| {
        let message = message.iter();
        quote!(impl __Rom<#index> { #(#[deprecated = #message])* const #kind: () = (); })
    });
    let chosen = quote_spanned!(span=> __Rom::<#encoding>::#kind);
    quote!(#[allow(dead_code)] const _: () = { struct __Rom<const ENCODING: usize>; #(#constants)* #chosen };)
}
