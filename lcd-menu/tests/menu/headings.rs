//! Headings that the cursor passes over, and a title that stays.

use lcd_menu::Page;
use lcd_runtime::{Module, show};

use crate::{Line, Rig, Tall, Usual};

/// A word that ends with a colon is a heading, and one that starts with `=` is the title.
fn rig<M: Module>(words: &'static str) -> Rig<M, (&'static str, Vec<&'static str>)> {
    Rig::new((words, Vec::new()), |page: &mut Page<M>, (words, pressed)| {
        page.hide_back();
        for word in words.split(' ') {
            match (word.strip_suffix(':'), word.strip_prefix('=')) {
                (Some(heading), _) => page.heading(heading),
                (_, Some(title)) => page.title(title),
                _ => pressed.extend(page.action(word).then_some(word)),
            }
        }
    })
}

const GROUPS: &str = "Heat: a b Fan: More: c d End:";

#[test]
fn the_cursor_passes_over_headings_and_each_comes_into_view() {
    let mut rig = rig::<Usual>(GROUPS);
    rig.shows(["Heat            ", ">a             v"]);
    rig.keys("+").shows([" a             ^", ">b             v"]);
    rig.keys("+").shows(["More           ^", ">c             v"]);
    rig.keys("++").shows([">d             ^", "End             "]);
    rig.keys("--").shows([">b             ^", "Fan            v"]);
    rig.keys("--").shows(["Heat            ", ">a             v"]);
}

#[test]
fn a_heading_is_no_step_of_a_fast_turn() {
    let mut rig = rig::<Tall>(GROUPS);
    assert_eq!(
        rig.turn(2).keys("p").turn(-2).keys("p").turn(99).keys("p").settings.1,
        ["c", "a", "d"]
    );
}

#[test]
fn a_page_stands_still_while_the_cursor_passes_a_heading_in_view() {
    let rows = [
        " a                  ",
        "Fan                 ",
        ">b                  ",
        " c                 v",
    ];
    rig::<Tall>("a Fan: b c d e").keys("+").shows(rows);
}

#[test]
fn a_page_of_headings_alone_has_a_way_back() {
    let mut rig = rig::<Usual>("Empty:");
    assert!(rig.shows(["Empty           ", ">Back           "]).keys("p").outcome.was_left);
}

#[test]
fn a_title_stays_in_the_first_row() {
    let mut tall = rig::<Tall>("=Setup a b c d e");
    tall.shows([
        "Setup               ",
        ">a                  ",
        " b                  ",
        " c                 v",
    ]);
    tall.turn(3).shows([
        "Setup               ",
        " b                 ^",
        " c                  ",
        ">d                 v",
    ]);
    rig::<Usual>("=Setup a b c").keys("+").shows(["Setup           ", ">b             :"]);
    rig::<Line>("=Setup a b c").shows(["a              v"]);
}

#[test]
fn a_long_title_scrolls_and_belongs_to_its_own_page() {
    let mut rig = Rig::<Usual, _>::new((), |page, ()| {
        page.title("Reflow oven, left");
        page.submenu("Files", |page| _ = page.list(9, |pen, index| show!(pen, "Job {index}")));
    });
    rig.shows(["Reflow oven, lef"]).keys("....").shows(["eflow oven, left"]);
    rig.keys("p").shows([">Job 0          ", " Job 1         v"]);
}

#[test]
fn a_press_does_not_follow_its_label_under_another_heading() {
    for (before, after) in [("Pump: Start", "Heater: Start"), ("=Pump Start", "=Heater Start")] {
        let mut rig = rig::<Tall>(before);
        rig.settings.0 = after;
        assert_eq!(rig.keys("p").settings.1, [""; 0]);
        assert_eq!(rig.keys("p").settings.1, ["Start"]);
    }
}
