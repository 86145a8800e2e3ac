//! Whatever can be drawn can be saved, and reads back.

use fastrand::Rng;
use lcd_fonts::sheet::Glyph;

use super::{Document, are_same};

const NAMES: [&str; 9] =
    ["bell", "a", "pins", "rows", "data", "GLYPHS", "glyph_0", "int", "print_"];

fn any_sheet(rng: &mut Rng) -> Vec<Glyph> {
    let (height, is_labelled) = (rng.choice([8, 10]).unwrap(), rng.bool());
    let (mut names, mut characters) = (NAMES.to_vec(), Vec::from_iter("é♥#\"\\ /🔔:=".chars()));
    rng.shuffle(&mut names);
    rng.shuffle(&mut characters);
    let count = if rng.bool() { 1 } else { rng.usize(2..20) };
    let glyph = |_| {
        let mut glyph = Glyph::default();
        let palette = [0, 31, 17, rng.u8(..32), rng.u8(..32), rng.u8(..32)];
        let first = rng.usize(..palette.len());
        let rows = &palette[first..rng.usize(first + 1..=palette.len())];
        glyph.rows = (0..height).map(|_| *rng.choice(rows).unwrap()).collect();
        glyph.name = names.pop_if(|_| is_labelled && rng.bool()).map(String::from);
        glyph.character = characters.pop_if(|_| is_labelled && rng.bool());
        glyph
    };
    (0..count).map(glyph).collect()
}

#[test]
fn random_sheets_are_saved_in_each_format_and_open_again_with_no_remark() {
    let folder = tempfile::tempdir().unwrap();
    for seed in 0..300 {
        let mut glyphs = any_sheet(&mut Rng::with_seed(seed));
        if seed == 0 {
            glyphs = vec![Glyph::default()];
            glyphs[0].rows = vec![14, 27, 17, 17, 17, 17, 17, 31];
        }
        for extension in ["txt", "rs", "h", "json", "png"] {
            let path = folder.path().join(format!("{seed}.{extension}"));
            let saved = Document::open(&path).unwrap().save(glyphs.clone(), 0, false);
            saved.unwrap_or_else(|why| panic!("{seed}.{extension}: {why}: {glyphs:?}"));
            let again = Document::open(&path).unwrap();
            assert!(are_same(&again.glyphs, &glyphs), "{seed}.{extension}");
            assert_eq!((again.path, again.notes), (path, vec![]));
        }
    }
}
