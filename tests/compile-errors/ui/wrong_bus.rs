use lcd_runtime::bus::{NativeI2c, Pcf8574};
use lcd_runtime::lcd_module;

#[lcd_module("amc1602-i2c")]
struct Native;
#[lcd_module("generic-16x2")]
struct Parallel;
#[lcd_module("generic-40x4")]
struct Double;

fn main() {
    let sim = lcd_sim::Sim::new("generic-16x2").unwrap();
    Native::new(Pcf8574::new(sim.i2c()), sim.delay());
    Parallel::new(NativeI2c::new(sim.i2c()), sim.delay());
    Double::new_async(Pcf8574::new(sim.i2c()), sim.delay());
}
