//! The host's way to break a text into rows, against the driver's.

use lcd_runtime::{Frame, lcd_module};

#[lcd_module("generic-40x4")]
struct Panel;

#[test]
fn a_text_is_broken_as_the_driver_breaks_it() {
    const PIECES: [&str; 12] =
        ["a", "bc", "defg", " ", " ", "-", "5", "\u{AD}", "\n", "\r\n", "ｶﾞ", "\u{A0}"];
    let cells = |letter: &str| letter.chars().count();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let text = String::from_iter((0..random.usize(..14)).map(|_| PIECES[random.usize(..12)]));
        let columns = random.u8(2..9);
        let mut frame = Frame::<Panel>::new();
        let rest = frame.wrap(0, 0, columns, 4, &text);
        let rows = lcd_strings::wrap(&text, columns.into(), cells);
        let visible = |row: &str| row.replace('\u{A0}', " ").trim_end().to_owned();
        let mut expected = Vec::from_iter(rows.iter().map(|row| visible(row)));
        expected.resize(4, String::new());
        let shown = Vec::from_iter(frame.to_string().split('\n').map(visible));
        assert_eq!(shown[..4], expected, "{text:?} in {columns} columns");
        assert_eq!(rest.is_empty(), rows.len() <= 4, "{text:?} in {columns} columns");
    }
}
