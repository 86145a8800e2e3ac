//! Whether the compiler still has the fault that the runtime is built to avoid.

use crate::build::{Build, Machine};
use crate::listing::Listing;
use crate::{Result, emulate};

const EXAMPLE: &str = "lost_product";
/// Seven times six, plus one.
const RIGHT: u8 = 43;

/// Says what the compiler does. It fails only if the search and the emulator disagree.
pub fn report() -> Result {
    Build::USUAL_AVR.compile(&format!("--example={EXAMPLE}"))?;
    let image = Build::USUAL_AVR.image(&format!("examples/{EXAMPLE}"));
    let answer = *emulate::tape(Machine::Avr, &image)?.first().ok_or("no answer came")?;
    match (answer, &Listing::of(&image)?.lost_products()[..]) {
        (RIGHT, []) => println!(
            "This compiler has {EXAMPLE}.rs right. If it is mended, say so in docs/avr.md."
        ),
        (answer, [place, ..]) if answer != RIGHT => {
            println!("The compiler still has its fault: 7 * 6 + 1 is {answer}, as {place}.");
        }
        (_, places) => {
            return Err(
                format!("{EXAMPLE}.rs gives {answer}, but the search finds {places:?}").into()
            );
        }
    }
    Ok(())
}
