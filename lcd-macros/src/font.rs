//! `font!`.

use std::collections::BTreeSet;

use lcd_fonts::internal::{Record, alphabet, composed};
use lcd_fonts::sheet::Glyph;
use lcd_spec::internal::tracking;
use lcd_strings::Characters;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Result};

use crate::arguments::{Argument, module_and_optional_text};
use crate::site::Site;
use crate::warning::warning;
use crate::{glyphs, text};

const USAGE: &str = "font!(Panel, \"éè€\") or font!(Panel, languages = \"de pl\")";

pub(crate) fn expand(site: &Site, input: TokenStream) -> Result<TokenStream> {
    let (module, text, mut arguments) = module_and_optional_text(input, USAGE)?;
    let mut take = |name| {
        let index = arguments.iter().position(|argument| argument.name == name)?;
        Some(arguments.remove(index))
    };
    let (languages, strings, sheet) = (take("languages"), take("strings"), take("sheet"));
    let sources = languages.iter().chain(&strings).map(|argument| argument.value_span);
    let Some(span) = text.iter().map(|text| text.span()).chain(sources).next() else {
        return Err(Error::new_spanned(module, format!("say which characters, as in {USAGE}")));
    };

    let mut characters = BTreeSet::from_iter(text.iter().flat_map(|text| composed(&text.value())));
    if let Some(Argument { value, value_span, .. }) = languages {
        for code in value.split([' ', ',']).filter(|code| !code.is_empty()) {
            characters.extend(alphabet(code).map_err(|error| Error::new(value_span, error))?);
        }
    }
    let mut file_items = Vec::new();
    if let Some(Argument { value, value_span, .. }) = strings {
        for path in value.split(',').map(|file| site.folder.join(file.trim())) {
            let Characters { all, doubt } =
                lcd_strings::characters(&path).map_err(|error| Error::new(value_span, error))?;
            characters.extend(all);
            file_items.extend(
                doubt.map(|why| warning(value_span, "FILE_IN_DOUBT", &site.as_written(&why))),
            );
            file_items.push(tracking(&path));
        }
    }
    let characters = Vec::from_iter(characters);
    let (own, sheet_items) = own_sheet(site, sheet.as_ref(), &arguments, &characters)?;

    let records = text::for_its_rom(site, &module, span, |encoding| {
        let mut bytes = vec![(encoding.index() / 2) as u8];
        for &character in &characters {
            let record = encoding.record(character, &own).map_err(|error| error.to_string())?;
            bytes.extend(record.iter().flat_map(Record::bytes));
        }
        Ok(bytes)
    });
    let runtime = &site.runtime;
    Ok(quote!({
        #sheet_items
        #(#file_items)*
        const __RECORDS: &[u8] = #records;
        #runtime::__private::named::<#module>();
        #runtime::Font::<<#module as #runtime::Module>::Glyph>::from_table(
            #runtime::__private::table!(__RECORDS),
            __RECORDS.len(),
        )
    }))
}

/// The glyphs of the `sheet` option, read with the options that are left.
pub(crate) fn own_sheet(
    site: &Site,
    file: Option<&Argument>,
    arguments: &[Argument],
    wanted: &[char],
) -> Result<(Vec<Glyph>, TokenStream)> {
    let Some(file) = file else {
        let message = "options need a `sheet = \"FILE\"` to apply to";
        let stray = arguments.first().map(|first| Error::new(first.name.span(), message));
        return stray.map_or(Ok(Default::default()), Err);
    };
    let mut options = glyphs::options(arguments)?;
    options.want(wanted);
    let (own, tracking) = glyphs::read(site, &file.value, file.value_span, &options)?;
    if !own.is_empty() && own.iter().all(|glyph| glyph.character.is_none()) {
        let message = "say which character each of this sheet's glyphs is, as in chars = \"♥♦\"";
        return Err(Error::new(file.value_span, message));
    }
    Ok((own, tracking))
}
