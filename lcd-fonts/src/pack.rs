//! Packs an encoding into the few hundred bytes that firmware carries for `write_str`.
//!
//! A table is a list of records in code point order. A record starts with the distance from the
//! end of the last one (two bytes, low first) and a byte with a count and, in its top two bits, the
//! form of the codes that follow: one for each character; one that the others count up from; one
//! for all; or one for each pair of a capital and its small letter.

use std::collections::{BTreeMap, BTreeSet};

use crate::encoding::{Encoding, Fit, Piece};
use crate::plain;

const HEADER_BYTES: usize = 3;
const LONGEST: usize = 0x3F;
const LISTED: u8 = 0x00;
const COUNTS_UP: u8 = 0x40;
const SAME: u8 = 0x80;
const PAIRS: u8 = 0xC0;
/// The code of a character that takes no cell. It is a second name of CGRAM slot 0, and never sent.
const NO_CELL: u8 = 0x08;

/// The tables that `lcd-runtime` decodes.
#[derive(Clone, Debug)]
pub struct Tables {
    /// The first cell of each character. One that is not listed shows as `?`.
    pub codes: Vec<u8>,
    /// The second cell of each character that has one, such as a voiced kana. Zero is none.
    pub marks: Vec<u8>,
    /// Not zero for each letter that `codes` has only a fallback for.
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
        let all = Vec::from_iter(characters.into_iter().map(|character| self.character(character)));
        let pieces = Vec::from_iter(all.iter().filter(|piece| piece.fit != Fit::Missing));
        let first =
            |piece: &Piece| (piece.character as usize, *piece.codes.first().unwrap_or(&NO_CELL));
        let second = |piece: &Piece| Some((piece.character as usize, *piece.codes.get(1)?));
        // A missing letter need not be listed, but among the Latin ones it joins the runs up.
        let is_listed =
            |piece: &&Piece| piece.fit != Fit::Missing || ('À'..='ȳ').contains(&piece.character);
        let lossy = all.iter().filter(is_listed).filter(|piece| self.loses(piece));
        Tables {
            codes: pack(&pieces.iter().copied().map(first).collect(), b'?'),
            marks: pack(&pieces.iter().copied().filter_map(second).collect(), 0),
            lossy: pack(&lossy.map(|piece| (piece.character as usize, 1)).collect(), 0),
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

/// The form and the bytes of the shortest record for these codes.
fn record(codes: &[u8]) -> (u8, Vec<u8>) {
    let is_pair =
        |pair: &[u8]| pair.get(1).is_none_or(|&small| small == pair[0].wrapping_add(0x20));
    if codes.iter().all(|&code| code == codes[0]) {
        (SAME, vec![codes[0]])
    } else if codes.iter().copied().eq((codes[0]..=u8::MAX).take(codes.len())) {
        (COUNTS_UP, vec![codes[0]])
    } else if codes.chunks(2).all(is_pair) {
        (PAIRS, codes.iter().copied().step_by(2).collect())
    } else {
        (LISTED, codes.to_vec())
    }
}

/// Packs code points and their codes into the fewest bytes. `absent` fills the holes in a record.
fn pack(codes: &BTreeMap<usize, u8>, absent: u8) -> Vec<u8> {
    let points = Vec::from_iter(codes.keys().copied());
    let codes_of = |first: usize, last: usize| {
        Vec::from_iter((first..=last).map(|point| *codes.get(&point).unwrap_or(&absent)))
    };
    // For the points from each on: the fewest bytes, and the last point of the first record.
    let mut best = vec![(0, 0); points.len() + 1];
    for first in (0..points.len()).rev() {
        let reach = points.partition_point(|&point| point < points[first] + LONGEST);
        let all = codes_of(points[first], points[reach - 1]);
        let bytes = |last: usize| {
            HEADER_BYTES + record(&all[..=points[last] - points[first]]).1.len() + best[last + 1].0
        };
        best[first] = (first..reach).map(|last| (bytes(last), last)).min().unwrap_or_default();
    }

    let (mut table, mut first, mut end) = (Vec::new(), 0, 0);
    while let Some(&start) = points.get(first) {
        // Empty records bridge a distance that does not fit two bytes.
        while start - end > 0xFFFF {
            table.extend([0xFF, 0xFF, LISTED]);
            end += 0xFFFF;
        }
        let last = best[first].1;
        let codes = codes_of(start, points[last]);
        let (form, bytes) = record(&codes);
        table.extend(((start - end) as u16).to_le_bytes());
        table.push(form | codes.len() as u8);
        table.extend(bytes);
        (first, end) = (last + 1, start + codes.len());
    }
    table
}
