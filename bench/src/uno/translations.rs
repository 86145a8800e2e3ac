//! What translations cost in flash and in RAM.

use std::fs;

use super::image::{PART, emulate, sizes};
use crate::Result;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/uno/lang");
/// The flash for each character of the texts: 16,000 bytes for 11,500.
const BYTES_PER_CHARACTER: f64 = 16.0 / 11.5;
/// The flash of one short message of those files, with their letters and the code that finds one.
const ONE_BUDGET: u32 = 400;
/// Message 38 of cs.json.
const SHOWN: [&str; 2] = ["Víko zásobníku je", "otevřené."];

/// Prints the figures, and returns what fails its budget.
pub fn translations() -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for file in fs::read_dir(FOLDER)? {
        let json = fs::read_to_string(file?.path())?;
        texts.extend(json.lines().filter_map(|line| Some(line.split('"').nth(1)?.chars().count())));
    }
    let (messages, characters) = (texts.len() as u32 / 3, texts.iter().sum::<usize>());

    let (base, base_ram) = sizes("translations::none")?;
    let (one, one_ram) = sizes("translations::one")?;
    let (all, all_ram) = sizes("translations::all")?;
    let ratio = f64::from(all - base) / characters as f64;
    println!(
        "\n{messages} messages in three languages, of {characters} characters, add {} bytes of flash: \
         {ratio:.2} for each character. One of them alone adds {}.",
        all - base,
        one - base
    );
    let sim = emulate(PART, 16)?.sim;
    let is_shown = sim.rows().iter().zip(SHOWN).all(|(row, it)| row.trim_end() == it);
    let checks = [
        (is_shown && sim.violations().is_empty(), format!("wrong\n{}", sim.text())),
        (
            ratio <= BYTES_PER_CHARACTER,
            format!("over {BYTES_PER_CHARACTER:.2} bytes for each character"),
        ),
        (one - base <= ONE_BUDGET, format!("one message is over {ONE_BUDGET} bytes")),
        // The program's own `match` becomes a table in RAM, with a pointer for each message.
        (one_ram == base_ram && all_ram <= base_ram + 2 * messages, "they take static RAM".into()),
    ];
    Ok(checks
        .into_iter()
        .filter(|(met, _)| !met)
        .map(|(_, what)| format!("Translations: {what}"))
        .collect())
}
