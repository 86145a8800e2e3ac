//! A walk through the heat pump's front panel. Each lap draws a page.

use core::hint::black_box;

use crate::hal::{self, Delay};
use crate::heat_pump::Input::{Press, Turn};
use crate::heat_pump::{FONT, Input, Live, Panel, Ui};
use crate::timed;

/// Once in each language: the status page, the list, a submenu, an edit, and the dialog.
/// It ends on the status page in Polish, with the alarm on.
pub const WALK: [i8; 30] = [
    0, 1, 0, 1, 0, 3, 0, -1, 0, 4, 0, 0, -2, 0, 1, 0, -1, 0, 1, 0, -3, 0, -1, 0, 4, 0, 0, -1, -3, 0,
];

pub fn walk() {
    let mut screen = Panel::new(hal::bus(), Delay).into_screen().with_font(FONT);
    let mut ui = Ui::new();
    let live = black_box(Live { flow: Some(415), power: 67, secs: 32_700, alarm: true });
    for turn in [1].iter().chain(&WALK) {
        let (input, now): (Input, u32) =
            black_box((if *turn == 0 { Press } else { Turn(*turn) }, 0));
        ui.input(input, now, &live);
        timed::<5, _>(|| ui.draw(&mut screen, now, &live));
        black_box(ui.lit(now, &live));
        let _ = screen.flush();
    }
}
