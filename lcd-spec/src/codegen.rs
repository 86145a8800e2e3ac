//! What `#[lcd_module]` generates: constants and a few lines of glue.
//!
//! It lives here because a procedural macro crate can export nothing but macros,
//! and `cargo lcd expand` has to print the same code.

use std::path::{self, PathBuf};

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use crate::module::{Interface, Power};
use crate::setup::Setup;

/// The unit struct `name`, its constants and its constructors. `runtime` is the path of
/// `lcd-runtime`, and `head` is the user's attributes and visibility.
pub fn expand(
    setup: &Setup,
    runtime: &TokenStream,
    head: (TokenStream, TokenStream),
    name: &Ident,
) -> TokenStream {
    let (attributes, visibility) = head;
    let module = &setup.module;
    let docs = documentation(setup, !attributes.is_empty());
    let (columns, rows) = (number(module.columns()), number(module.rows()));
    let cells = number(module.columns() * module.rows());
    let dots = number(if setup.encoding.tall { 10_u8 } else { 8 });
    let bus = match (&module.interface, module.ddram.controllers) {
        (Interface::I2c(_), _) => quote!(ForNativeI2c),
        (Interface::Parallel, 1) => quote!(ForParallel),
        (Interface::Parallel, _) => quote!(ForTwoControllers),
    };
    let part = part(setup);
    let tables = setup.encoding.tables();
    let (codes, marks) = (Literal::byte_string(&tables.codes), Literal::byte_string(&tables.marks));
    let encoding = Literal::usize_unsuffixed(setup.encoding.index());
    let contrast = module.power.map(|_| quote!(impl rt::HasContrast for #name {}));
    let files = path_literals(&module.files);

    quote! {
        #attributes
        #(#[doc = #docs])*
        #visibility struct #name;

        const _: () = {
            use #runtime::__private as rt;
            #(const _: &[u8] = include_bytes!(#files);)*

            #[allow(dead_code)]
            impl #name {
                /// Characters in a row.
                pub const COLUMNS: u8 = #columns;
                /// Rows of characters.
                pub const ROWS: u8 = #rows;

                /// A blocking driver. It does no I/O until its first call, normally `init`.
                #[allow(clippy::new_ret_no_self)]
                pub fn new<B: rt::#bus + rt::Wiring, D>(bus: B, delay: D) -> rt::Lcd<Self, B, D> {
                    rt::Lcd::new(bus, delay)
                }

                rt::new_async!(#bus);
            }

            impl rt::Module for #name {
                type Glyph = rt::Glyph<#dots>;
                type Cells<T: Copy> = [T; #cells];
                const PART: rt::Part = #part;
                const ENCODING: usize = #encoding;
                const CHARSET: rt::Charset<'static> = rt::Charset { codes: #codes, marks: #marks };
            }
            #contrast
        };
    }
}

/// Absolute paths for `include_bytes!`, which makes an edit to a file rebuild its user.
pub fn path_literals(files: &[PathBuf]) -> Vec<Literal> {
    let absolute = files.iter().map(|file| path::absolute(file).unwrap_or_else(|_| file.clone()));
    absolute.map(|file| Literal::string(&file.to_string_lossy())).collect()
}

fn part(setup: &Setup) -> TokenStream {
    let (module, waits) = (&setup.module, setup.waits());
    let (columns, rows) = (number(module.columns()), number(module.rows()));
    let (run_columns, two_lines) = (number(module.ddram.run_columns), module.ddram.two_lines);
    let starts = module.ddram.starts.iter().map(hex);
    let i2c_address = match &module.interface {
        Interface::I2c(addresses) => hex(&addresses[0]),
        Interface::Parallel => hex(&0),
    };
    let power = module.power.map_or(quote!(None), power);
    macro_rules! fields {
        ($($field:ident)*) => {
            [$({ let ns = number(waits.$field); quote!($field: #ns) }),*]
        };
    }
    let waits = fields! {
        setup pulse hold instruction data clear counter power_on wake step first_clear i2c_byte
    };
    quote! {
        rt::Part {
            map: rt::Map {
                columns: #columns,
                rows: #rows,
                two_lines: #two_lines,
                run_columns: #run_columns,
                starts: &[#(#starts),*],
            },
            i2c_address: #i2c_address,
            power: #power,
            ns: rt::Waits { #(#waits),* },
        }
    }
}

fn power(Power { instructions, contrast, settle }: Power) -> TokenStream {
    let instructions = instructions.iter().map(hex);
    let (contrast, settle) = (number(contrast), number(settle));
    quote! {
        Some(rt::Power {
            instructions: [#(#instructions),*],
            contrast: #contrast,
            settle_ns: #settle,
        })
    }
}

fn documentation(setup: &Setup, after_own: bool) -> Vec<String> {
    let mut lines = Vec::from_iter(after_own.then(String::new));
    lines.push(format!(" The character LCD {}.", escaped(setup.module.name())));
    lines.push(String::new());
    let facts = setup.summary().into_iter();
    lines.extend(facts.map(|(heading, fact)| format!(" - {heading}: {}", escaped(&fact))));
    lines
}

/// Text that Markdown shows as it is. With no line break in it, it cannot open a block.
fn escaped(text: &str) -> String {
    let marked = text
        .chars()
        .flat_map(|next| "\\`*_[]<>&~|#!".contains(next).then_some('\\').into_iter().chain([next]));
    marked.collect::<String>().replace("://", ":\\/\\/")
}

fn number(value: impl Into<u32>) -> Literal {
    Literal::u32_unsuffixed(value.into())
}

fn hex(byte: &u8) -> Literal {
    format!("{byte:#04X}").parse().expect("a byte in hex is a literal")
}
