//! A driver for one 20x4 module, written by hand: the yardstick for the size of `Lcd`.
//!
//! It keeps every time on a delay that counts ticks, starts from any bus state, lets text flow, sends
//! several characters to an I2C transfer, and recovers from an error. It has no modes, no switch for
//! the light and no async twin, which the simplest job does not call.
#![no_std]

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};

const COLUMNS: u8 = 20;
const STARTS: [u8; 4] = [0x00, 0x40, 0x14, 0x54];
const WRITE_US: u16 = 62;
const HOME: u8 = 0x02;
const CLEAR: u8 = 0x01;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Instruction,
    Data,
    Nibble,
}

/// Each word of the start-up, and the microseconds after it.
const START_UP: [(Kind, u8, u16); 8] = [
    (Kind::Nibble, 0x30, 4100),
    (Kind::Nibble, 0x30, 100),
    (Kind::Nibble, 0x30, 100),
    (Kind::Nibble, 0x20, 100),
    (Kind::Instruction, 0x28, 100),
    (Kind::Instruction, 0x0C, 100),
    (Kind::Instruction, HOME, 2175),
    (Kind::Instruction, 0x06, 100),
];

pub trait Bus {
    type Error;
    /// What the bus spends by itself between two words.
    const SPENT_US: u16;
    /// Lowers E and drops what is queued. It fails if no module answers.
    fn rest(&mut self) -> Result<(), Self::Error>;
    fn write(&mut self, delay: &mut impl DelayNs, kind: Kind, byte: u8) -> Result<(), Self::Error>;
    fn flush(&mut self) -> Result<(), Self::Error>;
}

/// The rules of lcd-runtime's `timing.rs`: find the tick, stay under 1 ms, and add the slack.
fn pause(delay: &mut impl DelayNs, us: u16) {
    let mut us = u32::from(us);
    delay.delay_us(1);
    while us > 0 {
        let slice = us.min(997);
        delay.delay_us(slice + 2);
        us -= slice;
    }
}

pub struct Pins<P>(pub P, pub P, pub [P; 4]);

impl<P: OutputPin> Bus for Pins<P> {
    type Error = P::Error;
    const SPENT_US: u16 = 0;

    fn rest(&mut self) -> Result<(), P::Error> {
        self.1.set_low()
    }

    fn write(&mut self, delay: &mut impl DelayNs, kind: Kind, byte: u8) -> Result<(), P::Error> {
        self.0.set_state((kind == Kind::Data).into())?;
        for nibble in [byte >> 4, byte].into_iter().take(if kind == Kind::Nibble { 1 } else { 2 }) {
            pause(delay, 1);
            for (bit, pin) in self.2.iter_mut().enumerate() {
                pin.set_state((nibble >> bit & 1 != 0).into())?;
            }
            self.1.set_high()?;
            delay.delay_us(3);
            self.1.set_low()?;
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<(), P::Error> {
        Ok(())
    }
}

/// The common backpack at 100 kHz.
pub struct Pcf8574<I> {
    i2c: I,
    levels: u8,
    batch: arrayvec::ArrayVec<u8, 32>,
}

impl<I: I2c> Pcf8574<I> {
    pub fn new(i2c: I) -> Self {
        Self { i2c, levels: 0, batch: arrayvec::ArrayVec::new() }
    }

    fn queue(&mut self, levels: u8) {
        self.levels = levels;
        let _ = self.batch.try_push(levels);
    }
}

impl<I: I2c> Bus for Pcf8574<I> {
    type Error = I::Error;
    const SPENT_US: u16 = WRITE_US;

    fn rest(&mut self) -> Result<(), I::Error> {
        self.batch.clear();
        self.queue(0x38);
        self.flush()
    }

    fn write(&mut self, _: &mut impl DelayNs, kind: Kind, byte: u8) -> Result<(), I::Error> {
        let controls = 0x08 | u8::from(kind == Kind::Data);
        if (self.levels ^ controls) & 1 != 0 {
            self.queue(controls);
        }
        for nibble in
            [byte & 0xF0, byte << 4].into_iter().take(if kind == Kind::Nibble { 1 } else { 2 })
        {
            self.queue(controls | nibble | 0x04);
            self.queue(controls | nibble);
        }
        if self.batch.len() > 27 { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> Result<(), I::Error> {
        if !self.batch.is_empty() {
            self.i2c.write(0x27, &self.batch)?;
        }
        self.batch.clear();
        Ok(())
    }
}

#[derive(Debug)]
pub enum Error<E> {
    Bus(E),
    Position,
}

/// A call sets this to `Lost` as it starts and to `Sound` as it ends, so an error needs no handler.
#[derive(Clone, Copy, PartialEq)]
enum Health {
    New,
    Lost,
    Sound,
}

pub struct Lcd<B, D> {
    health: Health,
    column: u8,
    row: u8,
    counter: u8,
    bus: B,
    delay: D,
}

impl<B: Bus, D: DelayNs> Lcd<B, D> {
    pub fn new(bus: B, delay: D) -> Self {
        Self { health: Health::New, column: 0, row: 0, counter: 0, bus, delay }
    }

    pub fn init(&mut self) -> Result<(), Error<B::Error>> {
        (self.health, self.column, self.row) = (Health::New, 0, 0);
        self.write_bytes(&[])
    }

    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<B::Error>> {
        if column >= COLUMNS || usize::from(row) >= STARTS.len() {
            return Err(Error::Position);
        }
        self.begin().map_err(Error::Bus)?;
        self.seek(column, row).map_err(Error::Bus)?;
        self.end(column, row)
    }

    pub fn write_bytes(&mut self, codes: &[u8]) -> Result<(), Error<B::Error>> {
        self.begin().map_err(Error::Bus)?;
        let (mut column, mut row) = (self.column, self.row);
        for &code in codes {
            if code == b'\n' || (code != b'\r' && column == COLUMNS) {
                (column, row) = (0, (row + 1) % 4);
            }
            match code {
                b'\r' | b'\n' => column = 0,
                _ => {
                    self.seek(column, row).map_err(Error::Bus)?;
                    self.send(Kind::Data, code, WRITE_US).map_err(Error::Bus)?;
                    (self.counter, column) = (self.counter + 1, column + 1);
                }
            }
        }
        self.end(column, row)
    }

    fn begin(&mut self) -> Result<(), B::Error> {
        let health = self.health;
        if health != Health::Sound {
            self.bus.rest()?;
            pause(&mut self.delay, 54_100);
            for &(kind, byte, us) in &START_UP {
                self.send(
                    kind,
                    if byte == HOME && health == Health::New { CLEAR } else { byte },
                    us,
                )?;
            }
            self.counter = 0;
        }
        self.health = Health::Lost;
        Ok(())
    }

    fn end(&mut self, column: u8, row: u8) -> Result<(), Error<B::Error>> {
        self.bus.flush().map_err(Error::Bus)?;
        (self.health, self.column, self.row) = (Health::Sound, column, row);
        Ok(())
    }

    fn seek(&mut self, column: u8, row: u8) -> Result<(), B::Error> {
        let address = STARTS[usize::from(row % 4)] + column;
        if core::mem::replace(&mut self.counter, address) == address {
            return Ok(());
        }
        self.send(Kind::Instruction, 0x80 | address, WRITE_US)
    }

    fn send(&mut self, kind: Kind, byte: u8, us: u16) -> Result<(), B::Error> {
        self.bus.write(&mut self.delay, kind, byte)?;
        if us > B::SPENT_US {
            self.bus.flush()?;
            pause(&mut self.delay, us);
        }
        Ok(())
    }
}
