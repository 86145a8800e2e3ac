//! GPIO pins.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::BusError;
use crate::Sim;
use crate::device::Device;
use crate::line::Line;
use crate::log::Event;

/// A pin that is wired to the module, from [`Sim::pin`].
#[derive(Clone, Debug)]
pub struct Pin {
    pub(crate) sim: Sim,
    pub(crate) line: Line,
}

impl Pin {
    fn access<T>(
        &self,
        event: Option<Event>,
        act: impl FnOnce(&mut Device, u64) -> T,
    ) -> Result<T, BusError> {
        let mut board = self.sim.board.lock();
        let ns = board.pin_ns;
        board.step(ns, |board| {
            board.log.extend(event);
            Ok(act(&mut board.devices[self.sim.index], board.now))
        })
    }

    fn set(&self, high: bool) -> Result<(), BusError> {
        let event = Some(Event::Pin(self.line, high));
        self.access(event, |device, now| device.drive(now, device.levels.with(self.line, high)))
    }
}

impl ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.access(None, |device, now| device.sample(now).get(self.line))
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}
