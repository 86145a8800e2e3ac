//! Numbers that wrap, are live, accelerate, have words of their own or are floats.

use lcd_menu::{Key, Scale};
use lcd_runtime::show;

use crate::{Rig, Usual};

fn rig(stored: i16, scale: Scale) -> Rig<Usual, (i16, Scale, u8)> {
    Rig::new((stored, scale, 0), |page, (it, scale, changes)| {
        *changes += u8::from(page.number("N", it, *scale));
    })
}

#[test]
fn minutes_go_round_either_way() {
    for (step, stored, steps, expected) in
        [(1, 59, 1, 0), (1, 0, -1, 59), (1, 30, 125, 35), (25, 25, 4, 25)]
    {
        let mut rig = rig(stored, Scale::new(0..=59).step(step).wrap());
        assert_eq!(rig.keys("p").turn(steps).keys("p").settings.0, expected);
    }
}

#[test]
fn a_live_number_changes_at_each_step_and_says_so_once() {
    let mut rig = rig(40, Scale::new(0..=63).live());
    let mut seen = |keys| {
        rig.keys(keys);
        (rig.settings.0, rig.settings.2, rig.outcome.has_changed)
    };
    let expected = [(40, 0, false), (41, 1, true), (41, 1, false), (42, 2, true), (42, 2, false)];
    assert_eq!(["p", "+", ".", "u", "p"].map(&mut seen), expected);
}

#[test]
fn going_back_restores_a_live_number_and_any_other_end_keeps_it() {
    // The stored number is out of its range.
    let mut rig = rig(99, Scale::new(0..=63).live());
    assert_eq!(rig.keys("p-").shows([">N          [62]"]).settings.0, 62);
    assert!(rig.keys("b").shows([">N           99 "]).outcome.has_changed);
    rig.keys("p--").menu.close();
    assert_eq!(rig.keys(".p").settings.0, 61);
    rig.keys("p-").settings.1 = Scale::new(0..=63).decimals(1).live();
    assert_eq!(rig.keys(".").shows([">N          6.0 "]).settings.0, 60);
}

#[test]
fn a_live_number_follows_a_program_that_limits_it() {
    let mut rig = rig(40, Scale::new(0..=63).live());
    rig.keys("p").turn(20).settings.0 = 50;
    rig.keys(".").shows([">N          [50]"]).keys("-");
    assert_eq!((rig.settings.0, rig.settings.2), (49, 2));
}

#[test]
fn a_live_edit_outlasts_the_items_that_it_brings() {
    let mut rig = Rig::<Usual, _>::new(0_u8, |page, level| {
        (0..*level).for_each(|lamp| page.reading(lamp, |_| {}));
        page.id(()).number("N", level, Scale::new(0..=9).live());
    });
    assert_eq!(rig.keys("p+++").settings, 3);
    assert_eq!(rig.keys("b").settings, 0);
}

#[test]
fn a_fast_knob_takes_larger_steps_in_an_edit_and_not_in_a_page() {
    use Key::{Turn, Up};
    for (interval_ms, keys, expected) in [
        (200, [Turn(1); 3], 3),
        (50, [Turn(1); 3], 1 + 4 + 4),
        (20, [Turn(-1); 3], -1 - 10 - 10),
        (100, [Turn(5); 3], 5 + 50 + 50),
        (2000, [Turn(5); 3], 15),
        (5, [Turn(1), Turn(-1), Turn(1)], 1),
        (5, [Up; 3], 3),
    ] {
        let mut rig = rig(0, Scale::new(-999..=999).accelerate());
        rig.keys("p");
        for key in keys {
            rig.now_ms = rig.now_ms.wrapping_add(interval_ms / 2);
            rig.show(None);
            rig.now_ms = rig.now_ms.wrapping_add(interval_ms / 2);
            rig.show(Some(key));
        }
        assert_eq!(rig.keys("p").settings.0, expected, "{interval_ms}, {keys:?}");
    }
    let mut page = Rig::<Usual, _>::new([0; 9], |page, numbers| {
        for (label, number) in ('A'..).zip(numbers) {
            page.number(label, number, Scale::new(0..=99).accelerate());
        }
    });
    page.turn(1).turn(1).shows([" B           0 ^", ">C           0 v"]);
}

#[test]
fn a_number_shows_in_the_programs_own_words() {
    let mut rig =
        Rig::<Usual, _>::new((0_u8, 2_u8), |page, (sleep, volume)| {
            page.hide_back();
            page.number_with("Sleep", sleep, Scale::new(0..=90).step(5), |pen, minutes| {
                match minutes {
                    0 => show!(pen, "off"),
                    _ => show!(pen, "{minutes:02} min"),
                }
            });
            page.number_with("Vol", volume, Scale::new(0..=8).live(), |pen, volume| {
                (0..8)
                    .for_each(|cell| if cell < volume { show!(pen, "█") } else { show!(pen, "_") });
            });
        });
    rig.shows([">Sleep      off ", " Vol   ██______ "]);
    rig.keys("p+")
        .shows([">Sleep  [05 min]"])
        .keys("p+p+")
        .shows([" Sleep   05 min ", ">Vol  [███_____]"]);
    assert_eq!(rig.settings, (5, 3));
}

fn float(stored: f32, scale: Scale) -> Rig<Usual, (f32, Scale)> {
    Rig::new((stored, scale), |page, (it, scale)| _ = page.number("K", it, *scale))
}

#[test]
fn a_float_is_stored_as_the_literal_that_was_shown() {
    const GAIN: Scale = Scale::new(-9999..=9999).decimals(2);
    let mut rig = float(2.5, GAIN);
    rig.shows([">K         2.50 "]).keys("p").turn(-243).shows([">K        [0.07]"]);
    assert_eq!(rig.keys("p").settings.0, 0.07);
    for hundredths in (-9999..=9999).step_by(97) {
        let text = format!("{:.2}", f64::from(hundredths) / 100.0);
        let mut rig = float(0.0, GAIN);
        rig.keys("p").turn(hundredths).keys("p").shows([&format!(">K {text:>12} ")]);
        assert_eq!(Ok(rig.settings.0), text.parse());
    }
}

#[test]
fn a_float_that_is_not_on_its_scale_is_rounded_to_show_and_restored_exactly() {
    for (stored, shown, draft) in [
        (0.126, "0.13", "0.13"),
        (-0.124, "-0.12", "-0.12"),
        (1e-30, "0.00", "0.00"),
        (1234.5, "1234.50", "9.99"),
        (1e30, "##", "9.99"),
        (f32::NEG_INFINITY, "##", "-9.99"),
        (f32::NAN, "--", "0.00"),
    ] {
        let mut rig = float(stored, Scale::new(-999..=999).decimals(2).live());
        rig.shows([&format!(">K {shown:>12} ")]);
        rig.keys("p").shows([&format!(">K {:>13}", format!("[{draft}]"))]);
        assert_eq!(rig.keys("+b").settings.0.to_bits(), stored.to_bits());
    }
}
