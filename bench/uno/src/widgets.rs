//! A `Screen` with one drawing call, which is timed on a new frame.

use core::hint::black_box;

use lcd_runtime::{Decimal, Frame, Glyph, label, show};

use crate::{Panel, ROWS, lcd, timed};

/// Makes a job of each call, and one of them all.
macro_rules! jobs {
    ($frame:ident; $($name:ident => $call:expr,)*) => {
        $(pub fn $name() {
            run(|$frame| { $call; });
        })*

        pub fn all() {
            run(|$frame| { $($call;)* });
        }
    };
}

jobs! {
    frame;
    clear => frame.clear(),
    write_at => frame.write_at(0, row(), text()),
    number => frame.number(0, row(), 6, black_box(-1234), 1),
    scroll => frame.scroll(0, row(), 17, text(), black_box(5)),
    wrap => black_box(frame.wrap(0, row(), 12, 2, text())),
    log => frame.log().write_str(text()),
    draw_glyph => frame.draw_glyph(0, row(), &Glyph::new([black_box(14); 8])),
    bar => frame.bar(0, row(), 20, black_box(63)),
    vertical_bars => frame.vertical_bars(0, row(), &[black_box(3), 5, 8, 0]),
    big_digits => frame.big_digits(0, row(), black_box(ROWS[2].get(14..18).unwrap_or_default())),
    narrow_digits => frame.narrow_digits(0, row(), black_box(ROWS[2].get(14..18).unwrap_or_default())),
    big_number => frame.big_number(0, row(), 5, black_box(1234), 1),
}

pub fn show_text() {
    run(|frame| show!(frame.at(0, row()), "The quick brown fox "));
}

pub fn show_decimal() {
    run(|frame| show!(frame.at(0, row()), "Flow {:5}°C", black_box(Decimal::new(-215, 1))));
}

pub fn show_float() {
    run(|frame| show!(frame.at(0, row()), "Flow {:5.1}°C", black_box(-21.5_f32)));
}

pub fn show_label() {
    run(|frame| show!(frame.at(0, row()), "{}", black_box(label!(Panel, "Czas podświetlenia"))));
}

/// Makes a job with a `show!` of each format. The difference of two such jobs is what a call costs.
macro_rules! shows {
    ($name:ident: $($format:literal)*) => {
        pub fn $name() {
            #[inline(never)]
            fn draw(frame: &mut Frame<Panel>, speed: u16) {
                $(show!(frame.at(0, 1), $format, speed);)*
            }
            run(|frame| draw(frame, black_box(1200)));
        }
    };
}

shows!(two_shows: "Fan 10 {:4} rpm" "Fan 11 {:4} rpm");
shows!(six_shows: "Fan 10 {:4} rpm" "Fan 11 {:4} rpm" "Fan 12 {:4} rpm" "Fan 13 {:5} rpm" "Fan 14 {:6} rpm" "Fan 15 {:7} rpm");

fn row() -> u8 {
    black_box(1)
}

fn text() -> &'static str {
    black_box(&ROWS)[0]
}

fn run(draw: impl FnOnce(&mut Frame<Panel>)) {
    black_box(&ROWS);
    let mut screen = lcd().into_screen();
    timed::<5, _>(|| draw(black_box(&mut screen)));
    let _ = screen.flush();
}
