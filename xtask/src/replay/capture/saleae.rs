//! Saleae's digital CSV: a time and the level of each channel, on a row for each change.

use std::path::Path;

use csv::{Reader, ReaderBuilder, StringRecord, Trim};
use jiff::Timestamp;

use super::meter::Text;
use super::{Changes, Format, Probe, gather};
use crate::Result;

pub struct Table {
    reader: Reader<Text>,
    channels: Vec<String>,
}

fn damaged(cause: csv::Error) -> String {
    format!("is damaged: {cause}; export it again")
}

impl Table {
    pub fn open(path: &Path) -> Result<Self> {
        let mut text = Text::open(path)?;
        // A spreadsheet may have saved it again, with its own delimiter.
        let delimiter = text.peek()?.iter().copied().find(|byte| b",;\t".contains(byte));
        let mut builder = ReaderBuilder::new();
        builder.trim(Trim::All).flexible(true).delimiter(delimiter.unwrap_or(b','));
        let mut reader = builder.from_reader(text);
        let header = reader.headers().map_err(damaged)?;
        let unit = header[0].split_once(['[', '(']).map(|(_, unit)| unit);
        if header.len() < 2 || !matches!(unit, None | Some("s]" | "s)" | "S]" | "S)")) {
            return Err("does not begin `Time [s],NAME,...`; export the raw digital data".into());
        }
        let channels = header.iter().skip(1).map(str::to_owned).collect();
        Ok(Self { reader, channels })
    }
}

impl Format for Table {
    fn channels(&self) -> Vec<String> {
        self.channels.clone()
    }

    fn read(mut self: Box<Self>, probes: &[Probe], changes: &mut Changes) -> Result {
        let (mut row, mut first_stamp) = (StringRecord::new(), None);
        while self.reader.read_record(&mut row).map_err(damaged)? {
            self.reader.get_mut().record = 0;
            if row.iter().all(str::is_empty) {
                continue;
            }
            let line = row.position().map_or(0, csv::Position::line);
            if row.len() <= self.channels.len() {
                return Err(format!("is damaged: line {line} is cut short; export it again").into());
            }
            let refuse = |field: &str, what| {
                format!("line {line}: `{field:.40}` is no {what}; export the raw digital data")
            };
            let stamp = || {
                let stamp: Timestamp = row[0].parse().ok()?;
                Some(stamp.duration_since(*first_stamp.get_or_insert(stamp)).as_secs_f64())
            };
            let seconds = row[0]
                .parse()
                .ok()
                .filter(|it: &f64| it.is_finite())
                .or_else(stamp)
                .ok_or_else(|| refuse(&row[0], "time"))?;
            let mut levels = probes.iter().map(|probe| &row[probe.channel + 1]);
            if let Some(level) = levels.find(|level| !["0", "1"].contains(level)) {
                return Err(refuse(level, "level of 0 or 1").into());
            }
            changes.push(seconds * 1e9, gather(probes, |channel| &row[channel + 1] == "1"))?;
        }
        Ok(())
    }
}
