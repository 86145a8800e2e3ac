//! `Screen`.

mod between;
mod drawing;
mod flushing;
mod handover;
mod pacing;
mod random;
mod slots;
mod text;

use lcd_sim::Sim;

use crate::rig::{Kit, Painter};

/// A screen that has flushed its blank frame, with empty logs.
fn started(kit: &Kit) -> (Sim, Box<dyn Painter>) {
    let rig = kit.started();
    let mut screen = rig.lcd.into_painter();
    screen.flush();
    (rig.sim, screen)
}
