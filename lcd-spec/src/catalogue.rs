//! The descriptions that are built in.

use lcd_fonts::internal::nearest;

use crate::Module;
use crate::schema::Kind;

type Files = &'static [(&'static str, &'static str)];

const MODULES: Files = include!(concat!(env!("OUT_DIR"), "/modules.rs"));
const CONTROLLERS: Files = include!(concat!(env!("OUT_DIR"), "/controllers.rs"));

/// Chips with no file of their own, each with the built-in controller that it works as.
const ALIKE: [(&str, &str); 4] =
    [("st7066", "hd44780u"), ("rw1063", "ac780s"), ("rs0010", "ws0010"), ("ssd1311", "us2066")];
/// The chips of unmarked modules, by how their names begin.
const PLAIN: [&str; 6] = ["hd44780", "st7066", "ks0066", "s6a0069", "sed1278", "splc780"];

/// The name of every built-in module, as [`Module::load`] and `#[lcd_module]` take it.
pub fn catalogue() -> impl Iterator<Item = &'static str> {
    MODULES.iter().map(|file| file.0)
}

/// The TOML text of a built-in module.
pub fn builtin_text(name: &str) -> Option<&'static str> {
    find(Kind::Module, name).ok().map(|file| file.1)
}

/// A built-in file's name and text, or else what to write instead.
pub(crate) fn find(kind: Kind, name: &str) -> Result<(&'static str, &'static str), String> {
    let files = if kind == Kind::Module { MODULES } else { CONTROLLERS };
    let name = name.trim();
    if let Some(&file) = files.iter().find(|file| file.0.eq_ignore_ascii_case(name)) {
        return Ok(file);
    }
    let mut spellings: Vec<_> = files.iter().map(|&file| (file.0.to_owned(), file)).collect();
    for &file in files.iter().filter(|file| file.1.contains("\naliases")) {
        let aliases = Module::load(file.0, "").map(|module| module.aliases).unwrap_or_default();
        spellings.extend(aliases.into_iter().map(|alias| (alias, file)));
    }
    if let Some(alias) = spellings.iter().find(|alias| alias.0.eq_ignore_ascii_case(name)) {
        return Ok(alias.1);
    }
    let names = || spellings.iter().map(|spelling| spelling.0.as_str());
    let typed = name.to_lowercase();
    let near = match kind {
        Kind::Module => {
            let known = |wanted: String| names().find(|name| *name == wanted);
            module_meant(&typed).and_then(known).or_else(|| nearest(name, names()))
        }
        _ => alike(&typed).or(nearest(name, names()).filter(|near| is_slip(&typed, near))),
    };
    let all = Vec::from_iter(files.iter().map(|file| file.0)).join(", ");
    Err(match near {
        Some(near) => format!("did you mean `{near}`?"),
        None if kind == Kind::Module => format!("name a .toml file of your own, or one of {all}"),
        None => {
            format!("name a .toml file of your own, or one of {all}; most clones work as hd44780u")
        }
    })
}

fn alike(chip: &str) -> Option<&'static str> {
    ALIKE.iter().find(|it| chip.starts_with(it.0)).map(|it| it.1)
}

/// Whether a chip's name may be a slip for another. Names that look alike are often those of
/// different chips, so a digit may be out of place, doubled or missing, but not new.
fn is_slip(typed: &str, name: &str) -> bool {
    typed.chars().filter(char::is_ascii_digit).all(|digit| name.contains(digit))
}

/// The module that a size means, alone or after a chip: `1602`, `st7066u-20x4`. A plain chip with
/// no size is most often on a 16x2.
fn module_meant(typed: &str) -> Option<String> {
    let (chip, size) = typed.split_once(['-', '_', ' ']).unwrap_or((typed, "16x2"));
    match alike(chip) {
        _ if PLAIN.iter().any(|plain| chip.starts_with(plain)) => generic_name(size),
        Some(controller) => Some(format!("{controller}-{size}")),
        None => generic_name(typed),
    }
}

/// The generic part of a size as people write it: `20x4`, `1602`, `lcd2004`, `LCD 1602A`.
fn generic_name(name: &str) -> Option<String> {
    let name = name.replace('×', "x");
    let size = name.trim_start_matches("lcd").trim_start_matches([' ', '-', '_']);
    let size = size.trim_end_matches(char::is_alphabetic);
    let (first, second) = size.split_once('x').or_else(|| size.split_at_checked(2))?;
    let (first, second): (u8, u8) = (first.parse().ok()?, second.parse().ok()?);
    Some(format!("generic-{}x{}", first.max(second), first.min(second)))
}
