//! The traffic of a controller that has I2C of its own.

use lcd_spec::Module;

use super::i2c::{Traffic, writes};

/// Whether each write begins with a control byte.
pub fn has_control_bytes(head: &[(u64, Traffic)]) -> bool {
    let writes = writes(head);
    let whole = writes.iter().filter(|write| write.len() > 1).count();
    // The capture may end inside the last.
    whole > 0 && whole + 1 >= writes.len() && writes.iter().all(|write| write[0] & 0x3F == 0)
}

/// Whether the first instructions are a start-up.
pub fn has_start_up(traffic: &[(u64, Traffic)], module: &Module) -> bool {
    // The wait for the supply to settle is late in a start-up, so most of that has gone by.
    let mut starts = traffic.iter().filter(|it| matches!(it.1, Traffic::Written { index: 0, .. }));
    let first_gap =
        starts.next().zip(starts.next()).map_or(0, |(first, second)| second.0 - first.0);
    if module.startup.settle > 0 && first_gap >= module.startup.settle.into() {
        return false;
    }
    let mut instructions = Vec::new();
    for write in writes(traffic) {
        // A control byte with bit 7 covers one byte, and one without covers the rest. Bit 6 is RS.
        let mut rest = &write[..];
        while let [control, bytes @ ..] = rest {
            let (covered, later) =
                bytes.split_at(if control & 0x80 == 0 { bytes.len() } else { bytes.len().min(1) });
            instructions.extend(covered.iter().map(|&byte| (control & 0x40 == 0).then_some(byte)));
            rest = later;
        }
    }
    // A US2066's driver first leaves the table that a reset may have caught it in.
    let leading =
        instructions.iter().map_while(|it| *it).skip_while(|it| [0x00, 0x78].contains(it));
    match Vec::from_iter(leading)[..] {
        // A visit to an extended table that sets no mode is a change of contrast.
        [first @ 0x20..=0x3F, ref rest @ ..] => {
            let is_visit = first & 3 != 0 && rest.iter().all(|it| *it >= 0x10);
            !is_visit
        }
        _ => false,
    }
}
