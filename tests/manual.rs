//! The programs in the manual are the ones that CI builds for their boards, and each can be flashed.

use std::fs::{read_dir, read_to_string};

#[test]
fn the_getting_started_page_has_each_file_of_its_examples() {
    let page = read_to_string("docs/getting-started.md").unwrap();
    let shared = ["Cargo.toml", ".cargo/config.toml", "src/main.rs"];
    let files = ["esp32c3", "stm32f103"].map(|board| shared.map(|file| format!("{board}/{file}")));
    for file in files.as_flattened().iter().map(String::as_str).chain(["stm32f103/memory.x"]) {
        let text = read_to_string(format!("firmware/{file}")).unwrap();
        let text = text.replace(r#"path = "../../lcd-runtime""#, r#"git = "URL""#);
        assert!(page.contains(&format!("\n{text}```\n")), "the page differs from firmware/{file}");
    }
}

#[test]
fn the_readmes_first_example_is_among_the_target_programs() {
    let readme = read_to_string("README.md").unwrap();
    let example = readme.split("```").find_map(|block| block.strip_prefix("rust")).unwrap();
    assert!(read_to_string("targets/programs/src/bin/readme.rs").unwrap().contains(example));
}

#[test]
fn each_board_has_its_wires_and_the_command_that_installs_its_runner() {
    let page = read_to_string("docs/getting-started.md").unwrap();
    let folders = read_dir("firmware").unwrap().map(|entry| entry.unwrap().path());
    for board in folders.filter(|folder| folder.is_dir() && !folder.ends_with("emulate")) {
        let readme = read_to_string(board.join("README.md")).unwrap();
        assert!(readme.contains("## Wiring") && readme.contains("level shifter"), "{board:?}");
        if board.ends_with("raspberry-pi") {
            continue; // It runs where it is built.
        }
        let config = read_to_string(board.join(".cargo/config.toml")).unwrap();
        let runner = config.split("runner = \"").nth(1).unwrap().split([' ', '"']).next().unwrap();
        let install = format!("install --locked {runner}");
        assert!(readme.contains(&install), "{board:?} does not install {runner}");
        assert!(page.contains(&install) || !page.contains(&config), "the page lacks {install}");
        let needs_nightly = config.contains("[unstable]");
        assert_eq!(board.join("rust-toolchain.toml").exists(), needs_nightly, "{board:?}");
    }
}
