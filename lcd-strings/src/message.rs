//! A message, as the reader of each format gives it.

use crate::limit::Limit;

/// The most characters of a key that a report quotes.
const LONGEST_NAME: usize = 120;

/// One entry of a translation file.
pub struct Message {
    /// What a program calls the message.
    pub key: Key,
    /// What follows the file's name in a report: `:12` for a line, or `: menu.start` for a key.
    pub place: String,
    /// The line that the message's text starts on.
    pub line: usize,
    /// The message's text, or one text for each plural form or variant.
    pub forms: Vec<Form>,
    /// Why the message counts as untranslated. The `forms` of a gettext entry are then those of its `msgid`.
    pub gap: Option<Gap>,
    /// What each of its forms has to fit.
    pub limits: Vec<Limit>,
    /// The text that it translates, if the file has that: a `msgid`, or the last key in JSON.
    pub(crate) original: String,
}

impl Message {
    pub(crate) fn new(key: Key, line: usize, forms: Vec<Form>) -> Self {
        Self {
            place: format!(": {}", key.name),
            key,
            line,
            forms,
            gap: None,
            limits: Vec::new(),
            original: String::new(),
        }
    }
}

/// Why an entry is no translation.
#[derive(Clone, Copy, PartialEq)]
pub enum Gap {
    /// It has no text.
    Empty,
    /// gettext's flag says that a translator has to check it.
    Fuzzy,
}

/// A `msgid`, a Fluent id, or the keys that lead to a JSON string, with dots between them.
#[derive(Clone)]
pub struct Key {
    /// The key, with `...` for the end of a very long one.
    pub name: String,
    /// The 64-bit FNV-1a hash of the whole key.
    pub hash: u64,
}

impl Key {
    /// The key that is written so.
    pub fn new(name: &str) -> Self {
        Self { name: String::new(), hash: 0xCBF2_9CE4_8422_2325 }.followed_by(name)
    }

    /// A longer key. The time that this takes does not grow with the length of `self`.
    pub(crate) fn followed_by(&self, more: &str) -> Self {
        let add = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        let name = shortened(&format!("{}{more}", self.name));
        Self { name, hash: more.bytes().fold(self.hash, add) }
    }
}

pub(crate) fn shortened(name: &str) -> String {
    match name.char_indices().nth(LONGEST_NAME) {
        Some((end, _)) => format!("{}...", &name[..end]),
        None => name.into(),
    }
}

/// One text that a display may show.
#[derive(Clone, Default)]
pub struct Form {
    /// The choices that lead to this form, such as `[other]`. Empty if the message has none.
    pub variant: String,
    /// The form's text and placeholders, in order.
    pub pieces: Vec<Piece>,
    /// The bytes of all the text in `pieces`.
    pub(crate) bytes: usize,
}

impl Form {
    /// The form at its narrowest, with a zero in each cell that a value is sure to take.
    pub fn text(&self) -> String {
        self.with_zeros(|placeholder| placeholder.least_cells)
    }

    /// [`text`](Self::text) without the values whose width is unknown.
    pub fn known_text(&self) -> String {
        self.with_zeros(
            |placeholder| if placeholder.has_width { placeholder.least_cells } else { 0 },
        )
    }

    /// The form's placeholders, in order.
    pub fn placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Value(placeholder) => Some(placeholder),
            Piece::Text(_) => None,
        })
    }

    fn with_zeros(&self, cells: impl Fn(&Placeholder) -> u8) -> String {
        String::from_iter(self.pieces.iter().map(|piece| match piece {
            Piece::Text(text) => text.clone(),
            Piece::Value(placeholder) => "0".repeat(cells(placeholder).into()),
        }))
    }
}

/// A stretch of a form.
#[derive(Clone)]
pub enum Piece {
    /// Text, with no escapes left in it.
    Text(String),
    /// Something that the program fills in.
    Value(Placeholder),
}

/// The place of a value in a text.
#[derive(Clone, Default)]
pub struct Placeholder {
    /// The placeholder as the file has it.
    pub written: String,
    /// The placeholder in Rust's syntax, such as `{0:>5}` for `%1$5d`, if Rust has a way to say it.
    pub format: Option<String>,
    /// What printf takes the value for, such as "an integer".
    pub kind: Option<&'static str>,
    /// The cells that any value takes there.
    pub least_cells: u8,
    /// Whether it states a width.
    pub has_width: bool,
}

impl Placeholder {
    /// A placeholder of which nothing else is known.
    pub(crate) fn new(written: &str) -> Self {
        Self { written: written.into(), ..Self::default() }
    }
}
