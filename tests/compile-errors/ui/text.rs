use lcd_runtime::{font, label, lcd_module, text};

#[lcd_module("amc1602-i2c")]
struct Panel;

fn main() {
    text!(Panel, "温度 NG");
    text!(Panel, "Café");
    text!("no module");
    label!(Panel, "é温");
    font!(Panel, "é温");
    font!(Panel, "é", chars = "é");
}
