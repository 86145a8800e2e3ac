//! Things that go wrong in the field.

use crate::Sim;

/// What becomes of a step that is reported as failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// The step has no effect.
    Lost,
    /// The step has its effect all the same, as when only the acknowledge is lost.
    Delivered,
}

impl Sim {
    /// The steps so far. A step is one access to a pin, one byte on I2C, its address included,
    /// or one SPI transaction.
    pub fn steps(&self) -> u64 {
        self.board.lock().steps
    }

    /// Lets `steps` more steps succeed, and fails the next. An I2C transfer ends there. This
    /// replaces any failure that is still to come.
    pub fn fail_after(&self, steps: u64, failure: Failure) {
        let mut board = self.board.lock();
        board.failure = Some((board.steps.saturating_add(steps), failure));
    }

    /// Refuses every transfer to an I2C address with [`BusError::Held`](crate::BusError::Held), as
    /// Linux does when a kernel driver has claimed it.
    pub fn hold_address(&self, address: u8) {
        self.board.lock().held_addresses.push(address);
    }

    /// Puts one pulse on every E, with RS and DB0 to DB7 at these levels, as noise would. A native
    /// I2C or SPI module takes the pulse as a whole byte. It is not recorded as a violation.
    pub fn stray_pulse(&self, rs: bool, data: u8) {
        self.with_device(|device, now| {
            let innocent = device.record.violations.len();
            let serial = device.facts.is_serial;
            for index in 0..device.controllers.len() {
                let (controller, port) = &mut device.controllers[index];
                if let Some(byte) = if serial { Some(data) } else { port.latch(controller, data) } {
                    device.execute(now, index, rs, byte);
                }
            }
            device.record.violations.truncate(innocent);
        });
    }

    /// Fills DDRAM and CGRAM with noise, and changes the address, the shift and the modes at
    /// random.
    pub fn scramble(&self, seed: u64) {
        let mut state = seed;
        // Knuth's MMIX generator.
        let mut noise = || {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (state >> 56) as u8
        };
        self.with_device(|device, _| {
            for (controller, _) in &mut device.controllers {
                controller.ddram.fill_with(&mut noise);
                controller.cgram.fill_with(&mut noise);
                (controller.counter, controller.shift) = (noise() % 0x28, (noise() % 80).into());
                let c = controller;
                let modes =
                    [&mut c.in_cgram, &mut c.increments, &mut c.autoshift, &mut c.several_lines];
                for mode in
                    modes.into_iter().chain([&mut c.display, &mut c.underline, &mut c.blink])
                {
                    *mode = noise() & 1 == 1;
                }
            }
        });
    }

    /// Cuts the power of the module and its backpack, and restores it at once.
    pub fn power_cut(&self) {
        self.with_device(|device, now| device.power_on(now));
    }

    /// Holds the busy flag high, or lets it go.
    pub fn stick_busy_flag(&self, stuck: bool) {
        self.with_device(|device, _| {
            for (controller, _) in &mut device.controllers {
                controller.busy_flag_stuck = stuck;
            }
        });
    }

    /// Takes the module off its bus, or puts it back. The module keeps its power, and while it is
    /// off the bus it hears and answers nothing.
    pub fn set_connected(&self, connected: bool) {
        self.with_device(|device, _| device.connected = connected);
    }
}
