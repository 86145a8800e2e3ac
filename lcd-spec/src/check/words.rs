//! Reads one step of a sequence: `0x17`, `"001 DL N F 00"`, `"data 0x5C"`, `"wait 4.1ms"`.

use std::collections::BTreeMap;

use lcd_fonts::internal::nearest;
use toml::Value;

use crate::sequence::{Bit, Line, Register, Wait};
use crate::source::Fault;
use crate::units::WAIT;

/// The names that a description's steps may use.
pub(super) struct Vocabulary {
    /// `[fields]`, and what `[power]` and `[ddram]` imply.
    pub fields: BTreeMap<String, u8>,
    /// `contrast` or `brightness`, if there is a sequence for it.
    pub level: Option<&'static str>,
    pub has_roms: bool,
    pub settle_ns: u32,
}

impl Vocabulary {
    pub fn value(&self, field: &str) -> Option<u8> {
        self.fields.get(field).copied()
    }

    pub fn line(&self, step: &Value) -> Result<Line, Fault> {
        let text = match step {
            Value::Integer(byte @ 0..=0xFF) => &format!("{byte:08b}"),
            Value::String(text) => text.trim(),
            _ => return fault("a step is a byte or text", "write 0x38, or \"001 DL N F 00\""),
        };
        match text.split_once(char::is_whitespace).unwrap_or((text, "")) {
            ("display", "") => Ok(Line::Display),
            ("blank", "") => Ok(Line::Blank),
            ("clear", "") => Ok(Line::Clear),
            ("entry", "") => Ok(Line::Entry),
            ("wait", time) => self.wait(time.trim()).map(Line::Wait),
            ("nibble", pattern) => self.word(Register::Nibble, pattern),
            ("data", pattern) => self.word(Register::Data, pattern),
            _ => self.word(Register::Instruction, text),
        }
    }

    fn wait(&self, time: &str) -> Result<Wait, Fault> {
        match time {
            "wake" => Ok(Wait::Wake),
            "home" => Ok(Wait::Home),
            "settle" => Ok(Wait::Ns(self.settle_ns)),
            _ => WAIT.parse(time).map(Wait::Ns).or_else(|problem| {
                let fix = "write \"wait 4.1ms\", or wait for wake, home or settle";
                fault(format!("this wait {problem}"), fix)
            }),
        }
    }

    fn word(&self, register: Register, pattern: &str) -> Result<Line, Fault> {
        let parts = pattern.split_whitespace().map(|part| self.bits(part));
        let mut bits = parts.collect::<Result<Vec<_>, _>>()?.concat();
        let (name, needed) = if register == Register::Nibble { ("nibble", 4) } else { ("byte", 8) };
        if bits.len() != needed {
            let problem = format!("this has {} bits, and a {name} has {needed}", bits.len());
            return fault(problem, "give every bit, the top one first; hex starts with 0x");
        }
        // The runtime moves the level into a word with one rotation.
        let mut moves = (0_u8..).zip(&bits).filter_map(|(index, bit)| match *bit {
            Bit::Level { bit, .. } => Some((bit + index) % 8),
            _ => None,
        });
        let first = moves.next();
        if first.is_some() && register == Register::Nibble || moves.any(|next| Some(next) != first)
        {
            let problem = "the level's bits must stand together, in order, in a whole byte";
            return fault(problem, "write one range, such as brightness[7:6]");
        }
        bits.resize(8, Bit::Fixed(false));
        Ok(Line::Word(register, std::array::from_fn(|index| bits[index])))
    }

    /// Binary digits, hex digits after `0x`, a one-bit field, or a range of a field's bits.
    fn bits(&self, part: &str) -> Result<Vec<Bit>, Fault> {
        if part.starts_with(|first: char| first.is_ascii_digit()) {
            let (digits, width) = part.strip_prefix("0x").map_or((part, 1), |hex| (hex, 4));
            let values: Option<Vec<_>> = digits.chars().map(|d| d.to_digit(1 << width)).collect();
            let Some(values) = values else {
                return fault(format!("{part} is not binary"), "write hex with 0x before it");
            };
            let bits = |value: u32| (0..width).rev().map(move |bit| value >> bit & 1 == 1);
            return Ok(values.into_iter().flat_map(bits).map(Bit::Fixed).collect());
        }
        let (inverted, part) = part.strip_prefix('!').map_or((false, part), |rest| (true, rest));
        let (name, range) = part.split_once('[').unwrap_or((part, "0]"));
        let Some(range) = bit_range(range) else {
            let fix = format!("write {name}[3:0], with the top bit first and none above 7");
            return fault(format!("{part} is not a range of bits"), fix);
        };
        let is_whole = !part.contains('[');
        let bit = |bit: u8| match (name, self.value(name)) {
            _ if self.level == Some(name) && !is_whole => Ok(Bit::Level { bit, inverted }),
            (_, Some(value)) if is_whole && (value > 1 || self.level == Some(name)) => {
                fault(format!("`{name}` has more than one bit"), format!("write {name}[2:0]"))
            }
            (_, Some(value)) => Ok(Bit::Fixed((value >> bit & 1 == 1) != inverted)),
            ("DL" | "F" | "rom", _) if inverted => {
                fault(format!("`{name}` cannot be inverted"), "take the ! away")
            }
            ("DL", _) => Ok(Bit::EightBits),
            ("F", _) => Ok(Bit::TallFont),
            ("rom", _) if self.has_roms && !is_whole => Ok(Bit::Rom(bit)),
            ("rom", _) => fault("this chooses no ROM", "write rom[1:0], and number them in [roms]"),
            _ => fault(format!("there is no step or field called `{name}`"), self.suggest(name)),
        };
        range.rev().map(bit).collect()
    }

    fn suggest(&self, name: &str) -> String {
        let fixed = ["display", "blank", "clear", "entry", "wait", "nibble", "data", "DL", "F"];
        match nearest(name, self.fields.keys().map(String::as_str).chain(fixed)) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!("add {name} = 0 under [fields]"),
        }
    }
}

/// `5:4]` or `3]`.
fn bit_range(text: &str) -> Option<std::ops::RangeInclusive<u8>> {
    let text = text.strip_suffix(']')?;
    let (top, bottom) = text.split_once(':').unwrap_or((text, text));
    let (top, bottom) = (top.parse().ok()?, bottom.parse().ok()?);
    (bottom <= top && top < 8).then_some(bottom..=top)
}

fn fault<T>(problem: impl Into<String>, fix: impl Into<String>) -> Result<T, Fault> {
    Err((problem.into(), fix.into()))
}
