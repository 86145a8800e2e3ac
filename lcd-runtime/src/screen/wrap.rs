//! Text that is broken into lines at its spaces.

use super::frame::Frame;
use super::letters::Letter;
use super::pen::Align;
use crate::Module;

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Blanks a rectangle and fills it with text, broken at spaces and at `\n`. Returns what did
    /// not fit, without a leading space, so that a long message can be shown a page at a time.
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
        mut text: &'a str,
    ) -> &'a str {
        let width = width.min(M::COLUMNS.saturating_sub(column));
        if width > 0 {
            for row in row..row.saturating_add(height).min(M::ROWS) {
                let line;
                (line, text) = self.first_line(text, width);
                self.field(column, row, width, Align::Left).write_str(line);
            }
        }
        text.trim_start_matches(' ')
    }

    /// The first line of a text, and the rest.
    fn first_line<'a>(&self, text: &'a str, width: u8) -> (&'a str, &'a str) {
        let (mut rest, mut used, mut last_space) = (text, 0, None);
        let end = loop {
            let before = text.len() - rest.len();
            let Some(letter) = Letter::take::<M>(self.font(), &mut rest) else { break before };
            let fits = used + letter.width <= width;
            match letter.byte {
                b'\n' | b'\r' => break before,
                b' ' if !fits => break before,
                // The spaces of an indent are no place to break.
                b' ' if text.bytes().take(before).any(|byte| byte != b' ') => {
                    last_space = Some(before)
                }
                // A letter that fits no line is passed over, or paging would never end.
                _ if !fits && before == 0 => break text.len() - rest.len(),
                _ if !fits => break last_space.unwrap_or(before),
                _ => {}
            }
            used += letter.width;
        };
        let (line, rest) = text.split_at_checked(end).unwrap_or((text, ""));
        let rest = rest.trim_start_matches(' ');
        let rest = rest.strip_prefix('\r').unwrap_or(rest);
        (line, rest.strip_prefix('\n').unwrap_or(rest))
    }
}
