//! What stands in for a character that a ROM lacks.

use std::ops::RangeInclusive;

use unicode_normalization::char::decompose_canonical;

/// Letters that may lose their marks: every Latin one, then Greek and Cyrillic. Each costs firmware
/// up to a byte of table.
const ACCENTED: [RangeInclusive<char>; 5] =
    ['À'..='ȳ', 'Ḁ'..='ỹ', '\u{212a}'..='\u{212b}', 'Ά'..='ώ', 'Ѐ'..='џ'];

/// What files have in them that nobody is meant to see: the soft hyphen, spaces and joiners of no
/// width, marks of direction, variation selectors and the byte-order mark.
const INVISIBLE: [RangeInclusive<char>; 8] = [
    '\u{ad}'..='\u{ad}',
    '\u{34f}'..='\u{34f}',
    '\u{61c}'..='\u{61c}',
    '\u{200b}'..='\u{200f}',
    '\u{202a}'..='\u{202e}',
    '\u{2060}'..='\u{206f}',
    '\u{fe00}'..='\u{fe0f}',
    '\u{feff}'..='\u{feff}',
];

/// Combining accents. The overlays from U+0334 on are left out: dropping the stroke from `≠` would
/// show its opposite.
const ACCENTS: RangeInclusive<char> = '\u{300}'..='\u{333}';

/// Characters that Unicode does not decompose, each above its plain form.
const SIMPLER: [(&str, &str); 5] = [
    // Strokes and the like.
    (
        "ÐØøðĐđĦħıĸĿŀŁłŉŊŋŦŧſƀƁƇƈƊƑƒƓƗƘƙƚƝƤƥƫƬƭƮƲƳƴƵƶǤǥȤȥɃɄɓɗɠɨɲʈʉʋҐґς",
        "DOodDdHhikLlLlnNnTtsbBCcDFfGIKklNPptTtTVYyZzGgZzBUbdgintuvГгσ",
    ),
    // Greek and Cyrillic letters that print as Latin ones.
    ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧονАВКМНОРСТХЕЅІЈаеорсухѕіј", "ABEZHIKMNOPTYXovABKMHOPCTXESIJaeopcyxsij"),
    // Cyrillic and Greek letters that print as each other.
    ("ГПФΓΠΦ", "ΓΠΦГПФ"),
    // Typographic signs.
    ("‒–—―−‘’‚′´“”„″«»‹›×•¡¦⁄", "-----'''''\"\"\"\"\"\"<>x·!|/"),
    // Spaces.
    ("\t\u{2009}\u{202f}\u{3000}", "    "),
];

/// Characters that are written as two, each before those.
const SPELLED: [[char; 3]; 10] = [
    ['Æ', 'A', 'E'],
    ['æ', 'a', 'e'],
    ['Œ', 'O', 'E'],
    ['œ', 'o', 'e'],
    ['Ĳ', 'I', 'J'],
    ['ĳ', 'i', 'j'],
    ['Þ', 'T', 'h'],
    ['þ', 't', 'h'],
    ['ß', 's', 's'],
    ['…', '.', '.'],
];

/// What people type for a degree sign, and for one with its letter.
pub(crate) const DEGREES: [char; 4] = ['º', '˚', '℃', '℉'];

/// The full-width forms of ASCII, in the same order.
const FULL_WIDTH: RangeInclusive<char> = '！'..='～';

pub(crate) fn is_invisible(character: char) -> bool {
    INVISIBLE.iter().any(|range| range.contains(&character))
}

pub(crate) fn takes_no_cell(character: char) -> bool {
    ACCENTS.contains(&character) || is_invisible(character)
}

/// Whether a letter that Unicode does not decompose is more than its plain form.
pub(crate) fn loses_a_stroke(character: char) -> bool {
    SIMPLER[0].0.contains(character)
}

/// The two characters that stand for one: `oe` for `œ`.
pub(crate) fn spelled(character: char) -> Option<[char; 2]> {
    SPELLED.iter().find(|entry| entry[0] == character).map(|entry| [entry[1], entry[2]])
}

/// One step towards a plain letter or sign: `é` to `e`, `–` to `-`.
pub(crate) fn simpler(character: char) -> Option<char> {
    if FULL_WIDTH.contains(&character) {
        return char::from_u32(u32::from(character) - u32::from('！') + u32::from('!'));
    }
    let listed = SIMPLER.iter().find_map(|(from, to)| {
        let before = &from[..from.find(character)?];
        to.chars().nth(before.chars().count())
    });
    listed.or_else(|| {
        let accented = ACCENTED.iter().any(|letters| letters.contains(&character));
        let base = accented.then(|| decomposed(character)[0])?;
        (base != character).then_some(base)
    })
}

/// Every character that takes no cell, or for which [`simpler`] or [`spelled`] may have an answer.
pub(crate) fn candidates() -> impl Iterator<Item = char> {
    let listed = SIMPLER.iter().flat_map(|pair| pair.0.chars());
    let ranges = ACCENTED.into_iter().chain(INVISIBLE).chain([ACCENTS, FULL_WIDTH]);
    ranges.flatten().chain(listed).chain(SPELLED.map(|entry| entry[0])).chain(DEGREES)
}

/// A character's base, then its marks.
pub(crate) fn decomposed(character: char) -> Vec<char> {
    let mut parts = Vec::new();
    decompose_canonical(character, |part| parts.push(part));
    parts
}

#[test]
fn every_listed_character_has_its_plain_form() {
    for (from, to) in SIMPLER {
        assert_eq!(from.chars().count(), to.chars().count(), "{from}");
    }
}

#[test]
fn every_letter_that_unicode_builds_on_an_ascii_one_leads_back_to_it() {
    for letter in '\u{80}'..='\u{ffff}' {
        let base = decomposed(letter)[0];
        if base.is_ascii_alphabetic() {
            assert_eq!(simpler(letter), Some(base), "{letter}");
        }
    }
}
