//! What each item does.

use lcd_menu::{Key, LETTERS, Menu, Page, Scale, Words};
use lcd_runtime::bus::Parallel4;
use lcd_runtime::{Cursor, Decimal, Frame, label, show};
use lcd_sim::{Line, Sim};

use crate::{BEAT_MS, Rig, Tall, Tiny, Usual};

fn target(page: &mut Page<Usual>, tenths: &mut i16) {
    let scale = Scale::new(-50..=650).step(5).decimals(1).unit(label!(Usual, "°C"));
    page.number(label!(Usual, "Target"), tenths, scale);
}

#[test]
fn a_number_changes_only_when_it_is_confirmed() {
    let mut rig = Rig::new(450, target);
    rig.shows([">Target  45.0°C ", " Back           "]);
    rig.keys("p++u").shows([">Target [46.5°C]"]);
    assert_eq!((rig.settings, rig.outcome.has_changed), (450, false));
    rig.keys("p").shows([">Target  46.5°C "]);
    assert_eq!((rig.settings, rig.outcome.has_changed), (465, true));
    assert!(!rig.keys(".").outcome.has_changed);
}

#[test]
fn going_back_closing_or_confirming_the_same_value_changes_nothing() {
    let mut rig = Rig::new(450, target);
    rig.keys("pddb").shows([">Target  45.0°C "]);
    assert!(!rig.keys("p+-p").outcome.has_changed);
    rig.keys("p+").menu.close();
    rig.keys("p").shows([">Target  45.0°C "]);
    assert_eq!(rig.settings, 450);
}

#[test]
fn many_steps_stop_at_the_ends_of_the_range_and_of_the_type() {
    let mut rig = Rig::new(450, target);
    rig.keys("p").turn(i16::MAX).shows([">Target [65.0°C]"]);
    rig.turn(i16::MIN).shows([">Target [-5.0°C]"]);

    const WIDE: Scale = Scale::new(i32::MIN..=i32::MAX).step(u16::MAX);
    let mut byte = Rig::<Usual, u8>::new(7, |page, it| _ = page.number("N", it, WIDE));
    assert_eq!(byte.keys("p+p").settings, 255);
    assert_eq!(byte.keys("p-p").settings, 0);
    let mut word = Rig::<Usual, i32>::new(-7, |page, it| _ = page.number("N", it, WIDE));
    assert_eq!(word.keys("p").turn(i16::MIN).turn(i16::MIN).keys("p").settings, i32::MIN);
}

#[test]
fn a_step_that_an_end_cuts_short_is_undone_by_the_step_back() {
    for (least, most, stored, keys, expected) in [
        (0, 255, 250, "ud", 250),
        (0, 255, 250, "uuudd", 240),
        (0, 255, 7, "du", 7),
        (1, 100, 10, "du", 10),
        (0, 255, 255, "ud", 245),
        (0, 3, 1, "uddu", 1),
    ] {
        let mut rig = Rig::<Usual, _>::new((stored, least..=most), |page, (it, range)| {
            page.number("N", it, Scale::new(range.clone()).step(10));
        });
        assert_eq!(rig.keys("p").keys(keys).keys("p").settings.0, expected, "{stored}, {keys}");
    }
}

#[test]
fn a_number_out_of_its_range_shows_as_it_is_until_it_is_edited() {
    let mut rig = Rig::new(999, target);
    rig.shows([">Target  99.9°C "]).keys("p").shows([">Target [65.0°C]"]);
    assert_eq!(rig.keys("b").settings, 999);

    let mut huge =
        Rig::<Usual, u32>::new(u32::MAX, |page, it| _ = page.number("N", it, Scale::new(0..=9)));
    assert_eq!(
        huge.shows([">N   4294967295 "]).keys("p").shows([">N           [9]"]).keys("p").settings,
        9
    );
}

#[test]
fn a_u32_above_every_i32_shows_whole_or_not_at_all() {
    fn row(decimals: u8) -> String {
        let rig = Rig::<Tall, _>::new((3_000_000_007_u32, decimals), |page, (it, decimals)| {
            page.number("N", it, Scale::new(0..=9).decimals(*decimals).unit("W"));
        });
        rig.rows().remove(0)
    }
    assert_eq!(row(0), ">N      3000000007W ");
    assert_eq!(row(1), ">N     300000000.7W ");
    assert_eq!(row(3), ">N     3000000.007W ");
    assert_eq!(row(11), ">N   0.03000000007W ");
    let mut tiny = Rig::<Tiny, _>::new(3_000_000_007_u32, |page, it| {
        _ = page.number("N", it, Scale::new(0..=9))
    });
    tiny.keys("......").shows(["########"]);
}

#[test]
fn a_draft_follows_its_range_and_an_empty_one_ends_the_edit() {
    for key in [".", "+"] {
        let mut rig = Rig::<Usual, (u8, i32)>::new((5, 9), |page, (it, most)| {
            page.number("N", it, Scale::new(1..=*most).unit(" A"));
        });
        rig.keys("p++").settings.1 = 6;
        rig.keys(".").shows([">N         [6 A]"]).settings.1 = 0;
        rig.keys(key).shows([">N          5 A "]).keys("p").shows([">N          5 A "]);
    }
}

#[test]
fn a_press_stores_no_number_that_was_not_shown() {
    let mut rig = Rig::<Usual, _>::new((5, 9, " A"), |page, (it, most, unit)| {
        page.number("N", it, Scale::new(1..=*most).unit(*unit));
    });
    rig.keys("p++").settings.1 = 6;
    rig.keys("p").shows([">N         [6 A]"]).settings.2 = " mA";
    assert_eq!(rig.keys("p").shows([">N         5 mA "]).settings.0, 5);
}

#[test]
fn a_toggle_switches_at_a_press_and_says_so_once() {
    let mut rig = Rig::<Usual, _>::new((false, 0), |page, (it, changes)| {
        *changes += u8::from(page.toggle("Pump", it));
    });
    rig.shows([">Pump       Off "]).keys("p").shows([">Pump        On "]);
    assert_eq!((rig.settings, rig.outcome.has_changed), ((true, 1), true));
}

#[test]
fn a_choice_holds_values_of_any_type() {
    let mut rig = Rig::<Usual, u32>::new(300, |page, it| {
        page.choice("Baud", it, &[(9600, "9k6"), (19_200, "19k2"), (115_200, "115k2")]);
    });
    rig.shows([">Baud         ? "]).keys("p").turn(-9).shows([">Baud      [9k6]"]);
    assert_eq!(rig.keys("d").shows([">Baud     [19k2]"]).settings, 300);
    assert_eq!(rig.keys("p").settings, 19_200);
    assert_eq!(rig.keys("p+b").shows([">Baud      19k2 "]).settings, 19_200);

    let mut none = Rig::<Usual, u8>::new(0, |page, it| _ = page.choice("C", it, &[(0, ""); 0]));
    none.keys("pp").shows([">C            ? "]);
}

#[test]
fn a_choice_stores_the_entry_that_was_shown_or_nothing() {
    const BEFORE: &[(u8, &str)] = &[(1, "Hall"), (2, "Cellar"), (3, "Shed")];
    for (before, after, stored) in [
        (BEFORE, &[(1, "Hall"), (4, "Attic"), (2, "Cellar"), (3, "Shed")][..], 1),
        (BEFORE, &[(1, "Hall"), (3, "Shed")], 1),
        (BEFORE, &[(1, "Hall")], 1),
        (BEFORE, &[(1, "Porch"), (2, "Cellar"), (4, "Attic"), (5, "Garage")], 2),
        (&[(1, "Hall"), (2, "Cellar"), (3, "Cellar")], &[(1, "Hall"), (3, "Cellar")], 1),
    ] {
        for keys in ["p", ".p"] {
            let mut rig = Rig::<Usual, _>::new((1, before), |page, (it, rooms)| {
                page.choice("Room", it, rooms);
            });
            rig.keys("p+").shows([">Room   [Cellar]"]).settings.1 = after;
            assert_eq!(rig.keys(keys).settings.0, stored, "{after:?}");
        }
    }
}

#[test]
fn an_action_runs_once_and_may_close_the_menu() {
    let mut rig = Rig::<Usual, _>::new(0, |page, runs| {
        *runs += u8::from(page.action("Beep"));
        if page.action("Start") {
            page.close();
        }
    });
    assert_eq!(rig.keys("p..").settings, 1);
    assert!(rig.keys("+p").outcome.was_left && !rig.menu.is_open());
}

#[test]
fn a_question_starts_at_no_and_acts_only_on_yes() {
    let mut rig = Rig::<Tall, _>::new(0, |page, resets| {
        *resets += u8::from(page.confirm("Reset", "Erase all settings and restart?"));
    });
    let (first, second, blank) = ("Erase all settings  ", "and restart?        ", " ".repeat(20));
    rig.keys("p").shows([first, second, &blank, "[No]       Yes      "]);
    rig.keys("+++").shows([first, second, &blank, " No       [Yes]     "]);
    assert_eq!(rig.keys("bppp+-p").settings, 0);
    assert_eq!(rig.keys("pdp").shows([">Reset              "]).settings, 1);
}

#[test]
fn a_press_answers_only_the_question_that_was_shown() {
    let mut rig = Rig::<Usual, _>::new(("Erase A?", 0), |page, (question, runs)| {
        *runs += u8::from(page.confirm("Erase", *question));
    });
    rig.keys("p+").settings.0 = "Erase B?";
    assert_eq!(rig.keys("p").shows(["Erase B?        ", " No     [Yes]   "]).settings.1, 0);
    assert_eq!(rig.keys("p").settings.1, 1);
}

#[test]
fn a_reading_is_live_and_a_row_is_the_users_own() {
    let mut rig = Rig::<Usual, _>::new((Some(415), 0), |page, (flow, presses)| {
        page.reading("Flow", |pen| show!(pen, "{}°C", flow.map(|it| Decimal::new(it, 1))));
        *presses += u8::from(page.row(|frame, at| {
            frame.bar(at.column, at.row, at.width, if at.is_chosen { 99 } else { 10 });
        }));
    });
    rig.keys("p").shows([">Flow   41.5°C  ", " ██            v"]).settings.0 = None;
    rig.keys("+p").shows([" Flow     --°C  ", ">█████████████ v"]);
    assert_eq!(rig.settings.1, 1);
}

fn name(page: &mut Page<Usual>, name: &mut [u8; 4]) {
    page.text("Name", name, LETTERS);
}

#[test]
fn a_knob_spells_a_text_and_rubs_a_letter_out() {
    let mut rig = Rig::new([0xFF; 4], name);
    rig.shows([">Name           "]).keys("p").shows([">Name        [>]"]);
    rig.keys("++p+p").shows([">Name      [BA>]"]).keys("-").shows([">Name      [BA<]"]);
    rig.keys("p").turn(4 - 41).keys("p").shows([">Name      [BE>]"]);
    assert_eq!(rig.settings, [0xFF; 4]);
    assert!(rig.keys("p").shows([">Name        BE "]).outcome.has_changed);
    assert_eq!(&rig.settings, b"BE\0\0");
}

#[test]
fn buttons_change_one_letter_or_leave_the_text_as_it_was() {
    let mut rig = Rig::new(*b"Ha~L", name);
    rig.keys("pupub").shows([">Name     [IA?L]"]).keys("b").shows([">Name      Ha?L "]);
    assert_eq!(&rig.keys("ppppup").settings, b"Ha~M");
    // The wheel has the end before A, and before that the way out.
    assert_eq!(&rig.keys("p").turn(-9).keys("p").settings, b"Ha~M");
    assert_eq!(&rig.keys("pp+-p").settings, b"H\0\0\0");
}

#[test]
fn a_text_keeps_the_characters_that_its_wheel_lacks() {
    let padded = |text: &[u8]| std::array::from_fn(|at| text.get(at).copied().unwrap_or(0));
    for (stored, shown, keys, edited) in [
        ("Küche".as_bytes(), "K?che", "upppppp", "Lüche".as_bytes()),
        ("Küche".as_bytes(), "K?che", "puppppp", b"KAche"),
        ("Küche".as_bytes(), "K?che", "ppdppp", "Kü".as_bytes()),
        ("Küche".as_bytes(), "K?che", "pdppp", b"K"),
        ("A€😀".as_bytes(), "A??", "uppp", "B€😀".as_bytes()),
        ("A€😀".as_bytes(), "A??", "puppp", "AA😀".as_bytes()),
        (b"K\xFCche\xB0\xC3", "K?che??", "upppppppp", b"L\xFCche\xB0\xC3"),
    ] {
        let mut rig = Rig::<Usual, [u8; 8]>::new(padded(stored), |page, it| {
            page.text("N", it, LETTERS);
        });
        rig.shows([&format!(">N {shown:>12} ")]).keys("p").keys(keys);
        assert_eq!((rig.settings, rig.outcome.has_changed), (padded(edited), true), "{keys}");
    }
}

#[test]
fn a_passphrase_has_up_to_63_letters() {
    let mut rig = Rig::<Usual, _>::new(([0; 63], [b'x'; 63]), |page, (key, buffer)| {
        page.long_text("Key", key, buffer, b"ab");
    });
    rig.keys("p").shows([">Key         [>]"]).keys(&"+p".repeat(61)).keys("++p+");
    assert_eq!(rig.shows(["[aaaaaaaaaaaaba]"]).cursor(), Some((14, 0)));
    assert_eq!(rig.settings.0, [0; 63]);
    assert!(rig.keys("p").outcome.has_changed);
    let entered = format!("{}ba", "a".repeat(61));
    assert_eq!(rig.settings.0, entered.as_bytes());
    assert_eq!(rig.keys("p+b").settings.0, entered.as_bytes());
}

#[test]
fn a_wheel_may_have_rom_codes() {
    // A00 has ü at F5, and a full block at FF.
    let mut rig =
        Rig::<Usual, _>::new(*b"K\0\0\0", |page, it| _ = page.text("N", it, b"\xF5\xFFK"));
    rig.keys("pp+p++pp").shows([">N          Kü█ "]);
    assert_eq!(&rig.settings, b"K\xF5\xFF\0");
}

#[test]
fn the_cursor_is_under_the_letter_that_turns() {
    let sim = Sim::new("generic-16x2").unwrap();
    let pins = Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    let mut screen = Usual::new(pins, sim.delay()).into_screen();
    let (mut menu, mut text) = (Menu::new(), *b"HALL");
    let mut cursors = |key| {
        menu.show(&mut screen, Some(key), 0, |page| name(page, &mut text));
        screen.flush().unwrap();
        Vec::from_iter(sim.cursors().iter().map(|cursor| (cursor.column, cursor.row)))
    };
    let seen = [Key::Press, Key::Press, Key::Press, Key::Back, Key::Back].map(&mut cursors);
    assert_eq!(seen, [vec![], vec![(11, 0)], vec![(12, 0)], vec![(11, 0)], vec![]]);
}

#[test]
fn closing_during_a_text_hides_its_cursor_and_leaves_the_programs_own() {
    let has_cursor = |frame: &Frame<Usual>| {
        let mut hidden = frame.clone();
        hidden.hide_cursor();
        hidden != *frame
    };
    for is_closed_by_page in [false, true] {
        let mut rig = Rig::new((*b"HALL", false), |page, (text, is_locked)| {
            name(page, text);
            if *is_locked {
                page.close();
            }
        });
        assert!(has_cursor(&rig.keys("p").frame));
        match is_closed_by_page {
            true => rig.settings.1 = true,
            false => rig.menu.close(),
        }
        assert!(!has_cursor(&rig.keys(".").frame));
        rig.frame.show_cursor(0, 0, Cursor::Underline);
        assert!(has_cursor(&rig.keys(".").frame));
    }
}

#[test]
fn the_menus_own_words_are_translated() {
    const POLISH: Words<Tall> = Words::ENGLISH
        .back(label!(Tall, "Wróć"))
        .off_on(label!(Tall, "wył."), label!(Tall, "wł."))
        .no_yes(label!(Tall, "Nie"), label!(Tall, "Tak"));
    let mut rig = Rig::new(false, |page, is_polish| {
        if *is_polish {
            page.translate(&POLISH);
        }
        page.toggle("Polski", is_polish);
        let _ = page.confirm("Reset", "Reset?");
    });
    rig.keys("p").shows([">Polski         wł. ", " Reset              ", " Wróć               "]);
    assert_eq!(rig.keys("+p").rows()[3], "[Nie]      Tak      ");
    rig.keys("b-p").shows([">Polski         Off ", " Reset              ", " Back               "]);
}

#[test]
fn a_closed_menu_draws_nothing_and_counts_the_idle_time() {
    static CLOSED: Menu = Menu::new();
    let mut frame = Frame::<Usual>::new();
    show!(frame.at(0, 0), "Ready");
    let mut rig = Rig::new(450, target);
    (rig.menu, rig.frame) = (CLOSED.clone(), frame);
    rig.keys("+b....").shows(["Ready           "]);
    assert_eq!((rig.menu.idle_ms(), rig.outcome.was_left), (4 * BEAT_MS, false));
    // The press that opens it starts no edit.
    rig.keys("p").shows([">Target  45.0°C "]);
    assert!(rig.keys("b").outcome.was_left);

    for _ in 0..4 {
        rig.now_ms = rig.now_ms.wrapping_add(1 << 30);
        rig.show(None);
    }
    assert_eq!(rig.menu.idle_ms(), 3 << 30);
    // Time in which it was not shown is no time-out.
    rig.now_ms = rig.now_ms.wrapping_add(60_000);
    rig.menu.open();
    assert_eq!(rig.keys("..").menu.idle_ms(), BEAT_MS);
}

#[test]
fn a_turn_of_no_steps_is_no_key() {
    let mut rig = Rig::<Usual, _>::new((), |page, ()| _ = page.action("Backlight timeout"));
    for _ in 0..5 {
        rig.now_ms = rig.now_ms.wrapping_add(BEAT_MS);
        rig.turn(0);
    }
    assert_eq!(rig.shows([">cklight timeou "]).menu.idle_ms(), 5 * BEAT_MS);
}
