//! The menu example's front panel, through each of its pages in both languages. Its file has
//! `lcd_module("generic-20x4")`.
//!
//! |Przepływ    41.5°C ▒|
//! |Sprężarka ██████▒   |
//! |Czas pracy  09:05:00|
//! |▒ BRAK CIŚNIENIA    |

#![no_std]
#![no_main]

#[path = "../../../../examples/menu/heat_pump.rs"]
mod heat_pump;

use core::hint::black_box;

use heat_pump::{FrontPanel, Live, Panel};
use lcd_menu::Key;
use programs::{Delay, finish, pins};

/// Turns of the knob, and zero for a press.
const WALK: [i8; 28] =
    [0, 1, 0, 1, 0, 3, 0, 2, 0, -9, 0, 3, 0, 1, 0, -2, 0, 1, 0, 1, 0, -1, 0, 1, 0, 0, -4, 0];

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut screen = Panel::new(pins(), Delay).into_screen();
    screen.reserve_slots(3);
    let mut panel = FrontPanel::new();
    let live = black_box(Live { flow: Some(415), percent: 67, clock: (9, 5, 0), has_alarm: true });
    let mut now_ms = 0;
    let mut show = |key| {
        now_ms += 2048;
        panel.update(&mut screen, key, black_box(now_ms), &live);
        let _ = screen.flush();
    };
    for &step in black_box(&WALK) {
        show(Some(if step == 0 { Key::Press } else { Key::Turn(step.into()) }));
        // A long label has scrolled by now.
        show(None);
    }
    finish()
}
