//! What lies between the captured lines and the controller, and at which I2C address.

use std::collections::BTreeMap;

use lcd_spec::Module;
use lcd_spec::internal::Interface;

use super::backpack::Board;
use super::i2c::{Traffic, writes};
use super::native::has_control_bytes;
use super::opening::Nibble;
use super::words::listed;
use crate::Result;

#[derive(Clone)]
pub enum Wiring {
    /// The lines in `fixed` are not the module's, and count as high.
    Pins {
        fixed: u16,
    },
    Backpack(u8, Board),
    Native(u8),
    /// Nothing answers where the firmware looks for the module.
    Refused(Refusals),
}

#[derive(Clone)]
pub struct Refusals {
    pub at: u64,
    /// The addresses that were refused most often.
    pub tried: Vec<u8>,
    pub answered: Vec<u8>,
}

/// What the user stated.
pub struct Stated {
    pub address: Option<u8>,
    pub board: Option<Board>,
    pub first_nibble: Option<Nibble>,
}

/// The first traffic at each address, with its times.
pub type Heads = BTreeMap<u8, Vec<(u64, Traffic)>>;

/// Whether backpacks and modules come with this address.
fn is_usual(address: u8) -> bool {
    matches!(address, 0x20..=0x27 | 0x38..=0x3F)
}

/// Finds the display on an I2C bus. If none is of the module's kind, one of the other kind will do.
pub fn find(heads: &Heads, module: &Module, stated: &Stated) -> Result<Wiring> {
    let own = if let Interface::I2c(addresses) = &module.interface { &addresses[..] } else { &[] };
    let (mut right, mut wrong) = (Vec::new(), Vec::new());
    for (&address, head) in heads {
        let is_own = own.contains(&address) || stated.address.is_some() && !own.is_empty();
        let is_wanted = stated.address.map_or(is_own || is_usual(address), |it| it == address);
        if !is_wanted || writes(head).is_empty() {
            continue;
        }
        let board = match &stated.board {
            Some(board) => Some((board.clone(), own.is_empty())),
            None => Board::find(head, module.ddram.controllers)?,
        };
        let has_control_bytes = has_control_bytes(head);
        match board.filter(|(_, is_proved)| *is_proved || !has_control_bytes) {
            Some((board, _)) if own.is_empty() => right.push(Wiring::Backpack(address, board)),
            Some((board, _)) if stated.board.is_none() => {
                wrong.push(Wiring::Backpack(address, board))
            }
            _ if is_own => right.push(Wiring::Native(address)),
            _ if has_control_bytes && own.is_empty() => wrong.push(Wiring::Native(address)),
            _ => {}
        }
    }
    // A scan of the bus tries a hundred addresses.
    let (answered, silent): (Vec<_>, Vec<_>) = heads.iter().partition(|it| is_answered(it.1));
    let names = |some: &[(&u8, _)]| listed(some.iter().map(|it| format!("{:#04X}", it.0)));
    let seen = || match silent.len() {
        0 => names(&answered),
        _ if answered.is_empty() => "no address that answers".into(),
        count => format!("{}, beside {count} that never answered", names(&answered)),
    };
    let missed = Vec::from_iter(silent.iter().copied().filter(|it| own.contains(it.0)));
    let refused = || refusals(heads, |address| own.contains(&address) || is_usual(address));
    let cause = match (&right[..], refused().map(Wiring::Refused).or(wrong.pop())) {
        ([one], _) => return Ok(one.clone()),
        ([], Some(other)) => return Ok(other),
        ([_, ..], _) => format!("more than one of {} may be the module; give --address", seen()),
        _ if heads.is_empty() => {
            "found no I2C transfer; SCL and SDA may be swapped, so try --channels".into()
        }
        _ => match (stated.address, &stated.board) {
            (Some(address), _) if !own.is_empty() => return Ok(Wiring::Native(address)),
            (Some(address), Some(board)) => return Ok(Wiring::Backpack(address, board.clone())),
            _ if own.is_empty() => format!(
                "cannot tell where the display is, as no backpack fits the traffic at {}; give \
                 --address and --backpack",
                seen()
            ),
            _ if !missed.is_empty() => format!(
                "{} never answers, and {} does; if that is the module, give --address",
                names(&missed),
                names(&answered)
            ),
            _ => format!("the module's address is not among {}; give --address", seen()),
        },
    };
    Err(cause.into())
}

fn is_answered(head: &[(u64, Traffic)]) -> bool {
    head.iter().any(|(_, traffic)| matches!(traffic, Traffic::Answered))
}

/// The addresses at which the firmware seems to look for the module in vain.
fn refusals(heads: &Heads, may_be_module: impl Fn(u8) -> bool) -> Option<Refusals> {
    let (answered, refused): (Vec<_>, Vec<_>) = heads.iter().partition(|it| is_answered(it.1));
    let is_busy = answered.iter().any(|it| !writes(it.1).is_empty());
    // A scan tries each address once. An address in its 8-bit form is twice the right one.
    let is_meant = |address: u8| !is_busy || may_be_module(address) || may_be_module(address / 2);
    let meant = refused.into_iter().filter(|it| is_meant(*it.0));
    let most = meant.clone().map(|it| it.1.len()).max()?;
    let tried = Vec::from_iter(meant.filter(|it| it.1.len() == most));
    let at = tried.iter().map(|it| it.1[0].0).min()?;
    let addresses = |some: &[(&u8, _)]| some.iter().map(|it| *it.0).collect();
    (tried.len() == 1 || !is_busy).then(|| Refusals {
        at,
        tried: addresses(&tried),
        answered: addresses(&answered),
    })
}
