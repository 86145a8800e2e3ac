//! Whether the compiler still has the faults that docs/avr.md describes.

use crate::build::{Build, Machine};
use crate::listing::Listing;
use crate::{Result, emulate};

/// Says what the compiler does. It fails only if the search for a lost product and the emulator
/// disagree, since the search is then not to be trusted.
pub fn report() -> Result {
    Build::USUAL_AVR.compile("--examples")?;
    is_still_wrong("odd_arguments", 0)?;
    let is_wrong = is_still_wrong("lost_product", 7 * 6 + 1)?;
    let found = Listing::of(&Build::USUAL_AVR.image("examples/lost_product"))?.lost_products();
    if found.is_empty() == is_wrong {
        return Err(format!("in lost_product.rs, the search finds {found:?}").into());
    }
    Ok(())
}

fn is_still_wrong(example: &str, right: u8) -> Result<bool> {
    let image = Build::USUAL_AVR.image(&format!("examples/{example}"));
    let answer = *emulate::tape(Machine::Avr, &image)?.first().ok_or("no answer came")?;
    if answer == right {
        println!("This compiler has {example}.rs right. If it is mended, say so in docs/avr.md.");
    } else {
        println!("This compiler still has {example}.rs wrong: it gives {answer}, not {right}.");
    }
    Ok(answer != right)
}
