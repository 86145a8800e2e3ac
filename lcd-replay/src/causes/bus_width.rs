//! Function Set says eight bits, and bytes go on coming in two halves.

use super::{Case, Finding, Kind, trial};
use crate::words::time;

pub fn find(Case { first_pass, .. }: Case) -> Option<Finding> {
    let writes = trial::writes(first_pass.head.pulses().get(first_pass.opening.skip..)?);
    // A driver that never sends the nibble 2 has its Function Set straight after the wake-up.
    let wake_ups = writes.iter().take_while(|it| it.instruction() == Some(3)).count();
    let unnarrowed =
        wake_ups.checked_sub(1).filter(|_| writes.get(wake_ups).is_some_and(|it| it.nibble() == 8));
    let start = trial::after_wake_up(&writes, false).or(unnarrowed)?;
    let bytes = trial::bytes(&writes[start..], false);
    // 33 and 32 are one more wake-up.
    let byte = bytes.first().map(|it| it.value).filter(|it| it >> 4 == 3 && it & 0x0E != 2)?;
    let is_corrected = trial::start_up(&bytes).any(|it| it >> 4 == 2);
    if first_pass.opening.eight_bits || !trial::is_start_up(&bytes) || is_corrected {
        return None;
    }
    let at = writes[start].at;
    let message = format!(
        "The Function Set at {} is {byte:02X}, which selects 8 bits, but each byte comes in two \
         halves on four wires. Send the nibbles 3, 3, 3 and 2, and then {:02X}.",
        time(at),
        byte & !0x10
    );
    Some(Kind::BusWidth.at(at, message))
}
