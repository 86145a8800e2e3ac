//! What a person should know about source code, beside the glyphs that were read from it.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::names::Found;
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

/// A warning for each `#if` that has glyphs in more than one of its arms.
pub(super) fn conditions(comments: &BTreeMap<usize, &str>, found: &[Found]) -> Vec<String> {
    let has_glyph = |arm: &RangeInclusive<usize>| {
        found.iter().any(|found| found.line <= *arm.end() && *arm.start() <= found.end)
    };
    let (mut open, mut warnings) = (Vec::new(), Vec::new());
    for (&line, comment) in comments {
        let directive = comment.strip_prefix('#').and_then(|rest| rest.split_whitespace().next());
        match directive.unwrap_or_default().split('(').next() {
            Some("if" | "ifdef" | "ifndef") => open.push((comment.trim(), vec![line])),
            Some("else" | "elif") => open.last_mut().into_iter().for_each(|open| open.1.push(line)),
            Some("endif") => {
                let Some((condition, mut starts)) = open.pop() else { continue };
                starts.push(line);
                if starts.windows(2).filter(|arm| has_glyph(&(arm[0]..=arm[1]))).count() > 1 {
                    warnings.push(format!(
                        "WARNING: read every arm of `{condition}` on line {}, though only one applies; \
                         choose with --pick",
                        starts[0]
                    ));
                }
            }
            _ => {}
        }
    }
    warnings
}
