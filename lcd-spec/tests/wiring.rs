//! How to connect a part: the five against their datasheets, and files of a user's own.

use lcd_spec::Module;

/// A line for each pin and for each fact.
fn lines(module: &Module) -> Vec<String> {
    let connections = module.connections();
    let pins = connections.pins.iter().map(|row| row.join(" | "));
    pins.chain(connections.facts.iter().map(|(heading, fact)| format!("{heading}: {fact}")))
        .collect()
}

fn part(name: &str) -> Vec<String> {
    lines(&Module::load(name, "").unwrap())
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
        let pins = Module::load(part, "").unwrap().connections().pins;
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
fn the_levels_follow_from_each_datasheet() {
    let shifter = "A 3.3 V board: Needs a level shifter. At 5 V, an input is high from 3.5 V.";
    let negative =
        "Contrast: The sheet has VDD less V0 at 12.5 V to 13.5 V. That takes a negative supply";
    assert_has(&part("amc1602-i2c"), &["2 | LED- | Ground", "I2C address: 0x3C", shifter]);
    assert_has(&part("amc2004c"), &[shifter, negative]);
    assert_has(&part("amc1601b"), &["2 | VDD | 5 V (4.5 V to 5.5 V)", shifter]);
    assert_has(&part("ac161a"), &[shifter]);
    assert_has(&part("acm1604d"), &["A 3.3 V board: Can drive it"]);
}

#[test]
fn the_resistor_holds_each_light_to_its_current_at_worst_and_runs_at_half_its_rating() {
    for (name, line) in [
        // 5.25 V less 3.8 V is 6.17 Ω at 235 mA, and 0.31 W in 6.8 Ω.
        ("amc2004c", "15 | LED+ | 5 V through 6.8 Ω or more, rated 1 W, for 235 mA"),
        // The same is 9.06 Ω at 160 mA, and 0.21 W in 10 Ω.
        ("amc1601b", "15 | LED+ | 5 V through 10 Ω or more, rated 0.5 W, for 160 mA"),
        // The AMC2004C's white light takes 2.9 V: that is 78.3 Ω at 30 mA, and 0.07 W in 82 Ω.
        ("amc1602-i2c", "1 | LED+ | 5 V through 82 Ω or more, rated 0.25 W, for 30 mA"),
        // The sheet's own resistor may pass 360 mA, which is 0.88 W.
        ("acm1604d", "+ | BL+ | 5 V through 6.8 Ω or more, rated 2 W, for 120 mA"),
        ("ac161a", "15 | LEDA | 5 V, for 130 mA; the module has its own resistor"),
        // 3.45 V, over a single red LED, is 16 mA and 0.05 W in 220 Ω.
        ("generic-16x2", "15 | A | 5 V through a resistor. 220 Ω, rated 0.25 W, is safe"),
    ] {
        assert_has(&part(name), &[line]);
    }
}

#[test]
fn the_resistor_in_a_note_is_the_one_that_its_variant_would_get() {
    for (name, variant, ohms, watts) in [
        ("amc2004c", "voltage = ['2.9V', '3.3V'], current = '30mA'", 82, 0.25),
        // 1.45 V is 11.2 Ω at 130 mA, and 0.18 W in 12 Ω.
        ("ac161a", "has_resistor = false", 12, 0.5),
    ] {
        assert!(part(name).concat().contains(&format!(" {ohms} Ω, rated {watts} W")), "{name}");
        let lines = own(&format!("extends = '{name}'\nbacklight = {{ {variant} }}")).unwrap();
        assert!(lines[14].contains(&format!(" {ohms} Ω or more, rated {watts} W")), "{lines:#?}");
    }
}

#[test]
fn a_typical_voltage_gives_the_resistor_for_that_and_says_that_it_has_no_margin() {
    // 0.9 V is 30 Ω at 30 mA.
    let lines = own("extends = 'generic-16x2'\nbacklight = { voltage = '4.1V', current = '30mA' }");
    let margin = "Resistor: It is for the light's typical voltage, and so has no margin.";
    assert_has(&lines.unwrap(), &["15 | A | 5 V through 33 Ω or more, rated 0.25 W", margin]);
}

#[test]
fn a_white_light_inherits_neither_the_voltage_nor_the_resistor_of_a_green_one() {
    for name in ["amc2004c", "acm1604d"] {
        // 1.9 V is 63.3 Ω at 30 mA.
        let white = "backlight = { voltage = '3.1V', current = '30mA' }";
        let lines = own(&format!("extends = '{name}'\n{white}")).unwrap();
        assert!(lines[14].ends_with("68 Ω or more, rated 0.25 W, for 30 mA"), "{lines:#?}");
    }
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
    assert_eq!(
        own(i2c).unwrap(),
        ["Pins: Not in the description; see the datasheet.", "I2C address: 0x3E"]
    );
    let lines = own(&format!(
        "{i2c}wiring = {{ pins = ['SCL', 'SDA', 'RST', 'VCC', 'GND'], supply = ['2.7V', '3.6V'] }}"
    ))
    .unwrap();
    assert_has(
        &lines,
        &["3 | RST | See the datasheet", "4 | VCC | 3.3 V", "A 3.3 V board: Can drive it"],
    );
    assert!(!lines.concat().contains("usual pins") && !lines.concat().contains("most such"));
}

#[test]
fn figures_are_shown_where_the_pins_are_not_known() {
    let lines = own("extends = 'aip31068-16x2'\nwiring.note = 'Mind pin 1.'\n\
                     backlight = { voltage = ['2.9V', '3.3V'], current = '30mA' }");
    assert_has(&lines.unwrap(), &["Wiring: Mind pin 1.", "LED anode: 5 V through 82 Ω or more"]);
}

#[test]
fn a_wrong_figure_or_pin_is_refused_with_its_fix() {
    for (text, problem) in [
        ("wiring.pins = ['VSS', 'VDD', 'RS', 'E', 'DB4', 'DB5', 'DB6']", "`pins` lacks DB7"),
        ("wiring.pins = ['RS', 'rs']", "`pins` has RS twice"),
        ("wiring.supply = ['5.5V', '4.5V']", "`supply` takes the least and the most"),
        ("wiring.input_high = '7 VDD'", "`input_high` must be from 0.1 VDD to 1 VDD"),
        ("backlight.voltage = ['3.8V', '4.1V', '4.3V']", "`voltage` takes the least and the most"),
        ("backlight.current = '30'", "`current` needs one of the units mA, A"),
    ] {
        let error = own(&format!("extends = 'generic-16x2'\n{text}")).unwrap_err();
        assert!(error.contains(problem) && error.contains("write it like"), "{error}");
    }
    let lines = own("extends = 'generic-16x2'\nbacklight.resistor = '100 Ω'").unwrap();
    assert_has(&lines, &["15 | A | 5 V through 100 Ω or more, rated 0.25 W"]);
}
