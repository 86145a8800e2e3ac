//! `glyphs!`.

use lcd_fonts::sheet::{self, Glyph, Options};
use lcd_spec::internal::path_literals;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

use crate::arguments::{Argument, name_and_options};
use crate::site::Site;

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

/// A sheet's glyphs, and an item that makes an edit to the file rebuild the caller.
pub(crate) fn read(
    site: &Site,
    file: &str,
    span: Span,
    options: &Options,
) -> Result<(Vec<Glyph>, TokenStream)> {
    let path = site.folder.join(file);
    let sheet = sheet::read(&path, options).map_err(|error| {
        let error = error.to_string();
        let hint = "\nIn a macro, a flag such as --grid 8x1 is written grid = \"8x1\".";
        Error::new(span, format!("{error}{}", if error.contains(" --") { hint } else { "" }))
    })?;
    let paths = path_literals(&[path]);
    Ok((sheet.glyphs, quote!(#(const _: &[u8] = include_bytes!(#paths);)*)))
}
