//! Mistakes that must not compile, each with the message that the user sees.

#[test]
fn each_mistake_gives_its_message() {
    // trybuild makes a crate of its own, and the macros look for files beside that one's manifest.
    let folder = concat!(env!("CARGO_TARGET_TMPDIR"), "/../tests/trybuild/lcd-compile-errors");
    std::fs::create_dir_all(folder).unwrap();
    for file in std::fs::read_dir("files").unwrap().map(Result::unwrap) {
        std::fs::copy(file.path(), std::path::Path::new(folder).join(file.file_name())).unwrap();
    }
    // With no case that passes, trybuild runs `cargo check`, so these all show in an editor too.
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}

/// `show!` works in generic code, so it learns its ROM only when the program is built.
#[test]
fn a_letter_that_cannot_be_shown_fails_the_build() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("built/show_letters.rs");
    cases.pass("built/show_other_rom.rs");
}
