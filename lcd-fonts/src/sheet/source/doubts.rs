//! What a person should know about source code, beside the glyphs that were read from it.

use std::collections::BTreeMap;

use super::MOST_LISTED;
use super::array::Reading;
use super::declaration::Declaration;
use super::names::Found;
use super::numbers::items;
use super::tokens::{Node, Token};

/// The first line of each run of rows that is in no array, and why it is not read.
pub(super) fn lookalikes(nodes: &[Node]) -> Vec<(usize, &'static str)> {
    let is_number = |node: &Node| {
        super::numbers::number(std::slice::from_ref(node)).is_some_and(|number| number.value < 32)
    };
    let is_drawn = |node: &Node| {
        let is_dots = |text: &str| text.chars().all(|dot| "01#. _-*xXoO@█".contains(dot));
        matches!(node.token, Token::Text(text) if text.chars().count() == 5 && is_dots(text))
    };
    let items = Vec::from_iter(nodes.iter().filter(|node| node.token != Token::Sign(',')));
    let runs = |is_row: &dyn Fn(&Node) -> bool, least: usize, why| {
        let runs = items.chunk_by(|a, b| is_row(a) && is_row(b)).filter(|run| run.len() >= least);
        Vec::from_iter(runs.map(|run| (run[0].line, why)))
    };
    // Seven bare numbers are the pins of a module.
    let bare =
        runs(&is_number, 8, "its numbers are in no array; if they are rows, put { } round them");
    let drawn = runs(&is_drawn, 7, "its rows are strings; draw them in a text file with # and .");
    [bare, drawn].concat()
}

/// Each run of lines that are five dots and nothing else, as in Klipper's configuration.
pub(super) fn drawings(text: &str) -> Vec<String> {
    let is_row = |line: &str| line.len() == 5 && line.chars().all(|dot| "#*.".contains(dot));
    let lines = Vec::from_iter((1..).zip(text.lines().map(|line| is_row(line.trim()))));
    let runs = lines.chunk_by(|a, b| a.1 && b.1).filter(|run| run.len() >= 7);
    let why = "its rows are drawn; put them in a text file by themselves, with # and .";
    runs.map(|run| format!("skipped what may be a glyph on line {}: {why}", run[0].0)).collect()
}

/// An array with a name for each row of a glyph. One of the glyphs' own names is just a list of them.
pub(super) fn named_rows<'a>(
    nodes: &[Node<'a>],
    array: Declaration,
    found: &[Found],
) -> Option<Reading> {
    let name = |item: &[Node<'a>]| match *item {
        [Node { token: Token::Word(word), .. }] if found.iter().all(|it| it.name != Some(word)) => {
            Some(word)
        }
        _ => None,
    };
    let names: Vec<&str> = items(nodes).map(name).collect::<Option<_>>()?;
    ([7, 8, 10].contains(&names.len()) && !array.is_wide && !array.is_of_pins(names))
        .then(|| Reading::Skipped("its rows are names; write their numbers".into()))
}

/// Each `#if` that has glyphs in more than one of its arms, and the glyphs that stay with the first.
pub(super) fn conditions(
    comments: &BTreeMap<usize, &str>,
    found: &[Found],
) -> Vec<(String, Vec<usize>)> {
    let is_in = |found: &Found, from: usize, to: usize| found.line <= to && from <= found.end;
    let (mut open, mut doubts) = (Vec::new(), Vec::new());
    for (&line, comment) in comments {
        let directive = comment.strip_prefix('#').and_then(|rest| rest.split_whitespace().next());
        match directive.unwrap_or_default().split('(').next() {
            Some("if" | "ifdef" | "ifndef") => open.push((comment.trim(), vec![line])),
            Some("else" | "elif") => open.last_mut().into_iter().for_each(|open| open.1.push(line)),
            Some("endif") if doubts.len() < MOST_LISTED => {
                let Some((condition, mut starts)) = open.pop() else { continue };
                starts.push(line);
                let mut arms = starts
                    .windows(2)
                    .filter(|arm| found.iter().any(|it| is_in(it, arm[0], arm[1])));
                let Some(&[second, _]) = arms.nth(1) else { continue };
                let kept = (0..found.len()).filter(|&index| !is_in(&found[index], second, line));
                let what = format!(
                    "read every arm of `{condition}` on line {}, though only one applies, perhaps the first",
                    starts[0]
                );
                doubts.push((what, kept.collect()));
            }
            _ => {}
        }
    }
    doubts
}
