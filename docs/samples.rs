//! Compiles and runs the Rust samples in the manual.
