//! The procedural macros of `lcd-runtime`, which re-exports and documents them.
//! Depend on that crate, not on this one.
//!
//! Each macro parses its input, has `lcd-spec`, `lcd-fonts` or `lcd-strings` check it, and expands to constants.

mod arguments;
mod blocking;
mod font;
mod glyphs;
mod literal;
mod module;
mod readings;
mod show;
mod site;
mod strings;
mod text;
mod warning;

use proc_macro::TokenStream;

use site::Site;

// The documentation of these five is on their re-exports, where its examples can run.

#[allow(missing_docs)]
#[proc_macro_attribute]
pub fn lcd_module(arguments: TokenStream, item: TokenStream) -> TokenStream {
    module::expand(&Site::current(), arguments.into(), item.into()).into()
}

#[allow(missing_docs)]
#[proc_macro_attribute]
pub fn lcd_strings(arguments: TokenStream, item: TokenStream) -> TokenStream {
    strings::expand(&Site::current(), arguments.into(), item.into()).into()
}

#[allow(missing_docs)]
#[proc_macro]
pub fn text(input: TokenStream) -> TokenStream {
    expression(text::expand(&Site::current(), input.into()))
}

#[allow(missing_docs)]
#[proc_macro]
pub fn glyphs(input: TokenStream) -> TokenStream {
    expression(glyphs::expand(&Site::current(), input.into()))
}

#[allow(missing_docs)]
#[proc_macro]
pub fn font(input: TokenStream) -> TokenStream {
    expression(font::expand(&Site::current(), input.into()))
}

/// What `lcd_runtime::label!` calls, once it has told the expressions apart.
#[doc(hidden)]
#[proc_macro]
pub fn label(input: TokenStream) -> TokenStream {
    expression(show::label(input.into()))
}

/// What `lcd_runtime::show!` calls, once it has told the expressions apart.
#[doc(hidden)]
#[proc_macro]
pub fn show(input: TokenStream) -> TokenStream {
    expression(show::show(input.into()))
}

/// What `lcd_runtime::tr!` calls, once it has told the expressions apart.
#[doc(hidden)]
#[proc_macro]
pub fn tr(input: TokenStream) -> TokenStream {
    expression(strings::tr(input.into()))
}

/// The tables that `lcd-runtime` reads a frame back with.
#[doc(hidden)]
#[proc_macro]
pub fn readings(_: TokenStream) -> TokenStream {
    readings::expand().into()
}

/// Compiles an async item of `lcd-runtime` a second time, as blocking code.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn blocking_too(_: TokenStream, item: TokenStream) -> TokenStream {
    blocking::expand(item.into()).into()
}

fn expression(expansion: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    expansion.unwrap_or_else(syn::Error::into_compile_error).into()
}
