//! Text is written where no cell shows it: a wrong row address, or a line longer than its row.

use lcd_sim::Rule;
use lcd_sim::internal::{Meaning, Word};
use lcd_spec::internal::Ddram;

use super::{Case, Ending, Finding, Kind, Watch};
use crate::words::{is_text, listed, time};

#[derive(Default)]
pub struct Offscreen {
    /// Whether the characters since the last instruction, if there are any, began in a cell.
    began_shown: Option<bool>,
    first: Option<Hidden>,
    /// A program that shifts the display may bring anything into view, if only after the capture.
    shifts: bool,
    /// With the wrong number of lines, it is not the address that is at fault.
    lacks_lines: bool,
}

struct Hidden {
    at: u64,
    address: u8,
    is_overflow: bool,
    text: String,
}

pub fn is_shown(ddram: &Ddram, address: u8) -> bool {
    ddram.starts.iter().any(|&start| address.wrapping_sub(start) < ddram.run_columns)
}

impl Watch for Offscreen {
    fn word(&mut self, Word { at, byte, meaning, lines, .. }: Word, Case { module, .. }: Case) {
        let Meaning::Character(address) = meaning else {
            self.shifts |=
                meaning == Meaning::Instruction && matches!(byte, 0x05 | 0x07 | 0x18..=0x1F);
            self.began_shown = None;
            return;
        };
        self.lacks_lines |= lines < module.ddram.lines;
        let is_shown = is_shown(&module.ddram, address);
        let is_overflow = *self.began_shown.get_or_insert(is_shown);
        // Padding does no harm, and a reset leaves a stray byte with its upper lines high.
        if !is_shown && matches!(byte, 0x21..0xF0) && self.first.is_none() {
            self.first = Some(Hidden { at, address, is_overflow, text: String::new() });
        }
        if let Some(first) = &mut self.first
            && usize::from(first.address) + first.text.len() == usize::from(address)
            && !is_shown
        {
            first.text.push(if is_text(byte) { byte.into() } else { '?' });
        }
    }

    fn finding(&mut self, Case { module, .. }: Case, ending: &Ending) -> Option<Finding> {
        let starts =
            listed(module.ddram.starts.iter().map(|start| format!("{:02X}", start & 0x7F)));
        let columns = module.ddram.run_columns;
        let (at, mistake) = match self.first.as_ref().filter(|_| !self.shifts) {
            Some(Hidden { at, text, is_overflow: true, .. }) => (
                *at,
                format!(
                    "A line is longer than its row, so \"{text}\" at {} never shows",
                    time(*at)
                ),
            ),
            Some(Hidden { at, address, text, .. }) => (
                *at,
                format!(
                    "The text \"{text}\" at {} goes to address {:02X}, which no cell shows",
                    time(*at),
                    address & 0x7F
                ),
            ),
            None if self.lacks_lines => return None,
            None => {
                let fault = ending.faults.all.iter().find(|it| it.first.rule == Rule::Address)?;
                let (at, address) = (fault.at(), &fault.first.seen);
                (
                    at,
                    format!(
                        "Text at {} goes to address {address}, which does not exist, though many modules go on into the next line",
                        time(at)
                    ),
                )
            }
        };
        let message = format!(
            "{mistake}. This module shows {columns} characters from each of the addresses {starts}: set the cursor within those."
        );
        Some(Kind::Offscreen.at(at, message))
    }
}
