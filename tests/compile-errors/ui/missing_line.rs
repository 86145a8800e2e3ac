use lcd_runtime::bus::Parallel4;
use lcd_runtime::lcd_module;
use lcd_sim::Line;

#[lcd_module("generic-16x2")]
struct Panel;

fn main() {
    let sim = lcd_sim::Sim::new("generic-16x2").unwrap();
    let bus = Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    let mut lcd = Panel::new(bus, sim.delay());
    let _ = lcd.read_address();
    let _ = lcd.set_backlight(true);
    let _ = lcd.set_contrast(40);
}
