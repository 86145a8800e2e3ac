//! The errors and warnings of `lcd_strings` that the compiler gives, since they depend on the
//! module's ROM or on a language's `#[cfg]`.

use lcd_fonts::sheet::Glyph;
use lcd_strings::Catalog;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::alphabet::Encoded;
use super::input::Language;
use super::limits::Ruler;
use crate::warning::{warning, warning_for_its_rom};

/// An error for each file that has letters which neither the module's ROM nor a font has.
pub(super) fn lacking_letters(
    languages: &[Language],
    encoding: &TokenStream,
    encodings: &[Encoded],
) -> TokenStream {
    let errors = languages.iter().enumerate().map(|(index, Language { file, conditions, .. })| {
        let arms = encodings.iter().enumerate().filter_map(|(encoding, Encoded { errors, .. })| {
            let own = errors.iter().filter(|(language, _)| *language == index);
            let lines = Vec::from_iter(own.map(|(_, error)| &error[..])).join("\n");
            (!lines.is_empty())
                .then(|| quote_spanned!(file.span()=> #encoding => ::core::panic!("{}", #lines)))
        });
        quote!(#(#conditions)* const _: () = match #encoding { #(#arms,)* _ => {} };)
    });
    errors.collect()
}

/// A warning for each file that lacks messages.
pub(super) fn untranslated(languages: &[Language], catalog: &Catalog) -> TokenStream {
    let lists = languages.iter().zip(&catalog.untranslated).filter(|(_, list)| !list.is_empty());
    let warnings = lists.map(|(Language { file, conditions, .. }, list)| {
        let message = format!(
            "{} does not translate these, so they show as in {}; \
             translate them, or add allow = \"untranslated\"\n  {}",
            file.value(),
            languages[0].file.value(),
            list.join("\n  ")
        );
        let warning = warning(file.span(), "UNTRANSLATED", &message);
        quote!(#(#conditions)* #warning)
    });
    warnings.collect()
}

/// A warning for each text that is over its limit.
pub(super) fn too_long(
    languages: &[Language],
    encoding: &TokenStream,
    catalog: &Catalog,
    own: &[Glyph],
) -> TokenStream {
    let mut ruler = Ruler::new(own);
    let translations = catalog.entries.iter().flat_map(|entry| &entry.0);
    let warnings = translations.map(|translation| {
        let Language { file, conditions, .. } = &languages[translation.language];
        let warning =
            warning_for_its_rom(file.span(), "TOO_LONG", encoding, &ruler.warnings(translation));
        if warning.is_empty() { warning } else { quote!(#(#conditions)* #warning) }
    });
    warnings.collect()
}
