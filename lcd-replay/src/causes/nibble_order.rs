//! The low nibble is sent first: 82 stands where 28 belongs.

use super::trial::{self, Byte};
use super::{Case, Finding, Kind};
use crate::words::time;

pub fn find(Case { module, first_pass, .. }: Case) -> Option<Finding> {
    let writes = trial::writes(first_pass.head.pulses().get(first_pass.opening.skip..)?);
    // Some drivers send the wake-up as the bytes 33 and 32.
    let as_bytes = || trial::position(&writes, &[3, 3, 2, 3]).map(|at| at + 4);
    let start = trial::after_wake_up(&writes, false).or_else(as_bytes);
    let writes = &writes[start.unwrap_or(0)..];
    let captured = trial::bytes(writes, false);
    let turned =
        Vec::from_iter(captured.iter().map(|&it| Byte { value: it.value.rotate_left(4), ..it }));
    let is_sound = |bytes| match start {
        Some(_) => trial::is_start_up(bytes),
        None => trial::is_plain_text(bytes, module),
    };
    if is_sound(&captured) || !is_sound(&turned) {
        return None;
    }
    let at = writes[0].at;
    let message = format!(
        "The firmware sends the low nibble of each byte first: the byte at {} is {:02X}, not {:02X}. \
         Send the high nibble first.{}",
        time(at),
        captured[0].value,
        turned[0].value,
        trial::outcome("In that order", &turned, module)
    );
    Some(Kind::NibbleOrder.at(at, message))
}
