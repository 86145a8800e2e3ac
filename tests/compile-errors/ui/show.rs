use lcd_runtime::{Decimal, Frame, lcd_module, show};

#[lcd_module("amc1602-i2c")]
struct Panel;

fn formats(frame: &mut Frame<Panel>, text: &str) {
    show!(frame.at(0, 0), "{} and {}", 1);
    show!(frame.at(0, 0), "{}", 1, 2);
    show!(frame.at(0, 0), "{", 1);
    show!(frame.at(0, 0), "}");
    show!(frame.at(0, 0), "{:?}", 1);
    show!(frame.at(0, 0), "{:5d}", 1);
    show!(frame.at(0, 0), "{:5<}", 1, n = 1, n = 2);
    show!(frame.at(0, 0), "{:2+}", 1);
    show!(frame.at(0, 0), "{:300}", 1);
    show!(frame.at(0, 0), "{text.len()}");
    show!(frame.at(0, 0), text);
    show!("no target");
}

fn values(frame: &mut Frame<Panel>, tenths: i16) {
    show!(frame.at(0, 0), "{:.1}", tenths);
    show!(frame.at(0, 0), "{:x}", Decimal::new(1, 1));
    show!(frame.at(0, 0), "{}", 1_u64);
    show!(frame, "no position");
    show!(frame.at(0, 0), "{:.1}", 1.5_f64);
    show!(frame.at(0, 0), "{}", Panel);
}

fn labels(frame: &mut Frame<Panel>, name: String) {
    lcd_runtime::label!(Panel, "Step {}", 1, 2);
    lcd_runtime::label!(Panel, "{} of {}", 1);
    lcd_runtime::label!("no module");
    frame.scroll_text(0, 0, 8, &name, 0);
    frame.wrap_text(0, 0, 8, 2, true);
}

fn main() {}
