//! A file laid over those that it extends, as one list of known keys.

use std::collections::BTreeMap;
use std::ops::Range;

use lcd_fonts::internal::{nearest, quoted};
use serde::Deserialize;
use toml::Value;
use toml::de::{DeTable, DeValue, ValueDeserializer};

use crate::Error;
use crate::schema::{self, FORMAT, Kind};
use crate::source::Source;

/// A value, and where it was written.
pub(crate) struct Entry {
    pub value: Value,
    /// An index into [`Document::sources`].
    pub source: usize,
    pub span: Range<usize>,
    /// The spans of an array's items.
    pub items: Vec<Range<usize>>,
}

pub(crate) struct Document {
    kind: Kind,
    /// The file that was named, then each that it extends.
    pub sources: Vec<Source>,
    /// By key, and by the supply voltage or the name that stands for its `*`.
    pub entries: BTreeMap<(String, String), Entry>,
    /// Keys and tables that were reported as misspelt, and so are not also missing.
    pub misspelt: Vec<String>,
}

impl Document {
    /// Follows `extends` to its end. `None` means that checking cannot go on.
    pub fn load(kind: Kind, first: Source, errors: &mut Error) -> Option<Self> {
        let mut document =
            Self { kind, sources: Vec::new(), entries: BTreeMap::new(), misspelt: Vec::new() };
        let mut source = first;
        loop {
            document.add(&source, errors)?;
            let extends = document.entries.remove(&("extends".to_owned(), String::new()));
            let Some(Entry { value, span, .. }) = extends else {
                document.sources.push(source);
                return Some(document);
            };
            let parent = match value.as_str() {
                Some(name) => Source::open(kind, name, source.folder()),
                None => Err(("`extends` takes a name".into(), schema::example("extends"))),
            };
            let parent = parent.and_then(|parent| {
                let mut chain = document.sources.iter().chain([&source]);
                if chain.any(|earlier| earlier.is_same_file(&parent)) {
                    let problem = format!("`extends` goes in a circle, back to {}", parent.name);
                    return Err((problem, format!("extend a built-in {kind} instead")));
                }
                Ok(parent)
            });
            let report = |(problem, fix): (String, String)| {
                errors.add(&source, Some(span), &problem, &fix);
            };
            let parent = parent.map_err(report).ok()?;
            document.sources.push(std::mem::replace(&mut source, parent));
        }
    }

    fn add(&mut self, source: &Source, errors: &mut Error) -> Option<()> {
        let (table, faults) = DeTable::parse_recoverable(&source.text);
        let mut last_line = None;
        for fault in &faults {
            // What follows a line's first fault is its echo.
            let start = source.whole_characters(fault.span().unwrap_or_default()).start;
            let line = Some(source.text[..start].rfind('\n'));
            if std::mem::replace(&mut last_line, line) != line {
                let fix = &mistyped(&source.text[line.flatten().map_or(0, |end| end + 1)..]);
                errors.add(source, fault.span(), &format!("not TOML: {}", fault.message()), fix);
            }
        }
        if !faults.is_empty() {
            return None;
        }
        if let Some(format) = table.get_ref().get("format") {
            let number = i64::deserialize(ValueDeserializer::from(format.clone()));
            if number != Ok(FORMAT) {
                let problem = format!("this release reads description format {FORMAT}");
                let fix =
                    format!("write format = {FORMAT}, or upgrade if the file is from a later one");
                errors.add(source, Some(format.span()), &problem, &fix);
                return None;
            }
        }
        self.add_table(source, table.get_ref(), "", "", errors);
        Some(())
    }

    fn add_table(
        &mut self,
        source: &Source,
        table: &DeTable,
        path: &str,
        supply: &str,
        errors: &mut Error,
    ) {
        let known = self.kind.children(path);
        let mut written: Vec<_> = table.iter().collect();
        written.sort_by_key(|(name, _)| name.span().start);
        for (name, value) in written {
            let mut report = |span, problem: String, fix: String| {
                errors.add(source, Some(span), &problem, &fix);
            };
            let (key, supply) = match name.get_ref().as_ref() {
                label if known == ["*"] && !matches!(path, "timing." | "supply.") => {
                    (format!("{path}*"), label.into())
                }
                voltage if known == ["*"] => match supply_label(voltage) {
                    Some(label) => (format!("{path}*"), label),
                    None => {
                        let fix = format!(
                            "put the figures under a quoted voltage, such as [{path}\"3.3V\"]"
                        );
                        report(name.span(), format!("{voltage:?} is not a supply voltage"), fix);
                        continue;
                    }
                },
                name if known.contains(&name) => (format!("{path}{name}"), supply.to_owned()),
                unknown => {
                    let fix = self.suggest(path, unknown);
                    report(name.span(), format!("unknown key {unknown:?}"), fix);
                    continue;
                }
            };
            let is_table = !self.kind.keys().any(|known| known == key);
            match (value.get_ref(), Value::deserialize(ValueDeserializer::from(value.clone()))) {
                (DeValue::Table(table), _) if is_table => {
                    self.add_table(source, table, &format!("{key}."), &supply, errors);
                }
                _ if is_table => {
                    let fix =
                        format!("write [{}], with its keys below", key.replace('*', "\"5V\""));
                    report(name.span(), format!("`{}` is a table", name.get_ref()), fix);
                    self.misspelt.push(key);
                }
                (_, Err(fault)) => {
                    report(value.span(), fault.message().into(), schema::example(&key));
                    self.misspelt.push(key);
                }
                (written, Ok(plain)) => {
                    let items = written.as_array().into_iter().flat_map(|items| items.iter());
                    let items = items.map(|item| item.span()).collect();
                    let here = self.sources.len();
                    let entry = Entry { value: plain, source: here, span: value.span(), items };
                    // The file that extends was added first, and its value stands.
                    let standing = self.entries.entry((key, supply)).or_insert(entry);
                    if standing.source == here && standing.span != value.span() {
                        let problem = "this figure is given twice for one supply voltage";
                        report(value.span(), problem.into(), "keep one".into());
                    }
                }
            }
        }
    }

    fn suggest(&mut self, path: &str, unknown: &str) -> String {
        let known = self.kind.children(path);
        let elsewhere = self.kind.keys().find(|key| schema::leaf(key) == unknown);
        let (meant, fix) = match (elsewhere, nearest(unknown, known.iter().copied())) {
            (Some(key), _) => (key.to_owned(), format!("this belongs {}", schema::place(key))),
            (_, Some(near)) => (format!("{path}{near}"), format!("did you mean `{near}`?")),
            _ => return format!("remove it, or use one of {}", known.join(", ")),
        };
        self.misspelt.push(meant);
        fix
    }
}

/// The fix for a line that is not TOML. Text from a PDF or a web page often only looks right.
fn mistyped(from_line: &str) -> String {
    let line = from_line.split(['\n', '#']).next().unwrap_or_default();
    let unquoted = line.split(['"', '\'']).step_by(2).flat_map(str::chars);
    match unquoted.filter(|next| !next.is_ascii()).find(|next| !next.is_alphanumeric()) {
        Some(quote @ ('“' | '”' | '„' | '‘' | '’')) => {
            format!("{} is a curly quote; type \" in its place", quoted(quote))
        }
        Some(space) if space.is_whitespace() || space.escape_debug().len() > 1 => {
            format!(
                "this line has {}, which only looks like a space; type a plain one",
                quoted(space)
            )
        }
        _ => "correct this; text and figures go in quotes, as in \"39us\"".to_owned(),
    }
}

/// `3.3 v` as `3.3V`, so that a file can override the same table of the one that it extends.
fn supply_label(text: &str) -> Option<String> {
    let label: String = text.to_uppercase().split_whitespace().collect();
    (label.starts_with(|first: char| first.is_ascii_digit()) && label.ends_with('V'))
        .then_some(label)
}
