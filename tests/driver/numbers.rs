//! Fixed-point numbers, on an `Lcd`, in a frame and as big digits.

use std::convert::identity;

use lcd_runtime::bus::NativeI2c;
use lcd_runtime::{Direction, Frame, Overflow, lcd_module, show};
use lcd_sim::{Sim, block_on};

use crate::rig::shown;

#[lcd_module("aip31068-16x2")]
struct Panel;

fn drawn<T>(draw: impl FnOnce(&mut Frame<Panel>) -> T) -> (Frame<Panel>, T) {
    let mut frame = Frame::new();
    frame.write_at(0, 0, "xxxxxxxxxxxxxxxx\nxxxxxxxxxxxxxxxx");
    let result = draw(&mut frame);
    (frame, result)
}

#[track_caller]
fn check(width: u8, value: i32, decimals: u8, text: &str) {
    let frame = drawn(|frame| frame.number(1, 1, width, value, decimals));
    assert_eq!(frame, drawn(|frame| frame.write_at(1, 1, text)), "{value}, {decimals}");

    let sim = Sim::new("aip31068-16x2").unwrap();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    lcd.write_number(width, value, decimals).unwrap();
    lcd.write_str("|").unwrap();
    assert_eq!(shown(&sim)[0], format!("{text}|"));
}

#[test]
fn a_number_is_right_aligned_or_else_all_hashes() {
    check(6, 215, 1, "  21.5");
    check(5, -5, 2, "-0.05");
    check(4, -5, 2, "####");
    check(3, -105, 0, "###");
    check(4, 1000, 1, "####"); // 99.96, rounded to one decimal
    check(2, 0, 0, " 0");
    check(0, 7, 0, "");
    check(11, i32::MIN, 0, "-2147483648");
    check(15, i32::MAX, 12, " 0.002147483647");
    check(3, 1, u8::MAX, "###");
}

#[test]
fn any_number_reads_as_the_standard_library_prints_it() {
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let (width, value, decimals) = (rng.u8(..15), rng.i32(..) >> rng.u8(..32), rng.u8(..5));
        let (real, columns) = (f64::from(value) / 10_f64.powi(decimals.into()), width.into());
        let text = format!("{real:columns$.*}", decimals.into());
        check(
            width,
            value,
            decimals,
            &if text.len() > columns { "#".repeat(columns) } else { text },
        );
    }
}

#[test]
fn no_edge_and_no_direction_makes_it_another_number() {
    for (value, text) in [(-10, "-10"), (-105, "###")] {
        let frame = drawn(|frame| frame.number(13, 0, 6, value, 0));
        assert_eq!(frame, drawn(|frame| frame.write_at(13, 0, text)));
    }
    let sim = Sim::new("aip31068-16x2").unwrap();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    lcd.set_overflow(Overflow::Clip);
    lcd.set_cursor(13, 0).unwrap();
    lcd.write_number(4, -105, 0).unwrap();
    lcd.set_direction(Direction::Left).unwrap();
    lcd.set_cursor(5, 1).unwrap();
    lcd.write_number(5, -215, 1).unwrap();
    assert_eq!(shown(&sim), ["             ###", " -21.5"]);
}

/// The display after a number was written from a column, which has to be the same by each call.
fn written_at(column: u8, is_autoshifted_and_clipped: bool, width: u8, value: i32) -> Vec<String> {
    macro_rules! run {
        ($new:ident, $wait:expr, |$lcd:ident| $call:expr) => {{
            let sim = Sim::new("aip31068-16x2").unwrap();
            let mut $lcd = Panel::$new(NativeI2c::new(sim.i2c()), sim.delay());
            if is_autoshifted_and_clipped {
                $lcd.set_overflow(Overflow::Clip);
                $wait($lcd.set_autoshift(true)).unwrap();
            }
            $wait($lcd.set_cursor(column, 0)).unwrap();
            $wait($call).unwrap();
            shown(&sim)
        }};
    }
    let rows = run!(new, identity, |lcd| show!(lcd, "{value:width$}"));
    assert_eq!(rows, run!(new, identity, |lcd| lcd.write_number(width, value, 0)));
    assert_eq!(rows, run!(new_async, block_on, |lcd| show!(lcd, "{value:width$}")));
    rows
}

#[test]
fn a_number_that_would_be_in_two_rows_shows_as_hashes() {
    assert_eq!(written_at(14, false, 4, 1250), ["              ##", "##"]);
    assert_eq!(written_at(14, false, 4, -50), ["               #", "##"]);
    assert_eq!(written_at(14, false, 4, 50), ["", "50"]);
    assert_eq!(written_at(12, false, 4, 1250), ["            1250", ""]);
}

#[test]
fn with_autoshift_a_number_has_room_in_the_last_column() {
    assert_eq!(written_at(15, true, 3, 123), ["            123", ""]);
}

#[test]
fn big_digits_show_a_number_too() {
    let big = |column, width, value, decimals| {
        drawn(|frame| frame.big_number(column, 0, width, value, decimals))
    };
    assert_eq!(big(0, 4, 215, 1), drawn(|frame| frame.big_digits(0, 0, "21.5")));
    assert_eq!(big(0, 4, -5, 0), drawn(|frame| frame.big_digits(0, 0, "  -5")));
    assert_eq!(big(1, 6, -2150, 2), drawn(|frame| frame.narrow_digits(1, 0, "-21.50")));

    // "21.5" takes 11 columns, and four narrow digits take 8.
    let hashes = |column, text, end| {
        drawn(|frame| {
            (0..2).for_each(|row| frame.write_at(column, row, text));
            end
        })
    };
    assert_eq!(big(0, 4, 1000, 1), hashes(0, "###########", 11));
    assert_eq!(big(10, 4, 1234, 0), hashes(10, "######", 18));
}
