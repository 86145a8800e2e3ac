//! Each built-in figure that a driver rests on, typed from its source and not from a description.
//! The driver, the simulator and the sweeps all read the same file, so only this sees a slip in one.

use lcd_spec::Module;
use lcd_spec::internal::{BusTiming, Execution};

/// Each part's columns, lines of memory, and the address of each row or half of a row.
fn map(part: &str) -> (u8, u8, &'static [u8]) {
    match part {
        "generic-8x1" | "st7036-8x1" | "st7036-8x1-5v" => (8, 1, &[0x00]),
        "generic-16x1" => (16, 1, &[0x00]),
        "amc1601b" => (16, 2, &[0x00]),
        "generic-8x2" | "st7032-8x2" | "st7032-8x2-5v" | "ws0010-8x2" => (8, 2, &[0x00, 0x40]),
        "generic-16x1-split" | "ac161a" | "generic-16x2" | "amc1602-i2c" | "aip31068-16x2"
        | "st7032-16x2" | "st7032-16x2-5v" | "st7036-16x2" | "st7036-16x2-5v" | "us2066-16x2"
        | "ws0010-16x2" | "cu-u-16x2" | "pt6314-16x2" => (16, 2, &[0x00, 0x40]),
        "generic-20x2" | "us2066-20x2" | "ws0010-20x2" | "cu-u-20x2" | "pt6314-20x2" => {
            (20, 2, &[0x00, 0x40])
        }
        "generic-24x2" => (24, 2, &[0x00, 0x40]),
        "generic-40x2" => (40, 2, &[0x00, 0x40]),
        "st7036-16x3" | "st7036-16x3-5v" => (16, 3, &[0x00, 0x10, 0x20]),
        "generic-16x4" | "acm1604d" => (16, 2, &[0x00, 0x40, 0x10, 0x50]),
        "generic-20x4" | "amc2004c" | "ws0010-20x4" | "cu-u-20x4" => {
            (20, 2, &[0x00, 0x40, 0x14, 0x54])
        }
        "us2066-20x4" => (20, 4, &[0x00, 0x20, 0x40, 0x60]),
        "generic-40x4" => (40, 2, &[0x00, 0x40, 0x00, 0x40]),
        _ => panic!("type the rows of {part} here, from its datasheet"),
    }
}

#[test]
fn each_part_has_the_row_addresses_of_its_source() {
    for part in lcd_spec::catalogue() {
        let module = Module::load(part, "").unwrap();
        // The top bit stands for a 40x4's second controller.
        let starts = Vec::from_iter(module.ddram.starts.iter().map(|start| start & 0x7F));
        assert_eq!((module.columns(), module.ddram.lines, &starts[..]), map(part), "{part}");
    }
}

/// The least, typical and most kHz; the kHz that the times are for; Clear, Home, an instruction and
/// data in us; and the wait after power-on in ms.
fn times(controller: &str) -> ([u32; 3], u32, [f64; 4], u32) {
    match controller {
        "hd44780u" | "sed1278" | "pt6314" => {
            ([190, 270, 350], 270, [1520.0, 1520.0, 37.0, 41.0], 50)
        }
        "ks0066u" | "s6a0069" | "aip31068" => {
            ([190, 270, 350], 270, [1530.0, 1530.0, 39.0, 43.0], 50)
        }
        "splc780d" => ([190, 270, 350], 270, [1520.0, 1520.0, 38.0, 38.0], 50),
        "noritake-cu-u" => ([190, 270, 350], 270, [2300.0, 1520.0, 37.0, 41.0], 260),
        "ac780s" => ([190, 210, 350], 210, [1980.0, 1980.0, 48.0, 48.0], 40),
        "st7032" => ([380, 540, 700], 380, [1080.0, 1080.0, 26.3, 26.3], 40),
        "st7036" => ([350, 540, 1100], 380, [1080.0, 1080.0, 26.3, 26.3], 40),
        // These two sheets print few times, so the others are those that makers and drivers use.
        "us2066" => ([454, 505, 556], 454, [2000.0, 1520.0, 37.0, 37.0], 20),
        "ws0010" => ([250, 250, 250], 250, [6200.0, 1600.0, 50.0, 50.0], 500),
        _ => panic!("type the times of {controller} here, from its datasheet"),
    }
}

/// A module that has no figures of its own.
fn bare(controller: &str) -> Module {
    let interface = match controller {
        "ac780s" | "aip31068" | "st7032" | "us2066" => "kind = 'i2c', addresses = [0x3E]",
        _ => "kind = 'parallel'",
    };
    let rom = if controller == "us2066" { "us2066-c" } else { "a00" };
    let text = format!(
        "name = 'Bare'\ncontroller = '{controller}'\nrom = '{rom}'\ninterface = {{ {interface} }}\n\
         geometry = {{ columns = 16, rows = 2 }}\nddram = {{ lines = 2, rows = [0, 0x40] }}"
    );
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("bare.toml"), text).unwrap();
    Module::load("bare.toml", folder.path()).unwrap()
}

fn in_us(Execution { clear, home, instruction, data }: Execution) -> [f64; 4] {
    [clear, home, instruction, data].map(|ns| f64::from(ns) / 1000.0)
}

#[test]
fn each_controller_has_the_times_of_its_source() {
    for file in std::fs::read_dir("controllers").unwrap() {
        let name = file.unwrap().path().file_stem().unwrap().to_string_lossy().into_owned();
        let (module, (khz, quoted_khz, us, power_on_ms)) = (bare(&name), times(&name));
        let oscillator = module.oscillator;
        assert_eq!(
            [oscillator.min, oscillator.typical, oscillator.max],
            khz.map(|it| it * 1000),
            "{name}"
        );
        assert_eq!(in_us(module.execution(quoted_khz * 1000)), us, "{name}");
        assert_eq!(module.startup.power_on, power_on_ms * 1_000_000, "{name}");
    }
}

#[test]
fn each_parallel_controller_has_the_edges_of_its_source_at_its_lowest_supply() {
    let ns = |it: BusTiming| {
        [
            it.enable_cycle,
            it.enable_pulse,
            it.address_setup,
            it.address_hold,
            it.data_setup,
            it.data_hold,
            it.read_delay,
        ]
    };
    for name in ["hd44780u", "ks0066u", "s6a0069", "sed1278", "splc780d", "noritake-cu-u", "pt6314"]
    {
        let module = bare(name);
        assert_eq!(ns(module.timing), [1000, 450, 60, 20, 195, 10, 360], "{name}");
        assert_eq!((module.startup.wake, module.startup.step), (4_100_000, 100_000), "{name}");
    }
    assert_eq!(ns(bare("ws0010").timing), [500, 250, 20, 0, 40, 20, 180]);
}

#[test]
fn each_part_with_a_datasheet_has_its_execution_times() {
    for (part, khz, us) in [
        ("amc1602-i2c", 210, [1980.0, 1980.0, 48.0, 48.0]),
        ("amc2004c", 270, [1530.0, 1530.0, 39.0, 43.0]),
        ("amc1601b", 270, [1530.0, 1530.0, 39.0, 43.0]),
        ("ac161a", 270, [1530.0, 1530.0, 39.0, 43.0]),
        // Its controller's 1.52 ms and 38 us at 270 kHz are slower than its own 1.64 ms and 40 us.
        ("acm1604d", 250, [1641.6, 1641.6, 41.04, 46.0]),
    ] {
        assert_eq!(in_us(Module::load(part, "").unwrap().execution(khz * 1000)), us, "{part}");
    }
}
