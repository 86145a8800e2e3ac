//! Mistakes that must not compile, each with the message that the user sees.

#[test]
fn each_mistake_gives_its_message() {
    // With no case that passes, trybuild runs `cargo check`, so these all show in an editor too.
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}
