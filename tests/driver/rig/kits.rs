//! The list of parts and wirings.

use std::fmt;
use std::sync::LazyLock;

use lcd_runtime::bus::{
    Hc595, Mcp23008, NativeI2c, NativeSpi, Parallel4, Parallel8, Pcf8574, RgbShield, lights, maps,
};
use lcd_runtime::{Font, Glyph, font, lcd_module, pin_map};
use lcd_sim::Line::*;
use lcd_sim::{Backpack, Builder, Light, Sim};
use lcd_spec::Module;

use super::calls::{Driver, Part};

/// One part on one wiring.
pub struct Kit {
    pub part: &'static str,
    pub wiring: &'static str,
    pub is_async: bool,
    pub module: Module,
    pub(super) builder: Builder,
    pub(super) make: fn(&Sim) -> Box<dyn Driver>,
}

impl Kit {
    pub fn columns(&self) -> usize {
        self.module.columns().into()
    }

    pub fn rows(&self) -> usize {
        self.module.rows().into()
    }
}

impl fmt::Display for Kit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} on {}{}", self.part, self.wiring, if self.is_async { ", async" } else { "" })
    }
}

pin_map! {
    struct TwoEnables { rs: 1, e: 2, e2: 0, data: [3, 4, 5, 6], backlight: 7 }
}

/// A blocking and an async kit for each wiring. A wiring is its name, the options of
/// `lcd_module`, the simulator's set-up, and the bus.
macro_rules! wirings {
    ($part:tt: $($name:literal [$($options:tt)*] $setup:expr, |$sim:ident| $bus:expr;)*) => {
        [$({
            #[lcd_module($part, $($options)*)]
            struct Panel;

            impl Part for Panel {
                const FONT: Font = font!(Panel, "ąćęłńśźřůő");

                fn glyph(rows: [u8; 8]) -> Glyph {
                    Glyph::new(rows)
                }
            }
            pair($part, $name, $setup, [
                |$sim| Box::new(Panel::new($bus, $sim.delay())),
                |$sim| Box::new(Panel::new_async($bus, $sim.delay())),
            ])
        }),*]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
    };
}

/// The one wiring that every part is tested on.
macro_rules! usual_kits {
    (native $part:tt) => {
        wirings! { $part: "I2C" [] |b| b, |sim| NativeI2c::new(sim.i2c()); }
    };
    (parallel_or_spi $part:tt) => {
        wirings! { $part: "SPI" [] |b| b.spi(), |sim| NativeSpi::new(sim.spi(), sim.pin(Rs)); }
    };
    (parallel $part:tt) => {
        wirings! { $part: "4 pins" [] |b| b, |sim| Parallel4::new(sim.pin(Rs), sim.pin(E), sim.data4()); }
    };
    (two_controllers $part:tt) => {
        wirings! { $part:
            "4 pins" [] |b| b, |sim| {
                Parallel4::new(sim.pin(Rs), sim.pin(E), sim.data4()).with_second_enable(sim.pin(E2))
            };
        }
    };
}

/// The rest of its wirings. build.rs chooses the parts that get them.
macro_rules! other_kits {
    (native $part:tt) => {
        wirings! { $part:
            "I2C at 100" [i2c_khz = 100] |b| b.i2c_khz(100), |sim| NativeI2c::new(sim.i2c());
            "I2C at 250" [i2c_khz = 250] |b| b.i2c_khz(250), |sim| NativeI2c::new(sim.i2c());
            "I2C at 1000" [i2c_khz = 1000] |b| b.i2c_khz(1000), |sim| NativeI2c::new(sim.i2c());
        }
    };
    (parallel_or_spi $part:tt) => {
        usual_kits!(parallel $part).into_iter().chain(other_kits!(parallel $part)).collect()
    };
    (parallel $part:tt) => {
        wirings! { $part:
            "8 pins" [] |b| b, |sim| Parallel8::new(sim.pin(Rs), sim.pin(E), sim.data8());
            "PCF8574" [] |b| b.backpack(Backpack::pcf8574()), |sim| Pcf8574::new(sim.i2c());
            "4 pins, R/W" [] |b| b,
                |sim| Parallel4::new(sim.pin(Rs), sim.pin(E), sim.data4()).with_rw(sim.pin(Rw));
            "MCP23008" [] |b| b.backpack(Backpack::mcp23008()), |sim| Mcp23008::new(sim.i2c());
            "74HC595" [] |b| b.backpack(Backpack::hc595()), |sim| Hc595::new(sim.spi());
        }
    };
    (two_controllers $part:tt) => {
        wirings! { $part:
            "8 pins, R/W" [] |b| b, |sim| {
                let bus = Parallel8::new(sim.pin(Rs), sim.pin(E), sim.data8());
                bus.with_second_enable(sim.pin(E2)).with_rw(sim.pin(Rw))
            };
            "4 pins, R/W" [] |b| b, |sim| {
                let bus = Parallel4::new(sim.pin(Rs), sim.pin(E), sim.data4());
                bus.with_rw(sim.pin(Rw)).with_second_enable(sim.pin(E2))
            };
            "PCF8574" []
                |b| b.backpack(Backpack::pcf8574().with_outputs([Rs, E2, E, Backlight, D4, D5, D6, D7])),
                |sim| Pcf8574::new(sim.i2c()).with_pin_map(maps::TwoControllers);
            "MCP23008" []
                |b| b.backpack(Backpack::mcp23008().with_outputs([E2, Rs, E, D4, D5, D6, D7, Backlight])),
                |sim| Mcp23008::new(sim.i2c()).with_pin_map(TwoEnables);
        }
    };
}

/// Wirings and options that do not depend on the part, and those that a test asks for by name.
fn variations() -> Vec<Kit> {
    let pcf8574 = |outputs| Backpack::pcf8574().with_outputs(outputs).with_backlight_low();
    let mut kits = wirings! { "aip31068-16x2":
        "I2C with a light" [] |b| b.light(Light::Sgm31323),
            |sim| NativeI2c::new(sim.i2c()).with_light(lights::GroveV5);
    };
    // Their Function Sets are checked against the datasheets' on eight lines.
    kits.extend(wirings! { "generic-16x1":
        "8 pins" [] |b| b, |sim| Parallel8::new(sim.pin(Rs), sim.pin(E), sim.data8());
    });
    kits.extend(wirings! { "cu-u-20x2":
        "8 pins" [] |b| b, |sim| Parallel8::new(sim.pin(Rs), sim.pin(E), sim.data8());
    });
    kits.extend(wirings! { "amc2004c":
        "MCP23017" [] |b| b.backpack(Backpack::rgb_shield()), |sim| RgbShield::new(sim.i2c());
        "8 pins, R/W" [] |b| b,
            |sim| Parallel8::new(sim.pin(Rs), sim.pin(E), sim.data8()).with_rw(sim.pin(Rw));
        "a tuple of pins" [] |b| b, |sim| {
            let data = (sim.pin(D4), sim.pin(D5), sim.pin(D6), sim.pin(D7));
            Parallel4::new(sim.pin(Rs), sim.pin(E), data).with_backlight(sim.pin(Backlight))
        };
        "PCF8574 at 100" [i2c_khz = 100] |b| b.backpack(Backpack::pcf8574()).i2c_khz(100),
            |sim| Pcf8574::new(sim.i2c());
        "MCP23008 at 1000" [i2c_khz = 1000] |b| b.backpack(Backpack::mcp23008()).i2c_khz(1000),
            |sim| Mcp23008::new(sim.i2c());
        "MCP23008 at 1700" [i2c_khz = 1700] |b| b.backpack(Backpack::mcp23008()).i2c_khz(1700),
            |sim| Mcp23008::new(sim.i2c());
        "mjkdz" [] |b| b.backpack(pcf8574([D4, D5, D6, D7, E, Rw, Rs, Backlight]).with_address(0x20)),
            |sim| Pcf8574::new(sim.i2c()).with_pin_map(maps::Mjkdz).with_address(0x20);
        "LCDXIO" [] |b| b.backpack(pcf8574([D4, D5, D6, D7, Rs, Rw, E, Backlight])),
            |sim| Pcf8574::new(sim.i2c()).with_pin_map(maps::Lcdxio);
    });
    kits
}

/// The slowest recovery of all, which is too slow for the sweeps' limits.
pub fn slow_oled() -> Vec<Kit> {
    wirings! { "ws0010-16x2":
        "PCF8574 at 100" [i2c_khz = 100] |b| b.backpack(Backpack::pcf8574()).i2c_khz(100),
            |sim| Pcf8574::new(sim.i2c());
    }
}

type Make = fn(&Sim) -> Box<dyn Driver>;

fn pair(
    part: &'static str,
    wiring: &'static str,
    setup: impl Fn(Builder) -> Builder,
    [blocking, not_blocking]: [Make; 2],
) -> [Kit; 2] {
    let module = Module::load(part, "").unwrap();
    [(false, blocking), (true, not_blocking)].map(|(is_async, make)| {
        let builder = setup(Builder::from(module.clone()));
        Kit { part, wiring, is_async, module: module.clone(), builder, make }
    })
}

/// Every kit. Each blocking one is followed by its async twin.
pub fn kits() -> &'static [Kit] {
    static KITS: LazyLock<Vec<Kit>> = LazyLock::new(|| {
        // A function for each part, as one for all would overflow a test's stack.
        let catalogue: &[fn() -> Vec<Kit>] = &include!(concat!(env!("OUT_DIR"), "/parts.rs"));
        catalogue.iter().flat_map(|part| part()).chain(variations()).collect()
    });
    &KITS
}

/// The blocking kit with these names.
pub fn kit(part: &str, wiring: &str) -> &'static Kit {
    kits().iter().find(|kit| (kit.part, kit.wiring) == (part, wiring)).unwrap()
}
