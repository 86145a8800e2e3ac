//! A frame as the text that a person would read on it.

use core::fmt::{self, Write};

use super::Frame;
use crate::Module;
use crate::canvas::cell::Cell;
use crate::glyph::Bitmap;

/// What is printed for a pattern that is not a letter.
const PICTURE: char = '▒';

/// One ROM's codes as text, and the built-in font beside it.
struct Readings {
    codes: &'static [&'static str; 256],
    letters: &'static str,
    /// The rows of dots, eight for each of the `letters`.
    rows: &'static [u8],
}

const ROMS: &[Readings] = &lcd_macros::readings!();

/// Prints a line for each row, for a test to look at. Each letter is itself, as if CGRAM had room
/// for all, and any other pattern is `▒`. This links a few kilobytes of tables.
///
/// ```
/// # use lcd_runtime::{Frame, lcd_module, show};
/// # #[lcd_module("generic-8x2")]
/// # struct Panel;
/// let mut frame = Frame::<Panel>::new();
/// show!(frame.at(0, 0), "Pâte {}°", 9);
/// frame.bar(0, 1, 8, 12);
/// assert_eq!(frame.to_string(), "Pâte 9° \n██▒     ");
/// ```
impl<M: Module, const GLYPHS: usize> fmt::Display for Frame<M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rom = const { ROMS.split_at(M::ENCODING / 2).1.first() }.ok_or(fmt::Error)?;
        for (row, cells) in self.cells().chunks(M::COLUMNS.into()).enumerate() {
            f.write_str(if row > 0 { "\n" } else { "" })?;
            let mut is_after_kana = false;
            for &cell in cells {
                let reading = rom.codes.get(usize::from(cell.rom_code())).copied().unwrap_or("");
                match self.character(cell, rom) {
                    Some(character) => f.write_char(character)?,
                    // One code is both a voicing mark and the degree sign.
                    None if reading == "ﾟ" && !is_after_kana => f.write_char('°')?,
                    None => f.write_str(reading)?,
                }
                is_after_kana = !cell.is_custom() && ("ｦ"..="ﾝ").contains(&reading);
            }
        }
        Ok(())
    }
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// The character that is printed for a cell with a pattern.
    fn character(&self, cell: Cell, rom: &Readings) -> Option<char> {
        if let Some(index) = cell.index() {
            return char::from_u32(self.font().code_point(index));
        }
        let (pattern, priority) = (self.patterns().copied_pattern(cell)?, cell.priority());
        let dots = || (0..8).map(|row| M::Glyph::packed_row(&pattern, row));
        let mut letters = rom.letters.chars().zip(rom.rows.chunks(8));
        let letter =
            letters.find(|(_, rows)| priority.is_letter && dots().eq(rows.iter().copied()));
        Some(letter.map_or(PICTURE, |(letter, _)| letter))
    }
}
