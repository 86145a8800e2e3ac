//! What each ROM code and each pattern of the built-in font reads as, for a frame's `Display`.

use lcd_fonts::Rom;
use lcd_fonts::internal::builtin_font;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// An array with `Readings` for each ROM.
pub(crate) fn expand() -> TokenStream {
    let roms = Rom::all().map(|rom| {
        let codes = (0..=u8::MAX).map(|code| rom.reading(code).unwrap_or("\u{FFFD}"));
        let (letters, rows): (String, Vec<_>) = builtin_font(rom).glyphs().into_iter().unzip();
        let rows = Literal::byte_string(&rows.concat());
        quote!(Readings { codes: &[#(#codes),*], letters: #letters, rows: #rows })
    });
    quote!([#(#roms),*])
}
