//! `preview --strings` on JSON, Fluent and gettext files.

use std::process::Command;

/// What a check on a 16x2 module prints, errors last, and whether it passes. Flags may follow the name.
fn check(name: &str, text: &str) -> (String, bool) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name.split(' ').next().unwrap()), text).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_cargo-lcd"));
    command
        .args(["preview", "generic-16x2", "--strings"])
        .args(name.split(' '))
        .current_dir(&folder);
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
    for placeholder in ["{}", "{t:.1}", "{{name}}", "%{name}", "%d", "%1$s", "%-lu", "%(name)s"] {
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
        "de.po: menu \"cup\"[1]: a row takes 17 of 16 cells\n\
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

#[track_caller]
fn assert_fits(name: &str, text: &str) {
    let (report, passes) = check(name, text);
    assert!(passes && report.contains("strings fit\n"), "{report}");
}

#[test]
fn gettext_has_the_escapes_of_c() {
    assert_fits(
        "de.po",
        r#"msgid "a"
msgstr "Eine ganze Zeile\x0a" "\001 Gr\303\274\xC3\x9Fe, \"du\"""#,
    );
    assert_fails(
        "de.po",
        "msgid \"a\"\nmsgstr \"Eine ganze Zeile\\001\"",
        "de.po: \"a\": a row takes 17",
    );
    assert_fails("de.po", "\nmsgid \"\\q\"", "error: de.po: line 2 is not");
}

#[test]
fn a_fuzzy_entry_shows_its_key() {
    let entry = "msgid \"Temperature of the boiler\"\nmsgstr \"Kessel\"\n";
    assert_fails(
        "de.po",
        &format!("#, c-format, fuzzy\n{entry}"),
        "de.po: \"Temperature of the boiler\": a row takes 25",
    );
    assert_fits("de.po", &format!("#, fuzzy\n#~ msgid \"a\"\n#~ msgstr \"b\"\n\n{entry}"));
}

#[test]
fn a_file_with_no_message_fails() {
    for (name, text) in [
        ("a.po", "msgid \"\"\nmsgstr \"Language: de\""),
        ("a.ftl", "# none"),
        ("a.json", "{}"),
        ("a.txt", ""),
    ] {
        assert_fails(name, text, &format!("error: {name} has no message"));
    }
}

#[test]
fn each_plural_form_term_and_stated_width_is_measured() {
    assert_fails(
        "de.json",
        r#"{"files": "{n, plural, offset:1 one {Eine Datei} other {# Dateien insgesamt}}!"}"#,
        "de.json: files[other]: a row takes 19 of 16 cells\nde.json: files[other]: the width of {n} is unknown",
    );
    assert_fails(
        "de.json",
        r#"{"a": "{n, plural, one {x}"}"#,
        "error: de.json: `{n, plural` lacks a form or a brace",
    );
    assert_fails(
        "de.ftl",
        "-brand = Wärmepumpe\nabout = Über die { -brand }",
        "de.ftl: about: a row takes 19 of 16",
    );
    assert_fails(
        "de.ftl",
        "a = { b }\nb = { a }",
        "error: de.ftl: a message is nested over 100 deep, or refers",
    );
    for placeholder in ["%5d", "%-5lu", "%05.1f", "%2$5s", "%(n)5d", "{:5}", "{n:*>5}", "{n:+05.1}"]
    {
        let text = format!(r#"{{"a": "Temperatur: {placeholder}"}}"#);
        assert_fails("de.json", &text, "de.json: a: a row takes 17 of 16 cells\nerror");
    }
}

#[test]
fn brackets_in_a_text_are_no_nesting_and_real_nesting_is_refused() {
    assert_fits("de.ftl", &String::from_iter((0..5000).map(|key| format!("m{key} = Leer :(\n"))));
    for (open, close) in
        [("{ ", " }"), ("F(\")\", ", ")"), ("\nF(", ")"), ("{ $n ->\n *[a] ", "\n }")]
    {
        for depth in [3990, 100_000] {
            let text = format!("a = {{ {}1{} }}", open.repeat(depth), close.repeat(depth));
            let (report, passes) = check("de.ftl", &text);
            assert!(!passes || depth < 4000 && report.contains("F()"), "{report}");
        }
    }
}

#[test]
fn wrap_breaks_a_sentence_as_the_driver_does() {
    let entry = |text| format!("msgid \"Close the lid\"\nmsgstr \"{text}\"");
    assert_fails(
        "de.po",
        &entry("Deckel zumachen und Start"),
        "de.po: \"Close the lid\": a row takes 25",
    );
    assert_fits("de.po --wrap", &entry("Deckel zumachen und Start"));
    assert_fits("de.po --wrap", &entry("Die Vorlauf\u{AD}temperatur ist"));
    assert_fails(
        "de.po --wrap",
        &entry("Deckel zumachen und danach Start druecken"),
        "de.po: \"Close the lid\": it takes 3 of 2 rows",
    );
}

#[test]
fn the_preview_of_a_wrapped_text_has_its_hyphen() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cargo-lcd"));
    command.args([
        "preview",
        "generic-16x4",
        "--wrap",
        "Żadna Vorlauf\u{AD}temperatur -5 ガスガスガスガスガスガス",
    ]);
    let shown = String::from_utf8(command.output().unwrap().stdout).unwrap();
    let rows =
        Vec::from_iter(shown.lines().skip(1).take(4).map(|row| row.trim_matches(['│', ' '])));
    assert_eq!(rows, ["Żadna Vorlauf-", "temperatur -5", "ｶﾞｽｶﾞｽｶﾞｽｶﾞｽｶﾞｽ", "ｶﾞｽ"]);
}

#[test]
fn reserved_slots_are_not_for_letters() {
    assert_fits("pl.txt --reserve 1", "Zażółć gęślą");
    assert_fails("pl.txt --reserve 2", "Zażółć gęślą", "pl.txt:1: it needs 7 slots, so it shows");
}

#[test]
fn a_file_of_another_kind_gets_a_note() {
    let (report, _) = check("messages.yaml", "DoorOpen:\n  other: Vrata");
    assert!(report.contains("note: each line is taken for a message"), "{report}");
}

#[test]
fn a_file_that_would_grow_is_read_in_step_with_its_size_or_refused() {
    let (key, items) = ("k".repeat(150_000), "\"a\",".repeat(37_000));
    assert_fits("a.json", &format!("{{\"{key}\": [{items} \"a\"]}}"));
    assert_fails(
        "a.txt",
        &"é".repeat(1_500_000),
        "error: a.txt: message 1 is over 4096 bytes long",
    );

    let variants = String::from_iter((1..1000).map(|it| format!("  [{it}] b\n")));
    let choice = format!("{{ $n ->\n{variants} *[other] c\n }}");
    assert_fits("a.ftl", &format!("a = {choice}"));
    assert_fails(
        "a.ftl",
        &format!("a = {choice}{choice}"),
        "error: a.ftl: a message has more than 1000 variants",
    );
    let doubling =
        String::from_iter((0..60).map(|it| format!("-t{it} = {{ -t{0} }}{{ -t{0} }}\n", it + 1)));
    assert_fails(
        "a.ftl",
        &(doubling + "-t60 = { \"\" }"),
        "error: a.ftl: its messages come to over 16 MiB",
    );
}

#[test]
fn gettext_needs_no_line_break_where_msgfmt_needs_none() {
    for text in [
        "msgid \"k\" msgstr \"Sehr viele Tassen\"",
        "msgid\n\"k\"\nmsgstr\n\n  \"Sehr viele\"\n\" Tassen\"",
        "domain \"panel\"\nmsgid \"k\"\nmsgstr \"Sehr viele \\\nTassen\"",
    ] {
        assert_fails("de.po", text, "de.po: \"k\": a row takes 17 of 16 cells\nerror: 1 of 1");
    }
    let plural =
        "msgid \"k\" msgid_plural \"ks\" msgstr [0] \"a\" msgstr[ 1 ] \"Sehr viele Tassen\"";
    assert_fails("de.po", plural, "de.po: \"k\"[1]: a row takes 17");
}

#[test]
fn escapes_of_a_legacy_code_page_are_refused() {
    let report = "error: pl.po: the escapes on line 2 are not UTF-8, as `msgconv -t UTF-8`";
    assert_fails("pl.po", "msgid \"Error\"\nmsgstr \"B\\263\\261d\"", report);
}

/// A gettext entry with these flags.
fn entry(flags: &str, translation: &str) -> String {
    format!("#, {flags}\nmsgid \"k\"\nmsgstr \"{translation}\"\n")
}

#[test]
fn a_number_takes_its_sign_and_its_decimals_whatever_its_width() {
    assert_fails("de.po", &entry("", "Spaltmass %+1.3fmm"), "de.po: \"k\": a row takes 18 of 16");
    // As printf writes zero: "+0.000", "0.000000", "0.000", "0.00e+00" and "00000".
    for (placeholder, cells) in
        [("{:+1.3}", 6), ("%f", 8), ("%.3f", 5), ("%.2e", 8), ("%.5d", 5), ("{gap:.3f}", 5)]
    {
        let report = format!("de.po: \"k\": a row takes {} of 16", 12 + cells);
        assert_fails("de.po", &entry("", &format!("Spaltmass = {placeholder}")), &report);
    }
}

#[test]
fn the_flags_of_an_entry_say_what_a_percent_sign_is() {
    assert_eq!(
        check("tr.po", &entry("no-c-format", "Nem %80de")),
        ("all 1 strings fit\n".into(), true)
    );
    for placeholder in ["%12jd", "%'12d", "% 12d", "%12<PRIu32>"] {
        let text = entry("c-format", &format!("{placeholder} impuls"));
        assert_fails("tr.po", &text, "tr.po: \"k\": a row takes 19 of 16 cells\nerror");
    }
    for (flag, placeholder) in
        [("c-format", "%<PRIu32>"), ("", "%<PRIu32>"), ("qt-format", "%1"), ("python-format", "%r")]
    {
        let report =
            format!("de.po: \"k\": the width of {placeholder} is unknown; the rest takes 5 of");
        let (said, passes) = check("de.po", &entry(flag, &format!("Zone {placeholder}")));
        assert!(passes && said.starts_with(&report), "{said}");
    }
}

#[test]
fn the_flags_of_an_entry_say_what_a_brace_is() {
    assert_fails("de.po", &entry("c-format", "Menge {a, b, c} %c"), "de.po: \"k\": a row takes 17");
    assert_fails(
        "de.po",
        &entry("rust-format", "Menge {{abc}} 50%d!"),
        "de.po: \"k\": a row takes 17",
    );
}

#[test]
fn an_apostrophe_quotes_as_in_icu() {
    // ICU shows "It's on, isn't it", "Press {OK} to end", "Don't {isn't} # o" and "# of { and } in a".
    for text in [
        "It''s on, isn't it",
        "Press '{OK}' to end",
        "Don't '{isn''t}' # o",
        "{n, plural, other {'#' of '{' and '}' in a}}",
    ] {
        let (report, _) = check("en.json", &format!(r#"{{"a": "{text}"}}"#));
        let is_measured = report.contains(": a row takes 17 of 16 cells\nerror: 1 of 1");
        assert!(is_measured && !report.contains("unknown"), "{text}: {report}");
    }
    assert!(check("fr.json", r#"{"a": "l'{{name}}"}"#).0.contains("the rest takes 2 of 16"));
}

const PUMP: &str = "-pump = { $case ->
   *[nom] pumpa
    [acc] pumpu
    [ins] tou velkou vodní pumpou
  }
    .gender = feminine
";

#[test]
fn a_term_has_the_form_that_its_argument_or_its_attribute_chooses() {
    let messages = "start = Spustit { -pump(case: \"acc\") }\nstate = Stav: { -pump }
off = { -pump.gender ->\n [feminine] Vypnutá\n *[other] Vypnutý, a to už dlouho\n }";
    assert_eq!(check("cs.ftl", &format!("{PUMP}{messages}")), ("all 3 strings fit\n".into(), true));
    let text = format!("{PUMP}with = S {{ -pump(case: \"ins\") }}");
    assert_fails("cs.ftl", &text, "cs.ftl: with: a row takes 25 of 16 cells\nerror: 1 of 1");

    let variants = String::from_iter("bcdef".chars().map(|it| format!(" [{it}] {it}\n")));
    let all = String::from_iter("abcd".chars().map(|it| format!(" {{ -x(case: \"{it}\") }}")));
    let text = format!("-x = {{ $case ->\n *[a] a\n{variants} }}\nall ={all}");
    assert_eq!(check("a.ftl", &text), ("all 1 strings fit\n".into(), true));
}

#[test]
fn a_reference_to_nothing_is_refused() {
    for name in ["-pmup", "start", "state.hint"] {
        let report =
            format!("error: cs.ftl: line 7 refers to `{name}`, which the file does not define");
        assert_fails("cs.ftl", &format!("{PUMP}state = Stav: {{ {name} }}"), &report);
    }
}

#[test]
fn a_message_is_held_to_the_limit_that_it_states() {
    let po = |comment, text| format!("{comment}\nmsgid \"k\"\nmsgstr \"{text}\"\n");
    for comment in ["#. MSG_PUMP c=5", "# c=5 r=1", "#, c-format, max-length:5"] {
        assert_fits("pl.po", &po(comment, "Żółć!"));
        let report = "pl.po:3: \"k\": it takes 6 cells, and its limit is 5\nerror: 1 of 1";
        assert_fails("pl.po", &po(comment, "Żółć%2d"), report);
    }
    assert_fits("pl.po", &po("#: c=5\n#| msgid \"a c=5 b\"", "Sprężarka"));

    // The words take three rows, though their cells would fit two.
    let report = "de.po:3: \"k\": it takes 17 cells in 3 rows of 9, and may have 2\n";
    assert_fails("de.po", &po("#. c=9 r=2", "Den Deckel zutun."), report);
    // A message may have more rows than the module, which shows it in pages.
    assert_fits("de.po", &po("#. c=16 r=3", "Deckel zumachen und danach Start druecken"));

    let fluent = "## c=1\na = Aus\n# A title.\n# c=4\nb = Pumpe\nc = Pumpe";
    assert_fails(
        "de.ftl",
        fluent,
        "de.ftl:5: b: it takes 5 cells, and its limit is 4\nerror: 1 of 3",
    );
}
