//! What `#[lcd_module]` generates: constants and a few lines of glue.
//!
//! It lives here because a procedural macro crate can export nothing but macros,
//! and `cargo lcd expand` has to print the same code.

mod script;
mod tracking;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};

pub use tracking::tracking;

use crate::connections::Connections;
use crate::module::Interface;
use crate::program::Program;
use crate::sequence::{Level, Width};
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
        (Interface::Spi, _) => quote!(ForNativeSpi),
        (Interface::ParallelOrSpi, _) => quote!(ForParallelOrSpi),
        (Interface::Parallel, 1) => quote!(ForParallel),
        (Interface::Parallel, _) => quote!(ForTwoControllers),
    };
    let part = part(setup);
    let charset = charset(setup);
    let encoding = Literal::usize_unsuffixed(setup.encoding.index());
    let level = module.level.map(|level| match level {
        Level::Contrast(_) => quote!(impl rt::HasContrast for #name {}),
        Level::Brightness(_) => quote!(impl rt::HasBrightness for #name {}),
    });
    let files = module.files.iter().map(|file| tracking(file));

    quote! {
        #attributes
        #(#[doc = #docs])*
        #visibility struct #name;

        const _: () = {
            use #runtime::__private as rt;
            #(#files)*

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

            impl rt::Named for #name {}

            impl rt::Module for #name {
                type Glyph = rt::Glyph<#dots>;
                type Cells<T: rt::Zero> = [T; #cells];
                const PART: rt::Part = #part;
                const ENCODING: usize = #encoding;
                const CHARSET: rt::Charset = #charset;
            }
            #level
        };
    }
}

fn part(setup: &Setup) -> TokenStream {
    let module = &setup.module;
    let (map, timing) = (map(setup), timing(setup));
    let i2c_address = match &module.interface {
        Interface::I2c(addresses) => hex(&addresses[0]),
        _ => hex(&0),
    };
    let level = option(module.level.map(|level| number(level.initial())));
    let home_after_clear = module.sequences.home_after_clear;
    let [four_bits, eight_bits, serial] = [Width::Four, Width::Eight, Width::Serial].map(|width| {
        let has_it = module.interface.widths().contains(&width);
        option(has_it.then(|| script::script(&Program::new(setup, width), setup.waits())))
    });
    quote! {
        rt::Part {
            map: #map,
            timing: #timing,
            i2c_address: #i2c_address,
            level: #level,
            home_after_clear: #home_after_clear,
            four_bits: #four_bits,
            eight_bits: #eight_bits,
            serial: #serial,
        }
    }
}

fn map(setup: &Setup) -> TokenStream {
    let (module, ddram) = (&setup.module, &setup.module.ddram);
    let [columns, rows, line_length, line_stride, run_columns] =
        [module.columns(), module.rows(), ddram.line_length, ddram.line_stride, ddram.run_columns]
            .map(number);
    let (starts, wraps) = (ddram.starts.iter().map(hex), ddram.wraps);
    let has_two_controllers = ddram.controllers == 2;
    let mut runs = Vec::from_iter(ddram.starts.iter().zip(0..));
    runs.sort();
    let runs = runs.into_iter().map(|(address, run)| {
        let (address, cell) = (hex(address), number(run * ddram.run_columns));
        quote!(rt::Run { address: #address, cell: #cell })
    });
    let (starts, runs) = (table(quote!(u8), starts), table(quote!(rt::Run), runs));
    quote! {
        rt::Map {
            columns: #columns,
            rows: #rows,
            has_two_controllers: #has_two_controllers,
            line_length: #line_length,
            line_stride: #line_stride,
            wraps: #wraps,
            run_columns: #run_columns,
            starts: #starts,
            runs: #runs,
        }
    }
}

fn timing(setup: &Setup) -> TokenStream {
    let waits = setup.waits();
    let [setup, pulse, hold, cycle, i2c_byte] =
        [waits.setup, waits.pulse, waits.hold, waits.cycle, waits.i2c_byte].map(number);
    let [instruction, data, clear, home, counter] =
        [waits.instruction, waits.data, waits.clear, waits.home, waits.counter]
            .map(|ns| number(ns.div_ceil(1000)));
    quote! {
        rt::Timing {
            setup_ns: #setup,
            pulse_ns: #pulse,
            hold_ns: #hold,
            cycle_ns: #cycle,
            i2c_byte_ns: #i2c_byte,
            instruction_us: #instruction,
            data_us: #data,
            clear_us: #clear,
            home_us: #home,
            counter_us: #counter,
        }
    }
}

fn charset(setup: &Setup) -> TokenStream {
    let tables = setup.encoding.tables();
    let [codes, marks, lossy] = [&tables.codes, &tables.marks, &tables.lossy].map(|table| {
        let bytes = Literal::byte_string(table);
        quote!(rt::table!(#bytes))
    });
    let [[a, b], [c, d]] = tables.plain.map(|range| range.map(|code| hex(&code)));
    let has_kana = tables.has_kana;
    let code = |character| setup.encoding.single_code(character);
    let full_block = option(code('█').as_ref().map(hex));
    let middle_dot = hex(&code('·').unwrap_or(b'.'));
    quote! {
        rt::Charset {
            plain: [[#a, #b], [#c, #d]],
            has_kana: #has_kana,
            full_block: #full_block,
            middle_dot: #middle_dot,
            codes: #codes,
            marks: #marks,
            lossy: #lossy,
        }
    }
}

fn documentation(setup: &Setup, after_own: bool) -> Vec<String> {
    let mut lines = Vec::from_iter(after_own.then(String::new));
    lines.push(format!(" The character LCD {}.", escaped(setup.module.name())));
    lines.push(String::new());
    let item = |(heading, fact): (&str, String)| format!(" - {heading}: {}", escaped(&fact));
    lines.extend(setup.summary().into_iter().map(item));
    let Connections { pins, facts } = setup.module.connections();
    if !pins.is_empty() {
        lines.extend(["", " | Pin | Name | Connect it to |", " |---|---|---|"].map(String::from));
        lines.extend(
            pins.iter()
                .map(|row| format!(" | {} |", row.each_ref().map(|it| escaped(it)).join(" | "))),
        );
        lines.push(String::new());
    }
    lines.extend(facts.into_iter().map(item));
    lines
}

/// Text that Markdown shows as it is. With no line break in it, it cannot open a block.
fn escaped(text: &str) -> String {
    let marked = text
        .chars()
        .flat_map(|next| "\\`*_[]<>&~|#!".contains(next).then_some('\\').into_iter().chain([next]));
    marked.collect::<String>().replace("://", ":\\/\\/")
}

/// A table that stays in flash. The items stand outside the macro, where they can be formatted.
fn table(kind: TokenStream, items: impl Iterator<Item = impl ToTokens>) -> TokenStream {
    quote!({
        const ALL: &[#kind] = &[#(#items),*];
        rt::table!(ALL, #kind)
    })
}

fn option(value: Option<impl ToTokens>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}

fn number(value: impl Into<u32>) -> Literal {
    Literal::u32_unsuffixed(value.into())
}

fn hex(byte: &u8) -> Literal {
    format!("{byte:#04X}").parse().expect("a byte in hex is a literal")
}
