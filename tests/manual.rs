//! The programs in the manual are the ones that CI builds for their boards.

use std::fs::read_to_string;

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
