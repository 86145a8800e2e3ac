//! The calls of `Lcd` as data, and what the documentation says that they do.

mod call;
mod grid;

pub use call::Call;
pub(crate) use call::make_call;
pub use grid::Grid;
