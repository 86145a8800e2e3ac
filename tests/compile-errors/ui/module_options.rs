use lcd_runtime::lcd_module;

#[lcd_module("generic-16x2", i2c_kHz = 100)]
struct Misspelt;

#[lcd_module("generic-16x2", i2c_khz = 100_000)]
struct InHertz;

#[lcd_module("generic-16x2", osc_khz = 500)]
struct TooFast;

#[lcd_module("generic-16x2", rom = "a01")]
struct UnknownRom;

#[lcd_module("generic-16x2", font = "5x10")]
struct TallOnTwoLines;

#[lcd_module("generic-16x2", rom = "a00", rom = "a02")]
struct Twice;

#[lcd_module("generic-16x2", rom = a02)]
struct Unquoted;

#[lcd_module]
struct Nameless;

#[lcd_module("generic-16x2")]
struct WithFields(u8);

fn main() {}
