//! `show!` and labels, on an `Lcd` and then in a frame, with each kind of value.
//!
//! |▒ Język   -0.5 09:05|
//! |10.0 ### --- 0x2A ab|
//! |Usunąć     *Pump*0.1|
//! |wszystko?   ustawien|

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_runtime::{Align, Decimal, Frame, Glyph, Label, Module, label, show};
use programs::{Delay, finish, pins};

#[lcd_runtime::lcd_module("generic-20x4")]
struct Panel;

const BELL: Glyph = Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]);
static TITLES: [Label<Panel>; 2] = [label!(Panel, "Pump"), label!(Panel, "Język")];

#[inline(never)]
fn draw_numbers<M: Module>(frame: &mut Frame<M>) {
    let (hours, minutes) = black_box((9_u8, 5_u32));
    show!(
        frame.field(8, 0, 12, Align::Right),
        "{} {hours:02}:{minutes:02}",
        black_box(Decimal::new(-5, 1))
    );
    let (real, wide, absent) = black_box((9.96_f32, 1250_i16, None::<u8>));
    show!(
        frame.at(0, 1),
        "{real:.1} {wide:3} {absent:3} {:#04X} {:.2}",
        black_box(42_u8),
        black_box("abc")
    );
    show!(frame.at(17, 2), "{}", black_box(0.1_f32));
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let [pump, language] = *black_box(&TITLES);
    let mut lcd = Panel::new(pins(), Delay);
    let _ = show!(lcd, "{language} {:+.1}°C", black_box(Decimal::new(2146, 2)));

    let mut screen = lcd.into_screen();
    screen.reserve_slots(1);
    show!(screen.at(0, 0), "{BELL} {language}");
    draw_numbers(&mut screen);
    screen.wrap_text(0, 2, 10, 2, label!(Panel, "Usunąć wszystko?"));
    show!(screen.at(11, 2), "{pump:*^6}");
    screen.scroll_text(12, 3, 8, label!(Panel, "Twoje ustawienia"), black_box(6));
    let _ = screen.flush();
    finish()
}
