//! Each mistake, planted in made-up traffic, is the first that the report names.

use crate::firmware::{Bus, DATA, E, Firmware, LIGHT, RS, RW, crossed, seeds};
use crate::wave::Wave;
use crate::{json, kinds, run, slow_hand};

const BOTH: &[Bus] = &[Bus::Pins, Bus::Backpack];
const HEART: [u8; 8] = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];

/// The finding is the only one, and has these words. `{rows}` stands for the firmware's text.
#[track_caller]
fn assert_named(
    kind: &str,
    words: &str,
    buses: &[Bus],
    plant: impl Fn(&mut Firmware, Bus) -> Wave,
) {
    for (seed, &bus) in seeds().flat_map(|seed| buses.iter().map(move |bus| (seed, bus))) {
        // Each test gets texts and habits of its own.
        let mut firmware = Firmware::new(seed + 1000 * words.len() as u64 + words.len() as u64);
        let report = json(plant(&mut firmware, bus).vcd(), "generic-16x2");
        let [top, bottom] = firmware.text.map(str::trim);
        let message = report["findings"][0]["message"].as_str().unwrap_or_default();
        let has = |words: &str| {
            message.contains(&words.replace("{rows}", &format!("\"{top}\" / \"{bottom}\"")))
        };
        assert!(
            kinds(&report) == [kind] && words.split('…').all(has),
            "seed {seed}, {bus:?}: {report:#}"
        );
    }
}

/// As [`assert_named`], in a capture that begins at any pulse before the mistake.
#[track_caller]
fn assert_named_from_anywhere(kind: &str, words: &str, plant: impl Fn(&mut Firmware)) {
    assert_named(kind, words, BOTH, |it, bus| {
        let before = it.start().page().pulses.len();
        plant(it.page());
        it.pulses.drain(..if it.rng.bool() { it.rng.usize(..before) } else { 0 });
        it.wave(bus)
    });
}

#[test]
fn no_wait_after_clear() {
    assert_named_from_anywhere("Timing", "after Clear…needs 1.53 ms", |it| {
        it.send(0, &[0x01]).pulses.last_mut().unwrap().1 = 40;
        it.page();
    });
}

#[test]
fn a_pulse_that_is_too_short() {
    assert_named("Timing", "E is high for too short a time", &[Bus::Pins], |it, bus| {
        let mut wave = it.start().page().wave(bus);
        (3..wave.changes.len())
            .step_by(3)
            .for_each(|fall| wave.changes[fall].0 = wave.changes[fall - 1].0 + 100);
        wave
    });
}

#[test]
fn two_wires_exchanged_or_all_four_reversed() {
    for (a, b) in (0..4).flat_map(|a| (a + 1..4).map(move |b| (a, b))) {
        let words = format!("D{} and D{} seem to be swapped…reads {{rows}}", a + 4, b + 4);
        assert_named("Wiring", &words, BOTH, |it, bus| {
            it.start().page().wired(bus, crossed(&[[DATA[a], DATA[b]]]))
        });
    }
    assert_named(
        "Wiring",
        "D4 to D7 seem to be in reverse order…reads {rows}",
        BOTH,
        |it, bus| it.start().page().wired(bus, crossed(&[[DATA[0], DATA[3]], [DATA[1], DATA[2]]])),
    );
    assert_named("Wiring", "RS and E seem to be swapped…reads {rows}", BOTH, |it, bus| {
        it.start().page().wired(bus, crossed(&[[RS, E]]))
    });
}

#[test]
fn a_reset_in_the_middle_of_the_capture_shows_the_wiring_too() {
    assert_named("Wiring", "D5 and D6…{rows}", BOTH, |it, bus| {
        it.print("earlier").page().start().page().wired(bus, crossed(&[[DATA[1], DATA[2]]]))
    });
}

#[test]
fn text_alone_shows_the_wiring_and_the_nibble_order() {
    assert_named("Wiring", "D6 and D7…the text at…{rows}", BOTH, |it, bus| {
        it.text = ["Hello, world!", "it is noon"];
        it.print("ld").page().wired(bus, crossed(&[[DATA[2], DATA[3]]]))
    });
    assert_named("NibbleOrder", "is 08, not 80…{rows}", BOTH, |it, bus| {
        it.page().pulses.chunks_mut(2).for_each(|it| (it[0].0, it[1].0) = (it[1].0, it[0].0));
        it.wave(bus)
    });
}

#[test]
fn a_line_that_is_stuck() {
    for (name, bit) in ["RS", "D4", "D5", "D6", "D7"].into_iter().zip([RS].into_iter().chain(DATA))
    {
        assert_named("StuckLine", &format!("{name} stays low"), BOTH, |it, bus| {
            it.start().page().wired(bus, |levels| levels & !bit)
        });
        assert_named("StuckLine", &format!("{name} stays high"), BOTH, |it, bus| {
            it.start().page().wired(bus, |levels| levels | bit)
        });
    }
    assert_named("StuckLine", "R/W stays high", BOTH, |it, bus| {
        it.start().page().wired(bus, |levels| levels | RW)
    });
    assert_named("StuckLine", "E never changes", &[Bus::Pins], |it, bus| {
        it.start().page().wired(bus, |levels| levels & !E)
    });
}

#[test]
fn the_low_nibble_first() {
    assert_named("NibbleOrder", "is 82, not 28…reads {rows}", BOTH, |it, bus| {
        for halves in it.start().page().pulses[4..].chunks_mut(2) {
            (halves[0].0, halves[1].0) = (halves[1].0, halves[0].0);
        }
        it.wave(bus)
    });
}

#[test]
fn a_pulse_lost_or_added() {
    for words in ["lost or", "or added"] {
        // Anywhere after the wake-up, to the last character but one.
        assert_named("LostPulse", words, BOTH, |it, bus| {
            let end = it.start().page().pulses.len() - 2;
            let place = it.rng.usize(4..end);
            match words {
                "lost or" => it.pulses[place - 1].1 += it.pulses.remove(place).1,
                _ => it.pulses.insert(place, it.pulses[place]),
            }
            it.wave(bus)
        });
    }
    assert_named_from_anywhere("LostPulse", "after the text \"Pump", |it| {
        let length = it.send(0, &[0x80]).print("Pump running").pulses.len();
        it.pulses.remove(length - 14);
        it.page();
    });
}

#[test]
fn eight_bits_on_four_wires() {
    let widened = |byte| Some(if byte == 0x28 { 0x38 } else { byte });
    assert_named("BusWidth", "is 38…then 28", BOTH, |it, bus| {
        it.start_with(widened).page().wave(bus)
    });
    assert_named("BusWidth", "Send the nibbles 3, 3, 3 and 2", BOTH, |it, bus| {
        it.start_with(widened).page().pulses.remove(3);
        it.wave(bus)
    });
}

#[test]
fn one_line_on_a_module_of_two() {
    assert_named("LineMode", "as in 28", BOTH, |it, bus| {
        it.start_with(|byte| Some(if byte == 0x28 { 0x20 } else { byte })).page().wave(bus)
    });
}

#[test]
fn the_display_is_never_switched_on() {
    assert_named("DisplayOff", "0C", BOTH, |it, bus| {
        it.start_with(|byte| (byte != 0x0C).then_some(byte)).page().wave(bus)
    });
}

#[test]
fn text_where_no_cell_shows_it() {
    assert_named_from_anywhere("Offscreen", "\"Ready\"…address 14…00 and 40", |it| {
        it.send(0, &[0x94]).print("Ready");
    });
    assert_named_from_anywhere("Offscreen", "longer than its row…\"rees\"", |it| {
        it.send(0, &[0xC0]).print("Outside:  21 degrees");
    });
}

#[test]
fn text_straight_after_a_custom_character() {
    assert_named_from_anywhere("CgramSelected", "\"I love\"", |it| {
        let slot = it.rng.u8(..8);
        it.send(0, &[0x40 | slot << 3]).send(RS, &HEART).print("I love");
    });
}

#[test]
fn println() {
    assert_named_from_anywhere("ControlCodes", "0D 0A", |it| {
        it.send(0, &[0x01]).print("Ready\r\n");
    });
}

#[test]
fn utf_8() {
    for (text, words) in [
        ("21.5°C", "(C2 B0)…Send DF"),
        ("Tür zu", "Send F5"),
        ("5 €", "(E2 82 AC)…custom character"),
    ] {
        assert_named_from_anywhere("Utf8", words, |it| {
            it.send(0, &[0x01]).print(text);
        });
    }
}

#[test]
fn the_backlight_is_never_on() {
    assert_named("BacklightOff", "blue", &[Bus::Backpack], |it, bus| {
        it.start().page().wired(bus, |levels| levels & !LIGHT)
    });
}

#[test]
fn a_wrong_address_is_clear_from_one_run() {
    let refused = |wave: &mut Wave, address: u8| {
        (0..9).for_each(|_| wave.attempt(address << 1, &[], 100, false))
    };
    let mut wave = Wave::new("SCL SDA", 0b11);
    refused(&mut wave, 0x27);
    assert_named(
        "NoAcknowledge",
        "address 0x27…No other address answers",
        &[Bus::Backpack],
        |_, _| wave.clone(),
    );
    // A scan, and a sensor.
    (0x08..0x78).for_each(|address: u8| wave.attempt(address << 1, &[], 100, address == 0x3F));
    wave.transfer(0x68 << 1, &[0x6B, 0x00], 100);
    assert_named(
        "NoAcknowledge",
        "address 0x27:…answer at 0x3F and 0x68",
        &[Bus::Backpack],
        |_, _| wave.clone(),
    );

    let mut wave = Wave::new("SCL SDA", 0b11);
    refused(&mut wave, 0x7C);
    let report = json(wave.vcd(), "aip31068-16x2");
    assert!(
        kinds(&report) == ["NoAcknowledge"] && report.to_string().contains("try 0x3E"),
        "{report}"
    );
}

/// A plain HD44780 start-up and some text, to a controller with I2C of its own.
fn native(firmware: &mut Firmware) -> Wave {
    let (mut wave, control) =
        (Wave::new("SCL SDA", 0b11), firmware.rng.choice([0x00, 0x80]).unwrap());
    for instruction in [0x38, 0x0C, 0x01, 0x06] {
        wave.transfer(0x3E << 1, &[control, instruction], 100);
        wave.now += 3_000_000;
    }
    for text in firmware.text[0].as_bytes().chunks(firmware.rng.usize(1..17)) {
        wave.transfer(0x3E << 1, &[&[0x40], text].concat(), 100);
    }
    wave
}

#[test]
fn a_plain_start_up_on_a_module_that_sets_its_contrast() {
    for seed in seeds() {
        let mut firmware = Firmware::new(seed);
        let on_i2c = native(&mut firmware).vcd();
        assert_eq!(kinds(&json(&on_i2c, "st7032-16x2")), ["NoContrast"]);
        assert_eq!(kinds(&json(&on_i2c, "aip31068-16x2")), [""; 0]);
        let on_pins = firmware.start().page().wave(Bus::Pins).vcd();
        assert_eq!(kinds(&json(on_pins, "st7036-16x2")), ["NoContrast"]);
    }
}

#[test]
fn another_kind_of_module() {
    assert_named("WrongModule", "0x3E…--module aip31068-16x2 or", &[Bus::Backpack], |it, _| {
        native(it)
    });
    for (seed, &bus) in seeds().flat_map(|seed| BOTH.iter().map(move |bus| (seed, bus))) {
        let report = json(Firmware::new(seed).start().page().wave(bus).vcd(), "amc1602-i2c");
        assert!(
            kinds(&report) == ["WrongModule"]
                && report.to_string().contains("--module generic-16x2"),
            "{report}"
        );
    }
}

/// The manual shows this report.
#[test]
fn the_report_opens_with_the_cause() {
    let mut wave = slow_hand().wave;
    wave.names.swap(4, 5);
    let report = run(wave.vcd(), "generic-16x2");
    let words = |text: &str| Vec::from_iter(text.split_whitespace()).join(" ");
    let manual = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/replay.md"));
    assert!(words(&manual.unwrap()).contains(&words(&report)), "{report}");
}
