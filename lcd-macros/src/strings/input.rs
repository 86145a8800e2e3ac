//! What a user writes: `#[lcd_strings(Panel, ..)]`, and the enum of languages under it.

use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Data, DeriveInput, Error, Fields, Ident, LitStr, Path, Result, Variant};

use crate::arguments::{Argument, reword, trailing};

/// The arguments of the attribute.
pub(super) struct Options {
    pub module: Path,
    pub allows_untranslated: bool,
    pub allows_too_long: bool,
    pub sheet: Option<Argument>,
    /// All the others, which say how to read the sheet.
    pub sheet_options: Vec<Argument>,
}

impl Options {
    pub fn parse(arguments: TokenStream) -> Result<Self> {
        let parser = |input: ParseStream| {
            let expected = |error| reword(error, "expected a module, as in #[lcd_strings(Panel)]");
            Ok((input.parse().map_err(expected)?, trailing(input)?))
        };
        let (module, mut others) = parser.parse2(arguments)?;
        let mut take = |name| Some(others.remove(others.iter().position(|it| it.name == name)?));
        let (allow, sheet) = (take("allow"), take("sheet"));
        if let (None, Some(Argument { name, .. })) = (&sheet, others.first()) {
            let message = format!("`{name}` is no option here; there are `sheet` and `allow`");
            return Err(Error::new(name.span(), message));
        }
        let (mut allows_untranslated, mut allows_too_long) = (false, false);
        if let Some(Argument { value, value_span, .. }) = allow {
            for warning in value.split([' ', ',']) {
                match warning {
                    "untranslated" => allows_untranslated = true,
                    "too_long" => allows_too_long = true,
                    "" => {}
                    _ => {
                        let message =
                            "write \"untranslated\", \"too_long\" or \"untranslated too_long\"";
                        return Err(Error::new(
                            value_span,
                            format!("`{warning}` is no warning; {message}"),
                        ));
                    }
                }
            }
        }
        Ok(Self { module, allows_untranslated, allows_too_long, sheet, sheet_options: others })
    }
}

/// One variant of the enum.
pub(super) struct Language {
    pub name: Ident,
    pub file: LitStr,
    /// The variant's `#[cfg]` attributes, which may leave it out of a build.
    pub conditions: Vec<Attribute>,
}

/// Takes each `#[file]` off an enum, also where another is wrong.
pub(super) fn take_languages(item: &mut DeriveInput) -> Result<Vec<Language>> {
    match &mut item.data {
        Data::Enum(data) if !data.variants.is_empty() && item.generics.params.is_empty() => {
            Vec::from_iter(data.variants.iter_mut().map(take_language)).into_iter().collect()
        }
        _ => Err(Error::new(item.ident.span(), NO_ENUM)),
    }
}

pub(super) const NO_ENUM: &str = "`lcd_strings` goes on an enum with a variant for each language, \
    such as `enum Language { #[file(\"en.json\")] English }`";

fn take_language(variant: &mut Variant) -> Result<Language> {
    let files: Vec<_>;
    (files, variant.attrs) = variant.attrs.drain(..).partition(|it| it.path().is_ident("file"));
    let name = variant.ident.clone();
    let usage = "give each language one file and no fields, as in `#[file(\"lang/de.po\")] German`";
    let ([file], Fields::Unit) = (&files[..], &variant.fields) else {
        return Err(Error::new(name.span(), usage));
    };
    let file = file.parse_args().map_err(|error| reword(error, usage))?;
    let conditions = variant.attrs.iter().filter(|it| it.path().is_ident("cfg")).cloned().collect();
    Ok(Language { name, file, conditions })
}
