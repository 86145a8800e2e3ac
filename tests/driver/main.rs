//! The driver against the simulator. It is one program, so that each driver is compiled once.

mod async_driver;
mod boards;
#[path = "../common/mod.rs"]
mod common;
mod controllers;
mod delays;
mod faults;
mod formats;
mod glyphs;
mod healing;
mod modes;
mod night;
mod numbers;
mod overflow;
mod own_bus;
mod random;
mod reading;
mod rig;
mod roms;
mod screen;
mod show;
mod startup;
mod text;
mod translations;
mod types;
mod wire;
