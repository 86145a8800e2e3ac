//! The simulator against literal sequences from the HD44780U datasheet, with no driver.

use std::time::Duration;

use embedded_hal::digital::InputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use lcd_sim::Line::*;
use lcd_sim::{Backpack, BusError, Failure, Line, Rule, Sim, WarmState};

const DATA: [Line; 8] = [D0, D1, D2, D3, D4, D5, D6, D7];

/// A hand on the pins of a module at 270 kHz.
struct Hand(Sim);

impl Hand {
    fn cold(part: &str) -> Self {
        Self(Sim::builder(part).unwrap().osc_khz(270).build())
    }

    /// In 8-bit mode, with the display on.
    fn started(part: &str, function: u8) -> Self {
        let hand = Self::cold(part);
        hand.wait(50_000_000).instruct(&[function, 0x0C, 0x06]);
        hand
    }

    fn wait(&self, ns: u64) -> &Self {
        self.0.advance(Duration::from_nanos(ns));
        self
    }

    fn set(&self, line: Line, high: bool) -> &Self {
        self.0.drive([(line, high)]);
        self
    }

    fn put(&self, byte: u8) -> &Self {
        self.0.drive(DATA.into_iter().zip(0..).map(|(line, bit)| (line, byte >> bit & 1 == 1)));
        self
    }

    fn pulse(&self) -> &Self {
        self.wait(60).set(E, true).wait(1200).set(E, false).wait(20)
    }

    fn send(&self, rs: bool, bytes: &[u8]) -> &Self {
        for &byte in bytes {
            self.set(Rs, rs).set(Rw, false).put(byte).pulse().wait(1_600_000);
        }
        self
    }

    fn instruct(&self, bytes: &[u8]) -> &Self {
        self.send(false, bytes)
    }

    fn write(&self, bytes: &[u8]) -> &Self {
        self.send(true, bytes)
    }

    fn read(&self, rs: bool) -> u8 {
        self.put(0xFF).set(Rs, rs).set(Rw, true).wait(60).set(E, true).wait(1200);
        let bits = self.0.data8().into_iter().rev();
        let byte = bits.fold(0, |byte, mut pin| byte << 1 | u8::from(pin.is_high().unwrap()));
        self.set(E, false).wait(20).set(Rw, false);
        byte
    }

    #[track_caller]
    fn rows(&self) -> Vec<String> {
        assert_eq!(self.0.violations(), []);
        self.0.rows()
    }

    fn rules(&self) -> Vec<Rule> {
        self.0.violations().iter().map(|violation| violation.rule).collect()
    }
}

/// Table 11: 8-bit operation, 8 digits by 1 line.
#[test]
fn the_one_line_example() {
    let hand = Hand::cold("generic-8x1");
    hand.wait(50_000_000).instruct(&[0x30, 0x0E, 0x06]).write(b"HITACHI");
    assert_eq!((hand.rows(), hand.0.cursors()[0].column), (vec!["HITACHI ".into()], 7));
    assert_eq!(hand.instruct(&[0x07]).write(b" ").rows(), ["ITACHI  "]);
    assert_eq!(hand.write(b"MICROKO").rows(), ["MICROKO "]);
    assert_eq!(hand.instruct(&[0x10, 0x10]).write(b"C").rows(), ["ICROCO  "]);
    assert_eq!(hand.instruct(&[0x1C]).rows(), ["MICROCO "]);
    assert_eq!(hand.instruct(&[0x14]).write(b"M").rows(), ["ICROCOM "]);
    assert_eq!(hand.instruct(&[0x02]).rows(), ["HITACHI "]);
}

/// Table 12: 4-bit operation. The first Function Set is a single nibble.
#[test]
fn the_four_bit_example() {
    let hand = Hand::cold("generic-8x1");
    hand.wait(50_000_000).instruct(&[0x20, 0x20, 0x00, 0x00, 0xE0, 0x00, 0x60]);
    assert_eq!(hand.write(&[0x40, 0x80]).rows(), ["H       "]);
}

/// Table 13: two lines, which shift together.
#[test]
fn the_two_line_example() {
    let hand = Hand::started("generic-8x2", 0x38);
    hand.write(b"HITACHI").instruct(&[0xC0]).write(b"MICROCO");
    assert_eq!(hand.instruct(&[0x07]).write(b"M").rows(), ["ITACHI  ", "ICROCOM "]);
}

#[test]
fn the_counter_wraps_at_the_end_of_each_line() {
    let after = |function, entry, address: u8| {
        let hand = Hand::started("generic-8x1", function);
        hand.instruct(&[entry, 0x80 | address]).write(b"x").read(false)
    };
    assert_eq!([0x27, 0x67].map(|address| after(0x38, 0x06, address)), [0x40, 0x00]);
    assert_eq!([0x40, 0x00].map(|address| after(0x38, 0x04, address)), [0x27, 0x67]);
    assert_eq!([0x27, 0x4F].map(|address| after(0x30, 0x06, address)), [0x28, 0x00]);
}

#[test]
fn a_20x4_interleaves_its_rows_and_a_shift_stays_within_a_line() {
    let hand = Hand::started("amc2004c", 0x38);
    hand.write(&[[b'a'; 20], [b'b'; 20], [b'c'; 20], [b'd'; 20]].concat());
    assert_eq!(hand.rows(), ["a", "c", "b", "d"].map(|letter| letter.repeat(20)));
    let ends = hand.instruct(&[0x18]).rows().into_iter().map(|row| row[18..].to_owned());
    assert_eq!(Vec::from_iter(ends), ["ab", "cd", "ba", "dc"]);
}

#[test]
fn clear_fills_with_spaces_undoes_the_shift_and_forces_increment() {
    let hand = Hand::started("generic-8x1", 0x30);
    hand.write(b"old text").instruct(&[0x18, 0x04, 0x01]).write(b"ab");
    assert_eq!(hand.0.codes(), [b"ab      "]);
}

#[test]
fn cgram_takes_data_until_an_address_is_set_and_is_mirrored() {
    let hand = Hand::started("generic-8x1", 0x30);
    let pattern = [0x1E, 0x11, 0x11, 0x1E, 0x14, 0x12, 0x11, 0x00];
    hand.instruct(&[0x48]).write(&pattern.map(|row| row | 0xE0)).instruct(&[0x80]).write(&[1, 9]);
    assert_eq!(hand.0.dots()[0][..2], [pattern, pattern]);
    assert_eq!(hand.instruct(&[0x49]).read(true), 0xF1);
}

#[test]
fn the_controller_is_busy_for_its_execution_time_and_loses_a_write() {
    let second_write_after = |ns: u64| {
        let hand = Hand::started("generic-8x1", 0x30);
        // From one fall of E to the next, `pulse` itself takes 1280 ns.
        hand.set(Rs, true).put(b'a').pulse().wait(ns - 1280).put(b'b').pulse();
        (
            hand.0.rows().remove(0),
            Vec::from_iter(hand.0.violations().iter().map(|v| v.needed.clone())),
        )
    };
    assert_eq!(second_write_after(43_000), ("ab      ".into(), vec![]));
    assert_eq!(second_write_after(42_999), ("a       ".into(), vec!["43 us".into()]));

    let hand = Hand::started("generic-8x1", 0x30);
    assert_eq!(hand.put(0x85).pulse().read(false), 0x85);
    assert_eq!(hand.wait(39_000).read(false), 0x05);
}

#[test]
fn each_rule_of_the_pins_can_fire() {
    let breaks = |rule, act: &dyn Fn(&Hand) -> &Hand| {
        assert_eq!(act(&Hand::started("generic-8x2", 0x38)).rules(), [rule]);
    };
    breaks(Rule::EnablePulse, &|hand| hand.set(E, true).wait(449).set(E, false));
    breaks(Rule::AddressSetup, &|hand| hand.set(Rs, true).wait(59).set(E, true));
    breaks(Rule::AddressHold, &|hand| {
        hand.set(E, true).wait(450).set(E, false).wait(19).set(Rs, true)
    });
    breaks(Rule::AddressHold, &|hand| hand.set(E, true).set(Rs, true));
    breaks(Rule::DataSetup, &|hand| hand.set(E, true).wait(450).put(0x80).wait(194).set(E, false));
    breaks(Rule::DataHold, &|hand| hand.set(E, true).wait(450).set(E, false).wait(19).put(0x80));
    breaks(Rule::EnableCycle, &|hand| {
        hand.set(E, true).wait(450).set(E, false).wait(749).set(E, true)
    });
    breaks(Rule::Busy, &|hand| hand.put(0x01).pulse().wait(1_500_000).pulse());
    breaks(Rule::Address, &|hand| hand.instruct(&[0xA8]).write(b"x"));
    breaks(Rule::Contention, &|hand| hand.put(0xFE).set(Rw, true).pulse());
    breaks(Rule::StaleRead, &|hand| hand.write(b"x").put(0xFF).set(Rw, true).pulse());
    breaks(Rule::ReadDelay, &|hand| {
        hand.put(0xFF).set(Rw, true).wait(60).set(E, true).wait(359);
        hand.0.pin(D7).is_high().unwrap();
        hand
    });
    breaks(Rule::AfterBusyFlag, &|hand| {
        hand.put(0x80).pulse().put(0xFF).set(Rw, true).wait(38_980).set(E, true).wait(450);
        hand.set(E, false).wait(20).set(Rw, false).wait(730).set(E, true).wait(450).set(E, false)
    });
    assert_eq!(
        Hand::cold("generic-8x2").wait(49_000_000).instruct(&[0x38]).rules(),
        [Rule::PowerOn]
    );
    let hurried = Hand::cold("generic-8x2");
    assert_eq!(hurried.wait(50_000_000).instruct(&[0x30, 0x30]).rules(), [Rule::StartUp]);
}

#[test]
fn a_violation_says_what_was_needed_and_what_was_seen() {
    let hand = Hand::cold("generic-8x2");
    hand.wait(50_000_000).set(E, true).wait(140).set(E, false);
    let message = "EnablePulse at 50.00014ms: needed 450 ns, saw 140 ns";
    assert_eq!(hand.0.violations()[0].to_string(), message);
}

#[test]
fn native_i2c_obeys_its_control_bytes() {
    let hand = Hand(Sim::builder("aip31068-16x2").unwrap().i2c_khz(100).build());
    let mut i2c = hand.wait(50_000_000).0.i2c();
    i2c.write(
        0x3E,
        &[0x80, 0x38, 0x80, 0x0C, 0x80, 0x06, 0xC0, b'a', 0x80, 0xC0, 0x40, b'b', b'c'],
    )
    .unwrap();
    assert_eq!(hand.rows(), [format!("{:16}", "a"), format!("{:16}", "bc")]);
    assert_eq!(i2c.read(0x3E, &mut [0]), Err(BusError::NoAcknowledge));
    i2c.write(0x3E, &[0x00, 0x28]).unwrap();
    assert_eq!(hand.rules(), [Rule::DataLength]);
}

#[test]
fn each_backpack_has_its_own_pin_map() {
    let warm = |backpack| {
        let builder = Sim::builder("generic-8x1").unwrap().backpack(backpack).i2c_khz(100);
        let hand = Hand(builder.warm(WarmState::FourBit).build());
        hand.wait(3_000_000);
        hand
    };
    let stored = |hand: Hand| (hand.0.executed(), hand.0.backlight(), hand.rules());
    let capital_h = (vec![lcd_sim::Event::Data(0x48)], true, vec![]);

    let hand = warm(Backpack::pcf8574());
    hand.0.i2c().write(0x27, &[0x49, 0x4D, 0x49, 0x8D, 0x89]).unwrap();
    assert_eq!(stored(hand), capital_h);

    let hand = warm(Backpack::mcp23008());
    for transfer in [&[0x05, 0x20][..], &[0x00, 0x00], &[0x09, 0xA2, 0xA6, 0xA2, 0xC6, 0xC2]] {
        hand.0.i2c().write(0x20, transfer).unwrap();
    }
    assert_eq!(stored(hand), capital_h);

    let hand = warm(Backpack::hc595());
    for byte in [0x92, 0x96, 0x92, 0x8E, 0x8A] {
        hand.wait(1000).0.spi().write(&[byte]).unwrap();
    }
    assert_eq!(stored(hand), capital_h);

    // All outputs move at once, so RS may not rise with E.
    let hand = warm(Backpack::pcf8574());
    hand.0.i2c().write(0x27, &[0x4D, 0x49]).unwrap();
    assert_eq!(hand.rules(), [Rule::AddressSetup]);
}

#[test]
fn an_i2c_byte_takes_nine_clocks_and_can_be_made_to_fail() {
    let sim = Sim::builder("aip31068-16x2").unwrap().i2c_khz(100).build();
    sim.i2c().write(0x3E, &[0x00]).unwrap();
    assert_eq!(sim.now(), Duration::from_micros(10 + 2 * 90 + 10));
    sim.fail_after(1, Failure::Lost);
    assert_eq!(sim.i2c().write(0x3E, &[0x00]), Err(BusError::Injected));
    assert_eq!(sim.i2c().write(0x3E, &[0x00]), Ok(()));
}

#[test]
fn the_terminal_picture_has_the_roms_dots() {
    let hand = Hand::started("generic-8x1", 0x30);
    let art = hand.write(b"T").0.art(80);
    let corner = Vec::from_iter(art.lines().map(|line| String::from_iter(line.chars().take(8))));
    assert_eq!(corner[1..5], ["│ ▄▄▄▄▄ ", "│   █   ", "│   █   ", "│   █   "]);
}

#[test]
fn the_png_has_the_parts_proportions() {
    let png = Sim::new("amc1602-i2c").unwrap().png();
    let image = image::load_from_memory(&png).unwrap().into_rgb8();
    // The glass is blank, so the idle dots are all that has the third colour from the corner.
    let mut diagonal = Vec::from_iter((0..image.height()).map(|at| image[(at, at)]));
    diagonal.dedup();
    let dots = image.enumerate_pixels().filter(|pixel| *pixel.2 == diagonal[2]);
    let (xs, ys): (Vec<_>, Vec<_>) = dots.map(|(x, y, _)| (x, y)).unzip();
    let span = |at: Vec<u32>| f64::from(at.iter().max().unwrap() - at.iter().min().unwrap() + 1);
    // The datasheet's active area is 56.2 by 11.5 mm.
    assert!((span(xs) / span(ys) / (56.2 / 11.5) - 1.0).abs() < 0.03);
}

/// Not from the datasheet: a capture of a real module shows 28, and MAME's model gives the rest.
#[test]
fn an_address_past_a_line_shows_on_the_next_and_is_reported() {
    let hand = Hand::started("generic-16x2", 0x38);
    hand.instruct(&[0x80 | 0x28]).write(b"ab").instruct(&[0x80 | 0x2D]).write(b"c");
    hand.instruct(&[0x80 | 0x69]).write(b"d");
    assert_eq!(hand.0.rows(), [" d              ", "ab   c          "]);
    let seen = Vec::from_iter(hand.0.violations().into_iter().map(|it| (it.rule, it.seen)));
    assert_eq!(seen, ["28", "2D", "69"].map(|address| (Rule::Address, address.to_owned())));
}
