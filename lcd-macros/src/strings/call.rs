//! `tr!`. It cannot see the enum's files, so it writes the key and the names of its values as types,
//! and the compiler looks them up in what `lcd_strings` has generated.

use lcd_strings::Key;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Result;
use syn::ext::IdentExt;

use super::expansion::method;
use super::values::{self, Name};
use crate::show::Call;
use crate::show::values::Values;

pub(crate) fn tr(input: TokenStream) -> Result<TokenStream> {
    let no_literal = "the key has to be a string literal, since it is looked up at compile time";
    let Call { runtime, subject: language, format: key, arguments } =
        Call::parse(input, no_literal)?;
    let mut values = Values::new(&arguments, key.span())?;
    let mut positions = 0..;
    let mut passed = Vec::from_iter(values.all().into_iter().map(|(name, variable)| match name {
        Some(name) => (Name::Word(name.unraw().to_string()), variable),
        None => (Name::Position(positions.next().unwrap_or(0)), variable),
    }));
    passed.sort();
    let (names, variables): (Vec<_>, Vec<_>) = passed.into_iter().unzip();

    let hashed = quote!(#runtime::__private::Hashed);
    let (key_hash, names_hash) = (Key::new(&key.value()).hash, values::hash(&names));
    let method = method(key_hash);
    let [label, takes] = ["label", "takes"].map(|name| Ident::new(name, Span::mixed_site()));
    let passed = quote_spanned!(key.span()=> (#hashed::<#names_hash>, (#(#variables,)*)));
    let body = quote!(match (#language).#method(#hashed::<#key_hash>) {
        (#label, #takes) => #takes.with(#label, #passed),
    });
    values.bind(&runtime, false, body)
}
