//! `#[lcd_strings]` and `tr!`: translation files as compiled text.

mod alphabet;
mod call;
mod diagnostics;
mod expansion;
mod input;
mod limits;
mod takes;
mod values;

use lcd_fonts::internal::Encoding;
use lcd_spec::internal::tracking;
use lcd_strings::{Catalog, File, Syntax};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{DeriveInput, Error, Result};

use crate::arguments::reword;
use crate::font::own_sheet;
use crate::site::Site;
use alphabet::Alphabet;
pub(crate) use call::tr;
use diagnostics::{lacking_letters, too_long, untranslated};
use expansion::Expansion;
use input::{Language, Options};
use values::{Checked, Fault};

pub(crate) fn expand(site: &Site, arguments: TokenStream, item: TokenStream) -> TokenStream {
    let mut item: DeriveInput = match syn::parse2(item.clone()) {
        Ok(item) => item,
        Err(error) => {
            return TokenStream::from_iter([
                reword(error, input::NO_ENUM).into_compile_error(),
                item,
            ]);
        }
    };
    let code = input::take_languages(&mut item)
        .and_then(|languages| compile(site, &item, &Options::parse(arguments)?, &languages));
    let code = code.unwrap_or_else(|error| expansion::stub(&item, error));
    quote!(#item #code)
}

fn compile(
    site: &Site,
    item: &DeriveInput,
    options: &Options,
    languages: &[Language],
) -> Result<TokenStream> {
    let in_file =
        |(language, error): (usize, String)| Error::new(languages[language].file.span(), error);
    let files =
        languages.iter().map(|language| read(site, language)).collect::<Result<Vec<_>>>()?;
    let catalog = Catalog::new(&files).map_err(in_file)?;
    let messages = check_values(&catalog, in_file)?;

    let mut alphabet = Alphabet::default();
    let spelled =
        Vec::from_iter(catalog.entries.iter().zip(&messages).map(|(entry, checked)| {
            let texts = entry.0.iter().zip(checked.iter().flat_map(|checked| &checked.texts));
            Vec::from_iter(texts.map(|(&translation, pieces)| {
                (translation, pieces, alphabet.add(translation, pieces))
            }))
        }));
    let (own, sheet_items) =
        own_sheet(site, options.sheet.as_ref(), &options.sheet_options, &alphabet.characters())?;
    let mut encodings = Vec::from_iter(Encoding::all().map(|it| alphabet.encode(it, &own)));

    let mut expansion = Expansion::new(&site.runtime, languages);
    for ((entry, checked), texts) in catalog.entries.iter().zip(&messages).zip(&spelled) {
        let compiled = Vec::from_iter(texts.iter().map(|(translation, pieces, spelled)| {
            Vec::from_iter(encodings.iter_mut().map(|it| it.text(translation, pieces, spelled)))
        }));
        match checked {
            Ok(checked) => expansion.add(entry, checked, &compiled),
            Err(why) => expansion.add_unsupported(entry, why),
        }
    }
    let patterns = Vec::from_iter(encodings.iter().map(|it| &it.patterns[..]));
    let code = expansion.whole(item, &options.module, &patterns);

    let (runtime, module) = (&site.runtime, &options.module);
    let encoding = &quote!({ <#module as #runtime::Module>::ENCODING });
    let errors = lacking_letters(languages, encoding, &encodings);
    let untranslated = (!options.allows_untranslated).then(|| untranslated(languages, &catalog));
    let too_long =
        (!options.allows_too_long).then(|| too_long(languages, encoding, &catalog, &own));
    let files = files.iter().map(|file| tracking(&site.folder.join(&file.name)));
    Ok(quote!(#code #errors #untranslated #too_long #sheet_items #(#files)*))
}

fn read(site: &Site, Language { file, .. }: &Language) -> Result<File> {
    let name = file.value();
    let path = site.folder.join(&name);
    let messages = match Syntax::of(&path) {
        Some(Syntax::Lines) | None => {
            Err(format!("{name} has no keys that can be read; use a .po, .pot, .ftl or .json file"))
        }
        Some(_) => lcd_strings::read(&path).map_err(|error| site.as_written(&error)),
    };
    Ok(File { name, messages: messages.map_err(|error| Error::new(file.span(), error))? })
}

/// Each message, or why it is an error to use it. Every translation with other values is an error.
fn check_values<'a>(
    catalog: &Catalog<'a>,
    in_file: impl Fn((usize, String)) -> Error,
) -> Result<Vec<std::result::Result<Checked<'a>, String>>> {
    let (mut messages, mut errors) = (Vec::new(), Vec::new());
    for entry in &catalog.entries {
        match values::check(entry) {
            Ok(checked) => messages.push(Ok(checked)),
            Err(Fault::Unsupported(why)) => messages.push(Err(why)),
            Err(Fault::Mismatch(language, why)) => errors.push(in_file((language, why))),
        }
    }
    let all = errors.into_iter().reduce(|mut all, error| {
        all.combine(error);
        all
    });
    all.map_or(Ok(messages), Err)
}
