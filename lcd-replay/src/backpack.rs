//! Which backpack some I2C traffic is for.

use std::collections::BTreeSet;

use lcd_sim::internal::{Levels, Outputs};
use lcd_sim::{Backpack, Line};

use super::i2c::{Traffic, writes};
use super::opening::Opening;
use super::pulses::{Head, MOST_STRAY, Pulse, Pulses};
use crate::Result;

const NAMES: [(&str, Line); 8] = [
    ("rs", Line::Rs),
    ("rw", Line::Rw),
    ("e", Line::E),
    ("e2", Line::E2),
    ("d4", Line::D4),
    ("d5", Line::D5),
    ("d6", Line::D6),
    ("d7", Line::D7),
];

/// The boards that are sold. The last two are marked mjkdz and LCDXIO.
const SOLD: [&str; 5] =
    ["pcf8574", "mcp23008", "rgb-shield", "d4,d5,d6,d7,e,rw,rs,bl", "d4,d5,d6,d7,rs,rw,e,bl"];
/// The board that is sold for two controllers.
const FOR_40X4: &str = "rs,e2,e,bl,d4,d5,d6,d7";
/// The common board with RS and E exchanged. This is a mistake in the firmware, not a board.
const MISTAKEN: &str = "e,rw,rs,bl,d4,d5,d6,d7";

/// A backpack, and its name in `--backpack`.
#[derive(Clone)]
pub struct Board {
    pub name: String,
    backpack: Backpack,
}

impl Board {
    /// A board's name, or the lines on a PCF8574's P0 to P7.
    pub fn parse(name: &str) -> std::result::Result<Self, String> {
        let line =
            |word: &str| NAMES.iter().find(|it| it.0.eq_ignore_ascii_case(word)).map(|it| it.1);
        let words = Vec::from_iter(name.split(','));
        let lines = Vec::from_iter(words.iter().map(|word| line(word)));
        let is_whole =
            NAMES.iter().all(|(name, line)| {
                let count = lines.iter().filter(|it| **it == Some(*line)).count();
                count == 1 || count == 0 && ["rw", "e2"].contains(name)
            }) && words.iter().all(|word| line(word).is_some() || ["bl", "-"].contains(word));
        let backpack = match (name, <[Option<Line>; 8]>::try_from(lines)) {
            ("pcf8574", _) => Backpack::pcf8574(),
            ("mcp23008", _) => Backpack::mcp23008(),
            ("rgb-shield", _) => Backpack::rgb_shield(),
            (_, Ok(lines)) if is_whole => Backpack::pcf8574().with_outputs(lines),
            _ => {
                return Err(
                    "give pcf8574, mcp23008, rgb-shield, or the lines on P0 to P7, such as \
                            d4,d5,d6,d7,e,rw,rs,bl"
                        .into(),
                );
            }
        };
        Ok(Self { name: name.into(), backpack })
    }

    /// Every PCF8574 that has the data in order on one nibble.
    fn possible() -> impl Iterator<Item = Self> {
        let controls = ["rs", "rw", "e", "bl"];
        let orders = (0..256)
            .map(move |n: usize| [n & 3, n >> 2 & 3, n >> 4 & 3, n >> 6].map(|it| controls[it]));
        let orders = orders.filter(move |order| controls.iter().all(|it| order.contains(it)));
        let maps = orders
            .map(|order| order.join(","))
            .flat_map(|it| [format!("{it},d4,d5,d6,d7"), format!("d4,d5,d6,d7,{it}")]);
        maps.filter_map(|name| Self::parse(&name).ok())
    }

    /// The registers by which its pins are read and set, if it has registers.
    fn pin_registers(&self) -> &'static [u8] {
        match self.name.as_str() {
            "mcp23008" => &[0x09, 0x0A],
            "rgb-shield" => &[0x09, 0x0A, 0x12, 0x13, 0x14, 0x15, 0x19, 0x1A],
            _ => &[],
        }
    }

    /// Turns the traffic at its address into the levels on the module's pins.
    pub fn follow(&self) -> impl FnMut(Traffic) -> Option<Levels> + use<> {
        let mut outputs = Outputs::new(self.backpack);
        move |traffic| match traffic {
            Traffic::Written { index, byte } => Some(outputs.write(index, byte)),
            Traffic::Read(byte) => Some(outputs.read(byte)),
            Traffic::Answered | Traffic::Unanswered => None,
        }
    }

    pub fn head(&self, traffic: &[(u64, Traffic)]) -> Head {
        let (mut follow, mut head) = (self.follow(), Head::default());
        for &(at, traffic) in traffic {
            follow(traffic).inspect(|&levels| head.push(at, levels));
        }
        head
    }

    /// How well it explains some traffic, if at all.
    fn fit(self, traffic: &[(u64, Traffic)]) -> Option<Fit> {
        let (mut follow, mut finder) = (self.follow(), Pulses::default());
        let (mut pulses, mut last, mut changes, mut answers) = (Vec::new(), None, 0, 0);
        for &(at, traffic) in traffic {
            let Some(levels) = follow(traffic) else { continue };
            if matches!(traffic, Traffic::Read(_)) {
                answers += usize::from(levels.get(Line::Rw) && levels.get(Line::E));
            } else {
                changes += usize::from(last.replace(levels) != Some(levels));
                pulses.extend(finder.push(at, levels));
            }
        }
        let count = |test: fn(&Pulse) -> bool| pulses.iter().filter(|it| test(it)).count();
        let (all, clean, reads) =
            (pulses.len(), count(|it| it.is_clean), count(|it| it.get(Line::Rw)));
        // A driver moves E on its own, or else does nothing but raise it and lower it.
        let is_pulsed = 4 * clean >= 3 * all && 8 * all >= changes || 20 * all >= 9 * changes;
        // A sensor that is polled may look like pulses, but they hardly vary.
        let varies = BTreeSet::from_iter(pulses.iter().map(|it| it.levels.0)).len() >= 3;
        let has_start_up = has_whole_start_up(&pulses);
        let reads_add_up = reads <= MOST_STRAY || reads == all || answers > 0;

        let (writes, registers) = (writes(traffic), self.pin_registers());
        let at_pins = writes.iter().filter(|write| registers.contains(&write[0])).count();
        let has_registers = writes.len() >= 3 && 2 * at_pins > writes.len();
        // RS changes more often than a backlight, which it could be taken for.
        let turns = pulses.windows(2).filter(|two| two[0].get(Line::Rs) != two[1].get(Line::Rs));
        let turns = turns.count().max(1);
        let rank = Rank { has_start_up, has_registers, answers, turns, writes: all - reads };
        let meaning = pulses.iter().map(|it| it.levels.with(Line::Backlight, true)).collect();
        let is_likely = is_pulsed && varies && (has_start_up || reads_add_up);
        (is_likely && has_registers != registers.is_empty()).then_some(Fit {
            board: self,
            meaning,
            rank,
        })
    }

    /// The board that explains some traffic, and whether the traffic has a start-up.
    ///
    /// A pin map that no board is sold with counts only where a start-up proves it.
    pub fn find(traffic: &[(u64, Traffic)], controllers: u8) -> Result<Option<(Self, bool)>> {
        let sold = if controllers == 2 { &[FOR_40X4][..] } else { &SOLD };
        let sold = sold.iter().filter_map(|name| Self::parse(name).ok()?.fit(traffic));
        let proved =
            Self::possible().filter_map(|it| it.fit(traffic)).filter(|it| it.rank.has_start_up);
        let fits = Vec::from_iter(sold.chain(proved));
        let Some(best) = fits.iter().rev().max_by_key(|it| it.rank) else { return Ok(None) };
        let is_sold = |fit: &Fit| SOLD.contains(&&*fit.board.name) || fit.board.name == FOR_40X4;
        let is_rival = |other: &&Fit| {
            let is_as_good = match best.rank.has_start_up {
                true => other.rank == best.rank && is_sold(other) == is_sold(best),
                false => {
                    other.rank.has_registers == best.rank.has_registers
                        && 2 * other.meaning.len() > best.meaning.len()
                }
            };
            is_as_good && other.meaning != best.meaning
        };
        if let Some(other) = fits.iter().find(is_rival) {
            return Err(format!(
                "cannot tell which backpack it is, as the traffic fits more than one backpack; give \
                 --backpack {} or --backpack {}",
                best.board.name, other.board.name
            )
            .into());
        }
        let name = if best.board.name == MISTAKEN { SOLD[0] } else { &best.board.name };
        Ok(Some((Self::parse(name)?, best.rank.has_start_up)))
    }
}

/// Whether the pulses begin with a start-up, and enough of it that no text could pass for it.
fn has_whole_start_up(pulses: &[Pulse]) -> bool {
    let opening = Opening::of(pulses, false, None);
    let writes = pulses.iter().skip(opening.skip).filter(|it| !it.get(Line::Rw));
    let nibbles = writes.map_while(Pulse::instruction).skip_while(|it| [0, 3].contains(it));
    opening.has_start_up
        && matches!(Vec::from_iter(nibbles)[..], [2, 2, 8, ..] | [2, 2, _, 0 | 1, ..])
}

/// A board that could have carried some traffic.
struct Fit {
    board: Board,
    /// The pins at each pulse. Boards that agree in these count as one.
    meaning: Vec<Levels>,
    rank: Rank,
}

/// The evidence for a board, the weightiest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    has_start_up: bool,
    /// Whether most writes go to the registers of its pins.
    has_registers: bool,
    /// Reads of the module that were answered.
    answers: usize,
    /// Changes of RS. One counts as none, since a backlight makes as many.
    turns: usize,
    writes: usize,
}
