//! Single pins that take two cycles, and a delay with the habits of avr-hal's.

use core::arch::asm;
use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use lcd_runtime::bus::Parallel4;

use crate::MHZ;

/// A bit of the port whose output register is at `PORT`.
pub struct Pin<const PORT: usize, const BIT: u8>(());

pub type PortB<const BIT: u8> = Pin<0x25, BIT>;
pub type PortD<const BIT: u8> = Pin<0x2B, BIT>;

impl<const PORT: usize, const BIT: u8> Pin<PORT, BIT> {
    /// The direction register comes just before the output register.
    pub fn new() -> Self {
        change(PORT - 1, |bits| bits | 1 << BIT);
        Self(())
    }
}

#[inline(always)]
fn change(register: usize, change: impl Fn(u8) -> u8) {
    let register = register as *mut u8;
    // SAFETY: these are the chip's port registers, and no interrupt is on.
    unsafe { register.write_volatile(change(register.read_volatile())) }
}

impl<const PORT: usize, const BIT: u8> ErrorType for Pin<PORT, BIT> {
    type Error = Infallible;
}

impl<const PORT: usize, const BIT: u8> OutputPin for Pin<PORT, BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        change(PORT, |bits| bits & !(1 << BIT));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        change(PORT, |bits| bits | 1 << BIT);
        Ok(())
    }
}

/// Wired as the keypad shield is.
pub fn bus() -> Parallel4<PortB<0>, PortB<1>, (PortD<4>, PortD<5>, PortD<6>, PortD<7>)> {
    Parallel4::new(Pin::new(), Pin::new(), (Pin::new(), Pin::new(), Pin::new(), Pin::new()))
}

/// It allows for a call that may have been inlined away, so a short wait is nothing at all.
/// Nanoseconds are divided in 32 bits, and microseconds go in rounds of 4096.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        for _ in 0..us >> 12 {
            spin(0xFFF);
        }
        spin(us as u16 & 0xFFF);
    }
}

fn spin(us: u16) {
    let (free_us, allowed_turns) = if MHZ == 16 { (1, 5) } else { (2, 4) };
    if us > free_us {
        let turns = us * (MHZ / 4) - allowed_turns;
        // SAFETY: it only counts a register pair down, at four cycles a turn.
        unsafe { asm!("1: sbiw {0}, 1", "brne 1b", inout(reg_iw) turns => _) }
    }
}

/// Ends the emulation.
pub fn halt() -> ! {
    loop {
        // SAFETY: sleeping with interrupts off touches nothing.
        unsafe { asm!("cli", "sleep") }
    }
}
