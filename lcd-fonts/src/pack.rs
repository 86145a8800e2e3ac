//! Packs an encoding into the few hundred bytes that firmware carries for `write_str`.
//!
//! A table is a list of records in code point order. A record starts with the distance from the
//! end of the last one (two bytes, low first) and a count. If the count's top bit is set, one code
//! follows and the others count up from it; otherwise there is one code per character.

use std::collections::{BTreeMap, BTreeSet};

use crate::encoding::{Encoding, Fit};
use crate::plain;

const HEADER_BYTES: usize = 3;
const LONGEST: usize = 0x7F;
const COUNTS_UP: u8 = 0x80;
/// A shorter run inside a list saves less than the two headers that it adds.
const SHORTEST_RUN: usize = 2 * HEADER_BYTES + 2;

/// The tables that `lcd-runtime` decodes.
#[derive(Clone, Debug)]
pub struct Tables {
    /// The first cell of each character. One that is not listed shows as `?`.
    pub codes: Vec<u8>,
    /// The second cell of each voiced kana. Zero is none.
    pub marks: Vec<u8>,
    /// Not zero for each letter that `codes` has only a stand-in for.
    pub lossy: Vec<u8>,
    /// The first and last of the two longest runs of ASCII that are their own codes.
    pub plain: [[u8; 2]; 2],
    /// Whether the ROM has katakana. Hiragana are then looked up as those.
    pub has_kana: bool,
}

impl Encoding {
    /// Everything that [`Encoding::character`] can show, as tables.
    pub fn tables(self) -> Tables {
        let known = self.rom.codes.keys().copied().chain('\0'..='\r').chain('ァ'..='ヺ');
        let characters: BTreeSet<char> = known.chain(plain::candidates()).collect();
        let pieces = characters.into_iter().map(|character| self.character(character));
        let pieces: Vec<_> = pieces.filter(|piece| piece.fit != Fit::Missing).collect();
        let cell = |index: usize| {
            let codes = pieces
                .iter()
                .filter_map(|piece| Some((piece.character as usize, *piece.codes.get(index)?)));
            codes.collect()
        };
        let lossy = pieces.iter().filter(|piece| self.loses(piece));
        Tables {
            codes: pack(&cell(0), b'?'),
            marks: pack(&cell(1), 0),
            lossy: pack_set(lossy.map(|piece| piece.character as usize).collect()),
            plain: self.plain_runs(),
            has_kana: self.rom.codes.contains_key(&'カ'),
        }
    }

    fn plain_runs(self) -> [[u8; 2]; 2] {
        let is_plain = |&code: &u8| {
            let piece = self.character(code.into());
            piece.fit == Fit::Exact && piece.codes == [code]
        };
        let plain = Vec::from_iter((b' '..=b'~').filter(is_plain));
        let mut runs = Vec::from_iter(plain.chunk_by(|a, b| a + 1 == *b));
        runs.sort_by_key(|run| std::cmp::Reverse(run.len()));
        [runs[0], runs.get(1).unwrap_or(&runs[0])].map(|run| [run[0], run[run.len() - 1]])
    }
}

/// Packs code points as runs that count up from 1.
fn pack_set(points: Vec<usize>) -> Vec<u8> {
    let (mut table, mut end) = (Vec::new(), 0);
    for run in points.chunk_by(|a, b| a + 1 == *b).flat_map(|run| run.chunks(LONGEST)) {
        table.extend(((run[0] - end) as u16).to_le_bytes());
        table.extend([COUNTS_UP | run.len() as u8, 1]);
        end = run[0] + run.len();
    }
    table
}

/// Packs code points and their codes. `absent` fills holes too small to be worth a new record.
fn pack(codes: &BTreeMap<usize, u8>, absent: u8) -> Vec<u8> {
    let run_at = |start: usize| {
        let expected = codes.get(&start).map(|&first| first..=u8::MAX).into_iter().flatten();
        let pairs = expected.zip(start..start + LONGEST);
        pairs.take_while(|(code, point)| codes.get(point) == Some(code)).count()
    };
    let next_from = |point: usize| codes.range(point..).next().map(|(&point, _)| point);

    let mut table = Vec::new();
    let mut end = 0;
    while let Some(start) = next_from(end) {
        // Empty records bridge a distance that does not fit two bytes.
        while start - end > 0xFFFF {
            table.extend([0xFF, 0xFF, 0]);
            end += 0xFFFF;
        }
        table.extend(((start - end) as u16).to_le_bytes());
        let run = run_at(start);
        if run >= SHORTEST_RUN {
            table.extend([COUNTS_UP | run as u8, codes[&start]]);
            end = start + run;
            continue;
        }
        end = start + 1;
        let joins = |next: usize, end: usize| {
            next - end <= HEADER_BYTES && next - start < LONGEST && run_at(next) < SHORTEST_RUN
        };
        while let Some(next) = next_from(end).filter(|&next| joins(next, end)) {
            end = next + 1;
        }
        table.push((end - start) as u8);
        table.extend((start..end).map(|point| *codes.get(&point).unwrap_or(&absent)));
    }
    table
}
