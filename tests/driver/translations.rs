//! `#[lcd_strings]` and `tr!`. tests/compile-errors has their errors and warnings.

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{
    Decimal, Frame, Label, Module, Show, Text, label, lcd_module, lcd_strings, show, tr,
};
use lcd_sim::{Backpack, Sim};

use crate::rig::behind;

#[lcd_module("generic-20x4")]
struct Panel;

/// It is public, and its module is not.
#[lcd_strings(Panel, allow = "untranslated")]
#[derive(Clone, Copy, PartialEq)]
pub enum Gettext {
    #[file("tests/driver/lang/panel.pot")]
    English,
    #[file("tests/driver/lang/fr.po")]
    French,
}

mod elsewhere {
    /// It is not `Copy`, and its numbers have gaps.
    #[lcd_runtime::lcd_strings(
        super::Panel,
        sheet = "tests/driver/lang/signs.txt",
        allow = "untranslated"
    )]
    pub enum Keyed {
        #[file("tests/driver/lang/en.json")]
        English = 7,
        #[cfg(any())]
        #[file("tests/driver/lang/fr.po")]
        LeftOut = 1,
        #[file("tests/driver/lang/cs.ftl")]
        Czech = 3,
    }
}
use elsewhere::Keyed;

/// A module whose first row shows a text.
fn module_with(text: impl Show<Panel>) -> Sim {
    let sim = behind("generic-20x4", Backpack::pcf8574()).build();
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    show!(screen.at(0, 0), "{text}");
    screen.flush().unwrap();
    sim
}

fn shown(text: impl Show<Panel>) -> String {
    module_with(text).rows()[0].trim_end().into()
}

#[test]
fn a_message_is_a_label_in_the_language_of_a_value() {
    let labels: [Label<Panel>; 2] = [Gettext::English, Gettext::French].map(|it| tr!(it, "Heart"));
    assert_eq!(labels.map(shown), ["Heart", "Cœur brûlé"]);
}

#[test]
fn a_context_tells_equal_msgids_apart() {
    assert_eq!(shown(tr!(Gettext::French, "valve|Open")), "Ouverte");
    assert_eq!(shown(tr!(Gettext::French, "Open")), "Ouvrir");
    assert_eq!(shown(tr!(Gettext::English, "valve|Open")), "Open");
}

#[test]
fn a_message_that_is_fuzzy_empty_or_missing_shows_in_the_first_language() {
    assert_eq!(shown(tr!(Gettext::French, "Stop")), "Stop");
    assert_eq!(shown(tr!(Gettext::French, "Start")), "Start");
    assert_eq!(shown(tr!(Gettext::French, "Reload")), "Reload");
    assert_eq!(shown(tr!(Keyed::Czech, "pump.modes.1")), "Boost");
}

#[test]
fn each_language_has_its_own_order_and_format_of_the_values() {
    fn step(language: Gettext, n: u8) -> impl Text<Panel> {
        tr!(language, "Step {n} of {count}", count = 9, n = n)
    }
    assert_eq!(shown(step(Gettext::English, 3)), "Step 3 of 9");
    assert_eq!(shown(step(Gettext::French, 3)), "Sur 09: étape 3");
}

#[test]
fn the_placeholders_of_printf_take_their_values_in_order() {
    let both = [Gettext::English, Gettext::French];
    let fan = String::from("Fan 2");
    assert_eq!(
        both.map(|it| shown(tr!(it, "%s at %3d%%", fan, 75))),
        ["Fan 2 at  75%", "75  % à Fan"]
    );
    let gap = |language: Gettext| {
        shown(tr!(language, "Gap %+1.2fmm %04X", Decimal::new(1234, 2), 0xAB_u8))
    };
    assert_eq!(both.map(gap), ["Gap +12.34mm 00AB", "Écart   12.3 ab"]);
}

#[test]
fn json_and_fluent_share_their_keys_and_a_message_can_be_a_value() {
    let texts = |language: &Keyed| {
        let mode = tr!(language, "pump.modes.0");
        [
            shown(tr!(language, "pump.state", state = mode)),
            shown(tr!(language, "start")),
            shown(tr!(language, "file", file_name = "a.gco", r#type = "STL")),
        ]
    };
    assert_eq!(texts(&Keyed::English), ["Pump: Eco", "Start the pump", "a.gco isn't STL"]);
    assert_eq!(texts(&Keyed::Czech), ["Čerpadlo: Eco", "Spustit pumpu", "STL? a.gco"]);
}

#[test]
fn a_sheet_has_the_letters_that_no_font_has() {
    let sim = module_with(tr!(Keyed::Czech, "reload"));
    assert_eq!(sim.dots()[0][0], [14, 17, 16, 19, 17, 14, 0, 0]);
    assert!(sim.rows()[0].contains(" Načíst"));
}

#[test]
fn a_driver_with_no_frame_shows_plain_letters() {
    let sim = behind("generic-20x4", Backpack::pcf8574()).build();
    let mut lcd = Panel::new(Pcf8574::new(sim.i2c()), sim.delay());
    show!(lcd, "{}", tr!(Gettext::French, "Heart")).unwrap();
    sim.assert_row(0, "Coeur brule");
}

/// The cells of a text that is right-aligned, and then wrapped over two pages.
fn laid_out<M: Module>(text: Label<M>) -> Vec<String> {
    let mut frame = Frame::<M>::new();
    show!(frame.at(0, 0), "{text:>12}");
    let aligned = frame.to_string();
    frame.clear();
    let rest = frame.wrap_text(0, 0, 6, 1, text);
    frame.wrap_text(6, 0, 6, 1, rest);
    [aligned, frame.to_string()]
        .map(|rows| rows[..rows.find('\n').unwrap_or(rows.len())].trim_end().into())
        .into()
}

#[test]
fn a_message_is_laid_out_as_a_label_is_on_each_rom_and_in_5x10() {
    macro_rules! check {
        ($($option:tt)*) => {{
            #[lcd_module($($option)*)]
            struct Panel;
            #[lcd_strings(Panel, allow = "untranslated")]
            enum Language {
                #[file("tests/driver/lang/panel.pot")]
                _English,
                #[file("tests/driver/lang/fr.po")]
                French,
            }
            let expected = ["  Cœur brûlé", "Cœur  brûlé"];
            assert_eq!(laid_out(tr!(Language::French, "Heart")), expected);
            assert_eq!(laid_out(label!(Panel, "Cœur brûlé")), expected);
        }};
    }
    check!("generic-16x2");
    check!("generic-16x2", rom = "a02");
    check!("generic-16x2", rom = "cyrillic");
    check!("st7032-16x2");
    check!("generic-16x1", font = "5x10");
}
