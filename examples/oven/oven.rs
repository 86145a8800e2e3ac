//! A reflow oven's front panel: a 20x4, a knob that can be pressed, and a hot key. It needs no
//! `std`, and is also built for an AVR and a Cortex-M0.

use core::mem::take;

use lcd_menu::{Key, Menu, Page, Scale, Words};
use lcd_runtime::{Decimal, Frame, Label, label, lcd_module, lcd_strings, show, tr};

#[lcd_module("generic-20x4", i2c_khz = 100)]
pub struct Panel;

#[lcd_strings(Panel)]
#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    #[file("examples/oven/lang/oven.pot")]
    English,
    #[file("examples/oven/lang/de.po")]
    German,
    #[file("examples/oven/lang/ru.po")]
    Russian,
    #[file("examples/oven/lang/ja.po")]
    Japanese,
}

const LANGUAGES: [(Language, Label<Panel>); 4] = [
    (Language::English, label!(Panel, "English")),
    (Language::German, label!(Panel, "Deutsch")),
    (Language::Russian, label!(Panel, "Русский")),
    (Language::Japanese, label!(Panel, "ニホンゴ")),
];

pub struct Settings {
    pub language: Language,
    /// In tenths of a degree, as is the next.
    pub setpoint: i16,
    pub offset: i16,
    pub gain: f32,
    pub contrast: u8,
    pub has_fan: bool,
    pub ip: [u8; 4],
    /// The degrees and the seconds of each step of each profile.
    pub profiles: [[(u16, u16); 5]; 3],
}

const DEFAULTS: Settings = Settings {
    language: Language::English,
    setpoint: 1500,
    offset: 0,
    gain: 2.5,
    contrast: 40,
    has_fan: false,
    ip: [192, 168, 1, 50],
    profiles: [[(150, 60); 5]; 3],
};

/// What the oven is doing, and its clock.
pub struct Live {
    pub tenths: i16,
    pub history: [u8; 20],
    pub time: [u8; 3],
    pub date: (u16, u8, u8),
    pub has_alarm: bool,
}

/// The files of an SD card.
pub trait Card {
    fn count(&self) -> usize;
    fn name<'a>(&self, index: usize, buffer: &'a mut [u8; 24]) -> &'a [u8];
}

#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Key(Key),
    HotKey,
}

pub struct FrontPanel {
    menu: Menu,
    pub state: State,
}

/// What the menu's items change.
pub struct State {
    pub settings: Settings,
    pub picked_file: Option<usize>,
    is_unsaved: bool,
    is_unlocked: bool,
}

impl FrontPanel {
    #[inline(never)] // The panel is then built in its place, with no copy on the stack.
    pub fn new() -> Self {
        let state =
            State { settings: DEFAULTS, picked_file: None, is_unsaved: false, is_unlocked: false };
        Self { menu: Menu::new(), state }
    }

    /// Acts on an input, and draws a frame. Returns whether the settings are to be saved.
    #[inline(never)] // An AVR reaches few variables cheaply in a `main` that holds the screen.
    pub fn update(
        &mut self,
        frame: &mut Frame<Panel>,
        input: Option<Input>,
        now_ms: u32,
        live: &mut Live,
        card: &impl Card,
    ) -> bool {
        let (Self { menu, state }, mut key) = (self, None);
        match input {
            _ if live.has_alarm => live.has_alarm = input != Some(Input::Key(Key::Press)),
            Some(Input::Key(pressed)) => key = Some(pressed),
            Some(Input::HotKey) => menu.open_at(&[tr!(state.settings.language, "Profiles")]),
            None => {}
        }
        let outcome = menu.show(frame, key, now_ms, |page| items(page, state, live, card));
        if menu.idle_ms() > 30_000 {
            menu.close();
        }
        if live.has_alarm {
            alarm(frame, state.settings.language);
        } else if !menu.is_open() {
            status(frame, &state.settings, live);
        }
        state.is_unsaved |= outcome.has_changed;
        !menu.is_editing() && take(&mut state.is_unsaved)
    }
}

fn items(page: &mut Page<Panel>, state: &mut State, live: &mut Live, card: &impl Card) {
    let (language, settings) = (state.settings.language, &mut state.settings);
    let words = Words::ENGLISH
        .back(tr!(language, "Back"))
        .off_on(tr!(language, "Off"), tr!(language, "On"))
        .no_yes(tr!(language, "No"), tr!(language, "Yes"));
    page.translate_to(language as u8, words);

    let celsius = Scale::new(0..=3000).decimals(1).unit(label!(Panel, "°C"));
    page.number(tr!(language, "Setpoint"), &mut settings.setpoint, celsius.live().accelerate());
    page.number(tr!(language, "Gain"), &mut settings.gain, Scale::new(0..=9999).decimals(2));
    page.submenu(tr!(language, "Profiles"), |page| {
        for (n, steps) in (1_u8..).zip(&mut settings.profiles) {
            page.submenu(tr!(language, "Profile {n}", n = n), |page| {
                profile(page, language, steps)
            });
        }
    });
    page.submenu(tr!(language, "Files"), |page| {
        page.back();
        let name = |pen: &mut lcd_runtime::Pen<Panel>, index| {
            pen.write_bytes(card.name(index, &mut [0; 24]))
        };
        if let Some(index) = page.list(card.count(), name) {
            state.picked_file = Some(index);
            page.close();
        }
    });
    page.submenu(tr!(language, "Setup"), |page| {
        page.choice(tr!(language, "Language"), &mut settings.language, &LANGUAGES);
        page.number(tr!(language, "Contrast"), &mut settings.contrast, Scale::new(0..=63).live());
        page.time(tr!(language, "Time"), &mut live.time);
        page.date(tr!(language, "Date"), &mut live.date);
        page.ip_address(label!(Panel, "IP"), &mut settings.ip);
        page.toggle(tr!(language, "Fan"), &mut settings.has_fan);
    });
    page.submenu(tr!(language, "Service"), |page| {
        state.is_unlocked &= !page.was_entered();
        if !state.is_unlocked {
            state.is_unlocked = page.pin(label!(Panel, "PIN")) == Some([1, 2, 3, 4]);
            return;
        }
        let kelvin = Scale::new(-100..=100).decimals(1).unit(label!(Panel, "K"));
        page.number(tr!(language, "Offset"), &mut settings.offset, kelvin);
        if page.confirm(tr!(language, "Reset"), tr!(language, "Erase all settings?")) {
            (*settings, state.is_unsaved) = (DEFAULTS, true);
        }
    });
}

fn profile(page: &mut Page<Panel>, language: Language, steps: &mut [(u16, u16)]) {
    for (n, (degrees, seconds)) in (1_u8..).zip(steps) {
        page.submenu(tr!(language, "Step {n}", n = n), |page| {
            let celsius = Scale::new(25..=300).unit(label!(Panel, "°C"));
            page.number(tr!(language, "Temperature"), degrees, celsius);
            let time = Scale::new(0..=600).step(5).unit(label!(Panel, "s"));
            page.number(tr!(language, "Duration"), seconds, time);
        });
    }
}

fn status(frame: &mut Frame<Panel>, settings: &Settings, live: &Live) {
    let [hours, minutes, _] = live.time;
    frame.clear();
    frame.big_number(0, 0, 3, (live.tenths / 10).into(), 0);
    show!(frame.at(15, 0), "{hours:02}:{minutes:02}");
    show!(frame.at(11, 1), "°C {:5}°", Decimal::new(settings.setpoint.into(), 1));
    show!(frame.at(0, 2), "{}", tr!(settings.language, "Heating"));
    frame.vertical_bars(0, 3, &live.history);
}

/// The alarm takes the whole display, so that its letters get all the CGRAM slots.
fn alarm(frame: &mut Frame<Panel>, language: Language) {
    frame.clear();
    show!(frame.at(0, 0), "!!!!!!!!!!!!!!!!!!!!");
    frame.wrap_from(0, 1, 20, 3, tr!(language, "Sensor open! Press knob"), 0);
}
