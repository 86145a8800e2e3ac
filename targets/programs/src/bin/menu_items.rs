//! The menu's other items, with labels that are a `&str` or have a value, and in a `main` that holds the screen.
//!
//! |>Name     [HBL]^|
//! | ██▒           v|

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_menu::Key::{Back, Press, Turn, Up};
use lcd_menu::{LETTERS, Menu};
use lcd_runtime::{Decimal, label, show};
use programs::{Delay, finish, pins};

#[lcd_runtime::lcd_module("generic-16x2")]
struct Panel;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut screen = Panel::new(pins(), Delay).into_screen();
    let (mut menu, mut name) = (Menu::new(), *b"HALL");
    let keys =
        [Press, Turn(2), Up, Press, Press, Up, Press, Press, Turn(-12), Press, Press, Back, Press];
    for &key in black_box(&keys) {
        menu.show(&mut screen, Some(key), 0, |page| {
            page.reading(label!(Panel, "Flow {}", black_box(2_u8)), |pen| {
                show!(pen, "{} l", black_box(Decimal::new(-5, 1)))
            });
            page.id(black_box(7_u32)).text("Name", &mut name, LETTERS);
            page.row(|frame, at| frame.bar(at.column, at.row, at.width, black_box(12)));
        });
        let _ = screen.flush();
    }
    finish()
}
