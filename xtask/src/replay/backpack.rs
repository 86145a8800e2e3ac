//! Which backpack some I2C traffic is for.

use std::collections::BTreeSet;

use lcd_sim::internal::{Levels, Outputs};
use lcd_sim::{Backpack, Line};

use super::i2c::Traffic;
use super::pulses::{Opening, Pulse, Pulses};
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

    /// The boards that are sold, then every PCF8574 that has the data in order on one nibble.
    fn all() -> impl Iterator<Item = Self> {
        let controls = ["rs", "rw", "e", "bl"];
        let order = move |n: usize| {
            [n & 3, n >> 2 & 3, n >> 4 & 3, n >> 6].map(|it| controls[it]).join(",")
        };
        let maps = (0..256)
            .map(order)
            .flat_map(|it| [format!("{it},d4,d5,d6,d7"), format!("d4,d5,d6,d7,{it}")]);
        let sold =
            ["pcf8574", "mcp23008", "rgb-shield", "d4,d5,d6,d7,e,rw,rs,bl"].map(String::from);
        sold.into_iter().chain(maps).filter_map(|name| Self::parse(&name).ok())
    }

    /// Turns the traffic at its address into the levels on the module's pins.
    pub fn follow(&self) -> impl FnMut(Traffic) -> Option<Levels> + use<> {
        let mut outputs = Outputs::new(self.backpack);
        move |traffic| match traffic {
            Traffic::Written { index, byte } => Some(outputs.write(index, byte)),
            Traffic::Read(byte) => Some(outputs.read(byte)),
            Traffic::Unanswered => None,
        }
    }

    pub fn pulses(&self, traffic: &[(u64, Traffic)]) -> Vec<Pulse> {
        let (mut follow, mut pulses) = (self.follow(), Pulses::default());
        traffic.iter().filter_map(|&(at, traffic)| pulses.push(at, follow(traffic)?)).collect()
    }

    /// How well it explains some traffic, if at all.
    fn fit(&self, traffic: &[(u64, Traffic)]) -> Option<impl Ord + use<>> {
        let pulses = self.pulses(traffic);
        let count = |test: fn(&Pulse) -> bool| pulses.iter().filter(|it| test(it)).count();
        let (clean, writes) = (count(|it| it.is_clean), count(|it| !it.get(Line::Rw)));
        let has_both =
            count(|it| it.instruction().is_some()) > 0 && count(|it| it.get(Line::Rs)) > 0;
        // RS changes more often than a backlight, which it could be taken for.
        let turns = pulses.windows(2).filter(|two| two[0].get(Line::Rs) != two[1].get(Line::Rs));
        let turns = turns.count();
        let has_start_up = Opening::of(&pulses, false).has_start_up;
        let is_likely = has_start_up || has_both && 8 * clean >= traffic.len();
        // A sensor that is polled may look like pulses, but they hardly vary.
        let kinds =
            BTreeSet::from_iter(pulses.iter().filter(|it| !it.get(Line::Rw)).map(|it| it.levels.0));
        let mut follow = self.follow();
        let is_answer = |&&(_, traffic): &&(u64, Traffic)| {
            let is_reading = follow(traffic).is_some_and(|it| it.get(Line::Rw) && it.get(Line::E));
            is_reading && matches!(traffic, Traffic::Read(_))
        };
        let answers = traffic.iter().filter(is_answer).count();
        (kinds.len() >= 4 && is_likely).then_some((
            has_start_up,
            clean,
            pulses.len(),
            answers,
            turns,
            writes,
        ))
    }

    /// The board that explains some traffic best. Those that give the same pulses count as one.
    pub fn find(traffic: &[(u64, Traffic)]) -> Result<Option<Self>> {
        let fitting = Vec::from_iter(Self::all().filter_map(|it| Some((it.fit(traffic)?, it))));
        let top = fitting.iter().map(|it| &it.0).max();
        let mut best = fitting.iter().filter(|it| Some(&it.0) == top).map(|it| &it.1);
        let Some(first) = best.next() else { return Ok(None) };
        let meaning = |board: &Self| {
            Vec::from_iter(
                board.pulses(traffic).iter().map(|it| it.levels.with(Line::Backlight, true)),
            )
        };
        let first_meaning = meaning(first);
        match best.find(|other| meaning(other) != first_meaning) {
            None => Ok(Some(first.clone())),
            Some(other) => Err(format!(
                "the traffic fits more than one backpack; give --backpack {} or --backpack {}",
                first.name, other.name
            )
            .into()),
        }
    }
}
