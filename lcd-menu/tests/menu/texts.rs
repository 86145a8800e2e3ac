//! Labels and values of each kind that can be shown, and values that are too long.

use lcd_menu::Scale;
use lcd_runtime::{Module, Output, Show, label, show};

use crate::{Line, Narrow, Rig, Usual};

const HOST: &str = "Garden-Shed-Repeater-5G";

#[derive(Clone, Copy, PartialEq, Hash)]
enum Fan {
    Off,
    Speed(u8),
}

impl<M: Module> Show<M> for Fan {
    fn show(&self, out: &mut impl Output<M>) {
        match self {
            Self::Off => show!(out, "Still"),
            Self::Speed(speed) => show!(out, "Fan {speed}"),
        }
    }
}

#[test]
fn labels_that_differ_in_a_value_are_different_items() {
    let mut rig = Rig::<Usual, _>::new(vec![(1, false), (2, false), (3, false)], |page, steps| {
        for (number, is_on) in steps {
            page.toggle(label!(Usual, "Step {}", *number), is_on);
        }
    });
    rig.keys("+").shows([" Step 1    Off  ", ">Step 2    Off v"]);
    rig.settings.remove(0);
    rig.keys("p");
    assert_eq!(rig.settings, [(2, true), (3, false)]);
}

#[test]
fn a_users_type_is_a_label_a_choice_a_unit_and_a_question() {
    let mut rig = Rig::<Usual, _>::new((Fan::Off, 5, false), |page, (fan, level, was_asked)| {
        page.choice(Fan::Speed(1), fan, &[Fan::Off, Fan::Speed(9)].map(|fan| (fan, fan)));
        page.number(Fan::Speed(2), level, Scale::new(0..=9).unit(Fan::Off));
        *was_asked |= page.confirm(Fan::Speed(3), *fan);
    });
    rig.shows([">Fan 1   Still  ", " Fan 2  5Still v"]);
    rig.keys("p+").shows([">Fan 1  [Fan 9] "]);
    rig.keys("p++p").shows(["Fan 9           ", "[No]     Yes    "]).keys("+p");
    assert!(rig.settings == (Fan::Speed(9), 5, true));
}

#[test]
fn a_label_that_is_cut_inside_a_number_shows_no_other_number() {
    let mut rig =
        Rig::<Narrow, _>::new((), |page, ()| _ = page.action(label!(Narrow, "Step {}", 125)));
    rig.shows([">Step # "]).keys(".....").shows([">ep 125 "]);
}

#[test]
fn a_long_reading_scrolls_between_the_marks_in_its_turn() {
    let mut rig = Rig::<Usual, _>::new((), |page, ()| {
        page.reading("Host", |pen| show!(pen, "{HOST}"));
        page.reading("Mesh", |pen| show!(pen, "{HOST}"));
    });
    rig.shows([">Host           ", " Mesh          v"]);
    rig.keys("......").shows([">Garden-Shed-R  ", " Mesh          v"]);
    rig.keys("....").shows([">arden-Shed-Re  "]);
    rig.keys(".........").shows([">d-Repeater-5G  "]).keys("..").shows([">d-Repeater-5G  "]);
    rig.keys(".").shows([">Host           "]);
}

#[test]
fn a_long_choice_scrolls_between_the_brackets_of_its_edit() {
    fn rig<M: Module>() -> Rig<M, u8> {
        Rig::new(0, |page, host| {
            page.choice("Host", host, &[(0, HOST), (1, "Attic")]);
            page.back();
            page.back();
        })
    }
    let mut usual = rig::<Usual>();
    usual.keys("p").shows(["[Garden-Shed-R] "]).keys(&".".repeat(13)).shows(["[d-Repeater-5G] "]);
    usual.keys("+").shows([">Host   [Attic] "]);
    rig::<Line>().keys("p").keys(&".".repeat(13)).shows(["[d-Repeater-5G]v"]);
    rig::<Narrow>().keys("p").shows(["[Garde] "]).keys(&".".repeat(21)).shows(["[er-5G] "]);
}

#[test]
fn on_eight_columns_a_long_reading_has_the_whole_row_for_its_number() {
    let mut rig = Rig::<Narrow, _>::new((), |page, ()| {
        page.reading("P", |pen| show!(pen, "{} hPa", 1013.25))
    });
    rig.keys("......").shows(["1013.25 "]).keys("......").shows(["#### hPa"]);
}
