use lcd_runtime::{Label, lcd_module, lcd_strings, tr};

#[lcd_module("generic-16x2")]
struct Panel;

#[lcd_strings(Panel)]
enum Values {
    #[file("en.pot")]
    English,
    #[file("values.po")]
    German,
}

#[lcd_strings(Panel, allow = "untranslated")]
enum Letters {
    #[file("en.pot")]
    English,
    #[file("letters.po")]
    Chinese,
}

#[lcd_strings(Panel)]
enum Twice {
    #[file("twice.json")]
    English,
}

#[lcd_strings(Panel)]
enum Broken {
    #[file("broken.ftl")]
    English,
}

#[lcd_strings(Panel)]
enum Absent {
    #[file("absent.po")]
    English,
}

#[lcd_strings(Panel)]
enum OtherFormat {
    #[file("en.yaml")]
    English,
}

#[lcd_strings(Panel)]
enum NoFile {
    English,
}

#[lcd_strings(Panel, allow = "all")]
enum WrongOption {
    #[file("en.pot")]
    English,
}

#[lcd_strings(Panel)]
struct NoEnum;

// A use of a wrong enum adds no error.
fn main() {
    let _: Label<Panel> = tr!(Values::English, "Setpoint");
    let _ = tr!(Broken::English, "a", n = 3);
    let _ = tr!(Letters::Chinese, "Setpoint");
}
