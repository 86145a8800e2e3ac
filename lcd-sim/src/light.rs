//! The second chip of an RGB module, which drives its light.

/// The LED driver beside a module's controller, for [`Builder::light`](crate::Builder::light).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Light {
    /// A PCA9632 or PCA9633 at this address: 0x62 on Grove v4, and 0x60 on Waveshare's module and
    /// DFRobot's V1.0.
    Pca9633(u8),
    /// The SGM31323 of Grove v5, at 0x30. Like the KTD2026, whose registers it has, it does not
    /// acknowledge its reset, and then answers nothing for 200 us.
    Sgm31323,
    /// The SN3193 of DFRobot's V1.1, at 0x6B. Its light has one colour, which reads as grey.
    Sn3193,
    /// The unnamed chip of DFRobot's V2.0, at 0x2D.
    DfRobotV2,
}

const RESET_NS: u64 = 200_000;

/// An LED driver at work.
#[derive(Clone)]
pub(crate) struct Lamp {
    pub light: Light,
    registers: [u8; 16],
    pointer: usize,
    /// What an SN3193 shows: its duty when that was last applied.
    applied: u8,
    /// When a reset is over.
    pub awake_at: u64,
}

impl Lamp {
    /// Every one powers up dark.
    pub fn new(light: Light) -> Self {
        let mut registers = [0; 16];
        registers[0] = match light {
            Light::Pca9633(_) => 0x11,
            Light::Sn3193 => 0x01,
            _ => 0,
        };
        Self { light, registers, pointer: 0, applied: 0, awake_at: 0 }
    }

    pub fn address(&self) -> u8 {
        match self.light {
            Light::Pca9633(address) => address,
            Light::Sgm31323 => 0x30,
            Light::Sn3193 => 0x6B,
            Light::DfRobotV2 => 0x2D,
        }
    }

    /// Takes byte number `index` of a transfer, and returns whether it is acknowledged.
    pub fn write(&mut self, now: u64, index: usize, byte: u8) -> bool {
        match (index, self.light, self.pointer) {
            (0, ..) => self.pointer = usize::from(byte) % self.registers.len(),
            (_, Light::Sgm31323, 0) if byte & 7 == 7 => {
                *self = Self { awake_at: now + RESET_NS, ..Self::new(self.light) };
                return false;
            }
            (_, Light::Sn3193, 7) => self.applied = self.registers[4],
            _ => self.registers[self.pointer] = byte,
        }
        true
    }

    /// Red, green and blue.
    pub fn color(&self) -> [u8; 3] {
        let registers = &self.registers;
        std::array::from_fn(|channel| match self.light {
            Light::Pca9633(_) if registers[0] & 0x10 != 0 => 0,
            Light::Pca9633(_) => match registers[8] >> (2 * (2 - channel)) & 3 {
                0 => 0,
                1 => 0xFF,
                _ => registers[4 - channel],
            },
            Light::Sgm31323 if registers[4] >> (2 * channel) & 3 == 0 => 0,
            // The current has 192 steps, and the first is not dark.
            Light::Sgm31323 => ((u16::from(registers[6 + channel]) + 1) * 4 / 3).min(255) as u8,
            Light::Sn3193 if registers[0] & 0x21 != 0x20 => 0,
            Light::Sn3193 => self.applied,
            Light::DfRobotV2 => registers[1 + channel],
        })
    }
}
