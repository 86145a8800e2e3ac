//! What the flags of an entry say of its placeholders.

use crate::placeholders::{Braces, Dialect, Percent};

/// The syntax that flags such as `c-format` name. With none, it is guessed.
pub(super) fn dialect<'a>(flags: impl Iterator<Item = &'a str>) -> Dialect {
    let (mut percent, mut braces, mut has_no_printf) = (None, None, false);
    for language in flags.filter_map(|flag| flag.strip_suffix("-format")) {
        match language.trim_start_matches("possible-") {
            "c" | "objc" | "awk" | "java-printf" | "javascript" | "lua" | "perl" | "php"
            | "tcl" => {
                percent = Some(Percent::Printf);
            }
            "python" => percent = Some(Percent::Python),
            "qt" | "qt-plural" | "kde" => percent = Some(Percent::Qt),
            "rust" | "python-brace" | "c++" | "csharp" => braces = Some(Braces::Doubled),
            "icu-message" | "java" => braces = Some(Braces::Icu),
            "no-c" | "no-python" | "no-php" | "no-javascript" => has_no_printf = true,
            _ => {}
        }
    }
    let unnamed_percent =
        if has_no_printf || braces.is_some() { Percent::Text } else { Percent::Guessed };
    let unnamed_braces = if percent.is_some() { Braces::Text } else { Braces::Guessed };
    Dialect {
        percent: percent.unwrap_or(unnamed_percent),
        braces: braces.unwrap_or(unnamed_braces),
    }
}
