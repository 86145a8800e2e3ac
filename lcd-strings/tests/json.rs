//! The JSON reader, against `serde_json`.

use serde_json::Value;

const SAMPLE: &str = r#"{"menu": {"items": ["a\\b\n\"c\"\/", "\u00E9\uD83D\uDD14ł", [], {}],
    "size": -2.5e3, "on": true},
    "none": null, "last": "\t"}"#;

/// Each string of a value, after its key.
fn strings(key: &str, value: &Value) -> Vec<(String, String)> {
    let inner = |name: &str, value| strings(&format!("{key}.{name}"), value);
    match value {
        Value::Object(all) => all.iter().flat_map(|(name, value)| inner(name, value)).collect(),
        Value::Array(all) => {
            (0..).zip(all).flat_map(|(at, it)| inner(&at.to_string(), it)).collect()
        }
        Value::String(text) => vec![(key[1..].into(), text.clone())],
        _ => Vec::new(),
    }
}

#[test]
fn a_file_that_lacks_any_character_is_read_or_refused_as_serde_json_does() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.json");
    for gap in 0..=SAMPLE.chars().count() {
        let text =
            String::from_iter((0..).zip(SAMPLE.chars()).filter(|it| it.0 != gap).map(|it| it.1));
        std::fs::write(&path, &text).unwrap();
        let ours = lcd_strings::read(&path).ok().map(|messages| {
            messages.into_iter().map(|it| (it.key.name, it.forms[0].text())).collect()
        });
        let theirs = serde_json::from_str(&text).ok().map(|value| strings("", &value));
        // A number that lacks a digit, such as `-.5`, is no message, and may pass.
        if !text.contains("-.5") && !text.contains("2.e") {
            assert_eq!(ours, theirs.map(std::collections::BTreeSet::from_iter), "{text}");
        }
    }
}

#[test]
fn a_message_has_its_line() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.json");
    std::fs::write(&path, SAMPLE.replace('\n', "\r\n")).unwrap();
    let lines = Vec::from_iter(lcd_strings::read(&path).unwrap().iter().map(|it| it.line));
    assert_eq!(lines, [1, 1, 3]);
}
