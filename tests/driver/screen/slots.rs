//! How CGRAM is shared out.

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Glyph, font, lcd_module};
use lcd_sim::Backpack;

use super::started;
use crate::rig::{Pace, Stroke, behind, data, instructions, kit, kits, shown};

#[test]
fn the_ninth_letter_is_plain_and_stays_so_from_frame_to_frame() {
    let (sim, mut screen) = started(kit("generic-16x2", "PCF8574"));
    screen.text(0, 0, "ąćęłńśźřů");
    screen.flush();
    assert_eq!(shown(&sim), ["ąćęłńśźřu", ""]);
    assert_eq!(screen.fallbacks(), 1);

    screen.draw(&Stroke::Clear);
    screen.text(0, 1, "ůůřźśńłęćą");
    screen.flush();
    assert_eq!(shown(&sim), ["", "uuřźśńłęćą"]);
    assert_eq!(screen.fallbacks(), 2);

    screen.text(9, 1, "!");
    screen.flush();
    assert_eq!(shown(&sim), ["", "ůůřźśńłęć!"]);
    assert_eq!(screen.fallbacks(), 0);
}

#[test]
fn a_loaded_pattern_is_not_sent_again() {
    let (sim, mut screen) = started(kit("generic-16x2", "4 pins"));
    for text in ["ł", "ą", " "] {
        screen.text(0, 0, text);
        screen.flush();
    }
    sim.clear_logs();
    screen.text(1, 0, "ął");
    screen.flush();
    assert_eq!((data(&sim).len(), instructions(&sim)), (2, vec![]));
    assert_eq!(shown(&sim), [" ął", ""]);
}

#[test]
fn no_cell_ever_shows_a_shape_that_is_neither_its_old_one_nor_its_new_one() {
    let kit = kits().iter().find(|kit| kit.is_async && kit.part == "generic-8x2").unwrap();
    // With a slot to spare, and then with none: each new letter moves to another cell.
    for (old, new, plain) in
        [("ąćęłńśź ", "ćęłńśź ů", "celnsz u"), ("ąćęłńśźř", "ęłńśźřůő", "elnszruo")]
    {
        for point in 0.. {
            let (sim, mut screen) = started(kit);
            screen.text(0, 0, old);
            screen.flush();
            screen.text(0, 0, new);
            let finished = screen.send(Pace::Flush, point).is_some();
            let row = sim.rows().remove(0);
            for (column, seen) in row.chars().enumerate() {
                let is_fair =
                    [old, new, plain].iter().any(|text| text.chars().nth(column) == Some(seen));
                assert!(is_fair, "{row:?} on the way from {old:?} to {new:?}");
            }
            if finished {
                assert_eq!(row, new);
                break;
            }
        }
    }
}

#[test]
fn a_frame_drawn_in_any_order_over_eighty_other_glyphs_is_exact() {
    let (sim, mut screen) = started(kit("generic-20x4", "4 pins"));
    let mut cells = Vec::from_iter(0..80);
    for seed in 0..20 {
        let crowded = |cell: u8| [cell / 20, cell % 20, 1, 0, 0, 0, 0, 0];
        let fitting = |cell: u8| [cell % 8, seed, 2, 0, 0, 0, 0, 0];
        for pattern in [&crowded as &dyn Fn(u8) -> [u8; 8], &fitting] {
            fastrand::Rng::with_seed(seed.into()).shuffle(&mut cells);
            for &cell in &cells {
                screen.draw(&Stroke::Glyph(cell % 20, cell / 20, pattern(cell)));
            }
            screen.flush();
        }
        assert_eq!(sim.dots().concat(), Vec::from_iter((0..80).map(fitting)), "seed {seed}");
    }
}

#[lcd_module("generic-20x4")]
struct Panel;

#[test]
fn a_letter_and_a_glyph_with_the_same_dots_share_a_slot() {
    let (sim, font) = (behind("generic-20x4", Backpack::pcf8574()).build(), font!(Panel, "é"));
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen().with_font(font);
    screen.write_at(0, 0, "é");
    screen.draw_glyph(1, 0, &font.glyph('é').unwrap());
    screen.flush().unwrap();
    assert_eq!(sim.codes()[0][..2], [0, 0]);
}

#[test]
fn a_glyph_that_the_frame_had_to_forget_is_reported_and_more_capacity_keeps_it() {
    let glyph = |cell: u8| Glyph::new([cell / 20 + 1, cell % 20, 0, 0, 0, 0, 0, 0]);
    macro_rules! first_of_eighty {
        ($($capacity:literal)?) => {{
            let sim = behind("generic-20x4", Backpack::pcf8574()).build();
            let screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
            let mut screen = screen$(.with_glyph_capacity::<$capacity>())?;
            (0..80).for_each(|cell| screen.draw_glyph(cell % 20, cell / 20, &glyph(cell)));
            (1..80).for_each(|cell| screen.write_at(cell % 20, cell / 20, " "));
            screen.flush().unwrap();
            (sim.codes()[0][0] == b'?', sim.dots()[0][0] == glyph(0).rows(), screen.fallbacks())
        }};
    }
    assert_eq!(first_of_eighty!(), (true, false, 1));
    assert_eq!(first_of_eighty!(80), (false, true, 0));
}
