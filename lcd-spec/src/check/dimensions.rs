//! Ensures that dots and characters do not overlap, and fills in the sizes that a sheet leaves out.

use crate::module::{Dimensions, Glass};
use crate::reader::Reader;
use crate::units::LENGTH;

/// The dot of the common 80 x 36 mm module, and the gap between two, in micrometres.
const USUAL_DOT: [u32; 2] = [550, 650];
const USUAL_GAP: u32 = 50;

pub(super) fn read(module: Reader) -> Option<Dimensions> {
    // A size is at least `least`, which the sizes before it imply.
    let size = |key, least: [u32; 2]| {
        let field = module.optional(key)?;
        let Ok(size) = <[u32; 2]>::try_from(field.list(|length| length.figure(LENGTH))?) else {
            return field.wrong("takes a width and a height");
        };
        if size[0] < least[0] || size[1] < least[1] {
            let [width, height] = least.map(|um| f64::from(um) / 1000.0);
            return field
                .wrong(&format!("must be at least {width}mm by {height}mm to hold its dots"));
        }
        Some(size)
    };
    let stated_dot = size("geometry.dot_size", [0; 2]);
    let stated_pitch = size("geometry.dot_pitch", stated_dot.unwrap_or_default());
    let dot_size = stated_dot.or(stated_pitch.map(|pitch| pitch.map(|um| um - um / 12)));
    let dot_size = dot_size.unwrap_or(USUAL_DOT);
    let dot_pitch = stated_pitch.unwrap_or(dot_size.map(|um| um + USUAL_GAP));

    // Sheets measure a character with or without the cursor's row.
    let least = stated_dot.map_or([0; 2], |[width, height]| [5 * width, 7 * height]);
    let character_size = size("geometry.character_size", least);
    let character_pitch = size("geometry.character_pitch", character_size.unwrap_or(least));
    let glass = module.optional("geometry.glass").map_or(Some(Glass::Green), |field| {
        field.choice(&[
            ("green", Glass::Green),
            ("blue", Glass::Blue),
            ("oled", Glass::Oled),
            ("vfd", Glass::Vfd),
        ])
    });
    Some(Dimensions {
        dot_size,
        dot_pitch,
        character_pitch: character_pitch.unwrap_or([6 * dot_pitch[0], 9 * dot_pitch[1]]),
        glass: glass?,
    })
}
