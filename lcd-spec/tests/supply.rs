//! The supply that a part says it is set up for, and the way to another.

use lcd_spec::Module;
use lcd_spec::internal::Setup;

fn supply(module: Module) -> String {
    Setup::new(module).summary().into_iter().find(|(heading, _)| *heading == "Supply").unwrap().1
}

fn part(name: &str) -> String {
    supply(Module::load(name, "").unwrap())
}

fn own(text: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("own.toml"), text).unwrap();
    Module::load("own.toml", folder.path()).map(supply).map_err(|error| error.to_string())
}

const LOW: &str = "3.3 V (2.7 V to 3.5 V) only";
const HIGH: &str = "5 V (4.5 V to 5.5 V) only";

/// How a part's supply reads, typed from its source and not from its description.
fn of_source(part: &str) -> &'static str {
    match part.split('-').next().unwrap() {
        "st7032" | "st7036" if part.ends_with("-5v") => HIGH,
        "st7032" | "st7036" => LOW,
        "us2066" => "3.3 V (2.4 V to 3.6 V) only",
        "amc1601b" | "amc1602" | "amc2004c" => "5 V (4.5 V to 5.5 V)",
        "ac161a" => "5 V (4.75 V to 5.5 V)",
        "acm1604d" => "5 V (4.75 V to 5.25 V)",
        "generic" | "aip31068" => "5 V (4.5 V to 5.5 V) on most such modules",
        "cu" | "pt6314" => "5 V (4.75 V to 5.25 V) on most such modules",
        "ws0010" => "5 V (3 V to 5.3 V) on most such modules",
        _ => panic!("type the supply of {part} here, from its datasheet"),
    }
}

#[test]
fn each_part_states_the_supply_of_its_source() {
    for name in lcd_spec::catalogue() {
        assert!(part(name).starts_with(of_source(name)), "{name}: {}", part(name));
    }
}

#[test]
fn a_part_and_its_twin_for_5_volts_name_each_other() {
    for low in ["st7032-8x2", "st7032-16x2", "st7036-8x1", "st7036-16x2", "st7036-16x3"] {
        let high = format!("{low}-5v");
        assert!(part(low).ends_with(&format!("For 5 V, use {high}.")), "{}", part(low));
        assert!(part(&high).ends_with(&format!("For 3.3 V, use {low}.")), "{}", part(&high));
    }
}

#[test]
fn a_part_with_no_twin_names_the_setting_which_then_gives_the_other_supply() {
    assert!(part("us2066-20x4").contains("For 5 V, set regulator = 0x5C under [fields]"));
    let high = own("extends = 'us2066-20x4'\n[fields]\nregulator = 0x5C").unwrap();
    assert!(high.starts_with(HIGH) && high.ends_with("For 3.3 V, use us2066-20x4."), "{high}");

    let narrow = own("extends = 'st7036-16x2'\ngeometry.columns = 12").unwrap();
    assert!(narrow.contains("For 5 V, set booster = false under [power]"), "{narrow}");
}

#[test]
fn the_supply_follows_the_booster_and_not_the_file_that_is_extended() {
    assert!(own("extends = 'st7032-16x2'\npower.booster = false").unwrap().starts_with(HIGH));
    assert!(own("extends = 'st7036-16x2-5v'\npower.booster = true").unwrap().starts_with(LOW));
}

#[test]
fn the_supply_is_what_both_the_module_and_its_start_up_take() {
    let rated = |range| own(&format!("extends = 'st7032-16x2'\nwiring.supply = {range}")).unwrap();
    assert!(rated("['3.1V', '5.5V']").starts_with("3.3 V (3.1 V to 3.5 V) only"));
    assert!(rated("['4.5V', '5.5V']").starts_with(
        "none suits, as the module takes 4.5 V to 5.5 V and its start-up is set for 2.7 V to 3.5 V"
    ));
}

#[test]
fn a_wrong_supply_table_is_refused_with_its_fix() {
    let range = "range = ['1.7V', '1.9V']";
    for (table, problem) in [
        (format!("'1.8V']\n{range}"), "needs `range`, `field` and `value`"),
        (format!("'1.8V']\n{range}\nfield = 'pump'\nvalue = 1"), "there is no field `pump`"),
        (format!("low]\n{range}"), "such as [supply.\"3.3V\"]"),
    ] {
        let error = own(&format!("extends = 'st7032-16x2'\n[supply.{table}")).unwrap_err();
        assert!(error.contains(problem), "{error}");
    }
}
