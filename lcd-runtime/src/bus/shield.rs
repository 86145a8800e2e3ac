//! Adafruit's RGB shield and Pi plate: an MCP23017 with the module on port B, and five buttons.

use embedded_hal::i2c::ErrorType;
use lcd_macros::blocking_too;

use super::chips;
use super::chips::ChipFacts;
use super::{ColorLight, Expander};
use crate::hal;

// The registers once BANK is set, which lets a burst stay on one. Port B's are 0x10 higher.
const IODIR_A: u8 = 0x00;
const IPOL_A: u8 = 0x01;
const IOCON: u8 = 0x05;
const GPPU_A: u8 = 0x06;
const GPIO_A: u8 = 0x09;
const IODIR_B: u8 = 0x10;
const GPIO_B: u8 = 0x19;
/// IOCON while BANK is clear.
const FIRST_IOCON: u8 = 0x0A;
const BANK_AND_SEQOP: u8 = 0xA0;

// Port A. Blue is on port B, and all three are lit when low.
const BUTTONS: u8 = 0x1F;
const RED: u8 = 0x40;
const GREEN: u8 = 0x80;

/// The registers keep what an earlier program wrote. BANK is cleared first, which is harmless if it is.
const SETTINGS: [[u8; 2]; 6] = [
    [IOCON, 0x00],
    [FIRST_IOCON, BANK_AND_SEQOP],
    [IPOL_A, 0x00],
    [GPPU_A, BUTTONS],
    [IODIR_A, BUTTONS],
    [IODIR_B, 0x00],
];
/// This many of those make the buttons readable, and change no output.
const BUTTON_SETTINGS: usize = 4;

crate::pin_map! {
    /// Port B of the shield.
    pub struct ShieldPins { rs: 7, rw: 6, e: 5, data: [4, 3, 2, 1], backlight_low: 0 }
}

/// Adafruit's RGB LCD shield or Pi plate. Each of its three colours is on or off.
///
/// The driver leaves the chip's BANK bit set. Most other libraries expect it clear, so cut the
/// shield's power before you run one of them.
pub type RgbShield<I> = Expander<Mcp23017<I>, ShieldPins>;

#[derive(Debug)]
pub struct Mcp23017<I> {
    i2c: I,
    address: u8,
    color: [bool; 3],
    /// Whether this driver has set the buttons up.
    knows_buttons: bool,
}

/// The shield's buttons. Each is `true` while it is held down. They are not debounced.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[allow(missing_docs)]
#[non_exhaustive]
pub struct Buttons {
    pub select: bool,
    pub right: bool,
    pub down: bool,
    pub up: bool,
    pub left: bool,
}

impl<I> RgbShield<I> {
    /// The shield at address 0x20, lit white.
    pub const fn new(i2c: I) -> Self {
        Self::on(Mcp23017 { i2c, address: 0x20, color: [true; 3], knows_buttons: false })
    }

    /// Uses another 7-bit address.
    #[must_use]
    pub fn with_address(mut self, address: u8) -> Self {
        self.chip.address = address;
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.chip.i2c
    }
}

impl<I: ErrorType> ChipFacts for Mcp23017<I> {
    type Error = I::Error;
    const BURSTS: bool = true;
    const REGISTER: Option<u8> = Some(GPIO_B);
    const SET_UP_STEPS: u8 = Self::FIRST_LIGHT_STEP + 1;
    const FIRST_LIGHT_STEP: u8 = SETTINGS.len() as u8;

    fn setting(&self, step: u8, lit: bool) -> Option<[u8; 2]> {
        let dark = |on: bool, output: u8| if lit && on { 0 } else { output };
        let light = [GPIO_A, dark(self.color[0], RED) | dark(self.color[1], GREEN)];
        Some(SETTINGS.get(usize::from(step)).copied().unwrap_or(light))
    }

    fn wants_light(&self) -> bool {
        self.color[2]
    }
}

#[blocking_too]
impl<I: hal::AsyncI2c> chips::AsyncChip for Mcp23017<I> {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), I::Error> {
        self.i2c.write(self.address, bytes).await
    }
}

impl<I: ErrorType> ColorLight for RgbShield<I> {
    fn want_color(&mut self, color: [u8; 3]) {
        self.chip.color = color.map(|value| value >= 0x80);
    }
}

#[blocking_too]
impl<I: hal::AsyncI2c> super::AsyncKeypad for RgbShield<I> {
    async fn buttons(&mut self) -> Result<Buttons, I::Error> {
        let (chip, mut levels) = (&mut self.chip, [0]);
        for _attempt in 0..2 {
            if !chip.knows_buttons {
                for setting in SETTINGS.into_iter().take(BUTTON_SETTINGS) {
                    chips::AsyncChip::transfer(chip, &setting).await?;
                }
            }
            let register = [GPIO_A];
            chips::AsyncChip::transfer(chip, &register).await?;
            chip.i2c.read(chip.address, &mut levels).await?;
            // A chip that has lost its power since then reads as five buttons at once.
            chip.knows_buttons = levels[0] & BUTTONS != 0;
            if chip.knows_buttons {
                break;
            }
        }
        let [select, right, down, up, left] = [1, 2, 4, 8, 16].map(|bit| levels[0] & bit == 0);
        Ok(Buttons { select, right, down, up, left })
    }
}
