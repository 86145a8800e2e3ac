//! The first reading of a capture, which settles how to play it.

use lcd_sim::Line;
use lcd_sim::internal::Levels;
use lcd_spec::Module;

use super::capture::{Capture, Period, Sample};
use super::channels::Channels;
use super::i2c::{Decoder, writes};
use super::native;
use super::opening::Opening;
use super::pulses::{Head, NEEDED, Pulse};
use super::wiring::{self, Heads, Stated, Wiring};
use super::words::pin_name;
use crate::Result;

/// How much of the traffic at one address is kept to judge by.
const HEAD: usize = 4096;

pub struct FirstPass {
    pub wiring: Wiring,
    /// The first levels on the module's pins, if it has any.
    pub head: Head,
    /// Whether DB0 to DB3 were captured.
    pub has_low_lines: bool,
    pub opening: Opening,
    pub period_ns: f64,
    /// Whether pulses may have fallen between two samples.
    pub is_too_slow: bool,
    /// What casts doubt on the replay.
    pub warnings: Vec<String>,
}

/// Reads the whole capture into a sink, and returns its sample period.
type Read<'a> = &'a mut dyn FnMut(&mut dyn FnMut(Sample)) -> Result<f64>;

impl FirstPass {
    pub fn new(
        capture: &Capture,
        channels: &Channels,
        module: &Module,
        stated: &Stated,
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
        match channels.is_i2c {
            true => Self::i2c(&mut read, module, stated),
            false => Self::pins(&mut read, channels, stated),
        }
    }

    /// Whether the bytes of the replay may not be the ones that the firmware meant.
    pub fn is_in_doubt(&self) -> bool {
        let has_pins = matches!(self.wiring, Wiring::Pins { .. } | Wiring::Backpack(..));
        let may_be_stuck = NEEDED.iter().any(|&line| !self.head.moved().get(line));
        self.opening.doubt.is_some() || has_pins && may_be_stuck && !self.opening.has_start_up
    }

    /// Whether healthy traffic could leave a line as still as it is. On eight lines, only addresses
    /// raise D7, and digits do not raise D6. If D7 were cut, the first row's address would be zero.
    pub fn may_rest(&self, line: Line) -> bool {
        if !self.opening.eight_bits || !matches!(line, Line::D6 | Line::D7) {
            return false;
        }
        let is_zero = |pulse: &Pulse| pulse.instruction() == Some(0) && pulse.levels.0 as u8 == 0;
        let pulses = self.head.pulses();
        let later = pulses.get(self.opening.skip..).unwrap_or_default();
        !later.iter().any(|pulse| pulse.get(line) || is_zero(pulse))
    }

    fn pins(read: Read, channels: &Channels, stated: &Stated) -> Result<Self> {
        let mut head = Head::default();
        let period_ns = read(&mut |Sample { at, bits }| head.push(at, Levels(bits)))?;
        let (pulses, has_low_lines) = (head.pulses(), channels.has(Line::D0));
        let opening = Opening::of(&pulses, has_low_lines, stated.first_nibble);
        // Pulses that are mostly two samples wide are never under one, so none was missed.
        let widths = Vec::from_iter(pulses.iter().skip(opening.skip).filter_map(|it| it.width));
        let narrow = widths.iter().filter(|&&ns| (ns as f64) < 1.5 * period_ns).count();
        let is_too_slow = 2 * narrow > widths.len() && period_ns > 200.0;
        let fixed = if opening.eight_bits { 0 } else { 0x0F } | 1 << Line::Backlight as u16;
        let wiring = Wiring::Pins { fixed };
        let mut first_pass = Self {
            wiring,
            head,
            has_low_lines,
            opening,
            period_ns,
            is_too_slow,
            warnings: Vec::new(),
        };
        let is_still =
            |&line: &Line| !first_pass.head.moved().get(line) && !first_pass.may_rest(line);
        let still = NEEDED.into_iter().filter(is_still).map(pin_name);
        first_pass.warnings = still
            .map(|name| format!("{name} never changes. Check its clip, and --channels."))
            .collect();
        first_pass.warnings.extend(is_too_slow.then(|| too_slow("The pulses of E", period_ns)));
        Ok(first_pass)
    }

    fn i2c(read: Read, module: &Module, stated: &Stated) -> Result<Self> {
        let (mut decoder, mut heads) = (Decoder::default(), Heads::new());
        let period_ns = read(&mut |sample| {
            if let Some((address, traffic)) = decoder.push(sample) {
                let head = heads.entry(address).or_default();
                head.extend((head.len() < HEAD).then_some((sample.at, traffic)));
            }
        })?;
        let is_too_slow = decoder
            .shortest_ns
            .is_some_and(|ns| (ns as f64) < 1.5 * period_ns && period_ns > 600.0);
        let mut warnings =
            Vec::from_iter(is_too_slow.then(|| too_slow("Some clocks of SCL", period_ns)));
        let wiring = wiring::find(&heads, module, stated).map_err(|cause| {
            [cause.to_string()].iter().chain(&warnings).cloned().collect::<Vec<_>>().join("\n")
        })?;
        let mut traffic = |address: u8| {
            let traffic = heads.remove(&address).unwrap_or_default();
            let silent =
                format!("Nothing at {address:#04X} took a byte. Check the address and the supply.");
            warnings.extend(writes(&traffic).is_empty().then_some(silent));
            traffic
        };
        let (head, opening) = match &wiring {
            Wiring::Backpack(address, board) => {
                let head = board.head(&traffic(*address));
                let opening = Opening::of(&head.pulses(), false, stated.first_nibble);
                (head, opening)
            }
            Wiring::Native(address) => (
                Head::default(),
                Opening::of_bytes(native::has_start_up(&traffic(*address), module)),
            ),
            _ => (Head::default(), Opening::of_bytes(true)),
        };
        Ok(Self { wiring, head, has_low_lines: false, opening, period_ns, is_too_slow, warnings })
    }
}

fn too_slow(what: &str, period_ns: f64) -> String {
    format!(
        "{what} are one sample wide at {:.0} kHz, so others may have been missed, and the text and \
         the faults may be wrong. The sample rate is too low to judge: capture at 4 MHz or more.",
        1e6 / period_ns
    )
}
