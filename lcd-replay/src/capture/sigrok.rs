//! sigrok's `.sr`: a zip of `metadata` and numbered parts that hold raw samples.

use std::fs::File;
use std::io::{BufReader, Read};

use zip::ZipArchive;

use super::meter::Meter;
use super::{Changes, Channel, Format, Probe, Source, gather};
use crate::Result;

pub struct Session {
    zip: ZipArchive<BufReader<File>>,
    /// Each one's wire is its bit in a sample.
    channels: Vec<Channel>,
    period_ns: f64,
    /// The bytes of one sample.
    unit: usize,
    parts: Vec<String>,
    meter: Meter,
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("is damaged, or no sigrok session: {cause}; save it again")
}

impl Session {
    pub fn open(Source { path, note }: &Source) -> Result<Self> {
        let mut zip = ZipArchive::new(BufReader::new(File::open(path)?)).map_err(damaged)?;
        if zip.index_for_name("meta.json").is_some() {
            return Err("is Saleae's own .sal. Open it in Logic 2, choose File, Export Data, and \
                        export the digital channels as CSV"
                .into());
        }
        let mut metadata = String::new();
        let file = zip.by_name("metadata").map_err(|_| damaged("it has no metadata"))?;
        file.take(1 << 20).read_to_string(&mut metadata).map_err(damaged)?;
        let entries = metadata.lines().filter_map(|line| line.split_once('='));
        let entries = Vec::from_iter(entries.map(|(key, value)| (key.trim(), value.trim())));
        let get = |key| entries.iter().find(|entry| entry.0 == key).map(|entry| entry.1);

        let hz = get("samplerate").and_then(hertz).ok_or(damaged("it has no sample rate"))?;
        let unit = get("unitsize")
            .and_then(|unit| unit.parse().ok())
            .filter(|unit| (1..=8).contains(unit));
        let unit = unit.ok_or(damaged("it has no logic samples of 1 to 8 bytes"))?;
        let channel = |(key, name): &(&str, &str)| {
            let bit = key.strip_prefix("probe")?.parse::<usize>().ok()?.checked_sub(1)?;
            (bit < 8 * unit).then(|| Channel::new(name, bit))
        };
        let channels = entries.iter().filter_map(channel).collect();

        let (parts, size) = parts(&mut zip, get("capturefile").unwrap_or("logic-1"))?;
        Ok(Self {
            zip,
            channels,
            period_ns: 1e9 / hz,
            unit,
            parts,
            meter: Meter::new(size, *note)?,
        })
    }
}

/// The names of the parts in order, and their size together.
fn parts(zip: &mut ZipArchive<BufReader<File>>, stem: &str) -> Result<(Vec<String>, u64)> {
    let prefix = format!("{stem}-");
    let (mut count, mut size) = (0, 0_u64);
    for index in 0..zip.len() {
        let part = zip.by_index_raw(index).map_err(damaged)?;
        if part.name_raw().starts_with(stem.as_bytes()) {
            count += usize::from(part.name_raw().starts_with(prefix.as_bytes()));
            size = size.saturating_add(part.size());
        }
    }
    let numbered = Vec::from_iter((1..=count).map(|number| format!("{prefix}{number}")));
    Ok((if count == 0 { vec![stem.to_owned()] } else { numbered }, size))
}

/// Reads `200 kHz`, or bare hertz.
pub fn hertz(text: &str) -> Option<f64> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let power = ["", "k", "m", "g"]
        .iter()
        .position(|it| *it == unit.to_lowercase().trim_end_matches("hz"))?;
    Some(number.trim().parse::<f64>().ok()? * 1000_f64.powi(power as i32)).filter(|hz| *hz >= 1.0)
}

impl Format for Session {
    fn channels(&self) -> Vec<Channel> {
        self.channels.clone()
    }

    fn period_ns(&self) -> Option<f64> {
        Some(self.period_ns)
    }

    fn read(self: Box<Self>, probes: &[Probe], changes: &mut Changes) -> Result {
        let Self { mut zip, period_ns, unit, parts, mut meter, .. } = *self;
        let mut push = |count: u64, sample: &[u8]| {
            let is_high = |bit: usize| sample[bit / 8] >> (bit % 8) & 1 == 1;
            changes.push(count as f64 * period_ns, gather(probes, is_high))
        };
        let (mut count, mut last, mut bytes) = (0, Vec::new(), Vec::new());
        for name in &parts {
            let mut part =
                zip.by_name(name).map_err(|_| damaged(format_args!("it lacks {name}")))?;
            while let read @ 1.. =
                part.by_ref().take(1 << 14).read_to_end(&mut bytes).map_err(damaged)?
            {
                meter.advance(read).map_err(damaged)?;
                let whole = bytes.len() - bytes.len() % unit;
                // Most blocks are one sample, over and over.
                if bytes.starts_with(&last)
                    && count > 0
                    && bytes[unit.min(whole)..whole] == bytes[..whole.saturating_sub(unit)]
                {
                    count += (whole / unit) as u64;
                } else {
                    for sample in bytes.chunks_exact(unit) {
                        if sample != last {
                            push(count, sample)?;
                            sample.clone_into(&mut last);
                        }
                        count += 1;
                    }
                }
                bytes.drain(..whole);
            }
        }
        match count {
            _ if !bytes.is_empty() => Err(damaged("it ends inside a sample").into()),
            0 => Ok(()),
            _ => push(count, &last),
        }
    }
}
