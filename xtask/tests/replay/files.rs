//! Each format of capture, whole and damaged.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use crate::wave::Wave;
use crate::{TEXT, Tape, fails, json, last_rows, rules, run, slow_hand};

/// A sigrok session of two-byte samples, in more than ten parts that split samples.
fn sigrok(wave: &Wave, khz: u64) -> Vec<u8> {
    let period = 1_000_000 / khz;
    let mut samples = Vec::new();
    let ends = wave.changes.iter().skip(1).map(|change| change.0).chain([wave.now + 1_000_000]);
    for (&(_, levels), end) in wave.changes.iter().zip(ends) {
        let count = end.div_ceil(period) as usize - samples.len() / 2;
        samples.extend(((levels as u16) << 5).to_le_bytes().repeat(count));
    }
    let probes = wave.names.iter().zip(6..).map(|(name, n)| format!("probe{n}={name}\n"));
    let metadata = format!(
        "[device 1]\ncapturefile=logic-1\nsamplerate={khz} kHz\nunitsize=2\nprobe1=ir\n{}",
        String::from_iter(probes)
    );
    let parts = samples.chunks((samples.len() / 12) | 1).zip(1..);
    let mut files = Vec::from_iter(parts.map(|(part, n)| (format!("logic-1-{n}"), part)));
    files.push(("metadata".into(), metadata.as_bytes()));
    files.sort();
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn csv(wave: &Wave, heading: &str, comma: &str, time: impl Fn(u64) -> String) -> String {
    let row = |&(at, levels): &(u64, u32)| {
        let levels = (0..wave.names.len()).map(|it| format!("{comma}{}", levels >> it & 1));
        format!("{}{}\r\n", time(at), String::from_iter(levels))
    };
    format!("{heading}{comma}{}\r\n", wave.names.join(comma))
        + &String::from_iter(wave.changes.iter().map(row))
}

fn seconds(ns: u64) -> String {
    format!("{:.9}", ns as f64 / 1e9 - 0.01)
}

#[test]
fn every_format_gives_the_same_glass() {
    let wave = slow_hand().wave;
    let stamp = |ns| format!("2025-12-31T23:59:59.{ns:09}+01:00");
    for file in [
        sigrok(&wave, 1000),
        wave.vcd().into(),
        format!("\u{FEFF}META samplerate: 1000000\n{}", wave.vcd().replace('\n', "\r\n")).into(),
        csv(&wave, "Time [s]", ",", seconds).into(),
        csv(&wave, "\u{FEFF}Time[s]", ", ", seconds).into(),
        csv(&wave, "Time [s]", ",", stamp).into(),
        (csv(&wave, "TIME [S]", ";", seconds) + ";;;\n  \n").into(),
    ] {
        let report = json(file, "generic-16x2");
        assert_eq!((last_rows(&report), rules(&report)), (TEXT.map(String::from).into(), vec![]));
        assert_eq!(report["warnings"].as_array().unwrap().len(), 0);
    }
}

#[test]
fn a_port_is_read_from_a_vector_that_starts_unknown() {
    let mut text =
        "$timescale 10ns $end $var wire 8 ! PORTB $end $enddefinitions $end #0 bx !\n".to_owned();
    for (at, levels) in &slow_hand().wave.changes[1..] {
        text += &format!("#{}\nb{levels:b} !\n", at / 10);
    }
    fails(&text, "generic-16x2", "the channels are PORTB0, PORTB1, ");
    let flag = "--channels rs=PORTB0,e=PORTB1,d4=PORTB2,d5=PORTB3,d6=PORTB4,d7=portb5";
    assert_eq!(last_rows(&json(&text, &format!("generic-16x2 {flag}"))), TEXT);
    fails(&text, "generic-16x2 --channels rs=PORTC0", "no channel is called `PORTC0`");
}

#[test]
fn a_sample_rate_that_loses_pulses_is_named() {
    let mut tape = Tape::new();
    tape.start_up().gap(103_000).text(TEXT[0]);
    assert!(run(sigrok(&tape.wave, 200), "generic-16x2").contains("sample rate is too low"));
    assert!(!run(sigrok(&tape.wave, 1000), "generic-16x2").contains("too low"));
}

#[test]
fn a_damaged_file_is_refused_with_the_cause() {
    let wave = slow_hand().wave;
    let (session, table) = (sigrok(&wave, 500), csv(&wave, "Time [s]", ",", seconds));
    let long = format!("$comment {}", "x".repeat(2 << 20));
    for (file, cause) in [
        (session[..session.len() / 2].to_vec(), "is damaged"),
        (Vec::new(), "is no sigrok .sr, VCD or Saleae digital CSV"),
        ((wave.vcd() + "\n#5 1!").into(), "goes backwards"),
        ((wave.vcd() + "\n#18446744073709551615").into(), "over a year"),
        (wave.vcd().replace("$timescale 1 ns $end", "").into(), "no $timescale"),
        ("$var wire 4000000000 ! bus $end".into(), "over 65536 channels"),
        (long.into(), "over 1 MiB"),
        ((table.clone() + "1.0,0,1").into(), "is damaged"),
        ((table.clone() + "1.0,3.3,0,0,0,0,0,0").into(), "`3.3` is no level"),
        ((table.clone() + "NaN,0,0,0,0,0,0,0").into(), "`NaN` is no time"),
        (table.replace("[s]", "[ms]").into(), "does not begin `Time [s]"),
        (table.lines().next().unwrap().into(), "has no samples"),
    ] {
        fails(file, "generic-16x2", cause);
    }
}
