//! What a character of a font shows as when it gets no CGRAM slot, and how much that hurts.

use crate::encoding::Encoding;
use crate::plain;

/// How badly a character needs a slot. `lcd-runtime` ranks its own patterns above all but `Highest`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Priority {
    /// It reads as the same letter: without its accent, or in the other case.
    Low = 2,
    /// Something else looks much like it.
    Medium = 3,
    /// Something else has to do.
    High = 4,
    /// Nothing stands for it.
    Highest = 6,
}

/// Each word is a character, and then what looks like it, best first. The last is ASCII.
const LOOK_ALIKES: [(Priority, &str); 2] = [
    (
        Priority::Medium,
        "б6 Б6 гr З3 з3 иu ИUN йu ЙU пπn ПπΠn УY чﾘ4 Чﾘ4 шw ШW ьb Ьb єεe ЄE \
         γy δd ΘθO ωΩw ßβB ĸk ŉn ªa ºo µu ²2 ³3 ¹1 °o ¢c ¥Y ±+ …. •·* ·. {( }) |! \
         ←< →> ↑^ ↓v ◀←< ▶→> ▲↑^ ▼↓v ✓√v ✗x ≤< ≥> █#",
    ),
    (
        Priority::High,
        "ГΓr дA ДA ж* Ж* лﾊn ЛﾊA фφo ФφO цu ЦU щw ЩW ъb Ъb ыb Ыb эﾖ3 Эﾖ3 юﾛo ЮﾛO яR ЯR \
         Γr ΔA λﾊA ΛﾊA ξE Ξ≡E πn Ππn σo ΣE φo ΦO ψy ΨY ΩO αa βB εe θO μu ρp \
         ÆA æa ŒO œo ÞP þp ĲY ĳy €E £L ₴S §S ÷/ ≠# ♥* ~- ¿!",
    ),
];

impl Encoding {
    /// The ROM code that looks most like a character, and how far it is from that.
    pub fn fallback(self, character: char) -> (u8, Priority) {
        let in_rom = |character| self.single_code(character);
        // Without its accent, a letter may still be one that the ROM lacks.
        let forms = || [character].into_iter().chain(plain::simpler(character));
        let other_case = |letter: char| {
            let mut other = letter.to_uppercase().chain(letter.to_lowercase());
            other.find(|&other| other != letter).filter(|_| letter.to_uppercase().len() == 1)
        };
        let same_letter = forms().chain(forms().filter_map(other_case)).find_map(in_rom);
        let look_alike = || {
            LOOK_ALIKES.into_iter().find_map(|(priority, words)| {
                let word = |form| words.split(' ').find_map(|word| word.strip_prefix(form));
                Some((forms().find_map(word)?.chars().find_map(in_rom)?, priority))
            })
        };
        same_letter
            .map(|code| (code, Priority::Low))
            .or_else(look_alike)
            .unwrap_or((b'?', Priority::Highest))
    }
}
