//! Compiles and runs the Rust samples in the manual.

#![cfg(doctest)]

#[doc = include_str!("../README.md")]
mod readme {}
#[doc = include_str!("avr.md")]
mod avr {}
#[doc = include_str!("controllers.md")]
mod controllers {}
#[doc = include_str!("describing.md")]
mod describing {}
#[doc = include_str!("getting-started.md")]
mod getting_started {}
#[doc = include_str!("glyphs.md")]
mod glyphs {}
#[doc = include_str!("menu.md")]
mod menu {}
#[doc = include_str!("screen.md")]
mod screen {}
#[doc = include_str!("simulator.md")]
mod simulator {}
#[doc = include_str!("text.md")]
mod text {}
// The first program of this page needs files beside it, so .ci/install runs that one.
#[doc = include_str!("translations.md")]
mod translations {}
#[doc = include_str!("wiring.md")]
mod wiring {}

/// A `Chip` with an empty or a long transfer is refused. That takes a whole build, and so a doctest.
///
/// ```compile_fail,E0080
/// use lcd_runtime::bus::{Chip, Expander};
/// struct Empty;
/// impl Chip for Empty {
///     const PREFIX: &[u8] = &[];
///     const STREAMS: bool = true;
///     const SET_UP: &[&[u8]] = &[&[]];
/// }
/// Expander::on_i2c((), 0x38, Empty);
/// ```
///
/// ```compile_fail,E0080
/// use lcd_runtime::bus::{Chip, Expander};
/// struct Long;
/// impl Chip for Long {
///     const PREFIX: &[u8] = &[];
///     const STREAMS: bool = false;
///     const ENABLE: &[&[u8]] = &[&[0; 40]];
/// }
/// Expander::on_spi((), Long);
/// ```
mod chips {}
