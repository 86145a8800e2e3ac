//! How the keys edit a number of any type.

use core::hash::Hasher;
use core::mem::replace;

use lcd_runtime::Checksum;

use super::numeric::Conversion;
use super::scale::{ACCELERATES, LIVE, Range, WRAPS};
use crate::{Draft, Key, Response};

/// The levels of acceleration: the milliseconds between a knob's steps below which each applies,
/// and how many times a step then counts.
const FAST: (u16, u8) = (64, 4);
const FASTER: (u16, u8) = (32, 10);

/// The indices of the draft's bytes that say whether the edit has started, and which way the last
/// turn went. The draft's last four bytes have the setting as it was.
const HAS_STARTED: usize = 0;
const DIRECTION: usize = 1;

/// A setting and its range. The draft's `value` counts in units of the range's last decimal.
pub(super) struct Editor {
    /// The bits of the setting.
    pub bits: u32,
    /// How `bits` converts to a draft and back. `None` if the bits are an `i32`.
    conversion: Option<&'static Conversion>,
    pub range: Range,
    /// The function that takes a key. As it is a pointer, a program whose ranges have no options
    /// links no code for them.
    edit_fn: fn(&mut Self, &mut Draft, Key) -> Response,
}

impl Editor {
    pub fn new(bits: u32, conversion: Option<&'static Conversion>, range: Range) -> Self {
        let edit_fn =
            if range.options != 0 { Self::edit_with_options } else { Self::edit_without_options };
        Self { bits, conversion, range, edit_fn }
    }

    /// The setting as a draft's value, and whether it fits one. If it does not, the value is the
    /// nearest.
    #[inline(never)]
    pub fn stored(&self) -> (i32, bool) {
        self.conversion
            .map_or((self.bits as i32, true), |it| (it.to_draft)(self.bits, self.range.decimals))
    }

    /// The bits that a draft stands for.
    pub fn bits_of(&self, draft: &Draft) -> u32 {
        self.conversion
            .map_or(draft.value as u32, |it| (it.to_bits)(draft.value, self.range.decimals))
    }

    /// Takes a key. The edit ends if its `unit` or its decimals have changed.
    pub fn edit(&mut self, draft: &mut Draft, key: Key, mut unit: Checksum) -> Response {
        unit.write_u8(self.range.decimals);
        if draft.has_new_meaning(unit) {
            return Response::End;
        }
        (self.edit_fn)(self, draft, key)
    }

    fn edit_without_options(&mut self, draft: &mut Draft, key: Key) -> Response {
        if key == Key::Back || self.range.min > self.range.max {
            return Response::End;
        }
        if replace(&mut draft.bytes[HAS_STARTED], 1) == 0 {
            draft.value = self.stored().0;
        }
        // If the range has just shrunk past the draft, the clamped value was never shown, so do not
        // store it.
        if self.clamp(draft) && key == Key::Press {
            return self.store(draft);
        }
        self.turn(draft, key.steps(), Self::step);
        Response::Edit
    }

    fn edit_with_options(&mut self, draft: &mut Draft, key: Key) -> Response {
        let [has_started, .., a, b, c, d] = &mut draft.bytes;
        if *has_started == 0 {
            [*a, *b, *c, *d] = self.bits.to_le_bytes();
        }
        match key {
            Key::Back if self.range.has(LIVE) => {
                let original = u32::from_le_bytes([*a, *b, *c, *d]);
                return draft.store(&mut self.bits, original);
            }
            Key::Back | Key::Press => {}
            // The program may have changed a live setting too, so its draft starts anew.
            _ => *has_started &= u8::from(!self.range.has(LIVE)),
        }
        let steps = key.steps();
        if self.edit_without_options(draft, if steps == 0 { key } else { Key::Turn(0) })
            == Response::End
        {
            return Response::End;
        }
        let times = if self.range.has(ACCELERATES) && matches!(key, Key::Turn(_)) {
            acceleration(draft, steps)
        } else {
            1
        };
        (0..times).for_each(|_| self.turn(draft, steps, Self::step_or_wrap));
        if self.range.has(LIVE) {
            _ = self.store(draft);
        }
        Response::Edit
    }

    fn store(&mut self, draft: &mut Draft) -> Response {
        let bits = self.bits_of(draft);
        draft.store(&mut self.bits, bits)
    }

    /// Brings a draft into the range. Returns whether it was in range already.
    fn clamp(&self, draft: &mut Draft) -> bool {
        draft.value = match draft.value {
            value if value < self.range.min => self.range.min,
            value if value > self.range.max => self.range.max,
            _ => return true,
        };
        false
    }

    /// Takes `steps` steps up or down, or as many as there are before the range's end.
    fn turn(&self, draft: &mut Draft, steps: i16, step: fn(&Self, &mut Draft, bool) -> bool) {
        (0..steps.unsigned_abs()).all(|_| step(self, draft, steps > 0));
    }

    fn step_or_wrap(&self, draft: &mut Draft, is_up: bool) -> bool {
        if self.step(draft, is_up) {
            return true;
        }
        if self.range.has(WRAPS) {
            (draft.value, draft.index) = (if is_up { self.range.min } else { self.range.max }, 0);
        }
        self.range.has(WRAPS)
    }

    /// Takes a draft one step up or down. Returns `false` if the range ends there.
    ///
    /// An end of the range may cut a step short, and the next step is then as short. The draft's
    /// `index` holds by how much.
    #[inline(never)]
    fn step(&self, draft: &mut Draft, is_up: bool) -> bool {
        let Range { min, max, step: whole, .. } = self.range;
        let ahead =
            if is_up { max.wrapping_sub(draft.value) } else { draft.value.wrapping_sub(min) };
        if ahead == 0 {
            return false;
        }
        let mut step = whole.saturating_sub(replace(&mut draft.index, 0) as u16);
        if u32::from(step) > ahead as u32 {
            step = ahead as u16;
            draft.index = (whole - step).into();
        }
        match is_up {
            true => draft.value += i32::from(step),
            false => draft.value -= i32::from(step),
        }
        true
    }
}

/// How many times each of a knob's steps counts.
fn acceleration(draft: &mut Draft, steps: i16) -> u8 {
    let (direction, interval_ms) = (steps.signum() as u8, draft.key_interval_ms());
    let is_sooner = |ms: u16| interval_ms / ms < steps.unsigned_abs();
    match steps != 0 && replace(&mut draft.bytes[DIRECTION], direction) == direction {
        true if is_sooner(FASTER.0) => FASTER.1,
        true if is_sooner(FAST.0) => FAST.1,
        _ => 1,
    }
}
