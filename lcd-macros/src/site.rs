//! What a macro knows of the crate that calls it.

use std::env;
use std::path::PathBuf;

use proc_macro_crate::{FoundCrate, crate_name};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub(crate) struct Site {
    /// The path of `lcd-runtime`, which the caller may have renamed.
    pub runtime: TokenStream,
    /// The folder of the caller's `Cargo.toml`, which file names are relative to.
    pub folder: PathBuf,
}

impl Site {
    pub fn current() -> Self {
        let name = match crate_name("lcd-runtime") {
            Ok(FoundCrate::Name(name)) => format_ident!("{name}"),
            Ok(FoundCrate::Itself) | Err(_) => format_ident!("lcd_runtime"),
        };
        let folder = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
        Self { runtime: quote!(::#name), folder: folder.into() }
    }

    /// A message that starts with the path of a file, with that as the caller has written it.
    pub fn as_written(&self, message: &str) -> String {
        let folder = self.folder.join("");
        message.strip_prefix(&*folder.to_string_lossy()).unwrap_or(message).into()
    }
}
