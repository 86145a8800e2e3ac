//! Errors that point into a description.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::source::Source;

/// More than this are counted, not shown: the file is then likely not a description at all.
const MOST_SHOWN: usize = 30;

/// Everything that is wrong with a description. Each problem is shown on its line, with the fix.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Error {
    shown: Vec<String>,
    hidden: usize,
}

impl Error {
    pub(crate) fn plain(message: String) -> Self {
        Self { shown: vec![message], hidden: 0 }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.shown.is_empty()
    }

    /// Adds a problem in `source`, underlined if it has a span.
    pub(crate) fn add(
        &mut self,
        source: &Source,
        span: Option<Range<usize>>,
        problem: &str,
        fix: &str,
    ) {
        if self.shown.len() == MOST_SHOWN {
            self.hidden += 1;
            return;
        }
        let report = match span {
            Some(span) => {
                let text = &source.text;
                let span = source.whole_characters(span);
                let mark = AnnotationKind::Primary.span(span).label(fix);
                let snippet = Snippet::source(text).path(&source.name).annotation(mark);
                let group = Group::with_title(Level::ERROR.primary_title(problem)).element(snippet);
                Renderer::plain().render(&[group])
            }
            None => format!("error: {problem}\n --> {}\n  = {fix}", source.name),
        };
        // Whoever prints the whole error puts the first "error: " there.
        let skip = if self.is_empty() { "error: ".len() } else { 0 };
        self.shown.push(report[skip..].to_owned());
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.shown.join("\n\n"))?;
        match self.hidden {
            0 => Ok(()),
            hidden => write!(f, "\n\nand {hidden} more"),
        }
    }
}

// `unwrap` and `main` print with `Debug`, and the message is what helps there too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
