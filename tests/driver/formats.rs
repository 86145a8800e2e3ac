//! `show!` against Rust's own formatting, with seeded random formats and values.

use fastrand::Rng;
use lcd_runtime::{Decimal, Frame, lcd_module, show};

#[lcd_module("generic-40x2")]
struct Panel;

/// Compares a frame with what Rust wrote, once that is held to its width and to the row.
#[track_caller]
fn compare(frame: &Frame<Panel>, rust: &str, width: Option<usize>, is_number: bool, case: &str) {
    let width = width.unwrap_or(usize::MAX).min(40);
    let text = match rust.len() > width {
        true if is_number => "#".repeat(width),
        true => rust[..width].to_owned(),
        false => rust.to_owned(),
    };
    let mut expected = Frame::new();
    expected.write_at(0, 0, &format!("{text}|"));
    assert_eq!(*frame, expected, "{case}");
}

fn integer(rng: &mut Rng) -> i32 {
    rng.i32(..) >> rng.u8(..32)
}

/// Any finite float below 2^24, from where Rust shows zeros for the digits that tell nothing.
/// Many are round, and so are ties.
fn float(rng: &mut Rng) -> f32 {
    match rng.u8(..3) {
        0 => f32::from_bits(rng.u32(0x3000_0000..0x4B80_0000) | rng.u32(..2) << 31),
        1 => (integer(rng) >> 8) as f32 / 2_f32.powi(rng.i32(0..12)),
        _ => (integer(rng) >> 8) as f32 / 10_f32.powi(rng.i32(0..6)),
    }
}

fn text(rng: &mut Rng) -> &'static str {
    &"The quick brown fox"[..rng.usize(..16)]
}

#[test]
fn a_random_format_reads_as_in_rust() {
    let rng = &mut Rng::with_seed(26);
    macro_rules! check {
        ($format:literal, $width:expr, $make:ident $(as $Type:ty)?) => {
            for _ in 0..60 {
                let (value, mut frame) = ($make(rng) $(as $Type)?, Frame::new());
                show!(frame.at(0, 0), $format, value);
                let rust = format!($format, value);
                let (is_number, case) = (stringify!($make) != "text", format!("{} of {value:?}", $format));
                compare(&frame, &rust[..rust.len() - 1], $width, is_number, &case);
            }
        };
    }
    include!(concat!(env!("OUT_DIR"), "/formats.rs"));
}

#[test]
fn a_float_has_the_digits_that_rust_gives_it() {
    let rng = &mut Rng::with_seed(1);
    // At 2^-96 alone, Rust ends on another digit than the nearest.
    let powers = (-95..24).flat_map(|power| {
        let power = 2_f32.powi(power);
        [power.next_down(), power, power.next_up()]
    });
    let random = Vec::from_iter((0..5000).map(|_| float(rng)));
    for value in powers.chain(random).chain([0.0, -0.0, f32::MIN_POSITIVE, f32::from_bits(1)]) {
        let (mut frame, precision) = (Frame::new(), rng.usize(..12));
        show!(frame.at(0, 0), "{value}|");
        compare(&frame, &format!("{value}"), None, true, &format!("{value:e}"));
        frame.clear();
        show!(frame.at(0, 0), "{value:.precision$}|");
        compare(&frame, &format!("{value:.precision$}"), None, true, &format!("{value:e}"));
    }
    for value in [16_777_218.0, 1e20, f32::MIN, f32::MAX] {
        let mut frame = Frame::new();
        show!(frame.at(0, 0), "{value}|");
        compare(&frame, &format!("{value:.0}"), None, true, &format!("{value:e}"));
    }
}

#[test]
fn a_decimal_is_rounded_to_the_nearest_and_a_tie_to_even() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..3000 {
        let (value, decimals, precision) = (integer(rng), rng.u8(..8), rng.u8(..8));
        let scaled =
            f64::from(value) * 10_f64.powi(precision.into()) / 10_f64.powi(decimals.into());
        let real = scaled.round_ties_even() / 10_f64.powi(precision.into());
        let (width, precision, mut frame) =
            (rng.usize(1..16), usize::from(precision), Frame::new());
        show!(frame.at(0, 0), "{:+0width$.precision$}|", Decimal::new(value, decimals));
        let rust = format!("{real:+0width$.precision$}");
        compare(&frame, &rust, Some(width), true, &format!("{value}, {decimals}, {precision}"));
    }
}
