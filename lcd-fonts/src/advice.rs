//! Doubts, and the options that settle them, as values that a command and a macro each put in words.

use std::fmt;

/// How an option is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    /// `--grid 8x1`
    Command,
    /// `grid = "8x1"`
    Macro,
}

/// Options with their values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Flags(pub Vec<(&'static str, String)>);

impl Flags {
    pub(crate) fn of(option: &'static str, value: impl ToString) -> Self {
        Self::default().and(option, value)
    }

    pub(crate) fn picking(cells: &[usize]) -> Self {
        let runs = cells.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
            [first, .., last] => format!("{first}-{last}"),
            _ => run[0].to_string(),
        });
        Self::of("pick", Vec::from_iter(runs).join(","))
    }

    pub(crate) fn and(mut self, option: &'static str, value: impl ToString) -> Self {
        self.0.push((option, value.to_string()));
        self
    }

    pub(crate) fn spelt(&self, spelling: Spelling) -> String {
        let each = self.0.iter().map(|(option, value)| match spelling {
            Spelling::Command => format!("--{option} {value}"),
            Spelling::Macro => format!("{option} = {value:?}"),
        });
        Vec::from_iter(each).join(if spelling == Spelling::Macro { ", " } else { " " })
    }
}

impl fmt::Display for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelt(Spelling::Command))
    }
}

/// Why a sheet that was read may have been meant otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    /// What is in doubt.
    pub what: String,
    /// The options of the other reading, if there are any for it.
    pub otherwise: Option<Flags>,
    /// The options that keep the present reading, and silence the warning.
    pub as_read: Flags,
}

impl Doubt {
    /// The doubt, and how to settle it.
    pub fn spelt(&self, spelling: Spelling) -> String {
        let other =
            self.otherwise.iter().map(|way| format!("\n  If so, use {}", way.spelt(spelling)));
        let as_read = self.as_read.spelt(spelling);
        format!(
            "{}.{}\n  If it is right as read, state {as_read}",
            self.what,
            String::from_iter(other)
        )
    }
}
