//! What the modules of one test share: the clock, the buses and the planned fault.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::device::Device;
use crate::faults::Failure;
use crate::hal::{BusError, DelayModel};
use crate::log::Event;

pub(crate) struct Board {
    /// Nanoseconds since the first module was powered.
    pub now: u64,
    pub i2c_khz: u32,
    pub spi_khz: u32,
    pub pin_ns: u64,
    pub delay: DelayModel,
    /// How far into a tick of the delay's timer the clock started.
    pub tick_phase_ns: u64,
    pub devices: Vec<Device>,
    pub steps: u64,
    /// The number of the step that is to fail.
    pub failure: Option<(u64, Failure)>,
    /// The I2C addresses that another driver has claimed.
    pub held_addresses: Vec<u8>,
    /// What the microcontroller did.
    pub log: Vec<Event>,
}

impl Board {
    /// Runs one step of the microcontroller, which takes `ns`, unless it is the one to fail.
    pub fn step<T>(
        &mut self,
        ns: u64,
        act: impl FnOnce(&mut Self) -> Result<T, BusError>,
    ) -> Result<T, BusError> {
        self.now += ns;
        self.steps += 1;
        match self.failure.take_if(|failure| failure.0 < self.steps) {
            None => act(self),
            Some((_, Failure::Lost)) => Err(BusError::Injected),
            Some((_, Failure::Delivered)) => act(self).and(Err(BusError::Injected)),
        }
    }
}

/// A handle on the board. Every pin, bus and delay holds one.
#[derive(Clone)]
pub(crate) struct Shared(Arc<Mutex<Board>>);

impl Shared {
    pub fn new(board: Board) -> Self {
        Self(Arc::new(Mutex::new(board)))
    }

    pub fn lock(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl std::fmt::Debug for Shared {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("..")
    }
}
