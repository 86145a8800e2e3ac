//! Glyphs that are arrays in source code: Arduino C, Python, ESPHome YAML, Rust and JSON.

mod array;
mod declaration;
mod names;
mod tokens;

use super::{Glyph, Options, Sheet, check_count};
use crate::Error;
use crate::error::refuse;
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
    skipped: Vec<String>,
}

pub(super) fn parse(text: &str, options: &Options) -> Result<Sheet, Error> {
    let text = tokens::with_flow_lists(text);
    let code = tokens::parse(&text);
    let mut search = Search {
        height: options.height,
        found: Vec::new(),
        aliases: Vec::new(),
        skipped: Vec::new(),
    };
    search.walk(&code.nodes, Declaration::default(), true)?;
    let Search { mut found, aliases, mut skipped, .. } = search;
    if let Some(line) = code.unclosed {
        refuse!("is cut short: the bracket on line {line} is never closed; close it");
    }

    let is_tall = |found: &Found| found.glyph.rows.len() > 8;
    let tall_count = found.iter().filter(|found| is_tall(found)).count();
    let wants_tall = options.height.map_or(2 * tall_count > found.len(), |height| height > 8);
    let others = found.iter().filter(|found| is_tall(found) != wants_tall);
    let other_size = if wants_tall { "5x8" } else { "5x10" };
    skipped.extend(others.map(|found| {
        format!(
            "skipped {} on line {}: it is {other_size}; read it with --size {other_size}",
            found.name.unwrap_or("an array"),
            found.line
        )
    }));
    found.retain(|found| is_tall(found) == wants_tall);

    if skipped.len() > MOST_LISTED {
        let more = skipped.drain(MOST_LISTED..).count();
        skipped.push(format!("skipped {more} more"));
    }
    if found.is_empty() {
        let why: String = skipped.iter().map(|why| format!("\n  {why}")).collect();
        refuse!(
            "has no glyph; draw one with # and ., or give an array of 8 numbers from 0 to 31{why}"
        );
    }
    if let Some(option) = options.for_pixels().or(options.by_columns.then_some("order")) {
        refuse!("is source code, which has no grid; leave out --{option}");
    }
    let glyphs = names::label(found, &aliases, &code.comments);
    let notes = [format!("source code with {} glyphs", glyphs.len())].into_iter().chain(skipped);
    Ok(Sheet { notes: notes.collect(), glyphs, ..Sheet::default() })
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
        let (mut start, mut own, mut last_line) = (0, None, 0);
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
                    let follows_name = matches!(before, Some(Token::Word(word)) if !["vec", "return"].contains(word));
                    if let (Some(alias), Some(&Token::Word(array)), '[') =
                        (declaration.name, before, bracket)
                    {
                        self.aliases.extend(index(inside).map(|index| (alias, array, index)));
                    }
                    // The arguments of a call, and an index, are no array.
                    let is_array = *bracket == '{' || !follows_name;
                    match is_array
                        .then(|| array::glyphs(inside, declaration, self.height))
                        .flatten()
                    {
                        Some(Ok(glyphs)) => self.add(glyphs, declaration.name, node.line, *end)?,
                        Some(Err(why)) => {
                            let what = format!(
                                "{} on line {}: {why}",
                                declaration.name.unwrap_or("an array"),
                                node.line
                            );
                            lost =
                                lost.or((own.is_none() && !has_statements).then(|| what.clone()));
                            self.skipped.push(format!("skipped {what}"));
                        }
                        None => {
                            // Braces that nothing is assigned hold statements.
                            let is_block = *bracket == '{'
                                && inside.iter().any(|node| node.token == Token::Sign(';'));
                            self.walk(
                                inside,
                                if is_block { Declaration::default() } else { declaration },
                                is_block,
                            )?;
                        }
                    }
                }
                _ => {}
            }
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

    fn add(
        &mut self,
        glyphs: Vec<Vec<u8>>,
        name: Option<&'a str>,
        line: usize,
        end: usize,
    ) -> Result<(), Error> {
        self.found.extend(glyphs.into_iter().map(|rows| Found {
            glyph: Glyph::new(rows),
            name,
            line,
            end,
        }));
        check_count(self.found.len())
    }
}

fn index(nodes: &[Node]) -> Option<usize> {
    match nodes {
        [Node { token: Token::Word(digits), .. }] => digits.parse().ok(),
        _ => None,
    }
}
