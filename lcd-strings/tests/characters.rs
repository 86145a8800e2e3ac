//! The characters that `font!` takes from a file.

use std::collections::BTreeSet;

use lcd_strings::Characters;

/// Those outside ASCII, or the error.
fn letters(name: &str, bytes: impl AsRef<[u8]>) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    match lcd_strings::characters(&path) {
        Ok(Characters { all, doubt }) => {
            let letters = String::from_iter(BTreeSet::from_iter(all).range('\u{80}'..));
            letters + if doubt.is_some() { ", in doubt" } else { "" }
        }
        Err(error) => error,
    }
}

#[test]
fn a_fluent_file_may_have_only_terms_or_use_those_of_another() {
    assert_eq!(letters("brand.ftl", "-brand = Wärme"), "ä");
    assert_eq!(letters("de.ftl", "about = Über { -brand }"), "Ü");
    assert_eq!(letters("new.json", "{}"), "");
}

#[test]
fn a_key_counts_however_long_it_is() {
    let key = "a".repeat(200);
    assert_eq!(letters("a.json", format!(r#"{{"ö": {{"{key}é": "ł"}}}}"#)), "éöł");
    let plural = format!("msgid \"{key}é\" msgid_plural \"ö\" msgstr[0] \"ł\"");
    assert_eq!(letters("a.po", plural), "éöł");
}

#[test]
fn all_of_another_kind_of_file_counts_with_its_escapes() {
    let text = format!(r"{} ł: \u00E9 \u{{F6}} \uD83D\uDD14 C:\users", "a".repeat(5000));
    assert_eq!(letters("pl.yaml", text), "éöł🔔");
}

#[test]
fn a_legacy_code_page_is_refused_with_its_line_and_the_command_that_converts_it() {
    let latin2 = b"msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-2\\n\"\n\
                   msgid \"Error\"\nmsgstr \"B\xB3\xB1d\"";
    let error = letters("pl.po", latin2);
    assert!(error.ends_with("from line 4 on; convert the file with `msgconv -t UTF-8`"), "{error}");
}

#[test]
fn a_file_whose_messages_cannot_be_read_still_gives_its_letters() {
    assert_eq!(letters("a.json", "// Café\n{\"a\": \"\\u0142\",}"), "éł, in doubt");
    assert_eq!(letters("a.ftl", "# 温\nno message\na = ł"), "ł, in doubt");
    assert_eq!(letters("a.json", format!("[\"{}\"]", "ł".repeat(3000))), "ł, in doubt");
}
