use lcd_runtime::{bus::NativeI2c, lcd_module, text};

#[lcd_module("amc1620-i2c")]
struct Panel;

// None of these uses may add an error of its own.
fn main() {
    let sim = lcd_sim::Sim::new("amc1602-i2c").unwrap();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    lcd.init().unwrap();
    lcd.set_cursor(Panel::COLUMNS - 1, 0).unwrap();
    lcd.write_bytes(text!(Panel, "Hi")).unwrap();
}
