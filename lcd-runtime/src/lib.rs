//! Drivers for HD44780-family character LCDs, generated from a description of the exact part.
//!
//! ```
//! use lcd_runtime::{Glyph, bus::NativeI2c, lcd_module};
//!
//! #[lcd_module("amc1602-i2c")]
//! struct Panel;
//!
//! # let sim = lcd_sim::Sim::new("amc1602-i2c")?;
//! # let (i2c, delay) = (sim.i2c(), sim.delay());
//! let mut lcd = Panel::new(NativeI2c::new(i2c), delay);
//! lcd.init()?;
//! lcd.define_glyph(0, &Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]))?;
//! lcd.write_number(4, 215, 1)?;
//! lcd.write_str("°C ")?;
//! lcd.write_glyph(0)?;
//! # assert_eq!(sim.rows()[0].trim_end(), "21.5°C ⓪");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! - [`lcd_module`] names the part, and [`bus`] has the ways to wire it.
//! - [`Lcd`] is the driver. [`Screen`] adds whole frames and manages CGRAM.
//! - [`text!`], [`glyphs!`] and [`font!`] check text and read drawings at compile time.
//!
//! | Feature | Adds |
//! |---|---|
//! | `async` | `Panel::new_async` and `AsyncLcd` |
//! | `images` | PNG, BMP, GIF and JPEG files in the macros |
//! | `defmt` | `defmt::Format` for errors and plain data |
//! | `ufmt` | `uwrite!` to an [`Lcd`] or a [`Pen`] |
//!
//! Nothing here has run on real hardware yet. It is tested in `lcd-sim`, simavr, QEMU and rp2040js.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used)]

pub mod bus;
mod charset;
mod controller;
mod error;
mod font;
mod glyph;
mod hal;
mod lcd;
mod link;
mod macros;
mod map;
mod number;
mod order;
mod part;
mod product;
mod screen;
mod script;
mod table;
mod timing;
mod wanted;
mod word;
mod zero;

pub use error::Error;
pub use font::Font;
pub use glyph::Glyph;
#[cfg(feature = "async")]
pub use lcd::AsyncLcd;
pub use lcd::Lcd;
pub use macros::{font, glyphs, lcd_module, text};
pub use part::{HasBrightness, HasContrast, Module};
pub use screen::{Align, Frame, Log, Pen, Progress, Screen};
pub use wanted::{Cursor, Direction, Overflow};

/// For generated code and the command line. Not a stable interface.
#[doc(hidden)]
pub mod __private {
    #[cfg(target_arch = "avr")]
    pub use avr_progmem::progmem;

    pub use crate::bus::Wiring;
    pub use crate::bus::kinds::{
        ForNativeI2c, ForNativeSpi, ForParallel, ForParallelOrSpi, ForTwoControllers, No, Yes,
    };
    pub use crate::bus::pin_map::Positions;
    pub use crate::charset::Charset;
    pub use crate::glyph::Shape;
    pub use crate::macros::{Named, array, choose, named};
    pub use crate::map::{Map, Run};
    pub use crate::order::{Order, Supply};
    pub use crate::part::Part;
    pub use crate::screen::Slots;
    pub use crate::script::{LevelWord, Script, Step};
    pub use crate::timing::Timing;
    pub use crate::wanted::Wanted;
    pub use crate::zero::Zero;
    pub use crate::{__new_async as new_async, __table as table};
    pub use crate::{Glyph, HasBrightness, HasContrast, Lcd, Module};
}
