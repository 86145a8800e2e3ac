//! What a key would do if the menu knew each item's identity.

use std::iter::once;
use std::ops::RangeInclusive;

use lcd_menu::Key;

use super::program::{Identity, Kind, Program, ROOT, Style, WHEEL};

/// The places of a text's wheel that come after its letters.
const RUB_OUT: i64 = WHEEL.len() as i64;
const END: i64 = RUB_OUT + 1;

/// Where a person is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Person {
    /// The chosen item of each open page.
    pub path: Vec<Identity>,
    /// The index of the chosen row, if that item is a list.
    pub row: usize,
    /// A number, the value of a choice's entry, an answer, a place on a text's wheel, or two digits.
    pub draft: Option<i64>,
    pub edit: Edit,
}

/// What else an edit keeps.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Edit {
    /// A number's next step. After one that an end has cut short, it is as short.
    next_step: i64,
    /// The sign of the last turn.
    direction: i64,
    /// The setting before the edit.
    original: i32,
    /// Whether the cursor is under the second of two digits.
    is_at_second: bool,
}

/// A key, and what else the person knew when they pressed it.
pub struct Input<'a> {
    pub key: Key,
    pub since_last_key_ms: u32,
    /// The program as the last frame showed it.
    pub shown: &'a Program,
}

impl Person {
    /// The submenu of each open page, with its chosen item.
    pub fn pages(&self) -> impl Iterator<Item = (Identity, Identity)> {
        once(ROOT).chain(self.path.iter().copied()).zip(self.path.iter().copied())
    }

    /// The submenu of each open page.
    pub fn open_pages(&self) -> Vec<Identity> {
        self.pages().map(|(submenu, _)| submenu).collect()
    }

    /// Takes a key, and returns whether it was for an item that is still there.
    pub fn take(&mut self, input: &Input, program: &mut Program) -> bool {
        if !self.pages().all(|(submenu, chosen)| program.page(submenu).contains(&chosen)) {
            self.draft = None;
            return false;
        }
        let key = input.key;
        let Some((submenu, chosen)) = self.pages().last() else {
            self.path.extend((key == Key::Press).then(|| program.rows(ROOT)[0].0));
            return true;
        };
        if let Some(draft) = self.draft.take() {
            self.draft = self.edit.take(draft, input, program, chosen);
            return true;
        }
        let row = self.row;
        self.row = row.min(program.items[chosen].kind.rows() - 1);
        let (level, item) = (self.path.len() - 1, &mut program.items[chosen]);
        let stored = i64::from(item.value);
        match (key, &item.kind) {
            (Key::Back, _) | (Key::Press, Kind::Back) => {
                self.path.pop();
                self.row = 0;
            }
            (Key::Press, Kind::Submenu(_)) if level < 4 => {
                self.path.push(program.rows(chosen)[0].0)
            }
            (Key::Press, Kind::Action | Kind::Row) => item.value += 1,
            (Key::Press, Kind::Toggle) => item.value ^= 1,
            (Key::Press, Kind::List(rows)) => {
                let Kind::List(shown) = &input.shown.items[chosen].kind else { unreachable!() };
                if rows.get(row) == Some(&shown[row]) {
                    item.value = item.value.wrapping_add(shown[row].0);
                }
            }
            (Key::Press, Kind::Confirm | Kind::Pin) => self.start(0, input, program),
            (Key::Press, Kind::Number(..) | Kind::Parts | Kind::Own(_)) => {
                self.start(stored, input, program)
            }
            (Key::Press, Kind::Choice(entries)) => {
                let entry = entries.iter().find(|entry| entry.0 == item.value).or(entries.last());
                self.draft = entry.map(|entry| entry.0.into());
            }
            (Key::Press, Kind::Text(_)) => {
                let place = WHEEL.iter().position(|&letter| i64::from(letter) == stored);
                self.draft = Some(place.map_or(END, |place| place as i64));
            }
            _ => {
                let rows = program.rows(submenu);
                let index = rows.iter().position(|&it| it == (chosen, self.row)).unwrap();
                (self.path[level], self.row) = *moved(&rows, index, key, program.wraps);
            }
        }
        true
    }

    fn start(&mut self, draft: i64, input: &Input, program: &mut Program) {
        let chosen = *self.path.last().unwrap();
        let item = &program.items[chosen];
        let next_step = if let Kind::Number(_, step, _) = item.kind { step.into() } else { 0 };
        self.edit = Edit { next_step, original: item.value, ..Edit::default() };
        self.draft = self.edit.take(draft, &Input { key: Key::Turn(0), ..*input }, program, chosen);
    }
}

impl Edit {
    /// Returns the new draft, unless the edit has ended.
    fn take(
        &mut self,
        draft: i64,
        input: &Input,
        program: &mut Program,
        chosen: Identity,
    ) -> Option<i64> {
        let (key, wraps, item) = (input.key, program.wraps, &mut program.items[chosen]);
        match (key, &item.kind) {
            (Key::Back, Kind::Number(_, _, Style::Live)) => item.value = self.original,
            (Key::Back, Kind::Parts | Kind::Pin) if self.is_at_second => {
                self.is_at_second = false;
                return Some(draft);
            }
            (Key::Back, _) => {}
            (Key::Press, Kind::Confirm) => item.value += draft as i32,
            (_, Kind::Confirm) => return Some(*moved(&[0, 1], draft as usize, key, wraps)),
            (Key::Press, Kind::Text(_)) if draft == RUB_OUT => {}
            (Key::Press, Kind::Text(_)) => {
                item.value = WHEEL.get(draft as usize).map_or(0, |&it| it.into())
            }
            (_, Kind::Text(_)) => return Some((draft + raise(key)).rem_euclid(END + 1)),
            (_, Kind::Choice(entries)) => {
                let index = entries.iter().position(|entry| i64::from(entry.0) == draft)?;
                if key != Key::Press {
                    return Some(moved(entries, index, key, wraps).0.into());
                }
                item.value = draft as i32;
            }
            (Key::Press, Kind::Parts) if self.is_at_second => item.value = draft as i32,
            (Key::Press, Kind::Pin) if self.is_at_second => item.value += 1 + draft as i32,
            (_, Kind::Parts | Kind::Pin) => {
                let mut digits = [draft / 10, draft % 10];
                let digit = &mut digits[usize::from(self.is_at_second)];
                *digit = (*digit + raise(key)).rem_euclid(10);
                self.is_at_second |= key == Key::Press;
                return Some(10 * digits[0] + digits[1]);
            }
            (Key::Press, Kind::Own(_)) if item.kind == input.shown.items[chosen].kind => {
                item.value = draft as i32
            }
            (_, Kind::Own(_)) => return Some((draft + raise(key)).rem_euclid(100)),
            (Key::Press, Kind::Number(range, ..)) if range.contains(&(draft as i32)) => {
                item.value = draft as i32
            }
            (_, Kind::Number(range, step, style)) => {
                let is_live = *style == Style::Live;
                let draft = if is_live && key != Key::Press { item.value.into() } else { draft };
                let value = self.turn(within(draft, range)?, input, range, (*step).into(), *style);
                if is_live {
                    item.value = value as i32;
                }
                return Some(value);
            }
            _ => unreachable!("only those kinds are edited"),
        }
        None
    }

    fn turn(
        &mut self,
        mut value: i64,
        input: &Input,
        range: &RangeInclusive<i32>,
        step: i64,
        style: Style,
    ) -> i64 {
        let (mut count, sign) = (raise(input.key).abs(), raise(input.key).signum());
        if let (Style::Fast, Key::Turn(..=-1 | 1..)) = (style, input.key) {
            let is_onwards = std::mem::replace(&mut self.direction, sign) == sign;
            count *= match i64::from(input.since_last_key_ms.min(65_535)) / count {
                0..32 if is_onwards => 10,
                32..64 if is_onwards => 4,
                _ => 1,
            };
        }
        let (least, most) = (i64::from(*range.start()), i64::from(*range.end()));
        let (behind, ahead) = if sign > 0 { (least, most) } else { (most, least) };
        for _ in 0..count {
            if value != ahead {
                let next = (value + sign * self.next_step).clamp(least, most);
                let is_cut_short = (next - value).abs() < self.next_step;
                (self.next_step, value) =
                    (if is_cut_short { (next - value).abs() } else { step }, next);
            } else if style == Style::Wrap {
                (self.next_step, value) = (step, behind);
            } else {
                break;
            }
        }
        value
    }
}

fn within(value: i64, range: &RangeInclusive<i32>) -> Option<i64> {
    (!range.is_empty()).then(|| value.clamp((*range.start()).into(), (*range.end()).into()))
}

/// The steps by which a key raises a number.
fn raise(key: Key) -> i64 {
    match key {
        Key::Turn(steps) => steps.into(),
        Key::Up => 1,
        Key::Down => -1,
        _ => 0,
    }
}

/// The entry of a list that a key goes to.
fn moved<T>(list: &[T], from: usize, key: Key, wraps: bool) -> &T {
    let down = if matches!(key, Key::Turn(_)) { raise(key) } else { -raise(key) };
    let (to, count) = (from as i64 + down, list.len() as i64);
    &list[if wraps { to.rem_euclid(count) } else { to.clamp(0, count - 1) } as usize]
}
