//! How a byte leaves each machine, and how the machine stops.

pub use this::{halt, put};

#[cfg(target_os = "none")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halt()
}

#[cfg(target_arch = "avr")]
mod this {
    const GPIOR0: *mut u8 = 0x3E as _;

    /// Adds a byte to the tape.
    pub fn put(byte: u8) {
        // SAFETY: this register is for any use. The emulator prints what is written to it.
        unsafe { GPIOR0.write_volatile(byte) }
    }

    pub fn halt() -> ! {
        loop {
            // SAFETY: sleeping with interrupts off touches nothing.
            unsafe { core::arch::asm!("cli", "sleep") }
        }
    }
}

#[cfg(target_arch = "arm")]
mod this {
    const SYS_WRITEC: usize = 0x03;
    const SYS_EXIT: usize = 0x18;
    const APPLICATION_EXIT: usize = 0x20026;

    fn semihost(operation: usize, argument: usize) {
        // SAFETY: the emulator carries the call out, and only reads memory.
        unsafe { core::arch::asm!("bkpt 0xAB", inout("r0") operation => _, in("r1") argument) }
    }

    /// Adds a byte to the tape.
    pub fn put(byte: u8) {
        semihost(SYS_WRITEC, &raw const byte as usize);
    }

    pub fn halt() -> ! {
        loop {
            semihost(SYS_EXIT, APPLICATION_EXIT);
        }
    }
}

#[cfg(not(target_os = "none"))]
mod this {
    extern crate std;
    use std::io::{Write, stdout};

    /// Adds a byte to the tape.
    pub fn put(byte: u8) {
        stdout().write_all(&[byte]).expect("the tape is being read");
    }

    pub fn halt() -> ! {
        std::process::exit(stdout().flush().is_err().into())
    }
}
