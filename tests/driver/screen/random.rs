//! Random frames on every part and wiring, with faults between and inside the flushes.

use std::collections::BTreeSet;

use fastrand::Rng;
use lcd_sim::{Failure, Sim};

use super::started;
use crate::common::LETTERS;
use crate::rig::{Kit, Pace, Painter, Stroke, excuse_recovery, kits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Cell {
    Rom(char),
    /// A letter of the font, and its plain form.
    Letter(char, char),
    Glyph([u8; 8]),
}

/// Draws in random places, with a palette that is sometimes too large for CGRAM.
fn scribble(rng: &mut Rng, kit: &Kit, screen: &mut dyn Painter, cells: &mut [Cell]) {
    if rng.u8(..3) == 0 {
        screen.draw(&Stroke::Clear);
        cells.fill(Cell::Rom(' '));
    }
    let special = |_| match LETTERS.get(rng.usize(..20)) {
        Some(&(letter, plain)) => Cell::Letter(letter, plain),
        None => Cell::Glyph([31, rng.u8(..16), 0, 1, 2, 3, 4, 5]),
    };
    let palette = Vec::from_iter((0..10).map(special));
    let palette = &palette[rng.usize(..10)..];
    for _ in 0..rng.usize(..cells.len()) {
        let index = rng.usize(..cells.len());
        let (column, row) = ((index % kit.columns()) as u8, (index / kit.columns()) as u8);
        cells[index] = match rng.bool() {
            true => palette[rng.usize(..palette.len())],
            false => Cell::Rom(rng.alphanumeric()),
        };
        screen.draw(&match cells[index] {
            Cell::Rom(text) | Cell::Letter(text, _) => Stroke::Text(column, row, text.into()),
            Cell::Glyph(rows) => Stroke::Glyph(column, row, rows),
        });
    }
}

/// Makes something go wrong, and returns whether it takes a repaint to mend.
fn upset(rng: &mut Rng, sim: &Sim, screen: &mut dyn Painter) -> bool {
    let kind = rng.u8(..10);
    match kind {
        0 => sim.power_cut(),
        1 => sim.scramble(rng.u64(..)),
        2 => sim.stray_pulse(rng.bool(), rng.u8(0x80..0xA0)),
        3..7 => {
            let failure = if rng.bool() { Failure::Lost } else { Failure::Delivered };
            sim.fail_after(rng.u64(..600), failure);
            let paces = [Pace::Repaint, Pace::Flush, Pace::Flush, Pace::For(rng.u32(..9000))];
            screen.send(paces[rng.usize(..4)], rng.u64(..600));
            sim.fail_after(u64::MAX, failure);
        }
        _ => {}
    }
    kind < 3
}

#[test]
fn a_frame_is_exact_if_its_patterns_fit_and_else_as_nearly_as_can_be() {
    for (seed, kit) in (0..).zip(kits()) {
        let rng = &mut Rng::with_seed(seed);
        let (sim, mut screen) = started(kit);
        let mut cells = vec![Cell::Rom(' '); kit.columns() * kit.rows()];
        for frame in 0..20 {
            scribble(rng, kit, &mut *screen, &mut cells);
            let needs_repaint = upset(rng, &sim, &mut *screen);
            if rng.bool() {
                scribble(rng, kit, &mut *screen, &mut cells);
            }
            screen.pace(if needs_repaint { Pace::Repaint } else { Pace::Flush });

            let case = format!("{kit}, seed {seed}, frame {frame}:\n{}", sim.text());
            let (mut needed, mut exact, mut fallbacks) = (BTreeSet::new(), BTreeSet::new(), 0);
            let (text, dots) = (sim.rows().concat(), sim.dots().concat());
            for ((&cell, seen), dots) in cells.iter().zip(text.chars()).zip(dots) {
                let (is_exact, plain) = match cell {
                    Cell::Rom(text) => (false, text),
                    Cell::Letter(letter, plain) => (seen == letter, plain),
                    Cell::Glyph(rows) => (dots == rows, '?'),
                };
                assert!(is_exact || seen == plain, "{cell:?} shows as {seen:?} on {case}");
                if !matches!(cell, Cell::Rom(_)) {
                    needed.insert(cell);
                    exact.extend(is_exact.then_some(cell));
                    fallbacks += u8::from(!is_exact);
                }
            }
            assert_eq!(exact.len(), needed.len().min(8), "{case}");
            assert_eq!(screen.fallbacks(), fallbacks, "{case}");
            assert!(needed.len() > 8 || fallbacks == 0, "{case}");
            excuse_recovery(&sim, &case);
        }
    }
}
