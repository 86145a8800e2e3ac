//! A random program: its items, its menu's function, and how the items change between frames.

use std::ops::RangeInclusive;

use fastrand::Rng;
use lcd_menu::{Page, Part, Scale, Words};
use lcd_runtime::{Checksum, Module, label, show};

use super::own::Own;
use crate::{Huge, Line, Narrow, Tall, Tiny, Usual};

/// An item's index in [`Program::items`]. The menu never sees it.
pub type Identity = usize;

/// The submenu whose items are the first page.
pub const ROOT: Identity = 0;
/// The letters of a text. Its wheel has `<` and `>` after them.
pub const WHEEL: &[u8] = b"abc";
/// The key of the list in a probed page.
const PROBE_KEY: &str = "indices";
const NAMES: [&str; 4] = ["low", "middle", "high", "auto"];

/// A module with words for a second language, which read as the English ones do.
pub trait Panel: Module + Sized + 'static {
    const WORDS: &Words<Self>;
}

macro_rules! panels {
    ($($Panel:ident),*) => {$(
        impl Panel for $Panel {
            const WORDS: &Words<Self> = &Words::ENGLISH.back(label!($Panel, "Back"));
        }
    )*};
}

panels!(Tiny, Narrow, Line, Usual, Tall, Huge);

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Submenu(Vec<Identity>),
    Back,
    Action,
    Confirm,
    Toggle,
    /// Each entry's value is its identity, and names repeat.
    Choice(Vec<(i32, &'static str)>),
    Number(RangeInclusive<i32>, u16, Style),
    /// Of one letter. If `true`, it is a `long_text`.
    Text(bool),
    Reading,
    Row,
    /// Of two digits, as is the next.
    Parts,
    Pin,
    /// Each row's value is its identity, and names repeat.
    List(Vec<(i32, &'static str)>),
    Heading,
    Title,
    /// An item of the program's own, with its unit.
    Own(char),
}

/// What is special about a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Plain,
    Live,
    Wrap,
    Fast,
    Float,
    InWords,
}

impl Kind {
    /// The rows that can be chosen.
    pub fn rows(&self) -> usize {
        match self {
            Self::List(rows) => rows.len(),
            Self::Heading | Self::Title => 0,
            _ => 1,
        }
    }
}

/// What a run of the menu's function has seen.
#[derive(Default)]
pub struct Log {
    /// The submenus whose items it called.
    pub called: Vec<Identity>,
    /// Those whose page said that it was just entered.
    pub entered: Vec<Identity>,
    /// The buffer of the long texts.
    pub buffer: [u8; 1],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub kind: Kind,
    /// The setting, or else the times that the item was run.
    pub value: i32,
    /// What the program passes to `Page::id`.
    pub key: Option<usize>,
    /// An index into [`Program::labels`].
    label: usize,
    /// While the value of this other item is odd, the label is the next one.
    label_follows: Option<Identity>,
    /// While the value of this other item is odd, the item is away.
    hidden_by: Option<Identity>,
    is_present: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    pub items: Vec<Item>,
    /// The language that the program sets by itself, along with `Page::translate`.
    pub is_translated: bool,
    /// Whether it calls `Page::wrap`.
    pub wraps: bool,
    /// A submenu whose items are replaced by a list of their indices, to see which is chosen.
    pub probed: Option<Identity>,
    /// A toggle that changes every label too, with no `translate`.
    language_toggle: Option<Identity>,
    /// Each has a first letter of its own.
    labels: Vec<String>,
}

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

    /// The items that a submenu has now, with its way back.
    pub fn page(&self, submenu: Identity) -> Vec<Identity> {
        let Kind::Submenu(page) = &self.items[submenu].kind else { panic!("not a submenu") };
        page.iter().copied().filter(|&it| self.is_present(it)).collect()
    }

    /// The rows of that page which can be chosen, each with its index in its item.
    pub fn rows(&self, submenu: Identity) -> Vec<(Identity, usize)> {
        let rows = |it: Identity| (0..self.items[it].kind.rows()).map(move |row| (it, row));
        self.page(submenu).into_iter().flat_map(rows).collect()
    }

    pub fn label(&self, identity: Identity) -> &str {
        let item = &self.items[identity];
        let shift = usize::from(self.is_odd(item.label_follows)) + self.language();
        match item.kind {
            Kind::Back => "Back",
            Kind::Row => "Own",
            Kind::List(_) => "",
            _ => &self.labels[(item.label + shift) % self.labels.len()],
        }
    }

    /// A label in one language is that of other items in the next.
    pub fn language(&self) -> usize {
        usize::from(self.is_translated) + usize::from(self.is_odd(self.language_toggle))
    }

    fn is_present(&self, identity: Identity) -> bool {
        let item = &self.items[identity];
        item.is_present && !self.is_odd(item.hidden_by) && item.kind != Kind::List(Vec::new())
    }

    fn is_odd(&self, identity: Option<Identity>) -> bool {
        identity.is_some_and(|it| self.items[it].value % 2 != 0)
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

    /// The menu's function.
    pub fn run<M: Panel>(&mut self, page: &mut Page<M>, log: &mut Log) {
        if self.is_translated {
            page.translate(M::WORDS);
        }
        if self.wraps {
            page.wrap();
        }
        log.called.clear();
        self.run_page(page, ROOT, log);
    }

    fn run_page<M: Panel>(&mut self, page: &mut Page<M>, submenu: Identity, log: &mut Log) {
        log.called.push(submenu);
        log.entered.extend(page.was_entered().then_some(submenu));
        if self.probed == Some(submenu) {
            page.hide_back();
            _ = page.id(PROBE_KEY).list(1000, |pen, index| show!(pen, "{index}"));
            return;
        }
        for identity in self.page(submenu) {
            let Item { kind, mut value, key, .. } = self.items[identity].clone();
            let label = &*self.label(identity).to_owned();
            if let Some(key) = key {
                page.id(key);
            }
            match kind {
                Kind::Submenu(_) => page.submenu(label, |page| self.run_page(page, identity, log)),
                Kind::Back => {}
                Kind::Action => value += i32::from(page.action(label)),
                Kind::Confirm => value += i32::from(page.confirm(label, "Sure?")),
                Kind::Toggle => value ^= i32::from(page.toggle(label, &mut (value == 1))),
                Kind::Choice(entries) => _ = page.choice(label, &mut value, &entries),
                Kind::Number(range, step, style) => {
                    number(page, label, &mut value, Scale::new(range).step(step), style)
                }
                Kind::Text(is_long) => {
                    let mut text = [value as u8];
                    match is_long {
                        true => page.long_text(label, &mut text, &mut log.buffer, WHEEL),
                        false => page.text(label, &mut text, WHEEL),
                    };
                    value = text[0].into();
                }
                Kind::Parts => {
                    let mut digits = [value as u8 / 10, value as u8 % 10];
                    page.parts(label, &mut digits, |_, _| Part::new(0..=9));
                    value = (10 * digits[0] + digits[1]).into();
                }
                Kind::Pin => value += page.pin(label).map_or(0, |[a, b]| i32::from(1 + 10 * a + b)),
                Kind::List(rows) => {
                    let pressed = page.list(rows.len(), |pen, index| pen.write_str(rows[index].1));
                    value = value.wrapping_add(pressed.map_or(0, |index| rows[index].0));
                }
                Kind::Heading => page.heading(label),
                Kind::Title => page.title(label),
                Kind::Own(unit) => _ = page.item(label, &mut Own(&mut value, unit)),
                Kind::Reading => page.reading(label, |pen| show!(pen, "{value}")),
                Kind::Row => {
                    value +=
                        i32::from(page.row(|frame, at| frame.write_at(at.column, at.row, label)));
                }
            }
            self.items[identity].value = value;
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

fn number<M: Module>(page: &mut Page<M>, label: &str, value: &mut i32, scale: Scale, style: Style) {
    let mut float = *value as f32;
    match style {
        Style::Plain => page.number(label, value, scale),
        Style::Live => page.number(label, value, scale.live()),
        Style::Wrap => page.number(label, value, scale.wrap()),
        Style::Fast => page.number(label, value, scale.accelerate()),
        Style::Float => page.number(label, &mut float, scale),
        Style::InWords => page.number_with(label, value, scale, |pen, it| show!(pen, "{it}")),
    };
    if style == Style::Float {
        *value = float as i32;
    }
}
