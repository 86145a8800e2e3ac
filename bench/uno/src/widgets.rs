//! A `Screen` with one drawing call, which is timed on a new frame and then on the one that it drew.

use core::hint::black_box;

use lcd_runtime::{Decimal, Frame, Glyph, Output, Show, label, show};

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

/// One type in several formats, which links code for every format unless each format folds away.
pub fn show_formats() {
    run(|frame| {
        let (speed, reading) = (black_box(7_u8), black_box(Some(5_i16)));
        let name = black_box(ROWS[2].get(14..18).unwrap_or_default());
        show!(frame.at(0, row()), "{speed:02}:{:3} {name:<6}", &speed);
        show!(frame.at(0, 0), "{reading:4} {reading:+} {name:>5} {name}");
    });
}

struct Fan(u8);

impl Show<Panel> for Fan {
    fn show(&self, out: &mut impl Output<Panel>) {
        show!(out, "Fan {}", self.0);
    }
}

pub fn show_own_type() {
    run(|frame| show!(frame.at(0, row()), "{:>20}", Fan(black_box(12))));
}

pub fn scroll_label() {
    run(|frame| {
        let label = label!(Panel, "Step {} of {}: soak", black_box(3_u8), black_box(12_u8));
        frame.scroll_text(0, row(), 12, label, black_box(5));
    });
}

/// Makes a job with a `show!` of each format. The difference of two such jobs is what a call costs.
macro_rules! shows {
    ($name:ident: $($format:literal)*) => {
        pub fn $name() {
            #[inline(never)]
            fn draw(frame: &mut Frame<Panel>, speed: u16) {
                // In a real program calls differ, so the compiler cannot leave an argument out.
                show!(frame.at(2, 3), "Prędkość {:5}", speed);
                $(show!(frame.at(0, 1), $format, speed);)*
            }
            run(|frame| draw(frame, black_box(1200)));
        }
    };
}

shows!(one_fan: "Fan 11 {:4} rpm");
shows!(five_fans: "Fan 11 {:4} rpm" "Fan 12 {:4} rpm" "Fan 13 {:4} rpm" "Fan 14 {:4} rpm" "Fan 15 {:4} rpm");

fn row() -> u8 {
    black_box(1)
}

fn text() -> &'static str {
    black_box(&ROWS)[0]
}

fn run(draw: impl Fn(&mut Frame<Panel>)) {
    black_box(&ROWS);
    let mut screen = lcd().into_screen();
    for _ in 0..black_box(2_u8) {
        timed::<5, _>(|| draw(black_box(&mut screen)));
    }
    let _ = screen.flush();
}
