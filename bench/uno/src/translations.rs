//! A boiler's messages in three languages, and a `Screen` that shows one.

use core::hint::black_box;

use lcd_runtime::{Label, label, lcd_strings, tr};

use crate::{Panel, lcd};

#[lcd_strings(Panel)]
#[derive(Clone, Copy)]
enum Language {
    #[file("lang/en.json")]
    English,
    #[file("lang/cs.json")]
    Czech,
    #[file("lang/pl.json")]
    Polish,
}

// `fn message(language: Language, number: u8) -> Label<Panel>`, which has a `tr!` for each number.
include!(concat!(env!("OUT_DIR"), "/message.rs"));

fn run(label: Label<Panel>) {
    let mut screen = lcd().into_screen();
    screen.wrap_text(0, 0, 20, 4, black_box(label));
    let _ = screen.flush();
}

/// No message, but the code for a letter that the ROM lacks.
pub fn none() {
    run(label!(Panel, "ř"));
}

pub fn one() {
    run(tr!(black_box(Language::Czech), "0"));
}

pub fn all() {
    run(message(black_box(Language::Czech), black_box(38)));
}
