//! Finds a description's text: in the catalogue, or on disk.

use std::ops::Range;
use std::path::{Path, PathBuf};

use lcd_fonts::internal::{decode_text, read_file};

use crate::catalogue;
use crate::schema::Kind;

const MAX_FILE_MIB: u64 = 1;

/// One TOML file.
#[derive(Debug)]
pub(crate) struct Source {
    /// What messages call it.
    pub name: String,
    pub text: String,
    /// The path as it was reached, and in canonical form. A built-in file has neither.
    pub paths: Option<(PathBuf, PathBuf)>,
}

/// What is wrong, and the fix.
pub(crate) type Fault = (String, String);

impl Source {
    /// Whether a name is a file's, and not one of the catalogue.
    pub fn is_file(name: &str) -> bool {
        name.trim().to_lowercase().ends_with(".toml")
    }

    pub fn open(kind: Kind, name: &str, folder: &Path) -> Result<Self, Fault> {
        if !Self::is_file(name) {
            let unknown = |fix| (format!("there is no {kind} called {name:?}"), fix);
            let (name, text) = catalogue::find(kind, name).map_err(unknown)?;
            let name = format!("built-in {name}.toml");
            return Ok(Self { name, text: text.to_owned(), paths: None });
        }
        let path = folder.join(name.trim());
        let name = path.display().to_string();
        match read_file(&path, MAX_FILE_MIB).and_then(|bytes| decode_text(&bytes)) {
            Ok(text) => {
                let canonical = path.canonicalize().unwrap_or_else(|_| path.clone());
                Ok(Self { name, text, paths: Some((path, canonical)) })
            }
            Err(cause) => Err((format!("{name} {cause}"), format!("name a {kind}'s TOML file"))),
        }
    }

    /// The folder that names in this file are relative to.
    pub fn folder(&self) -> &Path {
        self.paths.as_ref().and_then(|paths| paths.0.parent()).unwrap_or(Path::new(""))
    }

    /// A span, widened so that it cuts no character.
    pub fn whole_characters(&self, span: Range<usize>) -> Range<usize> {
        let is_boundary = |&at: &usize| self.text.is_char_boundary(at);
        let start = (0..=span.start).rev().find(is_boundary).unwrap_or(0);
        start..(span.end..self.text.len()).find(is_boundary).unwrap_or(self.text.len())
    }

    pub fn is_same_file(&self, other: &Self) -> bool {
        match (&self.paths, &other.paths) {
            (Some(own), Some(other)) => own.1 == other.1,
            _ => self.name == other.name,
        }
    }
}
