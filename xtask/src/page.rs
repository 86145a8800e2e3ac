//! A text as a `Screen` with the built-in font shows it, for a module that is known only at run time.

use lcd_fonts::internal::{Piece, Record};
use lcd_fonts::sheet::Glyph;
use lcd_runtime::__private::{Flow, Map, Priority, Settings, SlotUsers, Slots};
use lcd_sim::{Builder, Sim};
use lcd_spec::internal::Setup;

use crate::Result;

/// What a character becomes.
enum Shown {
    Rom(Piece),
    /// Its plain letter or `?`, as no font has it.
    Missing(Piece),
    Font(Record),
}

pub struct Page {
    /// One for each cell or line break.
    codes: Vec<u8>,
    /// The rows in each slot that is used.
    loaded: Vec<(u8, Vec<u8>)>,
    /// How many different patterns the text needs.
    pub slots_needed: usize,
    /// The characters that get no slot, each with the code that it shows.
    pub fallbacks: Vec<(char, u8)>,
    /// The characters that neither the ROM nor a font has.
    pub missing: Vec<char>,
}

impl Page {
    /// `own` glyphs come before the built-in font's. With `None`, there is no font, as on an `Lcd`.
    /// No letter gets the `reserved` slots.
    pub fn new(setup: &Setup, text: &str, own: Option<&[Glyph]>, reserved: u8) -> Self {
        let encoding = setup.encoding;
        let shown = |piece: Piece| match own.map(|own| encoding.record(piece.character, own)) {
            Some(Ok(Some(record))) => Shown::Font(record),
            _ if encoding.loses(&piece) => Shown::Missing(piece),
            _ => Shown::Rom(piece),
        };
        let shown = Vec::from_iter(encoding.text(text).into_iter().map(shown));
        let records = shown.iter().filter_map(|shown| match shown {
            Shown::Font(record) => Some(record),
            _ => None,
        });
        let mut patterns = Vec::from_iter(records.clone().map(|record| &record.rows));
        patterns.sort();
        patterns.dedup();

        let mut page = Self {
            codes: Vec::new(),
            loaded: Vec::new(),
            slots_needed: patterns.len(),
            fallbacks: Vec::new(),
            missing: Vec::new(),
        };
        let records = Vec::from_iter(records);
        let slots = if encoding.tall { share::<10, 10> } else { share::<8, 5> }(&records, reserved);
        let mut slots = slots.into_iter();
        for shown in &shown {
            match shown {
                Shown::Rom(piece) => page.codes.extend(&piece.codes),
                Shown::Missing(piece) => {
                    page.codes.extend(&piece.codes);
                    push_new(&mut page.missing, piece.character);
                }
                Shown::Font(record) => match slots.next().flatten() {
                    Some(slot) => {
                        page.codes.push(if encoding.tall { 2 * slot } else { slot });
                        push_new(&mut page.loaded, (slot, record.rows.clone()));
                    }
                    None => {
                        page.codes.push(record.fallback);
                        push_new(&mut page.fallbacks, (record.character, record.fallback));
                    }
                },
            }
        }
        page
    }

    /// The cells in each line of the text.
    pub fn widths(&self) -> Vec<usize> {
        let width = |line: &[u8]| line.split(|&code| code == b'\r').map(<[u8]>::len).max();
        self.codes.split(|&code| code == b'\n').filter_map(width).collect()
    }

    /// The module with the text on it, placed by the driver's own function, and whether the text
    /// wrote over part of itself.
    pub fn show(&self, setup: &Setup) -> Result<(Sim, bool)> {
        let (module, ddram) = (&setup.module, &setup.module.ddram);
        let map = Map {
            columns: module.columns(),
            rows: module.rows(),
            has_two_controllers: ddram.controllers == 2,
            line_length: ddram.line_length,
            line_stride: ddram.line_stride,
            wraps: ddram.wraps,
            run_columns: ddram.run_columns,
            starts: &ddram.starts[..],
            runs: &[],
        };
        let mut cursor = Settings::START;
        let placed = self
            .codes
            .iter()
            .filter_map(|&code| Some((cursor.place(&map, Flow::DEFAULT, code)?, code)));
        let cells = Vec::from_iter(placed);
        let addresses = std::collections::BTreeSet::from_iter(cells.iter().map(|cell| cell.0));
        let sim = Builder::from(module.clone()).rom(setup.encoding.rom.name())?.build();
        sim.stage(setup.encoding.tall, &cells, &self.loaded);
        Ok((sim, addresses.len() < cells.len()))
    }
}

/// The slot of each record, as the driver's own code shares them out.
fn share<const ROWS: usize, const PACKED: usize>(
    records: &[&Record],
    reserved: u8,
) -> Vec<Option<u8>>
where
    lcd_runtime::Glyph<ROWS>: lcd_runtime::__private::Bitmap<Packed = [u8; PACKED]>,
{
    let pattern = |record: &Record| record.pattern().try_into().unwrap_or([0; PACKED]);
    let mut slots = Slots::<lcd_runtime::Glyph<ROWS>>::default();
    slots.reserve(reserved);
    let mut ranks = Default::default();
    for record in records {
        let priority = Priority::letter(record.priority as u8);
        slots.allocate(&mut ranks, &pattern(record), priority, |_| SlotUsers::None);
    }
    records.iter().map(|record| slots.find(&pattern(record))).collect()
}

fn push_new<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}
