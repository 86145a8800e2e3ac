//! The wrong I2C address, or no module: every transfer is refused.

use super::{Case, Finding, Kind};
use crate::wiring::{Refusals, Wiring};
use crate::words::{listed, time};

pub fn find(Case { first_pass, .. }: Case) -> Option<Finding> {
    let Wiring::Refused(Refusals { at, tried, answered }) = &first_pass.wiring else { return None };
    let names = |addresses: &[u8]| listed(addresses.iter().map(|it| format!("{it:#04X}")));
    let place = match tried.len() {
        1 => format!("the I2C address {}", names(tried)),
        2..=4 => format!("the I2C addresses {}", names(tried)),
        count => format!("any of the {count} I2C addresses that are tried"),
    };
    let fix = match (&tried[..], &answered[..]) {
        (&[doubled @ (0x40..=0x4E | 0x70..)], []) if doubled % 2 == 0 => {
            format!("That looks like an address in its 8-bit form, so try {:#04X}.", doubled / 2)
        }
        (_, []) => {
            "No other address answers either. Scan the bus: a backpack is usually at 0x27 or \
                    0x3F. If that finds nothing, check the supply, SDA, SCL and their pull-ups."
                .into()
        }
        _ => format!(
            "Something does answer at {}; if that is the display, use its address.",
            names(answered)
        ),
    };
    let message = format!(
        "Nothing answers at {place}: every transfer is refused, from {} on. {fix}",
        time(*at)
    );
    Some(Kind::NoAcknowledge.at(*at, message))
}
