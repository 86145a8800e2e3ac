//! What firmware can do, what can go wrong meanwhile, and sequences of those.

use std::fmt;

use fastrand::Rng;
use lcd_runtime::Direction::Left;
use lcd_sim::Failure;
use lcd_spec::Module;

use crate::common::{Call, LETTERS};
use crate::page::Stroke;

/// One that the firmware cannot do at the time, or on its wiring, is passed over.
#[derive(Clone, Debug)]
pub enum Action {
    Lcd(Call),
    /// Reads the address, the cells and a glyph.
    Read,
    /// Raw words that change a row of glyph 7.
    Raw,
    IntoScreen,

    Draw(Stroke),
    Flush,
    FlushFor(u32),
    Step,
    Repaint,
    RequestRepaint,
    Display(bool),
    /// A main loop whose last cell changes before each slice of this budget.
    Churn(u32),
    /// A main loop that makes slices of this budget until one is the last.
    Slices(u32),
    /// A main loop that draws the same frame before each `step`, until one is the last.
    Steps,
    IntoLcd,

    Light(bool),
    Color([u8; 3]),
    /// The contrast or the brightness.
    Level(u8),
    Buttons,
    PowerDown,

    /// Microseconds pass. A `Screen` is told so, if `true`.
    Idle(u32, bool),
    /// The microcontroller starts again, with a new driver.
    Reset,
}

#[derive(Clone, Copy, Debug)]
pub enum Mishap {
    /// This step of the bus fails.
    Fail(u64, Failure),
    /// The future is dropped at this await.
    Drop(u64),
    /// An I2C module is away during the call. If that is noticed, it comes back from power-on.
    Unplug,
}

#[derive(Clone)]
pub struct Move(pub Action, pub Option<Mishap>);

impl From<Action> for Move {
    fn from(action: Action) -> Self {
        Self(action, None)
    }
}

impl fmt::Debug for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.0)?;
        self.1.map_or(Ok(()), |mishap| write!(f, " with {mishap:?}"))
    }
}

/// Forty calls, of which one that meets a mishap is often made again.
/// Some sequences have no mishap, since the rules ask most of a healthy module.
pub fn random(rng: &mut Rng, module: &Module) -> Vec<Move> {
    let (mishaps_in_100, least_budget) = ([0, 4, 20][rng.usize(..3)], [0, 4000][rng.usize(..2)]);
    let (mut is_screen, screen_in_100) = (false, [0, 3, 60][rng.usize(..3)]);
    let next = |_| {
        let action = match rng.u8(..100) {
            _ if !is_screen && rng.u8(..100) < screen_in_100 => Action::IntoScreen,
            0..2 => Action::Reset,
            2..4 => Action::PowerDown,
            4..11 => Action::Light(rng.bool()),
            11..13 => Action::Color([(); 3].map(|()| [0, 255][rng.usize(..2)])),
            13..18 => Action::Level(rng.u8(..64)),
            18 => Action::Buttons,
            19..26 => Action::Idle(any_size(rng, 19), rng.bool()),
            _ if is_screen => on_a_screen(rng, module, least_budget),
            26..29 => Action::Read,
            29 => Action::Raw,
            30..34 => Action::Lcd(Call::Resync),
            _ => Action::Lcd(Call::random(rng, module)),
        };
        match action {
            Action::IntoScreen => is_screen = true,
            Action::IntoLcd | Action::Reset => is_screen = false,
            _ => {}
        }
        let point = any_size(rng, 9).into();
        let mishap = match rng.u8(..7) {
            0 => Mishap::Fail(point, Failure::Lost),
            1 => Mishap::Fail(point, Failure::Delivered),
            2 => Mishap::Unplug,
            _ => Mishap::Drop(point),
        };
        let mishap = (rng.u8(..100) < mishaps_in_100).then_some(mishap);
        let again = (mishap.is_some() && rng.bool()).then(|| action.clone().into());
        [Move(action, mishap)].into_iter().chain(again)
    };
    (0..40).flat_map(next).collect()
}

fn on_a_screen(rng: &mut Rng, module: &Module, least_budget: u32) -> Action {
    let (column, row) = (rng.u8(..module.columns()), rng.u8(..module.rows()));
    let budget = least_budget + any_size(rng, 14);
    let character =
        |rng: &mut Rng| LETTERS.get(rng.usize(..20)).map_or(rng.alphanumeric(), |it| it.0);
    match rng.u8(..100) {
        0..2 => Action::Draw(Stroke::Clear),
        2..18 => {
            let text = (0..rng.usize(..16)).map(|_| character(rng)).collect();
            Action::Draw(Stroke::Text(column, row, text))
        }
        18..25 => Action::Draw(Stroke::Glyph(column, row, rng.u8(..12))),
        25..32 => Action::Draw(Stroke::Cursor(column, row)),
        32 => Action::Draw(Stroke::HideCursor),
        33 => Action::Draw(Stroke::NewFrame),
        34..44 => Action::Flush,
        44..46 => Action::Repaint,
        46..52 => Action::RequestRepaint,
        52..55 => Action::Display(rng.u8(..3) > 0),
        55 | 73..76 => Action::IntoLcd,
        76 => Action::Steps,
        56 => Action::Churn(budget),
        67..73 => Action::Slices(budget),
        57..67 if least_budget == 0 => Action::Step,
        57..62 => Action::Idle(60_000, true),
        _ => Action::FlushFor(budget),
    }
}

/// A number below two to the power of `bits`, as likely to have few digits as many.
fn any_size(rng: &mut Rng, bits: u32) -> u32 {
    let bits = rng.u32(1..=bits);
    rng.u32(..1 << bits)
}

/// For `Lcd`, for `Screen` and for the way from each to the other, on an 8x2: an opening, and a move
/// of each kind that can follow it.
pub fn short_stories() -> [(Vec<Move>, Vec<Move>); 4] {
    use Action::*;
    let text = |column, row, text: &str| Draw(Stroke::Text(column, row, text.to_owned()));
    let moves = |actions: Vec<Action>, interrupted: Action| {
        let mishaps = [Mishap::Drop(3), Mishap::Fail(3, Failure::Delivered)];
        let interrupted = mishaps.map(|mishap| Move(interrupted.clone(), Some(mishap)));
        let shared = [Light(false), Level(9), PowerDown, Reset];
        actions.into_iter().chain(shared).map(Move::from).chain(interrupted).collect()
    };
    let opening = [Call::write("12345"), Call::Clip(true), Call::Blink(true)];
    let calls = [
        Call::write("abc"),
        Call::MoveCursor(Left),
        Call::Shift(Left),
        Call::SetDirection(Left),
        Call::Clear,
        Call::Resync,
    ];
    let glyph = [Call::DefineGlyph(0, [21; 8]), Call::SetCursor(7, 1), Call::WriteGlyph(0)];
    let page =
        [IntoScreen, text(0, 0, "ąćęłńśźř"), text(0, 1, "ok"), Draw(Stroke::Cursor(5, 1)), Flush];
    let on_screen = vec![
        text(3, 0, "ůx"),
        FlushFor(0),
        FlushFor(4000),
        Slices(3000),
        Step,
        Idle(250_000, true),
        RequestRepaint,
        Display(false),
    ];
    let between = vec![
        IntoScreen,
        IntoLcd,
        Lcd(Call::write("ab\n")),
        Lcd(Call::Resync),
        Draw(Stroke::Glyph(0, 0, 3)),
        FlushFor(0),
        Steps,
        Display(false),
    ];
    let on_lcd = |calls: [Call; 3]| Vec::from_iter(calls.map(Lcd).map(Move::from));
    let page = Vec::from_iter(page.map(Move::from));
    [
        (on_lcd(opening), moves(calls.map(Lcd).into(), Lcd(Call::write("xy")))),
        (page.clone(), moves(on_screen, Flush)),
        (on_lcd(glyph), between.iter().cloned().map(Move::from).collect()),
        ([page, vec![Slices(3000).into()]].concat(), moves(between, Display(false))),
    ]
}
