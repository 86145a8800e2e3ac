//! What the display shows.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use lcd_fonts::Rom;
use lcd_fonts::internal::builtin_font;

use lcd_spec::internal::Level;

use crate::Sim;
use crate::controller::{Controller, Lines};
use crate::device::Device;

/// A cursor that can be seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cursor {
    /// The cursor's column, from 0.
    pub column: u8,
    /// The cursor's row, from 0.
    pub row: u8,
    /// Whether a line is drawn under the cell.
    pub underline: bool,
    /// Whether the cell blinks.
    pub blink: bool,
}

/// One character position as it is shown.
pub(crate) struct Cell {
    pub code: u8,
    /// Eight rows, or eleven in 5x10 mode, without the cursor.
    pub dots: Vec<u8>,
    /// The CGRAM slot that the dots come from.
    slot: Option<u8>,
    /// `None` if the controller has chosen a ROM of which this code is not transcribed.
    pub rom: Option<&'static Rom>,
    pub cursor: Option<Cursor>,
}

impl Sim {
    /// Each row as text, a character per cell.
    ///
    /// A CGRAM cell reads as its letter if it holds one of the built-in font, and else as its slot,
    /// `⓪` to `⑦`. A ROM cell that matches no character is `�`. Code DF of A00 is `ﾟ` after kana,
    /// else `°`. Where one shape stands for several characters, use
    /// [`assert_row`](Self::assert_row).
    pub fn rows(&self) -> Vec<String> {
        let row =
            |cells: &Vec<Cell>| cells.iter().fold(String::new(), |row, cell| cell.append_to(row));
        self.cells().iter().map(row).collect()
    }

    /// The [`rows`](Self::rows) in a box, to print. Custom characters show only by their slots, so
    /// take [`art`](Sim::art) for a snapshot.
    pub fn text(&self) -> String {
        let columns = self.with_device(|device, _| device.facts.module.columns());
        framed(&self.rows(), columns.into())
    }

    /// The code that each cell shows, row by row. A cell that is not driven reads as a space.
    pub fn codes(&self) -> Vec<Vec<u8>> {
        self.cells().iter().map(|row| row.iter().map(|cell| cell.code).collect()).collect()
    }

    /// The dots of each cell without the cursor, as `[row][column][row of dots]`. Bit 4 is the left
    /// dot. A cell has eight rows, or eleven in 5x10 mode.
    pub fn dots(&self) -> Vec<Vec<Vec<u8>>> {
        self.cells()
            .into_iter()
            .map(|row| row.into_iter().map(|cell| cell.dots).collect())
            .collect()
    }

    /// Every cursor that can be seen. There can be two only on two controllers.
    pub fn cursors(&self) -> Vec<Cursor> {
        self.cells().iter().flatten().filter_map(|cell| cell.cursor).collect()
    }

    /// Whether the backlight is lit. A backlight that nothing drives is lit.
    pub fn backlight(&self) -> bool {
        self.color() != [0; 3]
    }

    /// The red, green and blue of the backlight. A backlight that is only switched is white or
    /// black.
    pub fn color(&self) -> [u8; 3] {
        self.with_device(|device, _| device.color())
    }

    /// The brightness of an OLED or a VFD that sets it by instruction, from 0 to 255.
    pub fn brightness(&self) -> Option<u8> {
        self.with_device(|device, _| {
            let has_one = matches!(device.facts.module.level, Some(Level::Brightness(_)));
            has_one.then(|| device.controllers[0].0.extras.brightness)
        })
    }

    /// The contrast, on a controller that sets it by instruction.
    pub fn contrast(&self) -> Option<u8> {
        self.with_device(|device, _| {
            let has_one = matches!(device.facts.module.level, Some(Level::Contrast(_)));
            has_one.then(|| device.controllers[0].0.extras.contrast)
        })
    }

    pub(crate) fn cells(&self) -> Vec<Vec<Cell>> {
        self.with_device(|device, _| {
            let module = &device.facts.module;
            let row = |row| (0..module.columns()).map(|column| device.cell(column, row)).collect();
            (0..module.rows()).map(row).collect()
        })
    }
}

impl Device {
    fn cell(&self, column: u8, row: u8) -> Cell {
        let module = &self.facts.module;
        let (number, run) = (row * module.columns() + column, module.ddram.run_columns);
        let wired_to = module.ddram.starts[usize::from(number / run)] + number % run;
        let controller = &self.controllers[usize::from(wired_to >> 7)].0;
        let height = if controller.tall { 11 } else { 8 };

        let (extras, lines) = (&controller.extras, controller.lines(&self.facts));
        let address = shown_address(controller, lines, wired_to & 0x7F, module.ddram.line_stride);
        let Some(address) = address.filter(|_| controller.display && extras.shows_text(module))
        else {
            let rom = Some(self.facts.rom);
            return Cell { code: b' ', dots: vec![0; height], slot: None, rom, cursor: None };
        };
        let code = controller.ddram[usize::from(address)];
        let rom = extras.rom_for(code);
        let cgram_codes = extras.cgram_codes(module.chip);
        let slot =
            (code < cgram_codes).then_some(if controller.tall { code >> 1 & 3 } else { code & 7 });
        let dots = match slot {
            Some(slot) => {
                controller.cgram[usize::from(slot) * height.next_power_of_two()..].to_vec()
            }
            // A ROM that is not known is drawn as a frame.
            None => {
                [&rom.map_or([31, 17, 17, 17, 17, 17, 31, 0, 0, 0], |rom| rom.dots(code))[..], &[0]]
                    .concat()
            }
        };
        let Controller { underline, blink, .. } = *controller;
        let has_cursor =
            (underline || blink) && !controller.in_cgram && controller.counter == address;
        let cursor = has_cursor.then_some(Cursor { column, row, underline, blink });
        Cell {
            code,
            dots: dots[..height].iter().map(|row| row & 0x1F).collect(),
            slot,
            rom,
            cursor,
        }
    }
}

/// The address that a cell shows after the shift. `None` if the line mode leaves it undriven.
fn shown_address(
    controller: &Controller,
    lines: Lines,
    wired_to: u8,
    glass_stride: u8,
) -> Option<u8> {
    let (line, offset) = (wired_to / glass_stride, wired_to % glass_stride);
    let shifted = (i32::from(offset) + controller.shift).rem_euclid(lines.length.into()) as u8;
    (offset < lines.length && line < lines.count).then(|| line * lines.stride + shifted)
}

impl Cell {
    pub fn slot_sign(&self) -> Option<char> {
        self.slot.map(|slot| ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'][usize::from(slot)])
    }

    fn append_to(&self, mut row: String) -> String {
        let Some(rom) = self.rom else { return row + "\u{FFFD}" };
        match (self.slot, rom.reading(self.code)) {
            (Some(_), _) => row.extend(letter(rom, &self.dots).or(self.slot_sign())),
            (None, Some("ﾟ")) if !row.ends_with(|last| ('ｦ'..='ﾝ').contains(&last)) => {
                row.push('°')
            }
            (None, Some(reading)) => row.push_str(reading),
            (None, None) if self.dots.iter().all(|&dots| dots == 0) => row.push(' '),
            (None, None) => row.push(char::REPLACEMENT_CHARACTER),
        }
        row
    }
}

/// The first character of the built-in font that has these dots.
fn letter(rom: &'static Rom, dots: &[u8]) -> Option<char> {
    static FONTS: Mutex<BTreeMap<&str, BTreeMap<char, [u8; 8]>>> = Mutex::new(BTreeMap::new());
    let (upper, lower) = dots.split_at(8);
    let mut fonts = FONTS.lock().unwrap_or_else(PoisonError::into_inner);
    let font = fonts.entry(rom.name()).or_insert_with(|| builtin_font(rom).glyphs());
    let found =
        font.iter().find(|(_, rows)| rows[..] == *upper && lower.iter().all(|&row| row == 0));
    found.map(|(&character, _)| character)
}

pub(crate) fn framed(lines: &[String], width: usize) -> String {
    let rule = "─".repeat(width);
    let body: String = lines.iter().map(|line| format!("│{line}│\n")).collect();
    format!("┌{rule}┐\n{body}└{rule}┘")
}
