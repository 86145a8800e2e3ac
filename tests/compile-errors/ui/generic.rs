use lcd_runtime::{Font, Module, font, label, text};

fn unit<M: Module>() -> &'static [u8] {
    text!(M, "°C")
}

fn letters<M: Module>() -> Font<M::Glyph> {
    font!(M, "é")
}

fn title<M: Module>() -> lcd_runtime::Label<M> {
    label!(M, "Title")
}

fn main() {}
