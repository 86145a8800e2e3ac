//! `replay`, on captures that the tests write.

mod drivers;
mod files;
mod firmware;
mod healthy;
mod mistakes;
mod wave;

use std::fs;
use std::process::{Command, Output};

use image::AnimationDecoder;
use serde_json::Value;
use tempfile::TempDir;

use crate::wave::Wave;

const TEXT: [&str; 2] = ["Hello, analyser!", "0123456789ABCDEF"];

fn replay(file: impl AsRef<[u8]>, module: &str) -> (Output, TempDir) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("capture"), file).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_cargo-lcd"));
    command.args(["replay", "capture", "--module"]).args(module.split(' ')).current_dir(&folder);
    (command.output().unwrap(), folder)
}

/// All that a run prints.
#[track_caller]
fn run(file: impl AsRef<[u8]>, module: &str) -> String {
    let (Output { status, stdout, stderr }, _) = replay(file, module);
    let text = String::from_utf8([stderr, stdout].concat()).unwrap();
    assert!(status.success(), "{text}");
    text
}

#[track_caller]
fn json(file: impl AsRef<[u8]>, module: &str) -> Value {
    run(file, &format!("{module} --format json")).split_once('\n').unwrap().1.parse().unwrap()
}

#[track_caller]
fn fails(file: impl AsRef<[u8]>, module: &str, cause: &str) {
    let (output, _) = replay(file, module);
    let error = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.code() == Some(1) && error.contains(cause), "{cause}: {error}");
}

fn last_rows(report: &Value) -> Vec<String> {
    let last = report["frames"].as_array().unwrap().last().unwrap();
    serde_json::from_value(last["rows"].clone()).unwrap()
}

fn rules(report: &Value) -> Vec<&str> {
    report["violations"].as_array().unwrap().iter().map(|it| it["rule"].as_str().unwrap()).collect()
}

fn kinds(report: &Value) -> Vec<&str> {
    report["findings"].as_array().unwrap().iter().map(|it| it["kind"].as_str().unwrap()).collect()
}

/// Four pins, worked as the datasheet says, with pulses of 3 us.
struct Tape {
    wave: Wave,
    /// The wait after each byte.
    gap_ns: u64,
}

const RS: usize = 0;
const E: usize = 1;
const RW: usize = 6;

impl Tape {
    fn new() -> Self {
        Self { wave: Wave::new("RS lcd_en DB4 DB5 DB6 DB7 R/W", 0), gap_ns: 100_000 }
    }

    fn gap(&mut self, ns: u64) -> &mut Self {
        self.gap_ns = ns;
        self
    }

    fn wait(&mut self, us: u64) -> &mut Self {
        self.wave.now += 1000 * us;
        self
    }

    fn nibble(&mut self, rs: bool, nibble: u8) -> &mut Self {
        self.wave.set(RS, rs, 2000);
        (0..4).for_each(|bit| self.wave.set(2 + bit, nibble >> bit & 1 == 1, 0));
        self.wave.set(E, true, 3000);
        self.wave.set(E, false, 2000);
        self
    }

    fn send(&mut self, rs: bool, bytes: &[u8]) -> &mut Self {
        for byte in bytes {
            self.nibble(rs, byte >> 4).nibble(rs, byte & 0x0F);
            self.wave.now += self.gap_ns;
        }
        self
    }

    fn text(&mut self, text: &str) -> &mut Self {
        self.send(true, text.as_bytes())
    }

    /// A microcontroller's reset, which moves RS with E high.
    fn reset(&mut self) -> &mut Self {
        for (line, high) in [(RS, true), (E, true), (RS, false), (E, false)] {
            self.wave.set(line, high, 10_000);
        }
        self.wait(5000)
    }

    fn start_up(&mut self) -> &mut Self {
        for nibble in [3, 3, 3, 2] {
            self.nibble(false, nibble).wait(4500);
        }
        self.send(false, &[0x28, 0x0C, 0x06, 0x01]).wait(3000)
    }

    fn page(&mut self) -> &mut Self {
        self.send(false, &[0x80]).text(TEXT[0]).send(false, &[0xC0]).text(TEXT[1])
    }
}

fn slow_hand() -> Tape {
    let mut tape = Tape::new();
    tape.reset().start_up().page();
    tape
}

#[test]
fn a_reset_of_the_microcontroller_is_harmless_wherever_it_comes() {
    let mut tape = slow_hand();
    tape.reset().start_up().page();
    let report = json(tape.wave.vcd(), "generic-16x2");
    assert_eq!((last_rows(&report), rules(&report)), (TEXT.map(String::from).into(), vec![]));

    tape.reset();
    assert_eq!(rules(&json(tape.wave.vcd(), "generic-16x2")), ["AddressHold"]);
}

#[test]
fn a_wait_that_only_a_fast_module_survives_is_a_fault_with_its_figures() {
    // Home takes 1.53 ms at 270 kHz, so 1.3 ms needs 318 kHz. Both nibbles come too soon.
    let mut tape = Tape::new();
    tape.start_up();
    for _ in 0..2 {
        tape.send(false, &[0x02]).wait(1193).text("A");
    }
    let text = run(tape.wave.vcd(), "generic-16x2");
    for part in [
        "│A    ",
        "Busy, 4 times, first at 22.797 ms: needed 1.53 ms, saw 1.3 ms",
        "down to 318 kHz",
    ] {
        assert!(text.contains(part), "{part}: {text}");
    }
    assert!(run(tape.wave.vcd(), "generic-16x2 --osc-khz 330").contains("No rule is broken"));
}

#[test]
fn a_module_that_says_it_is_free_is_believed_and_its_answer_is_no_contention() {
    let mut tape = Tape::new();
    tape.start_up().send(false, &[0x01]).wait(500);
    tape.wave.set(RW, true, 0);
    tape.send(false, &[0x80, 0x00]);
    tape.wave.set(RW, false, 0);
    tape.page();
    let report = json(tape.wave.vcd(), "generic-16x2");
    assert_eq!((last_rows(&report), rules(&report)), (TEXT.map(String::from).into(), vec![]));
}

#[test]
fn a_capture_may_begin_in_either_half_of_a_byte() {
    for is_torn in [false, true] {
        let mut tape = Tape::new();
        if is_torn {
            tape.nibble(true, 0x7).wait(100);
        }
        let report = json(tape.text("xy").page().wave.vcd(), "generic-16x2");
        assert_eq!((last_rows(&report), rules(&report)), (TEXT.map(String::from).into(), vec![]));
        assert!(report["warnings"][0].as_str().unwrap().contains("mid-stream"));
    }
}

#[test]
fn instructions_are_listed_in_words() {
    let mut tape = Tape::new();
    tape.start_up().send(false, &[0x49]).send(true, &[0x11]).send(false, &[0xA8]).text("k");
    let text = run(tape.wave.vcd(), "generic-16x2 --list");
    let words = text.lines().filter_map(|line| Some(line.split_once(" ms  ")?.1));
    assert_eq!(
        Vec::from_iter(words.skip(4)),
        [
            "28  Function set: 4 bits, 2 lines",
            "0C  Display on",
            "06  Entry mode: rightwards",
            "01  Clear",
            "49  Go to glyph 1, row 1",
            "11  Glyph row #...#",
            "A8  Go to address 28",
            "6B  Write 'k'",
        ]
    );
    assert!(text.contains("│\n│k    ") && text.contains("Address, once"), "{text}");
}

#[test]
fn a_pause_or_a_clear_ends_a_frame_and_the_gif_has_each() {
    let mut tape = Tape::new();
    tape.start_up().text("a").wait(300_000).text("b").send(false, &[0x01]).wait(3000).text("c");
    let report = json(tape.wave.vcd(), "generic-8x2");
    let tops = report["frames"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it["rows"][0].as_str().unwrap().trim());
    assert_eq!(Vec::from_iter(tops), ["a", "ab", "c"]);

    let (_, folder) = replay(tape.wave.vcd(), "generic-8x2 --out glass.gif");
    let gif = std::io::Cursor::new(fs::read(folder.path().join("glass.gif")).unwrap());
    let frames =
        image::codecs::gif::GifDecoder::new(gif).unwrap().into_frames().collect_frames().unwrap();
    assert_eq!((frames.len(), frames[0].delay().numer_denom_ms()), (3, (300, 1)));
    fails(tape.wave.vcd(), "generic-8x2 --out capture", "is the capture");
}
