//! How a program is drawn at random, and how its items change between frames.

use std::ops::RangeInclusive;

use fastrand::Rng;
use lcd_runtime::Checksum;

use super::{Identity, Item, Kind, PROBE_KEY, Program, Style, WHEEL};

const NAMES: [&str; 4] = ["low", "middle", "high", "auto"];

impl Program {
    /// Most programs have only a handful of labels. They give ids to no item, to some or to all.
    pub fn new(rng: &mut Rng) -> Self {
        let count = rng.choice([2, 3, 4, 5, 6, 20]).unwrap();
        let label = |first| format!("{first}{}", "x".repeat(rng.usize(0..45) >> rng.u8(0..3)));
        let labels = ('C'..).take(count).map(label).collect();
        let mut program = Self {
            items: Vec::new(),
            is_translated: false,
            wraps: rng.u8(..4) == 0,
            probed: None,
            language_toggle: None,
            labels,
        };
        program.add_submenu(rng, 0);
        let keyed_percent = rng.choice([0, 0, 0, 30, 100]).unwrap();
        for (identity, item) in program.items.iter_mut().enumerate() {
            let has_key = item.kind != Kind::Back && rng.u8(..100) < keyed_percent;
            item.key = has_key.then_some(identity);
        }
        let is_toggle = |&it: &Identity| program.items[it].kind == Kind::Toggle;
        program.language_toggle = (0..program.items.len()).find(is_toggle);
        program.avoid_collisions();
        program
    }

    /// Lengthens each label whose checksum, with an item's kind added, could be that of another
    /// label or of a key. The manual's limits say that such a pair counts as equal.
    fn avoid_collisions(&mut self) {
        const KINDS: u16 = 16;
        let mut taken = Vec::from_iter((0..self.items.len()).map(Checksum::of));
        taken.extend([Checksum::EMPTY, Checksum::of(PROBE_KEY)]);
        let is_near = |a: Checksum, b: Checksum| {
            a.get().wrapping_sub(b.get()).wrapping_add(KINDS) <= 2 * KINDS
        };
        for label in &mut self.labels {
            while taken.iter().any(|&it| is_near(it, Checksum::of(&label))) {
                label.push('x');
            }
            taken.push(Checksum::of(label));
        }
    }

    fn add(&mut self, rng: &mut Rng, kind: Kind, value: i32) -> Identity {
        let (identity, label) = (self.items.len(), rng.usize(..self.labels.len()));
        let nearby = |rng: &mut Rng| identity.saturating_sub(rng.usize(0..3));
        let label_follows = (rng.u8(..4) == 0).then(|| nearby(rng));
        let hidden_by = (rng.u8(..8) == 0 && kind != Kind::Back).then(|| nearby(rng));
        let is_present = kind == Kind::Back || rng.u8(..4) > 0;
        self.items.push(Item {
            kind,
            value,
            key: None,
            label,
            label_follows,
            hidden_by,
            is_present,
        });
        identity
    }

    /// Adds a page, which may be empty or too deep. A page's items are often of one kind.
    fn add_submenu(&mut self, rng: &mut Rng, depth: u8) -> Identity {
        let (submenu, usual_kind) = (self.add(rng, Kind::Submenu(Vec::new()), 0), rng.u8(0..20));
        let mut page = Vec::new();
        for _ in 0..rng.usize(if depth == 0 {
            3..10
        } else if depth < 3 {
            0..7
        } else {
            0..3
        }) {
            let any_value = rng.i32(..) >> rng.u8(0..32);
            let (kind, value) = match if rng.bool() { usual_kind } else { rng.u8(0..20) } {
                0..5 if depth < 7 => {
                    page.push(self.add_submenu(rng, depth + 1));
                    continue;
                }
                11 => (Kind::Action, 0),
                12 => (Kind::Confirm, 0),
                5 => (Kind::Toggle, 0),
                6 => (Kind::Choice((0..3).map(|it| (it, name(rng))).collect()), rng.i32(0..4)),
                7 | 13 => {
                    let styles = [
                        Style::Plain,
                        Style::Live,
                        Style::Live,
                        Style::Wrap,
                        Style::Fast,
                        Style::Float,
                        Style::InWords,
                    ];
                    let style = rng.choice(styles).unwrap();
                    let value = if style == Style::Float { any_value >> 12 } else { any_value };
                    (Kind::Number(range(rng, style), rng.u16(0..9), style), value)
                }
                8 => (Kind::Text(rng.bool()), WHEEL[0].into()),
                14 => (if rng.bool() { Kind::Parts } else { Kind::Pin }, rng.i32(0..100)),
                15 | 16 => (Kind::List((1..rng.i32(1..8)).map(|it| (it, name(rng))).collect()), 0),
                17 => (if rng.u8(..4) > 0 { Kind::Heading } else { Kind::Title }, 0),
                18 => (Kind::Own('A'), rng.i32(0..100)),
                9 => (Kind::Row, 0),
                _ => (Kind::Reading, any_value),
            };
            page.push(self.add(rng, kind, value));
        }
        page.push(self.add(rng, Kind::Back, 0));
        self.items[submenu].kind = Kind::Submenu(page);
        submenu
    }

    /// Makes one change to a page. Half of them are to the `chosen` item or next to it.
    pub fn change(&mut self, rng: &mut Rng, submenu: Identity, chosen: Identity) {
        let Kind::Submenu(page) = &mut self.items[submenu].kind else { panic!("not a submenu") };
        let count = page.len() - 1;
        if count == 0 {
            return;
        }
        let near = page.iter().position(|&it| it == chosen).filter(|_| rng.bool());
        let index =
            near.map_or(rng.usize(..count), |it| (it + count + rng.usize(0..3) - 1) % count);
        let (identity, change) = (page[index], rng.u8(0..16));
        if change == 0 {
            return page.swap(index, rng.usize(..count));
        }
        let item = &mut self.items[identity];
        match (change, &mut item.kind) {
            (1, _) => self.is_translated ^= true,
            (2..4, _) => item.label = rng.usize(..self.labels.len()),
            (4..9, Kind::Choice(entries) | Kind::List(entries))
                if !entries.is_empty() && rng.bool() =>
            {
                entries.remove(rng.usize(..entries.len()));
            }
            (4..9, Kind::Choice(entries) | Kind::List(entries)) => {
                entries.insert(rng.usize(..=entries.len()), (rng.i32(4..), name(rng)));
            }
            (4..7, Kind::Number(old, _, style)) => *old = range(rng, *style),
            (4..7, Kind::Own(unit)) => *unit = rng.char('A'..='C'),
            (
                7..9,
                Kind::Number(..) | Kind::Reading | Kind::Toggle | Kind::Parts | Kind::Own(_),
            ) => item.value ^= 1,
            _ => item.is_present ^= !item.is_present || rng.bool(),
        }
    }
}

fn name(rng: &mut Rng) -> &'static str {
    rng.choice(NAMES).unwrap()
}

/// That of a float has only numbers which it holds exactly.
fn range(rng: &mut Rng, style: Style) -> RangeInclusive<i32> {
    let least_shift = if style == Style::Float { 10 } else { 0 };
    rng.i32(-200..20)..=rng.i32(0..1 << 30) >> rng.u8(least_shift..30)
}
