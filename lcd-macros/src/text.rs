//! `text!`.

use lcd_fonts::internal::{Encoding, Fit, Piece, builtin_font, quoted};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Error, Path, Result};

use crate::arguments::module_and_text;
use crate::site::Site;

pub(crate) fn expand(site: &Site, input: TokenStream) -> Result<TokenStream> {
    let (module, text, options) = module_and_text(input, "text!(Panel, \"21.5°C\")")?;
    if let Some(option) = options.first() {
        return Err(Error::new(option.name.span(), "`text!` takes no options; remove this"));
    }
    let runtime = &site.runtime;
    let value = text.value();
    let codes = for_its_rom(site, &module, text.span(), |encoding| encode(encoding, &value));
    Ok(quote!({
        const __CODES: &[u8] = #codes;
        const __TEXT: &[u8; __CODES.len()] = &#runtime::__private::array(__CODES);
        #runtime::__private::named::<#module>();
        __TEXT
    }))
}

/// A constant `&[u8]` that depends on the module's ROM, or a compile error at `span`.
///
/// A macro cannot see another item's attribute. So it makes the bytes for every ROM,
/// and constant evaluation keeps the one that the module has.
pub(crate) fn for_its_rom(
    site: &Site,
    module: &Path,
    span: Span,
    bytes: impl Fn(Encoding) -> std::result::Result<Vec<u8>, String>,
) -> TokenStream {
    let runtime = &site.runtime;
    let choices = Encoding::all().map(|encoding| match bytes(encoding) {
        Ok(bytes) => {
            let bytes = Literal::byte_string(&bytes);
            quote!(::core::result::Result::Ok(#bytes))
        }
        Err(message) => quote!(::core::result::Result::Err(#message)),
    });
    let choice = quote!(#runtime::__private::choose::<#module>(&[#(#choices),*]));
    quote_spanned! {span=>
        match #choice {
            ::core::result::Result::Ok(__bytes) => __bytes,
            ::core::result::Result::Err(__message) => ::core::panic!("{}", __message),
        }
    }
}

fn encode(encoding: Encoding, text: &str) -> std::result::Result<Vec<u8>, String> {
    let pieces = encoding.text(text);
    let Some(lack) = lacking(encoding, &pieces) else {
        return Ok(pieces.into_iter().flat_map(|piece| piece.codes).collect());
    };
    let font = builtin_font(encoding.rom);
    let is_known = |piece: &Piece| piece.fit == Fit::Exact || font.glyph(piece.character).is_some();
    Err(match pieces.iter().all(is_known) {
        true => {
            format!("{lack}; `show!` it on a `Screen`, or let `label!` show a similar character")
        }
        false => format!(
            "{lack}; reword the text, or draw a glyph and load it with `glyphs!` or `font!`"
        ),
    })
}

/// Says which characters of a text the ROM lacks, if any.
pub(crate) fn lacking(encoding: Encoding, pieces: &[Piece]) -> Option<String> {
    let mut names = Vec::new();
    for piece in pieces.iter().filter(|piece| piece.fit != Fit::Exact) {
        if !names.contains(&quoted(piece.character)) {
            names.push(quoted(piece.character));
        }
    }
    (!names.is_empty())
        .then(|| format!("ROM {} has no {}", encoding.rom.name(), names.join(" or ")))
}
