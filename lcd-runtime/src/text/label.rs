//! A compiled text as a value of one pointer.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::compiled::Compiled;
use crate::table::InFlash;
use crate::{Module, Text, product};

/// A text in flash, encoded for module `M` by a [`label!`](crate::label) with no values.
///
/// A label is one pointer, and takes no other RAM, also on an AVR. [`show!`](crate::show) writes
/// it, and it can be measured, scrolled and wrapped in a frame.
///
/// ```
#[doc = example!(screen)]
/// use lcd_runtime::{Align, Label, label, show};
///
/// const TITLES: [Label<Panel>; 2] = [label!(Panel, "Language"), label!(Panel, "Język")];
///
/// show!(screen.field(0, 0, 16, Align::Center), "{}", TITLES[1]);
/// screen.flush()?;
/// sim.assert_row(0, "     Język");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Label<M: Module + 'static>(pub(super) InFlash<Compiled<M>>);

impl<M: Module> Label<M> {
    #[doc(hidden)]
    pub const fn new(text: InFlash<Compiled<M>>) -> Self {
        Self(text)
    }

    /// A message's text in the language that has this index.
    #[doc(hidden)]
    pub fn in_language<const N: usize>(texts: InFlash<[Compiled<M>; N]>, language: usize) -> Self {
        Self(product::item_in_flash(texts, language))
    }
}

copy!([M: Module] Label<M>);

/// Hashes the text, and not its address. An ASCII label has the same hash as an equal `str`.
impl<M: Module> Hash for Label<M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.rest().hash(state);
        state.write_u8(0xFF);
    }
}

/// Prints the ROM codes in quotes, with the fallback of each pattern.
impl<M: Module> fmt::Debug for Label<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rest().fmt(f)
    }
}
