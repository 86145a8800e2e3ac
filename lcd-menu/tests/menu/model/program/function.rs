//! The menu's function of a program, which makes the call for each of its items.

use lcd_menu::{Page, Part, Scale, Words};
use lcd_runtime::{Module, label, show};

use super::{Identity, Item, Kind, PROBE_KEY, Program, ROOT, Style, WHEEL};
use crate::model::own::Own;
use crate::{Huge, Line, Narrow, Tall, Tiny, Usual};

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

impl Program {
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
