//! Sets the linker's arguments.

fn main() {
    match std::env::var("CARGO_CFG_TARGET_ARCH").as_deref() {
        Ok("arm") => println!("cargo::rustc-link-arg=-Tmicrobit.x"),
        // The oven is larger than the chip's flash, and is emulated with 64 KB.
        Ok("avr") => {
            println!("cargo::rustc-link-arg-bin=oven=-Wl,--defsym=__TEXT_REGION_LENGTH__=0x10000");
        }
        _ => {}
    }
}
