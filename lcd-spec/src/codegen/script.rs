//! Folds a [`Program`] into the one table of four-byte steps that the runtime walks.
//!
//! The table has the level, then the recovery, then the start-up. The recovery ends as the
//! start-up does, so it jumps there.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{hex, number};
use crate::program::{Action, Program, Step};

/// A jump to here ends a sequence, as no table is this long.
const END: u8 = u8::MAX;

pub(super) fn script(program: &Program, home_ns: u32) -> TokenStream {
    let [mut steps, mut recover, mut start] =
        [&program.level, &program.recover, &program.start].map(|steps| with_short_waits(steps));
    // A start-up is known to be whole once the step after its last word of its own has begun.
    if !start.last().is_some_and(is_restored) {
        start.push(Step::new(Action::Wait, 0, 1));
    }
    if !steps.is_empty() {
        steps.push(Step::new(Action::Jump, END, 0));
    }
    let shared = recover.iter().rev().zip(start.iter().rev()).take_while(|(a, b)| a == b).count();
    recover.truncate(recover.len() - shared);
    let recovery = steps.len();
    let probe = recovery + recover.len() + 1;
    let ending = probe + 1 + start.len() - shared;
    // From the first step that recovery would repeat, the controller needs no second start.
    let is_own = |step: &Step| matches!(step.action, Action::Instruction | Action::Data);
    let is_home = |step: &Step| step.action == Action::Instruction && step.byte == 0x02;
    let last_own = start.iter().rposition(|step| is_own(step) && !is_home(step)).unwrap_or(0);
    let rest = start[last_own..].iter().position(is_restored);
    let configured = probe + 1 + rest.map_or(start.len() - 1, |rest| last_own + rest);
    let ends_at_home = [&program.start, &program.recover].into_iter().all(|steps| {
        let mut after_clear = steps.iter().rev().take_while(|step| step.action != Action::Clear);
        after_clear.all(|step| !is_own(step) || is_home(step))
    });
    let is_slow = |step: &Step| step.action == Action::Clear && step.ns > u64::from(home_ns) * 2;
    let clears_slowly = program.start.iter().any(is_slow);

    steps.extend(recover);
    steps.extend([Step::new(Action::Jump, ending as u8, 0), Step::new(Action::Probe, 0, 1)]);
    steps.extend(start);

    let mut levels = Vec::new();
    let steps = Vec::from_iter(steps.into_iter().map(|step| entry(step, &mut levels)));
    let [recovery, probe, configured] = [recovery, probe, configured].map(|at| number(at as u8));
    quote! {
        rt::Script {
            steps: &[#(#steps),*],
            levels: &[#(#levels),*],
            recovery: #recovery,
            probe: #probe,
            configured: #configured,
            ends_at_home: #ends_at_home,
            clears_slowly: #clears_slowly,
        }
    }
}

/// Whether recovery does the step too.
fn is_restored(step: &Step) -> bool {
    matches!(step.action, Action::Display | Action::Clear | Action::Entry)
}

/// Moves each wait that does not fit 16 bits of microseconds into a step of its own.
fn with_short_waits(steps: &[Step]) -> Vec<Step> {
    let split = |&step: &Step| match step.action != Action::Wait && step.ns > 65_000_000 {
        true => vec![Step { ns: 1, ..step }, Step { ns: step.ns, ..Step::new(Action::Wait, 0, 0) }],
        false => vec![step],
    };
    steps.iter().flat_map(split).collect()
}

/// A step as the table has it. A word that holds the level is kept in `levels`.
fn entry(step: Step, levels: &mut Vec<TokenStream>) -> TokenStream {
    let (byte, us) = (hex(&step.byte), number(step.ns.div_ceil(1000) as u32));
    let name = format_ident!("{}", format!("{:?}", step.action).to_lowercase());
    match step.action {
        action if step.level.mask != 0 => {
            let (is_data, rotation) = (action == Action::Data, number(step.level.rotation));
            let (index, mask) = (number(levels.len() as u8), hex(&step.level.mask));
            levels.push(quote! {
                rt::LevelWord { is_data: #is_data, byte: #byte, rotation: #rotation, mask: #mask }
            });
            quote!(rt::Step::level(#index, #us))
        }
        Action::Nibble | Action::Instruction | Action::Data => quote!(rt::Step::#name(#byte, #us)),
        Action::Jump => {
            let to = number(step.byte);
            quote!(rt::Step::jump(#to))
        }
        _ => quote!(rt::Step::#name(#us)),
    }
}
