//! `#[lcd_module]`.

use lcd_spec::Module;
use lcd_spec::internal::{self, Setup};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, Ident, Result, Token, Visibility};

use crate::arguments::{name_and_options, reword};
use crate::site::Site;

/// `struct Panel;`
struct Marker {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
}

impl Parse for Marker {
    fn parse(input: ParseStream) -> Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        let visibility = input.parse()?;
        input.parse::<Token![struct]>()?;
        let name = input.parse()?;
        input.parse::<Token![;]>()?;
        Ok(Self { attributes, visibility, name })
    }
}

pub(crate) fn expand(site: &Site, arguments: TokenStream, item: TokenStream) -> TokenStream {
    let Marker { attributes, visibility, name } = match syn::parse2(item.clone()) {
        Ok(marker) => marker,
        Err(error) => {
            let error =
                reword(error, "`lcd_module` goes on a unit struct, such as `struct Panel;`");
            return TokenStream::from_iter([error.into_compile_error(), item]);
        }
    };
    match setup(site, arguments) {
        Ok(setup) => {
            let head = (quote!(#(#attributes)*), visibility.into_token_stream());
            internal::expand(&setup, &site.runtime, head, &name)
        }
        // The compiler says nothing more about a type with an error in it, so its uses add no
        // noise.
        Err(error) => {
            let error = error.into_compile_error();
            quote!(#visibility type #name = [(); #error];)
        }
    }
}

fn setup(site: &Site, arguments: TokenStream) -> Result<Setup> {
    let expected = "a module's name in quotes, as in #[lcd_module(\"generic-16x2\")]";
    let (name, options) = name_and_options(arguments, expected)?;
    let module = Module::load(&name.value(), &site.folder);
    let mut setup = Setup::new(module.map_err(|error| Error::new(name.span(), error))?);
    for option in options {
        let name = option.name.to_string();
        Setup::check_option(&name).map_err(|error| Error::new(option.name.span(), error))?;
        setup.set(&name, &option.value).map_err(|error| Error::new(option.value_span, error))?;
    }
    Ok(setup)
}

#[cfg(test)]
fn without_tables(code: TokenStream) -> TokenStream {
    use proc_macro2::{Group, TokenTree};
    let mask = |token| match token {
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), without_tables(group.stream())).into_token_stream()
        }
        TokenTree::Literal(bytes) if bytes.to_string().starts_with("b\"") => quote!(TABLE),
        other => other.into(),
    };
    code.into_iter().map(mask).collect()
}

#[cfg(test)]
fn expansion(part: &str) -> String {
    let site = Site { runtime: quote!(::lcd_runtime), folder: Default::default() };
    let item = quote! { pub struct Panel; };
    // Nobody could review the Unicode tables here. The driver's tests check every entry.
    let code = without_tables(expand(&site, quote!(#part), item));
    prettyplease::unparse(&syn::parse2(code).unwrap())
}

/// The other parts differ from these in a few figures, which `lcd-spec/tests/sources.rs` pins.
#[test]
fn each_datasheet_part_and_one_part_of_each_other_controller_expands_to_its_snapshot() {
    let mut parts = vec!["ac161a", "acm1604d", "amc1601b", "amc1602-i2c", "amc2004c"];
    let controller = |part| Module::load(part, "").unwrap().controller;
    for part in lcd_spec::catalogue() {
        if parts.iter().all(|kept| controller(kept) != controller(part)) {
            parts.push(part);
        }
    }
    for part in parts {
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(part, expansion(part));
        });
    }
}

#[test]
fn each_part_has_its_supply_in_its_documentation() {
    for part in lcd_spec::catalogue() {
        let code = expansion(part);
        let supply = code.split_once("/// - Supply: ").map_or("", |(_, rest)| rest);
        assert!(supply.starts_with("5 V") || supply.starts_with("3.3 V"), "{part} has no supply");
    }
}
