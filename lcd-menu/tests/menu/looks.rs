//! The layout on each geometry.

use lcd_menu::{Key, LETTERS, Menu, Page, Scale, Words};
use lcd_runtime::bus::{NativeI2c, Parallel4};
use lcd_runtime::{Module, label, lcd_module};
use lcd_sim::Sim;

use crate::{Huge, Line, Narrow, Rig, Tall, Tiny, Usual};

fn rig<M: Module>() -> Rig<M, (i32, bool)> {
    Rig::new((450, true), |page: &mut Page<M>, (tenths, is_on)| {
        page.submenu("Heating", |_| {});
        let scale = Scale::new(-999..=i32::MAX).decimals(1).unit("°C");
        page.number("Water target", tenths, scale);
        page.toggle("Pump", is_on);
        let _ = page.confirm("Reset", "Erase all settings?");
    })
}

#[test]
fn marks_show_the_chosen_item_and_that_there_is_more() {
    let mut tall = rig::<Tall>();
    tall.shows([
        ">Heating         >  ",
        " Water targ 45.0°C  ",
        " Pump           On  ",
        " Reset             v",
    ]);
    tall.turn(99).keys("-").shows([
        " Water targ 45.0°C ^",
        " Pump           On  ",
        ">Reset              ",
        " Back               ",
    ]);
    rig::<Usual>().keys("++").shows([" Water  45.0°C ^", ">Pump       On v"]);
    rig::<Huge>().shows([">Heating                             >  "]);
    let mut line = rig::<Line>();
    line.shows(["Heating      > v"]).keys("++").shows(["Pump        On :"]);
    line.keys("++").shows(["Back           ^"]);
}

#[test]
fn a_long_label_scrolls_to_its_end_when_it_is_chosen_and_starts_again() {
    let mut rig = rig::<Tall>();
    rig.keys("+");
    let seen = [(); 8].map(|()| rig.keys(".").rows()[1].chars().take(18).collect::<String>());
    let [start, middle, end] = [">Water targ 45.0°C", ">ater targe 45.0°C", ">ter target 45.0°C"];
    assert_eq!(seen, [start, start, start, middle, end, end, end, start]);
}

#[test]
fn a_voiced_kana_is_left_out_whole_at_either_end_of_a_label() {
    let mut rig = Rig::<Narrow, _>::new((), |page, ()| _ = page.action("ガスノセガンキ"));
    rig.shows([">ｶﾞｽﾉｾ  "]).keys("....").shows(["> ｽﾉｾｶﾞ "]).keys(".").shows([">ｽﾉｾｶﾞﾝ "]);
}

#[test]
fn on_eight_columns_a_label_takes_turns_with_its_value() {
    let mut tiny = rig::<Tiny>();
    tiny.keys("+").shows(["Water  :"]).keys(&".".repeat(11)).shows(["target :"]);
    tiny.keys(".").shows(["45.0°C :"]).keys("p").shows(["[45.0°C]"]);
    let mut narrow = rig::<Narrow>();
    narrow.shows([">Hea >  ", " Water v"]).keys("+").keys(&".".repeat(13));
    narrow.shows([" Hea >  ", ">45.0°C "]);
}

#[test]
fn a_number_covers_the_marks_and_then_loses_its_unit_but_never_a_digit() {
    for (tenths, row) in [
        (-125, "[-12.5°C"),
        (12_345, "1234.5°C"),
        (1_234_567, "123456.7"),
        (12_345_678, "########"),
    ] {
        let mut tiny = rig::<Tiny>();
        tiny.settings.0 = tenths;
        tiny.keys("+p").shows([row]);
    }
}

#[test]
fn a_question_that_cannot_be_wrapped_scrolls() {
    let mut usual = rig::<Usual>();
    usual.keys("+++p").shows(["Erase all settin", "[No]     Yes    "]);
    usual.keys("......").shows(["se all settings?"]);
    rig::<Narrow>().keys("+++p+").shows(["Erase al", "[Yes]   "]);
    rig::<Line>().keys("+++p").shows(["Erase all se[No]"]);
    rig::<Tiny>().keys("+++p....").shows(["rase[No]"]);
}

#[test]
fn a_question_of_too_many_rows_scrolls_upwards_in_those_that_there_are() {
    let mut rig = Rig::<Tall, _>::new((), |page, ()| {
        let _ = page.confirm(
            "Reset",
            "This erases all the settings and all the profiles for good. Are you sure?",
        );
    });
    let [first, second, third, fourth, answers] = [
        "This erases all the ",
        "settings and all the",
        "profiles for good.  ",
        "Are you sure?       ",
        "[No]       Yes      ",
    ];
    rig.keys("p").keys(&".".repeat(15)).shows([first, second, third, answers]);
    rig.keys(".").shows([second, third, fourth, answers]);
    rig.keys(&".".repeat(12)).shows([first, second, third, answers]);
}

#[test]
fn long_answers_are_whole() {
    macro_rules! answers {
        ($Panel:ident, $no:literal, $yes:literal) => {{
            const WORDS: Words<$Panel> =
                Words::ENGLISH.no_yes(label!($Panel, $no), label!($Panel, $yes));
            let mut rig = Rig::<$Panel, _>::new((), |page, ()| {
                page.translate(&WORDS);
                let _ = page.confirm("Reset", "Reset?");
            });
            ["p", "+"].map(|key| rig.keys(key).rows().remove(1))
        }};
    }
    assert_eq!(answers!(Usual, "Annuler", "Oui"), ["[Annuler] Oui   ", " Annuler [Oui]  "]);
    assert_eq!(answers!(Usual, "Non", "Confirmer"), ["[Non] Confirmer ", " Non [Confirmer]"]);
    assert_eq!(answers!(Usual, "Annuler", "Valider"), ["[Annuler]       ", "[Valider]       "]);
    assert_eq!(answers!(Narrow, "Annuler", "Oui"), ["[Annuler", "[Oui]   "]);
}

#[test]
fn a_line_break_scrolls_as_a_blank() {
    fn rig<M: Module>() -> Rig<M, ()> {
        Rig::new((), |page, ()| {
            _ = page.confirm("Factory\nreset, for good", "Erase all\nsettings now?")
        })
    }
    let mut usual = rig::<Usual>();
    usual.shows([">Factory reset, "]).keys(&".".repeat(12)).shows([">eset, for good "]);
    usual.keys("p").shows(["Erase all settin"]).keys(&".".repeat(10)).shows(["ll settings now?"]);
    rig::<Line>().keys("p").keys(&".".repeat(14)).shows(["ettings now?[No]"]);
}

#[test]
fn a_text_that_is_wider_than_the_display_follows_its_cursor() {
    let mut rig =
        Rig::<Tiny, _>::new(*b"LIVING ROOM\0", |page, it| _ = page.text("N", it, LETTERS));
    rig.keys("p").shows(["[LIVING]"]).keys("pppppppp").shows(["[ING RO]"]);
    rig.keys("ppp").shows(["[ ROOM>]"]);
}

macro_rules! the_marks_are_in_the_rom {
    ($($test:ident: $part:tt, $rom:tt, $bus:expr;)*) => {$(
        #[test]
        fn $test() {
            #[lcd_module($part, rom = $rom)]
            struct Panel;
            let sim = Sim::builder($part).unwrap().rom($rom).unwrap().build();
            let mut screen = Panel::new($bus(&sim), sim.delay()).into_screen();
            let (mut menu, mut text) = (Menu::new(), *b"@[]^_`z");
            for key in [Key::Press, Key::Turn(2), Key::Press] {
                menu.show(&mut screen, Some(key), 0, |page| {
                    page.back();
                    page.submenu("A", |_| {});
                    page.text("B", &mut text, LETTERS);
                    page.back();
                });
            }
            screen.flush().unwrap();
            assert_eq!(sim.rows(), [" A           > ^", ">B    [@[]^_`z]v"]);
            assert!(sim.codes().concat().iter().all(|&code| code >= b' '));
        }
    )*};
}

fn pins(sim: &Sim) -> Parallel4<lcd_sim::Pin, lcd_sim::Pin, [lcd_sim::Pin; 4]> {
    Parallel4::new(sim.pin(lcd_sim::Line::Rs), sim.pin(lcd_sim::Line::E), sim.data4())
}

the_marks_are_in_the_rom! {
    a00_has_the_marks: "generic-16x2", "a00", pins;
    a02_has_the_marks: "generic-16x2", "a02", pins;
    the_cyrillic_rom_has_the_marks: "generic-16x2", "cyrillic", pins;
    the_western_rom_has_the_marks: "ws0010-16x2", "western", pins;
    the_st7032_has_the_marks: "st7032-16x2", "st7032", |sim: &Sim| NativeI2c::new(sim.i2c());
}

#[test]
fn a_program_gives_its_own_marks_or_some_of_them() {
    let mut rig = Rig::<Usual, _>::new(label!(Usual, "→"), |page, marks| {
        page.marks(*marks);
        ["A", "B", "C"].into_iter().for_each(|label| page.submenu(label, |_| {}));
    });
    rig.keys("++").shows([" B           > ^", "→C           > v"]);
    rig.settings = label!(Usual, "*→+-");
    rig.keys(".").shows([" B           → +", "*C           → -"]);
}
