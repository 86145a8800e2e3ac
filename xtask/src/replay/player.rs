//! The second reading of a capture, which plays it into the simulator.

use lcd_sim::internal::{Heard, Levels, Listener};
use lcd_sim::{Event, Sim};
use lcd_spec::Module;

use super::capture::{Capture, Probe, Sample};
use super::diagnosis::Diagnosis;
use super::i2c::{Decoder, Traffic};
use super::pulses::Pulses;
use super::survey::{Survey, Wiring};
use crate::Result;

/// A pause this long ends a frame, as a Clear or a Home does.
const PAUSE_NS: u64 = 20_000_000;

/// What a replay shows as it goes.
pub enum Shown<'a> {
    /// An instruction or data was carried out.
    Write(u64, &'a Heard),
    /// The glass, as the write at this time left it. Only the last may be unfinished.
    Frame { at: u64, sim: &'a Sim, is_finished: bool },
}

struct Player<'a> {
    listener: Listener,
    diagnosis: Diagnosis,
    pulses: Pulses,
    /// The pulses that are still to be passed over, or `None` once the simulator listens.
    skip: Option<usize>,
    /// The last write, if no frame has followed it.
    written_at: Option<u64>,
    show: &'a mut dyn FnMut(Shown),
}

/// Returns the glass at the end, and what went wrong.
pub fn play(
    capture: &Capture,
    probes: &[Probe],
    module: &Module,
    survey: &Survey,
    show: &mut dyn FnMut(Shown),
) -> Result<(Sim, Diagnosis)> {
    let Survey { wiring, opening, period_ns, .. } = survey;
    let has_backpack = matches!(wiring, Wiring::Backpack(..));
    let listener = Listener::new(module.clone(), period_ns.ceil() as u64, has_backpack);
    if !opening.has_start_up {
        listener.assume_started(opening.eight_bits);
    }
    let (diagnosis, pulses) = (Diagnosis::default(), Pulses::default());
    let mut player =
        Player { listener, diagnosis, pulses, skip: Some(opening.skip), written_at: None, show };

    let mut decoder = Decoder::default();
    let mut traffic =
        |sample, address| decoder.push(sample).filter(|it| it.0 == address).map(|it| it.1);
    let end = match wiring {
        Wiring::Pins { fixed } => {
            capture.read(probes, &mut |Sample { at, bits }| player.pins(at, Levels(bits | fixed)))
        }
        Wiring::Backpack(address, board) => {
            let mut follow = board.follow();
            capture.read(probes, &mut |sample| match traffic(sample, *address).map(&mut follow) {
                Some(Some(levels)) => player.pins(sample.at, levels),
                Some(None) => player.diagnosis.unanswered += 1,
                None => {}
            })
        }
        Wiring::Native(address) => {
            capture.read(probes, &mut |sample| match traffic(sample, *address) {
                Some(Traffic::Written { index, byte }) => {
                    player.hear(sample.at, |listener| listener.i2c(sample.at, index, byte));
                }
                Some(Traffic::Unanswered) => player.diagnosis.unanswered += 1,
                _ => {}
            })
        }
    }?;

    let Player { listener, mut diagnosis, written_at, show, .. } = player;
    if let Some(at) = written_at {
        show(Shown::Frame { at, sim: &listener.sim, is_finished: end - at >= PAUSE_NS });
    }
    diagnosis.finish(listener.slowest_hz());
    Ok((listener.sim, diagnosis))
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
                pulse.inspect(|pulse| self.diagnosis.pulse(pulse));
            }
        }
    }

    fn hear(&mut self, at: u64, act: impl FnOnce(&mut Listener) -> Heard) {
        if let Some(at) = self.written_at.take_if(|written_at| at - *written_at >= PAUSE_NS) {
            (self.show)(Shown::Frame { at, sim: &self.listener.sim, is_finished: true });
        }
        let heard = act(&mut self.listener);
        if let (Some(Event::Instruction(0x01..=0x03)), Some(at)) = (&heard.event, self.written_at) {
            self.listener.look_back(|sim| {
                if !sim.rows().concat().trim().is_empty() {
                    (self.show)(Shown::Frame { at, sim, is_finished: true });
                }
            });
        }
        if heard.event.is_some() {
            self.written_at = Some(at);
            (self.show)(Shown::Write(at, &heard));
        }
        self.diagnosis.add(heard.violations);
    }
}
