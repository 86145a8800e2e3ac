//! Value change dumps. Each bit of a vector is a channel.
//!
//! Analysers and HDL simulators each stretch the standard: names with spaces, types of their own,
//! VHDL's nine values. So the file is read as words, and only what a replay needs is judged.

use std::collections::HashMap;
use std::io::BufRead;
use std::rc::Rc;

use super::meter::Text;
use super::{Changes, Channel, Format, MOST_CHANNELS, Probe, Source};
use crate::Result;

const LONGEST_SCOPE: usize = 4096;
/// The types of variable that have no bits.
const NO_BITS: [&str; 5] = ["real", "realtime", "shortreal", "string", "event"];

pub struct Dump {
    text: Text,
    channels: Vec<Channel>,
    /// The number of each wire, by its variable's code and its place there from the right.
    /// One wire may be listed in several scopes.
    wires: HashMap<(String, usize), usize>,
    tick_ns: f64,
}

fn damaged(word: &str, what: &str) -> String {
    format!("is damaged: `{word:.40}` is no {what}; export it again")
}

impl Dump {
    pub fn open(source: &Source) -> Result<Self> {
        let text = Text::open(source)?;
        let mut dump = Self { text, channels: Vec::new(), wires: HashMap::new(), tick_ns: 0.0 };
        let mut scopes = vec![Rc::<str>::from("")];
        loop {
            let keyword = dump.first_word()?.ok_or("ends in its header; export it again")?;
            if keyword.starts_with('#') {
                return Err(
                    "has no `$enddefinitions $end` before its first time; add that line".into()
                );
            } else if !keyword.starts_with('$') {
                return Err(damaged(&keyword, "keyword").into());
            }
            let scope = scopes[scopes.len() - 1].clone();
            match (keyword.as_str(), &dump.rest_of_command()?[..]) {
                ("$timescale", words) => dump.tick_ns = timescale(&words.concat())?,
                ("$scope", _) if scope.len() > LONGEST_SCOPE => {
                    return Err("has scopes that are nested too deeply; dump fewer".into());
                }
                ("$scope", words) => {
                    let name = words.get(1..).unwrap_or_default().join(" ");
                    scopes.push(format!("{scope}{name}.").into());
                }
                ("$upscope", _) => scopes.truncate((scopes.len() - 1).max(1)),
                ("$var", [kind, ..]) if NO_BITS.contains(&kind.as_str()) => {}
                ("$var", [_, width, code, name @ ..]) => {
                    let width = width.parse().map_err(|_| damaged(width, "width"))?;
                    dump.define(&scope, &name.join(" "), code, width)?;
                }
                ("$var", words) => return Err(damaged(&words.join(" "), "variable").into()),
                ("$enddefinitions", _) if dump.tick_ns > 0.0 => return Ok(dump),
                ("$enddefinitions", _) => return Err("has no $timescale; add one".into()),
                _ => {}
            }
        }
    }

    fn define(&mut self, scope: &Rc<str>, name: &str, code: &str, width: u32) -> Result {
        if self.channels.len() + width as usize > MOST_CHANNELS {
            return Err(format!("has over {MOST_CHANNELS} channels; dump fewer signals").into());
        }
        if name.len() + code.len() > LONGEST_SCOPE {
            return Err(damaged(name, "name").into());
        }
        let range = range(name);
        let (stem, left, right) = range.unwrap_or((name, width.into(), 0));
        for place in 0..width {
            let number = right + i64::from(place) * if left < right { -1 } else { 1 };
            let is_scalar = width == 1 && range.is_none();
            let name = if is_scalar { stem.to_owned() } else { format!("{stem}{number}") };
            let count = self.wires.len();
            let wire = *self.wires.entry((code.to_owned(), place as usize)).or_insert(count);
            self.channels.push(Channel { scope: scope.clone(), name, wire });
        }
        Ok(())
    }

    /// The word that begins a command or a change.
    fn first_word(&mut self) -> Result<Option<String>> {
        self.text.record = 0;
        self.word()
    }

    fn word(&mut self) -> Result<Option<String>> {
        let mut word = Vec::new();
        while let Some(&byte) = self.text.fill_buf()?.first() {
            self.text.consume(1);
            match byte.is_ascii_whitespace() {
                false => word.push(byte),
                true if word.is_empty() => {}
                true => break,
            }
        }
        Ok((!word.is_empty()).then(|| String::from_utf8_lossy(&word).into_owned()))
    }

    fn next_word(&mut self) -> Result<String> {
        self.word()?.ok_or("is damaged: its last entry is cut short; export it again".into())
    }

    fn rest_of_command(&mut self) -> Result<Vec<String>> {
        let mut words = Vec::new();
        loop {
            let word = self.next_word()?;
            let last = word.strip_suffix("$end");
            words.extend(Some(last.unwrap_or(&word).to_owned()).filter(|it| !it.is_empty()));
            if last.is_some() {
                return Ok(words);
            }
        }
    }
}

/// Reads `10ns`.
fn timescale(text: &str) -> Result<f64> {
    let (count, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(0));
    let power = ["fs", "ps", "ns", "us", "ms", "s"].iter().position(|it| *it == unit);
    let (count, power) = count.parse::<u32>().ok().zip(power).ok_or(damaged(text, "timescale"))?;
    Ok(f64::from(count) * 1000_f64.powi(power as i32) / 1e6)
}

/// Splits `d [7:4]`, `d[7:4]` or `d[7]` into a name and the numbers of its left and right bits.
fn range(name: &str) -> Option<(&str, i64, i64)> {
    let (stem, range) = name.strip_suffix(']')?.rsplit_once('[')?;
    let (left, right) = range.split_once(':').unwrap_or((range, range));
    let number = |text: &str| text.trim().parse::<i32>().ok().map(i64::from);
    Some((stem.trim_end(), number(left)?, number(right)?))
}

/// A line that floats is high, as its pull-up leaves it, and an unknown one is low.
fn is_high(values: &str, place: usize) -> bool {
    // A short vector is filled on the left with zeros, or with its z.
    let fill = values.bytes().next().filter(|value| b"zZ".contains(value));
    values.bytes().nth_back(place).or(fill).is_some_and(|value| b"1hHzZ".contains(&value))
}

impl Format for Dump {
    fn channels(&self) -> Vec<Channel> {
        self.channels.clone()
    }

    fn read(mut self: Box<Self>, probes: &[Probe], changes: &mut Changes) -> Result {
        let mut wanted = HashMap::<String, Vec<_>>::new();
        for ((code, place), wire) in self.wires.drain() {
            for probe in probes.iter().filter(|probe| probe.wire == wire) {
                wanted.entry(code.clone()).or_default().push((place, probe.bit));
            }
        }
        let (mut ns, mut bits) = (0.0, 0_u16);
        while let Some(word) = self.first_word()? {
            let (first, rest) = word.split_at_checked(1).unwrap_or_default();
            let (values, code) = match first {
                "#" => {
                    let ticks: u64 = rest.parse().map_err(|_| damaged(&word, "time"))?;
                    ns = ticks as f64 * self.tick_ns;
                    changes.push(ns, bits)?;
                    continue;
                }
                // The `x` of each line in a `$dumpoff` is no change of its level.
                "$" if rest == "end" || rest.starts_with("dump") && rest != "dumpoff" => continue,
                "$" => {
                    self.rest_of_command()?;
                    continue;
                }
                "r" | "R" | "s" | "S" => {
                    self.next_word()?;
                    continue;
                }
                "b" | "B" => (rest, self.next_word()?),
                _ if rest.is_empty() => (first, self.next_word()?),
                _ => (first, rest.to_owned()),
            };
            if values.is_empty() || !values.bytes().all(|it| b"01xzuwlh-XZUWLH".contains(&it)) {
                return Err(damaged(&word, "value").into());
            }
            for &(place, bit) in wanted.get(&code).into_iter().flatten() {
                bits = bits & !(1 << bit) | u16::from(is_high(values, place)) << bit;
            }
            changes.push(ns, bits)?;
        }
        Ok(())
    }
}
