//! Going in and out of pages, and items that come and go.

use lcd_menu::{Page, Scale};

use crate::{Rig, Usual};

#[derive(Default)]
struct Home {
    has_alarm: bool,
    is_cooling: bool,
    is_shut: bool,
    is_german: bool,
    heating: u8,
    cooling: u8,
    presses: u8,
}

fn home(page: &mut Page<Usual>, home: &mut Home) {
    if home.has_alarm {
        home.presses += u8::from(page.action("Silence"));
    }
    let is_german = home.is_german;
    let (title, target) = match home.is_cooling {
        true => ("Cooling", &mut home.cooling),
        false => (if is_german { "Heizung" } else { "Heating" }, &mut home.heating),
    };
    if !home.is_shut {
        page.submenu(title, |page| {
            page.number("Target", target, Scale::new(0..=9));
            page.toggle(if is_german { "Deutsch" } else { "German" }, &mut home.is_german);
        });
    }
    page.submenu("Empty", |page| page.hide_back());
}

fn rig() -> Rig<Usual, Home> {
    Rig::new(Home::default(), home)
}

#[test]
fn a_knob_leaves_every_page_and_finds_the_one_before_as_it_was() {
    let mut rig = rig();
    rig.keys("++-").shows([">Empty       > ^", " Back           "]);
    rig.keys("p").shows([">Back           ", "                "]);
    rig.keys("p").shows([">Empty       > ^", " Back           "]);
    assert!(rig.keys("+p").outcome.was_left);
    rig.keys("p").shows([">Heating     >  "]);
}

#[test]
fn an_edit_goes_on_while_items_come_and_go_around_it() {
    let mut rig = rig();
    rig.keys("pp+").settings.has_alarm = true;
    rig.keys("+").shows([">Target     [2] "]).settings.has_alarm = false;
    assert_eq!(rig.keys("p").settings.heating, 2);
}

#[test]
fn a_press_is_for_the_item_that_was_seen() {
    let mut rig = rig();
    rig.settings.has_alarm = true;
    assert_eq!(rig.keys("p").shows([">Target      0  "]).settings.presses, 0);
    rig.keys("b-").shows([">Silence        "]).settings.has_alarm = false;
    rig.keys("p").shows([">Heating     >  "]);
}

#[test]
fn a_page_that_goes_is_left_and_its_draft_is_dropped() {
    let mut rig = rig();
    rig.keys("pp+").settings.is_shut = true;
    assert_eq!(rig.keys("p").shows([">Empty        > "]).settings.heating, 0);
}

#[test]
fn a_draft_never_ends_up_in_the_setting_that_took_its_place() {
    let mut rig = rig();
    rig.keys("pp+").settings.is_cooling = true;
    rig.keys("p").shows([">Target      0  "]);
    assert_eq!((rig.settings.heating, rig.settings.cooling), (0, 0));
}

#[test]
fn another_language_keeps_the_place() {
    let mut rig = rig();
    rig.keys("p+p").shows([" Target      0  ", ">Deutsch    On v"]);
    rig.keys("b").shows([">Heizung     >  "]);
}

#[test]
fn a_submenu_that_becomes_another_item_is_left() {
    let mut rig = Rig::<Usual, _>::new(false, |page, is_locked| match is_locked {
        true => page.reading("Service", |pen| pen.write_str("locked")),
        false => page.submenu("Service", |page| _ = page.toggle("Lock", is_locked)),
    });
    rig.keys("pp").shows([">Service locked "]);
}

#[test]
fn items_with_one_label_are_counted_from_the_top() {
    let mut rig = Rig::<Usual, _>::new((false, [false; 3]), |page, (has_alarm, fans)| {
        for (index, fan) in fans.iter_mut().enumerate() {
            page.toggle("Fan", fan);
            if *has_alarm && index == 2 {
                let _ = page.action("Silence");
            }
        }
    });
    rig.keys("+").settings.0 = true;
    assert_eq!(rig.keys("p").settings.1, [false, true, false]);
}

#[test]
fn a_fifth_submenu_does_not_open() {
    fn endless(page: &mut Page<Usual>, _: &mut ()) {
        page.submenu("Deeper", |page| endless(page, &mut ()));
    }
    let mut rig = Rig::new((), endless);
    rig.keys("ppp").shows([">Deeper       > "]).keys("pppp").shows([">Deeper       # "]);
    assert!(rig.keys("bbbb").menu.is_open() && rig.keys("b").outcome.was_left);
}

#[test]
fn a_page_of_too_many_items_says_so_and_still_has_its_way_back() {
    let mut rig = Rig::<Usual, _>::new((), |page, ()| {
        (1..=300).for_each(|number| _ = page.action(format!("File {number}").as_str()));
    });
    rig.turn(i16::MAX).shows([" Too many item ^", ">Back           "]);
    rig.keys("-p-").shows([">File 254      ^", " Too many item v"]);
    rig.turn(i16::MIN).shows([">File 1         "]);
}

#[test]
fn two_buttons_go_round_the_pages_the_choices_and_a_question() {
    let mut rig = Rig::<Usual, _>::new((2, false), |page, (mode, was_reset)| {
        page.wrap();
        page.heading("Fan");
        page.submenu("Setup", |page| {
            page.choice("Mode", mode, &[(1, "Eco"), (2, "Boost")]);
            *was_reset |= page.confirm("Reset", "Sure?");
        });
    });
    rig.keys("dd").shows(["Fan             ", ">Setup       > v"]);
    rig.keys("ppd")
        .shows([">Mode     [Eco] "])
        .keys("pdpdd")
        .shows(["Sure?           ", "[No]     Yes    "]);
    rig.keys("dpdd")
        .shows([">Mode      Eco  "])
        .turn(-301)
        .shows([" Reset         ^", ">Back           "]);
    assert_eq!(rig.settings, (1, true));
}

#[test]
fn a_submenu_that_wraps_leaves_its_parent_alone() {
    let mut rig = Rig::<Usual, _>::new((), |page, ()| {
        page.submenu("Round", |page| {
            page.wrap();
            page.reading("First", |_| {});
        });
    });
    rig.keys("p-")
        .shows([" First          ", ">Back           "])
        .keys("p-")
        .shows([">Round        > "]);
}
