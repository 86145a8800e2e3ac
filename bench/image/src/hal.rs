//! The least HAL that the optimiser cannot remove. Its registers are of no real chip.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::{delay, digital, i2c};

const GPIO_SET: usize = 0x4000_0000;
const GPIO_CLEAR: usize = 0x4000_0004;
const TIMER: usize = 0x4000_0008;
const I2C_DATA: usize = 0x4000_000C;
const I2C_ERROR: usize = 0x4000_0010;

fn write(register: usize, value: u32) {
    // SAFETY: the image is measured, never run.
    unsafe { (register as *mut u32).write_volatile(value) }
}

fn read(register: usize) -> u32 {
    // SAFETY: as above.
    unsafe { (register as *const u32).read_volatile() }
}

pub struct Board;

impl lcd_bench_jobs::Rig for Board {
    type Pin = Pin;
    type I2c = I2c;
    type Delay = Delay;

    fn pins(&self) -> [Pin; 6] {
        [Pin(1), Pin(2), Pin(4), Pin(8), Pin(16), Pin(32)]
    }

    fn i2c(&self) -> I2c {
        I2c
    }

    fn delay(&self) -> Delay {
        Delay
    }

    fn frame(&self) -> &[&str] {
        black_box(&["Hello", "world"])
    }
}

pub struct Pin(u8);

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        write(GPIO_CLEAR, self.0.into());
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        write(GPIO_SET, self.0.into());
        Ok(())
    }
}

pub struct Delay;

/// Each unit has its own method, so that no driver is charged for the trait's default loops.
impl delay::DelayNs for Delay {
    #[inline(never)]
    fn delay_ns(&mut self, ns: u32) {
        write(TIMER, ns);
        while read(TIMER) != 0 {}
    }

    fn delay_us(&mut self, us: u32) {
        self.delay_ns(us.wrapping_mul(1_000));
    }

    fn delay_ms(&mut self, ms: u32) {
        self.delay_ns(ms.wrapping_mul(1_000_000));
    }
}

pub struct I2c;

impl i2c::ErrorType for I2c {
    type Error = i2c::ErrorKind;
}

impl I2c {
    fn status() -> Result<(), i2c::ErrorKind> {
        if read(I2C_ERROR) == 0 { Ok(()) } else { Err(i2c::ErrorKind::Other) }
    }
}

impl i2c::I2c for I2c {
    #[inline(never)]
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Self::Error> {
        write(I2C_DATA, address.into());
        bytes.iter().for_each(|&byte| write(I2C_DATA, byte.into()));
        Self::status()
    }

    #[inline(never)]
    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Self::Error> {
        write(I2C_DATA, address.into());
        bytes.fill_with(|| read(I2C_DATA) as u8);
        Self::status()
    }

    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation],
    ) -> Result<(), Self::Error> {
        operations.iter_mut().try_for_each(|operation| match operation {
            i2c::Operation::Read(bytes) => self.read(address, bytes),
            i2c::Operation::Write(bytes) => self.write(address, bytes),
        })
    }
}

/// Stands for a bus or a timer that is reached through a pointer.
pub struct Handle(#[expect(dead_code, reason = "only its size matters")] usize);

impl i2c::ErrorType for Handle {
    type Error = i2c::ErrorKind;
}
