//! What each drawing call costs, and whole products.

use super::image::{PART, emulate, flash_at, ms, sizes};
use crate::Result;

/// The jobs of uno/src/widgets.rs, each with what it draws and the bytes of flash that it may add.
const CALLS: [(&str, &str, u32); 19] = [
    ("show_text", "`show!` of 20 characters", 1300),
    ("show_decimal", "`show!` with a `Decimal`", 2300),
    ("show_float", "`show!` with an `f32`", 3100),
    ("show_formats", "Two `show!` with seven values, in different formats", 7100),
    ("show_label", "`show!` of a label with a letter that the ROM lacks", 4800),
    ("show_own_type", "`show!` of a `Show` type in a width", 3300),
    ("scroll_label", "`scroll_text` of a label with two values", 2800),
    ("write_at", "`write_at`, 20 characters", 3700),
    ("number", "`number`", 900),
    ("scroll", "`scroll`, 20 characters", 4500),
    ("wrap", "`wrap`, 20 characters", 5100),
    ("log", "`log`, 20 characters", 4300),
    ("draw_glyph", "`draw_glyph`", 3650),
    ("bar", "`bar`, 20 cells", 3650),
    ("vertical_bars", "`vertical_bars`, four", 3800),
    ("big_digits", "`big_digits`, four", 4800),
    ("narrow_digits", "`narrow_digits`, four", 4550),
    ("big_number", "`big_number`, four digits", 5700),
    ("all", "All from `write_at` on", 14_900),
];
/// The flash of the program that those calls are added to.
const BASE_BUDGET: u32 = 4300;
/// The milliseconds of any one call, and those of `show_text`.
const CALL_MS: f64 = 2.0;
const TEXT_MS: f64 = 0.15;
/// The flash of one more `show!` with a number.
const SHOW_BUDGET: u32 = 60;

/// A walk through a front panel, with a lap for each page that it draws.
struct Product {
    name: &'static str,
    job: &'static str,
    flash: u32,
    /// Static data and stack together.
    ram: u32,
    page_ms: f64,
    /// How the rows start that it ends on.
    rows: &'static [&'static str],
}

const PRODUCTS: [Product; 3] = [
    Product {
        name: "`menu`, of eight items",
        job: "menus::eight_items",
        flash: 16_500,
        ram: 1000,
        page_ms: 4.0,
        rows: &[">Back", " Target      46.5°C", " Offset       -0.9K", " Pump            On"],
    },
    Product {
        name: "`heat_pump`, the example",
        job: "menus::heat_pump",
        flash: 24_300,
        ram: 1200,
        page_ms: 5.0,
        rows: &["Przepływ    41.5°C", "Sprężarka ██████", "Czas pracy  09:05:00"],
    },
    Product {
        name: "`oven`, the example",
        job: "menus::oven",
        flash: 34_700,
        ram: 1500,
        page_ms: 11.5,
        rows: &["", "", "Haгpeв"],
    },
];

/// The heat pump's flash at the other values of `opt-level`, where other inlining hints count.
const OPT_LEVELS: [(&str, u32); 2] = [("z", 24_900), ("3", 28_900)];

/// Prints the table of the calls, and returns what fails its budget.
pub fn widgets() -> Result<Vec<String>> {
    let mut failures = Vec::new();
    let (base, strings) = sizes("widgets::clear")?;
    println!("\nA `Screen` that only clears and flushes takes {base} bytes of flash.");
    failures.extend((base > BASE_BUDGET).then(|| format!("`Screen`: over {BASE_BUDGET} bytes")));
    println!(
        "\n| Call | Adds flash, B | Adds static RAM, B | Stack, B | ms |\n|---|---:|---:|---:|---:|"
    );
    for (job, name, budget) in CALLS {
        let (flash, ram) = sizes(&format!("widgets::{job}"))?;
        let run = emulate(PART, 16)?;
        let lap = ms(*run.laps.iter().max().ok_or("no lap ran")?);
        println!("| {name} | {} | {} | {} | {lap:.2} |", flash - base, ram - strings, run.stack);
        let is_drawn = run.sim.rows().concat().trim() != "" && run.sim.violations().is_empty();
        let is_slow = job != "all" && lap > if job == "show_text" { TEXT_MS } else { CALL_MS };
        if !is_drawn || is_slow || ram > strings || flash - base > budget {
            failures.push(format!("Uno, {name}: wrong, or over its budget\n{}", run.sim.text()));
        }
    }
    let each = (sizes("widgets::five_fans")?.0 - sizes("widgets::one_fan")?.0).div_ceil(4);
    println!("\nOne more `show!` with a number takes {each} bytes of flash.");
    failures.extend((each > SHOW_BUDGET).then(|| format!("`show!`: over {SHOW_BUDGET} bytes")));
    Ok(failures)
}

/// Prints the table of the products, and returns what fails its budget.
pub fn products() -> Result<Vec<String>> {
    let mut failures = Vec::new();
    println!(
        "\n| Uno product | Flash, B | Static RAM, B | Stack, B | Slowest page, ms |\n|---|---:|---:|---:|---:|"
    );
    for product @ Product { name, .. } in PRODUCTS {
        let (flash, ram) = sizes(product.job)?;
        let run = emulate(PART, 16)?;
        let slowest = ms(run.laps.into_iter().max().ok_or("no lap ran")?);
        println!("| {name} | {flash} | {ram} | {} | {slowest:.2} |", run.stack);
        let mut require =
            |met: bool, what: String| failures.extend((!met).then(|| format!("{name}: {what}")));
        let is_shown = run.sim.rows().iter().zip(product.rows).all(|(row, it)| row.starts_with(it));
        let is_right = is_shown && run.sim.violations().is_empty();
        require(is_right, format!("wrong\n{}", run.sim.text()));
        require(flash <= product.flash, format!("over {} bytes of flash", product.flash));
        require(ram + run.stack <= product.ram, format!("over {} bytes of RAM", product.ram));
        require(slowest <= product.page_ms, format!("a page takes over {} ms", product.page_ms));
    }
    println!();
    for (level, budget) in OPT_LEVELS {
        let flash = flash_at(level, "menus::heat_pump")?;
        println!("At `opt-level` {level}, the heat pump takes {flash} bytes of flash.");
        failures.extend((flash > budget).then(|| format!("level {level}: over {budget} bytes")));
    }
    Ok(failures)
}
