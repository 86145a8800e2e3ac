//! One pulse is lost or added, so that the module pairs the wrong nibbles from then on.
//!
//! RS and R/W change between bytes only, so the pulses between two changes are an even number.

use lcd_sim::Line;

use super::{Case, Ending, Finding, Kind, Watch};
use crate::player::PAUSE_NS;
use crate::pulses::{MOST_STRAY, Pulse};
use crate::words::{is_text, time};

/// How many pulses of a run are kept to find the place by. It is even.
const KEPT: usize = 512;
/// The ends of the wake-ups, the HD44780's and the WS0010's, after which a byte begins.
const WAKE_UPS: [&[u8]; 2] = [&[3, 3, 2], &[0, 0, 0, 0, 0, 2]];

#[derive(Default)]
pub struct LostPulse {
    controllers: [Pairing; 2],
}

#[derive(Default)]
struct Pairing {
    /// Whether the start-up has come to its nibble 2, after which pulses pair up.
    is_narrow: bool,
    /// The pulses since RS or R/W changed.
    run: Vec<Pulse>,
    /// The last few instruction nibbles in a row.
    nibbles: Vec<u8>,
    /// The first run that was odd, and the writes since. A reset leaves one, which its start-up mends.
    slip: Option<(Vec<Pulse>, usize)>,
}

impl Pairing {
    fn push(&mut self, pulse: Pulse, has_start_up: bool) {
        if has_start_up && !self.is_narrow {
            self.is_narrow = pulse.instruction() == Some(2);
            return;
        }
        if self.run.first().is_some_and(|first| first.kind() != pulse.kind()) {
            let run = std::mem::take(&mut self.run);
            self.slip = self.slip.take().or((run.len() % 2 == 1).then_some((run, 0)));
        }
        if self.run.len() == 2 * KEPT {
            self.run.drain(..KEPT);
        }
        self.run.push(pulse);
        if pulse.get(Line::Rw) {
            return;
        }
        self.slip.iter_mut().for_each(|slip| slip.1 += 1);
        self.nibbles.drain(..self.nibbles.len().saturating_sub(5));
        self.nibbles.push(pulse.instruction().unwrap_or(u8::MAX));
        if let Some(wake_up) = WAKE_UPS.iter().find(|it| self.nibbles.ends_with(it)) {
            self.run.clear();
            self.slip.take_if(|slip| slip.1 <= MOST_STRAY + 1 + wake_up.len());
        }
    }

    /// The run in which the pairing slipped.
    fn slip(&self, end: u64) -> Option<&[Pulse]> {
        // A capture may end between the halves of a byte, or just after a reset's stray pulse.
        let is_cut = |last: &Pulse| {
            end - last.at < PAUSE_NS
                && garbled(&self.run, usize::MAX) < garbled(&self.run, place(&self.run)) + 3
        };
        let is_odd =
            self.run.len() % 2 == 1 && self.run.len() > 1 && !self.run.last().is_some_and(is_cut);
        self.slip.as_ref().map(|slip| &slip.0[..]).or(is_odd.then_some(&self.run))
    }
}

fn bytes(pulses: &[Pulse]) -> impl Iterator<Item = u8> {
    pulses.chunks_exact(2).map(|two| two[0].nibble() << 4 | two[1].nibble())
}

/// How many bytes are not text, if one pulse is left out.
fn garbled(run: &[Pulse], without: usize) -> usize {
    let (before, after) = run.split_at(without.min(run.len()));
    bytes(before)
        .chain(bytes(after.get(1..).unwrap_or_default()))
        .filter(|&it| !is_text(it))
        .count()
}

/// The first pulse after which the other pairing reads as text. In instructions, it is the first.
fn place(run: &[Pulse]) -> usize {
    let places = (0..run.len()).step_by(2).filter(|_| run[0].get(Line::Rs));
    places.min_by_key(|&place| garbled(run, place)).unwrap_or(0)
}

impl Watch for LostPulse {
    fn pulse(&mut self, pulse: Pulse, Case { first_pass, .. }: Case) {
        for (pairing, e) in self.controllers.iter_mut().zip([Line::E, Line::E2]) {
            if pulse.get(e) && !first_pass.opening.eight_bits {
                pairing.push(pulse, first_pass.opening.has_start_up);
            }
        }
    }

    fn finding(&mut self, _: Case, ending: &Ending) -> Option<Finding> {
        let run = self.controllers.iter().find_map(|it| it.slip(ending.at))?;
        let place = place(run);
        let sound = bytes(&run[place.saturating_sub(32)..place]).filter(|&it| is_text(it));
        let after = match String::from_iter(sound.map(char::from)) {
            text if text.is_empty() => text,
            text => format!(", after the text \"{text}\""),
        };
        let message = format!(
            "A pulse of E is lost or added at about {}{after}, and from there the module pairs the \
             wrong nibbles. Look for noise on E, or for an interrupt that also writes to the display. \
             Running the start-up again mends it.",
            time(run[place].at)
        );
        Some(Finding { derails: true, ..Kind::LostPulse.at(run[0].at, message) })
    }
}
