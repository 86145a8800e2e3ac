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
#[doc = include_str!("screen.md")]
mod screen {}
#[doc = include_str!("simulator.md")]
mod simulator {}
#[doc = include_str!("text.md")]
mod text {}
#[doc = include_str!("wiring.md")]
mod wiring {}
