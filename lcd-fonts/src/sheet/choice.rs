//! A refusal that offers the flags which settle it.

use std::path::Path;

use crate::Error;
use crate::error::error;

/// The most ways that one refusal offers.
pub(super) const MOST: usize = 4;
pub(super) const SEVERAL: &str = "can be read in more than one way";

/// What each line of flags starts with.
const INDENT: &str = "\n  --";

pub(super) fn of(problem: &str, ways: impl IntoIterator<Item = String>) -> Error {
    let ways = Vec::from_iter(ways.into_iter().map(|flags| format!("\n  {flags}")));
    let verb = if ways.len() > 1 { "choose with" } else { "to read it, use" };
    error!("{problem}; {verb}{}", ways.join("\nor"))
}

/// A note that a sheet which was read may have been meant otherwise.
pub(super) fn warning(doubt: &str, flags: String) -> String {
    format!("WARNING: {doubt}; if so, use {flags}")
}

/// A refusal of a file, with each line of flags made a whole command.
pub(super) fn with_commands(refusal: &Error, path: &Path) -> Error {
    let (name, is_plain) =
        (path.display().to_string(), |it: char| it.is_alphanumeric() || "/._-".contains(it));
    let quoted = match name.chars().all(is_plain) {
        true => name.clone(),
        false if cfg!(windows) => format!("\"{name}\""),
        false => format!("'{}'", name.replace('\'', r"'\''")),
    };
    error!("{name}: {}", refusal.0.replace(INDENT, &format!("\n  cargo lcd font {quoted} --")))
}
