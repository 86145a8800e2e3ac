//! `#[blocking_too]`: one source for the async and the blocking driver.
//!
//! The blocking copy loses `async` and `.await`, and every name that starts with `Async` loses that
//! prefix. The async one is behind the `async` feature, and loses its examples, which are blocking.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;

pub(crate) fn expand(item: TokenStream) -> TokenStream {
    let (blocking, item) = (without_async(item.clone()), without_examples(item));
    quote! {
        #blocking
        #[cfg(feature = "async")]
        /// *Needs the `async` feature.*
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

fn without_examples(tokens: TokenStream) -> TokenStream {
    let (mut kept, mut is_in_example) = (Vec::new(), false);
    for token in tokens {
        match token {
            TokenTree::Group(group) => {
                let is_fence = is_fence(&group);
                if is_in_example || is_fence {
                    is_in_example ^= is_fence;
                    kept.pop(); // the attribute's `#`
                } else {
                    let mut copy = Group::new(group.delimiter(), without_examples(group.stream()));
                    copy.set_span(group.span());
                    kept.push(copy.into());
                }
            }
            other => kept.push(other),
        }
    }
    TokenStream::from_iter::<Vec<TokenTree>>(kept)
}

/// Whether an attribute is the line that starts or ends an example.
fn is_fence(attribute: &Group) -> bool {
    match &Vec::from_iter(attribute.stream())[..] {
        [TokenTree::Ident(name), _, TokenTree::Literal(line)] if name == "doc" => {
            line.to_string().contains("```")
        }
        _ => false,
    }
}

#[test]
fn only_the_blocking_copy_keeps_an_example() {
    let item = quote! {
        impl AsyncLcd {
            /// Before.
            /// ```
            #[doc = example!(lcd)]
            /// lcd.clear()?;
            /// ```
            /// After.
            async fn clear() {}
        }
    };
    let expected = quote! {
        impl AsyncLcd {
            /// Before.
            /// After.
            async fn clear() {}
        }
    };
    assert_eq!(without_examples(item).to_string(), expected.to_string());
}
