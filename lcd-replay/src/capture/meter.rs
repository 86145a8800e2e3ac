//! How much of a capture has been read: its limits, and progress for a long one.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::mem::take;
use std::time::{Duration, Instant};

use super::{MOST_BYTES, Source};
use crate::Result;

const BOM: &[u8] = "\u{FEFF}".as_bytes();
/// No row or command is longer, so a parser never holds more.
const LONGEST_RECORD: usize = 1 << 20;
const PROGRESS_EVERY: Duration = Duration::from_secs(2);

pub struct Meter {
    done: u64,
    total: u64,
    shown: Instant,
    note: fn(&str),
}

impl Meter {
    pub fn new(total: u64, note: fn(&str)) -> Result<Self> {
        if total > MOST_BYTES {
            let most = MOST_BYTES >> 30;
            return Err(format!("holds over {most} GiB; save a shorter range of it").into());
        }
        Ok(Self { done: 0, total, shown: Instant::now(), note })
    }

    pub fn advance(&mut self, bytes: usize) -> io::Result<()> {
        self.done += bytes as u64;
        if self.done > self.total {
            return Err(io::Error::other("it is longer than it said"));
        }
        if self.shown.elapsed() > PROGRESS_EVERY {
            self.shown = Instant::now();
            (self.note)(&format!("read {}% of the capture", 100 * self.done / self.total.max(1)));
        }
        Ok(())
    }
}

/// A text file on a meter.
pub struct Text {
    file: BufReader<File>,
    meter: Meter,
    /// The bytes since the parser last finished a record. It sets this to zero.
    pub record: usize,
    /// The bytes that the meter has yet to count.
    consumed: usize,
}

impl Text {
    /// Skips a byte order mark, and the lines that sigrok-cli puts before its output.
    pub fn open(Source { path, note }: &Source) -> Result<Self> {
        let meter = Meter::new(path.metadata()?.len(), *note)?;
        let mut file = BufReader::new(File::open(path)?);
        if file.fill_buf()?.starts_with(BOM) {
            file.consume(BOM.len());
        }
        while file.fill_buf()?.starts_with(b"META ") {
            file.skip_until(b'\n')?;
        }
        Ok(Self { file, meter, record: 0, consumed: 0 })
    }
}

impl BufRead for Text {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.record > LONGEST_RECORD {
            return Err(io::Error::other("one entry is over 1 MiB long"));
        }
        if self.file.buffer().is_empty() {
            self.meter.advance(take(&mut self.consumed))?;
        }
        self.file.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.file.consume(count);
        self.record += count;
        self.consumed += count;
    }
}

impl Read for Text {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
