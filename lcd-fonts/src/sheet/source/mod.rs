//! Glyphs that are arrays in source code: Arduino C, Python, ESPHome YAML, Rust and JSON.

mod array;
mod declaration;
mod doubts;
mod names;
mod numbers;
mod tokens;

use super::{Glyph, Options, Sheet, check_count, choice};
use crate::Error;
use crate::advice::Flags;
use crate::error::refuse;
use array::Reading;
use declaration::Declaration;
use names::Found;
use tokens::{Node, Token};

/// Past this many, skipped arrays are counted and not listed.
const MOST_LISTED: usize = 12;

struct Search<'a> {
    height: Option<usize>,
    found: Vec<Found<'a>>,
    /// `BELL = GLYPHS[0]`: a name, an array's name, and an index.
    aliases: Vec<(&'a str, &'a str, usize)>,
    /// What may have been meant for a glyph.
    skipped: Vec<String>,
    /// What is plainly something else.
    passed: Vec<String>,
}

pub(super) fn parse(text: &str, options: &Options) -> Result<Sheet, Error> {
    let text = tokens::with_flow_lists(text);
    let code = tokens::parse(&text);
    let mut search = Search {
        height: options.height,
        found: Vec::new(),
        aliases: Vec::new(),
        skipped: doubts::drawings(&text),
        passed: Vec::new(),
    };
    search.walk(&code.nodes, Declaration::default(), true)?;
    let Search { mut found, aliases, mut skipped, mut passed, .. } = search;
    if let Some(line) = code.unclosed {
        refuse!("is cut short: the bracket on line {line} is never closed; close it");
    }

    let lowered = lower_top_bits(&mut found);

    let is_tall = |found: &Found| found.glyph.rows.len() > 8;
    let tall_count = found.iter().filter(|found| is_tall(found)).count();
    let wants_tall = options.height.map_or(2 * tall_count > found.len(), |height| height > 8);
    let others = found.iter().filter(|found| is_tall(found) != wants_tall);
    let other_size = if wants_tall { "5x8" } else { "5x10" };
    let list = if options.height.is_some() { &mut passed } else { &mut skipped };
    list.extend(others.map(|found| {
        format!(
            "skipped {} on line {}: it is {other_size}; state that size to read it, or keep it apart",
            found.name.unwrap_or("an array"),
            found.line
        )
    }));
    found.retain(|found| is_tall(found) == wants_tall);

    for list in [&mut skipped, &mut passed].into_iter().filter(|list| list.len() > MOST_LISTED) {
        let more = list.drain(MOST_LISTED..).count();
        list.push(format!("skipped {more} more"));
    }
    if found.is_empty() {
        let why: String = skipped.iter().chain(&passed).map(|why| format!("\n  {why}")).collect();
        refuse!(
            "has no glyph; draw one with # and ., or give an array of 8 numbers from 0 to 31{why}"
        );
    }
    if let Some(option) = options.for_pixels().or(options.by_columns.then_some("order")) {
        refuse!(flags: "is source code, which has no grid; leave out --{option}");
    }
    let conditions = doubts::conditions(&code.comments, &found);
    let glyphs = names::label(found, &aliases, &code.comments);
    let note = format!("source code with {} glyphs", glyphs.len());
    let mut sheet = Sheet::new(glyphs, note);
    sheet.notes.extend(passed);
    for (what, kept) in conditions {
        sheet.doubt_unless_picked(what, Some(&kept), options);
    }
    for what in lowered.into_iter().chain(skipped) {
        sheet.doubt_unless_picked(what, None, options);
    }
    Ok(sheet)
}

/// Moves rows that are drawn in the top five bits down, and says so.
fn lower_top_bits(found: &mut [Found]) -> Option<String> {
    let is_high = |found: &Found| found.glyph.rows.iter().any(|&row| row > 31);
    let line = found.iter().find(|found| is_high(found))?.line;
    // A glyph that is only in the two right columns fits either way, and goes with the others.
    let all = array::fits_top_bits(
        found.iter().flat_map(|found| &found.glyph.rows).map(|&row| row.into()),
    );
    let high = found.iter_mut().filter(|found| all || is_high(found));
    high.flat_map(|found| &mut found.glyph.rows).for_each(|row| *row >>= 3);
    Some(format!("took rows from the top five bits of their bytes, first on line {line}"))
}

impl<'a> Search<'a> {
    /// Goes through statements, or through the items of a list that `outer` declares.
    fn walk(
        &mut self,
        nodes: &[Node<'a>],
        outer: Declaration<'a>,
        has_statements: bool,
    ) -> Result<(), Error> {
        let (first_found, mut lost) = (self.found.len(), None);
        let (mut start, mut own, mut last_line, mut after_strings) = (0, None, 0, 0);
        for (at, node) in nodes.iter().enumerate() {
            let before = at.checked_sub(1).map(|at| &nodes[at].token);
            let is_sign = |at: Option<&Token>, sign| at == Some(&Token::Sign(sign));
            let goes_on =
                is_sign(before, '=') || is_sign(before, ':') || node.token == Token::Sign('=');
            if has_statements && node.line > last_line && !goes_on {
                (start, own) = (at, None);
            }
            last_line = node.line;
            match &node.token {
                Token::Sign(',' | ';') => (start, own) = (at + 1, None),
                Token::Sign(':')
                    if is_sign(before, ':')
                        || is_sign(nodes.get(at + 1).map(|next| &next.token), ':') => {}
                Token::Sign(':')
                    if has_statements && declaration::opens_block(&nodes[start..at]) =>
                {
                    // What a function returns goes by the function's name.
                    let returns =
                        nodes.get(at + 1).is_some_and(|next| next.token == Token::Word("return"));
                    own = returns.then(|| Declaration::of(&nodes[start..at]));
                    start = at + 1;
                }
                Token::Sign('=' | ':') => {
                    own = Some(Declaration::of(&nodes[start.max(at.saturating_sub(24))..at]))
                }
                Token::Group(bracket, inside, end) => {
                    last_line = *end;
                    let declaration = own.unwrap_or(outer);
                    let callee = match before {
                        Some(&Token::Word(word)) if !["vec", "return"].contains(&word) => {
                            Some(word)
                        }
                        _ => None,
                    };
                    if let (Some(alias), Some(&Token::Word(array)), '[') =
                        (declaration.name, before, bracket)
                    {
                        self.aliases.extend(index(inside).map(|index| (alias, array, index)));
                    }
                    // The arguments of a call, and an index, are no array.
                    let is_array = *bracket == '{' || callee.is_none();
                    let read = || {
                        let named = || doubts::named_rows(inside, own?, &self.found);
                        array::listed(inside, declaration, self.height).or_else(named)
                    };
                    if let Some(reading) = is_array.then(read).flatten() {
                        let skipped = self.take(reading, declaration.name, node.line, *end)?;
                        lost = lost.or(skipped.filter(|_| own.is_none() && !has_statements));
                    } else if *bracket == '{'
                        && inside.iter().any(|node| node.token == Token::Sign(';'))
                    {
                        self.walk(inside, Declaration::default(), true)?;
                    } else {
                        self.walk(inside, declaration.inside(callee.unwrap_or("")), false)?;
                    }
                }
                Token::Text(_) if at >= after_strings => {
                    let (strings, length) = tokens::strings(&nodes[at..]);
                    let (declaration, end) = (own.unwrap_or(outer), nodes[at + length - 1].line);
                    after_strings = at + length;
                    if let Some(reading) = array::quoted(&strings, declaration, self.height) {
                        self.take(reading, declaration.name, node.line, end)?;
                    }
                }
                _ => {}
            }
        }
        for (line, why) in doubts::lookalikes(nodes) {
            self.skipped.push(format!("skipped what may be a glyph on line {line}: {why}"));
        }
        match (lost, &mut self.found[first_found..]) {
            // Leaving it out would give those after it the wrong numbers.
            (Some(what), [_, ..]) => {
                refuse!("has a list with a glyph that cannot be read, {what}; correct it")
            }
            (_, [only]) if !has_statements => names::take_keys(only, nodes),
            _ => {}
        }
        Ok(())
    }

    /// Keeps the glyphs of a reading. If it has none, gives what was skipped and why.
    fn take(
        &mut self,
        reading: Reading,
        name: Option<&'a str>,
        line: usize,
        end: usize,
    ) -> Result<Option<String>, Error> {
        let what = format!("{} on line {line}", name.unwrap_or("an array"));
        match reading {
            Reading::Glyphs(glyphs) => {
                let found = |rows| Found { glyph: Glyph::new(rows), name, line, end };
                self.found.extend(glyphs.into_iter().map(found));
                check_count(self.found.len()).map(|()| None)
            }
            Reading::Skipped(why) => {
                self.skipped.push(format!("skipped {what}: {why}"));
                Ok(Some(format!("{what}: {why}")))
            }
            Reading::Other(why) => {
                self.passed.push(format!("skipped {what}: {why}"));
                Ok(Some(format!("{what}: {why}")))
            }
            Reading::Unclear(rows) => Err(choice::of(
                &format!(
                    "{what} is laid out in groups of {rows}, but could be glyphs of 8 rows too"
                ),
                [rows, 8].map(|rows| Flags::of("size", format!("5x{rows}"))),
            )),
        }
    }
}

fn index(nodes: &[Node]) -> Option<usize> {
    match nodes {
        [Node { token: Token::Word(digits), .. }] => digits.parse().ok(),
        _ => None,
    }
}
