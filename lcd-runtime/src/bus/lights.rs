//! The RGB modules whose light is a second chip on the I2C bus, for
//! [`NativeI2c::with_light`](super::NativeI2c::with_light).
//!
//! The display of each is an `aip31068-16x2`. The registers are those that the makers' own
//! libraries use.

use crate::product::times;

/// A module's LED driver. Only this crate implements it.
pub trait Light {
    #[doc(hidden)]
    const CHIP: LedChip;
}

/// An LED driver, as the registers that are written and their values.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct LedChip {
    pub(super) address: u8,
    start: &'static [[u8; 2]],
    /// Whether the first write of `start` is a reset, which the chip does not acknowledge.
    pub(super) resets: bool,
    /// The registers for red, green and blue, or for the backlight's only colour.
    channels: &'static [u8],
    /// The value for full brightness.
    full: u8,
    last_write: LastWrite,
}

/// The write that follows those of the channels.
#[derive(Clone, Copy)]
enum LastWrite {
    Nothing,
    /// Any value written to this register applies the channels.
    Apply(u8),
    /// This register enables each channel with two bits, as the chip's lowest current is not dark.
    Enable(u8),
}

impl LedChip {
    pub(super) const fn start_steps(&self) -> u8 {
        self.start.len() as u8
    }

    pub(super) const fn steps(&self) -> u8 {
        self.start_steps()
            + self.channels.len() as u8
            + !matches!(self.last_write, LastWrite::Nothing) as u8
    }

    /// The register and the value that a step writes.
    pub(super) fn setting(&self, step: u8, color: [u8; 3]) -> [u8; 2] {
        let [red, green, blue] = color;
        let color = if self.channels.len() == 1 { [red.max(green).max(blue); 3] } else { color };
        let channel = usize::from(step.wrapping_sub(self.start_steps()));
        match (
            self.start.get(usize::from(step)),
            self.channels.get(channel).zip(color.get(channel)),
        ) {
            (Some(&setting), _) => setting,
            (_, Some((&register, &value))) => {
                [register, ((times(value, self.full) + u16::from(value)) >> 8) as u8]
            }
            _ => match self.last_write {
                LastWrite::Enable(register) => [
                    register,
                    color.iter().rev().fold(0, |bits, &value| bits << 2 | u8::from(value > 0)),
                ],
                LastWrite::Apply(register) => [register, 0],
                LastWrite::Nothing => [0, 0],
            },
        }
    }
}

/// A PCA9633. Its `start` wakes the chip, and gives every output its own duty cycle.
const fn pca9633(address: u8) -> LedChip {
    let start = &[[0x00, 0x00], [0x08, 0xFF], [0x01, 0x20]];
    LedChip {
        address,
        start,
        resets: false,
        channels: &[4, 3, 2],
        full: 0xFF,
        last_write: LastWrite::Nothing,
    }
}

macro_rules! lights {
    ($($(#[$docs:meta])* $name:ident = $chip:expr;)*) => {$(
        $(#[$docs])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl Light for $name {
            const CHIP: LedChip = $chip;
        }
    )*};
}

lights! {
    /// Seeed's Grove RGB up to v4: a PCA9633 at 0x62.
    GroveV4 = pca9633(0x62);
    /// Seeed's Grove RGB v5: an SGM31323 at 0x30.
    GroveV5 = LedChip {
        address: 0x30,
        start: &[[0x00, 0x07]],
        resets: true,
        channels: &[6, 7, 8],
        full: 0xBF,
        last_write: LastWrite::Enable(4),
    };
    /// Waveshare's LCD1602 RGB: a PCA9633 at 0x60.
    Waveshare = pca9633(0x60);
    /// DFRobot's RGB module V1.0: a PCA9633 at 0x60.
    DfRobotV10 = pca9633(0x60);
    /// DFRobot's V1.1 and Waveshare's LCD1602 I2C: an SN3193 at 0x6B. The light has one colour, and
    /// `set_color` dims it to the brightest of the three values.
    DfRobotV11 = LedChip {
        address: 0x6B,
        start: &[[0x00, 0x20], [0x02, 0x00], [0x03, 0x04]],
        resets: false,
        channels: &[4],
        full: 0xFF,
        last_write: LastWrite::Apply(7),
    };
    /// DFRobot's RGB module V2.0, with a chip at 0x2D.
    DfRobotV20 = LedChip {
        address: 0x2D, start: &[], resets: false, channels: &[1, 2, 3], full: 0xFF, last_write: LastWrite::Nothing,
    };
}
