//! A hot key, and a page that knows that it was entered.

use lcd_menu::{Page, Scale};
use lcd_runtime::label;

use crate::{Rig, Usual};

#[derive(Default)]
struct Oven {
    hour: u8,
    wipes: u8,
    is_unlocked: bool,
    entries: u8,
}

fn oven(page: &mut Page<Usual>, oven: &mut Oven) {
    oven.wipes += u8::from(page.action(label!(Usual, "Wipe")));
    page.submenu(label!(Usual, "Setup"), |page| {
        oven.wipes += u8::from(page.action(label!(Usual, "Reset")));
        page.submenu(label!(Usual, "Clock"), |page| {
            page.number("Hour", &mut oven.hour, Scale::new(0..=23));
        });
        page.submenu("Twin", |_| {});
        page.submenu("Twin", |_| {});
    });
    page.submenu("Service", |page| {
        if page.was_entered() {
            (oven.is_unlocked, oven.entries) = (false, oven.entries + 1);
        }
        match oven.is_unlocked {
            true => page.submenu("Secret", |page| oven.wipes += u8::from(page.action("Erase"))),
            false => oven.is_unlocked = page.action("Unlock"),
        }
    });
}

fn rig() -> Rig<Usual, Oven> {
    Rig::new(Oven::default(), oven)
}

#[test]
fn a_hot_key_opens_a_page_from_anywhere_and_back_leads_out_through_its_parents() {
    for keys in ["b", "", "+p+pp+", "++p"] {
        let mut rig = rig();
        rig.keys(keys).menu.open_at(&[label!(Usual, "Setup"), label!(Usual, "Clock")]);
        rig.keys(".").shows([">Hour         0 ", " Back           "]);
        assert!(!rig.menu.is_editing());
        rig.keys("b").shows([">Clock       > ^"]).keys("b").shows([">Setup       > ^"]);
    }
}

#[test]
fn a_hot_key_presses_nothing_and_stops_at_a_page_that_is_not_there() {
    for (path, row) in [
        (&["Wipe"][..], ">Wipe           "),
        (&["Nowhere", "Clock"], ">Wipe           "),
        (&[], ">Wipe           "),
        (&["Setup"], ">Reset          "),
        (&["Setup", "Reset"], ">Reset          "),
        (&["Setup", "Twin"], ">Reset          "),
        (&["Setup", "Clock", "Hour", "a", "b", "c"], ">Hour         0 "),
        (&["Service", "Secret"], ">Unlock         "),
    ] {
        let mut rig = rig();
        rig.settings.is_unlocked = true;
        rig.menu.open_at(path);
        assert_eq!(rig.keys("p").shows([row]).settings.wipes, 0, "{path:?}");
    }
}

#[test]
fn a_submenu_with_an_id_is_opened_by_its_key_or_by_its_label() {
    let zones = |page: &mut Page<Usual>, (): &mut ()| {
        for zone in 1..=2_u8 {
            page.id(zone).submenu(label!(Usual, "Zone {}", zone), |page| {
                page.hide_back();
                page.id(7_u8).submenu("Fan", |page| page.reading(zone, |_| {}));
            });
        }
    };
    let mut rig = Rig::new((), zones);
    rig.menu.open_at(&[2_u8, 7]);
    rig.keys("..").shows([">2              "]);
    rig.menu.open_at(&[label!(Usual, "Zone {}", 1_u8)]);
    rig.keys(".p.").shows([">1              "]);
}

#[test]
fn a_page_locks_itself_each_time_that_it_is_entered() {
    let mut rig = rig();
    rig.keys("++pp").shows([">Secret       > "]);
    assert_eq!(rig.keys("p.b.").shows([">Secret       > "]).settings.entries, 1);
    // It is entered again in the frame after it was left.
    rig.keys("bp").shows([">Unlock         "]).keys("p").menu.open_at(&["Service"]);
    assert_eq!(rig.keys(".").shows([">Unlock         "]).settings.entries, 3);
}

#[test]
fn the_menu_says_whether_an_item_is_being_edited() {
    let mut rig = rig();
    let seen = ["+p+p", "p", "+", "p", "p", "b"].map(|keys| rig.keys(keys).menu.is_editing());
    assert_eq!(seen, [false, true, true, false, true, false]);
    rig.keys("p").menu.close();
    assert!(!rig.menu.is_editing());
}
