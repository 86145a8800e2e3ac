//! The types that a menu edits as numbers.

use lcd_runtime::{Decimal, Module, Pen, Show};

/// An integer of up to 32 bits, a `usize` or an `f32`. It is edited within what an `i32` holds too.
#[diagnostic::on_unimplemented(
    message = "a menu cannot edit a `{Self}` as a number",
    note = "keep the setting as an `f32` or as an integer of up to 32 bits, or implement `lcd_menu::Item`"
)]
pub trait Numeric: Sealed {}

/// A [`Numeric`] that is an integer.
pub trait Integer: Numeric + TryFrom<i32> + TryInto<i32> + TryInto<u32> {}

pub trait Sealed: Copy + PartialEq {
    /// The type that a setting is edited as. Narrow integers share the code of `i32`.
    type Wide: Fixed;
    /// The ends of the type's range, as far as an `i32` reaches.
    const LEAST: i32;
    const MOST: i32;

    fn widen(self) -> Self::Wide;
    fn narrow(wide: Self::Wide) -> Self;
}

/// A number that converts to and from a fixed-point draft, which counts in its last decimal.
pub trait Fixed: Copy + PartialEq {
    /// The nearest draft, and whether that is the number.
    fn to_fixed(self, decimals: u8) -> (i32, bool);
    fn from_fixed(value: i32, decimals: u8) -> Self;
    /// Shows a number that no draft can hold.
    fn show_unusual<M: Module, const GLYPHS: usize>(self, pen: &mut Pen<M, GLYPHS>, decimals: u8);
    /// Keeps the number exactly, at the end of some bytes.
    fn save(self, bytes: &mut [u8]);
    fn load(bytes: &[u8]) -> Option<Self>;
}

macro_rules! numerics {
    ($($Type:ty: $Wide:ty),*) => {$(
        impl Numeric for $Type {}

        impl Sealed for $Type {
            type Wide = $Wide;
            const LEAST: i32 = Self::MIN as i32;
            const MOST: i32 = if Self::BITS < 32 { Self::MAX as i32 } else { i32::MAX };

            fn widen(self) -> $Wide {
                self.into()
            }

            fn narrow(wide: $Wide) -> Self {
                wide as Self
            }
        }
    )*};
}

numerics!(u8: i32, u16: i32, u32: u32, usize: usize, i8: i32, i16: i32, i32: i32);

impl<T: Numeric + TryFrom<i32> + TryInto<i32> + TryInto<u32>> Integer for T {}

macro_rules! integers {
    ($($Integer:ty),*) => {$(
        impl Fixed for $Integer {
            fn to_fixed(self, _: u8) -> (i32, bool) {
                i32::try_from(self).map_or((i32::MAX, false), |value| (value, true))
            }

            fn from_fixed(value: i32, _: u8) -> Self {
                value as Self
            }

            fn show_unusual<M: Module, const GLYPHS: usize>(self, pen: &mut Pen<M, GLYPHS>, decimals: u8) {
                show_large(pen, self.try_into().ok(), decimals);
            }

            fn save(self, bytes: &mut [u8]) {
                if let Some(end) = bytes.last_chunk_mut() {
                    *end = self.to_ne_bytes();
                }
            }

            fn load(bytes: &[u8]) -> Option<Self> {
                bytes.last_chunk().copied().map(Self::from_ne_bytes)
            }
        }
    )*};
}

integers!(i32, u32, usize);

/// Shows a number of ten digits. A `Decimal` cannot hold it, so the last digit follows by itself.
/// `None` is a `usize` above every `u32`.
fn show_large<M: Module, const GLYPHS: usize>(
    pen: &mut Pen<M, GLYPHS>,
    value: Option<u32>,
    decimals: u8,
) {
    let cells = decimals.saturating_add(1).max(10).saturating_add((decimals > 0).into());
    let Some(value) = value.filter(|_| cells <= M::COLUMNS) else {
        return (0..cells).for_each(|_| pen.write_bytes(b"#"));
    };
    Decimal::new((value / 10) as i32, decimals.saturating_sub(1)).show(pen);
    if decimals == 1 {
        pen.write_bytes(b".");
    }
    pen.write_bytes(&[b'0' + (value % 10) as u8]);
}
