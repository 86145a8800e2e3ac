//! The first reading of a capture, which settles how to play it.

use std::collections::BTreeMap;

use lcd_sim::Line;
use lcd_sim::internal::Levels;
use lcd_spec::Module;
use lcd_spec::internal::Interface;

use super::backpack::Board;
use super::capture::{Capture, Period, Sample};
use super::channels::Channels;
use super::i2c::{Decoder, Traffic};
use super::pulses::{Opening, Pulses};
use crate::Result;

/// How many pulses, or bytes for one address, are kept to judge by.
const HEAD: usize = 2048;

/// What lies between the captured lines and the controller.
pub enum Wiring {
    /// The lines in `fixed` are not the module's, and count as high.
    Pins {
        fixed: u16,
    },
    Backpack(u8, Board),
    Native(u8),
}

/// What the user stated of an I2C bus.
pub struct Stated {
    pub address: Option<u8>,
    pub board: Option<Board>,
}

pub struct Survey {
    pub wiring: Wiring,
    pub opening: Opening,
    pub period_ns: f64,
    /// What casts doubt on the glass.
    pub warnings: Vec<String>,
}

impl Survey {
    pub fn new(
        capture: &Capture,
        channels: &Channels,
        module: &Module,
        stated: Stated,
    ) -> Result<Self> {
        let mut period = Period::new();
        let mut read = |sink: &mut dyn FnMut(Sample)| -> Result<f64> {
            if let Some(stated) = capture.period_ns {
                return capture.read(&channels.probes, sink).map(|_| stated);
            }
            capture.read(&channels.probes, &mut |sample| {
                period.add(sample.at);
                sink(sample);
            })?;
            Ok(period.ns())
        };
        let mut survey = if channels.is_i2c {
            Self::i2c(&mut read, module, stated)?
        } else {
            Self::pins(&mut read, channels)?
        };
        if !survey.opening.has_start_up {
            survey.warnings.push(
                "The capture began mid-stream, with no start-up. Modes are taken to be the usual \
                 ones, and earlier text and glyphs are unknown. Capture across a reset to see them."
                    .into(),
            );
        }
        Ok(survey)
    }

    fn pins(read: Read, channels: &Channels) -> Result<Self> {
        let (mut pulses, mut head) = (Pulses::default(), Vec::new());
        let (mut first, mut moved) = (None, 0);
        let period_ns = read(&mut |Sample { at, bits }| {
            moved |= bits ^ *first.get_or_insert(bits);
            head.extend(pulses.push(at, Levels(bits)).filter(|_| head.len() < HEAD));
        })?;
        let opening = Opening::of(&head, channels.has(Line::D0));
        let mut warnings = Vec::new();
        for line in [Line::E, Line::Rs, Line::D4, Line::D5, Line::D6, Line::D7] {
            if !Levels(moved).get(line) {
                let name = format!("{line:?}").to_uppercase();
                warnings.push(format!("{name} never changes. Check its clip, and --channels."));
            }
        }
        // Pulses that are mostly two samples wide are never under one, so none was missed.
        let widths = Vec::from_iter(head.iter().skip(opening.skip).filter_map(|pulse| pulse.width));
        let narrow = widths.iter().filter(|&&ns| (ns as f64) < 1.5 * period_ns).count();
        if 2 * narrow > widths.len() && period_ns > 200.0 {
            warnings.push(too_slow("The pulses of E", period_ns));
        }
        let fixed = if opening.eight_bits { 0 } else { 0x0F } | 1 << Line::Backlight as u16;
        Ok(Self { wiring: Wiring::Pins { fixed }, opening, period_ns, warnings })
    }

    fn i2c(read: Read, module: &Module, stated: Stated) -> Result<Self> {
        let (mut decoder, mut heads) = (Decoder::default(), Heads::new());
        let period_ns = read(&mut |sample| {
            if let Some((address, traffic)) = decoder.push(sample) {
                let head = heads.entry(address).or_default();
                head.extend((head.len() < HEAD).then_some((sample.at, traffic)));
            }
        })?;
        let is_slow = decoder
            .shortest_ns
            .is_some_and(|ns| (ns as f64) < 1.5 * period_ns && period_ns > 600.0);
        let mut warnings =
            Vec::from_iter(is_slow.then(|| too_slow("Some clocks of SCL", period_ns)));
        let (address, board) = find(&heads, module, stated).map_err(|cause| {
            [cause.to_string()].iter().chain(&warnings).cloned().collect::<Vec<_>>().join("\n")
        })?;
        let head = heads.remove(&address).unwrap_or_default();
        if !head.iter().any(is_write) {
            warnings.push(format!(
                "Nothing at {address:#04X} took a byte. Check the address and the supply."
            ));
        }
        let (wiring, opening) = match board {
            Some(board) => {
                let opening = Opening::of(&board.pulses(&head), false);
                (Wiring::Backpack(address, board), opening)
            }
            None => {
                let has_start_up = has_function_set(&head);
                (Wiring::Native(address), Opening { has_start_up, eight_bits: true, skip: 0 })
            }
        };
        Ok(Self { wiring, opening, period_ns, warnings })
    }
}

/// Reads the whole capture into a sink, and returns its sample period.
type Read<'a> = &'a mut dyn FnMut(&mut dyn FnMut(Sample)) -> Result<f64>;

/// The first traffic at each address, with its times.
type Heads = BTreeMap<u8, Vec<(u64, Traffic)>>;

fn is_write((_, traffic): &(u64, Traffic)) -> bool {
    matches!(traffic, Traffic::Written { .. })
}

/// Whether one of the first instructions to a native controller is a Function Set.
fn has_function_set(head: &[(u64, Traffic)]) -> bool {
    let pairs = head.windows(2).filter_map(|two| match [two[0].1, two[1].1] {
        [Traffic::Written { index: 0, byte: control }, Traffic::Written { index: 1, byte }] => {
            Some((control, byte))
        }
        _ => None,
    });
    pairs.take_while(|(control, _)| control & 0x40 == 0).take(4).any(|(_, byte)| byte >> 5 == 1)
}

/// The one address that has the module, and its backpack unless it is native.
fn find(heads: &Heads, module: &Module, stated: Stated) -> Result<(u8, Option<Board>)> {
    let (native, usual) = match &module.interface {
        Interface::I2c(addresses) => (true, addresses.clone()),
        _ => (false, (0x20..=0x27).chain(0x38..=0x3F).collect()),
    };
    let mut found = Vec::new();
    for address in stated.address.map_or(usual, |address| vec![address]) {
        let head = heads.get(&address).map_or(&[][..], Vec::as_slice);
        let is_there = head.iter().any(is_write);
        if native || stated.board.is_some() {
            let board = stated.board.clone().filter(|_| !native);
            found.extend((is_there || stated.address.is_some()).then_some((address, board)));
        } else {
            found.extend(Board::find(head)?.map(|board| (address, Some(board))));
        }
    }
    if let [one] = &found[..] {
        return Ok(one.clone());
    }
    let state = |head: &[_]| {
        if head.iter().all(|(_, it)| matches!(it, Traffic::Unanswered)) {
            " (never answered)"
        } else {
            ""
        }
    };
    let seen = Vec::from_iter(
        heads.iter().map(|(address, head)| format!("{address:#04X}{}", state(head))),
    );
    Err(match (seen.join(", "), found.len()) {
        (seen, _) if seen.is_empty() => {
            "found no I2C transfer; SCL and SDA may be swapped, so try --channels".into()
        }
        (seen, 0) if native => format!("the module's address is not among {seen}; give --address"),
        (seen, 0) => {
            format!("no backpack fits the traffic at {seen}; give --address and --backpack")
        }
        (seen, _) => format!("more than one of {seen} may be the module; give --address"),
    }
    .into())
}

fn too_slow(what: &str, period_ns: f64) -> String {
    format!(
        "{what} are one sample wide at {:.0} kHz, so others may have been missed, and the glass and \
         the faults may be wrong. The sample rate is too low to judge: capture at 4 MHz or more.",
        1e6 / period_ns
    )
}
