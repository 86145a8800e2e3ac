//! Prints a replay as it goes, and keeps only the frames that the end needs.

use lcd_fonts::Rom;

use super::film::Film;
use super::player::Shown;
use super::report::{Frame, Report};
use super::words::{describe, time};
use crate::Result;

/// What a replay prints.
#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    /// The verdict, a few frames and the broken rules.
    Text,
    /// The same with every frame.
    Json,
}

pub struct Printer {
    print: fn(&str) -> Result,
    format: Format,
    /// The ROM to read data by, if each write is to be listed.
    list: Option<&'static Rom>,
    pub film: Option<Film>,
    last: Option<Frame>,
    /// The first and the last frame that were whole and not blank.
    telling: Vec<Frame>,
    frames: u64,
    /// The first failure to print.
    outcome: Result,
}

impl Printer {
    pub fn new(
        print: fn(&str) -> Result,
        format: Format,
        list: Option<&'static Rom>,
        film: Option<Film>,
    ) -> Self {
        let mut printer = Self {
            print,
            format,
            list,
            film,
            last: None,
            telling: Vec::new(),
            frames: 0,
            outcome: Ok(()),
        };
        if format == Format::Json {
            printer.print(r#"{"frames":["#);
        }
        printer
    }

    pub fn show(&mut self, shown: Shown) {
        match shown {
            Shown::Pins(_) | Shown::Pulse(_) => {}
            Shown::Word(word) => {
                if let Some(rom) = self.list {
                    self.print(&format!("{:>14}  {}\n", time(word.at), describe(&word, rom)));
                }
            }
            Shown::Frame { at, sim, is_finished } => {
                let frame = Frame::new(at, sim, is_finished);
                if self.last.as_ref().is_some_and(|last| last.looks == frame.looks) {
                    return;
                }
                if let Some(film) = &mut self.film {
                    film.add(at, || sim.png());
                }
                if self.format == Format::Json {
                    self.print(&format!(
                        "{}\n{}",
                        if self.frames == 0 { "" } else { "," },
                        frame.json()
                    ));
                }
                if frame.is_telling() {
                    self.telling.truncate(1);
                    self.telling.push(frame.clone());
                }
                (self.last, self.frames) = (Some(frame), self.frames + 1);
            }
        }
    }

    pub fn finish(mut self, report: &Report) -> Result {
        self.print(&match self.format {
            Format::Json => format!("\n],{}}}\n", report.json()),
            Format::Text => {
                report.verdict()
                    + &self.frames(report.first_pass.opening.has_start_up)
                    + &report.rules()
            }
        });
        self.outcome
    }

    /// The first frame with text, the last such, and the very last, as far as their text differs.
    fn frames(&self, has_start_up: bool) -> String {
        let Some(last) = &self.last else { return String::new() };
        let premise =
            if has_start_up { "" } else { ", if the module was started before the capture" };
        let mut frames = Vec::from_iter(self.telling.iter().chain([last]).rev());
        frames.dedup_by_key(|frame| &frame.rows);
        let shown = |frame: &&Frame| {
            let state = if frame.is_finished { "" } else { ", perhaps half written" };
            format!("At {}{state}{premise}:\n{}", time(frame.at), frame.boxed())
        };
        let all = format!("There are {} frames; --out FILE.gif draws them all.\n", self.frames);
        let all = (self.frames > frames.len() as u64).then_some(all);
        frames.iter().rev().map(shown).chain(all).collect()
    }

    fn print(&mut self, text: &str) {
        if self.outcome.is_ok() {
            self.outcome = (self.print)(text);
        }
    }
}
