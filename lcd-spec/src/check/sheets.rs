//! A module's description over its controller's, and over the built-in ones that fill the gaps.

use std::collections::BTreeMap;

use crate::reader::{Field, Reader};

#[derive(Clone, Copy)]
pub(super) struct Sheets<'a> {
    pub module: Reader<'a>,
    /// `None` if it could not be read, which has been reported.
    pub controller: Option<Reader<'a>>,
    /// Whose sequences and lines stand where the two above give none.
    pub usual: Option<Reader<'a>>,
}

impl<'a> Sheets<'a> {
    /// A fact of the controller, which the module's file may override.
    pub fn optional(self, key: &'static str) -> Option<Field<'a>> {
        self.module.optional(key).or_else(|| self.controller?.optional(key))
    }

    pub fn required(self, key: &'static str) -> Option<Field<'a>> {
        self.optional(key).or_else(|| self.controller.and_then(|_| self.module.required(key)))
    }

    /// A fact that the usual controller gives if neither file does.
    pub fn inherited(self, key: &'static str) -> Option<Field<'a>> {
        let usual = || self.usual?.optional(key);
        match self.optional(key) {
            // A user's `[power]` on a built-in controller asks for the sequences that send it.
            Some(field) if field.is_built_in() && self.adds_power() => usual().or(Some(field)),
            own => own.or_else(usual),
        }
    }

    /// The keys of a table whose names are the user's. The nearest file's value stands.
    pub fn labelled(self, key: &'static str) -> BTreeMap<&'a str, Field<'a>> {
        let usual = self.usual.filter(|_| self.adds_power());
        let sheets = usual.into_iter().chain(self.controller).chain([self.module]);
        sheets.flat_map(|sheet| sheet.labelled(key)).collect()
    }

    pub fn both(self) -> impl Iterator<Item = Reader<'a>> {
        [self.module].into_iter().chain(self.controller)
    }

    pub fn has_power(self) -> bool {
        self.both().any(|sheet| sheet.has_table("power"))
    }

    /// Whether there is a `[power]` table, and no sequence of the files' own to go with it.
    pub fn adds_power(self) -> bool {
        self.has_power() && self.optional("sequence.contrast").is_none()
    }
}
