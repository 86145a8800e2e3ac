//! Text that has to be measured: its width, a line that scrolls, and lines that wrap.

use super::Frame;
use crate::canvas::cell::Cell;
use crate::text::letter::{Letters, SOFT_HYPHEN};
use crate::{Module, Text};

/// Blank cells between the end of a scrolling text and its start.
const SCROLL_GAP: usize = 3;

/// The cells from a position on.
#[derive(Clone, Copy)]
struct Line {
    column: u8,
    row: u8,
    width: u8,
}

/// A place where a line may end.
#[derive(Clone, Copy)]
struct Break<L> {
    /// The cells before it.
    used: u8,
    needs_hyphen: bool,
    rest: L,
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// The cells that a text takes, or its widest line. A voiced kana takes two.
    pub fn width(&self, text: &str) -> usize {
        self.text_width(text)
    }

    /// As [`width`](Self::width), of a [`Label`](crate::Label) or any other [`Text`].
    pub fn text_width(&self, text: impl Text<M>) -> usize {
        self.measure(text.rest(), true)
    }

    /// The cells that a text takes in one line, as [`scroll_text`](Self::scroll_text) draws it.
    ///
    /// ```
    #[doc = example!(screen)]
    /// assert_eq!(screen.scroll_width("Lid\nopen"), 8);
    /// assert_eq!(screen.text_width("Lid\nopen"), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn scroll_width(&self, text: impl Text<M>) -> usize {
        self.measure(text.rest(), false)
    }

    /// Draws `width` cells of a text that scrolls left by one cell for each `step`, round and
    /// round. A text that fits stands still, and a line break is a blank.
    ///
    /// ```
    #[doc = example!(screen)]
    /// for step in 0..=4 {
    ///     screen.scroll(0, 0, 10, "Now playing: Blue Train", step);
    ///     screen.flush()?; // and wait a third of a second
    /// }
    /// sim.assert_row(0, "playing: B");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "marquee")]
    pub fn scroll(&mut self, column: u8, row: u8, width: u8, text: &str, step: usize) {
        self.scroll_text(column, row, width, text, step);
    }

    /// As [`scroll`](Self::scroll), of a [`Label`](crate::Label) or any other [`Text`].
    pub fn scroll_text(&mut self, column: u8, row: u8, width: u8, text: impl Text<M>, step: usize) {
        let (line, text) = (Line { column, row, width }, text.rest());
        let round = self.measure(text, false) + SCROLL_GAP;
        let is_long = round - SCROLL_GAP > width.into();
        let passed = if is_long { step.checked_rem(round).unwrap_or(0) } else { 0 };
        self.blank(column, row, width);
        self.slide(line, 0_isize.wrapping_sub_unsigned(passed), text);
        if is_long {
            self.slide(line, (round - passed) as isize, text);
        }
    }

    /// Blanks a rectangle and fills it with text, broken at spaces, hyphens, soft hyphens and `\n`.
    /// Returns what did not fit, without a leading space, so that a long message can be shown a
    /// page at a time.
    ///
    /// A word that is wider than the rectangle is split. A rectangle that reaches past the display
    /// ends at its edge, so no text is lost there.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let rest = screen.wrap(0, 0, 16, 2, "Close the lid, and then press Start again");
    /// screen.flush()?;
    /// assert_eq!(sim.rows(), ["Close the lid,  ", "and then press  "]);
    /// assert_eq!(rest, "Start again");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn wrap<'a>(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        height: u8,
        text: &'a str,
    ) -> &'a str {
        self.wrap_text(column, row, width, height, text)
    }

    /// As [`wrap`](Self::wrap), of a [`Label`](crate::Label) or any other [`Text`].
    ///
    /// ```
    #[doc = example!(screen)]
    /// let message = lcd_runtime::label!(Panel, "Zamknij pokrywę, a potem naciśnij Start");
    /// let rest = screen.wrap_text(0, 0, 16, 2, message);
    /// assert!(screen.wrap_text(0, 0, 16, 2, rest).is_empty()); // the second page
    /// screen.flush()?;
    /// sim.assert_row(0, "Start");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn wrap_text<T: Text<M>>(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        height: u8,
        text: T,
    ) -> T::Rest {
        let (mut text, width) = (text.rest(), width.min(M::COLUMNS.saturating_sub(column)));
        if width > 0 {
            for row in row..row.saturating_add(height).min(M::ROWS) {
                self.fill_line(Line { column, row, width }, &mut text);
            }
        }
        while self.skip(&mut text, b' ') {}
        text
    }

    /// The cells of a text's widest line. Unless it `has_lines`, a line break is a letter like others.
    #[inline(never)]
    fn measure(&self, mut text: impl Letters<M>, has_lines: bool) -> usize {
        let (mut width, mut widest) = (0, 0);
        while let Some(letter) = self.take_letter(&mut text) {
            width += usize::from(letter.width());
            if has_lines && letter.is_line_break() {
                width = 0;
            }
            widest = widest.max(width);
        }
        widest
    }

    /// Draws those letters of a text that fall wholly in a line, if its first is `offset` cells along.
    /// Half a letter would read as another.
    #[inline(never)]
    fn slide(&mut self, line: Line, mut offset: isize, mut text: impl Letters<M>) {
        while offset < line.width.into() {
            let Some(letter) = self.take_letter(&mut text) else { return };
            let end = offset + isize::from(letter.width());
            if offset >= 0 && end <= line.width.into() && !letter.is_line_break() {
                let column = line.column.saturating_add(offset as u8);
                text.draw(letter, self.set_letter(column, line.row, letter));
            }
            offset = end;
        }
    }

    /// Takes as much of a text as fits a line, and draws it there.
    fn fill_line<L: Letters<M>>(&mut self, line: Line, text: &mut L) {
        let Line { column, row, width } = line;
        self.blank(column, row, width);
        let (mut used, mut last_break) = (0, None);
        let (mut is_in_word, mut is_after_hyphen) = (false, false);
        let end = loop {
            let mut here = Break { used, needs_hyphen: false, rest: *text };
            let is_soft = text.peek() == Some(SOFT_HYPHEN);
            let Some(letter) = self.take_letter(text) else { return };
            let fits = used + letter.width() <= width;
            match letter.byte {
                b'\n' => return,
                b'\r' => break Break { rest: *text, ..here },
                // The spaces of an indent are no place to break.
                b' ' if is_in_word || !fits => last_break = Some(here),
                // A minus sign stays with its number.
                byte if is_after_hyphen && !byte.is_ascii_digit() => last_break = Some(here),
                _ if is_soft && is_in_word && used < width => {
                    last_break = Some(Break { needs_hyphen: true, ..here });
                }
                // A letter that fits no line is passed over, or paging would never end.
                _ if used == 0 => here.rest = *text,
                _ => {}
            }
            if !fits {
                *text = last_break.unwrap_or(here).rest;
                while self.skip(text, b' ') {}
                self.skip(text, b'\r');
                break last_break.unwrap_or(here);
            }
            text.draw(letter, self.set_letter(column + used, row, letter));
            used += letter.width();
            (is_after_hyphen, is_in_word) =
                (is_in_word && letter.byte == b'-', letter.byte != b' ');
        };
        self.skip(text, b'\n');
        self.blank(column + end.used, row, width - end.used);
        if end.needs_hyphen {
            self.set(column + end.used, row, Cell::code(b'-'));
        }
    }

    /// Takes the next letter off if it is this one.
    #[inline(never)]
    fn skip(&self, text: &mut impl Letters<M>, byte: u8) -> bool {
        text.peek() == Some(byte) && self.take_letter(text).is_some()
    }
}
