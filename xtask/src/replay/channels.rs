//! Which channel is which of the module's lines.

use lcd_sim::Line;

use super::capture::Probe;
use super::i2c::{SCL, SDA};
use crate::Result;

/// What a channel can be: its name in `--channels`, its bit in a sample, and its other names.
type Role = (&'static str, u8, &'static [&'static str]);

const I2C: [Role; 2] = [("scl", SCL, &[]), ("sda", SDA, &[])];
/// The six that every wiring has come first.
const PINS: [Role; 12] = [
    ("rs", Line::Rs as u8, &[]),
    ("e", Line::E as u8, &["en", "enable", "e1", "en1"]),
    ("d4", Line::D4 as u8, &["db4", "data4"]),
    ("d5", Line::D5 as u8, &["db5", "data5"]),
    ("d6", Line::D6 as u8, &["db6", "data6"]),
    ("d7", Line::D7 as u8, &["db7", "data7"]),
    ("rw", Line::Rw as u8, &[]),
    ("e2", Line::E2 as u8, &["en2"]),
    ("d0", Line::D0 as u8, &["db0", "data0"]),
    ("d1", Line::D1 as u8, &["db1", "data1"]),
    ("d2", Line::D2 as u8, &["db2", "data2"]),
    ("d3", Line::D3 as u8, &["db3", "data3"]),
];

/// The channels to read.
pub struct Channels {
    pub is_i2c: bool,
    pub probes: Vec<Probe>,
    /// As `--channels` would give them.
    pub flag: String,
}

impl Channels {
    /// Takes the stated channels if there are any, and else goes by the names.
    pub fn choose(names: &[String], stated: &[String], has_pins: bool) -> Result<Self> {
        let listed = || {
            let more = if names.len() > 32 { " and more" } else { "" };
            format!("the channels are {}{more}", names[..names.len().min(32)].join(", "))
        };
        let mut known = Vec::from_iter(names.iter().map(|name| plain(name)).zip(0..));
        if !stated.is_empty() {
            known =
                stated.iter().map(|pair| parse(pair, names, &listed())).collect::<Result<_>>()?;
        }
        let find = |role: &Role| {
            let mut found = known.iter().filter(|(name, _)| is_named(role, name));
            found.next().filter(|_| found.next().is_none()).map(|found| found.1)
        };
        let has = |roles: &[Role]| roles.iter().all(|role| find(role).is_some());
        let roles = match () {
            () if has_pins && has(&PINS[..6]) => &PINS[..if has(&PINS[8..]) { 12 } else { 8 }],
            () if has(&I2C) => &I2C[..],
            () => {
                let pins = "\nor --channels rs=NAME,e=NAME,d4=NAME,d5=NAME,d6=NAME,d7=NAME, with rw, e2 \
                            and d0 to d3 if they were captured";
                return Err(format!(
                    "cannot tell which channel is which line; {}. Give\n   --channels scl=NAME,sda=NAME{}",
                    listed(),
                    if has_pins { pins } else { "" }
                )
                .into());
            }
        };
        let found = Vec::from_iter(roles.iter().filter_map(|role| Some((role, find(role)?))));
        let pairs =
            Vec::from_iter(found.iter().map(|(role, at)| format!("{}={}", role.0, names[*at])));
        Ok(Self {
            is_i2c: roles == I2C,
            probes: found.iter().map(|&(role, channel)| Probe { channel, bit: role.1 }).collect(),
            flag: format!("--channels {}", pairs.join(",")),
        })
    }

    pub fn has(&self, line: Line) -> bool {
        !self.is_i2c && self.probes.iter().any(|probe| probe.bit == line as u8)
    }
}

/// Reads `line=channel`.
fn parse(pair: &str, names: &[String], listed: &str) -> Result<(String, usize)> {
    let is_line = |line: &str| PINS.iter().chain(&I2C).any(|role| is_named(role, &plain(line)));
    let (line, name) = pair.split_once('=').filter(|(line, _)| is_line(line)).ok_or_else(|| {
        format!("--channels has `{pair}`; give LINE=NAME, for rs, rw, e, e2, d0 to d7, scl or sda")
    })?;
    let exact = names.iter().position(|other| other == name);
    let channel = exact.or_else(|| names.iter().position(|other| plain(other) == plain(name)));
    Ok((plain(line), channel.ok_or_else(|| format!("no channel is called `{name}`; {listed}"))?))
}

fn is_named(role: &Role, name: &str) -> bool {
    role.0 == name || role.2.contains(&name)
}

/// Makes `rw` of `LCD_R/W`.
fn plain(name: &str) -> String {
    let name = name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    name.trim_start_matches("lcd").trim_start_matches("i2c").to_owned()
}
