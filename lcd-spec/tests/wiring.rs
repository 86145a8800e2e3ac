//! How to connect a part: the five against their datasheets, and files of a user's own.

use lcd_spec::Module;

/// A line for each pin and for each fact.
fn lines(module: &Module) -> Vec<String> {
    let Some(connections) = module.connections() else { return Vec::new() };
    let pins = connections.pins.iter().map(|row| row.join(" | "));
    pins.chain(connections.facts.iter().map(|(heading, fact)| format!("{heading}: {fact}")))
        .collect()
}

fn own(text: &str) -> Result<Vec<String>, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("own.toml"), text).unwrap();
    Module::load("own.toml", folder.path()).map(|it| lines(&it)).map_err(|error| error.to_string())
}

#[track_caller]
fn assert_has(lines: &[String], starts: &[&str]) {
    for start in starts {
        assert!(lines.iter().any(|line| line.starts_with(start)), "{start}: {lines:#?}");
    }
}

#[test]
fn each_part_has_the_pins_of_its_datasheet() {
    let names = |part| {
        let pins = Module::load(part, "").unwrap().connections().unwrap().pins;
        Vec::from_iter(pins.into_iter().map(|[_, name, _]| name)).join(" ")
    };
    assert_eq!(names("amc1602-i2c"), "LED+ LED- VSS VDD SDA SCL V0 NC NC NC");
    for (part, v0, light) in [
        ("amc2004c", "V0", "LED+ LED-"),
        ("amc1601b", "V0", "LED+ LED-"),
        ("ac161a", "VO", "LEDA LEDK"),
        ("acm1604d", "Vo", "BL+ BL-"),
    ] {
        assert_eq!(
            names(part),
            format!("VSS VDD {v0} RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 {light}")
        );
    }
}

#[test]
fn the_resistor_and_the_levels_follow_from_each_datasheet() {
    let has = |part, starts: &[&str]| assert_has(&lines(&Module::load(part, "").unwrap()), starts);
    let shifter = "A 3.3 V board: Needs a level shifter. At 5 V, an input is high from 3.5 V.";
    // 0.9 V is left over: that is 30 Ω at 30 mA, 3.83 Ω and 0.21 W at 235 mA, and 5.63 Ω at 160 mA.
    has(
        "amc1602-i2c",
        &[
            "1 | LED+ | 5 V through 33 Ω or more, for 30 mA",
            "2 | LED- | Ground",
            "I2C address: 0x3C",
            shifter,
        ],
    );
    has("amc2004c", &["15 | LED+ | 5 V through 3.9 Ω or more, rated 0.5 W, for 235 mA", shifter]);
    has(
        "amc2004c",
        &["Contrast: The sheet has VDD less V0 at 12.5 V to 13.5 V. That takes a negative supply"],
    );
    has(
        "amc1601b",
        &["15 | LED+ | 5 V through 6.8 Ω or more", "2 | VDD | 5 V (4.5 V to 5.5 V)", shifter],
    );
    has("ac161a", &["15 | LEDA | 5 V, for 130 mA; the module has its own resistor", shifter]);
    has(
        "acm1604d",
        &["+ | BL+ | 5 V through 6.8 Ω or more, for 120 mA", "A 3.3 V board: Can drive it"],
    );
}

#[test]
fn only_the_generic_parts_have_usual_pins() {
    for part in lcd_spec::catalogue() {
        let is_usual = lines(&Module::load(part, "").unwrap())
            .concat()
            .contains("usual pins, and not certain");
        assert_eq!(is_usual, part.starts_with("generic-"), "{part}");
    }
}

#[test]
fn pins_are_not_inherited_by_a_module_that_they_cannot_be_right_for() {
    let i2c = "extends = 'generic-16x2'\ninterface = { kind = 'i2c', addresses = [0x3E] }\n";
    assert_eq!(own(i2c), Ok(vec![]));
    let lines = own(&format!(
        "{i2c}wiring = {{ pins = ['SCL', 'SDA', 'RST', 'VCC', 'GND'], supply = ['2.7V', '3.6V'] }}"
    ))
    .unwrap();
    assert_has(
        &lines,
        &["3 | RST | See the datasheet", "4 | VCC | 3.3 V", "A 3.3 V board: Can drive it"],
    );
    assert!(!lines.concat().contains("usual pins"));
}

#[test]
fn a_wrong_figure_or_pin_is_refused_with_its_fix() {
    for (text, problem) in [
        ("wiring.pins = ['VSS', 'VDD', 'RS', 'E', 'DB4', 'DB5', 'DB6']", "`pins` lacks DB7"),
        ("wiring.pins = ['RS', 'rs']", "`pins` has RS twice"),
        ("wiring.supply = ['5.5V', '4.5V']", "`supply` takes the least and the most"),
        ("wiring.input_high = '7 VDD'", "`input_high` must be from 0.1 VDD to 1 VDD"),
        ("backlight.current = '30'", "`current` needs one of the units mA, A"),
    ] {
        let error = own(&format!("extends = 'generic-16x2'\n{text}")).unwrap_err();
        assert!(error.contains(problem) && error.contains("write it like"), "{error}");
    }
    let lines = own("extends = 'generic-16x2'\nbacklight.resistor = '100 Ω'").unwrap();
    assert_has(&lines, &["15 | A | 5 V through 100 Ω or more"]);
}
