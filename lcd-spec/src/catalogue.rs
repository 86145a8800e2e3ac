//! The descriptions that are built in.

use lcd_fonts::internal::nearest;

use crate::Module;
use crate::schema::Kind;

type Files = &'static [(&'static str, &'static str)];

const MODULES: Files = include!(concat!(env!("OUT_DIR"), "/modules.rs"));
const CONTROLLERS: Files = include!(concat!(env!("OUT_DIR"), "/controllers.rs"));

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
    let generic = generic_name(name).and_then(|generic| names().find(|name| *name == generic));
    Err(match generic.or_else(|| nearest(name, names())) {
        Some(near) => format!("did you mean `{near}`?"),
        None => {
            let names: Vec<_> = files.iter().map(|file| file.0).collect();
            format!("name a .toml file of your own, or one of {}", names.join(", "))
        }
    })
}

/// The generic part of a size as people write it: `20x4`, `1602`, `lcd2004`, `LCD 1602A`.
fn generic_name(name: &str) -> Option<String> {
    let name = name.to_lowercase().replace('×', "x");
    let size = name.trim_start_matches("lcd").trim_start_matches([' ', '-', '_']);
    let size = size.trim_end_matches(char::is_alphabetic);
    let (first, second) = size.split_once('x').or_else(|| size.split_at_checked(2))?;
    let (first, second): (u8, u8) = (first.parse().ok()?, second.parse().ok()?);
    Some(format!("generic-{}x{}", first.max(second), first.min(second)))
}
