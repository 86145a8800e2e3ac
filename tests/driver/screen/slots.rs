//! How CGRAM is shared out.

use std::time::Duration;

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Frame, Glyph, Lcd, Module, Progress, font, lcd_module, show};
use lcd_sim::{Backpack, Sim};

use super::between::{Panel as Paced, page};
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

const TICK: Duration = Duration::from_millis(20);

fn icon(number: u8) -> Glyph {
    Glyph::new([number, 31, number, 0, number, 31, number, 0])
}

/// Draws each frame for 200 ms of slices, as a main loop does, and gives the module to look at after each.
fn animate(frames: u8, draw: impl Fn(&mut Frame<Paced>, u8), look: impl Fn(&Sim, u8, bool)) {
    let (sim, mut screen) = page();
    draw(&mut screen, 0);
    screen.flush().unwrap();
    for (frame, tick) in (1..frames).flat_map(|frame| (0..20).map(move |tick| (frame, tick))) {
        draw(&mut screen, frame);
        screen.flush_for(1000).unwrap();
        sim.advance(TICK);
        look(&sim, frame, tick == 19);
    }
}

#[test]
fn a_spinner_in_the_last_slot_is_never_a_question_mark() {
    let draw = |frame: &mut Frame<Paced>, step| {
        frame.clear();
        (0..7).for_each(|column| frame.draw_glyph(column, 0, &icon(column)));
        frame.draw_glyph(19, 3, &icon(10 + step % 4));
    };
    animate(9, draw, |sim, step, is_last| {
        assert!(sim.codes()[3][19] < 8, "step {step}");
        assert!(!is_last || sim.dots()[3][19] == icon(10 + step % 4).rows());
        assert!((0..7).all(|column| sim.dots()[0][usize::from(column)] == icon(column).rows()));
    });
}

#[test]
fn a_bars_tip_under_seven_letters_is_never_its_fallback() {
    let dots = [1, 2, 3, 4, 6, 7, 4, 3, 12, 2];
    let draw = |frame: &mut Frame<Paced>, step| {
        frame.clear();
        show!(frame.at(0, 0), "ąćęłńśź");
        frame.bar(0, 1, 20, dots[usize::from(step)]);
    };
    animate(10, draw, |sim, step, is_last| {
        sim.assert_row(0, "ąćęłńśź");
        assert!(
            sim.codes()[1].iter().all(|code| matches!(code, 0..8 | b' ' | 0xFF)),
            "step {step}"
        );
        let lit = sim.dots()[1].iter().map(|cell| cell[3].count_ones() as u16).sum::<u16>();
        assert!(!is_last || lit == dots[usize::from(step)], "step {step}");
    });
}

#[test]
fn from_one_full_page_of_glyphs_to_the_next_no_cell_shows_a_fallback() {
    let (sim, mut screen) = page();
    let rng = &mut fastrand::Rng::with_seed(1);
    for round in 0..100 {
        let mut numbers = Vec::from_iter(0..12);
        rng.shuffle(&mut numbers);
        (0..8).for_each(|cell| {
            screen.draw_glyph(2 * cell, cell % 4, &icon(numbers[usize::from(cell)]))
        });
        while screen.flush_for(600).unwrap() == Progress::Pending {
            assert!(round == 0 || !sim.rows().concat().contains('?'), "round {round}");
        }
        assert_eq!(sim.dots()[3][14], icon(numbers[7]).rows());
    }
}

#[test]
fn cells_that_wait_for_each_others_slots_still_get_their_glyphs() {
    let (sim, mut screen) = page();
    (0..6).for_each(|column| screen.draw_glyph(column, 1, &icon(column)));
    for numbers in [[10, 10, 11, 11], [12, 13, 12, 13]] {
        (0..).zip(numbers).for_each(|(column, it)| screen.draw_glyph(column, 0, &icon(it)));
        screen.flush().unwrap();
        assert_eq!(sim.dots()[0][..4], numbers.map(|it| icon(it).rows().to_vec()));
    }
}

#[test]
fn the_two_controllers_of_a_40x4_share_eight_slots() {
    let (sim, mut screen) = started(kit("generic-40x4", "4 pins"));
    for cell in 0..10 {
        screen.draw(&Stroke::Glyph(cell % 5, cell / 5 * 2, *icon(cell).rows()));
    }
    screen.flush();
    assert_eq!((screen.fallbacks(), &shown(&sim)[2][9..]), (2, "??"));
}

#[test]
fn with_a_slot_reserved_a_blinking_icon_changes_no_letter() {
    let (sim, mut screen) = page();
    for step in 0..8 {
        screen.clear();
        show!(screen.at(0, 0), "ąćęłńśźó");
        if step > 0 {
            screen.reserve_slots(1);
        }
        if step % 2 == 1 {
            screen.draw_glyph(0, 3, &icon(step));
        }
        while screen.flush_for(600).unwrap() == Progress::Pending {
            assert!(step < 2 || sim.shows(0, "ąćęłńśźo"), "step {step}");
        }
        sim.assert_row(0, if step == 0 { "ąćęłńśźó" } else { "ąćęłńśźo" });
        assert!(step % 2 == 0 || sim.dots()[3][0] == icon(step).rows());
    }
}

#[test]
fn an_icon_takes_a_reserved_slot_first_and_any_other_after_that() {
    let (sim, mut screen) = page();
    screen.reserve_slots(2);
    screen.clear();
    (0..2).for_each(|column| screen.draw_glyph(column, 3, &icon(column)));
    screen.flush().unwrap();
    show!(screen.at(0, 0), "ąćęłńś");
    screen.flush().unwrap();
    assert!(sim.shows(0, "ąćęłńś") && screen.fallbacks() == 0);

    screen.draw_glyph(2, 3, &icon(2));
    screen.flush().unwrap();
    assert!(sim.dots()[3][2] == icon(2).rows() && screen.fallbacks() == 1);
    screen.reserve_slots(u8::MAX);
    screen.flush().unwrap();
    assert!(sim.shows(0, "acelns") && sim.dots()[3][2] == icon(2).rows());
}

/// The height in dots of each bar in a graph of 0 to 8, by its top dot, beside what `draw` takes.
fn graph<M: Module<Glyph = Glyph>>(
    sim: &Sim,
    lcd: Lcd<M, Pcf8574<lcd_sim::I2c>, lcd_sim::Delay>,
    draw: impl Fn(&mut Frame<M>),
) -> Vec<usize> {
    let mut screen = lcd.into_screen();
    screen.vertical_bars(0, 3, &[0, 1, 2, 3, 4, 5, 6, 7, 8]);
    draw(&mut screen);
    screen.flush().unwrap();
    let height = |cell: &Vec<u8>| cell.iter().skip_while(|&&dots| dots == 0).count();
    sim.dots()[3][..9].iter().map(height).collect()
}

#[test]
fn a_graph_that_is_short_of_slots_never_dips_and_is_near_its_data() {
    #[lcd_module("generic-20x4", rom = "a02")]
    struct NoBlock;

    #[track_caller]
    fn check(heights: Vec<usize>, most_off: usize) {
        let is_near = heights.iter().enumerate().all(|(level, it)| it.abs_diff(level) <= most_off);
        assert!(heights.is_sorted() && is_near, "{heights:?}");
    }
    macro_rules! graph {
        ($Panel:ident, $rom:literal, $draw:expr) => {{
            let sim = behind("generic-20x4", Backpack::pcf8574()).rom($rom).unwrap().build();
            graph(&sim, $Panel::new(Pcf8574::new(sim.i2c()), sim.delay()), $draw)
        }};
    }
    for (icons, most_off) in (0..=8).zip([1, 1, 1, 1, 2, 2, 3, 4, 4]) {
        let icons = || (0..icons).map(|number| (number, icon(number)));
        check(
            graph!(Panel, "a00", |to| icons().for_each(|it| to.draw_glyph(it.0, 0, &it.1))),
            most_off,
        );
        check(
            graph!(NoBlock, "a02", |to| icons().for_each(|it| to.draw_glyph(it.0, 0, &it.1))),
            most_off,
        );
    }
    check(graph!(Panel, "a00", |frame| _ = frame.big_digits(0, 0, "2468")), 1);
    check(graph!(NoBlock, "a02", |frame| _ = frame.big_digits(0, 0, "2468")), 1);
    for digits in ["1", "2", "23", "25", "12:34:56"] {
        check(graph!(Panel, "a00", |frame| _ = frame.narrow_digits(0, 0, digits)), 4);
    }
}
