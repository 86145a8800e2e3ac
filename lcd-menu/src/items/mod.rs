//! The built-in items. Each is an [`Item`](crate::Item), and uses nothing that a program cannot.

mod choice;
mod confirm;
mod list;
mod number;
mod plain;
mod text;
mod wheel;

pub use number::{Integer, Scale, Unit};
pub use text::LETTERS;

use crate::Draft;

/// The pair of a draft's bytes that has so many pairs before it.
fn get_u16(draft: &Draft, pair: usize) -> u16 {
    draft
        .bytes
        .chunks_exact(2)
        .nth(pair)
        .and_then(<[u8]>::first_chunk)
        .map_or(0, |&it| u16::from_le_bytes(it))
}

fn set_u16(draft: &mut Draft, pair: usize, value: u16) {
    if let Some([low, high]) = draft.bytes.chunks_exact_mut(2).nth(pair) {
        [*low, *high] = value.to_le_bytes();
    }
}
