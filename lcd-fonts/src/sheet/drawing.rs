//! Draws glyphs with `#` and `.`, in the form that the text reader takes back.

/// Draws glyphs of one height in a row, a space apart. Every line ends in `\n`.
pub fn side_by_side(glyphs: &[&[u8]]) -> String {
    let dots = |row: u8| (0..5).rev().map(move |bit| if row >> bit & 1 == 1 { '#' } else { '.' });
    let line = |y: usize| {
        let cells: Vec<String> = glyphs.iter().map(|rows| dots(rows[y]).collect()).collect();
        cells.join(" ") + "\n"
    };
    (0..glyphs.first().map_or(0, |rows| rows.len())).map(line).collect()
}
