//! Made-up firmware of many habits, as the pulses that it sends. Tests plant their mistakes in it.

use fastrand::Rng;

use crate::wave::Wave;

pub const RS: u8 = 0x01;
pub const RW: u8 = 0x02;
pub const E: u8 = 0x04;
pub const LIGHT: u8 = 0x08;
pub const DATA: [u8; 4] = [0x10, 0x20, 0x40, 0x80];

const TEXTS: [[&str; 2]; 5] = [
    ["Hello, analyser!", "0123456789ABCDEF"],
    ["Temp 32 C", "Fan: off"],
    ["> Settings", "  Exit"],
    ["12:33:32", "THU 24 DEC"],
    ["the quick brown", "fox jumps over 9"],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bus {
    Pins,
    Backpack,
}

#[derive(Clone)]
pub struct Firmware {
    pub rng: Rng,
    pub text: [&'static str; 2],
    /// The levels at each pulse, as the common backpack has them, and the wait after it in us.
    pub pulses: Vec<(u8, u64)>,
    /// The waits after the first half of a byte, and after the second.
    gaps_us: [u64; 2],
}

impl Firmware {
    pub fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let gaps_us = rng.choice([[2, 60], [100, 100], [1, 1000], [50, 2000]]).unwrap();
        Self { rng, text: TEXTS[seed as usize % TEXTS.len()], pulses: Vec::new(), gaps_us }
    }

    pub fn send(&mut self, rs: u8, bytes: &[u8]) -> &mut Self {
        for &byte in bytes {
            let is_slow = rs == 0 && byte <= 0x03;
            self.pulses.push((byte & 0xF0 | rs | LIGHT, self.gaps_us[0]));
            self.pulses
                .push((byte << 4 | rs | LIGHT, if is_slow { 2500 } else { self.gaps_us[1] }));
        }
        self
    }

    pub fn print(&mut self, text: &str) -> &mut Self {
        self.send(RS, text.as_bytes())
    }

    pub fn wake_up(&mut self) -> &mut Self {
        let second_us = self.rng.choice([150, 4500]).unwrap();
        let nibbles = [(0x30, 4500), (0x30, second_us), (0x30, 150), (0x20, 150)];
        self.pulses.extend(nibbles.map(|(levels, us)| (levels | LIGHT, us)));
        self
    }

    /// A start-up in one of the usual orders, with each instruction passed through `edit`.
    pub fn start_with(&mut self, edit: impl Fn(u8) -> Option<u8>) -> &mut Self {
        let orders: [&[u8]; 3] = [
            &[0x28, 0x0C, 0x01, 0x06],
            &[0x28, 0x08, 0x01, 0x06, 0x0C],
            &[0x28, 0x06, 0x0C, 0x01, 0x02],
        ];
        let order = self.rng.choice(orders).unwrap();
        self.wake_up().send(0, &Vec::from_iter(order.iter().copied().filter_map(edit)))
    }

    pub fn start(&mut self) -> &mut Self {
        self.start_with(Some)
    }

    pub fn page(&mut self) -> &mut Self {
        let [top, bottom] = self.text;
        self.send(0, &[0x80]).print(top).send(0, &[0xC0]).print(bottom)
    }

    pub fn rows(&self) -> [String; 2] {
        self.text.map(|row| format!("{row:16}"))
    }

    pub fn wave(&mut self, bus: Bus) -> Wave {
        self.wired(bus, |levels| levels)
    }

    /// The capture, with the levels passed through `wires`.
    pub fn wired(&mut self, bus: Bus, wires: impl Fn(u8) -> u8) -> Wave {
        match bus {
            Bus::Pins => self.on_pins(wires),
            Bus::Backpack => self.on_backpack(wires),
        }
    }

    fn on_pins(&mut self, wires: impl Fn(u8) -> u8) -> Wave {
        let mut wave = Wave::new("RS RW E light D4 D5 D6 D7", wires(0).into());
        let step_ns = self.rng.u64(600..4000);
        wave.now += self.rng.u64(..50_000_000);
        for &(levels, wait_us) in &self.pulses {
            for (levels, steps) in [(levels, 1), (levels | E, 2), (levels, 1)] {
                wave.changes.push((wave.now, wires(levels).into()));
                wave.now += steps * step_ns;
            }
            wave.now += 1000 * wait_us;
        }
        wave
    }

    /// Bytes on eight lines, each with its RS, after a Function Set that is sent so many times.
    pub fn on_eight_pins(&mut self, function_sets: usize, bytes: &[(u8, u8)]) -> Wave {
        let mut wave = Wave::new("D0 D1 D2 D3 D4 D5 D6 D7 RS E", 0);
        wave.now += self.rng.u64(..50_000_000);
        let modes = [0x0C, 0x06, 0x01].map(|byte| (0, byte));
        for &(rs, byte) in [&vec![(0, 0x38); function_sets][..], &modes, bytes].concat().iter() {
            let levels = u32::from(rs) << 8 | u32::from(byte);
            for levels in [levels, levels | 1 << 9, levels] {
                wave.changes.push((wave.now, levels));
                wave.now += 3000;
            }
            wave.now += 1000 * if rs == 0 { 4500 } else { self.gaps_us[1] };
        }
        wave
    }

    /// Each byte is a transfer, or each pulse is. The levels may come a byte before E does.
    fn on_backpack(&mut self, wires: impl Fn(u8) -> u8) -> Wave {
        let mut wave = Wave::new("SCL SDA", 0b11);
        let address = self.rng.choice([0x27, 0x3F, 0x20]).unwrap();
        let (khz, most, first) = (
            self.rng.choice([100, 400]).unwrap(),
            self.rng.choice([1, 3]).unwrap(),
            self.rng.usize(..2),
        );
        wave.now += self.rng.u64(..50_000_000);
        for &(levels, wait_us) in &self.pulses {
            for bytes in [levels, levels | E, levels].map(&wires)[first..].chunks(most) {
                wave.transfer(address << 1, bytes, khz);
            }
            wave.now += 1000 * wait_us;
        }
        wave
    }
}

/// Wires with each of some pairs crossed.
pub fn crossed(pairs: &[[u8; 2]]) -> impl Fn(u8) -> u8 {
    |levels| {
        let differs = |[a, b]: &&[u8; 2]| (levels & a == 0) != (levels & b == 0);
        pairs.iter().filter(differs).fold(levels, |levels, [a, b]| levels ^ a ^ b)
    }
}

/// How many seeds a test tries. `REPLAY_SEEDS` asks for more.
pub fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("REPLAY_SEEDS").map_or(3, |count| count.parse().unwrap())
}
