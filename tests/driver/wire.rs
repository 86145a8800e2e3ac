//! What goes over I2C, and what the driver asks of a HAL.

use std::cell::RefCell;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c, Operation};
use embedded_hal_bus::i2c::RefCellDevice;
use lcd_runtime::bus::{Bus, DataPort, Mcp23008, NativeI2c, Parallel8, Pcf8574};
use lcd_runtime::{Glyph, Lcd, Module, lcd_module};
use lcd_sim::{Backpack, BusError, Event, Line, Sim};

use crate::rig::{Call, alphabet, behind, kit, shown, transfers};

#[lcd_module("generic-16x2")]
struct Generic;
#[lcd_module("amc1602-i2c")]
struct Native;
#[lcd_module("amc1602-i2c", i2c_khz = 100)]
struct NativeAt100;

#[test]
fn the_bytes_are_those_in_each_bus_documentation() {
    let hi = |part, wiring| {
        let mut rig = kit(part, wiring).started();
        rig.write("Hi");
        transfers(&rig.sim)
    };
    assert_eq!(hi("amc1602-i2c", "I2C at 100"), [[0x40, 0x48, 0x69]]);
    assert_eq!(hi("amc1602-i2c", "I2C at 250"), [[0xC0, 0x48, 0x40, 0x69]]);
    assert_eq!(hi("amc1602-i2c", "I2C"), [[0x40, 0x48], [0x40, 0x69]]);
    let (h, i) = ([0x49, 0x4D, 0x49, 0x8D, 0x89], [0x69, 0x6D, 0x69, 0x9D, 0x99]);
    assert_eq!(hi("amc2004c", "PCF8574 at 100"), [[&h[..], &i[1..]].concat()]);
    assert_eq!(hi("amc2004c", "PCF8574"), [[h, i].concat()]);
}

#[test]
fn text_on_i2c_makes_no_call_to_a_delay_that_might_be_coarse() {
    let wirings = [("amc1602-i2c", "I2C"), ("amc2004c", "PCF8574"), ("amc2004c", "MCP23008")];
    for (part, wiring) in wirings {
        let mut rig = kit(part, wiring).started();
        rig.run([Call::SetCursor(3, 0), Call::write(&alphabet(25))]);
        assert!(!rig.sim.traffic().iter().any(|event| matches!(event, Event::Delay(_))));
    }
}

#[test]
fn a_delay_that_rounds_up_to_ten_milliseconds_gives_the_right_text() {
    struct Ticks(lcd_sim::Delay);
    impl DelayNs for Ticks {
        fn delay_ns(&mut self, ns: u32) {
            self.0.delay_ns(ns.next_multiple_of(10_000_000));
        }
    }
    let sim = behind("generic-16x2", Backpack::pcf8574()).build();
    Generic::new(Pcf8574::new(sim.i2c()), Ticks(sim.delay())).write_str("tick\ntock").unwrap();
    assert_eq!(shown(&sim), ["tick", "tock"]);
}

/// A HAL with every limit seen in the field.
struct Fussy(lcd_sim::I2c);

impl ErrorType for Fussy {
    type Error = BusError;
}

impl I2c for Fussy {
    fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), BusError> {
        panic!("this HAL has no `transaction`")
    }

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), BusError> {
        assert!((1..=32).contains(&bytes.len()), "{} bytes", bytes.len());
        // The driver is on the stack, and constants are far from it, as flash is from RAM.
        let distance = bytes.as_ptr().addr().abs_diff((&raw const address).addr());
        assert!(distance < 1 << 20, "{bytes:02X?} is sent from flash");
        self.0.write(address, bytes)
    }
}

#[test]
fn a_fussy_hal_is_enough() {
    fn exercise(
        sim: &Sim,
        mut lcd: Lcd<impl Module<Glyph = Glyph>, impl Bus<Error = BusError>, lcd_sim::Delay>,
    ) {
        lcd.init().unwrap();
        lcd.write_str("").unwrap();
        lcd.write_bytes(b"This constant is longer than one transfer").unwrap();
        lcd.define_glyph(0, &Glyph::new([1; 8])).unwrap();
        lcd.resync().unwrap();
        assert_eq!(shown(sim), [" transfertant is", " longer than one"]);
    }
    let sim = behind("generic-16x2", Backpack::pcf8574()).build();
    exercise(&sim, Generic::new(Pcf8574::new(Fussy(sim.i2c())), sim.delay()));
    let sim = behind("generic-16x2", Backpack::mcp23008()).build();
    exercise(&sim, Generic::new(Mcp23008::new(Fussy(sim.i2c())), sim.delay()));
    let sim = Sim::new("amc1602-i2c").unwrap();
    exercise(&sim, Native::new(NativeI2c::new(Fussy(sim.i2c())), sim.delay()));
    let sim = Sim::builder("amc1602-i2c").unwrap().i2c_khz(100).build();
    exercise(&sim, NativeAt100::new(NativeI2c::new(Fussy(sim.i2c())), sim.delay()));
}

#[test]
fn two_displays_and_a_sensor_share_one_bus() {
    let left = behind("generic-16x2", Backpack::pcf8574()).build();
    let right = Sim::builder("amc1602-i2c").unwrap().build_beside(&left);
    // A spare expander stands in for a sensor: it has a register to write and read back.
    behind("generic-16x2", Backpack::mcp23008()).build_beside(&left);

    let bus = RefCell::new(left.i2c());
    let mut first = Generic::new(Pcf8574::new(RefCellDevice::new(&bus)), left.delay());
    let mut second = Native::new(NativeI2c::new(RefCellDevice::new(&bus)), left.delay());
    let mut sensor = RefCellDevice::new(&bus);
    for value in [17, 42] {
        let mut reading = [0];
        sensor.write(0x20, &[0x03, value]).unwrap();
        write!(first, "L{value} ").unwrap();
        sensor.write_read(0x20, &[0x03], &mut reading).unwrap();
        write!(second, "R{} ", reading[0]).unwrap();
    }
    assert_eq!(shown(&left), ["L17 L42", ""]);
    assert_eq!(shown(&right), ["R17 R42", ""]);
}

#[test]
fn a_whole_port_can_stand_in_for_the_data_pins() {
    struct Port(Sim);
    impl DataPort<8> for Port {
        type Error = BusError;

        fn write(&mut self, bits: u8) -> Result<(), BusError> {
            use Line::*;
            let lines = [D0, D1, D2, D3, D4, D5, D6, D7].into_iter().zip(0..);
            self.0.drive(lines.map(|(line, bit)| (line, bits >> bit & 1 == 1)));
            Ok(())
        }
    }
    let sim = Sim::new("generic-16x2").unwrap();
    let bus = Parallel8::new(sim.pin(Line::Rs), sim.pin(Line::E), Port(sim.clone()));
    Generic::new(bus, sim.delay()).write_str("port").unwrap();
    assert_eq!(shown(&sim), ["port", ""]);
}

#[test]
fn the_marker_takes_no_room_and_knows_its_size() {
    assert_eq!((size_of::<Native>(), Native::COLUMNS, Native::ROWS), (0, 16, 2));
}
