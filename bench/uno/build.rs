//! Turns `PART`, `MHZ` and `JOB` in the environment into code.

use std::{env, fs, io};

fn main() -> io::Result<()> {
    let setting = |name, default: &str| {
        println!("cargo::rerun-if-env-changed={name}");
        env::var(name).unwrap_or(default.into())
    };
    let (part, mhz, job) =
        (setting("PART", "generic-20x4"), setting("MHZ", "16"), setting("JOB", "laps"));
    let second_enable =
        if part.ends_with("40x4") { ".with_second_enable(PortB::<2>::new())" } else { "" };
    let code = format!(
        "#[lcd_runtime::lcd_module({part:?})] struct Panel;
        const MHZ: u16 = {mhz};
        use {job} as job;
        fn lcd() -> Lcd<Panel, impl Bus<Error = Infallible>, Delay> {{
            Panel::new(hal::bus(){second_enable}, Delay)
        }}"
    );
    fs::write(format!("{}/settings.rs", env::var("OUT_DIR").unwrap_or_default()), code)
}
