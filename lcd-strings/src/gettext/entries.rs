//! The syntax of a `.po` file. As for `msgfmt`, a line break ends only a comment.

use std::mem::take;

use crate::forms::Result;

/// One entry, as it is written.
#[derive(Default)]
pub(super) struct Entry<'a> {
    /// Each comment above it, without its `#`.
    pub comments: Vec<&'a str>,
    pub fields: Vec<Field<'a>>,
}

/// A keyword, and the strings after it as one.
pub(super) struct Field<'a> {
    pub keyword: &'a str,
    /// The number of a plural form, as in `msgstr[1]`.
    pub form: Option<&'a str>,
    pub line: usize,
    pub bytes: Vec<u8>,
}

impl<'a> Entry<'a> {
    /// The words of its `#,` comments, such as `fuzzy`.
    pub fn flags(&self) -> impl Iterator<Item = &'a str> {
        let lists = self.comments.iter().filter_map(|comment| comment.strip_prefix(','));
        lists.flat_map(|list| list.split([',', ' ', '\t']))
    }
}

pub(super) fn entries(text: &str) -> Result<Vec<Entry<'_>>> {
    let (mut input, mut entries) =
        (Input { rest: text, line: 1, comments: Vec::new() }, Vec::new());
    // The keyword before, and whether it had the number of a form.
    let mut last = ("msgstr", false);
    while input.skip_to_token() {
        let comments = take(&mut input.comments);
        let field = input.field()?;
        let next = (field.keyword, field.form.is_some());
        match (last, next) {
            (("msgstr", _), ("domain", false)) => continue,
            (("msgstr", _), ("msgctxt" | "msgid", false)) => {
                entries.push(Entry { comments, fields: Vec::new() });
            }
            (("msgctxt", _), ("msgid", false))
            | (("msgid", _), ("msgid_plural" | "msgstr", false))
            | (("msgid_plural", _) | ("msgstr", true), ("msgstr", true)) => {}
            _ => return Err(misplaced(field.line)),
        }
        if let Some(entry) = entries.last_mut() {
            entry.fields.push(field);
        }
        last = next;
    }
    match last {
        ("msgstr", _) => Ok(entries),
        _ => Err(format!("its last msgid has no msgstr, by line {}", input.line)),
    }
}

fn misplaced(line: usize) -> String {
    format!("line {line} is not the next msgid or msgstr, with its text in quotes as C has it")
}

/// What is left of a file.
struct Input<'a> {
    rest: &'a str,
    line: usize,
    /// Those since the last keyword.
    comments: Vec<&'a str>,
}

impl<'a> Input<'a> {
    /// Passes over white space and comments. Returns whether anything follows them.
    fn skip_to_token(&mut self) -> bool {
        loop {
            self.line += self.take_while(char::is_whitespace).matches('\n').count();
            if !self.rest.starts_with('#') {
                return !self.rest.is_empty();
            }
            match &self.take_while(|next| next != '\n')[1..] {
                // The comments of an obsolete entry are not the next one's.
                obsolete if obsolete.starts_with('~') => self.comments.clear(),
                comment => self.comments.push(comment),
            }
        }
    }

    fn field(&mut self) -> Result<Field<'a>> {
        let line = self.line;
        let keyword = self.take_while(|next| next.is_ascii_lowercase() || next == '_');
        let index = self.take_while(|next| next.is_ascii_digit() || "[] \t".contains(next)).trim();
        let form = index.strip_prefix('[').and_then(|it| it.strip_suffix(']')).map(str::trim);
        let is_index_right = index.is_empty() || form.is_some_and(|it| it.parse::<u16>().is_ok());
        let mut strings = Vec::new();
        while self.skip_to_token() && self.rest.starts_with('"') {
            strings.push(self.string().ok_or_else(|| misplaced(self.line))?);
        }
        match is_index_right && !strings.is_empty() {
            true => Ok(Field { keyword, form, line, bytes: strings.concat() }),
            false => Err(misplaced(line)),
        }
    }

    /// The bytes of a string in C's quotes.
    fn string(&mut self) -> Option<Vec<u8>> {
        let (mut bytes, mut rest) = (Vec::new(), &self.rest.as_bytes()[1..]);
        loop {
            let byte;
            (byte, rest) = match rest {
                [b'"', after @ ..] => {
                    self.rest = &self.rest[self.rest.len() - after.len()..];
                    return Some(bytes);
                }
                [b'\\', b'\n', after @ ..] => {
                    (self.line, rest) = (self.line + 1, after);
                    continue;
                }
                [b'\\', b'x', after @ ..] => numbered(after, 16, 2)?,
                [b'\\', b'0'..=b'7', ..] => numbered(&rest[1..], 8, 3)?,
                [b'\\', letter, after @ ..] => {
                    let known = br#"abtnvfr\"'?"#.iter().position(|it| it == letter)?;
                    (b"\x07\x08\t\n\x0B\x0C\r\\\"'?"[known], after)
                }
                [] | [b'\n', ..] => return None,
                [byte, after @ ..] => (*byte, after),
            };
            bytes.push(byte);
        }
    }

    fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        let end = self.rest.find(|next| !is_wanted(next)).unwrap_or(self.rest.len());
        (taken, self.rest) = self.rest.split_at(end);
        taken
    }
}

/// The byte of an escape with at most `most` digits, and what follows it.
fn numbered(text: &[u8], radix: u32, most: usize) -> Option<(u8, &[u8])> {
    let count = text.iter().take(most).take_while(|&&it| char::from(it).is_digit(radix)).count();
    let digits = std::str::from_utf8(&text[..count]).ok()?;
    Some((u8::from_str_radix(digits, radix).ok()?, &text[count..]))
}
