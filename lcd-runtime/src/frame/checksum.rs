//! The pen that draws nothing, and takes the checksum of its text.

use core::hash::{Hash, Hasher};

use super::Frame;
use super::pen::{Edge, Pen, State, Target};
use super::token::NUMBER;
use crate::{Checksum, Module};

/// # Noticing a change
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// The checksum of all that a function writes, however long it is. Nothing is drawn. Letters
    /// that the ROM lacks are told apart too.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let job = |number| screen.checksum(|pen| lcd_runtime::show!(pen, "Job {number}"));
    /// assert_eq!(job(7), job(7));
    /// assert_ne!(job(7), job(8));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn checksum(&self, write: impl FnOnce(&mut Pen<M, GLYPHS>)) -> Checksum {
        let mut pen = Pen::new(Target::Measure(self), 0, 0, Edge::Hides, |pen, token| {
            if let State::Summed(checksum, _) = &mut pen.state {
                checksum.write_u8(token.byte);
            }
            token.byte == NUMBER
        });
        pen.state = State::Summed(Checksum::EMPTY, |checksum, source| source.hash(checksum));
        write(&mut pen);
        if let State::Summed(checksum, _) = pen.state { checksum } else { Checksum::EMPTY }
    }
}
