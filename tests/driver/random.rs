//! Random calls on every part and wiring, against a plain grid of characters.

use fastrand::Rng;
use lcd_runtime::Direction::{self, Left, Right};

use crate::rig::{Call, Kit, kits};

/// What the documentation says that each call does.
pub struct Grid {
    columns: usize,
    /// The controllers' lines. A shift rotates them.
    lines: Vec<Vec<u8>>,
    /// The line and the offset that each cell shows.
    cells: Vec<(usize, usize)>,
    /// Rotations to the left, which Home undoes.
    shift: isize,
    /// It may be one past either end of a row.
    column: isize,
    row: usize,
    step: isize,
    autoshift: bool,
    display: bool,
    underline: bool,
    blink: bool,
    glyphs: [Option<[u8; 8]>; 8],
}

impl Grid {
    pub fn new(kit: &Kit) -> Self {
        let ddram = &kit.module.ddram;
        let length = ddram.line_length.into();
        let cell = |address: u8| {
            (usize::from(address / ddram.line_stride), usize::from(address % ddram.line_stride))
        };
        let addresses = ddram.starts.iter().flat_map(|&start| start..start + ddram.run_columns);
        Self {
            columns: kit.columns(),
            lines: vec![vec![b' '; length]; 4],
            cells: addresses.map(cell).collect(),
            shift: 0,
            column: 0,
            row: 0,
            step: 1,
            autoshift: false,
            display: true,
            underline: false,
            blink: false,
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
                self.lines.iter_mut().for_each(|line| line.fill(b' '));
                self.apply(&Call::Home);
            }
            Call::Home => (self.shift, self.column, self.row) = (0, self.row_start(), 0),
            Call::Write(ref text) => text.bytes().for_each(|code| self.put(code)),
            Call::WriteBytes(ref codes) => codes.iter().for_each(|&code| self.put(code)),
            Call::WriteGlyph(slot) => self.put(slot),
            Call::SetCursor(column, row) => (self.column, self.row) = (column.into(), row.into()),
            Call::MoveCursor(way) => {
                let (column, row) = self.cursor();
                let cell = (row * self.columns + column) as isize + sign(way);
                let cell = cell.rem_euclid(self.cells.len() as isize) as usize;
                (self.column, self.row) = ((cell % self.columns) as isize, cell / self.columns);
            }
            Call::Display(on) => self.display = on,
            Call::Underline(on) => self.underline = on,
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

    #[track_caller]
    pub fn assert_shown(&self, sim: &lcd_sim::Sim, case: &str) {
        let code = |cell| {
            let (line, offset) = self.place(cell);
            if self.display { self.lines[line][offset] } else { b' ' }
        };
        let codes = Vec::from_iter((0..self.cells.len()).map(code));
        let shown = sim.codes().concat();
        assert_eq!(shown.escape_ascii().to_string(), codes.escape_ascii().to_string(), "{case}");

        for (code, dots) in codes.into_iter().zip(sim.dots().concat()) {
            if let Some(Some(glyph)) = self.glyphs.get(usize::from(code)) {
                assert_eq!(dots, glyph, "{case}");
            }
        }
        let seen =
            |at: lcd_sim::Cursor| ((at.column.into(), at.row.into()), at.underline, at.blink);
        let is_visible = self.display && (self.underline || self.blink);
        let cursor = is_visible.then(|| (self.cursor(), self.underline, self.blink));
        assert_eq!(
            Vec::from_iter(sim.cursors().into_iter().map(seen)),
            cursor.as_slice(),
            "{case}"
        );
    }

    fn cursor(&self) -> (usize, usize) {
        match (0..self.columns as isize).contains(&self.column) {
            true => (self.column as usize, self.row),
            false => (self.row_start() as usize, self.next_row()),
        }
    }

    fn put(&mut self, code: u8) {
        match code {
            b'\r' => self.column = self.row_start(),
            b'\n' => (self.column, self.row) = (self.row_start(), self.next_row()),
            _ => {
                self.leave_full_row();
                let (line, offset) = self.place(self.row * self.columns + self.column as usize);
                self.lines[line][offset] = code;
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

pub fn calls(rng: &mut Rng, kit: &Kit, count: usize) -> Vec<Call> {
    let call = |_| {
        let (way, on) = (if rng.bool() { Left } else { Right }, rng.u8(..3) == 0);
        let length = rng.usize(..2 * kit.columns());
        match rng.u8(..40) {
            0 => Call::Init,
            1..3 => Call::Resync,
            3 => Call::Clear,
            4 => Call::Home,
            5..7 => Call::MoveCursor(way),
            7..9 => Call::Display(!on),
            9..11 => Call::Underline(!on),
            11 => Call::Blink(on),
            12..14 => Call::SetDirection(way),
            14..16 => Call::Autoshift(on),
            16..19 => Call::Shift(way),
            19..21 => Call::DefineGlyph(rng.u8(..8), [(); 8].map(|()| rng.u8(..32))),
            21..24 => Call::WriteGlyph(rng.u8(..8)),
            24..30 => Call::SetCursor(rng.u8(..kit.module.columns()), rng.u8(..kit.module.rows())),
            30..33 => Call::WriteBytes((0..length).map(|_| rng.u8(0x10..)).collect()),
            _ => {
                let next =
                    |_| ['\n', '\r'].get(rng.usize(..30)).copied().unwrap_or(rng.alphanumeric());
                Call::Write((0..length).map(next).collect())
            }
        }
    };
    (0..count).map(call).collect()
}

#[test]
fn random_calls_give_the_grids_glass_and_break_no_rule() {
    for (seed, kit) in (0..).zip(kits()) {
        let (mut rig, mut grid) = (kit.started(), Grid::new(kit));
        for (index, call) in calls(&mut Rng::with_seed(seed), kit, 100).into_iter().enumerate() {
            let case = format!("{kit}, seed {seed}, call {index}: {call:?}");
            grid.apply(&call);
            rig.run([call]);
            grid.assert_shown(&rig.sim, &case);
            let (column, row) = rig.lcd.cursor();
            assert_eq!((column.into(), row.into()), grid.cursor(), "{case}");
            assert_eq!(rig.sim.violations(), [], "{case}");
        }
    }
}
