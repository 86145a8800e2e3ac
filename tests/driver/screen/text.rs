//! Languages, wrapping, the log, and frames as values.

use lcd_fonts::internal::{Encoding, alphabet, languages};
use lcd_runtime::bus::NativeI2c;
use lcd_runtime::{Align, Font, Frame, Text, font, label, lcd_module, show};
use lcd_sim::Sim;

use crate::rig::shown;

#[lcd_module("aip31068-16x2")]
struct Panel;

/// The glass that shows a frame, and its fallbacks.
fn show(frame: &Frame<Panel>) -> (Sim, u8) {
    let sim = Sim::new("aip31068-16x2").unwrap();
    let mut screen = Panel::new(NativeI2c::new(sim.i2c()), sim.delay()).into_screen();
    screen.set_frame(frame);
    screen.flush().unwrap();
    (sim, screen.fallbacks())
}

fn rows(frame: &Frame<Panel>) -> Vec<String> {
    shown(&show(frame).0)
}

fn written(font: Font, text: &str) -> Frame<Panel> {
    let mut frame = Frame::new().with_font(font);
    frame.write_at(0, 0, text);
    frame
}

#[test]
fn slots_go_first_to_letters_with_no_good_fallback() {
    let frame = written(font!(Panel, languages = "ru"), "Проверьте\nподключение");
    let (sim, fallbacks) = show(&frame);
    // Of its twelve shapes, в, т, к and н are small capitals, so the capitals do for them.
    sim.assert_row(0, "ПроВерьТе");
    sim.assert_row(1, "подКлючеНие");
    assert_eq!((fallbacks, frame.missing()), (4, 0));

    let frame = written(font!(Panel, "▶", languages = "pl"), "ąćęłńóśźż▶");
    assert!(rows(&frame)[0].ends_with('▶'));
}

#[test]
fn no_letter_of_a_named_language_is_a_question_mark_on_any_rom() {
    for encoding in Encoding::all() {
        let is_covered = |code: &&str| *code != "ja" || encoding.single_code('カ').is_some();
        let characters = languages().filter(is_covered).flat_map(|code| alphabet(code).unwrap());
        // Nothing may stand in for a backslash, which is no letter.
        for character in characters.filter(|&character| character != '\\') {
            let codes = match encoding.record(character, &[]).unwrap() {
                Some(record) => vec![record.fallback],
                None => encoding.character(character).codes,
            };
            assert!(!codes.contains(&b'?'), "{character} on {encoding:?}");
        }
    }
}

#[test]
fn every_language_has_all_of_ascii_and_one_word_asks_for_the_whole_font() {
    let frame = written(font!(Panel, languages = "en ja"), "C:\\~ ポンプ");
    assert_eq!((rows(&frame).remove(0), frame.missing()), ("C:\\~ ﾎﾟﾝﾌﾟ".into(), 0));
    assert_eq!(rows(&written(font!(Panel, languages = "all"), "\\~ łжλ€✓"))[0], "\\~ łжλ€✓");
}

#[test]
fn a_letter_that_no_font_has_is_counted() {
    #[lcd_module("aip31068-16x2", rom = "a02")]
    struct Other;

    assert_eq!(written(font!(Panel, "ł"), "łąka? 温 – “о”").missing(), 2);
    // A02 has é, so its font leaves that out.
    assert_eq!(written(font!(Other, "éł"), "éł").missing(), 1);
}

#[test]
fn a_font_has_the_letters_of_a_translation_file_but_not_of_its_comments() {
    for font in [
        font!(Panel, strings = "tests/driver/strings.json"),
        font!(Panel, strings = "tests/driver/strings.ftl"),
        font!(Panel, strings = "tests/driver/strings.po"),
    ] {
        assert_eq!(written(font, "Głośność é").missing(), 0);
    }
}

#[test]
fn a_font_has_the_escaped_letters_of_a_po_file_but_not_its_header() {
    assert_eq!(written(font!(Panel, strings = "tests/driver/header.po"), "Été").missing(), 0);
}

#[test]
fn degrees_and_hiragana_are_taken_as_people_type_them() {
    let codes = |text| show(&written(font!(Panel, ""), text)).0.codes()[0][..6].to_vec();
    assert_eq!(codes("℃℉º˚"), [0xDF, 0x43, 0xDF, 0x46, 0xDF, 0xDF]);
    assert_eq!(codes("ぽんぷ"), [0xCE, 0xDF, 0xDD, 0xCC, 0xDF, 0x20]);
    assert_eq!(lcd_runtime::text!(Panel, "℃ºが"), b"\xDFC\xDF\xB6\xDE");
}

#[test]
fn text_wraps_at_spaces_and_the_rest_is_the_next_page() {
    let mut frame = Frame::new();
    assert_eq!(frame.wrap(0, 0, 16, 2, "Door open, please close it"), "");
    assert_eq!(rows(&frame), ["Door open,", "please close it"]);

    let mut page = |width, text| (frame.wrap(0, 0, width, 9, text), rows(&frame));
    assert_eq!(
        page(200, "sixteen letters!  then\r\nmore"),
        ("more", vec!["sixteen letters!".into(), "then".into()])
    );
    assert_eq!(page(16, "a\n\n b").0, "b");
    assert_eq!(page(4, "unbreakable").0, "ble");
    assert_eq!(page(3, "アガスガ").0, "");
    assert_eq!(page(1, "ガガガ").0, "ガ");
    assert_eq!(page(0, " none").0, "none");
}

#[test]
fn text_wraps_at_hyphens_but_keeps_a_minus_with_its_number() {
    let wrapped = |text| {
        let mut frame = Frame::new();
        assert_eq!(frame.wrap(0, 0, 16, 2, text), "");
        rows(&frame)
    };
    for text in ["Wasser-Temperatur hoch", "Wasser-\u{ad}Temperatur hoch"] {
        assert_eq!(wrapped(text), ["Wasser-", "Temperatur hoch"]);
    }
    assert_eq!(wrapped("Wasser\u{ad}temperaturen"), ["Wasser-", "temperaturen"]);
    assert_eq!(wrapped("Wasser\u{ad}temperatur hoch"), ["Wassertemperatur", "hoch"]);
    assert_eq!(wrapped("Was\u{ad}ser ist kalt"), ["Wasser ist kalt", ""]);
    // The second soft hyphen comes where the row has no cell left to show it.
    assert_eq!(wrapped("Heizungs\u{ad}vorlaufs\u{ad}wert"), ["Heizungs-", "vorlaufswert"]);
    assert_eq!(wrapped("Outside air -12.5"), ["Outside air", "-12.5"]);
    assert_eq!(wrapped("Sensor is at T=-125"), ["Sensor is at", "T=-125"]);
    assert_eq!(wrapped("Outside air 12\u{a0}mm"), ["Outside air", "12 mm"]);
}

#[test]
fn a_label_is_measured_wrapped_scrolled_and_logged_as_its_text_is() {
    fn uses(text: impl Text<Panel>, font: Font) -> Vec<(Frame<Panel>, usize)> {
        let mut frames = Vec::new();
        for width in 1..=16 {
            let (mut frame, mut rest) = (Frame::new().with_font(font), text.rest());
            for _ in 0..3 {
                rest = frame.wrap_text(0, 0, width, 2, rest);
                frames.push((frame.clone(), frame.text_width(rest)));
            }
            frame.scroll_text(0, 0, 9, text, width.into());
            show!(frame.at(0, 1), "{text:>width$}|");
            frames.push((frame.clone(), 0));
            show!(frame.log(), "{text}");
            frames.push((frame, 0));
        }
        frames
    }
    macro_rules! check {
        ($($text:literal),*) => {$(
            assert_eq!(uses(label!(Panel, $text), font!(Panel, "")), uses($text, font!(Panel, $text)));
        )*};
    }
    check!("Usunąć ustawienia i włączyć?", "Heizungs\u{ad}vorlauf-Wert 12\u{a0}mm –3 T=-4");
    check!("ポンプ ﾎﾟﾝﾌﾟ 21℃", "cœur\r\n\n  Wait…", "");
}

#[test]
fn a_letter_that_is_written_as_two_shows_as_those_with_no_font() {
    let frame = written(font!(Panel, ""), "cœur Ærø Wait…\nÞór Ĳssel");
    assert_eq!(rows(&frame), ["coeur AEro Wait", "Thor IJssel"]);
    assert_eq!(rows(&written(font!(Panel, ""), "Wait…"))[0], "Wait..");
    assert_eq!(rows(&written(font!(Panel, "œ…"), "cœur…"))[0], "cœur…");
}

#[test]
fn paging_loses_no_word() {
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..50 {
        let text =
            String::from_iter((0..90).map(|_| char::from(*rng.choice(b"abcde  \n").unwrap())));
        let (mut rest, mut seen, width) = (&text[..], String::new(), rng.u8(1..=16));
        while !rest.is_empty() {
            let mut frame = Frame::new();
            rest = frame.wrap(0, 0, width, 2, rest);
            seen.extend(rows(&frame));
        }
        assert_eq!(seen.replace(' ', ""), text.replace([' ', '\n'], ""), "{text:?} in {width}");
    }
}

#[test]
fn a_log_moves_up_only_when_a_new_line_needs_the_room() {
    let mut frame = Frame::new();
    for line in ["Connecting...", "Got IP", "OK"] {
        writeln!(frame.log(), "{line}");
    }
    assert_eq!(rows(&frame), ["Got IP", "OK"]);
    write!(frame.log(), "sixteen letters!\r\nand");
    write!(frame.log(), " then some more!");
    assert_eq!(rows(&frame), ["and then some mo", "re!"]);
    frame.clear();
    writeln!(frame.log(), "top");
    assert_eq!(rows(&frame), ["top", ""]);
}

#[test]
fn a_kana_keeps_its_voicing_mark() {
    let mut frame = Frame::<Panel>::new();
    assert_eq!([frame.width("ポンプ"), frame.width("e\u{301}\nab")], [5, 2]);
    for text in ["ポンプ", "ﾎﾟﾝﾌﾟ", "ホ\u{309A}ンフ\u{309A}"] {
        frame.field(0, 0, 4, Align::Right).write_str(text);
        frame.write_at(12, 1, text);
        assert_eq!(rows(&frame), [" ﾎﾟﾝ", "            ﾎﾟﾝ"], "{text}");
    }
}

#[test]
fn a_frame_is_a_value_that_another_thread_can_make() {
    let made = std::thread::spawn(|| written(font!(Panel, "é"), "Café")).join().unwrap();
    let mut copy = made.clone();
    assert_eq!(copy, written(font!(Panel, "àé"), "Café"));
    copy.write_at(3, 0, "e");
    assert_ne!(copy, made);
    assert_eq!(rows(&made)[0], "Café");
}

#[test]
fn a_clock_in_big_digits_fits_sixteen_columns() {
    for (time, fallbacks) in [("12:34:56", 0), ("07:48:26", 1)] {
        let mut frame = Frame::new();
        assert_eq!(frame.big_digits(0, 0, time), 14);
        let (sim, shown) = show(&frame);
        assert_eq!(
            (shown, sim.rows().concat().matches('_').count()),
            (fallbacks, fallbacks.into())
        );
    }
}

#[test]
fn a_row_is_asserted_by_its_dots_and_a_stand_in_does_not_pass() {
    let sim = show(&written(font!(Panel, "д"), "außer Вода é")).0;
    assert!(sim.shows(0, "außer Вода e") && sim.shows(1, ""));
    assert!(!sim.shows(0, "außer Вода") && !sim.shows(2, ""));
    let failure = std::panic::catch_unwind(|| sim.assert_row(0, "außer Вода é")).unwrap_err();
    assert!(failure.downcast_ref::<String>().unwrap().contains("column 11 is not 'é'"));
}

#[test]
fn a_frame_from_a_static_leaves_the_screen_its_font() {
    static SHARED: std::sync::Mutex<Frame<Panel>> = std::sync::Mutex::new(Frame::new());
    SHARED.lock().unwrap().write_at(0, 0, "Ma");

    let sim = Sim::new("aip31068-16x2").unwrap();
    let lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    let mut screen = lcd.into_screen().with_font(font!(Panel, "ł"));
    screen.set_frame(&SHARED.lock().unwrap());
    screen.write_at(2, 0, "ły");
    screen.flush().unwrap();
    assert_eq!(shown(&sim), ["Mały", ""]);
}

#[test]
fn a_frame_in_a_static_can_have_a_font() {
    use std::sync::Mutex;
    static SHARED: Mutex<Frame<Panel>> = Mutex::new(Frame::new().with_font(font!(Panel, "ę")));
    SHARED.lock().unwrap().write_at(0, 0, "Język");
    assert_eq!(rows(&SHARED.lock().unwrap()), ["Język", ""]);
}

#[test]
fn a_frames_debug_form_shows_its_glyphs_and_its_cursor() {
    let mut frame = Frame::<Panel>::new();
    frame.write_at(0, 0, "Hi");
    frame.draw_glyph(3, 1, &lcd_runtime::Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]));
    frame.show_cursor(2, 0, lcd_runtime::Cursor::Blink);
    assert_eq!(
        format!("{frame:?}"),
        "Frame |Hi              |   ?            | (3, 1): [4, 14, 14, 14, 31, 0, 4, 0] (2, 0): Blink"
    );
}

#[test]
fn a_frame_reads_as_text() {
    let mut frame = written(font!(Panel, "ł"), "Błąd 21°C ポン");
    show!(frame.at(0, 1), "Język ąćłńśźżó{}", lcd_runtime::Glyph::new([31; 8]));
    assert_eq!(frame.to_string(), "Bład 21°C ﾎﾟﾝ   \nJęzyk ąćłńśźżó▒ ");
}

#[test]
fn an_accent_of_its_own_moves_no_line() {
    for text in ["Café ferme", "Cafe\u{301} ferme", "Cafe\u{200b} \u{ad} ferme"] {
        for width in [4, 8] {
            let mut frame = Frame::new();
            frame.wrap(0, 0, width, 2, text);
            assert_eq!(rows(&frame), ["Cafe", &"ferme"[..usize::from(width).min(5)]], "{text:?}");
        }
    }
}

#[test]
fn a_field_past_the_edge_ends_there_however_it_is_written() {
    let (mut written, mut shown) = (Frame::<Panel>::new(), Frame::new());
    write!(written.field(12, 0, 6, Align::Right), "{}", 1234);
    write!(written.field(12, 1, 6, Align::Center), "{}", 12);
    show!(shown.field(12, 0, 6, Align::Right), "{}", 1234);
    show!(shown.field(12, 1, 6, Align::Center), "{}", 12);
    assert_eq!(rows(&written), ["            1234", "             12"]);
    assert_eq!(written, shown);
}

#[test]
fn a_number_that_a_log_would_split_goes_to_the_next_row() {
    let mut frame = Frame::new();
    show!(frame.log(), "Flow at start:{}", 1250);
    assert_eq!(rows(&frame), ["Flow at start:", "1250"]);
}
