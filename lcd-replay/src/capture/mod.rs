//! Capture files, read as streams of changes.

mod csv;
mod meter;
mod period;
mod sigrok;
mod vcd;

use std::io::Read;
use std::path::PathBuf;
use std::rc::Rc;

pub use period::Period;

use crate::Result;

/// A capture may unpack to 8 GiB.
const MOST_BYTES: u64 = 8 << 30;
const MOST_CHANNELS: usize = 65_536;
/// A year.
const LONGEST_NS: f64 = 365.0 * 86_400e9;

/// The levels of the wanted channels from a moment on.
#[derive(Clone, Copy)]
pub struct Sample {
    /// Nanoseconds since the capture began.
    pub at: u64,
    pub bits: u16,
}

/// A name for one of a capture's wires.
#[derive(Clone)]
pub struct Channel {
    /// The path to it in a VCD, with a dot after each part.
    pub scope: Rc<str>,
    pub name: String,
    pub wire: usize,
}

impl Channel {
    fn new(name: &str, wire: usize) -> Self {
        Self { scope: "".into(), name: name.into(), wire }
    }
}

/// A wire to read, and the bit of a sample to put it in.
#[derive(Clone, Copy)]
pub struct Probe {
    pub wire: usize,
    pub bit: u8,
}

type Sink<'a> = &'a mut dyn FnMut(Sample);

trait Format {
    fn channels(&self) -> Vec<Channel>;

    /// The time between samples, if the file states it.
    fn period_ns(&self) -> Option<f64> {
        None
    }

    fn read(self: Box<Self>, probes: &[Probe], changes: &mut Changes) -> Result;
}

/// A file, and where to tell how much of it has been read.
pub struct Source {
    pub path: PathBuf,
    pub note: fn(&str),
}

/// A file whose header has been read.
pub struct Capture {
    source: Source,
    pub channels: Vec<Channel>,
    pub period_ns: Option<f64>,
}

impl Capture {
    pub fn open(source: Source) -> Result<Self> {
        let format =
            format(&source).map_err(|cause| format!("{}: {cause}", source.path.display()))?;
        Ok(Self { source, channels: format.channels(), period_ns: format.period_ns() })
    }

    /// Gives the first state and every change of some channels, and returns when the capture ends.
    pub fn read(&self, probes: &[Probe], sink: Sink) -> Result<u64> {
        let mut changes = Changes { sink, origin: None, pending: None, sent: None };
        format(&self.source)
            .and_then(|format| format.read(probes, &mut changes))
            .and_then(|()| changes.flush().ok_or("has no samples; capture again".into()))
            .map_err(|cause| format!("{}: {cause}", self.source.path.display()).into())
    }
}

/// Tells the format by the contents.
fn format(source: &Source) -> Result<Box<dyn Format>> {
    if !source.path.metadata()?.is_file() {
        return Err("is not a file; a capture is read twice, so save it first".into());
    }
    let mut start = Vec::new();
    meter::Text::open(source)?.take(256).read_to_end(&mut start)?;
    let text = String::from_utf8_lossy(&start).to_lowercase();
    match text.trim_start_matches([' ', '\t', '\r', '\n', '"']) {
        text if text.starts_with("pk") => Ok(Box::new(sigrok::Session::open(source)?)),
        text if text.starts_with('$') => Ok(Box::new(vcd::Dump::open(source)?)),
        text if text.starts_with("time") || text.starts_with(';') => {
            Ok(Box::new(csv::Table::open(source)?))
        }
        _ => Err("is no sigrok .sr, VCD or Saleae digital CSV, nor sigrok's CSV with its header \
                  comments; export one of these, as UTF-8"
            .into()),
    }
}

/// Makes one sample of all that happens at one time, and drops those that change nothing.
struct Changes<'a> {
    sink: Sink<'a>,
    origin: Option<f64>,
    pending: Option<Sample>,
    sent: Option<u16>,
}

impl Changes<'_> {
    fn push(&mut self, ns: f64, bits: u16) -> Result {
        let at = (ns - *self.origin.get_or_insert(ns)).round();
        let last = self.pending.map_or(0, |sample| sample.at);
        if !at.is_finite() || at > LONGEST_NS {
            return Err("has a time that is over a year from its first; it is damaged".into());
        }
        if at < last as f64 {
            return Err("has a time that goes backwards; it is damaged, or two files in one".into());
        }
        if at as u64 > last {
            self.flush();
        }
        self.pending = Some(Sample { at: at as u64, bits });
        Ok(())
    }

    fn flush(&mut self) -> Option<u64> {
        let sample = self.pending?;
        if self.sent.replace(sample.bits) != Some(sample.bits) {
            (self.sink)(sample);
        }
        Some(sample.at)
    }
}

/// The bits of a sample, from the level of each wire.
fn gather(probes: &[Probe], is_high: impl Fn(usize) -> bool) -> u16 {
    probes.iter().fold(0, |bits, probe| bits | u16::from(is_high(probe.wire)) << probe.bit)
}
