//! The second reading of a capture, which plays it into the simulator.

use lcd_sim::Sim;
use lcd_sim::internal::{Heard, Levels, Listener, Meaning, Word};
use lcd_spec::Module;

use super::capture::{Capture, Probe, Sample};
use super::faults::Faults;
use super::first_pass::FirstPass;
use super::i2c::{Decoder, Traffic};
use super::pulses::{Pulse, Pulses};
use super::wiring::Wiring;
use crate::Result;

/// A pause this long ends a frame, as a Clear or a Home does.
pub const PAUSE_NS: u64 = 20_000_000;

/// What a replay shows as it goes.
#[derive(Clone, Copy)]
pub enum Shown<'a> {
    /// The module's pins moved.
    Pins(Levels),
    Pulse(Pulse),
    /// An instruction or data was carried out.
    Word(Word),
    /// The display, as the write at this time left it. Only the last may be unfinished.
    Frame {
        at: u64,
        sim: &'a Sim,
        is_finished: bool,
    },
}

struct Player<'a> {
    listener: Listener,
    faults: Faults,
    pulses: Pulses,
    /// The pulses that are still to be passed over, or `None` once the simulator listens.
    skip: Option<usize>,
    /// The last write, if no frame has followed it.
    written_at: Option<u64>,
    last_word: Option<Word>,
    show: &'a mut dyn FnMut(Shown),
}

/// How a replay ends.
pub struct Ending {
    pub at: u64,
    pub sim: Sim,
    pub faults: Faults,
}

pub fn play(
    capture: &Capture,
    probes: &[Probe],
    module: &Module,
    first_pass: &FirstPass,
    show: &mut dyn FnMut(Shown),
) -> Result<Ending> {
    let FirstPass { wiring, opening, period_ns, .. } = first_pass;
    let has_backpack = matches!(wiring, Wiring::Backpack(..));
    let mut listener = Listener::new(module.clone(), period_ns.ceil() as u64, has_backpack);
    if !opening.has_start_up {
        listener.assume_started(opening.eight_bits);
    }
    let (faults, pulses, skip) = (Faults::default(), Pulses::default(), Some(opening.skip));
    let mut player =
        Player { listener, faults, pulses, skip, written_at: None, last_word: None, show };

    let mut decoder = Decoder::default();
    let mut traffic =
        |sample, address| decoder.push(sample).filter(|it| it.0 == address).map(|it| it.1);
    let end = match wiring {
        Wiring::Pins { fixed } => {
            capture.read(probes, &mut |Sample { at, bits }| player.pins(at, Levels(bits | fixed)))
        }
        Wiring::Backpack(address, board) => {
            let mut follow = board.follow();
            capture.read(probes, &mut |sample| match traffic(sample, *address) {
                Some(Traffic::Unanswered) => player.faults.unanswered += 1,
                traffic => {
                    traffic.and_then(&mut follow).inspect(|&levels| player.pins(sample.at, levels));
                }
            })
        }
        Wiring::Native(address) => {
            capture.read(probes, &mut |sample| match traffic(sample, *address) {
                Some(Traffic::Written { index, byte }) => {
                    player.hear(sample.at, |listener| listener.i2c(sample.at, index, byte));
                }
                Some(Traffic::Unanswered) => player.faults.unanswered += 1,
                _ => {}
            })
        }
        Wiring::Refused(refusals) => Ok(refusals.at),
    }?;

    let Player { listener, mut faults, written_at, show, .. } = player;
    if let Some(at) = written_at {
        show(Shown::Frame { at, sim: &listener.sim, is_finished: end - at >= PAUSE_NS });
    }
    faults.finish(listener.slowest_hz());
    Ok(Ending { at: end, sim: listener.sim, faults })
}

impl Player<'_> {
    fn pins(&mut self, at: u64, levels: Levels) {
        let pulse = self.pulses.push(at, levels);
        match self.skip.map(|skip| skip - usize::from(pulse.is_some())) {
            Some(0) => {
                self.skip = None;
                self.listener.begin(levels);
            }
            Some(left) => self.skip = Some(left),
            None => {
                self.hear(at, |listener| listener.pins(at, levels));
                (self.show)(Shown::Pins(levels));
                if let Some(pulse) = pulse {
                    self.faults.pulse(&pulse);
                    (self.show)(Shown::Pulse(pulse));
                }
            }
        }
    }

    fn hear(&mut self, at: u64, act: impl FnOnce(&mut Listener) -> Heard) {
        if let Some(at) = self.written_at.take_if(|written_at| at - *written_at >= PAUSE_NS) {
            (self.show)(Shown::Frame { at, sim: &self.listener.sim, is_finished: true });
        }
        let Heard { word, violations } = act(&mut self.listener);
        self.faults.add(violations, self.last_word);
        let Some(word) = word else { return };
        if let (Meaning::Instruction, 0x01..=0x03, Some(at)) =
            (word.meaning, word.byte, self.written_at)
        {
            self.listener.look_back(|sim| {
                if !is_blank(sim) {
                    (self.show)(Shown::Frame { at, sim, is_finished: true });
                }
            });
        }
        (self.written_at, self.last_word) = (Some(at), Some(word));
        (self.show)(Shown::Word(word));
    }
}

pub fn is_blank(sim: &Sim) -> bool {
    sim.rows().concat().trim().is_empty()
}
