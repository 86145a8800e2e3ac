//! Folds a [`Program`] into the tables of four-byte steps that the runtime walks.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{hex, number};
use crate::program::{Action, Program, Step};

/// The longest wait that fits a word's step.
const SHORT_NS: u64 = u16::MAX as u64 * 1000;

pub(super) fn script(program: &Program) -> TokenStream {
    let [start, recover, level] = [&program.start, &program.recover, &program.level]
        .map(|steps| with_stretch_marked(with_waits_apart(steps)));
    let (powering_up, start) = start.split_at(1);
    let (starting, finishing) = start.split_at(configured(start));

    let mut level_words = Vec::new();
    let mut table = |steps: &[Step], supply: TokenStream| {
        let entries = steps.iter().map(|&step| entry(step, &supply, &mut level_words));
        quote!(&[#(#entries),*])
    };
    let [powering_up, starting, finishing] =
        [powering_up, starting, finishing].map(|steps| table(steps, quote!(Risen)));
    let [recovering, levelling] = [recover, level].map(|steps| table(&steps, quote!(Steady)));
    quote! {
        rt::Script::new(#powering_up, #starting, #finishing, #recovering, #levelling, &[#(#level_words),*])
    }
}

/// The first step after the controller's own words that the recovery does too.
fn configured(start: &[Step]) -> usize {
    let is_own = |step: &Step| matches!(step.action, Action::Instruction | Action::Data);
    let is_restored =
        |step: &Step| matches!(step.action, Action::Display | Action::Clear | Action::Entry);
    let last_own = start.iter().rposition(is_own).unwrap_or(0);
    start[last_own..].iter().position(is_restored).map_or(start.len(), |rest| last_own + rest)
}

/// Moves each wait that its step has no room for into a step of its own.
fn with_waits_apart(steps: &[Step]) -> Vec<Step> {
    let split = |&step: &Step| match step.action {
        Action::Wait => vec![step],
        action if action != Action::Rest && step.ns <= SHORT_NS => vec![step],
        _ => vec![Step { ns: 1, ..step }, Step { ns: step.ns, ..Step::new(Action::Wait, 0, 0) }],
    };
    steps.iter().flat_map(split).collect()
}

/// A healthy module takes the first two nibbles of a wake-up for one word, and may look wrong from
/// there until the Function Set after the last, and the Display Control that hides its cursor.
fn with_stretch_marked(mut steps: Vec<Step>) -> Vec<Step> {
    let nibbles = Vec::from_iter((0..steps.len()).filter(|&at| steps[at].action == Action::Nibble));
    let [_, second, .., last] = nibbles[..] else { return steps };
    let is_word = |step: &Step| step.action != Action::Wait;
    let mut end = (last + 1..steps.len()).find(|&at| is_word(&steps[at])).unwrap_or(last);
    if steps.get(end + 1).is_some_and(|step| matches!(step.action, Action::Display | Action::Blank))
    {
        end += 1;
    }
    let words = steps[second..=end].iter().filter(|step| is_word(step)).count();
    let ns = steps[second..end].iter().map(|step| step.ns).sum::<u64>().min(SHORT_NS);
    steps.insert(second, Step { ns, ..Step::new(Action::Reserve, words as u8, 0) });
    steps
}

/// A step as a table has it. A word that holds the level is kept in `level_words`.
fn entry(step: Step, supply: &TokenStream, level_words: &mut Vec<TokenStream>) -> TokenStream {
    let (byte, us) = (hex(&step.byte), number(step.ns.div_ceil(1000) as u32));
    let ms = number(step.ns.div_ceil(1_000_000) as u32);
    let name = format!("{:?}", step.action);
    let (variant, constructor) =
        (format_ident!("{name}"), format_ident!("{}", name.to_lowercase()));
    match step.action {
        action if step.level.mask != 0 => {
            let (is_data, rotation) = (action == Action::Data, number(step.level.rotation));
            let (index, mask) = (number(level_words.len() as u8), hex(&step.level.mask));
            level_words.push(quote! {
                rt::LevelWord { is_data: #is_data, byte: #byte, rotation: #rotation, mask: #mask, wait_us: #us }
            });
            quote!(rt::Step::Level(#index))
        }
        Action::Nibble | Action::Instruction | Action::Data => {
            quote!(rt::Step::#constructor(#byte, #us))
        }
        Action::Display | Action::Blank | Action::Clear | Action::Home | Action::Entry => {
            quote!(rt::Step::#variant(#us))
        }
        Action::Rest => quote!(rt::Step::Do(rt::Order::Rest(rt::Supply::#supply))),
        Action::Reserve => {
            let words = number(step.byte);
            quote!(rt::Step::Do(rt::Order::Reserve { words: #words, wait_ms: #ms }))
        }
        Action::Wait if step.ns <= SHORT_NS => quote!(rt::Step::Do(rt::Order::Wait(#us))),
        Action::Wait => quote!(rt::Step::Do(rt::Order::WaitMs(#ms))),
    }
}
