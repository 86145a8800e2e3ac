use lcd_runtime::glyphs;

fn main() {
    glyphs!(icons);
    glyphs!("icons.png", gird = "8x1");
    glyphs!("icons.png", size = "6x8");
}
