//! The output formats of `font`.

use clap::ValueEnum;
use lcd_fonts::internal::{label, side_by_side, visible};
use lcd_fonts::sheet::Glyph;
use serde::Serialize;

use crate::Result;

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Format {
    /// Constants for lcd-runtime
    #[default]
    Rust,
    /// Arrays for Arduino's createChar
    C,
    /// {"glyphs": [{"rows": [4, 14, ...]}, ...]}
    Json,
    /// A drawing with # and ., which `font` reads back
    Text,
    /// One byte per row
    Bin,
}

impl Format {
    pub fn print(self, glyphs: &[Glyph]) -> Result<Vec<u8>> {
        Ok(match self {
            Self::Rust => rust(glyphs).into(),
            Self::C => c(glyphs).into(),
            Self::Json => json(glyphs)?.into(),
            Self::Text => text(glyphs).into(),
            Self::Bin => glyphs.iter().flat_map(|glyph| glyph.rows.clone()).collect(),
        })
    }
}

/// One array of them all, and a constant for each that has a name.
fn rust(glyphs: &[Glyph]) -> String {
    let kind = match glyphs.first().map(|glyph| glyph.rows.len()) {
        Some(10) => "lcd_runtime::Glyph<10>",
        _ => "lcd_runtime::Glyph",
    };
    let names: Vec<_> =
        glyphs.iter().map(|glyph| glyph.name.as_ref().map(|name| name.to_uppercase())).collect();
    let mut all = "GLYPHS".to_owned();
    while names.contains(&Some(all.clone())) {
        all.insert_str(0, "ALL_");
    }

    let mut code = format!("pub const {all}: [{kind}; {}] = [\n", glyphs.len());
    for glyph in glyphs {
        code += &format!("    lcd_runtime::Glyph::new([{}]),{}\n", hex(glyph), comment(glyph));
    }
    code += "];\n";
    for (index, name) in names.iter().enumerate() {
        code.extend(
            name.iter().map(|name| format!("pub const {name}: {kind} = {all}[{index}];\n")),
        );
    }
    code
}

/// The prefix keeps a name clear of keywords and of Arduino's macros. The arrays are not `const`,
/// because LiquidCrystal's `createChar` does not take one that is.
fn c(glyphs: &[Glyph]) -> String {
    let mut code = "#include <stdint.h>\n\n".to_owned();
    for (index, glyph) in glyphs.iter().enumerate() {
        let name = glyph.name.clone().unwrap_or(index.to_string());
        let rows = glyph.rows.len();
        code += &format!("uint8_t glyph_{name}[{rows}] = {{{}}};{}\n", hex(glyph), comment(glyph));
    }
    code
}

fn json(glyphs: &[Glyph]) -> Result<String> {
    #[derive(Serialize)]
    struct Entry<'a> {
        rows: &'a [u8],
        #[serde(skip_serializing_if = "Option::is_none")]
        name: &'a Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        character: Option<char>,
    }
    let entries = glyphs.iter().map(|glyph| {
        serde_json::to_string(&Entry {
            rows: &glyph.rows,
            name: &glyph.name,
            character: glyph.character,
        })
    });
    let entries = entries.collect::<serde_json::Result<Vec<_>>>()?;
    Ok(format!("{{\"glyphs\": [\n  {}\n]}}\n", entries.join(",\n  ")))
}

fn text(glyphs: &[Glyph]) -> String {
    let block = |glyphs: &[Glyph]| {
        let labels: Vec<_> = glyphs.iter().map(|glyph| format!("{:5}", label(glyph))).collect();
        let rows: Vec<_> = glyphs.iter().map(|glyph| &glyph.rows[..]).collect();
        match labels.iter().all(|label| label.trim() == "__") {
            true => side_by_side(&rows),
            false => format!(": {}\n{}", labels.join(" ").trim_end(), side_by_side(&rows)),
        }
    };
    Vec::from_iter(glyphs.chunks(8).map(block)).join("\n")
}

fn hex(glyph: &Glyph) -> String {
    Vec::from_iter(glyph.rows.iter().map(|row| format!("{row:#04X}"))).join(", ")
}

/// The code point comes last, so that no character can end the line or continue it.
fn comment(glyph: &Glyph) -> String {
    let shown = glyph
        .character
        .and_then(visible)
        .map(|character| format!(" {character}"))
        .unwrap_or_default();
    glyph
        .character
        .map(|character| format!(" //{shown} U+{:04X}", u32::from(character)))
        .unwrap_or_default()
}
