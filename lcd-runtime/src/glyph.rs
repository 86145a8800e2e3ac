//! Patterns for CGRAM.

/// A custom character: five dots wide, and eight rows high or ten in 5x10 mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph<const ROWS: usize = 8>([u8; ROWS]);

impl<const ROWS: usize> Glyph<ROWS> {
    /// A glyph from its rows, top first. Bit 4 is the left dot.
    /// The controller does not show bits 5 to 7, and they are cleared here.
    ///
    /// ```
    /// let bell = lcd_runtime::Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]);
    /// ```
    pub const fn new(mut rows: [u8; ROWS]) -> Self {
        let mut rest = rows.as_mut_slice();
        while let [row, below @ ..] = rest {
            *row &= 0x1F;
            rest = below;
        }
        Self(rows)
    }

    /// The rows, top first.
    pub const fn rows(&self) -> &[u8; ROWS] {
        &self.0
    }
}

/// A glyph of a height that a controller has.
pub trait Shape: Copy {
    /// One column of dots, with the top one in bit 0.
    type Column: Copy + Default + PartialEq + Into<u16>;

    const ROWS: u8;
    /// CGRAM bytes from one slot to the next.
    const STRIDE: u8 = Self::ROWS.next_power_of_two();
    const SLOTS: u8 = 64 / Self::STRIDE;

    fn from_fn(row: impl FnMut(u8) -> u8) -> Self;

    /// A row, or a blank one past the last.
    fn row(&self, row: u8) -> u8;

    fn column(dots: u16) -> Self::Column;

    /// The DDRAM code that shows a slot.
    fn code(slot: u8) -> u8 {
        slot * (Self::STRIDE / 8)
    }

    fn pack(&self) -> Packed<Self> {
        core::array::from_fn(|x| {
            let dots = (0..Self::ROWS).map(|y| u16::from(self.row(y) >> x & 1) << y);
            Self::column(dots.sum())
        })
    }

    fn unpack(columns: &Packed<Self>) -> Self {
        let dot = |column: Self::Column, y: u8| (column.into() >> y & 1) as u8;
        Self::from_fn(|y| columns.iter().rev().fold(0, |row, &column| row << 1 | dot(column, y)))
    }
}

/// A glyph by columns, which takes five bytes for 5x8 and not eight.
pub(crate) type Packed<G> = [<G as Shape>::Column; 5];

macro_rules! shape {
    ($rows:literal, $column:ty) => {
        impl Shape for Glyph<$rows> {
            type Column = $column;
            const ROWS: u8 = $rows;

            fn from_fn(mut row: impl FnMut(u8) -> u8) -> Self {
                Self::new(core::array::from_fn(|y| row(y as u8)))
            }

            fn row(&self, row: u8) -> u8 {
                self.0.get(usize::from(row)).copied().unwrap_or(0)
            }

            fn column(dots: u16) -> $column {
                dots as _
            }
        }
    };
}

shape!(8, u8);
shape!(10, u16);
