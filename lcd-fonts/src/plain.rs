//! What stands in for a character that a ROM lacks.

use std::ops::RangeInclusive;

use unicode_normalization::char::decompose_canonical;

/// Letters that may lose their accent: Latin-1 and Latin Extended-A, Romanian, Greek, Cyrillic.
/// Each one costs firmware a byte of table, which is why the list is short.
const ACCENTED: [RangeInclusive<char>; 4] = ['À'..='ſ', 'Ș'..='ț', 'Ά'..='ώ', 'Ѐ'..='џ'];

/// Characters that Unicode does not decompose, each above its plain form.
const SIMPLER: [(&str, &str); 5] = [
    // Strokes and the like.
    ("ÐØøðĐđĦħıĸĿŀŁłŉŊŋŦŧſҐґς", "DOodDdHhikLlLlnNnTtsГгσ"),
    // Greek and Cyrillic letters that print as Latin ones.
    ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧονАВКМНОРСТХЕЅІЈаеорсухѕіј", "ABEZHIKMNOPTYXovABKMHOPCTXESIJaeopcyxsij"),
    // Cyrillic and Greek letters that print as each other.
    ("ГПФΓΠΦ", "ΓΠΦГПФ"),
    // Typographic signs.
    ("‒–—―−‘’‚′´“”„″«»‹›×•¡¦⁄", "-----'''''\"\"\"\"\"\"<>x·!|/"),
    // Spaces.
    ("\t\u{2009}\u{202f}\u{3000}", "    "),
];

/// What people type for a degree sign, and for one with its letter.
pub(crate) const DEGREES: [char; 4] = ['º', '˚', '℃', '℉'];

/// The full-width forms of ASCII, in the same order.
const FULL_WIDTH: RangeInclusive<char> = '！'..='～';

/// Accents and variation selectors, which take no cell. The overlays from U+0334 on are left
/// out: dropping the stroke from `≠` would show its opposite.
pub(crate) fn takes_no_cell(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{333}' | '\u{fe00}'..='\u{fe0f}')
}

/// Whether a letter that Unicode does not decompose is more than its plain form.
pub(crate) fn loses_a_stroke(character: char) -> bool {
    SIMPLER[0].0.contains(character)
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

/// Every character for which [`simpler`] may have an answer.
pub(crate) fn candidates() -> impl Iterator<Item = char> {
    let listed = SIMPLER.iter().flat_map(|pair| pair.0.chars());
    ACCENTED.into_iter().flatten().chain(FULL_WIDTH).chain(listed).chain(DEGREES)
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
