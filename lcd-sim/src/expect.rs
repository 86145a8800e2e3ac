//! Whether the display shows a text, judged by its dots.
//!
//! Reading the display back cannot settle that: a ROM may have one cell for ß and β, and Cyrillic А
//! is the Latin one. So the text is drawn instead, and compared.

use lcd_fonts::internal::{Encoding, builtin_font, quoted, side_by_side};

use crate::Sim;
use crate::glass::Cell;

impl Sim {
    /// Whether a row shows a text, and nothing after it. A character may come from the ROM, or
    /// from CGRAM in the built-in font's shape; `⓪` to `⑦` stand for any shape in that slot.
    /// A fallback, such as `e` for `é`, does not count.
    pub fn shows(&self, row: u8, text: &str) -> bool {
        self.difference(row, text).is_none()
    }

    /// Panics unless a row [`shows`](Self::shows) a text, with the display and the first difference.
    #[track_caller]
    pub fn assert_row(&self, row: u8, text: &str) {
        if let Some(difference) = self.difference(row, text) {
            panic!("row {row} does not show {text:?}: {difference}\n{}", self.text());
        }
    }

    fn difference(&self, row: u8, text: &str) -> Option<String> {
        let Some(cells) = self.cells().into_iter().nth(row.into()) else {
            return Some("there is no such row; they count from 0".into());
        };
        let Some(rom) = cells[0].rom else {
            return Some("the controller has chosen a ROM that is not known".into());
        };
        let encoding = Encoding { rom, tall: cells[0].dots.len() > 8 };
        let has = |cell: &Cell, rows: &[u8]| {
            (0..).zip(&cell.dots).all(|(y, dots)| dots == rows.get(y).unwrap_or(&0))
        };
        let mut column = 0;
        for piece in encoding.text(text).into_iter().filter(|piece| !piece.codes.is_empty()) {
            let Some(cell) = cells.get(column) else {
                if piece.character == ' ' {
                    continue;
                }
                return Some(format!("the text is longer than the row's {} cells", cells.len()));
            };
            let in_rom = cells.get(column..column + piece.codes.len()).is_some_and(|cells| {
                cells.iter().zip(&piece.codes).all(|(cell, &code)| has(cell, &rom.dots(code)))
            });
            let is_its_slot = cell.slot_sign() == Some(piece.character);
            if in_rom && !encoding.loses(&piece) {
                column += piece.codes.len();
            } else if is_its_slot
                || builtin_font(rom).glyph(piece.character).is_some_and(|rows| has(cell, &rows))
            {
                column += 1;
            } else {
                let (wanted, dots) = (quoted(piece.character), side_by_side(&[&cell.dots]));
                return Some(format!("column {column} is not {wanted}, but\n{dots}"));
            }
        }
        let stray = cells.iter().skip(column).position(|cell| !has(cell, &[]))?;
        Some(format!("column {} is not blank", column + stray))
    }
}
