//! What both test programs use: the calls of `Lcd` as data, what the documentation says that they
//! do, and the letters of a font.

mod call;
mod grid;

pub use call::Call;
pub(crate) use call::make_call;
pub use grid::Grid;

/// The letters of every screen's font, which no ROM has, each with its plain form.
pub const LETTERS: [(char, char); 10] = [
    ('ą', 'a'),
    ('ć', 'c'),
    ('ę', 'e'),
    ('ł', 'l'),
    ('ń', 'n'),
    ('ś', 's'),
    ('ź', 'z'),
    ('ř', 'r'),
    ('ů', 'u'),
    ('ő', 'o'),
];
