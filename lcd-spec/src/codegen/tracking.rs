//! Code that makes Cargo rebuild a crate when a file that a macro has read is edited.

use std::fs;
use std::path::{self, Path};

use proc_macro2::TokenStream;
use quote::quote;

/// No constant may have more bytes on a target of 16 bits, such as an AVR.
const LARGEST_CONSTANT: usize = i16::MAX as usize;

/// An item that includes a file, and adds nothing to the program.
pub fn tracking(file: &Path) -> TokenStream {
    let path = path::absolute(file).unwrap_or_else(|_| file.into());
    let (bytes, path) = (fs::read(&path).unwrap_or_default(), path.to_string_lossy());
    if bytes.len() <= LARGEST_CONSTANT {
        quote!(
            const _: &[u8] = include_bytes!(#path);
        )
    } else if std::str::from_utf8(&bytes).is_ok() {
        // The text of an attribute is no constant, and nothing can use this item and be warned.
        quote!(
            #[deprecated = include_str!(#path)]
            const _: () = ();
        )
    } else {
        quote!(
            #[cfg(not(target_pointer_width = "16"))]
            const _: &[u8] = include_bytes!(#path);
        )
    }
}
