//! Names the linker script.

fn main() {
    println!("cargo::rustc-link-arg=-Timage.x");
}
