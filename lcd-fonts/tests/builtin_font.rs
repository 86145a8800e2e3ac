//! What the built-in font covers, and that its letters can be told apart.

use std::collections::BTreeMap;

use lcd_fonts::Rom;
use lcd_fonts::internal::builtin_font;

fn promised() -> impl Iterator<Item = char> {
    let latin = ('À'..='ſ').filter(|letter| letter.is_alphabetic());
    let greek = ('Ά'..='ώ').filter(|letter| letter.is_alphabetic());
    let others = "ЁёЄєІіЇїҐґ€£±²³×°↑↓✓…♥".chars();
    (' '..='~').chain(latin).chain('А'..='я').chain(greek).chain(others)
}

#[test]
fn every_rom_can_show_every_promised_character() {
    for rom in Rom::all() {
        let font = builtin_font(rom);
        let lacking = String::from_iter(promised().filter(|&letter| font.glyph(letter).is_none()));
        assert_eq!(lacking, "", "{rom:?}");
    }
}

#[test]
fn only_letters_that_print_alike_have_the_same_dots() {
    // Each group mixes Latin, Greek and Cyrillic.
    let alike = "CС aа cс oоο eе xх yу vν ĸкκ pр óό iі ëё ËЁ ФΦ ÏΪЇ ïї ŸΫ IΙІ OОΟ AАΑ XХΧ YΥ HНΗ NΝ \
                 KКΚ MМΜ ÐĐ PРΡ BВΒ ZΖ TТΤ ГΓ EЕΕ ПΠ εє";
    for rom in Rom::all() {
        let drawn = builtin_font(rom).glyphs();
        let mut groups = BTreeMap::<_, String>::new();
        for letter in promised() {
            groups.entry(builtin_font(rom).glyph(letter)).or_default().push(letter);
        }

        for group in groups.values().filter(|group| group.chars().any(|c| drawn.contains_key(&c))) {
            let prints_alike = |set: &str| group.chars().all(|letter| set.contains(letter));
            let is_fair = group.chars().count() == 1 || alike.split(' ').any(prints_alike);
            assert!(is_fair, "{group} on {rom:?}");
        }
    }
}

#[test]
fn a_letter_stands_on_its_roms_baseline() {
    for (rom, baseline) in [("a00", 6), ("a02", 7), ("cyrillic", 6), ("st7032", 6)] {
        let font = builtin_font(Rom::named(rom).unwrap());
        for letter in "HxĆčłňŐůŽЖы€".chars() {
            let lowest = font.glyph(letter).unwrap().iter().rposition(|&row| row != 0);
            assert_eq!(lowest, Some(baseline), "{letter} on {rom}");
        }
    }
}

#[test]
fn an_accented_letter_is_the_roms_letter_under_its_accent() {
    let font = builtin_font(Rom::named("a00").unwrap());
    assert_eq!(font.glyph('é'), Some([2, 4, 14, 17, 31, 16, 14, 0]));
    assert_eq!(font.glyph('ň'), Some([10, 4, 22, 25, 17, 17, 17, 0]));
}
