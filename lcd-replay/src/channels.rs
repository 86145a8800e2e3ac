//! Which channel is which of the module's lines.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use lcd_sim::Line;

use super::capture::{Channel, Probe};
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
    /// Takes the stated channels, and goes by the names for the other lines.
    pub fn choose(all: &[Channel], stated: &[String], has_pins: bool) -> Result<Self> {
        let stated = stated.iter().map(|pair| parse(pair, all)).collect::<Result<Vec<_>>>()?;
        let states = |roles: &[Role]| stated.iter().any(|(role, _)| roles.contains(role));
        // Where the data lines had to be stated, D0 to D3 are the analyser's names for its own clips.
        let pins = &PINS[..if states(&PINS[2..6]) { 8 } else { 12 }];
        let is_free = |channel: &&Channel| stated.iter().all(|it| it.1.wire != channel.wire);
        let mut named = Vec::from_iter(all.iter().filter(is_free).filter_map(|channel| {
            let name = plain(&channel.name);
            Some((*pins.iter().chain(&I2C).find(|role| is_named(role, &name))?, channel))
        }));
        number_from_four(&mut named);
        let find = |role: &Role| match stated.iter().rfind(|it| it.0 == *role) {
            Some(&(_, channel)) => Some(channel),
            None => likeliest(*role, &named),
        };
        let has = |roles: &[Role]| roles.iter().all(|role| find(role).is_some());
        // Two buses have names for the same line.
        let is_disputed =
            |role: &Role| find(role).is_none() && named.iter().any(|it| it.0 == *role);
        let roles = match () {
            () if has(&I2C) && (states(&I2C) || !has_pins) => &I2C[..],
            () if has(&PINS[..6]) && !PINS[8..].iter().any(is_disputed) => {
                &PINS[..if has(&PINS[8..]) { 12 } else { 8 }]
            }
            () if has(&I2C) && !states(&PINS) => &I2C[..],
            () => {
                let pins = "\nor --channels rs=NAME,e=NAME,d4=NAME,d5=NAME,d6=NAME,d7=NAME, with rw, e2 \
                            and d0 to d3 if they were captured";
                return Err(format!(
                    "cannot tell which channel is which line; {}. Give\n   --channels scl=NAME,sda=NAME{}",
                    listed(all),
                    if has_pins { pins } else { "" }
                )
                .into());
            }
        };
        let found = Vec::from_iter(roles.iter().filter_map(|role| Some((role, find(role)?))));
        let pairs =
            found.iter().map(|(role, channel)| format!("{}={}", role.0, label(channel, all)));
        let pairs = Vec::from_iter(pairs).join(",");
        Ok(Self {
            is_i2c: roles == I2C,
            probes: found.iter().map(|(role, it)| Probe { wire: it.wire, bit: role.1 }).collect(),
            flag: format!(
                "--channels {}",
                if pairs.contains(' ') { format!("'{pairs}'") } else { pairs }
            ),
        })
    }

    pub fn has(&self, line: Line) -> bool {
        !self.is_i2c && self.probes.iter().any(|probe| probe.bit == line as u8)
    }
}

/// A bus of four lines that is numbered from 0 is DB4 to DB7. A bare `D0` is the analyser's own name.
fn number_from_four(named: &mut [(Role, &Channel)]) {
    if named.iter().all(|it| !PINS[2..6].contains(&it.0)) {
        for (role, _) in named.iter_mut().filter(|it| it.1.name.len() > 2) {
            *role = PINS[8..].iter().position(|low| low == role).map_or(*role, |bit| PINS[2 + bit]);
        }
    }
}

/// The channel that is named for a line. Among several, it is the one whose scope names the most
/// lines, and then the one in a test bench rather than in a unit inside that.
fn likeliest<'a>(role: Role, named: &[(Role, &'a Channel)]) -> Option<&'a Channel> {
    let mut lines = HashMap::<&str, HashSet<&str>>::new();
    for (role, channel) in named {
        lines.entry(&channel.scope).or_default().insert(role.0);
    }
    let count = |channel: &Channel| lines[&*channel.scope].len();
    let candidates = named.iter().filter(|it| it.0 == role).map(|it| it.1);
    let best = candidates.clone().min_by_key(|it| (Reverse(count(it)), it.scope.len()))?;
    let is_inside = |it: &Channel| it.scope != best.scope && it.scope.starts_with(&*best.scope);
    let mut rivals = candidates.filter(|it| it.wire != best.wire && count(it) == count(best));
    rivals.all(is_inside).then_some(best)
}

/// Reads `line=channel`. A channel's name may have the end of its scope's path before it.
fn parse<'a>(pair: &str, all: &'a [Channel]) -> Result<(Role, &'a Channel)> {
    let role = |line: &str| PINS.into_iter().chain(I2C).find(|role| is_named(role, &plain(line)));
    let parts = pair.split_once('=').and_then(|(line, name)| Some((role(line)?, name)));
    let (role, name) = parts.ok_or_else(|| {
        format!("--channels has `{pair}`; give LINE=NAME, for rs, rw, e, e2, d0 to d7, scl or sda")
    })?;
    let (scope, leaf) = name.split_at(name.rfind('.').map_or(0, |dot| dot + 1));
    let is_within = |it: &Channel| format!(".{}", it.scope).ends_with(&format!(".{scope}"));
    let tests: [&dyn Fn(&Channel) -> bool; 4] = [
        &|it| it.name == name,
        &|it| *it.scope == *scope && it.name == leaf,
        &|it| plain(&it.name) == plain(name),
        &|it| plain(&it.name) == plain(leaf) && is_within(it),
    ];
    for test in tests {
        let mut found = all.iter().filter(|it| test(it));
        let Some(first) = found.next() else { continue };
        let Some(other) = found.find(|it| it.wire != first.wire && it.scope != first.scope) else {
            return Ok((role, first));
        };
        let [first, other] = [first, other].map(|it| label(it, all));
        return Err(format!("`{name}` is in several scopes; give {first} or {other}").into());
    }
    Err(format!("no channel is called `{name}`; {}", listed(all)).into())
}

/// A channel's name, with its path if another wire has that name too.
fn label(channel: &Channel, all: &[Channel]) -> String {
    let is_shared = all.iter().any(|it| it.name == channel.name && it.wire != channel.wire);
    format!("{}{}", if is_shared { &channel.scope } else { "" }, channel.name)
}

fn listed(all: &[Channel]) -> String {
    let names = Vec::from_iter(all.iter().take(32).map(|channel| label(channel, all)));
    format!(
        "the channels are {}{}",
        names.join(", "),
        if all.len() > 32 { " and more" } else { "" }
    )
}

fn is_named(role: &Role, name: &str) -> bool {
    role.0 == name || role.2.contains(&name)
}

/// Makes `rw` of `LCD_R/W`.
fn plain(name: &str) -> String {
    let name = name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    name.trim_start_matches("lcd").trim_start_matches("i2c").to_owned()
}
