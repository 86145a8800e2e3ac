//! Ensures that the controller has a start-up and a recovery that leave it as the driver expects.

use super::Sheets;
use super::words::Vocabulary;
use crate::reader::Field;
use crate::sequence::{Level, Line, Register, Sequences, Width};

/// With their waits, this many fit a table that is indexed by a byte.
const MOST_LINES: usize = 115;

pub(super) fn read(
    sheets: Sheets,
    widths: &[Width],
    words: &Vocabulary,
) -> Option<(Sequences, Option<Level>)> {
    let (level, level_lines) = level(sheets, words)?;
    let read = |key, nibbles: bool| {
        let list = sheets.inherited(key)?;
        let lines = list.list(|item| match item.value.as_str().map(str::trim) {
            Some(name) if words.level == Some(name) => Some(level_lines.clone()),
            _ => Some(vec![line(item, words, nibbles)?]),
        });
        Some((list, lines?.concat()))
    };
    let wake = widths.iter().map(|&width| {
        let key = match width {
            Width::Four => "sequence.wake_4bit",
            Width::Eight => "sequence.wake_8bit",
            Width::Serial => "sequence.wake_serial",
        };
        Some((width, read(key, width == Width::Four)?.1))
    });
    let wake: Vec<_> = wake.collect();
    let [start, recover] = ["sequence.start", "sequence.recover"].map(|key| {
        let (list, lines) = read(key, false)?;
        ensure_restores(list, &lines).map(|()| (list, lines))
    });
    let home_after_clear = sheets.inherited("sequence.home_after_clear").map(Field::flag);
    let wake: Vec<_> = wake.into_iter().collect::<Option<_>>()?;
    let ((list, start), (_, recover)) = (start?, recover?);

    let longest_wake = wake.iter().map(|wake| wake.1.len()).max().unwrap_or(0);
    let count = 2 * longest_wake + start.len() + recover.len() + level_lines.len();
    if count > MOST_LINES {
        let problem = format!("the sequences have {count} steps, over the limit of {MOST_LINES}");
        return list.refuse(&problem, "send the rest from firmware, with `write_instruction`");
    }
    let home_after_clear = home_after_clear.unwrap_or(Some(false))?;
    Some((Sequences { wake, start, recover, level: level_lines, home_after_clear }, level))
}

/// The contrast or the brightness, and the words that set it.
fn level(sheets: Sheets, words: &Vocabulary) -> Option<(Option<Level>, Vec<Line>)> {
    let (key, most, kind): (_, _, fn(u8) -> Level) = match words.level {
        Some("contrast") => ("sequence.contrast", 63, Level::Contrast),
        Some(_) => ("sequence.brightness", 255, Level::Brightness),
        None => return Some((None, Vec::new())),
    };
    let list = sheets.inherited(key)?;
    if sheets.optional("sequence.contrast").and(sheets.optional("sequence.brightness")).is_some() {
        return list.refuse("a controller has a contrast or a brightness", "keep one");
    }
    let name = words.level?;
    let Some(initial) = words.value(name).filter(|&value| value <= most) else {
        let fix = format!("add a line such as {name} = {} under [fields]", most / 2);
        return list.refuse(&format!("the {name} needs a first value from 0 to {most}"), &fix);
    };
    let lines = list.list(|item| match line(item, words, false)? {
        line @ (Line::Word(..) | Line::Wait(_)) => Some(line),
        _ => item.refuse(&format!("this does not set the {name}"), "move it to `start`"),
    });
    Some((Some(kind(initial)), lines?))
}

fn line(item: Field, words: &Vocabulary, nibbles: bool) -> Option<Line> {
    match words.line(item.value) {
        Ok(Line::Word(Register::Nibble, _)) if !nibbles => {
            item.refuse("only a 4-bit bus sends a lone nibble", "move this to `wake_4bit`")
        }
        Ok(line) => Some(line),
        Err((problem, fix)) => item.refuse(&problem, &fix),
    }
}

/// The driver's modes and its address counter are known only after these three steps.
fn ensure_restores(list: Field, lines: &[Line]) -> Option<()> {
    let last = |wanted| lines.iter().rposition(|&line| line == wanted);
    match (last(Line::Display), last(Line::Clear), last(Line::Entry)) {
        (Some(display), ..) if last(Line::Blank) > Some(display) => {
            list.refuse("this leaves the display off", "put \"display\" after \"blank\"")
        }
        (Some(_), Some(clear), Some(entry)) if clear < entry => Some(()),
        (Some(_), Some(_), Some(_)) => {
            list.refuse("Clear resets the entry mode", "put \"entry\" after \"clear\"")
        }
        _ => list.refuse(
            "this does not restore the driver's modes",
            "include the steps \"display\", \"clear\" and \"entry\"",
        ),
    }
}
