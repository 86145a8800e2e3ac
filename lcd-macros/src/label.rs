//! `label!`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Result};

use crate::arguments::module_and_text;
use crate::literal::for_its_sink;
use crate::site::Site;

pub(crate) fn expand(site: &Site, input: TokenStream) -> Result<TokenStream> {
    let (module, text, options) = module_and_text(input, "label!(Panel, \"Settings\")")?;
    if let Some(option) = options.first() {
        return Err(Error::new(option.name.span(), "`label!` takes no options; remove this"));
    }
    let (runtime, value) = (&site.runtime, text.value());
    let pen = quote!(#runtime::Pen<'static, #module>);
    let text = for_its_sink(runtime, pen, text.span(), |encoding, _| {
        encoding.compile(&value, true).map_err(|error| error.to_string())
    });
    Ok(quote!({
        const __TEXT: #runtime::__private::Compiled<#module> = #text.0;
        #runtime::__private::named::<#module>();
        #runtime::Label::<#module>::new(
            #runtime::__private::hold!(__TEXT, #runtime::__private::Compiled<#module>)
        )
    }))
}
