//! A refusal that offers the flags which settle it.

use std::path::Path;

use crate::Error;
use crate::advice::Flags;

/// The most ways that one refusal offers.
pub(super) const MOST: usize = 4;
pub(super) const SEVERAL: &str = "can be read in more than one way";

pub(super) fn of(problem: &str, ways: impl IntoIterator<Item = Flags>) -> Error {
    Error { ways: ways.into_iter().collect(), ..Error::new(problem.to_owned()) }
}

/// A refusal of a file, with each of its ways made a whole command.
pub(super) fn with_commands(refusal: Error, path: &Path) -> Error {
    let (name, is_plain) =
        (path.display().to_string(), |it: char| it.is_alphanumeric() || "/._-".contains(it));
    let quoted = match name.chars().all(is_plain) {
        true => name.clone(),
        false if cfg!(windows) => format!("\"{name}\""),
        false => format!("'{}'", name.replace('\'', r"'\''")),
    };
    let message = format!("{name}: {}", refusal.message);
    Error { message, command: format!("cargo lcd font {quoted} "), ..refusal }
}
