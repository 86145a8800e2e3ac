//! Adafruit's RGB shield and Pi plate: an MCP23017 with the module on port B, and five buttons.

use embedded_hal::i2c::ErrorType;
use lcd_macros::blocking_too;

use super::chips::Chip;
use super::outputs::{self, OnI2c, Outputs};
use super::{Color, ColorLight, Expander, WHITE};
use crate::hal;
use crate::word::bit;

// The register addresses once BANK is set, which keeps a burst on one register. Port B's are 0x10
// higher.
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

// The bits of port A. Blue is on port B, and all three colours are lit when low.
const BUTTONS: u8 = 0x1F;
const RED: u8 = 0x40;
const GREEN: u8 = 0x80;

/// The writes that make the buttons readable. They change no output. An earlier program may have
/// left BANK set, so the first write clears it, and is harmless if it is clear.
const SETTINGS: [[u8; 2]; 4] =
    [[IOCON, 0x00], [FIRST_IOCON, BANK_AND_SEQOP], [IPOL_A, 0x00], [GPPU_A, BUTTONS]];

#[derive(Debug)]
pub struct Mcp23017;

impl Chip for Mcp23017 {
    const PREFIX: &[u8] = &[GPIO_B];
    const STREAMS: bool = true;
    const SET_UP: &[&[u8]] = &[&SETTINGS[0], &SETTINGS[1], &SETTINGS[2], &SETTINGS[3]];
    const ENABLE: &[&[u8]] = &[&[IODIR_A, BUTTONS], &[IODIR_B, 0x00]];
}

crate::pin_map! {
    /// Port B of the shield.
    pub struct ShieldPins { rs: 7, rw: 6, e: 5, data: [4, 3, 2, 1], backlight_low: 0 }
}

/// Adafruit's RGB LCD shield or Pi plate. Each of its three colours is on or off.
///
/// The driver leaves the chip's BANK bit set. Most other libraries expect it clear, so cut the
/// shield's power before you run one of them.
///
/// ```
#[doc = example!("generic-16x2", backpack(lcd_sim::Backpack::rgb_shield()))]
/// # sim.press(lcd_sim::Button::Select, true);
/// let mut lcd = Panel::new(lcd_runtime::bus::RgbShield::new(i2c), delay);
/// if lcd.buttons()?.select {
///     lcd.set_color(0, 255, 0)?;
///     lcd.write_str("Hello")?;
/// }
/// # sim.assert_row(0, "Hello");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type RgbShield<I> = Expander<Shield<I>, ShieldPins>;

/// The MCP23017 of an [`RgbShield`], with its light and its buttons.
#[derive(Debug)]
pub struct Shield<I> {
    chip: OnI2c<I, Mcp23017>,
    /// Whether this driver has set the buttons up.
    are_buttons_set_up: bool,
    color: Color,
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
        Self::on(Shield { chip: OnI2c::new(i2c, 0x20), are_buttons_set_up: false, color: WHITE })
    }

    /// Uses another 7-bit address.
    #[must_use]
    pub fn with_address(mut self, address: u8) -> Self {
        self.outputs.chip.address = address;
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.outputs.chip.i2c
    }
}

impl<I: ErrorType> Outputs for Shield<I> {
    type Error = I::Error;
    type Chip = Mcp23017;
    const IS_I2C: bool = true;

    fn light_outputs(&self, is_lit: bool) -> (bool, Option<[u8; 2]>) {
        let [red, green, blue] = self.color.map(|value| is_lit && value >= 0x80);
        (blue, Some([GPIO_A, bit(!red, RED) | bit(!green, GREEN)]))
    }
}

#[blocking_too]
impl<I: hal::AsyncI2c> outputs::AsyncTransfer for Shield<I> {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), I::Error> {
        self.chip.i2c.write(self.chip.address, bytes).await
    }
}

impl<I: ErrorType> ColorLight for RgbShield<I> {
    fn store_color(&mut self, color: Color) {
        self.outputs.color = color;
    }
}

#[blocking_too]
impl<I: hal::AsyncI2c> super::AsyncKeypad for RgbShield<I> {
    async fn buttons(&mut self) -> Result<Buttons, I::Error> {
        let Shield { chip: OnI2c { i2c, address, .. }, are_buttons_set_up, .. } = &mut self.outputs;
        let (register, mut levels) = ([GPIO_A], [0]);
        for _attempt in 0..2 {
            if !*are_buttons_set_up {
                for setting in SETTINGS {
                    i2c.write(*address, &setting).await?;
                }
            }
            i2c.write(*address, &register).await?;
            i2c.read(*address, &mut levels).await?;
            // A chip that has lost its power since its set-up reads as five buttons at once.
            *are_buttons_set_up = levels[0] & BUTTONS != 0;
            if *are_buttons_set_up {
                break;
            }
        }
        let [select, right, down, up, left] = [1, 2, 4, 8, 16].map(|bit| levels[0] & bit == 0);
        Ok(Buttons { select, right, down, up, left })
    }
}
