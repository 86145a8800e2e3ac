//! A user's type and a label with values, in each use that a text has.

use std::hash::{BuildHasher, Hasher, RandomState};

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Align, Decimal, Frame, Glyph, Module, Output, Show, Text, label, show};
use lcd_sim::block_on;

use super::{BELL, Panel, check, drawn, lcd, sim};
use crate::rig::shown;

/// It is neither `Copy` nor `Hash`.
enum Mode {
    Off,
    Boost(i16),
    Both(Box<Mode>, Box<Mode>),
}

impl<M: Module> Show<M> for Mode {
    fn show(&self, out: &mut impl Output<M>) {
        match self {
            Self::Off => show!(out, "Off"),
            Self::Boost(tenths) => show!(out, "Boost {}°", Decimal::new((*tenths).into(), 1)),
            Self::Both(first, second) => show!(out, "{}+{}", **first, **second),
        }
    }
}

fn rows(frame: &Frame<Panel>) -> Vec<String> {
    frame.to_string().lines().map(|row| row.trim_end().to_owned()).collect()
}

#[test]
fn a_users_type_takes_a_width_and_an_alignment_on_each_target() {
    let (off, boost) = (Mode::Off, Mode::Boost(215));
    check!("Off|Off   |   Off|*Off**|Of|", "{off}|{off:6}|{off:>6}|{off:*^6}|{off:2}|");
    check!(" Boost 21.5°|--|Off", "{:>1$}|{2}|{3}", boost, 12, None::<Mode>, Some(&off));
    check!("Boost ###|Boost 21.5|", "{boost:9}|{boost:>10}|");
    let both = Mode::Both(Box::new(Mode::Off), Box::new(Mode::Boost(-5)));
    check!("Off+Boost -0.5°  |", "{both:17}|");
}

#[test]
fn a_label_with_values_is_a_value_on_each_target() {
    let step = label!(Panel, "Step {:02} of {}", 3, 12);
    check!("Step 03 of 12|  Step 03 of 12|Step|", "{step}|{step:>15}|{step:.4}|");
    check!("Step 03 of #|", "{step:12}|");
    check!("[  Off]/{n}", "{}/{}", label!(Panel, "[{:>5}]", Mode::Off), label!(Panel, "{n}"));
}

#[test]
fn labels_with_the_same_kinds_of_value_have_one_type() {
    fn title(is_polish: bool, step: u8) -> impl Text<Panel> {
        match is_polish {
            true => label!(Panel, "{:2}. część", step),
            false => label!(Panel, "Part {:3}", step),
        }
    }
    let sim = drawn(|frame| show!(frame.at(0, 0), "{}|{}", title(true, 4), title(false, 5)));
    assert_eq!(shown(&sim)[0], " 4. część|Part   5");
}

#[test]
fn a_label_with_values_is_measured_wrapped_scrolled_and_logged_as_its_text_is() {
    fn uses(text: impl Text<Panel>) -> Vec<(Frame<Panel>, usize, usize)> {
        let mut frames = Vec::new();
        for width in 5..=24 {
            let (mut frame, mut rest, mut start) = (Frame::new(), text.rest(), Some(0));
            while let Some(page) = start {
                let mut same = frame.clone();
                rest = frame.wrap_text(0, 0, width, 2, rest);
                start = same.wrap_from(0, 0, width, 2, text, page);
                assert_eq!(frame, same);
                frames.push((frame.clone(), frame.text_width(rest), frame.scroll_width(rest)));
            }
            frame.scroll_text(0, 0, 9, text, 2 * usize::from(width));
            show!(frame.field(0, 1, 40, Align::Center), "{text}");
            frames.push((frame.clone(), frame.text_width(text), frame.scroll_width(text)));
            show!(frame.log(), "{text}");
            frames.push((frame, 0, 0));
        }
        frames
    }
    let (name, mode) = (String::from("Heizungs\u{ad}vorlauf"), Mode::Boost(-35));
    assert_eq!(
        uses(label!(Panel, "Część {} z {:3}:\n{name} ガス {mode}", 3, 12)),
        uses(label!(Panel, "Część 3 z  12:\nHeizungs\u{ad}vorlauf ガス Boost -3.5°"))
    );
}

#[test]
fn a_users_type_is_measured_scrolled_and_wrapped() {
    let (mut frame, mode) = (Frame::<Panel>::new(), Mode::Boost(215));
    assert_eq!((frame.text_width(&mode), frame.scroll_width(Mode::Off)), (11, 3));
    frame.scroll_text(0, 0, 6, &mode, 9);
    assert_eq!(rows(&frame)[0], "5°   B");

    assert_eq!(frame.wrap_from(0, 0, 8, 1, &mode, 0), Some(6));
    assert_eq!(frame.wrap_from(0, 1, 8, 1, Mode::Boost(215), 6), None);
    assert_eq!(rows(&frame), ["Boost", "21.5°"]);
    let rest = frame.wrap_text(0, 1, 8, 1, label!(Panel, "{}", mode));
    assert!(!rest.is_empty() && frame.wrap_text(0, 0, 8, 1, rest).is_empty());
    assert_eq!(rows(&frame), ["21.5°", "Boost"]);
}

#[test]
fn a_number_is_never_split_by_a_wrap_or_cut_by_a_window() {
    let mut frame = Frame::<Panel>::new();
    frame.wrap_text(0, 0, 8, 2, label!(Panel, "Total:{}", 1250));
    assert_eq!(rows(&frame), ["Total:", "1250"]);
    let rest = frame.wrap_text(0, 0, 3, 1, label!(Panel, "{}", 1250));
    frame.wrap_text(0, 1, 4, 1, rest);
    assert_eq!(rows(&frame), ["###al:", "#"]);

    let windows = [0, 3, 5, 8].map(|offset| {
        frame.clear();
        show!(frame.window(0, 0, 6, offset), "Fan {:4} rpm", 950);
        rows(&frame).remove(0)
    });
    assert_eq!(windows, ["Fan  #", "  950", "950 rp", " rpm"]);
    show!(frame.window(0, 0, 6, 6), "Fan {:4} rpm", 950);
    assert_eq!(rows(&frame)[0], "## rpm");
}

#[test]
fn texts_hash_alike_only_if_they_read_alike() {
    struct Word(u8);

    impl Show<Panel> for Word {
        fn show(&self, out: &mut impl Output<Panel>) {
            match self.0 {
                // Each pair has the same ROM codes.
                0 => show!(out, "ą"),
                1 => show!(out, "á"),
                2 => show!(out, "{}", "温"),
                3 => show!(out, "{}", "度"),
                4 => show!(out, "{BELL}"),
                5 => show!(out, "{}", Glyph::new([1; 8])),
                _ => show!(out, "{:.1}", f32::from(self.0) / 100.0),
            }
        }
    }
    let state = RandomState::new();
    let hash = |number| {
        let mut hasher = state.build_hasher();
        Word(number).hash_text(&mut hasher);
        hasher.finish()
    };
    let hashes = std::collections::BTreeSet::from_iter([0, 1, 2, 3, 4, 5, 11, 21].map(hash));
    assert_eq!((hashes.len(), hash(11)), (8, hash(12)));

    let frame = Frame::<Panel>::new();
    let sum = |number| frame.checksum(|pen| Word(number).show(pen)).get();
    let sums = std::collections::BTreeSet::from_iter([0, 1, 2, 3, 4, 5, 11, 21].map(sum));
    assert_eq!((sums.len(), sum(11)), (8, sum(12)));

    let [first, same, other] = [3, 3, 4].map(|step| state.hash_one(label!(Panel, "Step {}", step)));
    assert!(first == same && first != other);
}
