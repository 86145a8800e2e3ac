//! `glyphs!`.

use lcd_fonts::internal::Spelling;
use lcd_fonts::sheet::{self, Glyph, Options};
use lcd_spec::internal::tracking;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

use crate::arguments::{Argument, name_and_options};
use crate::site::Site;
use crate::warning::warning;

pub(crate) fn expand(site: &Site, input: TokenStream) -> Result<TokenStream> {
    let (file, arguments) = name_and_options(input, "a file's name, as in glyphs!(\"icons.png\")")?;
    let (glyphs, tracking) = read(site, &file.value(), file.span(), &options(&arguments)?)?;
    let runtime = &site.runtime;
    let rows = glyphs.iter().map(|glyph| &glyph.rows);
    let glyphs = rows.map(|rows| quote!(#runtime::Glyph::new([#(#rows),*])));
    Ok(quote!(const {
        #tracking
        [#(#glyphs),*]
    }))
}

pub(crate) fn options(arguments: &[Argument]) -> Result<Options> {
    let mut options = Options::default();
    for Argument { name, value, .. } in arguments {
        options.set(&name.to_string(), value).map_err(|error| Error::new(name.span(), error))?;
    }
    Ok(options)
}

/// A sheet's glyphs, and items that warn of each doubt and make an edit to the file rebuild the caller.
pub(crate) fn read(
    site: &Site,
    file: &str,
    span: Span,
    options: &Options,
) -> Result<(Vec<Glyph>, TokenStream)> {
    let path = site.folder.join(file);
    let sheet = sheet::read(&path, options)
        .map_err(|error| Error::new(span, error.spelt(Spelling::Macro)))?;
    let warnings = sheet.doubts.iter().map(|doubt| {
        warning(span, "SHEET_IN_DOUBT", &format!("{file}: {}", doubt.spelt(Spelling::Macro)))
    });
    let tracking = tracking(&path);
    Ok((sheet.glyphs, quote!(#(#warnings)* #tracking)))
}

#[cfg(all(test, feature = "images"))]
mod tests;
