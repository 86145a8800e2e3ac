//! Folds a [`Program`] into the one table of steps that the runtime runs.

use std::ops::Range;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{hex, number, table};
use crate::program::{Action, Program, Step};
use crate::setup::Waits;

/// Set DDRAM Address 0.
const FIRST_ADDRESS: u8 = 0x80;

/// A wait, and then words, each of which has all the waits that follow it.
struct Sequence {
    wait_ns: u64,
    words: Vec<Step>,
}

impl Sequence {
    fn new(steps: &[Step]) -> Self {
        let mut sequence = Self { wait_ns: 0, words: Vec::new() };
        for &step in steps {
            match (step.action, sequence.words.last_mut()) {
                (Action::Wait | Action::Rest, Some(last)) => last.ns += step.ns,
                (Action::Wait | Action::Rest, None) => sequence.wait_ns += step.ns,
                _ => sequence.words.push(step),
            }
        }
        sequence
    }

    /// A word of the controller's own may move the address counter that Clear has set.
    fn ending_at_home(mut self, ns: u32) -> Self {
        let mut last = self.words.iter().rev().take_while(|step| step.action != Action::Clear);
        if last.any(|step| matches!(step.action, Action::Instruction | Action::Data)) {
            self.words.push(Step::new(Action::Instruction, FIRST_ADDRESS, ns));
        }
        self
    }

    /// A healthy module takes the first two nibbles of a wake-up for one word, and may look wrong from
    /// there until the Function Set after the last, and the Display Control that hides its cursor.
    fn critical(&self) -> Option<(usize, usize, u64)> {
        let words = &self.words;
        let nibbles =
            Vec::from_iter((0..words.len()).filter(|&at| words[at].action == Action::Nibble));
        let [_, second, .., last] = nibbles[..] else { return None };
        let hides = |step: &Step| matches!(step.action, Action::Display | Action::Blank);
        let end = last + 1 + usize::from(words.get(last + 2).is_some_and(hides));
        Some((second, end + 1 - second, words[second..end].iter().map(|step| step.ns).sum()))
    }
}

pub(super) fn script(program: &Program, waits: Waits) -> TokenStream {
    let power_on_us = micros(program.start[0].ns);
    let [start, recover] = [&program.start[1..], &program.recover]
        .map(|steps| Sequence::new(steps).ending_at_home(waits.instruction));
    let level = Sequence::new(&program.level);

    let (after, words, critical_ns) = start.critical().max(recover.critical()).unwrap_or_default();
    let [after, words] = [after, words].map(|count| number(count as u32));
    let critical_us = micros(critical_ns);
    let home_saves_us = micros(program.clear_ns.saturating_sub(waits.home.into()) / 1000 * 1000);

    // What ends both the start-up and the recovery stands once.
    let backwards = start.words.iter().rev().zip(recover.words.iter().rev());
    let shared = backwards.take_while(|(one, other)| one == other).count();
    let (own_start, finish) = start.words.split_at(start.words.len() - shared);
    let own_recovery = &recover.words[..recover.words.len() - shared];

    let mut steps = Vec::new();
    let mut add = |more: &[Step]| {
        steps.extend_from_slice(more);
        range(steps.len() - more.len()..steps.len())
    };
    let (own_start, finish, own_recovery) = (add(own_start), add(finish), add(own_recovery));
    let sequences = [(&start, own_start), (&recover, own_recovery), (&level, add(&level.words))];
    let [start, recover, level] = sequences.map(|(sequence, steps)| {
        let wait_us = micros(sequence.wait_ns);
        quote!(rt::Sequence { wait_us: #wait_us, steps: #steps })
    });
    let blanks = steps.iter().any(|step| step.action == Action::Blank);
    let mut level_bits = Vec::new();
    let steps = table(quote!(rt::Step), steps.into_iter().map(|step| entry(step, &mut level_bits)));
    let level_bits = table(quote!(rt::LevelBits), level_bits.into_iter());
    quote! {
        rt::Script {
            power_on_us: #power_on_us,
            start: #start,
            finish: #finish,
            recover: #recover,
            level: #level,
            blanks: #blanks,
            home_saves_us: #home_saves_us,
            critical: rt::CriticalSteps { after: #after, words: #words, wait_us: #critical_us },
            steps: #steps,
            level_bits: #level_bits,
        }
    }
}

/// A word as the table has it. If it holds the level, `level_bits` gets an entry for that.
fn entry(step: Step, level_bits: &mut Vec<TokenStream>) -> TokenStream {
    let (byte, us) = (hex(&step.byte), micros(step.ns));
    let word = match step.action {
        Action::Nibble => quote!(rt::Step::nibble(#byte, #us)),
        Action::Data => quote!(rt::Step::data(#byte, #us)),
        _ => quote!(rt::Step::instruction(#byte, #us)),
    };
    let role = match step.action {
        Action::Clear => quote!(Clear),
        Action::Display => quote!(Display),
        Action::Blank => quote!(Blank),
        _ if step.level.mask == 0 => return word,
        _ => {
            let index = number(level_bits.len() as u8);
            let (rotation, mask) = (number(step.level.rotation), hex(&step.level.mask));
            level_bits.push(quote!(rt::LevelBits { rotation: #rotation, mask: #mask }));
            quote!(Level(#index))
        }
    };
    quote!(#word.role(rt::Role::#role))
}

fn range(range: Range<usize>) -> TokenStream {
    let [start, end] = [range.start, range.end].map(|index| number(index as u32));
    quote!(#start..#end)
}

fn micros(ns: u64) -> Literal {
    Literal::u64_unsuffixed(ns.div_ceil(1000))
}
