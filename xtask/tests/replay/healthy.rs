//! A healthy capture gets no finding, and no invented text, wherever it begins or ends.

use lcd_runtime::bus::{Mcp23008, NativeI2c, Parallel, Pcf8574, RgbShield, maps};
use lcd_runtime::{Direction, font, lcd_module};
use lcd_sim::Line::{self, Backlight, D4, D5, D6, D7, Rs, Rw};
use lcd_sim::{Backpack, Sim};
use serde_json::Value;

use crate::firmware::{Bus, E, Firmware, LIGHT, RS, seeds};
use crate::wave::Wave;
use crate::{TEXT, json, kinds, last_rows, replay, run};

#[lcd_module("generic-16x2")]
struct Panel;

/// Cuts a capture, of which the last page begins at change number `last_page`, at some places.
#[track_caller]
fn assert_right_from_anywhere(
    wave: &Wave,
    last_page: usize,
    module: &str,
    rows: [String; 2],
    seed: u64,
) {
    let mut rng = fastrand::Rng::with_seed(seed);
    let ends = [last_page / 4, last_page, last_page, wave.changes.len()];
    for first in ends.map(|end| rng.usize(..end)) {
        let (output, _) = replay(wave.from(first).vcd(), &format!("{module} --format json"));
        let place =
            format!("seed {seed}, change {first}: {}", String::from_utf8_lossy(&output.stderr));
        if !output.status.success() {
            assert!(first > last_page && !place.contains("panicked"), "{place}");
            continue;
        }
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(kinds(&report), [""; 0], "{place}{report:#}");
        for frame in report["frames"].as_array().unwrap() {
            let shown = frame["rows"]
                .as_array()
                .unwrap()
                .iter()
                .map(|row| row.as_str().unwrap().trim_end());
            assert!(
                shown.zip(&rows).all(|(shown, row)| row.starts_with(shown)),
                "{place}{report:#}"
            );
        }
        assert!(first > last_page || last_rows(&report) == rows, "{place}{report:#}");
    }
}

#[test]
fn made_up_firmware_from_any_point() {
    for (seed, bus) in seeds()
        .flat_map(|seed| [(seed, Bus::Pins), (seed, Bus::Backpack), (seed + 500, Bus::Backpack)])
    {
        let mut firmware = Firmware::new(seed);
        firmware
            .start()
            .send(0, &[0x48])
            .send(RS, &[0x04, 0x0E, 0x1F, 0xFF, 0x11, 0x0A, 0x04, 0x00])
            .page();
        let last_page = firmware.clone().wave(bus).changes.len() - 1;
        let wave = firmware.page().wave(bus);
        assert_right_from_anywhere(&wave, last_page, "generic-16x2", firmware.rows(), seed);
    }
}

#[test]
fn eight_lines_with_a_start_up_of_any_length_and_with_or_without_addresses() {
    for (seed, function_sets) in seeds().flat_map(|seed| [1, 3, 4, 16, 40].map(|it| (seed, it))) {
        let mut firmware = Firmware::new(seed + function_sets as u64);
        let [top, bottom] = firmware.text.map(|row| Vec::from_iter(row.bytes().map(|it| (RS, it))));
        let digits = Vec::from_iter(b"12:30".map(|it| (RS, it)));
        for (bytes, rows) in [
            ([&[(0, 0x80)], &top[..], &[(0, 0xC0)], &bottom].concat(), firmware.text),
            (top, [firmware.text[0], ""]),
            (digits, ["12:30", ""]),
        ] {
            let report = json(firmware.on_eight_pins(function_sets, &bytes).vcd(), "generic-16x2");
            assert_eq!(last_rows(&report), rows.map(|row| format!("{row:16}")), "{report:#}");
            assert!(kinds(&report).is_empty() && report["warnings"][0].is_null(), "{report:#}");
        }
    }
}

#[test]
fn a_long_wake_up_on_four_lines() {
    for (seed, bus) in seeds().flat_map(|seed| [(seed, Bus::Pins), (seed, Bus::Backpack)]) {
        let mut firmware = Firmware::new(seed);
        firmware.pulses = vec![(0x30 | LIGHT, 4500); 20];
        let report = json(firmware.start().page().wave(bus).vcd(), "generic-16x2");
        assert_eq!((last_rows(&report), kinds(&report)), (firmware.rows().into(), vec![]));
    }
}

#[test]
fn a_cut_d7_among_eight_lines_is_still_found() {
    let bytes = [(0, 0x00), (RS, b'H'), (RS, b'i'), (0, 0x40), (RS, b'!')];
    let report = json(Firmware::new(0).on_eight_pins(3, &bytes).vcd(), "generic-16x2");
    assert_eq!(kinds(&report), ["StuckLine"]);
}

#[test]
fn a_driver_that_drops_the_data_together_with_e_from_any_point() {
    for (seed, first) in seeds().flat_map(|seed| [(seed, 0), (seed, 1)]) {
        let mut firmware = Firmware::new(seed);
        let last_page = firmware.start().page().pulses.len();
        let mut wave = Wave::new("SCL SDA", 0b11);
        let mut last_page_at = 0;
        for (index, &(levels, wait_us)) in firmware.page().pulses.iter().enumerate() {
            last_page_at = if index == last_page { wave.changes.len() - 1 } else { last_page_at };
            [levels, levels | E, LIGHT][first..]
                .iter()
                .for_each(|&byte| wave.transfer(0x27 << 1, &[byte], 100));
            wave.now += 1000 * wait_us;
        }
        assert_right_from_anywhere(&wave, last_page_at, "generic-16x2", firmware.rows(), seed);
    }
}

#[test]
fn our_driver_on_each_board_from_any_point() {
    #[lcd_module("st7032-16x2")]
    struct Boosted;

    macro_rules! check {
        ($module:literal, $sim:expr, $lcd:expr) => {{
            let sim = $sim;
            let (mut lcd, mut last_page) = ($lcd(&sim), 0);
            for _ in 0..2 {
                last_page = Wave::of_i2c(&sim, 400).changes.len() - 1;
                for (row, text) in [1, 0].map(|row| (row, TEXT[usize::from(row)])) {
                    lcd.set_cursor(0, row).unwrap();
                    lcd.write_str(text).unwrap();
                }
            }
            let wave = Wave::of_i2c(&sim, 400);
            seeds().for_each(|seed| {
                assert_right_from_anywhere(&wave, last_page, $module, TEXT.map(String::from), seed)
            });
        }};
    }
    let behind = |backpack| Sim::builder("generic-16x2").unwrap().backpack(backpack).build();
    let mjkdz = Backpack::pcf8574()
        .with_outputs([D4, D5, D6, D7, Line::E, Rw, Rs, Backlight])
        .with_backlight_low();
    check!("generic-16x2", behind(Backpack::pcf8574()), |sim: &Sim| Panel::new(
        Pcf8574::new(sim.i2c()),
        sim.delay()
    ));
    check!("generic-16x2", behind(mjkdz), |sim: &Sim| Panel::new(
        Pcf8574::new(sim.i2c()).with_pin_map(maps::Mjkdz),
        sim.delay()
    ));
    check!("generic-16x2", behind(Backpack::mcp23008()), |sim: &Sim| Panel::new(
        Mcp23008::new(sim.i2c()),
        sim.delay()
    ));
    check!("generic-16x2", behind(Backpack::rgb_shield()), |sim: &Sim| Panel::new(
        RgbShield::new(sim.i2c()),
        sim.delay()
    ));
    check!("st7032-16x2", Sim::new("st7032-16x2").unwrap(), |sim: &Sim| Boosted::new(
        NativeI2c::new(sim.i2c()),
        sim.delay()
    ));
}

#[test]
fn our_driver_doing_all_that_it_can_on_each_kind_of_part() {
    macro_rules! check {
        ($module:literal, $name:ident => $sim:expr, $bus:expr, $wave:expr) => {{
            #[lcd_module($module)]
            struct Part;
            let $name = $sim;
            let mut lcd = Part::new($bus, $name.delay());
            lcd.write_str("21°C ガス").unwrap();
            lcd.shift_display(Direction::Left).unwrap();
            lcd.resync().unwrap();
            let mut screen = lcd.into_screen().with_font(font!(Part, "żłé"));
            screen.write_at(0, 0, "żółé");
            screen.bar(5, 0, 3, 7);
            screen.flush().and_then(|()| screen.repaint()).unwrap();
            let wave = $wave;
            for first in seeds().map(|seed| seed as usize * 997 % (wave.changes.len() / 2)) {
                let report = json(wave.from(first).vcd(), $module);
                assert_eq!(kinds(&report), [""; 0], "{}, change {first}: {report:#}", $module);
            }
        }};
        (pins $($module:literal)*) => {$(
            check!($module, sim => Sim::new($module).unwrap(),
                Parallel::new(sim.pin(Rs), sim.pin(Line::E), sim.data4()),
                Wave::of_pins(&sim, &[Rs, Line::E, D4, D5, D6, D7]));
        )*};
        (native $($module:literal)*) => {$(
            check!($module, sim => Sim::new($module).unwrap(),
                NativeI2c::new(sim.i2c()), Wave::of_i2c(&sim, 400));
        )*};
    }
    check!(pins "generic-8x1" "ac161a" "generic-20x4" "ws0010-16x2" "st7036-16x3" "cu-u-20x2" "pt6314-16x2");
    check!(native "amc1602-i2c" "st7032-16x2" "us2066-20x4");
    let two = Backpack::pcf8574().with_outputs([Rs, Line::E2, Line::E, Backlight, D4, D5, D6, D7]);
    check!("generic-40x4", sim => Sim::builder("generic-40x4").unwrap().backpack(two).build(),
        Pcf8574::new(sim.i2c()).with_pin_map(maps::TwoControllers), Wave::of_i2c(&sim, 400));
}

#[test]
fn a_capture_that_ends_at_any_pulse() {
    for seed in seeds() {
        let mut firmware = Firmware::new(seed);
        let count = firmware.start().page().pulses.len();
        firmware.pulses.truncate(firmware.rng.usize(1..count));
        let text = firmware.wave(Bus::Pins).vcd();
        let without_pause = text.rsplit_once('#').unwrap().0;
        assert_eq!(kinds(&json(without_pause, "generic-16x2")), [""; 0], "seed {seed}");
    }
}

#[test]
fn what_only_looks_like_a_mistake() {
    let programs: [fn(&mut Firmware) -> &mut Firmware; 8] = [
        // Katakana, of which "none" and "yes" are valid UTF-8.
        |it| it.send(RS, b"\xBA\xDD\xC6\xC1\xCA \xC5\xBC \xCA\xB2"),
        |it| it.send(RS, b"21\xDFC \xE4s"),
        |it| it.print("A line that scrolls into view").send(0, &[0x18, 0x18]),
        |it| it.print("Padded                  "),
        // Custom character 2 by its other code, and rows with their upper bits set.
        |it| it.send(0, &[0x50]).send(RS, b"@DNQQQ_@").send(0, &[0x80]).print("Bell\n"),
        |it| it.send(0, &[0x08]).page().send(0, &[0x0C]),
        |it| it.page().send(0, &[0x08]),
        // A reset between the halves of a byte.
        |it| {
            it.page().pulses.pop();
            it.start().page()
        },
    ];
    for (seed, program) in (0..).zip(programs) {
        for bus in [Bus::Pins, Bus::Backpack] {
            let report = json(program(Firmware::new(seed).start()).wave(bus).vcd(), "generic-16x2");
            assert_eq!(kinds(&report), [""; 0], "program {seed}: {report:#}");
        }
    }
}

#[test]
fn a_blank_display_has_a_reason() {
    let report = |firmware: &mut Firmware| run(firmware.wave(Bus::Pins).vcd(), "generic-16x2");
    let mut firmware = Firmware::new(1);
    assert!(report(&mut firmware).contains("Nothing was written"));
    assert!(report(firmware.start()).contains("because no text is written"));
    assert!(report(firmware.page()).contains("\nThe traffic is sound. If the real display shows nothing or only blocks, look at its contrast"));
    assert!(report(firmware.send(0, &[0x08])).contains("because it is switched off"));
    assert!(report(firmware.send(0, &[0x01])).contains("because it is cleared at"));
}

#[test]
fn with_no_start_up_both_reasons_are_given_and_text_with_no_address_is_not_drawn() {
    let report = run(
        Firmware::new(0).print("rld!").send(0, &[0xC0]).print("next").wave(Bus::Pins).vcd(),
        "generic-16x2",
    );
    for part in [
        "Either it began mid-stream",
        "or the program has none",
        "begins with \"rld!\"",
        "if the module was started before the capture:\n┌────────────────┐\n│                │\n│next ",
    ] {
        assert!(report.contains(part), "{part}: {report}");
    }
}

#[test]
fn two_readings_that_are_as_good_name_the_flag_that_settles_it() {
    let mut firmware = Firmware::new(0);
    firmware.print("#4Ef").pulses.iter_mut().for_each(|pulse| pulse.1 = 100);
    let file = firmware.wave(Bus::Pins).vcd();
    assert!(run(&file, "generic-16x2").contains("Give --first-nibble high or low"));
    assert!(run(&file, "generic-16x2 --first-nibble high").contains("begins with \"#4Ef\""));
    assert!(run(&file, "generic-16x2 --first-nibble low --list").contains("44  Write 'D'"));
}
