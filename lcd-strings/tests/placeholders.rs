//! Placeholders in Rust's syntax, as `tr!` compiles them.

use lcd_strings::Message;

fn read(name: &str, text: &str) -> Result<Vec<Message>, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, text).unwrap();
    lcd_strings::read(&path)
}

fn entry(flag: &str, text: &str) -> String {
    format!("#, {flag}\nmsgid \"k\"\nmsgstr \"{text}\"\n")
}

#[test]
fn a_placeholder_means_in_rust_what_it_means_in_its_own_language() {
    for (flag, written, format) in [
        ("c-format", "%lu", Some("{:}")),
        ("c-format", "%2$-5d", Some("{1:<5}")),
        ("c-format", "%-05d", Some("{:<5}")),
        ("c-format", "%+06.1f", Some("{:+06.1}")),
        ("c-format", "%f", Some("{:.6}")),
        // printf lets a number outgrow its width, and this one always does.
        ("c-format", "%+1.3f", Some("{:+.3}")),
        ("c-format", "%8.3s", Some("{:>8.3}")),
        ("c-format", "%#06x", Some("{:#06x}")),
        ("c-format", "%08<PRIX32>", Some("{:08X}")),
        ("c-format", "%*d", None),
        ("c-format", "% d", None),
        ("c-format", "%.3d", None),
        ("c-format", "%g", None),
        ("python-format", "%(name)5s", Some("{name:>5}")),
        ("python-brace-format", "{t:5.1f}", Some("{t:5.1}")),
        ("qt-format", "%L2", Some("{1}")),
        ("", "{{ user.name }}", Some("{user_name:}")),
        ("", "{n, number}", Some("{n:}")),
        ("", "{day, date}", None),
    ] {
        let messages = read("a.po", &entry(flag, written)).unwrap();
        let found =
            messages[0].forms[0].placeholders().map(|it| (&it.written[..], it.format.as_deref()));
        assert_eq!(Vec::from_iter(found), [(written, format)]);
    }
}

#[test]
fn any_mix_of_signs_is_read_or_refused_and_loses_no_letter() {
    const PIECES: [&str; 22] = [
        "%",
        "%",
        "{",
        "{",
        "}",
        "}",
        "'",
        "#",
        "$",
        "(",
        ")",
        ".",
        "*",
        ":",
        "1",
        "999",
        "d",
        "<PRI",
        ">",
        "ł",
        "{n, plural, a {",
        "}}",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for flag in ["", "c-format", "python-format", "qt-format", "rust-format", "icu-message-format"]
    {
        for _ in 0..1500 {
            let text =
                String::from_iter((0..random.usize(1..10)).map(|_| PIECES[random.usize(..22)]));
            match read("a.po", &entry(flag, &format!("{text} é"))) {
                Ok(messages) => assert!(messages[0].forms[0].text().ends_with(" é"), "{text}"),
                Err(error) => assert!(error.contains("lacks a form or a brace"), "{error}"),
            }
        }
    }
}
