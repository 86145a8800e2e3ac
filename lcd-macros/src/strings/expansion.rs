//! The code that `lcd_strings` generates.
//!
//! Each key is an impl of `InFirstFile` for its hash. That gives the message's label, and a type whose
//! `with` accepts only the message's own values. So a wrong call fails a trait bound, which
//! `cargo check` reports in the words that the trait has for it.

use std::collections::BTreeMap;

use lcd_fonts::internal::Compiled;
use lcd_strings::Entry;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use syn::{DeriveInput, Path};

use super::input::Language;
use super::takes::{self, escaped};
use super::values::Checked;

/// The compiler compares each impl of a trait with each other. So that many messages take no longer
/// each than a few, the keys are shared out among this many traits, each with its own method.
const GROUPS: u64 = 32;

/// The enum's method for the key with this hash.
pub(super) fn method(hash: u64) -> Ident {
    format_ident!("__lcd_strings_{}", hash % GROUPS)
}

pub(super) struct Expansion<'a> {
    runtime: &'a TokenStream,
    languages: &'a [Language],
    /// The name of the array type for the texts that have these lengths, one for each encoding.
    arrays: BTreeMap<Vec<usize>, Ident>,
    /// The items of the messages so far, by their method.
    groups: BTreeMap<Ident, TokenStream>,
}

impl<'a> Expansion<'a> {
    pub fn new(runtime: &'a TokenStream, languages: &'a [Language]) -> Self {
        let groups = (0..GROUPS).map(|group| (method(group), TokenStream::new())).collect();
        Self { runtime, languages, arrays: BTreeMap::new(), groups }
    }

    /// All the code, once each message has been added. `patterns` has a table for each encoding.
    pub fn whole(&self, item: &DeriveInput, module: &Path, patterns: &[&[u8]]) -> TokenStream {
        let (runtime, DeriveInput { ident, vis, .. }) = (self.runtime, item);
        let variants = Vec::from_iter(
            self.languages
                .iter()
                .map(|Language { name, conditions, .. }| quote!(#(#conditions)* #name)),
        );
        let arms = self.languages.iter().map(|Language { name, conditions, .. }| {
            quote!(#(#conditions)* __Language::#name => __Index::#name)
        });
        let missing =
            escaped(&format!("{} has no message with this key", self.languages[0].file.value()));
        let patterns = for_its_rom(patterns, |it| Literal::byte_string(it));
        let arrays = self.arrays.iter().map(|(lengths, name)| {
            let length = for_its_rom(lengths, |&it| Literal::usize_unsuffixed(it));
            quote!(type #name = [u8; #length];)
        });
        let groups = self.groups.iter().map(|(method, items)| quote! {
            const _: () = {
                #[diagnostic::on_unimplemented(
                    message = #missing,
                    label = "the key of this call",
                    note = "check its spelling, or add it to the file",
                    note = "a key is a `msgid`, `msgctxt|msgid`, a Fluent id, or JSON keys with dots between them"
                )]
                pub trait InFirstFile {
                    type Takes;
                    const TAKES: Self::Takes;
                    fn label(language: usize) -> Label<__Module>;
                }

                impl __Language {
                    #[doc(hidden)]
                    #[inline]
                    #vis fn #method<K: InFirstFile>(&self, _: K) -> (Label<__Module>, K::Takes) {
                        (K::label(index(self)), K::TAKES)
                    }
                }

                #items
            };
        });
        let no_values = takes::accepting(&[], &[], "this message");
        quote! {
            #[allow(private_interfaces)]
            const _: () = {
                type __Module = #module;
                type __Language = #ident;
                const _: () = {
                    use #runtime::__private::{
                        Compiled, Hashed, SharedPatterns, FlashTable, Styled, TakesBase, TakesPrecision, Value, in_flash, sized_table, table,
                    };
                    use #runtime::{Formatted, Label, Module, Show};

                    const ENCODING: usize = <__Module as Module>::ENCODING;
                    // The languages with no gaps in their numbers, and then how many there are.
                    enum __Index { #(#variants,)* __Count }
                    type Texts = [Compiled<__Module>; __Index::__Count as usize];

                    struct Letters;
                    impl SharedPatterns for Letters {
                        const TABLE: FlashTable = table!(#patterns);
                    }

                    #[inline]
                    fn index(language: &__Language) -> usize {
                        (match language { #(#arms,)* }) as usize
                    }

                    #(#arrays)*
                    #no_values
                    #(#groups)*
                };
            };
        }
    }

    /// Adds a message. `compiled` has each of its translations in each encoding.
    pub fn add(&mut self, entry: &Entry, checked: &Checked, compiled: &[Vec<Compiled>]) {
        let variables =
            Vec::from_iter((0..compiled.len()).map(|index| format_ident!("__text{index}")));
        let texts = Vec::from_iter(compiled.iter().map(|versions| self.text(versions)));
        let by_language =
            self.languages.iter().enumerate().map(|(index, Language { conditions, .. })| {
                let own = entry.0.iter().position(|translation| translation.language == index);
                let variable = &variables[own.unwrap_or(0)];
                quote!(#(#conditions)* #variable)
            });
        let label = quote!(Label::in_language(
            in_flash!({ #(let #variables = #texts;)* [#(#by_language),*] }, Texts),
            language
        ));
        let takes = (!checked.names.is_empty()).then(|| {
            takes::accepting(
                &checked.names,
                &checked.slots,
                &format!("{}: the message", entry.0[0].place()),
            )
        });
        self.add_key(entry, takes, label);
    }

    /// An expression for a text, given its version for each encoding.
    fn text(&mut self, versions: &[Compiled]) -> TokenStream {
        let (lengths, count) =
            (versions.iter().map(|it| it.bytes.len()).collect(), self.arrays.len());
        let array = self.arrays.entry(lengths).or_insert_with(|| format_ident!("Bytes{count}"));
        let bytes = for_its_rom(&Vec::from_iter(versions.iter().map(|it| &it.bytes[..])), |it| {
            Literal::byte_string(it)
        });
        let bytes = quote!(sized_table!(#bytes, #array));
        // A bit for each encoding, which is set if the text has patterns there.
        match versions.iter().rev().fold(0_u64, |bits, it| bits << 1 | u64::from(it.has_patterns)) {
            0 => quote!(Compiled::plain(#bytes)),
            bits => quote!(Compiled::translated::<Letters>(#bytes, #bits >> ENCODING & 1 == 1)),
        }
    }

    /// Adds a message that it is an error to use.
    pub fn add_unsupported(&mut self, entry: &Entry, why: &str) {
        let takes = takes::refusing(why, "this message");
        self.add_key(entry, Some(takes), quote!(::core::unreachable!()));
    }

    /// Adds the impl for a key. With no `takes` of its own, it has the one that accepts no values.
    fn add_key(&mut self, entry: &Entry, takes: Option<TokenStream>, label: TokenStream) {
        let hash = entry.0[0].message.key.hash;
        let found = quote! {
            #[diagnostic::do_not_recommend]
            impl InFirstFile for Hashed<#hash> {
                type Takes = Takes;
                const TAKES: Takes = Takes;
                #[inline]
                fn label(language: usize) -> Label<__Module> { #label }
            }
        };
        self.groups.entry(method(hash)).or_default().extend(match takes {
            Some(takes) => quote!(const _: () = { #takes #found };),
            None => found,
        });
    }
}

/// An expression for the version of the module's encoding, given that of each.
fn for_its_rom<T: PartialEq>(versions: &[T], literal: impl Fn(&T) -> Literal) -> TokenStream {
    let mut others: Vec<(&T, Vec<usize>)> = Vec::new();
    for (index, version) in versions.iter().enumerate().filter(|(_, it)| **it != versions[0]) {
        match others.iter_mut().find(|(known, _)| *known == version) {
            Some((_, indices)) => indices.push(index),
            None => others.push((version, vec![index])),
        }
    }
    let arms = others.iter().map(|(version, indices)| {
        let version = literal(version);
        quote!(#(#indices)|* => #version)
    });
    let first = literal(&versions[0]);
    if others.is_empty() {
        quote!(#first)
    } else {
        quote!(match ENCODING { #(#arms,)* _ => #first })
    }
}

/// The enum of a wrong `lcd_strings` takes any call, so that its uses add no errors. The compiler says
/// nothing more about a type with an `error` in it.
pub(super) fn stub(
    DeriveInput { ident, generics, .. }: &DeriveInput,
    error: syn::Error,
) -> TokenStream {
    let (error, (parameters, arguments, _)) =
        (error.into_compile_error(), generics.split_for_impl());
    let methods = (0..GROUPS).map(method);
    quote! {
        const _: () = {
            type __Wrong = [(); { #error }];
            impl #parameters #ident #arguments {
                #(#[doc(hidden)] pub fn #methods<K>(&self, _: K) -> __Wrong { loop {} })*
            }
        };
    }
}
