//! What a logic analyser would record of a driver. The benchmark's tests use it too.

use std::fmt::Write;

use lcd_sim::{Event, Line, Sim};

/// Named channels, and their levels from each time on, in nanoseconds.
#[derive(Clone)]
pub struct Wave {
    pub names: Vec<String>,
    pub changes: Vec<(u64, u32)>,
    pub now: u64,
}

impl Wave {
    pub fn new(names: &str, levels: u32) -> Self {
        let names = names.split(' ').map(String::from).collect();
        Self { names, changes: vec![(0, levels)], now: 1000 }
    }

    /// Sets a channel, and waits.
    pub fn set(&mut self, channel: usize, high: bool, ns: u64) {
        let levels = self.changes[self.changes.len() - 1].1;
        self.changes.push((self.now, levels & !(1 << channel) | u32::from(high) << channel));
        self.now += ns;
    }

    /// What a driver did on some pins, if each takes 10 ns to set.
    pub fn of_pins(sim: &Sim, lines: &[Line]) -> Self {
        let names = Vec::from_iter(lines.iter().map(|line| format!("{line:?}")));
        let mut wave = Self::new(&names.join(" "), 0);
        for event in sim.traffic() {
            match event {
                Event::Pin(line, high) => {
                    wave.set(lines.iter().position(|other| *other == line).unwrap(), high, 10);
                }
                Event::Delay(ns) => wave.now += ns.next_multiple_of(10),
                _ => {}
            }
        }
        wave
    }

    /// What a driver wrote on I2C.
    pub fn of_i2c(sim: &Sim, khz: u64) -> Self {
        let mut wave = Self::new("SCL SDA", 0b11);
        for event in sim.traffic() {
            match event {
                Event::I2c(address, bytes) => wave.transfer(address << 1, &bytes, khz),
                Event::Delay(ns) => wave.now += ns.next_multiple_of(5),
                _ => {}
            }
        }
        wave
    }

    /// A start, the first byte, the others and a stop. All are acknowledged.
    pub fn transfer(&mut self, first: u8, bytes: &[u8], khz: u64) {
        self.attempt(first, bytes, khz, true);
    }

    /// As [`transfer`](Self::transfer), whether or not anything answers.
    pub fn attempt(&mut self, first: u8, bytes: &[u8], khz: u64, is_answered: bool) {
        let ([scl, sda], quarter) = ([0, 1], 250_000 / khz);
        self.set(sda, false, 4 * quarter);
        let bits = |byte: &u8| {
            let with_acknowledge = u16::from(*byte) << 1 | u16::from(!is_answered);
            (0..9).rev().map(move |bit| with_acknowledge >> bit & 1 == 1)
        };
        for bit in [first].iter().chain(bytes).flat_map(bits).chain([false]) {
            self.set(scl, false, quarter);
            self.set(sda, bit, quarter);
            self.set(scl, true, 2 * quarter);
        }
        self.set(sda, true, quarter);
    }

    /// What an analyser records that starts at change number `first`.
    pub fn from(&self, first: usize) -> Self {
        let start = self.changes[first].0;
        let changes = self.changes[first..].iter().map(|&(at, levels)| (at - start, levels));
        Self { names: self.names.clone(), changes: changes.collect(), now: self.now - start }
    }

    /// As sigrok writes it, with the changes on the time's line.
    pub fn vcd(&self) -> String {
        let id = |channel: usize| char::from(b'!' + channel as u8);
        let mut text = String::from("$timescale 1 ns $end\n$scope module la $end\n");
        for (channel, name) in self.names.iter().enumerate() {
            writeln!(text, "$var wire 1 {} {name} $end", id(channel)).unwrap();
        }
        text += "$upscope $end\n$enddefinitions $end\n";
        for (at, levels) in &self.changes {
            let values = (0..self.names.len()).map(|it| format!(" {}{}", levels >> it & 1, id(it)));
            writeln!(text, "#{at}{}", String::from_iter(values)).unwrap();
        }
        text + &format!("#{}", self.now + 25_000_000)
    }
}
