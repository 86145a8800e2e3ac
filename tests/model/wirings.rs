//! One wiring of each kind, blocking and async.

use std::sync::LazyLock;

use lcd_runtime::bus::*;
use lcd_runtime::lcd_module;
use lcd_sim::{Backpack, Builder, Line, Sim};
use lcd_spec::Module;

use crate::firmware::{Firmware, firmware};

pub struct Wiring {
    pub name: String,
    pub module: Module,
    pub builder: Builder,
    pub firmware: fn(&Sim) -> Firmware,
    /// The budget that the manual says is enough for any one word.
    pub least_budget_us: u32,
    pub is_i2c: bool,
    pub is_backpack: bool,
    pub has_light: bool,
    /// Whether its wake-up includes a Return Home.
    pub wakes_at_home: bool,
}

/// A wiring is its part, its simulator, its bus, its least budget, its own calls, and its reads.
macro_rules! wirings {
    ($($part:tt $(at $khz:tt)?, $setup:expr, |$sim:ident| $bus:expr, $least:expr,
        [$($action:pat => $call:ident $arguments:tt),*] $(, $reads:ident)?;)*) => {
        [$({
            #[lcd_module($part, $(i2c_khz = $khz)?)]
            struct Panel;
            pair($part, stringify!($bus), |builder| { $(let builder = builder.i2c_khz($khz);)? builder }, $setup, $least, [
                |$sim| firmware!(Panel, Panel::new($bus, $sim.delay()),
                    |it| { $($action => it.$call $arguments.map(|_| Reply::Done),)* },
                    |lcd| read!(lcd $(, $reads)?)),
                |$sim| firmware!(Panel, Panel::new_async($bus, $sim.delay()),
                    |it| { $($action => it.$call $arguments.await.map(|_| Reply::Done),)* },
                    |lcd| read!(lcd $(, $reads, await)?), await),
            ])
        }),*]
    };
}

macro_rules! read {
    ($lcd:ident) => {{
        let _ = $lcd;
        Ok(Reply::Unable)
    }};
    ($lcd:ident, reads $(, $await:tt)?) => {{
        let mut codes = [0; 4];
        $lcd.read_address()$(.$await)??;
        $lcd.read_glyph(1)$(.$await)??;
        $lcd.read_bytes(0, 0, &mut codes)$(.$await)?.map(|()| Reply::Read(codes))
    }};
}

fn pair(
    part: &str,
    bus: &str,
    clock: fn(Builder) -> Builder,
    setup: fn(Builder) -> Builder,
    least_budget_us: u32,
    [blocking, not_blocking]: [fn(&Sim) -> Firmware; 2],
) -> [Wiring; 2] {
    let module = Module::load(part, "").unwrap();
    let is_backpack = !bus.contains("Native") && (bus.contains("i2c") || bus.contains("spi"));
    [("blocking", blocking), ("async", not_blocking)].map(|(kind, firmware)| Wiring {
        name: format!("{part}, {kind}, {bus}"),
        builder: setup(clock(Builder::from(module.clone()))),
        module: module.clone(),
        firmware,
        least_budget_us,
        is_i2c: bus.contains("i2c"),
        is_backpack,
        has_light: is_backpack || bus.contains("light"),
        wakes_at_home: part.starts_with("ws0010"),
    })
}

fn pins(sim: &Sim) -> Parallel4<lcd_sim::Pin, lcd_sim::Pin, [lcd_sim::Pin; 4]> {
    Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4())
}

pub fn wirings() -> &'static [Wiring] {
    static WIRINGS: LazyLock<Vec<Wiring>> = LazyLock::new(|| {
        let pairs = wirings! {
            "generic-8x2", |b| b, |sim| pins(sim).with_backlight(sim.pin(Line::Backlight)), 20,
                [Light(on) => set_backlight(on)];
            "generic-16x1-split", |b| b,
                |sim| Parallel8::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data8()), 20, [];
            "generic-40x4", |b| b,
                |sim| pins(sim).with_rw(sim.pin(Line::Rw)).with_second_enable(sim.pin(Line::E2)), 30,
                [], reads;
            "ws0010-16x2", |b| b, |sim| pins(sim), 20, [];
            "generic-20x4" at 100, |b| b.backpack(Backpack::pcf8574()), |sim| Pcf8574::new(sim.i2c()), 560,
                [Light(on) => set_backlight(on)], reads;
            "generic-8x2", |b| b.backpack(Backpack::pcf8574().with_backlight_low()),
                |sim| Pcf8574::new(sim.i2c()).with_pin_map(maps::CommonInverted), 250,
                [Light(on) => set_backlight(on)];
            "generic-16x4", |b| b.backpack(Backpack::mcp23008()), |sim| Mcp23008::new(sim.i2c()), 250,
                [Light(on) => set_backlight(on)];
            "generic-16x2", |b| b.backpack(Backpack::hc595()), |sim| Hc595::new(sim.spi()), 100,
                [Light(on) => set_backlight(on)];
            "generic-16x2", |b| b.backpack(Backpack::rgb_shield()), |sim| RgbShield::new(sim.i2c()), 250,
                [Light(on) => set_backlight(on), Color([r, g, b]) => set_color(r, g, b), Buttons => buttons()];
            "aip31068-16x2", |b| b.light(lcd_sim::Light::Sgm31323),
                |sim| NativeI2c::new(sim.i2c()).with_light(lights::GroveV5), 300,
                [Light(on) => set_backlight(on), Color([r, g, b]) => set_color(r, g, b)];
            "st7032-8x2" at 100, |b| b, |sim| NativeI2c::new(sim.i2c()), 300,
                [Level(level) => set_contrast(level)];
            "us2066-20x4", |b| b, |sim| NativeI2c::new(sim.i2c()), 100,
                [Level(level) => set_brightness(level)];
            "st7036-16x3", |b| b.spi(), |sim| NativeSpi::new(sim.spi(), sim.pin(Line::Rs)), 20,
                [Level(level) => set_contrast(level)];
        };
        pairs.into_iter().flatten().collect()
    });
    &WIRINGS
}
