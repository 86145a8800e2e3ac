//! Patterns for CGRAM.

use crate::zero::Zero;

/// A custom character: five dots wide, and eight rows high or ten in 5x10 mode.
///
/// [`Lcd::define_glyph`](crate::Lcd::define_glyph) and [`Frame::draw_glyph`](crate::Frame::draw_glyph)
/// show one, and [`glyphs!`](crate::glyphs) reads them from a drawing.
///
/// ```
/// const BELL: lcd_runtime::Glyph = lcd_runtime::Glyph::new([
///     0b00100,
///     0b01110,
///     0b01110,
///     0b01110,
///     0b11111,
///     0b00000,
///     0b00100,
///     0b00000,
/// ]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph<const ROWS: usize = 8>([u8; ROWS]);

impl<const ROWS: usize> Glyph<ROWS> {
    /// A glyph from its rows, top first. Bit 4 is the left dot.
    /// The controller does not show bits 5 to 7, and they are cleared here.
    pub const fn new(mut rows: [u8; ROWS]) -> Self {
        let mut tail: &mut [u8] = &mut rows;
        while let [row, below @ ..] = tail {
            *row &= 0x1F;
            tail = below;
        }
        Self(rows)
    }

    /// The rows, top first.
    pub const fn rows(&self) -> &[u8; ROWS] {
        &self.0
    }
}

/// A glyph of one of the two heights that a controller has.
pub trait Bitmap: Copy {
    /// The compact form of the dots, which frames and fonts store.
    type Packed: Zero + PartialEq + AsRef<[u8]> + AsMut<[u8]>;

    /// Rows of dots.
    const ROWS: u8;
    /// CGRAM bytes from one slot to the next.
    const STRIDE: u8 = Self::ROWS.next_power_of_two();
    /// The rows that are loaded. In 5x10 mode the cursor's row is shown too, and is left blank.
    const STORED_ROWS: u8 = Self::ROWS + (Self::ROWS < Self::STRIDE) as u8;
    /// How many glyphs fit CGRAM.
    const SLOTS: u8 = 64 / Self::STRIDE;

    /// A glyph from a function that gives each row.
    fn from_fn(row: impl FnMut(u8) -> u8) -> Self;

    /// A row, or a blank one past the last.
    fn row(&self, row: u8) -> u8;

    /// Gives these `dots` to each row of a packed glyph from the `first` down.
    fn fill_down(packed: &mut Self::Packed, first: u8, dots: u8);

    /// The glyph as a frame and a font keep it.
    fn pack(&self) -> Self::Packed;

    /// As [`row`](Self::row), of a packed glyph.
    fn packed_row(packed: &Self::Packed, row: u8) -> u8;

    /// `a == b` without `memcmp`, which is slow to call, and wrong in Rust 1.85's own copy for AVR.
    fn is_same(a: &Self::Packed, b: &Self::Packed) -> bool {
        a.as_ref().iter().zip(b.as_ref()).all(|(a, b)| a == b)
    }

    /// The DDRAM code that shows a slot.
    fn code(slot: u8) -> u8 {
        slot * (Self::STRIDE / 8)
    }

    /// The slot that a code shows, if it is one of those from [`code`](Self::code).
    fn slot_of(code: u8) -> Option<u8> {
        (code < 8).then_some(code / Self::code(1))
    }
}

/// A 5x8 glyph is packed by columns, from the left, with the top dot in bit 0.
impl Bitmap for Glyph<8> {
    type Packed = [u8; 5];
    const ROWS: u8 = 8;

    fn from_fn(mut row: impl FnMut(u8) -> u8) -> Self {
        Self::new(core::array::from_fn(|y| row(y as u8)))
    }

    fn row(&self, row: u8) -> u8 {
        self.0.get(usize::from(row)).copied().unwrap_or(0)
    }

    fn pack(&self) -> [u8; 5] {
        let mut columns = [0; 5];
        for mut row in self.0 {
            for column in columns.iter_mut().rev() {
                (*column, row) = (*column >> 1 | row << 7, row >> 1);
            }
        }
        columns
    }

    #[inline(never)]
    fn fill_down(columns: &mut [u8; 5], first: u8, mut dots: u8) {
        let rows = u8::MAX << (first % 8);
        for column in columns.iter_mut().rev() {
            *column = if dots & 1 == 1 { *column | rows } else { *column & !rows };
            dots >>= 1;
        }
    }

    fn packed_row(columns: &[u8; 5], row: u8) -> u8 {
        let dot = 1_u8.checked_shl(row.into()).unwrap_or(0);
        columns.iter().fold(0, |row, column| row << 1 | u8::from(column & dot != 0))
    }
}

/// A column of a 5x10 glyph would not fit a byte, so it is stored by rows.
impl Bitmap for Glyph<10> {
    type Packed = [u8; 10];
    const ROWS: u8 = 10;

    fn from_fn(mut row: impl FnMut(u8) -> u8) -> Self {
        Self::new(core::array::from_fn(|y| row(y as u8)))
    }

    fn row(&self, row: u8) -> u8 {
        Self::packed_row(&self.0, row)
    }

    fn pack(&self) -> [u8; 10] {
        self.0
    }

    fn fill_down(rows: &mut [u8; 10], first: u8, dots: u8) {
        rows.get_mut(first.into()..).unwrap_or_default().fill(dots);
    }

    fn packed_row(rows: &[u8; 10], row: u8) -> u8 {
        rows.get(usize::from(row)).copied().unwrap_or(0)
    }
}
