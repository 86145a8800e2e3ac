//! `font!`.

use std::collections::BTreeSet;

use lcd_fonts::internal::{Encoding, Fit, builtin_font, composed, quoted};
use lcd_fonts::sheet::Glyph;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Result};

use crate::arguments::{Argument, module_and_text};
use crate::site::Site;
use crate::{glyphs, text};

pub(crate) fn expand(site: &Site, input: TokenStream) -> Result<TokenStream> {
    let (module, text, arguments) = module_and_text(input, "font!(Panel, \"éè€\")")?;
    let characters = Vec::from_iter(BTreeSet::from_iter(composed(&text.value())));
    let (own, tracking) = own_sheet(site, arguments, &characters)?;
    let records = text::for_its_rom(site, &module, text.span(), |encoding| {
        let records = characters.iter().map(|&character| record(encoding, character, &own));
        let records = [Ok(vec![(encoding.index() / 2) as u8])].into_iter().chain(records);
        Ok(records.collect::<std::result::Result<Vec<_>, _>>()?.concat())
    });
    let runtime = &site.runtime;
    Ok(quote!({
        #tracking
        const __RECORDS: &[u8] = #records;
        #runtime::Font::<<#module as #runtime::Module>::Glyph>::from_records(__RECORDS)
    }))
}

/// The glyphs of the `sheet` option, read with the other options.
fn own_sheet(
    site: &Site,
    mut arguments: Vec<Argument>,
    wanted: &[char],
) -> Result<(Vec<Glyph>, TokenStream)> {
    let Some(index) = arguments.iter().position(|argument| argument.name == "sheet") else {
        return match arguments.first() {
            Some(first) => {
                Err(Error::new(first.name.span(), "options need a `sheet = \"FILE\"` to apply to"))
            }
            None => Ok(Default::default()),
        };
    };
    let file = arguments.remove(index);
    let mut options = glyphs::options(&arguments)?;
    options.want(wanted);
    let (own, tracking) = glyphs::read(site, &file.value, file.value_span, &options)?;
    if !own.is_empty() && own.iter().all(|glyph| glyph.character.is_none()) {
        let message = "say which character each of this sheet's glyphs is, as in chars = \"♥♦\"";
        return Err(Error::new(file.value_span, message));
    }
    Ok((own, tracking))
}

/// What a `Font` holds for a character. Empty if the ROM shows it already.
fn record(
    encoding: Encoding,
    character: char,
    own: &[Glyph],
) -> std::result::Result<Vec<u8>, String> {
    let piece = encoding.character(character);
    let own = own.iter().find(|glyph| glyph.character == Some(character));
    let height = if encoding.tall { 10 } else { 8 };
    let mut rows = match own {
        // A whole BDF font should not spend slots on the letters that the ROM has.
        _ if piece.fit == Fit::Exact && (own.is_none() || character.is_ascii()) => {
            return Ok(Vec::new());
        }
        Some(glyph) if glyph.rows.len() > height => {
            return Err("the sheet is 5x10 but the module is not; use a 5x8 sheet".to_owned());
        }
        Some(glyph) => glyph.rows.clone(),
        None => match (builtin_font(encoding.rom).glyph(character), &piece.codes[..]) {
            (Some(rows), &[twin]) if encoding.rom.dots(twin).starts_with(&rows) => {
                return Ok(Vec::new());
            }
            (Some(rows), _) => rows.to_vec(),
            // A typographic sign, such as a dash or a curly quote, is its plain form at this size.
            (None, [_]) if piece.fit == Fit::Plain && !character.is_alphabetic() => {
                return Ok(Vec::new());
            }
            (None, _) => {
                return Err(format!(
                    "neither ROM {} nor the built-in font has {}; draw it, \
                     and add sheet = \"FILE\", chars = \"{character}\"",
                    encoding.rom.name(),
                    quoted(character)
                ));
            }
        },
    };
    rows.resize(height, 0);
    let (stand_in, need) = match piece.codes[..] {
        [code] if piece.fit != Fit::Missing => (code, 2),
        _ => (b'?', 6),
    };
    let column =
        |x: u8| rows.iter().rev().fold(0_u8, |column, row| column << 1 | row >> (4 - x) & 1);
    let pattern = if encoding.tall { rows.clone() } else { (0..5).map(column).collect() };
    Ok([&u32::from(character).to_be_bytes()[1..], &[stand_in, need], &pattern].concat())
}
