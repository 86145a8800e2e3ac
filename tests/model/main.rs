//! Any sequence of calls and mishaps, against what a person must see after each.
//!
//! `person.rs` and `page.rs` are the model. The other files make the sequences and run them.

mod action;
#[path = "../common/mod.rs"]
#[allow(dead_code, reason = "the other test program uses the rest")]
mod common;
mod firmware;
mod page;
mod person;
mod wirings;

use std::collections::BTreeMap;

use action::{Action, Move};
use fastrand::Rng;
use person::{Broken, Person};
use wirings::{Wiring, wirings};

/// One bad fault shows in every move, and to shrink them all takes minutes.
const MOST_REPORTS: usize = 6;

/// A rule that was broken, and the name of the move that broke it.
type Kind = (&'static str, String);

/// The first sight of each kind of fault.
fn play(wiring: &'static Wiring, moves: &[Move]) -> BTreeMap<Kind, String> {
    let (mut person, mut faults) = (Person::at(wiring), BTreeMap::new());
    for next in moves {
        for Broken { rule, detail } in person.watch(next) {
            let name = format!("{:?}", next.0).replace("Lcd(", "");
            let name = name.chars().take_while(char::is_ascii_alphabetic).collect();
            faults.entry((rule, name)).or_insert(detail);
        }
    }
    faults
}

/// Leaves out every move that a sequence can lose and still show the fault.
fn shrunk(
    wiring: &'static Wiring,
    mut moves: Vec<Move>,
    kind: &Kind,
    mut detail: String,
) -> String {
    for index in (0..moves.len()).rev() {
        let fewer = [&moves[..index], &moves[index + 1..]].concat();
        if let Some(again) = play(wiring, &fewer).remove(kind) {
            (moves, detail) = (fewer, again);
        }
    }
    format!("{}, on {}:\n{moves:?}\n{detail}\n", kind.0, wiring.name)
}

/// Fails with one short sequence for each of the first kinds of fault.
fn check(cases: impl Iterator<Item = (&'static Wiring, Vec<Move>)>) {
    let (mut reports, mut count) = (BTreeMap::new(), 0);
    for (wiring, moves) in cases {
        for (kind, detail) in play(wiring, &moves) {
            reports
                .entry(kind)
                .or_insert_with_key(|kind| shrunk(wiring, moves.clone(), kind, detail));
        }
        count += 1;
        if reports.len() >= MOST_REPORTS {
            break;
        }
    }
    assert!(count > 0 && reports.is_empty(), "\n{}", String::from_iter(reports.into_values()));
}

/// `LCD_SEEDS=2000` searches for longer.
#[test]
fn random_sequences_keep_every_rule() {
    let seeds = std::env::var("LCD_SEEDS").map_or(40, |seeds| seeds.parse().unwrap());
    check(wirings().iter().zip(0..).flat_map(|(wiring, number)| {
        (0..seeds).map(move |seed| {
            let rng = &mut Rng::with_seed(seed << 8 | number);
            (wiring, action::random(rng, &wiring.module))
        })
    }));
}

#[test]
fn every_sequence_of_three_keeps_every_rule() {
    let small = wirings().iter().filter(|wiring| wiring.module.columns() == 8);
    check(small.flat_map(|wiring| {
        action::short_stories().into_iter().flat_map(move |(opening, moves)| {
            let count = moves.len();
            (0..count.pow(3)).map(move |number| {
                let three =
                    [1, count, count * count].map(|place| moves[number / place % count].clone());
                let ending = [Action::Lcd(common::Call::write("!")), Action::Flush].map(Move::from);
                (wiring, [&opening[..], &three, &ending].concat())
            })
        })
    }));
}
