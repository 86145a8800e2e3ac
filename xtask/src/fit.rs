//! Whether the messages of a translation file fit a module, and their own limits.

use std::path::Path;

use lcd_fonts::sheet::Glyph;
use lcd_spec::internal::Setup;
use lcd_strings::{Form, Limit, Message, Syntax, wrap};

use crate::page::Page;
use crate::preview::inexact;
use crate::{Result, output};

/// How a program puts a text on a module.
pub struct Layout<'a> {
    pub setup: &'a Setup,
    /// The glyphs that come before the built-in font's. With `None`, there is no font.
    pub own: Option<&'a [Glyph]>,
    /// The slots that no letter gets.
    pub reserved: u8,
    pub wraps: bool,
}

impl Layout<'_> {
    pub fn page(&self, text: &str) -> Page {
        match self.wraps {
            true => self.unwrapped(&self.rows(text, self.setup.module.columns().into()).join("\n")),
            false => self.unwrapped(text),
        }
    }

    /// Reports each message of a file that does not fit, and fails if there is one.
    pub fn check(&self, path: &Path) -> Result {
        if Syntax::of(path).is_none() {
            output::note("each line is taken for a message, as the file is no .json, .ftl or .po");
        }
        let (mut report, mut count, mut failed, mut has_unknown) = (String::new(), 0, 0, false);
        for Message { place, line, forms, limits, .. } in lcd_strings::read(path)? {
            for form in &forms {
                let (file, variant, text) = (path.display(), &form.variant, form.text());
                let excess =
                    limits.iter().find_map(|it| it.excess(&text, |letter| self.cells(letter)));
                let (problems, unknown) = (self.problems(&text, &limits), self.unknown(form));
                count += 1;
                failed += usize::from(excess.is_some() || !problems.is_empty());
                has_unknown |= unknown.is_some();
                report.extend(excess.map(|it| format!("{file}:{line}{place}{variant}: {it}\n")));
                let others = problems.iter().chain(&unknown);
                report.extend(others.map(|it| format!("{file}{place}{variant}: {it}\n")));
            }
        }
        output::result(report)?;
        match failed {
            0 if has_unknown => {
                output::result(format!("all {count} strings fit, if their placeholders do\n"))
            }
            0 => output::result(format!("all {count} strings fit\n")),
            _ => {
                Err(format!("{failed} of {count} strings do not fit; shorten or reword them")
                    .into())
            }
        }
    }

    /// Why the module does not show a text whole and as itself.
    fn problems(&self, text: &str, limits: &[Limit]) -> Vec<String> {
        let (columns, rows) = (self.setup.module.columns().into(), self.setup.module.rows().into());
        let pages = match limits.first() {
            // A message that states more rows than the module has is shown a page at a time.
            Some(&Limit::Area { columns, rows: 2.. }) => {
                let lines = self.rows(text, columns);
                lines.chunks(rows).map(|page| self.unwrapped(&page.join("\n"))).collect()
            }
            _ => vec![self.page(text)],
        };
        let mut problems = Vec::new();
        for page in &pages {
            let widths = page.widths();
            let too_wide = widths.iter().filter(|&&width| width > columns);
            problems
                .extend(too_wide.map(|width| format!("a row takes {width} of {columns} cells")));
            problems.extend(
                (widths.len() > rows).then(|| format!("it takes {} of {rows} rows", widths.len())),
            );
            problems.extend(inexact(self.setup, page));
        }
        problems
    }

    /// Names the placeholders of a form that state no width, if it has any.
    fn unknown(&self, form: &Form) -> Option<String> {
        let unknown = form.placeholders().filter(|placeholder| !placeholder.has_width);
        let unknown = Vec::from_iter(unknown.map(|placeholder| &placeholder.written[..]));
        (!unknown.is_empty()).then(|| {
            let widest = self.page(&form.known_text()).widths().into_iter().max();
            format!(
                "the width of {} is unknown; the rest takes {} of {} cells",
                unknown.join(" and "),
                widest.unwrap_or(0),
                self.setup.module.columns()
            )
        })
    }

    fn rows(&self, text: &str, columns: usize) -> Vec<String> {
        wrap(text, columns, |letter| self.cells(letter))
    }

    fn cells(&self, letter: &str) -> usize {
        match (self.own, self.setup.encoding) {
            (Some(own), encoding) => encoding.cells(letter, own),
            (None, encoding) => encoding.text(letter).iter().map(|piece| piece.codes.len()).sum(),
        }
    }

    fn unwrapped(&self, text: &str) -> Page {
        Page::new(self.setup, text, self.own, self.reserved)
    }
}
