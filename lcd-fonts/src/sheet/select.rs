//! Picks glyphs from a sheet and labels them.

use std::collections::BTreeSet;

use super::{Glyph, Options, Sheet, check_count};
use crate::Error;
use crate::encoding::quoted;
use crate::error::{error, refuse};

/// Applies `pick`, then `chars`, then `names`.
pub(super) fn apply(mut sheet: Sheet, options: &Options) -> Result<Sheet, Error> {
    let glyphs = &mut sheet.glyphs;
    if let Some(ranges) = &options.pick {
        check_count(ranges.iter().map(|range| range.end() - range.start() + 1).sum())?;
        let count = glyphs.len();
        let missing =
            |index| error!(flags: "has {count} cells, numbered from 0; --pick {index} is not one");
        let indices = ranges.iter().cloned().flatten();
        let picked = indices.map(|index| glyphs.get(index).cloned().ok_or_else(|| missing(index)));
        *glyphs = picked.collect::<Result<_, _>>()?;
    }
    if let Some(characters) = &options.chars {
        if glyphs.is_empty() || glyphs.iter().any(|glyph| glyph.character.is_some()) {
            let found = characters.iter().map(|&character| find(glyphs, character));
            *glyphs = found.collect::<Result<_, _>>()?;
        } else {
            check_one_each("chars", characters, glyphs.len())?;
            for (glyph, &character) in glyphs.iter_mut().zip(characters) {
                glyph.character = Some(character);
            }
        }
    }
    if let Some(names) = &options.names {
        check_one_each("names", names, glyphs.len())?;
        for (glyph, name) in glyphs.iter_mut().zip(names) {
            glyph.name = Some(name.clone());
        }
    }
    // Generated constants are in capitals, so names may not differ by case alone.
    let names = glyphs.iter().filter_map(|glyph| glyph.name.as_ref());
    if let Some(name) = repeated(names.map(|name| name.to_uppercase())) {
        refuse!(flags: "two glyphs would be called {name}; give each its own name with --names");
    }
    Ok(sheet)
}

fn find(glyphs: &[Glyph], character: char) -> Result<Glyph, Error> {
    let glyph = glyphs.iter().find(|glyph| glyph.character == Some(character));
    glyph
        .cloned()
        .ok_or_else(|| error!(flags: "has no {}; take it out of --chars", quoted(character)))
}

fn check_one_each<T: Ord + ToString>(
    option: &str,
    labels: &[T],
    count: usize,
) -> Result<(), Error> {
    if labels.len() != count {
        let given = labels.len();
        refuse!(flags: "has {count} glyphs but --{option} gives {given}; give one each, or use --pick");
    }
    match repeated(labels) {
        Some(label) => {
            refuse!(flags: "--{option} gives {:?} twice; give each once", label.to_string())
        }
        None => Ok(()),
    }
}

/// The first item that equals an earlier one.
pub fn repeated<T: Ord + Clone>(items: impl IntoIterator<Item = T>) -> Option<T> {
    let mut seen = BTreeSet::new();
    items.into_iter().find(|item| !seen.insert(item.clone()))
}

/// A person's name for a glyph as an identifier: `low battery` becomes `low_battery`.
pub fn identifier(name: &str) -> Result<String, Error> {
    let identifier = name.trim().replace([' ', '-'], "_");
    let valid = identifier.starts_with(|first: char| first.is_ascii_alphabetic())
        && identifier.chars().all(|next| next.is_ascii_alphanumeric() || next == '_');
    if !valid {
        refuse!("{name:?} cannot name a glyph; start with a letter, and use only A-Z, 0-9 and _");
    }
    Ok(identifier)
}
