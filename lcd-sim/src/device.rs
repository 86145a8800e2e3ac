//! One module: its controllers, its pins, and whatever sits in front of them.

use lcd_fonts::Rom;

use crate::backpack::{Chip, Expander};
use crate::controller::{Controller, Facts};
use crate::line::{Levels, Line};
use crate::log::Event;
use crate::port::Port;
use crate::violation::{Referee, Violation};

/// What lies between the microcontroller and the controller.
#[derive(Clone)]
pub(crate) enum Front {
    Pins,
    Backpack(Expander),
    /// `control` is the control byte in force, or `None` if one comes next.
    NativeI2c {
        address: u8,
        control: Option<u8>,
    },
}

pub(crate) struct Device {
    pub facts: Facts,
    pub rom: &'static Rom,
    pub controllers: Vec<(Controller, Port)>,
    pub front: Front,
    pub levels: Levels,
    pub connected: bool,
    pub violations: Vec<Violation>,
    /// Instructions and data that were carried out.
    pub log: Vec<Event>,
}

impl Device {
    /// Resets all that is powered with the module.
    pub fn power_on(&mut self, now: u64) {
        let count = self.facts.module.ddram.controllers.into();
        self.controllers = vec![(Controller::powered_at(now), Port::default()); count];
        if let Front::Backpack(expander) = &mut self.front {
            *expander = Expander::new(expander.board);
            self.levels = expander.levels();
        }
    }

    /// Moves any number of pins at one instant.
    pub fn drive(&mut self, now: u64, new: Levels) {
        let old = std::mem::replace(&mut self.levels, new);
        if matches!(self.front, Front::NativeI2c { .. }) || !self.connected {
            return;
        }
        for (index, enable) in
            [Line::E, Line::E2].into_iter().enumerate().take(self.controllers.len())
        {
            let (controller, port) = &mut self.controllers[index];
            let referee = &mut Referee { now, violations: &mut self.violations };
            let inputs = [old.inputs(enable), new.inputs(enable)];
            if let Some((is_data, byte)) = port.update(controller, &self.facts, inputs, referee) {
                self.execute(now, index, is_data, byte);
            }
        }
    }

    /// The levels on the pins, where either side may pull a data line low.
    pub fn sample(&mut self, now: u64) -> Levels {
        let referee = &mut Referee { now, violations: &mut self.violations };
        let driven = self.controllers.iter().map(|(_, port)| port.sample(&self.facts, referee));
        driven.fold(self.levels, Levels::pulled_down)
    }

    pub fn execute(&mut self, now: u64, controller: usize, is_data: bool, byte: u8) {
        let referee = &mut Referee { now, violations: &mut self.violations };
        self.controllers[controller].0.write(&self.facts, is_data, byte, referee);
        self.log.push(if is_data { Event::Data(byte) } else { Event::Instruction(byte) });
    }

    /// Whether the module acknowledges an I2C address. The native controllers cannot be read.
    pub fn answers(&self, wanted: u8, reading: bool) -> bool {
        self.connected
            && match &self.front {
                Front::Pins => false,
                Front::Backpack(Expander { board, .. }) => {
                    board.chip != Chip::Hc595 && board.address == wanted
                }
                Front::NativeI2c { address, .. } => *address == wanted && !reading,
            }
    }

    /// Takes byte number `index` of an I2C write, or the byte that SPI latched.
    pub fn receive(&mut self, now: u64, index: usize, byte: u8) {
        match &mut self.front {
            Front::Pins => {}
            Front::Backpack(expander) => {
                expander.write(index, byte);
                let levels = expander.levels();
                self.drive(now, levels);
            }
            Front::NativeI2c { control, .. } => match control.filter(|_| index > 0) {
                None => *control = Some(byte),
                Some(in_force) => {
                    // With Co set, a control byte covers one byte. Bit 6 is RS.
                    *control = (in_force & 0x80 == 0).then_some(in_force);
                    let referee = &mut Referee { now, violations: &mut self.violations };
                    if self.controllers[0].0.is_ready(&self.facts, referee) {
                        self.execute(now, 0, in_force & 0x40 != 0, byte);
                    }
                }
            },
        }
    }

    /// Gives a byte of an I2C read.
    pub fn transmit(&mut self, now: u64) -> u8 {
        let levels = self.sample(now);
        match &mut self.front {
            Front::Backpack(expander) => expander.read(levels),
            _ => 0xFF,
        }
    }

    pub fn is_on_spi(&self) -> bool {
        self.connected
            && matches!(&self.front, Front::Backpack(expander) if expander.board.chip == Chip::Hc595)
    }
}
