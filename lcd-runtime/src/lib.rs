//! Drivers for HD44780-family character LCDs, generated from a description of the exact part.
//!
//! # Getting text on a display
//!
//! Name the display with [`lcd_module`]. Most are `generic-16x2` or `generic-20x4`. Then give it a
//! [`bus`] and a delay, both from your board's `embedded-hal` 1.0 crate. This is the common display
//! with an I2C backpack, whose four pins are GND, VCC, SDA and SCL:
//!
//! ```
//! use lcd_runtime::{Decimal, bus::Pcf8574, lcd_module, show};
//!
//! #[lcd_module("generic-16x2")]
//! struct Panel;
//!
//! # let sim = lcd_sim::Sim::builder("generic-16x2")?.backpack(lcd_sim::Backpack::pcf8574()).build();
//! # let (i2c, delay) = (sim.i2c(), sim.delay());
//! let mut bus = Pcf8574::new(i2c);
//! bus.find()?; // its I2C address, usually 0x27 or 0x3F
//! let mut lcd = Panel::new(bus, delay);
//! lcd.init()?;
//! show!(lcd, "Hello!\n{}°C", Decimal::new(215, 1))?;
//! # assert_eq!(sim.rows(), ["Hello!          ", "21.5°C          "]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A display with no backpack has 16 pins. Connect RS, E and D4 to D7 to any outputs, R/W to ground,
//! and V0 to the middle of a 10 kΩ trimmer between the supply and ground:
//!
//! ```
//! # use lcd_runtime::{bus::Parallel4, lcd_module, show};
//! # #[lcd_module("generic-16x2")]
//! # struct Panel;
//! # let sim = lcd_sim::Sim::new("generic-16x2")?;
//! # let (rs, e, delay) = (sim.pin(lcd_sim::Line::Rs), sim.pin(lcd_sim::Line::E), sim.delay());
//! # let [d4, d5, d6, d7] = sim.data4();
//! let mut lcd = Panel::new(Parallel4::new(rs, e, (d4, d5, d6, d7)), delay);
//! lcd.init()?;
//! show!(lcd, "Hello!")?;
//! # sim.assert_row(0, "Hello!");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! If nothing shows, turn the contrast trimmer first: a backpack has one on it. Most displays need
//! a 5 V supply to show anything, also beside a 3.3 V microcontroller, but 5 V can damage others.
//! The documentation of your `#[lcd_module]` type gives its supply.
//!
//! # Where to look
//!
//! | For | See |
//! |---|---|
//! | Text, numbers, the degree symbol, the cursor | [`show!`], [`Decimal`], [`Lcd::set_cursor`] |
//! | Tables of text in flash, and texts with values | [`label!`] |
//! | Translations from gettext, Fluent or JSON files | [`lcd_strings`], [`tr!`] |
//! | Showing a type of your own | [`Show`] |
//! | Text that arrives at run time | [`Lcd::write_str`], [`font!`] |
//! | Custom characters | [`Lcd::define_glyph`], [`glyphs!`] |
//! | Accented letters that the display lacks | [`show!`] on a [`Screen`] |
//! | The backlight and the contrast | [`Lcd::set_backlight`], [`Lcd::set_contrast`] |
//! | Redrawing with no flicker, bar graphs and big digits | [`Screen`], [`Frame`] |
//! | Scrolling text | [`Frame::scroll_text`], [`Lcd::shift_display`] |
//! | Non-blocking updates | [`Screen::flush_for`], [`Screen::step`] |
//! | A settings menu | The `lcd-menu` crate |
//! | Tests with no hardware | The `lcd-sim` crate. It is `sim` in the examples here |
//!
//! A display draws most characters from its built-in font, the *ROM*. It also has eight *slots* of
//! memory, called CGRAM, for custom characters, which are [`Glyph`]s here.
//!
//! # Features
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

/// The hidden first lines of an example: a `Panel` and its `sim`, or the usual one with its driver.
macro_rules! example {
    (screen) => {
        concat!(example!(lcd), "\n# let mut screen = lcd.into_screen();")
    };
    (lcd) => {
        concat!(
            example!("generic-16x2", backpack(lcd_sim::Backpack::pcf8574())),
            "\n# let mut lcd = Panel::new(lcd_runtime::bus::Pcf8574::new(i2c), delay);"
        )
    };
    ($part:literal $(, $option:expr)?) => {
        concat!(
            "# #[lcd_runtime::lcd_module(\"", $part, "\")] struct Panel;\n",
            "# let sim = lcd_sim::Sim::builder(\"", $part, "\")?", $(".", stringify!($option),)? ".build();\n",
            "# let (i2c, delay) = (sim.i2c(), sim.delay());"
        )
    };
}

/// Implements `Copy` and `Clone` for a type, given its generics. `derive` would require them of the
/// module type too.
macro_rules! copy {
    ([$($generics:tt)*] $Type:ty) => {
        impl<$($generics)*> Copy for $Type {}
        impl<$($generics)*> Clone for $Type {
            fn clone(&self) -> Self {
                *self
            }
        }
    };
}

pub mod bus;
mod canvas;
mod charset;
mod controller;
mod error;
mod font;
mod frame;
mod glyph;
mod hal;
mod lcd;
mod link;
mod macros;
mod map;
mod modes;
mod number;
mod part;
mod product;
mod screen;
mod script;
mod show;
mod sink;
mod table;
mod text;
mod timing;
mod word;
mod zero;

pub use error::Error;
pub use font::Font;
pub use frame::{Align, Frame, Log, Pen};
pub use glyph::Glyph;
/// The async driver, with the `async` feature. Each method has its example under [`Lcd`], which only lacks the `.await`.
///
/// ```
/// # #[lcd_runtime::lcd_module("generic-16x2")] struct Panel;
/// # let sim = lcd_sim::Sim::builder("generic-16x2")?.backpack(lcd_sim::Backpack::pcf8574()).build();
/// # let (i2c, delay) = (sim.i2c(), sim.delay());
/// use lcd_runtime::{bus::Pcf8574, show};
///
/// # lcd_sim::block_on(async {
/// let mut lcd = Panel::new_async(Pcf8574::new(i2c), delay);
/// lcd.init().await?;
/// lcd.set_cursor(8, 1).await?;
/// show!(lcd, "{} rpm", 1200).await?;
/// # Ok::<(), Box<dyn std::error::Error>>(()) })?;
/// sim.assert_row(1, "        1200 rpm");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
#[cfg(feature = "async")]
pub use lcd::AsyncLcd;
pub use lcd::Lcd;
pub use macros::{font, glyphs, lcd_module, lcd_strings, text};
pub use modes::{Cursor, Direction, Overflow};
pub use number::Decimal;
pub use part::{HasBrightness, HasContrast, Module};
#[cfg(feature = "async")]
pub use screen::AsyncScreen;
pub use screen::{BlockingScreen, Progress, Screen};
pub use show::{Checksum, Show};
pub use sink::Output;
pub use text::Text;
pub use text::compiled::Rest;
pub use text::formatted::Formatted;
pub use text::label::Label;

/// For generated code and the command line. Not a stable interface.
#[doc(hidden)]
pub mod __private {
    #[cfg(target_arch = "avr")]
    pub use avr_progmem::progmem;
    pub use lcd_macros::{label, show, tr};

    pub use crate::bus::Wiring;
    pub use crate::bus::kinds::{
        ForNativeI2c, ForNativeSpi, ForParallel, ForParallelOrSpi, ForTwoControllers, No, Yes,
    };
    pub use crate::bus::pin_map::Positions;
    pub use crate::canvas::priority::Priority;
    pub use crate::canvas::slots::Slots;
    pub use crate::canvas::usage::SlotUsers;
    pub use crate::charset::Charset;
    pub use crate::controller::{Flow, Settings};
    pub use crate::glyph::Bitmap;
    pub use crate::macros::{Hashed, Named, array, choose, named};
    pub use crate::map::{Map, Run};
    pub use crate::part::Part;
    pub use crate::script::{CriticalSteps, LevelBits, Role, Script, Sequence, Step};
    pub use crate::show::{
        AnyCount, Capture, CopyOrBorrow, Count, ForSink, Literal, Styled, TakesBase,
        TakesPrecision, Value, takes_base, takes_precision, write_format, write_value,
    };
    pub use crate::sink::Sink;
    pub use crate::table::FlashTable;
    pub use crate::text::compiled::{Compiled, SharedPatterns};
    pub use crate::timing::Timing;
    pub use crate::zero::Zero;
    pub use crate::{
        __in_flash as in_flash, __new_async as new_async, __sized_table as sized_table,
        __table as table,
    };
    pub use crate::{Glyph, HasBrightness, HasContrast, Lcd, Module};
}
