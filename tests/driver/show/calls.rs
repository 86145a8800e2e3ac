//! How `show!` and `label!` are called, against Rust's own macros: with each form of target and of
//! argument, and from inside other macros.

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Frame, Pen, label, show};
use lcd_sim::block_on;

use super::{Panel, lcd, sim};
use crate::rig::shown;

/// The first row after `draw`, without its last blanks.
fn row(draw: impl FnOnce(&mut Frame<Panel>)) -> String {
    let mut frame = Frame::new();
    draw(&mut frame);
    frame.to_string().lines().next().unwrap().trim_end().to_owned()
}

/// Compares both macros with `format!`. The arguments reach them as tokens, and as expressions.
macro_rules! as_in_rust {
    ($format:literal, $($argument:tt)*) => {{
        let rust = format!($format, $($argument)*);
        let call = stringify!($format, $($argument)*);
        assert_eq!(row(|frame| show!(frame.at(0, 0), $format, $($argument)*)), rust, "{call}");
        assert_eq!(row(|frame| show!(frame.at(0, 0), "{}", label!(Panel, $format, $($argument)*))), rust, "{call}");
        assert_eq!(row(|frame| forwarded!(frame.at(0, 0), $format, $($argument)*)), rust, "{call}");
    }};
}

macro_rules! forwarded {
    ($target:expr, $format:literal $(, $argument:expr)* $(,)?) => {
        show!($target, $format $(, $argument)*)
    };
}

#[test]
fn a_fragment_of_another_macro_keeps_its_precedence() {
    macro_rules! with {
        ($a:expr, $Type:ty, $block:block) => {
            as_in_rust!("{x}", x = $a * 2);
            as_in_rust!("{} {x}", $a * 2, x = 30 - $a);
            as_in_rust!("{x} {y}", x = -$a, y = ($a * 2, 1).0);
            as_in_rust!("{x} {y}", x = $a as $Type, y = <$Type>::try_from($a).unwrap() / 2);
            as_in_rust!("{x:w$}|", x = if $a > 0 $block else { 0 }, w = $a as usize / 2);
            as_in_rust!("{x}", x = $a);
        };
    }
    with!(10 + 1, u8, { 7 });
    with!(300_u16 as u8 as i32, core::primitive::u16, { 1 + 2 });

    macro_rules! doubled {
        ($pen:expr, $a:expr) => {
            show!($pen, "{x}", x = $a * 2)
        };
    }
    assert_eq!(row(|frame| doubled!(frame.at(0, 0), 10 + 1)), "22");
}

#[test]
fn each_form_of_argument_reads_as_in_rust() {
    struct Reading {
        name: String,
        pair: (u8, bool),
    }
    const LIMIT: i16 = -7;
    let (mut count, text) = (3_u8, "Setup");
    let reading = &Reading { name: "Flow".into(), pair: (9, true) };
    let fixed = heapless::String::<8>::try_from("Hall").unwrap();
    let (borrowed, string) = (&mut count, &reading.name);

    as_in_rust!("{} {:6}|{:>6}|{:.1}", true, false, reading.pair.1, true);
    as_in_rust!("{} {:03} {:#x} {}", borrowed, *borrowed + 1, &&mut 255_u8, LIMIT);
    as_in_rust!("{} {:>6} {:.2} {}", string, reading.name, &reading.name, reading.name.clone());
    as_in_rust!("{:*^8} {} {}", fixed, &fixed, std::borrow::Cow::from(text));
    as_in_rust!("{} {} {:4}|", &text[1..], text[1..].len(), *text.as_bytes().first().unwrap());
    as_in_rust!("{} {}", text.len() == 5, core::cmp::max::<u8>(1, 2),);
    as_in_rust!(
        "{} {n} {0}",
        [1, 2].iter().fold(1, |a: u8, b| 2 * a + b),
        n = match 1 {
            0 => "no",
            _ => "yes",
        }
    );
    as_in_rust!("{0:0$}|{1:0$}|{1:.n$}", 3, 1.5, n = 2);
    // Rust's own macros take no value of unknown size.
    assert_eq!(row(|frame| show!(frame.at(0, 0), "{:>5}{}", text[1..], *text)), " etupSetup");
    assert_eq!((fixed.len(), *borrowed), (4, 3));
}

#[test]
fn a_value_that_cannot_be_borrowed_or_has_no_type_yet_is_copied() {
    #[repr(C, packed)]
    struct Packet {
        kind: u8,
        lengths: [(u32, u16); 1],
    }
    let packet = Packet { kind: 1, lengths: [(70_000, 2)] };
    assert_eq!(
        row(|frame| show!(frame.at(0, 0), "{} {}", packet.kind, packet.lengths[0].0)),
        "1 70000"
    );

    let mut frame = Frame::<Panel>::new();
    let mut draw = |late| show!(frame.at(0, 0), "{late:.1} {}", late + late);
    draw(1.5_f32);
    assert!(frame.to_string().starts_with("1.5 3 "));
}

#[test]
fn a_target_may_borrow_what_a_value_is_copied_from() {
    struct App {
        frame: Frame<Panel>,
        count: u8,
    }
    impl App {
        fn pen(&mut self) -> Pen<'_, Panel> {
            self.count += 1;
            self.frame.at(0, 0)
        }
    }
    let mut app = App { frame: Frame::new(), count: 4 };
    show!(app.pen(), "{}", app.count);
    assert!(app.frame.to_string().starts_with("4 "));
}

#[test]
#[deny(unused_must_use)]
fn each_form_of_target_works_as_in_write() -> Result<(), Box<dyn std::error::Error>> {
    let sim = sim();
    let mut lcd = lcd(&sim);
    show!(&mut lcd, "a")?;
    let borrowed = &mut lcd;
    show!(*borrowed, "b")?;
    show!(borrowed, "c")?;
    show!(if true { borrowed } else { unreachable!() }, "d")?;
    forwarded!(&mut lcd, "{}", 'e')?;
    show!({ lcd }, "f")?;
    assert_eq!(shown(&sim)[0], "abcdef");
    Ok(())
}

#[test]
fn an_async_call_can_be_awaited_after_its_statement() {
    let (sim, speed) = (sim(), 1199);
    let mut lcd = Panel::new_async(Pcf8574::new(sim.i2c()), sim.delay());
    let future = show!(&mut lcd, "{} rpm", speed + 1);
    block_on(future).unwrap();
    assert_eq!(shown(&sim)[0], "1200 rpm");
}

#[test]
#[deny(clippy::pedantic)]
fn the_macros_names_are_not_the_callers() {
    let (__value0, value0, count1, sink) = (2, 1, 3, 'x');
    #[allow(clippy::used_underscore_binding, reason = "that is the test")]
    let column = row(|frame| show!(frame.at(__value0 + value0 + count1, 0), "{:1$}{sink}", 7, 2));
    assert_eq!(column, "       7x");
    assert_eq!(row(|frame| show!(frame.at(0, 0), "{value0:.0$}", 1, value0 = 2.5)), "2.5");
    assert_eq!(row(|frame| show!(frame.at(0, 0), "{}", label!(Panel, "{sink}{}", count1))), "x3");
    assert_eq!(row(|frame| show!(frame.at(0, 0), "{sink:°>3}|é")), "°°x|é");
}

#[test]
fn a_width_may_be_anything_that_converts_to_a_byte() {
    fn padded(width: impl Into<u8>) -> String {
        row(|frame| show!(frame.at(0, 0), "{:width$}|", 7))
    }
    let three = std::num::NonZeroU8::new(3).unwrap();
    assert_eq!(row(|frame| show!(frame.at(0, 0), "{:three$}|", 7)), "  7|");
    assert_eq!(padded(three), "  7|");
}

#[test]
fn a_negative_width_or_precision_is_zero() {
    let (width, long) = (-3_i32, 300_u64);
    assert_eq!(
        row(|frame| show!(frame.at(0, 0), "|{:width$}|{:width$}|{:.width$}|", "ab", 7, 1.4)),
        "|||1|"
    );
    assert_eq!(row(|frame| show!(frame.at(0, 0), "{:-<long$}", "a")), format!("{:-<40}", "a"));
}

#[test]
fn a_format_may_have_a_value_for_each_cell_of_the_largest_display() {
    let (a, b, mut frame) = ('a', 1_u8, Frame::<Panel>::new());
    show!(
        frame.log(),
        "{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}\
         {a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}\
         {a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}\
         {a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}\
         {a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}\
         {a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}\
         {a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}\
         {a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}{a}{b}"
    );
    assert_eq!(frame.to_string().replace('\n', ""), "a1".repeat(40));
}
