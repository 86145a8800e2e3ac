//! Saleae's and sigrok's CSV: the level of each channel, on a row for each change or each sample.

use std::io::BufRead;

use csv::{Reader, ReaderBuilder, StringRecord, Trim};
use jiff::Timestamp;

use super::meter::Text;
use super::sigrok::hertz;
use super::{Changes, Channel, Format, Probe, Source, gather};
use crate::Result;

pub struct Table {
    reader: Reader<Text>,
    /// The lines before the reader's first.
    comment_lines: u64,
    /// The first row, if it has levels and not headings.
    first_row: Option<StringRecord>,
    names: Vec<String>,
    clock: Clock,
    period_ns: Option<f64>,
}

/// Where a row's time comes from.
#[derive(Clone, Copy)]
enum Clock {
    /// The first column counts ticks of this many nanoseconds, or has ISO 8601 stamps.
    Column(f64),
    /// Each row is a sample of this many nanoseconds.
    Rows(f64),
}

impl Clock {
    fn columns(self) -> usize {
        matches!(self, Self::Column(_)).into()
    }
}

/// What sigrok says in the comments before its table.
#[derive(Default)]
struct Comments {
    lines: u64,
    names: Vec<String>,
    hz: Option<f64>,
    /// libsigrok 0.5 rounds the sample period down to its unit, and adds that up.
    rounds_period: bool,
}

fn damaged(cause: csv::Error) -> String {
    format!("is damaged: {cause}; export it again")
}

impl Comments {
    fn read(text: &mut Text) -> Result<Self> {
        let mut comments = Self::default();
        while text.fill_buf()?.starts_with(b";") {
            let mut line = Vec::new();
            text.read_until(b'\n', &mut line)?;
            let line = String::from_utf8_lossy(&line);
            match line.trim_start_matches([';', ' ']).split_once(':') {
                Some(("Samplerate", rate)) => comments.hz = hertz(rate.trim()),
                Some((key, names)) if key.starts_with("Channels") => {
                    comments.names = names.split(',').map(|name| name.trim().into()).collect();
                }
                _ => comments.rounds_period |= line.contains("by libsigrok 0.5."),
            }
            comments.lines += 1;
        }
        Ok(comments)
    }

    /// sigrok counts time in the largest of ms, us, ns and so on that a sample is no shorter than.
    fn tick_ns(&self, hz: f64) -> f64 {
        let per_second = (0..7).map(|power| 1000_f64.powi(power)).find(|scale| *scale >= hz);
        let per_second = per_second.unwrap_or(hz);
        if self.rounds_period { 1e9 / hz / (per_second / hz).floor() } else { 1e9 / per_second }
    }
}

impl Table {
    pub fn open(source: &Source) -> Result<Self> {
        let mut text = Text::open(source)?;
        let comments = Comments::read(&mut text)?;
        // A spreadsheet may have saved it again, with its own delimiter.
        let delimiter = text.fill_buf()?.iter().copied().find(|byte| b",;\t".contains(byte));
        let mut builder = ReaderBuilder::new();
        builder.trim(Trim::All).flexible(true).delimiter(delimiter.unwrap_or(b','));
        let mut reader = builder.from_reader(text);
        let header = reader.headers().map_err(damaged)?.clone();
        let heading = header.get(0).unwrap_or_default().to_lowercase().replace(' ', "");
        let is_row = heading.parse::<f64>().is_ok();

        let is_sigroks = ["time", "time(sample_rate)"].contains(&&*heading)
            || heading.ends_with("seconds")
            || is_row && header.len() == comments.names.len() + 1;
        let clock = match comments.hz {
            _ if ["time[s]", "time(s)"].contains(&&*heading) => Clock::Column(1e9),
            Some(hz) if is_sigroks => Clock::Column(comments.tick_ns(hz)),
            Some(hz) if header.len() == comments.names.len() => Clock::Rows(1e9 / hz),
            _ if is_sigroks => {
                return Err("does not say the unit of its times. Export it with sigrok's header \
                            comments, or write `Time [s]` in its heading if they are seconds"
                    .into());
            }
            _ => {
                return Err(
                    "does not begin `Time [s],NAME,...`; export the raw digital data".into()
                );
            }
        };
        // By default, sigrok heads each column with its unit.
        let names = match is_row || header.iter().any(|heading| heading == "logic") {
            true => comments.names,
            false => header.iter().skip(clock.columns()).map(str::to_owned).collect(),
        };
        let (first_row, period_ns) = (is_row.then_some(header), comments.hz.map(|hz| 1e9 / hz));
        Ok(Self { reader, comment_lines: comments.lines, first_row, names, clock, period_ns })
    }

    fn next_row(&mut self, row: &mut StringRecord) -> Result<bool> {
        self.reader.get_mut().record = 0;
        match self.first_row.take() {
            Some(first) => *row = first,
            None => return Ok(self.reader.read_record(row).map_err(damaged)?),
        }
        Ok(true)
    }
}

impl Format for Table {
    fn channels(&self) -> Vec<Channel> {
        self.names.iter().zip(0..).map(|(name, wire)| Channel::new(name, wire)).collect()
    }

    fn period_ns(&self) -> Option<f64> {
        self.period_ns
    }

    /// A channel that has no value yet, `X`, is low.
    fn read(mut self: Box<Self>, probes: &[Probe], changes: &mut Changes) -> Result {
        let first_column = self.clock.columns();
        let (mut row, mut rows, mut first_stamp) = (StringRecord::new(), 0_u64, None);
        while self.next_row(&mut row)? {
            if row.iter().all(str::is_empty) {
                continue;
            }
            let line = self.comment_lines + row.position().map_or(0, csv::Position::line);
            if row.len() < first_column + self.names.len() {
                return Err(format!("is damaged: line {line} is cut short; export it again").into());
            }
            let refuse = |field: &str, what| {
                format!("line {line}: `{field:.40}` is no {what}; export the raw digital data")
            };
            let stamp = || {
                let stamp: Timestamp = row[0].parse().ok()?;
                Some(stamp.duration_since(*first_stamp.get_or_insert(stamp)).as_nanos() as f64)
            };
            let ns = match self.clock {
                Clock::Rows(period_ns) => rows as f64 * period_ns,
                Clock::Column(tick_ns) => {
                    let ticks = row[0].parse().ok().filter(|it: &f64| it.is_finite());
                    let ns = ticks.map(|ticks| ticks * tick_ns).or_else(stamp);
                    ns.ok_or_else(|| refuse(&row[0], "time"))?
                }
            };
            let level = |wire: usize| &row[first_column + wire];
            let mut levels = probes.iter().map(|probe| level(probe.wire));
            if let Some(level) = levels.find(|level| !["0", "1", "X", "x"].contains(level)) {
                return Err(refuse(level, "level of 0 or 1").into());
            }
            changes.push(ns, gather(probes, |wire| level(wire) == "1"))?;
            rows += 1;
        }
        Ok(())
    }
}
