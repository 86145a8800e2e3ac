use lcd_runtime::{lcd_module, lcd_strings, tr};

#[lcd_module("generic-16x2")]
struct Panel;

#[lcd_strings(Panel)]
enum Language {
    #[file("en.pot")]
    English,
}

#[lcd_strings(Panel)]
enum Fluent {
    #[file("plural.ftl")]
    English,
}

fn main() {
    let (language, key) = (Language::English, "Setpoint");
    let _ = tr!(language, "Set point");
    let _ = tr!(language, key);
    let _ = tr!(language, "Setpoint", 3);
    let _ = tr!(language, "Step {n}");
    let _ = tr!(language, "Step {n}", n = 3, m = 4);
    let _ = tr!(language, "%s: %.1f", "Gap");
    let _ = tr!(language, "%s: %.1f", "Gap", 3_u8);
    let _ = tr!(language, "One file", n = 3);
    let _ = tr!(Fluent::English, "files", n = 3);
    let _ = tr!(language, "%e m", 3.0);
}
