//! `preview --strings` on JSON, Fluent and gettext files.

use std::process::Command;

/// What a check on a 16x2 module prints, errors last, and whether it passes.
fn check(name: &str, text: &str) -> (String, bool) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), text).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_cargo-lcd"));
    command.args(["preview", "generic-16x2", "--strings", name]).current_dir(&folder);
    let output = command.output().unwrap();
    assert!(matches!(output.status.code(), Some(0 | 1)), "{output:?} for {text}");
    (String::from_utf8([output.stdout, output.stderr].concat()).unwrap(), output.status.success())
}

#[track_caller]
fn assert_fails(name: &str, text: &str, start: &str) {
    let (report, passes) = check(name, text);
    assert!(!passes && report.starts_with(start), "{report}");
}

const FLUENT: &str = r#"# 温度, and a comment that is wider than the module
menu-temperature-of-the-boiler = Temperatur
    .hint = Drehen und dann drücken
door =
    Tür{"\u0020"}offen
    seit { $minutes } min
cups = { $count ->
    [one] Eine Tasse
   *[other] Sehr viele Tassen
}
"#;

const GETTEXT: &str = r#"#
# 温度, and a comment that is wider than the module
msgid ""
msgstr "Project-Id-Version: a very long header\n"

#: main.c:12
msgid "Temperature of the boiler"
msgstr ""
  "Kessel\n"
  "%5.1f°C, 100%%"
msgctxt "menu"
msgid "cup"
msgid_plural "cups"
msgstr[0] "Eine Tasse"
msgstr[1] "Sehr viele Tassen"

msgid "Not translated yet"
msgstr ""

#~ msgid "old"
#~ msgstr "No longer shown anywhere"
"#;

#[test]
fn json_keys_are_named_and_not_measured() {
    assert_eq!(
        check("en.json", r#"{"menu.temperature": "Temp"}"#),
        ("all 1 strings fit\n".into(), true)
    );
    assert_fails(
        "de.json",
        r#"{"menu": {"items": ["a\\n\nb", "Sehr viele Tassen"], "size": 2}}"#,
        "de.json: menu.items.1: a row takes 17 of 16 cells\nerror: 1 of 2 strings",
    );
}

#[test]
fn a_placeholder_is_reported_and_fails_nothing() {
    for placeholder in ["{}", "{t:.1}", "{{name}}", "%{name}", "%d", "%1$s", "%-3lu", "%(name)s"] {
        let report = format!(
            "en.json: a: the width of {placeholder} is unknown; the rest takes 10 of 16 cells\n\
             all 1 strings fit, if their placeholders do\n"
        );
        assert_eq!(
            check("en.json", &format!(r#"{{"a": "50% done: {placeholder}"}}"#)),
            (report, true)
        );
    }
}

#[test]
fn each_fluent_message_attribute_and_variant_is_measured() {
    for text in [FLUENT.into(), FLUENT.replace('\n', "\r\n")] {
        assert_fails(
            "de.ftl",
            &text,
            "de.ftl: menu-temperature-of-the-boiler.hint: a row takes 23 of 16 cells\n\
             de.ftl: door: the width of { $minutes } is unknown; the rest takes 9 of 16 cells\n\
             de.ftl: cups[other]: a row takes 17 of 16 cells\n\
             error: 2 of 5 strings",
        );
    }
}

#[test]
fn each_gettext_translation_is_measured_or_else_its_key() {
    assert_fails(
        "de.po",
        GETTEXT,
        "de.po: \"Temperature of the boiler\": the width of %5.1f is unknown; the rest takes 8 of 16 cells\n\
         de.po: menu \"cup\"[1]: a row takes 17 of 16 cells\n\
         de.po: \"Not translated yet\": a row takes 18 of 16 cells\n\
         error: 2 of 4 strings",
    );
}

#[test]
fn a_broken_file_is_refused_with_its_line() {
    assert_fails("de.json", "{\n\"a\": }", "error: de.json: expected value at line 2");
    assert_fails("de.ftl", "a = b\nno equals sign\n", "error: de.ftl: line 2:");
    assert_fails(
        "de.ftl",
        &format!("a = {}", "{".repeat(100_000)),
        "error: de.ftl: it has more than",
    );
    assert_fails("de.po", "msgid \"a\"\nmsgstr \"open", "error: de.po: line 2 is not");
    assert_fails("de.po", "\"stray\"", "error: de.po: line 1 is not");
    assert_fails("de.po", "msgid \"a\"", "error: de.po: its last msgid has no msgstr");
}

#[test]
fn a_file_that_lacks_a_piece_never_panics() {
    for (name, text) in [("de.ftl", FLUENT), ("de.po", GETTEXT)] {
        let characters = Vec::from_iter(text.chars());
        for at in (0..characters.len() - 5).step_by(7) {
            check(name, &String::from_iter(characters[..at].iter().chain(&characters[at + 5..])));
        }
    }
}
