//! One job as a whole image. The environment variable `JOB` picks it at compile time.

#![no_std]
#![no_main]

mod hal;

use hal::Board;
use lcd_bench_jobs::{ours, peers};

/// Two handles of a word each, as a shared bus and a timer take.
#[used]
#[unsafe(no_mangle)]
#[unsafe(link_section = ".sizes")]
static SCREEN_SIZE: [u8; size_of::<ours::WideScreen<hal::Handle>>()] = [0; _];

const fn is_job(name: &str) -> bool {
    matches!(option_env!("JOB"), Some(job) if job.eq_ignore_ascii_case(name))
}

macro_rules! run_one_of {
    ($($name:literal => $job:expr,)*) => {
        $(if const { is_job($name) } {
            $job(&Board);
        })*
    };
}

#[unsafe(no_mangle)]
extern "C" fn reset() -> ! {
    run_one_of! {
        "pins lcd-runtime" => ours::pins::<false>,
        "pins lcd-runtime, write_str" => ours::pins::<true>,
        "pins yardstick" => peers::yardstick_pins,
        "pins hd44780-driver" => peers::hd44780_driver_pins,
        "pins lcd" => peers::lcd_pins,
        "pins lcd1602-driver" => peers::lcd1602_driver_pins,
        "pins liquid_crystal" => peers::liquid_crystal_pins,
        "PCF8574 lcd-runtime" => ours::backpack::<false>,
        "PCF8574 lcd-runtime, i2c_khz = 100" => ours::backpack_at_100::<false>,
        "PCF8574 lcd-runtime, show!" => ours::show,
        "PCF8574 lcd-runtime, show! of an f32" => ours::show_float,
        "PCF8574 lcd-runtime, write! of an f32" => ours::write_float,
        "PCF8574 lcd-runtime, Screen, show!" => ours::show_on_screen,
        "PCF8574 lcd-runtime, Screen" => ours::screen,
        "PCF8574 lcd-runtime, Screen, font, bar" => ours::screen_with_glyphs,
        "PCF8574 yardstick" => peers::yardstick_backpack,
        "PCF8574 hd44780-driver" => peers::hd44780_driver_backpack,
        "PCF8574 i2c-character-display" => peers::i2c_character_display_backpack,
        "PCF8574 lcd-lcm1602-i2c" => peers::lcd_lcm1602_i2c_backpack,
        "PCF8574 lcd1602-driver" => peers::lcd1602_driver_backpack,
        "PCF8574 liquid_crystal" => peers::liquid_crystal_backpack,
        "native lcd-runtime" => ours::native::<false>,
        "native lcd-runtime, i2c_khz = 100" => ours::native_at_100::<false>,
        "native i2c-character-display" => peers::i2c_character_display_native,
    }
    loop {
        core::hint::spin_loop();
    }
}

/// The handler leaves a breakpoint, which the benchmark finds wherever the handler is inlined.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        // SAFETY: a breakpoint touches neither memory nor registers.
        unsafe { core::arch::asm!("bkpt") }
    }
}
