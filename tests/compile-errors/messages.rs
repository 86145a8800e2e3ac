//! Mistakes that must not compile, each with the message that the user sees.

#[test]
fn each_mistake_gives_its_message() {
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
