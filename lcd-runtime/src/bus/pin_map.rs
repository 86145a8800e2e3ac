//! Which output of an expander goes to which pin of the module.

/// The wiring of a backpack. [`maps`] has the known boards, and [`pin_map!`](crate::pin_map)
/// declares another.
pub trait PinMap {
    #[doc(hidden)]
    const POSITIONS: Positions;
    /// Whether the map has R/W: `Yes` or `No`. `E2` and `Backlight` say the same of their lines.
    #[doc(hidden)]
    type Rw;
    #[doc(hidden)]
    type E2;
    #[doc(hidden)]
    type Backlight;
}

/// A mask of outputs for each line. A line that is not wired has none.
#[derive(Clone, Copy)]
pub struct Positions {
    pub(super) rs: u8,
    pub(super) rw: u8,
    pub(super) e: u8,
    pub(super) e2: u8,
    data: [u8; 4],
    backlight_high: u8,
    backlight_low: u8,
}

impl Positions {
    /// Checks the outputs of RS, R/W, E, E2, D4 to D7 and the two kinds of backlight switch.
    /// Each line has one output or none.
    pub const fn new(lines: [&[u8]; 10]) -> Result<Self, &'static str> {
        let (mut masks, mut taken) = ([0; 10], 0);
        let mut remaining: (&[_], &mut [u8]) = (&lines, &mut masks);
        while let ([line, lines @ ..], [mask, masks @ ..]) = remaining {
            *mask = match **line {
                [output @ 0..8] => 1 << output,
                [] => 0,
                _ => return Err("an expander's pins are numbered 0 to 7"),
            };
            if taken & *mask != 0 {
                return Err("this pin map uses a pin twice; give each line its own");
            }
            taken |= *mask;
            remaining = (lines, masks);
        }
        let [rs, rw, e, e2, data @ .., backlight_high, backlight_low] = masks;
        Ok(Self { rs, rw, e, e2, data, backlight_high, backlight_low })
    }

    /// The outputs that put a nibble on DB4 to DB7.
    #[inline(always)]
    pub(super) fn data(&self, nibble: u8) -> u8 {
        let [d4, d5, d6, d7] = self.data;
        if [d5, d6, d7] == [d4 << 1, d4 << 2, d4 << 3] {
            return nibble * d4;
        }
        self.data.iter().enumerate().map(|(bit, mask)| (nibble >> bit & 1) * mask).sum()
    }

    /// The nibble on DB4 to DB7, given the levels of the outputs.
    pub(super) fn nibble(&self, levels: u8) -> u8 {
        self.data.iter().rev().fold(0, |nibble, mask| nibble << 1 | u8::from(levels & mask != 0))
    }

    pub(super) const fn backlight(&self, on: bool) -> u8 {
        if on { self.backlight_high } else { self.backlight_low }
    }
}

/// Declares the [`PinMap`](crate::bus::PinMap) of a backpack, by the expander's pin numbers.
///
/// ```
/// lcd_runtime::pin_map! {
///     /// Revision B of our board.
///     pub struct OurBoard { rs: 7, e: 6, data: [0, 1, 2, 3], backlight: 4 }
/// }
/// # let i2c = ();
/// let bus = lcd_runtime::bus::Pcf8574::new(i2c).with_pin_map(OurBoard);
/// ```
///
/// The lines come in this order: `rs`, `rw`, `e`, `e2`, `data` (DB4 first), then `backlight`, or
/// `backlight_low` for one that is lit by a low output. Only `rs`, `e` and `data` are required.
/// A pin used twice does not compile.
#[macro_export]
macro_rules! pin_map {
    (@has) => { $crate::__private::No };
    (@has $($pin:literal)+) => { $crate::__private::Yes };
    (
        $(#[$attribute:meta])*
        $visibility:vis struct $name:ident {
            rs: $rs:literal,
            $(rw: $rw:literal,)?
            e: $e:literal,
            $(e2: $e2:literal,)?
            data: [$d4:literal, $d5:literal, $d6:literal, $d7:literal $(,)?]
            $(, backlight: $high:literal)?
            $(, backlight_low: $low:literal)?
            $(,)?
        }
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug)]
        $visibility struct $name;

        const _: () = {
            // A free constant is evaluated by `cargo check` too.
            const POSITIONS: $crate::__private::Positions = match $crate::__private::Positions::new([
                &[$rs], &[$($rw)?], &[$e], &[$($e2)?],
                &[$d4], &[$d5], &[$d6], &[$d7],
                &[$($high)?], &[$($low)?],
            ]) {
                ::core::result::Result::Ok(positions) => positions,
                ::core::result::Result::Err(message) => ::core::panic!("{}", message),
            };

            impl $crate::bus::PinMap for $name {
                const POSITIONS: $crate::__private::Positions = POSITIONS;
                type Rw = $crate::pin_map!(@has $($rw)?);
                type E2 = $crate::pin_map!(@has $($e2)?);
                type Backlight = $crate::pin_map!(@has $($high)? $($low)?);
            }
        };
    };
}

/// The pin maps of backpacks on the market.
pub mod maps {
    pin_map! {
        /// The common PCF8574 backpack: RS 0, R/W 1, E 2, backlight 3, data 4 to 7.
        pub struct Common { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3 }
    }
    pin_map! {
        /// As [`Common`], with a backlight that is lit by a low output.
        pub struct CommonInverted { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight_low: 3 }
    }
    pin_map! {
        /// The PCF8574 board marked mjkdz: data 0 to 3, E 4, R/W 5, RS 6, backlight 7 (low).
        pub struct Mjkdz { rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], backlight_low: 7 }
    }
    pin_map! {
        /// The LCDXIO PCF8574 board: data 0 to 3, RS 4, R/W 5, E 6, backlight 7 (low).
        pub struct Lcdxio { rs: 4, rw: 5, e: 6, data: [0, 1, 2, 3], backlight_low: 7 }
    }
    pin_map! {
        /// The PCF8574 backpack for 40x4: as [`Common`], with the second E in place of R/W.
        pub struct TwoControllers { rs: 0, e: 2, e2: 1, data: [4, 5, 6, 7], backlight: 3 }
    }
    pin_map! {
        /// Adafruit's backpack on I2C, an MCP23008: RS 1, E 2, data 3 to 6, backlight 7.
        pub struct AdafruitI2c { rs: 1, e: 2, data: [3, 4, 5, 6], backlight: 7 }
    }
    pin_map! {
        /// Adafruit's backpack on SPI, a 74HC595: RS 1, E 2, data 6 down to 3, backlight 7.
        pub struct AdafruitSpi { rs: 1, e: 2, data: [6, 5, 4, 3], backlight: 7 }
    }
}
