#![deny(warnings)]

use lcd_runtime::{font, glyphs, lcd_module};

#[lcd_module("generic-16x2")]
struct Panel;

fn main() {
    let _ = glyphs!("arms.h");
    let _ = font!(Panel, "🔔", sheet = "arms.h", chars = "🔔🔕");
    let _ = glyphs!("arms.h", pick = "1");
    let _ = font!(Panel, "🔔", sheet = "arms.h", pick = "1", chars = "🔔");
    let _ = font!(Panel, strings = "broken.ftl");
}
