#![deny(warnings)]

use lcd_runtime::{lcd_module, lcd_strings};

#[lcd_module("generic-16x2")]
pub struct Panel;

#[lcd_strings(Panel)]
pub enum Warned {
    #[file("en.pot")]
    English,
    #[file("de.po")]
    German,
}

#[lcd_strings(Panel, allow = "untranslated too_long")]
pub enum Accepted {
    #[file("en.pot")]
    English,
    #[file("de.po")]
    German,
}

fn main() {}
