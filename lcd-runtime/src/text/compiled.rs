//! Text that a macro has encoded for one ROM, and that stays in flash.
//!
//! The bytes of such a text are ROM codes and line breaks. The codes 0x08 to 0x0F only repeat
//! CGRAM's, so four of them are escapes:
//!
//! | Bytes | What they are |
//! |---|---|
//! | [`PAIR`], a code, a mark | A letter whose cells stay together. A mark of zero takes none |
//! | [`PATTERN`], a letter | A letter that the ROM lacks |
//! | [`SOFT_HYPHEN`] | A place where a word may be broken |
//! | [`PLACEHOLDER`], an index, a format | A value, by its place in the list. The format is a fill, a width and a precision, each only if the value's style has it |
//!
//! The letter after [`PATTERN`] is its fallback's code and mark, its priority, and its dots. In a
//! translation, it is the index of those bytes in a table that all the languages share.
//!
//! A text may have its placeholders in any order, so each language of a message can have its own.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use crate::canvas::cell::Cell;
use crate::canvas::priority::Priority;
use crate::canvas::{Canvas, CustomChar};
use crate::glyph::Bitmap;
use crate::sink::{Sink, Source};
use crate::table::{FlashTable, Table};
use crate::zero::Zero;
use crate::{Module, product};

const PAIR: u8 = 0x08;
const PATTERN: u8 = 0x09;
const SOFT_HYPHEN: u8 = 0x0B;
const PLACEHOLDER: u8 = 0x0C;
/// The first code that is none of CGRAM's, an escape or a line break.
const FIRST_ROM_CODE: u8 = 0x10;

/// [`Rest::draw_pattern`] or [`Rest::draw_shared`]. Only a text with a pattern has this pointer, so
/// that a program with none links no CGRAM code.
pub(crate) type Draw<M> = fn(&mut Rest<M>, Option<&mut Canvas<M>>, u8) -> [u8; 2];

/// The letters that the ROM lacks, of all the files of one `#[lcd_strings]`.
pub trait SharedPatterns {
    /// The bytes of each letter in turn.
    const TABLE: FlashTable;
}

/// The bytes of a compiled literal, and what draws its patterns if it has any.
pub struct Compiled<M: Module> {
    pub(crate) bytes: FlashTable,
    pub(crate) draw: Option<Draw<M>>,
}

impl<M: Module> Compiled<M> {
    /// A text whose letters are all in the ROM.
    pub const fn plain(bytes: FlashTable) -> Self {
        Self { bytes, draw: None }
    }

    /// A text with letters that need CGRAM.
    pub const fn with_patterns(bytes: FlashTable) -> Self {
        Self { bytes, draw: Some(Rest::draw_pattern) }
    }

    /// A translation, which finds any patterns that it has in `P`.
    pub const fn translated<P: SharedPatterns>(bytes: FlashTable, has_patterns: bool) -> Self {
        Self { bytes, draw: if has_patterns { Some(Rest::draw_shared::<P>) } else { None } }
    }
}

/// The end of a [`Label`](crate::Label), which [`wrap_text`](crate::Frame::wrap_text) had no room for.
pub struct Rest<M: Module> {
    text: Compiled<M>,
    /// How many bytes have been read.
    at: usize,
}

impl<M: Module> Rest<M> {
    /// The bytes of a letter's priority and dots.
    const PATTERN_BYTES: usize = 1 + size_of::<<M::Glyph as Bitmap>::Packed>();

    pub(crate) fn new(text: Compiled<M>) -> Self {
        Self { text, at: 0 }
    }

    /// Whether the whole label was drawn.
    pub fn is_empty(&self) -> bool {
        self.peek().is_none()
    }

    /// Writes up to the text's end, or to a placeholder. Returns the index of that placeholder's
    /// value.
    pub(crate) fn write(&mut self, sink: &mut impl Sink<Module = M>) -> Option<u8> {
        sink.put_source(Source::Compiled(self));
        while !sink.is_done() {
            sink.put_run(|cells| self.copy_codes(cells));
            match self.next()? {
                byte @ (PAIR | PATTERN) => self.write_letter(byte, sink),
                SOFT_HYPHEN => sink.put_soft_hyphen(),
                PLACEHOLDER => return Some(self.take_byte()),
                code => sink.put(code),
            }
        }
        None
    }

    /// Copies the plain ROM codes that come next into cells. Returns how many.
    fn copy_codes(&mut self, cells: &mut [Cell]) -> u8 {
        let (bytes, start) = (self.text.bytes, self.at);
        let mut count = 0;
        while let (Some(cell), Some(code @ FIRST_ROM_CODE..)) =
            (cells.get_mut(usize::from(count)), bytes.at(start + usize::from(count)))
        {
            (*cell, count) = (Cell::code(code), count + 1);
        }
        self.at += usize::from(count);
        count
    }

    /// Writes the letter that follows [`PAIR`] or [`PATTERN`].
    fn write_letter<S: Sink<Module = M>>(&mut self, byte: u8, sink: &mut S) {
        // Filtering the `Option` instead makes the AVR compiler fail without LTO: "Invalid phi record".
        let [code, mark] = match (byte, self.text.draw) {
            // In a frame, a pattern takes one cell, whatever its fallback.
            (PATTERN, Some(draw)) if S::HAS_SLOTS => {
                let cell = sink.put_letter(Cell::BLANK, byte, 0);
                draw(self, cell.and(sink.canvas()), cell.unwrap_or(0));
                return;
            }
            (PATTERN, Some(draw)) => draw(self, None, 0),
            _ => [self.take_byte(), self.take_byte()],
        };
        sink.put_letter(Cell::code(code), byte, mark);
    }

    /// Reads the next byte. Past the end, it is zero.
    #[inline(never)]
    pub(crate) fn take_byte(&mut self) -> u8 {
        self.next().unwrap_or(0)
    }

    fn peek(&self) -> Option<u8> {
        self.text.bytes.at(self.at)
    }

    fn next(&mut self) -> Option<u8> {
        let byte = self.peek()?;
        self.at += 1;
        Some(byte)
    }

    /// Reads a letter, and puts its pattern in a cell if there is a canvas. Returns the code and
    /// the mark of its fallback.
    fn draw_pattern(&mut self, canvas: Option<&mut Canvas<M>>, cell: u8) -> [u8; 2] {
        let codes @ [fallback, _] = [self.take_byte(), self.take_byte()];
        let Some(canvas) = canvas else {
            self.at += Self::PATTERN_BYTES;
            return codes;
        };
        let priority = Priority::letter(self.take_byte());
        let mut drawn = CustomChar { fallback, ..CustomChar::<M::Glyph>::ZERO };
        for byte in drawn.pattern.as_mut() {
            // A call of `take_byte` for each byte would add 0.1 ms to a menu's page on an Uno.
            *byte = self.next().unwrap_or(0);
        }
        canvas.draw(cell, &drawn, priority);
        codes
    }

    /// [`draw_pattern`](Self::draw_pattern) for a letter that the text gives by its index in `P`.
    fn draw_shared<P: SharedPatterns>(
        &mut self,
        canvas: Option<&mut Canvas<M>>,
        cell: u8,
    ) -> [u8; 2] {
        let at = product::offset(self.take_byte().into(), 2 + Self::PATTERN_BYTES);
        Self { text: Compiled::plain(P::TABLE), at }.draw_pattern(canvas, cell)
    }
}

copy!([M: Module] Compiled<M>);

copy!([M: Module] Rest<M>);

/// Hashes the text, and not its address.
impl<M: Module> Hash for Rest<M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let mut text = *self;
        while let Some(byte) = text.next() {
            state.write(&[byte]);
        }
    }
}

/// Prints the ROM codes in quotes, with the fallback of each pattern.
impl<M: Module> fmt::Debug for Rest<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct Escaped<'a, 'f, M>(&'a mut fmt::Formatter<'f>, fmt::Result, PhantomData<M>);

        impl<M: Module> Sink for Escaped<'_, '_, M> {
            type Module = M;
            const HAS_SLOTS: bool = false;

            fn put(&mut self, code: u8) {
                self.1 = self.1.and_then(|()| write!(self.0, "{}", code.escape_ascii()));
            }
        }
        let mut sink = Escaped(f, Ok(()), PhantomData);
        sink.0.write_str("\"")?;
        { *self }.write(&mut sink);
        sink.1.and_then(|()| f.write_str("\""))
    }
}
