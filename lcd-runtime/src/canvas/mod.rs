//! The cells of a frame, and how their patterns get into CGRAM. No I/O.

pub(crate) mod cell;
pub(crate) mod cgram;
pub(crate) mod place;
pub(crate) mod shapes;
pub(crate) mod slots;
