//! Items that look alike, and items that take another's place.

use lcd_menu::{Page, Scale, Words};
use lcd_runtime::label;

use crate::{Rig, Tall};

/// A menu that is written as words. `Name:` is a reading, `Name=` a number, `Name#7` an action with
/// that key, and `Name>a,b` a submenu. Any other word is an action. What follows `/` tells a test
/// which item acted, and is not shown.
#[derive(Default)]
struct Script {
    words: &'static str,
    /// The items that returned `true`.
    acted: Vec<&'static str>,
    is_translated: bool,
}

fn add(page: &mut Page<Tall>, word: &'static str, acted: &mut Vec<&'static str>) {
    if let Some((label, words)) = word.split_once('>') {
        let items = |page: &mut Page<Tall>| words.split(',').for_each(|it| add(page, it, acted));
        return match label.split_once('#') {
            Some((label, key)) => page.id(key).submenu(label, items),
            None => page.submenu(label, items),
        };
    }
    let shown = word.split('/').next().unwrap();
    let has_acted = if let Some(label) = shown.strip_suffix(':') {
        page.reading(label, |_| {});
        false
    } else if let Some((label, value)) = shown.split_once('=') {
        page.number(label, &mut value.parse().unwrap_or(20_u8), Scale::new(0..=99))
    } else if let Some((label, key)) = shown.split_once('#') {
        page.id(key).action(label)
    } else {
        page.action(shown)
    };
    acted.extend(has_acted.then_some(word));
}

/// Takes keys on one menu, and then more on another. Returns what acted, and the chosen label.
fn play(before: &'static str, keys: &str, after: &'static str, more: &str) -> (String, String) {
    let mut rig = rig(before);
    rig.keys(keys).settings.words = after;
    rig.keys(more);
    (rig.settings.acted.join(" "), chosen(&rig))
}

fn rig(words: &'static str) -> Rig<Tall, Script> {
    const GERMAN: Words<Tall> = Words::ENGLISH.back(label!(Tall, "Zurück"));
    Rig::new(Script { words, ..Script::default() }, |page, script| {
        if script.is_translated {
            page.translate(&GERMAN);
        }
        script.words.split(' ').for_each(|word| add(page, word, &mut script.acted));
    })
}

fn chosen<S>(rig: &Rig<Tall, S>) -> String {
    let row = rig.rows().into_iter().find(|row| row.starts_with('>')).unwrap();
    row[1..].split(' ').next().unwrap().to_owned()
}

#[test]
fn a_second_press_stops_the_pump_and_leaves_the_heater_alone() {
    for is_heating in [false, true] {
        let mut rig = Rig::<Tall, _>::new([false, is_heating], |page, machines| {
            for (name, is_on) in ["Pump", "Heater"].into_iter().zip(machines) {
                page.reading(name, |_| {});
                *is_on ^= page.action(if *is_on { "Stop" } else { "Start" });
            }
        });
        assert_eq!(rig.keys("dp").settings, [true, is_heating]);
        assert_eq!(rig.keys("p").settings, [false, is_heating]);
    }
}

#[test]
fn a_press_does_not_follow_its_label_to_another_machine() {
    let before = "Pump: Start/pump Heater: Stop/heater";
    for after in [
        "Pump: Stop/pump Heater: Start/heater",
        "Alarm Pump: Stop/pump Heater: Start/heater",
        "Pump: Stop/pump Heater: Start/heater Alarm",
    ] {
        assert_eq!(play(before, "d", after, "p"), ("".into(), "Stop".into()), "{after}");
    }
    let (pumping, heating) = ("P1: Stop/pump H0: Start/heater", "P0: Start/pump H1: Stop/heater");
    assert_eq!(play(heating, "d", pumping, ".p").0, "Stop/pump");
    assert_eq!(play(pumping, "ddd", heating, ".p").0, "Stop/heater");
    assert_eq!(play("Pump: Start/pump", "d", "Heater: Start/heater", "p").0, "");
}

#[test]
fn an_edit_never_ends_in_an_equal_item() {
    for (before, keys, after) in [
        ("Target=/1 a b c d e Target=/2", "p+", "a b c d e Target=/2"),
        ("Target=/1 Target=/2 Target=/3", "dp+", "Target=/2 Target=/3"),
        ("Target=/1 a b", "p+", "a b Target=/2"),
        ("Boiler: Target=/1", "dp+", "Fridge: Target=/2"),
        ("Boiler: Start Target=60", "ddp+", "Fridge: Start Target=4"),
        ("A Target=/1 B Target=/2", "dp+", "B Target=/2 C Target=/3"),
        ("A Target=/1 B Target=/2", "dddp+", "B Target=/2 C Target=/3"),
    ] {
        for more in ["p", ".p"] {
            assert!(!play(before, keys, after, more).0.contains("Target"), "{before} to {after}");
        }
    }
}

#[test]
fn an_edit_outlasts_other_items_and_their_labels() {
    for (before, after) in [
        ("a Target=", "x y a z Target= b c"),
        ("a Target= b", "Target="),
        ("a Target= b", "Target= b c"),
        ("Start Target= Start", "Stop Target= Start"),
        ("Target=/1 Target= Target=/3", "Alarm Target=/1 Target= a Target=/3"),
        ("a Target=50", "a Target="),
    ] {
        assert_eq!(play(before, "dp+", after, "p").0, "Target=", "{before} to {after}");
    }
}

#[test]
fn a_key_for_an_edit_or_a_page_that_has_ended_does_nothing() {
    for key in ["b", "d", "+", "p"] {
        assert_eq!(play("a Target= b c", "dp", "a b c", key), ("".into(), "b".into()));
        assert_eq!(play("a Page>x,y b c", "dp", "a b c", key), ("".into(), "b".into()));
    }
}

#[test]
fn a_person_whose_equal_item_goes_stays_below_the_same_neighbour() {
    let before = "Pump: Start/pump Heater: Start/heater";
    assert_eq!(play(before, "ddd", "Heater: Start/heater", "pp").0, "Start/heater");
}

#[test]
fn another_submenu_in_the_same_row_is_not_entered() {
    for (before, after, label) in [
        ("Network>Address Service>Wipe", "Service>Wipe Restart", "Service"),
        ("User>Name", "Service>Wipe", "Service"),
        ("Zone1>Wipe Zone2>Wipe", "Zone2>Wipe Zone3>Wipe", "Zone2"),
        ("Zone#1>Wipe", "Zone#2>Wipe", "Zone"),
        ("User>More>Name", "Service>More>Wipe", "Service"),
    ] {
        let keys = if before.contains("More") { "pp" } else { "p" };
        for more in ["p", "."] {
            assert_eq!(play(before, keys, after, more), ("".into(), label.into()), "{after}");
        }
    }
}

#[test]
fn a_submenu_with_a_new_label_and_the_same_items_stays_open() {
    assert_eq!(play("a Idle>x,y b", "dpd", "a Running>x,y b", ".p").0, "y");
    assert_eq!(play("Idle#1>x,y", "pd", "a Running#1>z,x,y", "p").0, "y");
}

#[test]
fn translate_keeps_the_place_also_where_a_word_changes_its_meaning() {
    let mut rig = rig("Gift>Poison,Bald Other>a,b");
    rig.keys("pd").settings.is_translated = true;
    rig.settings.words = "Geschenk>Bald,Kahl Gift>a,b";
    assert_eq!((chosen(rig.keys("p")), rig.settings.acted.len()), ("Kahl".into(), 0));
    assert_eq!(chosen(rig.keys("b")), "Geschenk");
}

#[test]
fn a_language_that_is_chosen_at_run_time_is_known_by_its_number() {
    let mut rig = Rig::<Tall, _>::new((0, Vec::new()), |page, (language, acted)| {
        // Both languages have the same word for Back, as they do where one lacks it.
        page.translate_to(*language, Words::ENGLISH.back(label!(Tall, "Zurück")));
        let words = ["Gift>Poison,Bald Other>a,b", "Geschenk>Bald,Kahl Gift>a,b"];
        words[usize::from(*language)].split(' ').for_each(|word| add(page, word, acted));
    });
    rig.keys("pd").settings.0 = 1;
    assert_eq!((chosen(rig.keys("p")), rig.settings.1.len()), ("Kahl".into(), 0));
    assert_eq!(chosen(rig.keys("d")), "Zurück");
}

#[test]
fn a_word_is_not_followed_into_a_translated_page_that_has_other_items() {
    let mut rig = rig("Gift Poison");
    (rig.settings.is_translated, rig.settings.words) = (true, "Alarm Geschenk Gift");
    assert_eq!(rig.keys("p").settings.acted, [""; 0]);
}

#[test]
fn a_language_that_is_applied_after_the_frame_keeps_the_place() {
    let (before, after) = ("Setup>Time,Language= Quit", "Aufbau>Zeit,Sprache= Ende");
    assert_eq!(play(before, "pdp+p", after, ".").1, "Sprache");
    // Any later, nothing says that this is the same page.
    assert_eq!(play(before, "pdp+p.", after, ".").1, "Aufbau");
}

#[test]
fn a_page_whose_setting_makes_it_go_does_not_pass_for_the_next_in_another_language() {
    assert_eq!(play("Job1>Left= Job2>Left=", "pp+p", "Job2>Left= Job3>Left=", ".").1, "Job2");
}

#[test]
fn labels_with_one_checksum_are_taken_for_equal_ones() {
    // The second pair has one checksum, as a test in src/id.rs confirms.
    for labels in [("Show keys", "Load motor"), ("Send keys", "Reset motor")] {
        let mut rig = Rig::<Tall, _>::new((labels, true, 0), |page, (labels, has_first, runs)| {
            let _ = *has_first && page.action(labels.0);
            ["a", "b", "c", "d", "e"].into_iter().for_each(|label| _ = page.action(label));
            *runs += u8::from(page.action(labels.1));
        });
        rig.settings.1 = false;
        assert_eq!((rig.keys("p").settings.2, chosen(&rig)), (0, "a".into()));
    }
}

#[test]
fn rows_of_ones_own_are_told_apart_by_their_keys() {
    for (has_keys, pressed) in [(false, ""), (true, "c")] {
        let mut rig = Rig::<Tall, _>::new((has_keys, "abc", String::new()), |page, settings| {
            let (has_keys, names, pressed) = settings;
            for name in names.chars() {
                let page = if *has_keys { page.id(name) } else { &mut *page };
                pressed.extend(page.row(|_, _| {}).then_some(name));
            }
        });
        rig.keys("dd").settings.1 = "xabc";
        assert_eq!(rig.keys("p").settings.2, pressed);
    }
}

#[test]
fn an_item_with_a_key_is_found_whatever_its_label_and_its_neighbours() {
    for after in ["Start#2", "Start#3 Stop#2 Start#1", "Fridge: Stop#2 Start#4 Start#5"] {
        let (acted, _) = play("Start#1 Start#2 Start#3", "d", after, "p");
        assert!(acted.ends_with("#2") && acted.len() <= 7, "{after}: {acted}");
    }
    assert_eq!(play("Start#1", "", "Start#2", "p").0, "");
    // Equal keys are no worse than equal labels.
    assert_eq!(play("a#1 b#1", "", "b#1", "p").0, "");
}

#[test]
fn a_page_that_closes_the_menu_acts_on_nothing() {
    for keys in ["", "dp"] {
        let mut rig = Rig::<Tall, _>::new((false, 0), |page, (is_locked, wipes)| {
            if *is_locked {
                page.close();
            }
            *wipes += u8::from(page.action("Wipe"));
            page.submenu("Service", |page| *wipes += u8::from(page.action("Wipe")));
        });
        rig.keys(keys).settings.0 = true;
        assert_eq!((rig.keys("p").settings.1, rig.menu.is_open()), (0, false));
    }
}

#[test]
fn items_that_an_interrupt_changes_within_a_frame_get_no_press_for_another() {
    // The alarm comes before each run of the last two frames in turn.
    for quiet_runs in 0..6 {
        let mut rig = Rig::<Tall, _>::new((u8::MAX, ""), |page, (quiet_runs, pressed)| {
            let labels: &[_] = if *quiet_runs == 0 { &["Alarm", "Start"] } else { &["Start"] };
            *quiet_runs = quiet_runs.saturating_sub(1);
            labels.iter().filter(|&&label| page.action(label)).for_each(|label| *pressed = label);
        });
        rig.settings.0 = quiet_runs;
        let shown = chosen(rig.keys("."));
        assert!(["", &shown].contains(&rig.keys("p").settings.1), "{quiet_runs}");
    }
}
