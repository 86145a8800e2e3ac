//! `#[blocking_too]`: one source for the async and the blocking driver.
//!
//! The item is kept as written behind the `async` feature. Its blocking copy loses `async` and
//! `.await`, and every name that starts with `Async` loses that prefix.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;

pub(crate) fn expand(item: TokenStream) -> TokenStream {
    let blocking = without_async(item.clone());
    quote! {
        #blocking
        #[cfg(feature = "async")]
        #item
    }
}

fn without_async(tokens: TokenStream) -> TokenStream {
    let mut kept = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Ident(name) if name == "async" => {}
            TokenTree::Ident(name) if name == "await" => drop(kept.pop()),
            TokenTree::Ident(name) => kept.push(match name.to_string().strip_prefix("Async") {
                Some(blocking) => Ident::new(blocking, name.span()).into(),
                None => name.into(),
            }),
            TokenTree::Group(group) => {
                let mut copy = Group::new(group.delimiter(), without_async(group.stream()));
                copy.set_span(group.span());
                kept.push(copy.into());
            }
            other => kept.push(other),
        }
    }
    TokenStream::from_iter::<Vec<TokenTree>>(kept)
}
