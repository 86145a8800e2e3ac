//! Instructions, data, times and pins in words.

use lcd_fonts::Rom;
use lcd_sim::Line;
use lcd_sim::internal::{Meaning, Word};

/// The byte, and what it means.
pub fn describe(&Word { byte, meaning, .. }: &Word, rom: &Rom) -> String {
    let words = match meaning {
        Meaning::Instruction => instruction(byte),
        Meaning::Extended => "An instruction, in the extended set".into(),
        Meaning::GlyphRow(_) => {
            format!("Glyph row {:05b}", byte & 0x1F).replace('0', ".").replace('1', "#")
        }
        _ if byte < 0x10 => format!("Write glyph {}", byte & 7),
        _ => format!("Write '{}'", rom.reading(byte).unwrap_or(" ")),
    };
    format!("{byte:02X}  {words}")
}

/// A time in a capture.
pub fn time(ns: u64) -> String {
    format!("{:.3} ms", ns as f64 / 1e6)
}

/// Whether a code is a space, a letter, a digit or a sign of ASCII.
pub fn is_text(byte: u8) -> bool {
    (b' '..=b'~').contains(&byte)
}

/// A line as a module's pins are labelled.
pub fn pin_name(line: Line) -> String {
    format!("{line:?}").to_uppercase().replace("RW", "R/W")
}

/// Some names as in a sentence: `a, b and c`.
pub fn listed(names: impl IntoIterator<Item = String>) -> String {
    match &Vec::from_iter(names)[..] {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        all => all.concat(),
    }
}

fn instruction(byte: u8) -> String {
    let by = |bit: u8, set, clear| if byte >> bit & 1 == 1 { set } else { clear };
    match byte {
        0x00 => "No instruction".into(),
        0x01 => "Clear".into(),
        0x02..=0x03 => "Home".into(),
        0x04..=0x07 => {
            format!(
                "Entry mode: {}{}",
                by(1, "rightwards", "leftwards"),
                by(0, ", shifting the display", "")
            )
        }
        0x08..=0x0F => format!(
            "Display {}{}{}",
            by(2, "on", "off"),
            by(1, ", underline", ""),
            by(0, ", blink", "")
        ),
        0x10..=0x1F => {
            format!("{} {}", by(3, "Shift the display", "Move the cursor"), by(2, "right", "left"))
        }
        0x20..=0x3F => {
            format!("Function set: {} bits, {}", by(4, "8", "4"), by(3, "2 lines", "1 line"))
        }
        0x40..=0x7F => format!("Go to glyph {}, row {}", byte >> 3 & 7, byte & 7),
        0x80..=0xFF => format!("Go to address {:02X}", byte & 0x7F),
    }
}
