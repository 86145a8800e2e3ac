//! Sheets drawn as text: `#` is ink and `.` is paper.
//!
//! Spaces part the glyphs of a row, and blank lines part the rows. A line that starts with `;` or
//! `//` is a comment, and one that starts with `:` labels the glyphs below it. A drawing that is
//! one solid block of several is read like an image with a pixel per character. `1` and `0` will do as well.

use super::raster::{Pixel, Raster};
use super::tone::Ink;
use super::{Glyph, Options, Sheet, check_count, check_sides, label, picture, select};
use crate::Error;
use crate::encoding::quoted;
use crate::error::refuse;

/// One row of glyphs.
#[derive(Default)]
struct Block<'a> {
    first_line: usize,
    labels: Vec<&'a str>,
    /// The groups of dots on each line.
    lines: Vec<Vec<&'a str>>,
}

fn is_aside(line: &str) -> bool {
    line.is_empty() || line.starts_with([';', ':']) || line.starts_with("//")
}

/// The same drawing in `#` and `.`, if a text is drawn in ones and zeros.
pub(super) fn from_digits(text: &str) -> Option<String> {
    let redraw = |line: &str| {
        let groups = Vec::from_iter(line.split([' ', '\t', ',']).filter(|group| !group.is_empty()));
        if is_aside(line) {
            return Some(line.to_owned());
        } else if !line.chars().all(|next| "01, \t".contains(next)) {
            return None;
        }
        let dots = groups.join(if groups.iter().all(|group| group.len() == 1) { "" } else { " " });
        Some(dots.replace('1', "#").replace('0', "."))
    };
    Some(text.lines().map(str::trim).map(redraw).collect::<Option<Vec<_>>>()?.join("\n"))
}

/// Whether most of a text is rows of dots, as against source code.
pub(super) fn is_drawing(text: &str) -> bool {
    let lines = text.lines().map(str::trim).filter(|line| !is_aside(line));
    let is_dots =
        |line: &&str| line.chars().all(|next| "#.".contains(next) || next.is_whitespace());
    let has_numbers = lines
        .clone()
        .any(|line| line.contains(|next: char| next.is_ascii_digit()) && line.contains([',', '-']));
    !has_numbers && 2 * lines.clone().filter(is_dots).count() >= lines.count()
}

pub(super) fn parse(text: &str, options: &Options) -> Result<Sheet, Error> {
    let is_one_glyph = |block: &Block| {
        let rows = block.lines.len();
        block.lines[0][0].len() == 5
            && [7, 8, 10].contains(&rows)
            && options.height.is_none_or(|height| height == rows)
            && options.for_pixels().is_none()
    };
    match &split(text)?[..] {
        [block] if block.labels.is_empty() && block.lines[0].len() == 1 && !is_one_glyph(block) => {
            return solid(block, options);
        }
        _ => {}
    }
    if let Some(option) = options.for_pixels() {
        refuse!(flags: "has its glyphs set apart already; leave out --{option}");
    }
    let glyphs = blocks(text, options)?;
    let note = format!("a text drawing of {} glyphs", glyphs.len());
    Ok(Sheet::new(glyphs, note))
}

fn solid(block: &Block, options: &Options) -> Result<Sheet, Error> {
    let (width, height) = (block.lines[0][0].len(), block.lines.len());
    check_sides(width, height)?;
    let dots = block.lines.iter().flat_map(|line| line[0].bytes());
    let pixels = dots.map(|dot| if dot == b'#' { Pixel::BLACK } else { Pixel::WHITE });
    let mut options = options.clone();
    options.ink.get_or_insert(Ink::Dark);
    picture::read(&Raster { width, height, pixels: pixels.collect() }, &options)
}

/// Reads glyphs that are set apart by spaces and blank lines.
pub(crate) fn blocks(text: &str, options: &Options) -> Result<Vec<Glyph>, Error> {
    let blocks = split(text)?;
    check_count(blocks.iter().map(|block| block.lines[0].len()).sum())?;
    let height = options.height.unwrap_or(blocks[0].lines.len());
    let mut placed = Vec::new();
    for (row, block) in blocks.iter().enumerate() {
        let glyphs = block.glyphs(height)?.into_iter().enumerate();
        placed.extend(glyphs.map(|(column, glyph)| (column, row, glyph)));
    }
    if options.by_columns {
        placed.sort_by_key(|&(column, row, _)| (column, row));
    }
    let glyphs: Vec<Glyph> = placed.into_iter().map(|(.., glyph)| glyph).collect();
    if let Some(character) = select::repeated(glyphs.iter().filter_map(|glyph| glyph.character)) {
        refuse!("two glyphs are labelled {}; change one label", quoted(character));
    }
    Ok(glyphs)
}

/// Splits a text into at least one block, none of them empty or ragged.
fn split(text: &str) -> Result<Vec<Block<'_>>, Error> {
    let mut blocks = Vec::new();
    let mut block = Block::default();
    for (number, line) in (1..).zip(text.lines().map(str::trim).chain([""])) {
        if line.starts_with(';') || line.starts_with("//") {
            continue;
        }
        if line.is_empty() || line.starts_with(':') {
            if !block.lines.is_empty() {
                blocks.push(std::mem::take(&mut block));
            }
            block.labels.extend(line.strip_prefix(':').unwrap_or("").split_whitespace());
            continue;
        }
        if let Some(stray) = line.chars().find(|&dot| !"#.".contains(dot) && !dot.is_whitespace()) {
            let stray = quoted(stray);
            refuse!("line {number}: {stray} is not a dot; draw with # for ink and . for paper");
        }
        let groups: Vec<&str> = line.split_whitespace().collect();
        match block.lines.first() {
            None => block.first_line = number,
            Some(first) if first.iter().map(|g| g.len()).eq(groups.iter().map(|g| g.len())) => {}
            Some(_) => refuse!(
                "line {number} is not as wide as line {}; fill every row out with .",
                block.first_line
            ),
        }
        block.lines.push(groups);
    }
    if blocks.is_empty() || !block.labels.is_empty() {
        refuse!("ends where a drawing should come; draw with # for ink and . for paper");
    }
    Ok(blocks)
}

impl Block<'_> {
    fn glyphs(&self, height: usize) -> Result<Vec<Glyph>, Error> {
        let (line, rows, count) = (self.first_line, self.lines.len(), self.lines[0].len());
        if let Some(width) = self.lines[0].iter().map(|group| group.len()).find(|&n| n != 5) {
            refuse!("line {line}: a glyph is {width} dots wide; draw it 5 wide");
        }
        if ![7, 8, 10].contains(&rows) {
            refuse!("line {line}: these glyphs have {rows} rows; draw 7, 8 or 10");
        }
        if rows.max(8) != height.max(8) {
            refuse!("line {line}: these glyphs have {rows} rows, not {height}; keep to one size");
        }
        if !self.labels.is_empty() && self.labels.len() != count {
            let labels = self.labels.len();
            refuse!(
                "line {line}: {count} glyphs have {labels} labels; give each one, or __ for none"
            );
        }
        let bits = |dots: &str| dots.bytes().fold(0, |row, dot| row << 1 | u8::from(dot == b'#'));
        let glyph = |column: usize| {
            let mut glyph = Glyph::new(self.lines.iter().map(|line| bits(line[column])).collect());
            label::apply(self.labels.get(column).unwrap_or(&"__"), &mut glyph)?;
            Ok(glyph)
        };
        (0..count).map(glyph).collect()
    }
}
