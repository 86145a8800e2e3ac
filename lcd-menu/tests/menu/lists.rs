//! Lists whose rows are asked for only when they are in view.

use std::cell::Cell;
use std::collections::BTreeSet;

use lcd_menu::{Draft, Item, Key, Page, Response};
use lcd_runtime::{Pen, label, show};

use crate::{Rig, Tall, Usual};

#[derive(Default)]
struct Card {
    names: Vec<&'static str>,
    has_alarm: bool,
    picked: Vec<&'static str>,
}

fn card(names: &[&'static str]) -> Rig<Tall, Card> {
    Rig::new(Card { names: names.to_vec(), ..Card::default() }, |page, card| {
        let _ = card.has_alarm && page.action("Silence");
        let picked = page.list(card.names.len(), |pen, index| pen.write_str(card.names[index]));
        card.picked.extend(picked.map(|index| card.names[index]));
        card.picked.extend(page.action("Eject").then_some("Eject"));
    })
}

#[test]
fn a_list_asks_only_for_the_rows_in_view_however_long_it_is() {
    let asked = [10, 10_000, usize::MAX / 4].map(|count| {
        let mut rig = Rig::<Tall, _>::new((count, Vec::new()), |page, (count, asked)| {
            let _ = page.list(*count, |pen, index| {
                asked.push(index);
                show!(pen, "Job {index}");
            });
        });
        rig.settings.1.clear();
        rig.turn(7).keys("p.").shows([" Job 4             ^", " Job 5              "]);
        rig.settings.1
    });
    assert_eq!(Vec::from_iter(BTreeSet::from_iter(&asked[0])), [&4, &5, &6, &7]);
    assert!(asked[1] == asked[0] && asked[2] == asked[0]);
}

#[test]
fn the_cursor_goes_through_a_list_and_the_items_around_it() {
    let mut rig = Rig::<Usual, _>::new(None, |page, picked| {
        page.back();
        *picked = page.list(10_000, |pen, index| show!(pen, "Job {index}")).or(*picked);
        let _ = page.list(0, |_, _| panic!("an empty list has no row"));
        page.submenu("More", |page| page.reading("Inside", |_| {}));
    });
    rig.shows([">Back           ", " Job 0         v"]);
    rig.turn(10_000).shows([" Job 9998      ^", ">Job 9999      v"]);
    assert_eq!(rig.keys("p").settings, Some(9999));
    rig.keys("+p")
        .shows([">Inside         "])
        .keys("b")
        .shows([" Job 9999      ^", ">More        >  "]);
    assert_eq!(rig.turn(-9700).keys("p").settings, Some(300));
}

#[test]
fn a_press_on_a_row_that_no_longer_reads_as_it_did_is_dropped() {
    const LONG: [&str; 2] = ["profile-for-lead-free-paste-1", "profile-for-lead-free-paste-2"];
    for (before, after, picked) in [
        (&["a", "b", "c"][..], &["x", "a", "b", "c"][..], &[][..]),
        (&["a", "b", "c"], &["a", "c"], &[]),
        (&["a", "b"], &["a"], &[]),
        (&["b", "b"], &["b"], &[]),
        (&["a", "b"], &[], &[]),
        (&["a", LONG[0]], &["a", LONG[1]], &[]),
        (&["a", "温"], &["a", "度"], &[]),
        (&["a", "b", "c"], &["x", "b", "y", "z"], &["b"]),
        (&["a", "b", "c"], &["a", "b"], &["b"]),
    ] {
        let mut rig = card(before);
        rig.keys("+").settings.names = after.to_vec();
        assert_eq!(rig.keys("p").settings.picked, picked, "{before:?} to {after:?}");
    }
}

#[test]
fn a_person_keeps_their_row_while_items_and_rows_come_and_go_before_it() {
    let mut rig = card(&["a", "b", "c"]);
    rig.keys("++").settings.has_alarm = true;
    rig.keys("p+").settings.names = vec!["a"; 500];
    rig.keys("p").settings.names.clear();
    assert_eq!(rig.keys("p").settings.picked, ["c", "Eject", "Eject"]);
}

#[test]
fn a_long_row_scrolls_while_it_is_chosen() {
    let mut rig = card(&["profile-for-lead-free", "profile-for-leaded-paste"]);
    rig.keys("......").shows([">file-for-lead-free ", " profile-for-leaded "]);
}

#[test]
fn a_list_that_is_too_long_to_count_says_so() {
    let mut rig = Rig::<Usual, _>::new((), |page, ()| {
        page.wrap();
        page.back();
        for count in [usize::MAX / 3, usize::MAX / 3, usize::MAX] {
            let _ = page.list(count, |pen, _| show!(pen, "Job"));
        }
    });
    rig.keys("-").shows([" Job           ^", ">Too many item  "]);
}

/// A channel's level, which each step raises by one.
struct Level<'a>(char, &'a Cell<i32>);

impl Item<Usual> for Level<'_> {
    fn show(&mut self, pen: &mut Pen<Usual>, draft: Option<&Draft>) {
        show!(pen, "{}", label!(Usual, "{}={}", self.0, draft.map_or(self.1.get(), |it| it.value)));
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        draft.value = self.1.get();
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        draft.value += i32::from(key.steps());
        if key != Key::Press {
            return Response::Edit;
        }
        self.1.set(draft.value);
        Response::Act
    }
}

#[test]
fn an_edit_in_a_list_ends_in_the_row_that_it_began_in() {
    type Levels = Vec<(char, Cell<i32>)>;
    fn levels(page: &mut Page<Usual>, levels: &mut Levels) {
        page.list_of(levels.len(), |index| Level(levels[index].0, &levels[index].1));
    }
    let mut rig = Rig::new(Vec::from_iter(('A'..='C').map(|name| (name, Cell::new(0)))), levels);
    rig.keys("+p++").shows(["           A=0  ", ">         [B=2]v"]).keys("pp+");
    rig.settings.remove(0);
    rig.keys("p");
    assert_eq!(rig.settings, [('B', Cell::new(2)), ('C', Cell::new(0))]);
}
