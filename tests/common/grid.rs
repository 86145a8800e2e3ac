//! `Lcd`, as a plain grid of characters.

use lcd_runtime::Direction::{self, Left};
use lcd_sim::Sim;
use lcd_spec::Module;

use super::Call;

/// What the documentation says that each call does.
#[derive(Clone)]
pub struct Grid {
    columns: usize,
    /// The controllers' lines. A shift rotates them. A cell that a fault has left unknown is `None`.
    pub lines: Vec<Vec<Option<u8>>>,
    /// The line and the offset that each cell shows.
    cells: Vec<(usize, usize)>,
    /// Rotations to the left, which Home undoes.
    shift: isize,
    /// It may be one past either end of a row.
    column: isize,
    row: usize,
    step: isize,
    autoshift: bool,
    pub display: bool,
    underline: bool,
    blink: bool,
    clips: bool,
    pub glyphs: [Option<[u8; 8]>; 8],
}

impl Grid {
    pub fn new(module: &Module) -> Self {
        let ddram = &module.ddram;
        let length = ddram.line_length.into();
        let cell = |address: u8| {
            (usize::from(address / ddram.line_stride), usize::from(address % ddram.line_stride))
        };
        let addresses = ddram.starts.iter().flat_map(|&start| start..start + ddram.run_columns);
        Self {
            columns: module.columns().into(),
            lines: vec![vec![Some(b' '); length]; 4],
            cells: addresses.map(cell).collect(),
            shift: 0,
            column: 0,
            row: 0,
            step: 1,
            autoshift: false,
            display: true,
            underline: false,
            blink: false,
            clips: false,
            glyphs: [None; 8],
        }
    }

    pub fn apply(&mut self, call: &Call) {
        let sign = |way: Direction| if way == Left { -1 } else { 1 };
        match *call {
            Call::Init => {
                (self.step, self.autoshift, self.display) = (1, false, true);
                (self.underline, self.blink) = (false, false);
                self.apply(&Call::Clear);
            }
            Call::Resync | Call::PowerDown => {}
            Call::Clear => {
                self.lines.iter_mut().for_each(|line| line.fill(Some(b' ')));
                self.apply(&Call::Home);
            }
            Call::Home => (self.shift, self.column, self.row) = (0, self.row_start(), 0),
            Call::Write(ref text) => text.bytes().for_each(|code| self.put(code)),
            Call::WriteBytes(ref codes) => codes.iter().for_each(|&code| self.put(code)),
            Call::Number(width, value) => {
                let room = if self.step == 1 {
                    self.columns as isize - self.column
                } else {
                    self.column + 1
                };
                let is_cut = self.clips && !self.autoshift;
                let width = if is_cut { room.min(width.into()) as usize } else { width.into() };
                let text = Some(format!("{value:width$}")).filter(|text| text.len() == width);
                let mut codes = text.unwrap_or("#".repeat(width)).into_bytes();
                if self.step == -1 {
                    codes.reverse();
                }
                // Digits that would be in two rows show as `#`.
                let row_of =
                    |index: usize| (index as isize - room).div_euclid(self.columns as isize);
                let digits = Vec::from_iter((0..width).filter(|&index| codes[index] != b' '));
                let is_split = digits.iter().any(|&index| row_of(index) != row_of(digits[0]));
                if is_split && !self.autoshift {
                    digits.iter().for_each(|&index| codes[index] = b'#');
                }
                self.apply(&Call::WriteBytes(codes));
            }
            Call::WriteGlyph(slot) => self.put(slot),
            Call::SetCursor(column, row) => (self.column, self.row) = (column.into(), row.into()),
            // From past the end of a row that clips, one cell back is its last.
            Call::MoveCursor(way) if self.clips && self.is_full() && sign(way) != self.step => {
                self.leave_full_row();
            }
            Call::MoveCursor(way) => {
                let (column, row) = self.cursor();
                let cell = (row * self.columns + column) as isize + sign(way);
                let cell = cell.rem_euclid(self.cells.len() as isize) as usize;
                (self.column, self.row) = ((cell % self.columns) as isize, cell / self.columns);
            }
            Call::Display(on) => self.display = on,
            Call::Underline(on) => self.underline = on,
            Call::Clip(on) => self.clips = on,
            Call::Blink(on) => self.blink = on,
            Call::Autoshift(on) => self.autoshift = on,
            Call::SetDirection(way) if sign(way) == self.step => {}
            Call::SetDirection(way) => {
                self.leave_full_row();
                self.step = sign(way);
            }
            Call::Shift(way) => {
                self.shift -= sign(way);
                if (0..self.columns as isize).contains(&(self.column + sign(way))) {
                    self.column += sign(way);
                }
            }
            Call::DefineGlyph(slot, rows) => self.glyphs[usize::from(slot)] = Some(rows),
        }
    }

    /// Whether each cell is where it would be with no shift.
    #[allow(dead_code, reason = "only the model has screens")]
    pub fn is_unshifted(&self) -> bool {
        self.shift.rem_euclid(self.lines[0].len() as isize) == 0
    }

    /// Takes over from a `Screen`, which keeps only the display's switch and the overflow.
    /// `codes` are the first cells, as far as they are known.
    #[allow(dead_code, reason = "only the model has screens")]
    pub fn take_over(&mut self, (column, row): (u8, u8), blink: bool, codes: &[u8]) {
        (self.shift, self.step, self.autoshift) = (0, 1, false);
        (self.underline, self.blink) = (false, blink);
        self.apply(&Call::SetCursor(column, row));
        for (&(line, offset), &code) in self.cells.iter().zip(codes) {
            self.lines[line][offset] = Some(code);
        }
    }

    #[track_caller]
    pub fn assert_shown(&self, sim: &Sim, case: &str) {
        assert_eq!(
            self.compare_cells(sim).and(self.compare_cursor(sim)),
            Ok(()),
            "{case}\n{}",
            sim.text()
        );
    }

    /// Fails with the first cell that the module shows differently.
    pub fn compare_cells(&self, sim: &Sim) -> Result<(), String> {
        let shown = sim.codes().concat().into_iter().zip(sim.dots().concat());
        for (cell, (code, dots)) in shown.enumerate() {
            let (line, offset) = self.place(cell);
            let wanted = if self.display { self.lines[line][offset] } else { Some(b' ') };
            if let Some(wanted) = wanted.filter(|&wanted| wanted != code) {
                return Err(format!("cell {cell} is not '{}'", wanted.escape_ascii()));
            }
            if matches!(self.glyphs.get(usize::from(code)), Some(Some(glyph)) if dots != glyph) {
                return Err(format!("cell {cell} is not glyph {code}"));
            }
        }
        Ok(())
    }

    pub fn compare_cursor(&self, sim: &Sim) -> Result<(), String> {
        let seen =
            |at: lcd_sim::Cursor| ((at.column.into(), at.row.into()), at.underline, at.blink);
        let seen = Vec::from_iter(sim.cursors().into_iter().map(seen));
        let is_visible = self.display && (self.underline || self.blink);
        let cursor = is_visible.then(|| (self.cursor(), self.underline, self.blink));
        if seen == cursor.as_slice() {
            Ok(())
        } else {
            Err(format!("the cursor is {seen:?}, not {cursor:?}"))
        }
    }

    pub fn cursor(&self) -> (usize, usize) {
        match (self.is_full(), self.clips) {
            (false, _) => (self.column as usize, self.row),
            (true, true) => ((self.column - self.step) as usize, self.row),
            (true, false) => (self.row_start() as usize, self.next_row()),
        }
    }

    fn is_full(&self) -> bool {
        !(0..self.columns as isize).contains(&self.column)
    }

    fn put(&mut self, code: u8) {
        match code {
            b'\r' => self.column = self.row_start(),
            b'\n' => (self.column, self.row) = (self.row_start(), self.next_row()),
            _ if self.clips && self.is_full() => {}
            _ => {
                self.leave_full_row();
                let (line, offset) = self.place(self.row * self.columns + self.column as usize);
                self.lines[line][offset] = Some(code);
                *(if self.autoshift { &mut self.shift } else { &mut self.column }) += self.step;
            }
        }
    }

    fn leave_full_row(&mut self) {
        let (column, row) = self.cursor();
        (self.column, self.row) = (column as isize, row);
    }

    fn place(&self, cell: usize) -> (usize, usize) {
        let ((line, offset), length) = (self.cells[cell], self.lines[0].len() as isize);
        (line, (offset as isize + self.shift).rem_euclid(length) as usize)
    }

    fn row_start(&self) -> isize {
        if self.step == 1 { 0 } else { self.columns as isize - 1 }
    }

    fn next_row(&self) -> usize {
        (self.row + 1) % (self.cells.len() / self.columns)
    }
}
