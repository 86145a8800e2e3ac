//! How the keys take the draft of a number through its range.

use core::mem::replace;

use crate::{Draft, Key, Response};

/// If a knob's steps come sooner than so many milliseconds after each other, each counts so many times.
const FAST: (u16, u8) = (64, 4);
const FASTER: (u16, u8) = (32, 10);

/// The values that an edit goes through, and the options of its `Scale`.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub least: i32,
    pub most: i32,
    pub step: u16,
    pub is_live: bool,
    pub wraps: bool,
    pub accelerates: bool,
}

/// What a key does to the setting.
pub enum Store {
    Nothing,
    Draft,
    /// The setting gets the value that it had before the edit.
    Original,
}

/// Takes a key of an edit.
pub type TakeKey = fn(&Range, Key, &mut Draft) -> (Store, Response);

impl Range {
    pub const fn new(least: i32, most: i32) -> Self {
        Self { least, most, step: 1, is_live: false, wraps: false, accelerates: false }
    }

    /// The part of the range that a setting's type can hold.
    pub fn within(self, least: i32, most: i32) -> Self {
        Self { least: self.least.max(least), most: self.most.min(most), ..self }
    }

    /// The function for this range's keys. A program with no options links no code for them.
    pub fn key_taker(&self) -> TakeKey {
        if self.is_live || self.wraps || self.accelerates {
            Self::take_with_options
        } else {
            Self::take_plainly
        }
    }

    #[inline(never)]
    fn take_plainly(&self, key: Key, draft: &mut Draft) -> (Store, Response) {
        if key == Key::Back || self.least > self.most {
            return (Store::Nothing, Response::End);
        }
        // A range that has just shrunk past the draft gives a value that was never shown.
        if self.clamp(draft) && key == Key::Press {
            return (Store::Draft, Response::End);
        }
        let steps = key.steps();
        (0..steps.unsigned_abs()).all(|_| self.step(draft, steps > 0));
        (Store::Nothing, Response::Edit)
    }

    fn take_with_options(&self, key: Key, draft: &mut Draft) -> (Store, Response) {
        if key == Key::Back && self.is_live {
            return (Store::Original, Response::End);
        }
        let steps = key.steps();
        if let ended @ (_, Response::End) =
            self.take_plainly(if steps == 0 { key } else { Key::Turn(0) }, draft)
        {
            return ended;
        }
        let times = if self.accelerates && matches!(key, Key::Turn(_)) {
            acceleration(draft, steps)
        } else {
            1
        };
        for _ in 0..steps.unsigned_abs() {
            (0..times).for_each(|_| self.step_or_wrap(draft, steps > 0));
        }
        (if self.is_live { Store::Draft } else { Store::Nothing }, Response::Edit)
    }

    /// Brings a draft into the range. Returns whether it was there.
    #[inline(never)]
    fn clamp(&self, draft: &mut Draft) -> bool {
        draft.value = match draft.value {
            value if value < self.least => self.least,
            value if value > self.most => self.most,
            _ => return true,
        };
        false
    }

    #[inline(never)]
    fn step_or_wrap(&self, draft: &mut Draft, is_up: bool) {
        if !self.step(draft, is_up) && self.wraps {
            (draft.value, draft.index) = (if is_up { self.least } else { self.most }, 0);
        }
    }

    /// Takes a draft one step up or down. Returns `false` if the range ends there.
    ///
    /// An end may cut a step short, and the next is then as short. The draft's index has by how much.
    #[inline(never)]
    fn step(&self, draft: &mut Draft, is_up: bool) -> bool {
        let ahead = if is_up {
            distance(&draft.value, &self.most)
        } else {
            distance(&self.least, &draft.value)
        };
        if ahead == 0 {
            return false;
        }
        let mut step = self.step.saturating_sub(replace(&mut draft.index, 0) as u16);
        if step > ahead {
            (step, draft.index) = (ahead, usize::from(self.step - ahead));
        }
        match is_up {
            true => draft.value += i32::from(step),
            false => draft.value -= i32::from(step),
        }
        true
    }
}

/// How far `high` is above `low`, as far as a step can go.
#[inline(never)]
fn distance(low: &i32, high: &i32) -> u16 {
    (high.wrapping_sub(*low) as u32).try_into().unwrap_or(u16::MAX)
}

/// How many times each of a knob's steps counts. The draft's first byte has the last turn's direction.
#[inline(never)]
fn acceleration(draft: &mut Draft, steps: i16) -> u8 {
    let (direction, interval_ms) = (steps.signum() as u8, draft.key_interval_ms());
    let is_sooner = |ms: u16| interval_ms / ms < steps.unsigned_abs();
    match steps != 0 && replace(&mut draft.bytes[0], direction) == direction {
        true if is_sooner(FASTER.0) => FASTER.1,
        true if is_sooner(FAST.0) => FAST.1,
        _ => 1,
    }
}
