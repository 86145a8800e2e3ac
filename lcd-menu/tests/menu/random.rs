//! Random menus and keys, against a model that knows each item by its identity.

use std::ops::RangeInclusive;

use fastrand::Rng;
use lcd_menu::{Key, Menu, Page, Scale};
use lcd_runtime::{Frame, Module};

use crate::{Huge, Line, Narrow, Tall, Tiny, Usual};

const CHOICES: [(i32, &str); 3] = [(0, "low"), (1, "middle"), (2, "high")];

#[derive(Clone, Debug, PartialEq)]
enum Kind {
    Submenu(Vec<usize>),
    Back,
    Action,
    Confirm,
    Toggle,
    Choice,
    Number(RangeInclusive<i32>, u16),
    Reading,
}

/// Its value is a setting, or else the times that it was run.
#[derive(Clone, Debug, PartialEq)]
struct Item {
    kind: Kind,
    label: String,
    value: i32,
    is_present: bool,
}

/// Adds the items of a page, which may be empty or too deep. Each has a first letter of its own.
fn grow(rng: &mut Rng, items: &mut Vec<Item>, depth: u8) -> Vec<usize> {
    let mut page = Vec::new();
    for first in ('C'..).take(rng.usize(0..if depth < 3 { 7 } else { 3 })) {
        let kind = match rng.u8(0..9) {
            0..3 if depth < 7 => Kind::Submenu(grow(rng, items, depth + 1)),
            3 => Kind::Action,
            4 => Kind::Confirm,
            5 => Kind::Toggle,
            6 => Kind::Choice,
            7 => Kind::Number(
                rng.i32(-200..20)..=rng.i32(0..1 << 30) >> rng.u8(0..30),
                rng.u16(0..9),
            ),
            _ => Kind::Reading,
        };
        let value = match kind {
            Kind::Choice => rng.i32(0..4),
            Kind::Number(..) | Kind::Reading => rng.i32(..) >> rng.u8(0..32),
            _ => 0,
        };
        let label = format!("{first}{}", "x".repeat(rng.usize(0..45) >> rng.u8(0..3)));
        page.push(items.len());
        items.push(Item { kind, label, value, is_present: true });
    }
    page.push(items.len());
    items.push(Item { kind: Kind::Back, label: "Back".into(), value: 0, is_present: true });
    page
}

fn run<M: Module>(page: &mut Page<M>, list: &[usize], items: &mut [Item]) {
    for &id in list {
        let Item { kind, label, mut value, is_present } = items[id].clone();
        let label = label.as_str();
        match kind {
            _ if !is_present => {}
            Kind::Submenu(list) => page.submenu(label, |page| run(page, &list, items)),
            Kind::Back => {}
            Kind::Action => value += i32::from(page.action(label)),
            Kind::Confirm => value += i32::from(page.confirm(label, "Sure?")),
            Kind::Toggle => value ^= i32::from(page.toggle(label, &mut (value == 1))),
            Kind::Choice => _ = page.choice(label, &mut value, &CHOICES),
            Kind::Number(range, step) => {
                _ = page.number(label, &mut value, Scale::new(range).step(step))
            }
            Kind::Reading => page.reading(label, |pen| lcd_runtime::show!(pen, "{value}")),
        }
        items[id].value = value;
    }
}

struct Model {
    items: Vec<Item>,
    root: Vec<usize>,
    /// The chosen item of each open page, and its index there.
    path: Vec<(usize, usize)>,
    draft: Option<i64>,
}

impl Model {
    fn page(&self, level: usize) -> Vec<usize> {
        let list = match level.checked_sub(1).map(|above| &self.items[self.path[above].0].kind) {
            Some(Kind::Submenu(list)) => list,
            _ => &self.root,
        };
        list.iter().copied().filter(|&id| self.items[id].is_present).collect()
    }

    fn choose(&mut self, level: usize, index: i64) {
        let page = self.page(level);
        let index = index.clamp(0, page.len() as i64 - 1) as usize;
        self.path.truncate(level);
        self.path.push((page[index], index));
    }

    /// Returns whether the chosen items are all still there.
    fn follow(&mut self) -> bool {
        for level in 0..self.path.len() {
            let (id, old) = self.path[level];
            let Some(index) = self.page(level).iter().position(|&it| it == id) else {
                self.choose(level, old as i64);
                self.draft = None;
                return false;
            };
            self.path[level].1 = index;
        }
        true
    }

    fn take(&mut self, key: Option<Key>) {
        let mode = (self.path.len(), self.draft.is_some());
        let is_there = self.follow();
        if !is_there && key == Some(Key::Press) || mode != (self.path.len(), self.draft.is_some()) {
            return;
        }
        let Some(&(id, index)) = self.path.last() else {
            return if key == Some(Key::Press) {
                self.choose(0, 0)
            };
        };
        let (Some(key), level, item) = (key, self.path.len() - 1, &mut self.items[id]) else {
            return;
        };
        let (down, raised) = match key {
            Key::Turn(steps) => (i64::from(steps), i64::from(steps)),
            Key::Up => (-1, 1),
            Key::Down => (1, -1),
            _ => (0, 0),
        };
        let moved = |from: i64| match &item.kind {
            Kind::Number(range, _) if range.is_empty() => None,
            Kind::Number(range, step) => Some(
                (from + raised * i64::from(*step))
                    .clamp((*range.start()).into(), (*range.end()).into()),
            ),
            Kind::Choice => Some((from + down).clamp(0, 2)),
            _ => Some((from + down).clamp(0, 1)),
        };
        match (self.draft.take(), key, &item.kind) {
            (Some(answer), Key::Press, Kind::Confirm) => item.value += answer as i32,
            (Some(draft), Key::Press, _) => item.value = draft as i32,
            (Some(_), Key::Back, _) => {}
            (Some(draft), ..) => self.draft = moved(draft),
            (None, Key::Back, _) | (None, Key::Press, Kind::Back) => _ = self.path.pop(),
            (None, Key::Press, Kind::Submenu(_)) if level < 4 => self.choose(level + 1, 0),
            (None, Key::Press, Kind::Action) => item.value += 1,
            (None, Key::Press, Kind::Toggle) => item.value ^= 1,
            (None, Key::Press, Kind::Confirm) => self.draft = Some(0),
            (None, Key::Press, Kind::Choice | Kind::Number(..)) => {
                self.draft = moved(item.value.into())
            }
            (None, ..) => self.choose(level, index as i64 + down),
        }
    }

    /// The chosen item is in view among its neighbours, the marks are true, and each number is whole.
    fn check(&self, rows: &[&str], has_waited: bool) {
        let Some(&(id, index)) = self.path.last() else { return };
        let (page, is_edited) = (self.page(self.path.len() - 1), self.draft.is_some());
        if is_edited && self.items[id].kind == Kind::Confirm {
            let answer = if self.draft == Some(1) { "[Yes]" } else { "[No]" };
            return assert!(rows[rows.len() - 1].contains(answer));
        }
        let is_roomy = rows[0].len() >= 16;
        // A wide value may cover the mark, but any other row starts with a blank and a label.
        let is_plain = |row: &&str| row.starts_with(' ') && !row[1..].starts_with(['[', '-']);
        let chosen = rows.iter().position(|row| rows.len() == 1 || !is_plain(row)).unwrap();
        let top = index.checked_sub(chosen).unwrap();
        assert!(top == 0 || top + rows.len() <= page.len(), "a row is wasted");
        for (at, row) in (top..).zip(rows) {
            let Some(item) = page.get(at).map(|&id| &self.items[id]) else {
                assert_eq!(row.trim(), "");
                continue;
            };
            if at != index || !has_waited && !is_edited {
                assert!(row[usize::from(rows.len() > 1)..].starts_with(&item.label[..1]));
            }
            let digits = row.replace(|it: char| !it.is_ascii_digit() && it != '-', "");
            let value = self.draft.filter(|_| at == index).unwrap_or(item.value.into()).to_string();
            let has_number = matches!(item.kind, Kind::Number(..) | Kind::Reading);
            let is_due = has_number
                && value.len() <= row.len()
                && (row.len() >= 20 || at == index && is_edited);
            assert!(digits == value || digits.is_empty() && !is_due);
            let has_above = at == top && top > 0;
            let has_below = at == top + rows.len() - 1 && at + 1 < page.len();
            let mark = [' ', 'v', '^', ':'][2 * usize::from(has_above) + usize::from(has_below)];
            assert!(
                row.ends_with(mark)
                    || at == index && (!is_roomy || row.ends_with(']') && mark == ' ')
            );
        }
    }
}

fn play<M: Module + 'static>(seed: u64) {
    let (rng, mut items) = (&mut Rng::with_seed(seed), Vec::new());
    let root = grow(rng, &mut items, 0);
    let mut model = Model { items: items.clone(), root: root.clone(), path: vec![], draft: None };
    let (mut menu, mut frame, mut now_ms) = (Menu::new(), Frame::<M>::new(), rng.u32(..));
    for step in 0..200 {
        // Half of these are in the way of the person.
        let near = model.path.len().checked_sub(1).map(|last| model.page(rng.usize(0..=last)));
        let id = near.filter(|_| rng.bool()).and_then(|page| rng.choice(page));
        let id = id.unwrap_or(rng.usize(..items.len()));
        if items[id].kind != Kind::Back && rng.u8(..) < if items[id].is_present { 25 } else { 200 }
        {
            items[id].is_present ^= true;
            model.items[id].is_present ^= true;
        }
        let turn = Key::Turn(rng.i16(..) >> rng.u8(0..16));
        let keys =
            [Key::Press, Key::Press, Key::Press, Key::Up, Key::Down, Key::Down, Key::Back, turn];
        let key = keys.get(rng.usize(0..10)).copied();
        now_ms = now_ms.wrapping_add(rng.u32(0..9000));

        let (was_open, before) = (menu.is_open(), items.clone());
        let outcome = menu.show(&mut frame, key, now_ms, |page| run(page, &root, &mut items));
        model.take(key);
        let picture = frame.to_string();
        println!("seed {seed}, step {step}: {key:?}\n{picture}");
        assert_eq!(items, model.items);
        assert_eq!(menu.is_open(), !model.path.is_empty());
        assert_eq!(outcome.was_left, was_open && !menu.is_open());
        let is_new = |(new, old): (&Item, &Item)| {
            new != old && !matches!(new.kind, Kind::Action | Kind::Confirm)
        };
        assert_eq!(outcome.has_changed, items.iter().zip(&before).any(is_new));
        model.check(&Vec::from_iter(picture.lines()), matches!(key, None | Some(Key::Turn(0))));
    }
}

#[test]
fn random_menus_keep_their_place_and_their_settings() {
    let seeds = std::env::var("LCD_SEEDS").map_or(40, |seeds| seeds.parse().unwrap());
    let geometries =
        [play::<Tiny>, play::<Narrow>, play::<Line>, play::<Usual>, play::<Tall>, play::<Huge>];
    for (seed, play) in (0..seeds * 2).zip(geometries.iter().cycle()) {
        play(seed);
    }
}
