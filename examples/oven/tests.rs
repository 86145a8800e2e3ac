use super::*;

/// Chooses the language that is so many entries down, and leaves the menu.
fn in_language(entry: usize) -> String {
    format!("rddddrr{}rll", "d".repeat(entry))
}

/// The display, the panel and the number of saves after some keys.
fn play(keys: &str) -> (Sim, FrontPanel, u32) {
    let (sim, mut panel, mut saves) = (sim().unwrap(), FrontPanel::new(), 0);
    sim.play_keys(keys, firmware(&sim, &mut panel, &mut saves)).unwrap();
    assert_eq!(sim.violations(), []);
    (sim, panel, saves)
}

#[test]
fn the_setpoint_follows_the_knob_and_is_saved_once() {
    let timed_out = format!("rr+++{}", ".".repeat(31));
    for (keys, expected) in [
        ("rr+++", (1503, 0)),
        ("rr+++r", (1503, 1)),
        ("rr+++l", (1500, 1)),
        (&timed_out, (1503, 1)),
    ] {
        let (_, panel, saves) = play(keys);
        assert_eq!((panel.state.settings.setpoint, saves), expected, "{keys}");
    }
}

#[test]
fn the_gain_is_a_float() {
    assert_eq!(play("rdr+r").1.state.settings.gain, 2.51);
}

#[test]
fn the_hot_key_opens_the_profiles_in_each_language() {
    let rows = [
        ">Profile 1        >",
        ">Profil 1         >",
        ">Профиль 1        >",
        ">プロファイル1         >",
    ];
    for (entry, row) in rows.into_iter().enumerate() {
        play(&format!("{}rr+h", in_language(entry))).0.assert_row(0, row);
    }
    let profiles = play("hdrddrdr+r").1.state.settings.profiles;
    assert_eq!(profiles[1][1..4], [(150, 60), (150, 65), (150, 60)]);
}

#[test]
fn any_of_the_300_files_is_picked_from_one_page() {
    let keys = format!("rdddr{}", "d".repeat(300));
    play(&keys).0.assert_row(3, ">299-LEAD-FREE-PAS");
    assert_eq!(play(&format!("{keys}r")).1.state.picked_file, Some(299));
}

#[test]
fn the_service_page_needs_its_pin_each_time() {
    const UNLOCK: &str = "rdddddrr+r++r+++r++++r";
    play("rdddddrr+r++r+++r+++r").0.assert_row(0, ">PIN           ****");
    play(UNLOCK).0.assert_row(0, ">Offset        0.0K");
    play(&format!("{UNLOCK}lr")).0.assert_row(0, ">PIN           ****");
    let (_, panel, saves) = play(&format!("rr+rl{UNLOCK}drdr"));
    assert_eq!((panel.state.settings.setpoint, saves), (1500, 2));
}

#[test]
fn the_alarm_is_read_whole_in_each_language_and_keeps_an_edit() {
    let alarms = [
        "Sensor open! Press",
        "Fühler offen! Knopf",
        "Обрыв датчика!",
        "センサー ダンセン! ボタンヲ オス",
    ];
    for (entry, row) in alarms.into_iter().enumerate() {
        play(&format!("{}ra", in_language(entry))).0.assert_row(1, row);
    }
    play("rr+a++hr").0.assert_row(0, ">Setpoint [150.1°C]");
}
