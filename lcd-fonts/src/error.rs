//! The crate's one error type.

use std::fmt;

use crate::advice::{Flags, Spelling};

/// Why an input was refused. The message names the cause and the fix.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Error {
    pub(crate) message: String,
    /// Whether that names options, which it spells as flags.
    pub(crate) names_flags: bool,
    /// The options of each way in which the input can be read.
    pub(crate) ways: Vec<Flags>,
    /// What makes a way a whole command.
    pub(crate) command: String,
}

impl Error {
    pub(crate) fn new(message: String) -> Self {
        Self { message, ..Self::default() }
    }

    /// The cause alone, if the fix is to choose among options.
    #[doc(hidden)]
    pub fn open_question(&self) -> Option<&str> {
        (!self.ways.is_empty()).then_some(&self.message)
    }

    /// The message, with its options written for a command or for a macro.
    #[doc(hidden)]
    pub fn spelt(&self, spelling: Spelling) -> String {
        let command = if spelling == Spelling::Command { &self.command[..] } else { "" };
        let ways = self.ways.iter().map(|way| format!("\n  {command}{}", way.spelt(spelling)));
        let lead = match self.ways.len() {
            0 if self.names_flags && spelling == Spelling::Macro => {
                "\nIn a macro, a flag such as --grid 8x1 is written grid = \"8x1\"."
            }
            0 => "",
            1 => "; to read it, use",
            _ => "; choose with",
        };
        format!("{}{lead}{}", self.message, Vec::from_iter(ways).join("\nor"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelt(Spelling::Command))
    }
}

// `unwrap` and `main` print with `Debug`, and the message is what helps there too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// Makes an [`Error`] from format arguments. `flags:` goes before those that name an option.
macro_rules! error {
    (flags: $($message:tt)*) => {
        $crate::Error { names_flags: true, ..$crate::Error::new(format!($($message)*)) }
    };
    ($($message:tt)*) => { $crate::Error::new(format!($($message)*)) };
}

/// Returns such an error.
macro_rules! refuse {
    ($($message:tt)*) => { return Err($crate::error::error!($($message)*)) };
}

pub(crate) use {error, refuse};
