//! Reading what a program asked of its HAL.

#[path = "../programs/src/tape.rs"]
mod tags;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use lcd_sim::{Line, Sim};

use crate::Result;

/// One call of the HAL.
#[derive(Debug, PartialEq)]
pub enum Record<'a> {
    Pin(Line, bool),
    DelayUs(u32),
    I2c(u8, &'a [u8]),
    End,
}

/// The records of a tape, as far as they are whole.
pub fn records(mut tape: &[u8]) -> impl Iterator<Item = Record<'_>> {
    const PINS: [Line; 6] = [Line::Rs, Line::E, Line::D4, Line::D5, Line::D6, Line::D7];
    std::iter::from_fn(move || {
        let (record, length) = match *tape {
            [pin @ ..=tags::LAST_PIN, ..] => {
                (Record::Pin(PINS[usize::from(pin / 2)], pin % 2 == 1), 1)
            }
            [tags::DELAY, a, b, c, d, ..] => (Record::DelayUs(u32::from_le_bytes([a, b, c, d])), 5),
            [tags::I2C, address, count, ref bytes @ ..] => {
                (Record::I2c(address, bytes.get(..count.into())?), 3 + usize::from(count))
            }
            [tags::END, ..] => (Record::End, 1),
            _ => return None,
        };
        tape = &tape[length..];
        Some(record)
    })
}

/// Where a tape first departs from the host's, if it does.
pub fn difference(tape: &[u8], hosts: &[u8]) -> Option<String> {
    let same = records(tape).zip(records(hosts)).take_while(|(a, b)| a == b).count();
    let (own, expected) = (records(tape).nth(same), records(hosts).nth(same));
    (tape != hosts).then(|| format!("call {same} is {own:?}, and on the host {expected:?}"))
}

/// Makes a tape's calls again, on the simulator.
pub fn play(tape: &[u8], sim: &Sim) -> Result {
    for record in records(tape) {
        match record {
            Record::Pin(line, high) => sim.drive([(line, high)]),
            Record::DelayUs(us) => sim.delay().delay_us(us),
            // A Grove v5's light does not acknowledge its reset.
            Record::I2c(0x30, reset @ [0x00, 0x07]) => drop(sim.i2c().write(0x30, reset)),
            Record::I2c(address, bytes) => sim.i2c().write(address, bytes)?,
            Record::End => return Ok(()),
        }
    }
    Err("it stopped before its end".into())
}
