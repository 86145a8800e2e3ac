//! The oven example's front panel, through each of its pages. Its file has
//! `lcd_module("generic-20x4")`.
//!
//! |▒█  █▒█ ▒▒█    10:05|
//! |▒█▒ █▒█ ▒▒█°C 150.5°|
//! |Haгpeв              |
//! |▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒|

#![no_std]
#![no_main]

#[path = "../../../../bench/uno/src/oven_walk.rs"]
mod walk;

use core::hint::black_box;

use lcd_menu::Key;
use programs::{Delay, finish, pins};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut screen = walk::Panel::new(pins(), Delay).into_screen();
    let (mut panel, mut live) = (walk::FrontPanel::new(), walk::live());
    for &step in black_box(walk::WALK) {
        let key = if step == 0 { Key::Press } else { Key::Turn(step.into()) };
        walk::update(&mut panel, &mut live, &mut screen, Some(key), black_box(0));
        let _ = screen.flush();
    }
    finish()
}
