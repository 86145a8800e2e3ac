//! JSON files. Each string is a message, at any depth.
//!
//! This reads JSON by itself, because `serde_json` tells no line of a value, and would add a tenth
//! to the first build of every firmware. A test compares the two.

use crate::forms::{Budget, Forms, Result};
use crate::message::{Gap, Key, Message};
use crate::placeholders::{self, Braces, Dialect, Percent};

/// No JSON file says which library it is for.
const DIALECT: Dialect = Dialect { percent: Percent::Guessed, braces: Braces::Icu };
const MOST_DEPTH: usize = 128;

pub(crate) fn read(text: &str) -> Result<Vec<Message>> {
    let mut reader =
        Reader { rest: text, line: 1, budget: Budget::default(), messages: Vec::new() };
    let read = reader.value(&Key::new(""), "", 0).and_then(|()| match reader.peek() {
        Some(_) => Err("expected the end of the file".into()),
        None => Ok(()),
    });
    read.map(|()| reader.messages).map_err(|why| format!("{why} at line {}", reader.line))
}

struct Reader<'a> {
    rest: &'a str,
    line: usize,
    budget: Budget,
    messages: Vec<Message>,
}

impl Reader<'_> {
    /// Reads the value at `key`, whose last part is `name`.
    fn value(&mut self, key: &Key, name: &str, depth: usize) -> Result {
        match self.peek() {
            Some('{' | '[') if depth == MOST_DEPTH => {
                Err(format!("it is nested over {MOST_DEPTH} deep"))
            }
            Some('{') => self.members(key, depth, '}'),
            Some('[') => self.members(key, depth, ']'),
            Some('"') => {
                let text = self.string()?;
                let read = |forms: &mut Forms| placeholders::read(forms, &text, DIALECT);
                let forms = Forms::collect(&key.name, &self.budget, read)?;
                let (gap, original) = (text.is_empty().then_some(Gap::Empty), name.into());
                self.messages.push(Message {
                    gap,
                    original,
                    ..Message::new(key.clone(), self.line, forms)
                });
                Ok(())
            }
            // Numbers, `true`, `false` and `null` are no messages.
            _ => {
                let after = self.rest.trim_start_matches(|it: char| {
                    it.is_ascii_alphanumeric() || "+-.".contains(it)
                });
                let word = &self.rest[..self.rest.len() - after.len()];
                self.rest = after;
                let is_value = matches!(word, "true" | "false" | "null")
                    || word.parse().is_ok_and(f64::is_finite);
                if is_value { Ok(()) } else { Err("expected value".into()) }
            }
        }
    }

    /// Reads an object or an array, which `end` closes. An item's key is its index.
    fn members(&mut self, parent: &Key, depth: usize, end: char) -> Result {
        self.rest = &self.rest[1..];
        for index in 0_usize.. {
            if self.peek() == Some(end) {
                break;
            } else if index > 0 {
                self.expect(',')?;
            }
            let name = match end {
                '}' => self.string().and_then(|name| self.expect(':').map(|()| name))?,
                _ => index.to_string(),
            };
            let key =
                if depth == 0 { Key::new(&name) } else { parent.followed_by(&format!(".{name}")) };
            self.value(&key, &name, depth + 1)?;
        }
        self.expect(end)
    }

    fn string(&mut self) -> Result<String> {
        self.expect('"')?;
        let (mut characters, mut units) = (self.rest.chars(), Vec::new());
        loop {
            match characters.next() {
                Some('"') => break,
                Some('\\') => units.push(
                    escape(&mut characters).ok_or("expected an escape such as \\n or \\u00E9")?,
                ),
                Some(character @ ' '..) => {
                    units.extend_from_slice(character.encode_utf16(&mut [0; 2]))
                }
                _ => return Err("expected the `\"` that ends a string".into()),
            }
        }
        self.rest = characters.as_str();
        String::from_utf16(&units).map_err(|_| "half of a surrogate pair is missing".into())
    }

    fn expect(&mut self, sign: char) -> Result {
        self.peek();
        self.rest = self.rest.strip_prefix(sign).ok_or_else(|| format!("expected `{sign}`"))?;
        Ok(())
    }

    /// Passes over white space, and gives the character after it.
    fn peek(&mut self) -> Option<char> {
        let after = self.rest.trim_start_matches([' ', '\t', '\n']);
        self.line += self.rest[..self.rest.len() - after.len()].matches('\n').count();
        self.rest = after;
        after.chars().next()
    }
}

/// The UTF-16 code unit that the characters after a backslash stand for.
fn escape(characters: &mut impl Iterator<Item = char>) -> Option<u16> {
    match characters.next()? {
        'u' => {
            (0..4).try_fold(0, |unit, _| Some(unit << 4 | characters.next()?.to_digit(16)? as u16))
        }
        letter => Some(b"\"\\/\x08\x0C\n\r\t"[r#""\/bfnrt"#.find(letter)?].into()),
    }
}
