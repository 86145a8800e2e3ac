//! A walk through the oven of examples/oven/. The comparison of targets takes it too.

#[path = "../../../examples/oven/card.rs"]
mod card;
#[path = "../../../examples/oven/oven.rs"]
mod oven;

use core::hint::black_box;

use lcd_menu::Key;
use lcd_runtime::Frame;
pub use oven::{FrontPanel, Panel};
use oven::{Input, Live};

/// The two steps that are no turns.
const HOT_KEY: i8 = 127;
const ALARM: i8 = 126;

/// Turns of the knob, and zero for a press. It ends on the status page in Russian.
#[rustfmt::skip]
pub const WALK: &[i8] = &[
    0, 0, 5, 0, 1, 0, -9, 0,                                 // the setpoint and the gain
    HOT_KEY, 0, 4, 0, 0, 3, 0, 2, 0, 1, 0, 3, 0,             // a step of a profile
    2, 0, 2, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0,                // the time and the date
    1, 0, 0, 0, 0, -7, 0, -4, 0, 2, 0, 6, 0,                 // the IP address and the language
    1, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 1, 0, 1, -1, 0, 1, 0,   // the PIN and the question
    HOT_KEY, 0, ALARM, 0, 0, 0, 3, 0, 2, 0, 5, 0, 3, 0,      // a profile and the alarm in Russian
    1, 0, 120, 0,                                            // a file
];

pub fn live() -> Live {
    Live { tenths: 1834, history: [4; 20], time: [9, 5, 0], date: (2027, 3, 31), has_alarm: false }
}

/// Takes the key of a step, and draws its page.
pub fn update(
    panel: &mut FrontPanel,
    live: &mut Live,
    frame: &mut Frame<Panel>,
    key: Option<Key>,
    now_ms: u32,
) {
    let is = |step: i8| key == Some(Key::Turn(step.into()));
    let input = if is(HOT_KEY) { Some(Input::HotKey) } else { key.map(Input::Key) };
    live.has_alarm |= is(ALARM);
    black_box(panel.update(frame, input, now_ms, black_box(live), &card::Files));
    black_box(&panel.state);
}
