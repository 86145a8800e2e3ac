//! The calls of `Lcd` as data.

use fastrand::Rng;
use lcd_runtime::Direction::{self, Left, Right};
use lcd_spec::Module;

#[derive(Clone, Debug)]
pub enum Call {
    Init,
    Resync,
    Clear,
    Home,
    Write(String),
    WriteBytes(Vec<u8>),
    /// A width, and a number with no decimals.
    Number(u8, i32),
    SetCursor(u8, u8),
    MoveCursor(Direction),
    Display(bool),
    Underline(bool),
    Blink(bool),
    SetDirection(Direction),
    Autoshift(bool),
    Shift(Direction),
    DefineGlyph(u8, [u8; 8]),
    WriteGlyph(u8),
    PowerDown,
    /// `Overflow::Clip`, or else `Wrap`.
    Clip(bool),
}

impl Call {
    pub fn write(text: &str) -> Self {
        Self::Write(text.to_owned())
    }

    /// Any call but `PowerDown`, after which nothing can be seen.
    pub fn random(rng: &mut Rng, module: &Module) -> Self {
        let (way, on) = (if rng.bool() { Left } else { Right }, rng.u8(..3) == 0);
        let length = rng.usize(..2 * usize::from(module.columns()));
        match rng.u8(..44) {
            0 => Self::Init,
            1..3 => Self::Resync,
            3 => Self::Clear,
            4 => Self::Home,
            5..7 => Self::MoveCursor(way),
            7..9 => Self::Display(!on),
            9..11 => Self::Underline(!on),
            11 => Self::Blink(on),
            12..14 => Self::SetDirection(way),
            14..16 => Self::Autoshift(on),
            16..19 => Self::Shift(way),
            19..21 => Self::DefineGlyph(rng.u8(..8), [(); 8].map(|()| rng.u8(..32))),
            21..24 => Self::WriteGlyph(rng.u8(..8)),
            24..30 => Self::SetCursor(rng.u8(..module.columns()), rng.u8(..module.rows())),
            30..33 => Self::WriteBytes((0..length).map(|_| rng.u8(0x10..)).collect()),
            33..35 => Self::Clip(on),
            35..37 => Self::Number(rng.u8(..6), rng.i32(-999..999)),
            _ => {
                let next =
                    |_| ['\n', '\r'].get(rng.usize(..30)).copied().unwrap_or(rng.alphanumeric());
                Self::Write((0..length).map(next).collect())
            }
        }
    }
}

/// Makes a call on a driver. `$glyph` turns rows into its module's glyph.
macro_rules! make_call {
    ($lcd:expr, $call:expr, $glyph:path $(, $await:tt)?) => {
        match *$call {
            Call::Init => $lcd.init()$(.$await)?,
            Call::Resync => $lcd.resync()$(.$await)?,
            Call::PowerDown => $lcd.power_down()$(.$await)?,
            Call::Clear => $lcd.clear()$(.$await)?,
            Call::Home => $lcd.home()$(.$await)?,
            Call::Write(ref text) => $lcd.write_str(text)$(.$await)?,
            Call::WriteBytes(ref codes) => $lcd.write_bytes(codes)$(.$await)?,
            Call::Number(width, value) => $lcd.write_number(width, value, 0)$(.$await)?,
            Call::SetCursor(column, row) => $lcd.set_cursor(column, row)$(.$await)?,
            Call::MoveCursor(way) => $lcd.move_cursor(way)$(.$await)?,
            Call::Display(on) => $lcd.set_display(on)$(.$await)?,
            Call::Underline(on) => $lcd.set_underline(on)$(.$await)?,
            Call::Blink(on) => $lcd.set_blink(on)$(.$await)?,
            Call::SetDirection(way) => $lcd.set_direction(way)$(.$await)?,
            Call::Autoshift(on) => $lcd.set_autoshift(on)$(.$await)?,
            Call::Shift(way) => $lcd.shift_display(way)$(.$await)?,
            Call::DefineGlyph(slot, rows) => {
                $lcd.define_glyph(slot, &$glyph(rows))$(.$await)?
            }
            Call::Clip(clips) => {
                use lcd_runtime::Overflow::{Clip, Wrap};
                $lcd.set_overflow(if clips { Clip } else { Wrap });
                Ok(())
            }
            Call::WriteGlyph(slot) => $lcd.write_glyph(slot)$(.$await)?,
        }
    };
}
pub(crate) use make_call;
