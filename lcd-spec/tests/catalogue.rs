//! The built-in descriptions against their datasheets.

use lcd_spec::Module;
use lcd_spec::internal::{BusTiming, Interface, Setup, builtin_text};

fn part(name: &str) -> Module {
    Module::load(name, "").unwrap()
}

#[test]
fn the_five_parts_have_their_geometry_and_map() {
    let facts = |name| {
        let part = part(name);
        (part.columns(), part.rows(), part.ddram.starts, part.rom.name())
    };
    assert_eq!(facts("amc1602-i2c"), (16, 2, vec![0x00, 0x40], "a00"));
    assert_eq!(facts("amc2004c"), (20, 4, vec![0x00, 0x40, 0x14, 0x54], "a00"));
    assert_eq!(facts("amc1601b"), (16, 1, vec![0x00], "a00"));
    assert_eq!(facts("ac161a"), (16, 1, vec![0x00, 0x40], "cyrillic"));
    assert_eq!(facts("acm1604d"), (16, 4, vec![0x00, 0x40, 0x10, 0x50], "a00"));
    assert_eq!(part("amc1602-i2c").interface, Interface::I2c(vec![0x3C, 0x3D, 0x3E, 0x3F]));
}

#[test]
fn the_slowest_bus_figure_stands_whichever_sheet_or_voltage_gives_it() {
    // The cycle is the module's; the rest are the controller's below 4.5 V.
    let slowest = BusTiming {
        enable_cycle: 1200,
        enable_pulse: 450,
        address_setup: 60,
        address_hold: 20,
        data_setup: 195,
        data_hold: 10,
        read_delay: 360,
    };
    assert_eq!(part("amc2004c").timing, slowest);
    assert_eq!(part("acm1604d").timing, BusTiming { enable_cycle: 1000, data_hold: 20, ..slowest });
}

#[test]
fn execution_times_scale_from_the_frequency_that_they_are_quoted_at() {
    let waits = |name, khz| {
        let mut setup = Setup::new(part(name));
        if let Some(khz) = khz {
            setup.set("osc_khz", khz).unwrap();
        }
        let waits = setup.waits();
        [waits.instruction, waits.data, waits.clear]
    };
    assert_eq!(waits("amc2004c", Some("270")), [39_000, 43_000, 1_530_000]);
    assert_eq!(waits("amc2004c", Some("135")), [78_000, 86_000, 3_060_000]);
    assert_eq!(waits("amc1602-i2c", Some("210")), [48_000, 48_000, 1_980_000]);
    assert_eq!(waits("st7032-16x2", None), [26_300, 26_300, 1_080_000]);
    // 48 us and 1.98 ms, times 210 / 190, rounded up.
    assert_eq!(waits("amc1602-i2c", None), [53_053, 53_053, 2_188_422]);
    // The module's 40 us at 250 kHz is faster than its controller's 38 us at 270, or 41.04 at 250.
    assert_eq!(waits("acm1604d", Some("250"))[..2], [41_040, 46_000]);
}

#[test]
fn a_part_answers_to_its_printed_number_in_any_case() {
    let names = [
        ("AMC1602AR-B-B6WTDW-I2C", "amc1602-i2c"),
        ("amc2004cr-b-y6nfdy", "amc2004c"),
        ("AMC1601B", "amc1601b"),
        ("AC-161A", "ac161a"),
        ("ACM1604D", "acm1604d"),
        ("Generic-16X2", "generic-16x2"),
    ];
    for (printed, name) in names {
        assert_eq!(part(printed), part(name));
    }
}

#[test]
fn an_unknown_name_suggests_the_nearest() {
    let error = Module::load("amc1620-i2c", "").unwrap_err().to_string();
    assert_eq!(error, "there is no module called \"amc1620-i2c\"; did you mean `amc1602-i2c`?");
}

#[test]
fn a_bare_size_suggests_the_generic_part() {
    for (name, size) in
        [("20x4", "20x4"), ("1602", "16x2"), ("lcd2004", "20x4"), ("LCD-0802A", "8x2")]
    {
        let error = Module::load(name, "").unwrap_err().to_string();
        assert!(error.ends_with(&format!("did you mean `generic-{size}`?")), "{error}");
    }
}

#[test]
fn a_chip_suggests_what_it_works_as_and_never_another_that_only_looks_alike() {
    let folder = tempfile::tempdir().unwrap();
    let error = |controller: &str| {
        let file = format!("extends = 'generic-16x2'\ncontroller = '{controller}'");
        std::fs::write(folder.path().join("own.toml"), file).unwrap();
        Module::load("own.toml", &folder).unwrap_err().to_string()
    };
    let chips = [
        ("st7066u", "hd44780u"),
        ("ST7066", "hd44780u"),
        ("SSD1311", "us2066"),
        ("st7032i", "st7032"),
    ];
    for (typed, meant) in chips {
        assert!(error(typed).contains(&format!("did you mean `{meant}`?")), "{}", error(typed));
    }
    for other in ["st7920", "ks0073", "st7038"] {
        assert!(error(other).contains("name a .toml file of your own"), "{}", error(other));
    }
    let modules = [
        ("st7066u-16x2", "generic-16x2"),
        ("HD44780", "generic-16x2"),
        ("ssd1311-20x4", "us2066-20x4"),
    ];
    for (typed, meant) in modules {
        let error = Module::load(typed, "").unwrap_err().to_string();
        assert!(error.ends_with(&format!("did you mean `{meant}`?")), "{error}");
    }
}

#[test]
fn every_built_in_file_works_as_a_users_own() {
    let folder = tempfile::tempdir().unwrap();
    for name in lcd_spec::catalogue() {
        std::fs::write(folder.path().join("own.toml"), builtin_text(name).unwrap()).unwrap();
        let own = Module::load("own.toml", &folder).unwrap();
        assert_eq!(Setup::new(own).summary(), Setup::new(part(name)).summary());
    }
}

#[test]
fn an_st7036_has_the_bus_timing_of_its_own_sheet() {
    let timing = Module::load("st7036-16x2", "").unwrap().timing;
    assert_eq!([timing.enable_cycle, timing.enable_pulse], [400, 200]);
    assert_eq!([timing.address_setup, timing.address_hold], [20, 20]);
    assert_eq!([timing.data_setup, timing.data_hold, timing.read_delay], [100, 40, 500]);
}

#[test]
fn the_i2c_clock_is_shown_as_an_option_that_was_set_and_never_as_a_parts_figure() {
    let clock = |setup: &Setup| setup.summary().into_iter().find(|fact| fact.0 == "I2C clock");
    for name in lcd_spec::catalogue() {
        assert_eq!(clock(&Setup::new(part(name))), None, "{name}");
    }
    let mut setup = Setup::new(part("generic-16x2"));
    setup.set("i2c_khz", "100").unwrap();
    assert_eq!(clock(&setup).unwrap().1, "the waits are for at most 100 kHz, as i2c_khz says");
}
