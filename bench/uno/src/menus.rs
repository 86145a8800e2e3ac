//! Walks through three products that are built on `lcd-menu`. Each lap takes a key and draws a page.

#[path = "../../../examples/menu/heat_pump.rs"]
mod example;

use core::hint::black_box;

use lcd_menu::{Key, Menu, Page, Scale};
use lcd_runtime::bus::Bus;
use lcd_runtime::{BlockingScreen, Frame, Label, Module, label};

use crate::hal::{self, Delay};
use crate::{Panel, lcd, oven_walk, timed};
use example::{FrontPanel, Live};

/// Takes each step of a walk, which is a turn of the knob or zero for a press, and shows its page.
#[inline(never)]
fn walk<M: Module>(
    screen: &mut BlockingScreen<M, impl Bus, Delay>,
    steps: &[i8],
    mut update: impl FnMut(&mut Frame<M>, Option<Key>, u32),
) {
    for &step in steps {
        let key = if step == 0 { Key::Press } else { Key::Turn(step.into()) };
        let (key, now_ms) = black_box((Some(key), 0));
        timed::<5, _>(|| update(screen, key, now_ms));
        let _ = screen.flush();
    }
}

/// Walks once in each language through the status page, the list, a submenu, an edit and the dialog.
/// The walk ends on the status page in Polish, with the alarm on.
pub fn heat_pump() {
    const WALK: [i8; 30] = [
        0, 1, 0, 1, 0, 3, 0, -1, 0, 4, 0, 0, -2, 0, 1, 0, -1, 0, 1, 0, -3, 0, -1, 0, 4, 0, 0, -1,
        -3, 0,
    ];
    let mut screen = example::Panel::new(hal::bus(), Delay).into_screen();
    screen.reserve_slots(3);
    let mut panel = FrontPanel::new();
    let live = black_box(&Live { flow: Some(415), percent: 67, clock: (9, 5, 0), has_alarm: true });
    walk(&mut screen, &WALK, |frame, key, now_ms| {
        panel.update(frame, key, now_ms, live);
        black_box(panel.is_lit(live));
    });
}

pub fn oven() {
    let mut screen = oven_walk::Panel::new(hal::bus(), Delay).into_screen();
    let (mut panel, mut live) = (oven_walk::FrontPanel::new(), oven_walk::live());
    walk(&mut screen, oven_walk::WALK, |frame, key, now_ms| {
        oven_walk::update(&mut panel, &mut live, frame, key, now_ms)
    });
}

struct Settings {
    target: i16,
    offset: i16,
    is_pumping: bool,
    mode: u8,
    light_s: u8,
}

const MODES: [(u8, Label<Panel>); 3] =
    [(0, label!(Panel, "Auto")), (1, label!(Panel, "Eco")), (2, label!(Panel, "Boost"))];

fn items(page: &mut Page<Panel>, settings: &mut Settings) {
    page.hide_back();
    page.submenu(label!(Panel, "Heating"), |page| {
        page.back();
        let celsius = Scale::new(50..=650).step(5).decimals(1).unit(label!(Panel, "°C"));
        page.number(label!(Panel, "Target"), &mut settings.target, celsius);
        let kelvin = Scale::new(-50..=50).decimals(1).unit(label!(Panel, "K"));
        page.number(label!(Panel, "Offset"), &mut settings.offset, kelvin);
        page.toggle(label!(Panel, "Pump"), &mut settings.is_pumping);
    });
    page.choice(label!(Panel, "Mode"), &mut settings.mode, &MODES);
    let seconds = Scale::new(5..=120).step(5).unit(label!(Panel, "s"));
    page.number(label!(Panel, "Backlight timeout"), &mut settings.light_s, seconds);
    if page.action(label!(Panel, "Defrost now")) {
        settings.is_pumping = true;
    }
}

/// It changes each setting, takes the action, and ends on the submenu.
pub fn eight_items() {
    const WALK: [i8; 26] =
        [0, 0, 1, 0, 3, 0, 1, 0, -9, 0, 1, 0, -3, 0, 1, 0, 2, 0, 1, 0, 4, 0, 1, 0, -3, 0];
    let mut menu = Menu::new();
    let mut settings = Settings { target: 450, offset: 0, is_pumping: true, mode: 0, light_s: 30 };
    walk(&mut lcd().into_screen(), &WALK, |frame, key, now_ms| {
        black_box(menu.show(frame, key, now_ms, |page| items(page, &mut settings)));
    });
}
