use lcd_runtime::{Font, Module, font, text};

fn unit<M: Module>() -> &'static [u8] {
    text!(M, "°C")
}

fn letters<M: Module>() -> Font<M::Glyph> {
    font!(M, "é")
}

fn main() {}
