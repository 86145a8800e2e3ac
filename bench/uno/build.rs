//! Turns `PART`, `MHZ` and `JOB` in the environment into code, and numbers the messages of lang/.

use std::{env, fs, io};

fn main() -> io::Result<()> {
    let setting = |name, default: &str| {
        println!("cargo::rerun-if-env-changed={name}");
        env::var(name).unwrap_or(default.into())
    };
    let (part, mhz, job) =
        (setting("PART", "generic-20x4"), setting("MHZ", "16"), setting("JOB", "laps"));
    if job == "menus::oven" {
        // It is larger than the chip's flash, and is emulated with 64 KB.
        println!("cargo::rustc-link-arg=-Wl,--defsym=__TEXT_REGION_LENGTH__=0x10000");
    }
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
    let folder = env::var("OUT_DIR").unwrap_or_default();
    fs::write(format!("{folder}/settings.rs"), code)?;
    fs::write(format!("{folder}/message.rs"), message()?)
}

fn message() -> io::Result<String> {
    println!("cargo::rerun-if-changed=lang/en.json");
    let count = fs::read_to_string("lang/en.json")?.lines().filter(|it| it.contains('"')).count();
    let arms = String::from_iter((1..count).map(|it| format!("{it} => tr!(language, \"{it}\"),")));
    Ok(format!(
        "fn message(language: Language, number: u8) -> Label<Panel> {{
            match number % {count} {{ {arms} _ => tr!(language, \"0\") }}
        }}"
    ))
}
