//! Unicode is sent as UTF-8, and the module shows a ROM character for each byte.
//!
//! Katakana and Cyrillic ROM codes are valid UTF-8 now and then, so one sequence is not enough.

use lcd_fonts::internal::{Encoding, Fit};
use lcd_sim::internal::{Meaning, Word};

use super::{Case, Ending, Finding, Kind, Watch};
use crate::words::time;

#[derive(Default)]
pub struct Utf8 {
    /// The characters in a row that are not ASCII, and the one before them.
    run: Vec<Word>,
    before: u8,
    first: Option<(u64, char)>,
    /// The runs that read as UTF-8, less those that do not.
    balance: i64,
}

/// Latin, Greek and Cyrillic letters, and all that takes three bytes or more.
fn is_common(character: char) -> bool {
    matches!(character, '\u{A0}'..='ſ' | 'Ș'..='ț' | 'Ά'..='ώ' | 'Ѐ'..='џ' | '\u{1E00}'..)
}

impl Utf8 {
    fn end_run(&mut self, after: u8) {
        let run = std::mem::take(&mut self.run);
        let touches_text = [std::mem::replace(&mut self.before, after), after]
            .iter()
            .any(u8::is_ascii_alphanumeric);
        let bytes = Vec::from_iter(run.iter().map(|it| it.byte));
        match str::from_utf8(&bytes).ok().filter(|text| text.chars().all(is_common)) {
            Some(text) if touches_text || bytes.len() > 2 || bytes.first() == Some(&0xC2) => {
                self.first = self.first.or(run.first().map(|it| it.at).zip(text.chars().next()));
                self.balance += i64::from(!text.is_empty());
            }
            Some(_) => {}
            None => self.balance -= 1,
        }
    }
}

impl Watch for Utf8 {
    fn word(&mut self, word: Word, _: Case) {
        match (word.meaning, word.byte) {
            // No UTF-8 has FF, which is the full block.
            (Meaning::Character(_), 0x80..=0xFE) if self.run.len() < 240 => self.run.push(word),
            (Meaning::Character(_), byte) => self.end_run(byte),
            _ => self.end_run(0),
        }
    }

    fn finding(&mut self, Case { module, .. }: Case, _: &Ending) -> Option<Finding> {
        self.end_run(0);
        let (at, character) = self.first.filter(|_| self.balance > 0)?;
        let hex =
            |bytes: &[u8]| Vec::from_iter(bytes.iter().map(|it| format!("{it:02X}"))).join(" ");
        let text = character.to_string();
        let fix = match &(Encoding { rom: module.rom, tall: false }).text(&text)[..] {
            [piece] if piece.fit == Fit::Exact => {
                format!("Send {}, which is its code in this ROM.", hex(&piece.codes))
            }
            _ => "This ROM lacks it, so define a custom character.".into(),
        };
        let message = format!(
            "\"{text}\" is sent as UTF-8 ({}) at {}, and the module shows a character for each byte. {fix}",
            hex(text.as_bytes()),
            time(at)
        );
        Some(Kind::Utf8.at(at, message))
    }
}
