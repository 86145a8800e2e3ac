//! What a key would do if the menu knew each item's identity.

use std::iter::once;
use std::ops::RangeInclusive;

use lcd_menu::Key;

use super::program::{Identity, Kind, Program, ROOT, WHEEL};

/// The places of a text's wheel that come after its letters.
const RUB_OUT: i64 = WHEEL.len() as i64;
const END: i64 = RUB_OUT + 1;

/// Where a person is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Person {
    /// The chosen item of each open page.
    pub path: Vec<Identity>,
    /// A number, the value of a choice's entry, an answer, or a place on a text's wheel.
    pub draft: Option<i64>,
    /// A number's next step. After one that an end has cut short, it is as short.
    pub next_step: i64,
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
    pub fn take(&mut self, key: Option<Key>, program: &mut Program) -> bool {
        if !self.pages().all(|(submenu, chosen)| program.page(submenu).contains(&chosen)) {
            self.draft = None;
            return false;
        }
        let key = key.unwrap_or(Key::Turn(0));
        let Some((submenu, chosen)) = self.pages().last() else {
            self.path.extend((key == Key::Press).then(|| program.page(ROOT)[0]));
            return true;
        };
        if let Some(draft) = self.draft.take() {
            self.draft = edit(draft, &mut self.next_step, key, program, chosen);
            return true;
        }
        let (level, item) = (self.path.len() - 1, &mut program.items[chosen]);
        let stored = i64::from(item.value);
        match (key, &item.kind) {
            (Key::Back, _) | (Key::Press, Kind::Back) => _ = self.path.pop(),
            (Key::Press, Kind::Submenu(_)) if level < 4 => self.path.push(program.page(chosen)[0]),
            (Key::Press, Kind::Action | Kind::Row) => item.value += 1,
            (Key::Press, Kind::Toggle) => item.value ^= 1,
            (Key::Press, Kind::Confirm) => self.draft = Some(0),
            (Key::Press, Kind::Number(range, step)) => {
                (self.draft, self.next_step) = (within(stored, range), (*step).into());
            }
            (Key::Press, Kind::Choice(entries)) => {
                let entry = entries.iter().find(|entry| entry.0 == item.value).or(entries.last());
                self.draft = entry.map(|entry| entry.0.into());
            }
            (Key::Press, Kind::Text) => {
                let place = WHEEL.iter().position(|&letter| i64::from(letter) == stored);
                self.draft = Some(place.map_or(END, |place| place as i64));
            }
            _ => {
                let page = program.page(submenu);
                let index = page.iter().position(|&it| it == chosen).unwrap();
                self.path[level] = *moved(&page, index, key);
            }
        }
        true
    }
}

/// Returns the new draft, unless the edit has ended.
fn edit(
    draft: i64,
    next_step: &mut i64,
    key: Key,
    program: &mut Program,
    chosen: Identity,
) -> Option<i64> {
    let item = &mut program.items[chosen];
    match (key, &item.kind) {
        (Key::Back, _) => {}
        (Key::Press, Kind::Confirm) => item.value += draft as i32,
        (_, Kind::Confirm) => return Some(*moved(&[0, 1], draft as usize, key)),
        (Key::Press, Kind::Text) if draft == RUB_OUT => {}
        (Key::Press, Kind::Text) => {
            item.value = WHEEL.get(draft as usize).map_or(0, |&it| it.into())
        }
        (_, Kind::Text) => return Some((draft + raise(key)).rem_euclid(END + 1)),
        (_, Kind::Choice(entries)) => {
            let index = entries.iter().position(|entry| i64::from(entry.0) == draft)?;
            if key != Key::Press {
                return Some(moved(entries, index, key).0.into());
            }
            item.value = draft as i32;
        }
        (Key::Press, Kind::Number(range, _)) if range.contains(&(draft as i32)) => {
            item.value = draft as i32;
        }
        (_, Kind::Number(range, step)) => {
            let (mut value, sign) = (within(draft, range)?, raise(key).signum());
            for _ in 0..raise(key).abs() {
                let next = within(value + sign * *next_step, range)?;
                if within(value + sign, range) == Some(value) {
                    break;
                }
                let is_at_end = within(next + sign, range) == Some(next);
                *next_step = if is_at_end { (next - value).abs() } else { (*step).into() };
                value = next;
            }
            return Some(value);
        }
        _ => unreachable!("only those kinds are edited"),
    }
    None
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
fn moved<T>(list: &[T], from: usize, key: Key) -> &T {
    let down = if matches!(key, Key::Turn(_)) { raise(key) } else { -raise(key) };
    &list[(from as i64 + down).clamp(0, list.len() as i64 - 1) as usize]
}
