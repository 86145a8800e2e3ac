//! Source code in C, Python, YAML, Rust or JSON, as numbers, words and nested brackets.
//!
//! One reader serves them all, since an array looks the same in each and the rest is passed over.

use std::collections::BTreeMap;

/// Brackets that are nested deeper than this are plain signs.
const MOST_DEPTH: usize = 32;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token<'a> {
    /// Anything that starts with a letter or a digit.
    Word(&'a str),
    /// What stands between quotes.
    Text(&'a str),
    Sign(char),
    /// The opening bracket, its contents, and the line that it closes on.
    Group(char, Vec<Node<'a>>, usize),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Node<'a> {
    pub token: Token<'a>,
    pub line: usize,
}

pub(super) struct Code<'a> {
    pub nodes: Vec<Node<'a>>,
    /// The comment that ends each line that has one.
    pub comments: BTreeMap<usize, &'a str>,
    /// The line of a bracket that is never closed.
    pub unclosed: Option<usize>,
}

/// In Python `//` divides, and taken for a comment it may hide a closing bracket.
pub(super) fn parse(text: &str) -> Code<'_> {
    let code = parse_with(text, true);
    let without = code.unclosed.map(|_| parse_with(text, false));
    without.filter(|code| code.unclosed.is_none()).unwrap_or(code)
}

fn parse_with(text: &str, has_slash_comments: bool) -> Code<'_> {
    let mut code = Code { nodes: Vec::new(), comments: BTreeMap::new(), unclosed: None };
    let mut open: Vec<(char, usize, Vec<Node>)> = Vec::new();
    let (mut rest, mut line) = (text, 1);
    while let Some(first) = rest.chars().next() {
        let is_sign = first == '/' && !has_slash_comments;
        let (piece, after) = rest.split_at(if is_sign { 1 } else { length(rest, first) });
        let token = match first {
            _ if first.is_whitespace() || piece.starts_with("/*") => None,
            '#' | '/' if piece.len() > 1 => {
                code.comments.insert(line, piece);
                None
            }
            '"' | '\'' if piece.len() > 1 => Some((Token::Text(&piece[1..piece.len() - 1]), line)),
            '(' | '[' | '{' if open.len() < MOST_DEPTH => {
                open.push((first, line, std::mem::take(&mut code.nodes)));
                None
            }
            ')' | ']' | '}' => open.pop().map(|(bracket, start, outer)| {
                (Token::Group(bracket, std::mem::replace(&mut code.nodes, outer), line), start)
            }),
            _ if is_in_word(first) => Some((Token::Word(piece), line)),
            _ => Some((Token::Sign(first), line)),
        };
        code.nodes.extend(token.map(|(token, line)| Node { token, line }));
        line += piece.matches('\n').count();
        rest = after;
    }
    while let Some((_, start, mut outer)) = open.pop() {
        code.unclosed.get_or_insert(start);
        outer.append(&mut code.nodes);
        code.nodes = outer;
    }
    code
}

/// The strings that some nodes start with, each with its line, and how many nodes they take.
pub(super) fn strings<'a>(nodes: &[Node<'a>]) -> (Vec<(&'a str, usize)>, usize) {
    let is_part = |node: &&Node| matches!(node.token, Token::Text(_) | Token::Word("b"));
    let parts = nodes.iter().take_while(is_part);
    let string = |node: &Node<'a>| match node.token {
        Token::Text(text) => Some((text, node.line)),
        _ => None,
    };
    (parts.clone().filter_map(string).collect(), parts.count())
}

/// The bytes of the token or the comment that a text starts with.
fn length(text: &str, first: char) -> usize {
    let through = |skip: usize, end: &str| text[skip..].find(end).map(|at| skip + at + end.len());
    let line = || text.find('\n').unwrap_or(text.len());
    match first {
        '/' if text.starts_with("/*") => through(2, "*/").unwrap_or(text.len()),
        '/' if text.starts_with("//") => line(),
        // A macro may hold an array, and code that is switched off holds none.
        '#' if text.starts_with("#define") => "#define".len(),
        '#' if text[..line()].split_whitespace().take(2).eq(["#if", "0"]) => switched_off(text),
        '#' => line(),
        '"' | '\'' if text.as_bytes().starts_with(&[first as u8; 3]) => {
            through(3, &text[..3]).unwrap_or(1)
        }
        '"' | '\'' => quoted(text, first).unwrap_or(1),
        // An escaped quote opens no string, so a line is searched at most once for a missing end.
        '\\' if text[1..].starts_with(['\\', '"', '\'']) => 2,
        _ if is_in_word(first) => text.find(|next| !is_in_word(next)).unwrap_or(text.len()),
        _ => first.len_utf8(),
    }
}

/// A string ends on its own line. Otherwise its quote is an apostrophe, or a lifetime's.
fn quoted(text: &str, quote: char) -> Option<usize> {
    let mut is_escaped = true;
    let line = text.char_indices().take_while(|&(_, next)| next != '\n');
    let mut ends = line.filter(|&(at, next)| {
        let was_escaped = is_escaped;
        is_escaped = at > 0 && next == '\\' && !was_escaped;
        next == quote && !was_escaped
    });
    ends.next().map(|(at, _)| at + 1)
}

/// From `#if 0` to its `#else` or `#endif`.
fn switched_off(text: &str) -> usize {
    let (mut depth, mut length) = (0, 0);
    for line in text.split_inclusive('\n') {
        let directive = line.trim_start();
        length += line.len();
        depth +=
            i32::from(directive.starts_with("#if")) - i32::from(directive.starts_with("#endif"));
        if depth == 0 || depth == 1 && directive.starts_with("#el") {
            break;
        }
    }
    length
}

fn is_in_word(next: char) -> bool {
    next.is_alphanumeric() || next == '_'
}

/// Turns YAML's lists of one number to a line into brackets, on the same lines.
pub(super) fn with_flow_lists(text: &str) -> String {
    fn item(line: &str) -> Option<&str> {
        let item = line.trim().strip_prefix("- ")?.split('#').next()?.trim();
        (item.starts_with(|first: char| first.is_ascii_digit()) && item.chars().all(is_in_word))
            .then_some(item)
    }
    let is_aside = |line: &str| line.trim().is_empty() || line.trim().starts_with('#');
    let (mut flowed, mut is_open) = (String::with_capacity(text.len()), false);
    for line in text.lines() {
        match item(line) {
            Some(number) => {
                flowed.extend([if is_open { "," } else { "[" }, number]);
                is_open = true;
            }
            None if is_aside(line) => flowed += line,
            None => flowed.extend([if std::mem::take(&mut is_open) { "];" } else { "" }, line]),
        }
        flowed.push('\n');
    }
    flowed + if is_open { "]" } else { "" }
}
