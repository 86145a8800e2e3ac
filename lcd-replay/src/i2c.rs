//! SCL and SDA into bytes.

use super::capture::Sample;

/// The bits of a sample.
pub const SCL: u8 = 0;
pub const SDA: u8 = 1;

/// What passed on the bus.
#[derive(Clone, Copy)]
pub enum Traffic {
    /// Byte number `index` of a write.
    Written {
        index: usize,
        byte: u8,
    },
    Read(u8),
    /// Something acknowledged the address.
    Answered,
    /// Nothing did.
    Unanswered,
}

/// The bytes of each write in some traffic.
pub fn writes(traffic: &[(u64, Traffic)]) -> Vec<Vec<u8>> {
    let mut writes = Vec::<Vec<u8>>::new();
    for (_, traffic) in traffic {
        match (*traffic, writes.last_mut()) {
            (Traffic::Written { index: 1.., byte }, Some(last)) => last.push(byte),
            (Traffic::Written { byte, .. }, _) => writes.push(vec![byte]),
            _ => {}
        }
    }
    writes
}

#[derive(Default)]
pub struct Decoder {
    /// SCL and SDA.
    lines: Option<(bool, bool)>,
    /// The bits of the byte so far, behind a leading one. `None` outside a transfer.
    shift: Option<u16>,
    /// The transfer's first byte, and how many have followed it.
    transfer: Option<(u8, usize)>,
    scl_moved_at: Option<u64>,
    /// The shortest time for which SCL stayed high or low.
    pub shortest_ns: Option<u64>,
}

impl Decoder {
    /// Returns an address and what passed there, at the clock of the acknowledge.
    pub fn push(&mut self, Sample { at, bits }: Sample) -> Option<(u8, Traffic)> {
        let (scl, sda) = (bits >> SCL & 1 == 1, bits >> SDA & 1 == 1);
        let (was_scl, was_sda) = self.lines.replace((scl, sda))?;
        if scl != was_scl
            && let Some(since) = self.scl_moved_at.replace(at)
        {
            self.shortest_ns = Some(self.shortest_ns.unwrap_or(u64::MAX).min(at - since));
        }
        if was_scl && scl && sda != was_sda {
            // A start or a stop.
            (self.shift, self.transfer) = (was_sda.then_some(1), None);
        }
        let shift = self.shift.filter(|_| scl && !was_scl)?;
        if shift < 0x100 {
            self.shift = Some(shift << 1 | u16::from(sda));
            return None;
        }
        let (byte, is_acknowledged) = (shift as u8, !sda);
        self.shift = is_acknowledged.then_some(1);
        let Some((first, index)) = self.transfer else {
            self.transfer = Some((byte, 0));
            let answer = if is_acknowledged { Traffic::Answered } else { Traffic::Unanswered };
            return Some((byte >> 1, answer));
        };
        self.transfer = Some((first, index + 1));
        match first & 1 {
            0 => is_acknowledged.then_some((first >> 1, Traffic::Written { index, byte })),
            _ => Some((first >> 1, Traffic::Read(byte))),
        }
    }
}
