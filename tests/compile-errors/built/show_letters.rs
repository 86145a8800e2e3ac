use lcd_runtime::{Frame, bus::NativeI2c, lcd_module, show};

#[lcd_module("amc1602-i2c")]
struct Panel;

fn main() {
    let sim = lcd_sim::Sim::new("amc1602-i2c").unwrap();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    show!(lcd, "Café").unwrap();

    let mut frame = Frame::<Panel>::new();
    show!(frame.at(0, 0), "Café 温");
    show!(frame.at(0, 0), "{:é<4}", 1);
}
