//! Value change dumps. Each bit of a vector is a channel.

use std::collections::HashMap;
use std::io::{BufReader, Chain, Read};
use std::path::Path;

use vcd::{Command, IdCode, Parser, ReferenceIndex, Value};

use super::meter::Text;
use super::{Changes, Format, MOST_CHANNELS, Probe};
use crate::Result;

pub struct Dump {
    parser: Parser<BufReader<Chain<Text, &'static [u8]>>>,
    /// The name of each channel, its variable, and its place there from the right.
    channels: Vec<(String, IdCode, usize)>,
    tick_ns: f64,
}

impl Dump {
    pub fn open(path: &Path) -> Result<Self> {
        // The parser needs a space after the last word.
        let parser = Parser::new(BufReader::new(Text::open(path)?.chain(&b"\n"[..])));
        let mut dump = Self { parser, channels: Vec::new(), tick_ns: 0.0 };
        loop {
            match dump.next()?.ok_or("ends in its header; export it again")? {
                Command::Timescale(count, unit) => {
                    dump.tick_ns = f64::from(count) * 1e9 / unit.divisor() as f64;
                }
                Command::VarDef(_, width, id, name, index) => {
                    dump.define(width, id, &name, index)?
                }
                Command::Enddefinitions if dump.tick_ns > 0.0 => return Ok(dump),
                Command::Enddefinitions => return Err("has no $timescale; add one".into()),
                _ => {}
            }
        }
    }

    fn define(
        &mut self,
        width: u32,
        id: IdCode,
        name: &str,
        index: Option<ReferenceIndex>,
    ) -> Result {
        if self.channels.len() + width as usize > MOST_CHANNELS {
            return Err(format!("has over {MOST_CHANNELS} channels; dump fewer signals").into());
        }
        let (lowest, step) = match index {
            Some(ReferenceIndex::Range(left, right)) => (right, if left < right { -1 } else { 1 }),
            Some(ReferenceIndex::BitSelect(bit)) => (bit, 1),
            None => (0, 1),
        };
        for place in 0..width {
            let number = i64::from(lowest) + step * i64::from(place);
            let is_scalar = width == 1 && index.is_none();
            let name = if is_scalar { name.to_owned() } else { format!("{name}{number}") };
            // One wire may be listed in several scopes.
            let channel = (name, id, place as usize);
            if !self.channels.contains(&channel) {
                self.channels.push(channel);
            }
        }
        Ok(())
    }

    fn next(&mut self) -> Result<Option<Command>> {
        self.parser.reader().get_mut().get_mut().0.record = 0;
        let command = self.parser.next().transpose();
        command.map_err(|cause| format!("is damaged: {cause}; export it again").into())
    }
}

impl Format for Dump {
    fn channels(&self) -> Vec<String> {
        self.channels.iter().map(|channel| channel.0.clone()).collect()
    }

    /// A line that floats is high, as its pull-up leaves it, and an unknown one is low.
    fn read(mut self: Box<Self>, probes: &[Probe], changes: &mut Changes) -> Result {
        let mut wanted = HashMap::<_, Vec<_>>::new();
        for probe in probes {
            let (_, id, place) = self.channels[probe.channel];
            wanted.entry(id).or_default().push((place, probe.bit));
        }
        let (mut ns, mut bits) = (None, 0_u16);
        while let Some(command) = self.next()? {
            let (id, values) = match command {
                Command::Timestamp(ticks) => {
                    changes.push(*ns.insert(ticks as f64 * self.tick_ns), bits)?;
                    continue;
                }
                Command::ChangeScalar(id, value) => (id, vec![value]),
                Command::ChangeVector(id, vector) => (id, vector.iter().collect()),
                _ => continue,
            };
            for &(place, bit) in wanted.get(&id).into_iter().flatten() {
                // A short vector is filled on the left with zeros, or with its z.
                let fill = values.first().filter(|&&value| value == Value::Z);
                let is_high =
                    matches!(values.iter().rev().nth(place).or(fill), Some(Value::V1 | Value::Z));
                bits = bits & !(1 << bit) | u16::from(is_high) << bit;
            }
            changes.push(ns.unwrap_or(0.0), bits)?;
        }
        Ok(())
    }
}
