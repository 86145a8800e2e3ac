//! Instructions and data in words.

use lcd_fonts::Rom;
use lcd_sim::Event;
use lcd_sim::internal::Heard;

/// The byte, and what it means.
pub fn describe(heard: &Heard, rom: &Rom) -> String {
    let (byte, words) = match heard.event {
        Some(Event::Data(byte)) if heard.in_cgram => {
            (byte, format!("Glyph row {:05b}", byte & 0x1F).replace('0', ".").replace('1', "#"))
        }
        Some(Event::Data(byte @ ..0x10)) => (byte, format!("Write glyph {}", byte & 7)),
        Some(Event::Data(byte)) => (byte, format!("Write '{}'", rom.reading(byte).unwrap_or(" "))),
        Some(Event::Instruction(byte)) if heard.is_extended && byte > 1 && byte >> 5 != 1 => {
            (byte, "An instruction, in the extended set".into())
        }
        Some(Event::Instruction(byte)) => (byte, instruction(byte)),
        _ => return String::new(),
    };
    format!("{byte:02X}  {words}")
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
