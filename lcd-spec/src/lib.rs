//! Descriptions of HD44780-family modules: the TOML format, its checks, and the built-in catalogue.
//!
//! This crate runs on the host, inside the macros, the simulator and the command line.
//! Firmware depends on `lcd-runtime` instead.
//!
//! ```
//! let module = lcd_spec::Module::load("amc2004c", ".")?;
//! assert_eq!((module.columns(), module.rows()), (20, 4));
//! # Ok::<(), lcd_spec::Error>(())
//! ```

mod backlight;
mod catalogue;
mod check;
mod codegen;
mod connections;
mod document;
mod error;
mod module;
mod program;
mod reader;
mod schema;
mod sequence;
mod setup;
mod source;
mod summary;
mod supply;
mod units;
mod wiring;

pub use catalogue::catalogue;
pub use error::Error;
pub use module::Module;

/// Shared with the other crates of this toolchain. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::catalogue::builtin_text;
    pub use crate::codegen::{expand, tracking};
    pub use crate::connections::Connections;
    pub use crate::module::{
        BusTiming, Chip, Ddram, Dimensions, Execution, Glass, Interface, Oscillator, Startup,
    };
    pub use crate::sequence::{Level, Width};
    pub use crate::setup::{Setup, Waits};
    pub use crate::units::show_ns;
}
