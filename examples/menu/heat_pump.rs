//! A heat pump's front panel: a 20x4, and a knob that can be pressed. It needs no `std`, and is
//! also built for an Arduino Uno and a Cortex-M0.

use lcd_menu::{Key, Menu, Page, Scale, Words};
use lcd_runtime::{Decimal, Frame, Glyph, Label, label, lcd_module, lcd_strings, show, tr};

#[lcd_module("generic-20x4", i2c_khz = 100)]
pub struct Panel;

#[lcd_strings(Panel)]
#[derive(Clone, Copy, PartialEq)]
enum Language {
    #[file("examples/menu/lang/heat_pump.pot")]
    English,
    #[file("examples/menu/lang/pl.po")]
    Polish,
}

const BELL: Glyph = Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]);
const SPINNER: [Glyph; 4] = [
    Glyph::new([0, 4, 4, 4, 4, 4, 0, 0]),
    Glyph::new([0, 1, 2, 4, 8, 16, 0, 0]),
    Glyph::new([0, 0, 0, 31, 0, 0, 0, 0]),
    Glyph::new([0, 16, 8, 4, 2, 1, 0, 0]),
];
const LANGUAGES: [(Language, Label<Panel>); 2] =
    [(Language::English, label!(Panel, "English")), (Language::Polish, label!(Panel, "Polski"))];

struct Settings {
    language: Language,
    /// In tenths of a degree, as is the next.
    target: i16,
    offset: i16,
    is_pumping: bool,
    light_s: u8,
}

/// An AVR would keep a `const` of these in RAM, and link `memcpy` to copy it.
impl Default for Settings {
    fn default() -> Self {
        Self { language: Language::English, target: 450, offset: 0, is_pumping: true, light_s: 30 }
    }
}

/// What the machine is doing.
pub struct Live {
    /// In tenths of a degree, if the sensor answers.
    pub flow: Option<i16>,
    pub percent: u8,
    /// Hours, minutes and seconds.
    pub clock: (u8, u8, u8),
    pub has_alarm: bool,
}

pub struct FrontPanel {
    menu: Menu,
    settings: Settings,
}

impl FrontPanel {
    pub fn new() -> Self {
        Self { menu: Menu::new(), settings: Settings::default() }
    }

    /// Acts on a key, and draws a frame.
    #[inline(never)] // An AVR reaches few variables cheaply in a `main` that holds the screen.
    pub fn update(&mut self, frame: &mut Frame<Panel>, key: Option<Key>, now_ms: u32, live: &Live) {
        let was_lit = self.is_lit(live);
        self.menu.show(frame, key, now_ms, |page| settings(page, &mut self.settings));
        // The menu ends with the light, and a key in the dark only brings the light back.
        if !was_lit {
            self.menu.close();
        }
        if !self.menu.is_open() {
            status(frame, self.settings.language, now_ms, live);
        }
    }

    pub fn is_lit(&self, live: &Live) -> bool {
        live.has_alarm || self.menu.idle_ms() < u32::from(self.settings.light_s) * 1000
    }
}

fn settings(page: &mut Page<Panel>, settings: &mut Settings) {
    let language = settings.language;
    let words = Words::ENGLISH
        .back(tr!(language, "Back"))
        .off_on(tr!(language, "Off"), tr!(language, "On"))
        .no_yes(tr!(language, "No"), tr!(language, "Yes"));
    page.translate_to(language as u8, words);
    page.back();
    page.submenu(tr!(language, "Heating"), |page| {
        page.back();
        let celsius = Scale::new(50..=650).step(5).decimals(1).unit(label!(Panel, "°C"));
        page.number(tr!(language, "Target"), &mut settings.target, celsius);
        let kelvin = Scale::new(-50..=50).decimals(1).unit(label!(Panel, "K"));
        page.number(tr!(language, "Offset"), &mut settings.offset, kelvin);
        page.toggle(tr!(language, "Pump"), &mut settings.is_pumping);
    });
    page.choice(tr!(language, "Language"), &mut settings.language, &LANGUAGES);
    let light = tr!(language, "Backlight timeout");
    page.number(light, &mut settings.light_s, Scale::new(5..=120).step(5).unit(label!(Panel, "s")));
    if page
        .confirm(tr!(language, "Factory reset"), tr!(language, "Erase all settings and restart?"))
    {
        *settings = Settings::default();
    }
}

fn status(frame: &mut Frame<Panel>, language: Language, now_ms: u32, live: &Live) {
    let (flow, (hours, minutes, seconds)) =
        (live.flow.map(|it| Decimal::new(it.into(), 1)), live.clock);
    let beat = (now_ms / 256 % 4) as usize;
    frame.clear();
    show!(frame.at(0, 0), "{}", tr!(language, "Flow"));
    show!(frame.at(11, 0), "{flow:5}°C");
    frame.draw_glyph(19, 0, &SPINNER[beat]);
    show!(frame.at(0, 1), "{}", tr!(language, "Compressor"));
    frame.bar(10, 1, 10, (live.percent / 2).into());
    show!(frame.at(0, 2), "{}", tr!(language, "Running"));
    show!(frame.at(12, 2), "{hours:02}:{minutes:02}:{seconds:02}");
    if live.has_alarm && beat < 2 {
        frame.draw_glyph(0, 3, &BELL);
        show!(frame.at(2, 3), "{}", tr!(language, "LOW PRESSURE"));
    }
}
