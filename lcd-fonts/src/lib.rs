//! Character ROMs, a built-in 5x8 font, and readers that turn drawings into CGRAM patterns.
//!
//! This crate runs on the host, inside the macros, the simulator and the command line.
//! Firmware depends on `lcd-runtime` instead.
//!
//! ```
//! use lcd_fonts::{Rom, sheet};
//!
//! let rom = Rom::named("a00")?;
//! assert_eq!(rom.reading(0xF4), Some("Ω"));
//!
//! let bell = "..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....";
//! let sheet = sheet::parse(bell.as_bytes(), &sheet::Options::default())?;
//! assert_eq!(sheet.glyphs[0].rows, [4, 14, 14, 14, 31, 0, 4, 0]);
//! # Ok::<(), lcd_fonts::Error>(())
//! ```

mod advice;
mod builtin;
mod compiled;
mod encoding;
mod error;
mod fallback;
mod input;
mod languages;
mod letters;
mod pack;
mod plain;
mod record;
mod rom;
pub mod sheet;

pub use error::Error;
pub use rom::Rom;

/// Shared with the other crates of this toolchain. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::advice::{Doubt, Flags, Spelling};
    pub use crate::builtin::{BuiltinFont, builtin_font};
    pub use crate::compiled::Compiled;
    pub use crate::encoding::{Encoding, Fit, Piece, composed, quoted};
    pub use crate::fallback::Priority;
    pub use crate::input::{decode_text, is_legacy, nearest, read_file};
    pub use crate::languages::{alphabet, languages};
    pub use crate::letters::letters;
    pub use crate::pack::Tables;
    pub use crate::record::Record;
    pub use crate::sheet::drawing::side_by_side;
    #[cfg(feature = "images")]
    pub use crate::sheet::image_file::SHEET_CHUNK;
    pub use crate::sheet::label::{label, visible};
    pub use crate::sheet::raster::Layout;
    pub use crate::sheet::select::{identifier, repeated};
}
