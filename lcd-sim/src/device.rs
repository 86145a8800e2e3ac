//! One module: its controllers, its pins, and whatever sits in front of them.

use crate::backpack::Chip;
use crate::controller::Controller;
use crate::expander::Expander;
use crate::facts::Facts;
use crate::light::Lamp;
use crate::line::{Levels, Line};
use crate::log::Event;
use crate::port::Port;
use crate::violation::{Record, Referee, Rule};

/// The ST7036's clock is low for at least 160 ns.
const LEAST_SPI_CLOCK_NS: u32 = 320;
/// Its chip select is held for this long after the last clock edge.
const CHIP_SELECT_HOLD_NS: u32 = 350;

/// What lies between the microcontroller and the controller.
#[derive(Clone)]
pub(crate) enum Front {
    Pins,
    Backpack(Expander),
    NativeSpi,
    /// `control` is the control byte in force, or `None` if one comes next.
    NativeI2c {
        address: u8,
        control: Option<u8>,
    },
}

pub(crate) struct Device {
    pub facts: Facts,
    pub controllers: Vec<(Controller, Port)>,
    pub front: Front,
    pub lamp: Option<Lamp>,
    pub levels: Levels,
    pub connected: bool,
    pub record: Record,
    /// Instructions and data that were carried out.
    pub log: Vec<Event>,
}

impl Device {
    /// Resets all that is powered with the module.
    pub fn power_on(&mut self, now: u64) {
        let count = self.facts.module.ddram.controllers.into();
        self.controllers = vec![(Controller::powered_at(&self.facts, now), Port::default()); count];
        self.lamp = self.lamp.take().map(|lamp| Lamp::new(lamp.light));
        if let Front::Backpack(expander) = &mut self.front {
            *expander = Expander::new(expander.board);
            self.levels = expander.levels();
        }
    }

    /// Moves any number of pins at one instant.
    pub fn drive(&mut self, now: u64, new: Levels) {
        let old = std::mem::replace(&mut self.levels, new);
        if self.facts.is_serial || !self.connected {
            return;
        }
        for (index, enable) in
            [Line::E, Line::E2].into_iter().enumerate().take(self.controllers.len())
        {
            let (controller, port) = &mut self.controllers[index];
            let referee = &mut Referee { now, record: &mut self.record };
            let inputs = [old.inputs(enable), new.inputs(enable)];
            if let Some((is_data, byte)) = port.update(controller, &self.facts, inputs, referee) {
                self.execute(now, index, is_data, byte);
            }
        }
    }

    /// The levels on the pins, where either side may pull a data line low.
    pub fn sample(&mut self, now: u64) -> Levels {
        let referee = &mut Referee { now, record: &mut self.record };
        let driven = self.controllers.iter().map(|(_, port)| port.sample(&self.facts, referee));
        driven.fold(self.levels, Levels::pulled_down)
    }

    pub fn execute(&mut self, now: u64, controller: usize, is_data: bool, byte: u8) {
        let referee = &mut Referee { now, record: &mut self.record };
        self.controllers[controller].0.write(&self.facts, is_data, byte, referee);
        self.log.push(if is_data { Event::Data(byte) } else { Event::Instruction(byte) });
    }

    /// Whether the module acknowledges an I2C address. The native controllers cannot be read.
    pub fn answers(&self, now: u64, wanted: u8, reading: bool) -> bool {
        let is_lamp = |lamp: &Lamp| lamp.address() == wanted && now >= lamp.awake_at;
        self.connected
            && match &self.front {
                _ if self.lamp.as_ref().is_some_and(is_lamp) => !reading,
                Front::Pins | Front::NativeSpi => false,
                Front::Backpack(Expander { board, .. }) => {
                    board.chip != Chip::Hc595 && board.address == wanted
                }
                Front::NativeI2c { address, .. } => *address == wanted && !reading,
            }
    }

    /// Takes byte number `index` of an I2C write to an address that it answers at.
    /// Returns whether the byte is acknowledged.
    pub fn receive_at(&mut self, now: u64, address: u8, index: usize, byte: u8) -> bool {
        match self.lamp.as_mut().filter(|lamp| lamp.address() == address) {
            Some(lamp) => lamp.write(now, index, byte),
            None => {
                self.receive(now, index, byte);
                true
            }
        }
    }

    /// Takes the bytes of an SPI transaction that ends now, at `byte_ns` each, and `idle_ns` after
    /// the last of them.
    pub fn receive_spi(&mut self, now: u64, bytes: &[u8], byte_ns: u64, idle_ns: u64) {
        match (&self.front, bytes.last()) {
            _ if !self.connected => {}
            (Front::Backpack(expander), Some(&last)) if expander.board.chip == Chip::Hc595 => {
                self.receive(now, 0, last);
            }
            (Front::NativeSpi, Some(_)) => {
                for (later, &byte) in (0..bytes.len() as u64).rev().zip(bytes) {
                    let now = now - idle_ns - later * byte_ns;
                    let referee = &mut Referee { now, record: &mut self.record };
                    let began = now.checked_sub(byte_ns / 8);
                    if referee.waited(Rule::SpiClock, began, LEAST_SPI_CLOCK_NS) {
                        self.receive(now, 0, byte);
                    }
                }
                let last_edge = now.checked_sub(idle_ns + byte_ns / 16);
                let referee = &mut Referee { now, record: &mut self.record };
                referee.waited(Rule::ChipSelectHold, last_edge, CHIP_SELECT_HOLD_NS);
            }
            _ => {}
        }
    }

    /// Takes byte number `index` of a transfer to the module itself.
    pub fn receive(&mut self, now: u64, index: usize, byte: u8) {
        match &mut self.front {
            Front::Pins => {}
            Front::NativeSpi => self.take_whole(now, self.levels.get(Line::Rs), byte),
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
                    self.take_whole(now, in_force & 0x40 != 0, byte);
                }
            },
        }
    }

    fn take_whole(&mut self, now: u64, is_data: bool, byte: u8) {
        let referee = &mut Referee { now, record: &mut self.record };
        if self.controllers[0].0.is_ready(&self.facts, referee) {
            self.execute(now, 0, is_data, byte);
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

    /// The colour of the light, which is white or black if it can only be switched.
    pub fn color(&self) -> [u8; 3] {
        let on_board =
            if let Front::Backpack(expander) = &self.front { expander.color() } else { None };
        let switched = if self.levels.get(Line::Backlight) { [0xFF; 3] } else { [0; 3] };
        self.lamp.as_ref().map(Lamp::color).or(on_board).unwrap_or(switched)
    }

    /// Whether the light has three colours.
    pub fn has_color(&self) -> bool {
        self.lamp.is_some()
            || matches!(&self.front, Front::Backpack(expander) if expander.color().is_some())
    }
}
