//! The macros with their documentation, and what their expansions call.

/// Makes a unit struct stand for a module, and gives it a driver.
///
/// ```
/// # use lcd_runtime::lcd_module;
/// #[lcd_module("generic-20x4", i2c_khz = 100)]
/// struct Panel;
///
/// assert_eq!((Panel::COLUMNS, Panel::ROWS), (20, 4));
/// ```
///
/// The name is one that `cargo lcd modules` lists, or a `.toml` file relative to `Cargo.toml`.
/// `Panel::new(bus, delay)` makes an [`Lcd`](crate::Lcd); with the `async` feature,
/// `Panel::new_async` makes an `AsyncLcd`.
///
/// | Option | Default | Meaning |
/// |---|---|---|
/// | `i2c_khz = 100` | 400 | The fastest the bus will run. A true, lower figure makes the driver faster. |
/// | `osc_khz = 270` | the controller's slowest | The slowest the module's oscillator will run. |
/// | `rom = "a02"` | from the description | `a00`, `a02`, `cyrillic`, `st7032`, `us2066-c` or `western`. |
/// | `font = "5x10"` | `5x8` | For a module in one-line mode: ten rows a glyph, and four slots. |
pub use lcd_macros::lcd_module;

/// Writes text and values, with a format that is compiled for the module.
///
/// ```
#[doc = example!(lcd)]
/// use lcd_runtime::{Decimal, show};
///
/// let (hours, minutes, tenths) = (9, 5, 215);
/// show!(lcd, "Flow {:5}°C\n{hours:02}:{minutes:02}", Decimal::new(tenths, 1))?;
/// assert_eq!(sim.rows(), ["Flow  21.5°C    ", "09:05           "]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// | Its target | It gives |
/// |---|---|
/// | An [`Lcd`](crate::Lcd) | A `Result` |
/// | An `AsyncLcd` | A future of that, which is `Send` |
/// | A frame's [`at`](crate::Frame::at), [`field`](crate::Frame::field), [`window`](crate::Frame::window) or [`log`](crate::Frame::log) | Nothing |
/// | The [`Output`](crate::Output) of a [`Show`](crate::Show) type | Nothing |
///
/// The literal text stays in flash as ROM codes. Nothing of `core::fmt` is linked, and no Unicode
/// table unless a value is a string or a `char`. It works in code that is generic over the module.
///
/// In a frame, a letter that the ROM lacks is drawn from the built-in font. On an `Lcd` it is a
/// compile error, which `cargo build` reports and `cargo check` does not.
///
/// # Formats
///
/// A format reads as Rust's own does, but a stated width is exact. Text is cut to it, and a number
/// that it or the end of the row would cut shows as `#` in every cell.
///
/// | Format | Value | Shows |
/// |---|---|---|
/// | `{:02}`, `{:+}`, `{:<4}`, `{:#06X}`, `{:08b}` | An integer of up to 32 bits | As in Rust |
/// | `{:5}` | [`Decimal::new(-5, 1)`](crate::Decimal) | ` -0.5` |
/// | `{:.1}` | `9.96_f32`, or `Decimal::new(996, 2)` | `10.0` |
/// | `{:3}` | `1250`, or an infinity | `###` |
/// | `{:3}` | `None`, or NaN | `---` |
/// | `{:*^6}` | `"Menu"`, or a `char`, a [`label!`](crate::label), or any string with `AsRef<str>` | `*Menu*` |
/// | `{:>6}` | `true`, or a type of your own that has [`Show`](crate::Show) | `  true` |
/// | `{}` | A [`Glyph`](crate::Glyph), in a frame | The glyph |
///
/// Arguments may be named or numbered, and so may a width or a precision: `{name:width$}`. A
/// negative width or precision counts as zero. A value that is `Copy` is copied before the target
/// is evaluated, and any other is borrowed.
#[macro_export]
#[doc(alias("print", "printf", "format"))]
macro_rules! show {
    ($target:expr, $format:expr $(, $argument:expr)* $(,)?) => {
        $crate::__private::show!($crate, $target, $format $(, $argument)*)
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "expected a target, a format and its values, as in show!(lcd, \"{} rpm\", speed)"
        )
    };
}

/// Compiles a text for a module, as a [`Label`](crate::Label) that stays in flash, or as a text with values.
///
/// ```
#[doc = example!(lcd)]
/// use lcd_runtime::{label, show};
///
/// let state = if true { label!(Panel, "Prêt") } else { label!(Panel, "Arrêt") };
/// show!(lcd, "{state}")?;
/// sim.assert_row(0, "Pret"); // a `Screen` shows "Prêt"
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// In a frame, a letter that the ROM lacks is drawn from the built-in font. On an
/// [`Lcd`](crate::Lcd) it shows as the nearest ROM character. A letter that is in neither the ROM
/// nor that font is a compile error. The module cannot be a type parameter: pass the label to
/// generic code.
///
/// # With values
///
/// If values follow the text, it is a format, as in [`show!`](crate::show). The result is a
/// [`Text`](crate::Text), and goes wherever a `Label` can be shown, measured, scrolled or wrapped.
///
/// ```
#[doc = example!(screen)]
/// use lcd_runtime::{Text, label};
///
/// fn title(step: u8) -> impl Text<Panel> {
///     label!(Panel, "Step {} of {}", step, 12)
/// }
///
/// screen.scroll_text(0, 0, 8, title(3), 4);
/// screen.flush()?;
/// sim.assert_row(0, " 3 of 12");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The result holds a copy of each value that is `Copy`, and borrows the others. Two labels have
/// the same type if their values have the same types and their placeholders the same parts, so they
/// can be the arms of a `match`.
///
/// With no value after it, the text is not a format: `label!(Panel, "{n}")` shows its braces.
#[macro_export]
macro_rules! label {
    ($module:ty, $format:expr $(, $argument:expr)* $(,)?) => {
        $crate::__private::label!($crate, $module, $format $(, $argument)*)
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "expected a module, a text and its values, as in label!(Panel, \"Step {}\", step)"
        )
    };
}

/// Encodes a string for a module's ROM at compile time, as a `&'static [u8; N]`.
///
/// ```
/// # use lcd_runtime::{lcd_module, text};
/// #[lcd_module("generic-16x2")]
/// struct Panel;
///
/// assert_eq!(text!(Panel, "21°C"), &[0x32, 0x31, 0xDF, 0x43]);
/// ```
///
/// A character that the ROM lacks is a compile error. `\n`, `\r` and the CGRAM codes `\0` to
/// `\x07` pass through. With [`write_bytes`](crate::Lcd::write_bytes), no Unicode table is linked.
///
/// The module cannot be a type parameter, here or in [`font!`]. Pass the result to generic code.
pub use lcd_macros::text;

/// Reads a sheet of drawings at compile time, as an array of [`Glyph`](crate::Glyph).
///
/// ```
/// # use lcd_runtime::{Glyph, glyphs};
/// const ICONS: [Glyph; 2] = glyphs!("doc/icons.txt");
/// const HEART: [Glyph; 1] = glyphs!("doc/icons.txt", pick = "1");
///
/// assert_eq!(HEART[0].rows(), &[0, 10, 31, 31, 14, 4, 0, 0]);
/// ```
///
/// The path is relative to `Cargo.toml`. BDF fonts, text drawings and arrays in source code need no
/// feature; PNG, BMP, GIF and JPEG need `images`.
///
/// The options are the flags of `cargo lcd font`, which also shows what it assumed about a sheet:
/// `--grid 8x1` is written `grid = "8x1"`. An ambiguous sheet raises a compiler warning, with the
/// options that settle it.
pub use lcd_macros::glyphs;

/// Makes a [`Font`](crate::Font) of the characters in a string that a module's ROM lacks.
///
/// ```
/// # use lcd_runtime::{Font, font, lcd_module};
/// #[lcd_module("generic-16x2")]
/// struct Panel;
///
/// const FRENCH: Font = font!(Panel, "éèêàç€");
/// const EUROPE: Font = font!(Panel, "→✓", languages = "de pl ru");
/// const ICONS: Font = font!(Panel, "é🔔♥", sheet = "doc/icons.txt", chars = "🔔♥");
/// ```
///
/// `languages` adds the letters and punctuation of ISO 639-1 codes, and `languages = "all"` the whole
/// built-in font. `strings = "de.ftl, pl.json"` adds the characters of translation files, comments aside. With either, the string may be left out.
///
/// The letters come from `sheet`, which takes the options of [`glyphs!`], and else from the
/// built-in font. A character that is in neither of those nor in the ROM is a compile error.
pub use lcd_macros::font;

/// Compiles translation files into the firmware. It goes on an enum that has a variant for each
/// language, and [`tr!`](crate::tr) then gives a message in one of them.
///
/// ```
/// use lcd_runtime::{Frame, lcd_module, lcd_strings, show, tr};
///
/// #[lcd_module("generic-16x2")]
/// struct Panel;
///
/// #[lcd_strings(Panel)]
/// #[derive(Clone, Copy, PartialEq)]
/// enum Language {
///     #[file("doc/panel.pot")]
///     English,
///     #[file("doc/pl.po")]
///     Polish,
/// }
///
/// let mut frame = Frame::<Panel>::new();
/// show!(frame.at(0, 0), "{}", tr!(Language::Polish, "Language"));
/// assert!(frame.to_string().starts_with("Język"));
/// ```
///
/// A file is gettext (`.po`, `.pot`), Fluent (`.ftl`) or JSON, and its path starts at the folder of
/// `Cargo.toml`. The first file has every message, and is the fallback where another lacks one.
///
/// | Option | Meaning |
/// |---|---|
/// | `sheet = "letters.txt"` | Drawings of letters, which come before the built-in font's. The options of [`glyphs!`] may follow |
/// | `allow = "untranslated"` | No warning for messages that are missing, empty or fuzzy in a language |
/// | `allow = "too_long"` | No warning for a message that is over the limit in its comment. `"untranslated too_long"` allows both |
///
/// A file that cannot be read, a translation with other values than the first file's, and a letter
/// that neither the ROM nor a font has are compile errors that name the file and the line.
#[doc(alias("i18n", "gettext", "fluent", "localization"))]
pub use lcd_macros::lcd_strings;

/// A message of the files of [`lcd_strings`], in the language that a value of its enum names.
///
/// The key is a `msgid`, a Fluent id, or a JSON key with dots for its depth. With no values the
/// result is a [`Label`](crate::Label), and with values a [`Text`](crate::Text), as that of
/// [`label!`](crate::label) is. A placeholder with a name takes `name = value`, and any other takes
/// the values in order.
///
/// ```
/// # use lcd_runtime::{Frame, Label, lcd_module, lcd_strings, show, tr};
/// # #[lcd_module("generic-16x2")]
/// # struct Panel;
/// # #[lcd_strings(Panel)]
/// # enum Language { #[file("doc/panel.pot")] English, #[file("doc/pl.po")] Polish }
/// # let mut frame = Frame::<Panel>::new();
/// let language = Language::Polish;
/// let title: Label<Panel> = tr!(language, "Language");
/// show!(frame.at(0, 0), "{}", tr!(language, "Step {n}", n = 3));
/// assert!(frame.to_string().starts_with("Krok 3"));
/// ```
///
/// A key that the first file lacks, and a value that is missing or spare, are compile errors. So is a
/// message with plural forms: write one that suits every number, such as "Files: {n}".
#[macro_export]
#[doc(alias("translate", "gettext"))]
macro_rules! tr {
    ($language:expr, $key:expr $(, $argument:expr)* $(,)?) => {
        $crate::__private::tr!($crate, $language, $key $(, $argument)*)
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "expected a language, a key and its values, as in tr!(language, \"Step {n}\", n = 3)"
        )
    };
}

use crate::Module;

/// A message's key, or the names of its values, as a type that `tr!` and `lcd_strings` can both write.
pub struct Hashed<const HASH: u64>;

/// Picks the entry for `M`'s ROM from a list that has one for each ROM.
pub const fn choose<M: Module>(
    choices: &[Result<&'static [u8], &'static str>],
) -> Result<&'static [u8], &'static str> {
    match choices.split_at(M::ENCODING).1.first() {
        Some(choice) => *choice,
        None => Err("lcd-macros and lcd-runtime are of different versions"),
    }
}

/// A module that is known by name. A type parameter lacks this trait, and so gets its error
/// message.
#[diagnostic::on_unimplemented(
    message = "`label!`, `text!` and `font!` need one module by name, and `{Self}` is not one",
    label = "name a struct that has `#[lcd_module]` here",
    note = "their bytes depend on the module's ROM, and are fixed before generic code knows its types",
    note = "call the macro where the module is known, and pass the result in"
)]
pub trait Named {}

/// Compiles only for a module that is known by name.
pub const fn named<M: Named>() {}

/// A slice of `N` items as an array. Only constants call it.
pub const fn array<T: Copy, const N: usize>(items: &[T]) -> [T; N] {
    match items.first_chunk() {
        Some(array) => *array,
        None => panic!("the slice is shorter than the array"),
    }
}

/// Defines `new_async` if this crate has the `async` feature, which generated code cannot see.
#[cfg(feature = "async")]
#[doc(hidden)]
#[macro_export]
macro_rules! __new_async {
    ($bus:ident) => {
        /// An async driver, from the `async` feature. It does no I/O until its first call, normally `init`.
        pub fn new_async<B: $crate::__private::$bus + $crate::bus::Wiring, D>(
            bus: B,
            delay: D,
        ) -> $crate::AsyncLcd<Self, B, D> {
            $crate::AsyncLcd::new(bus, delay)
        }
    };
}

#[cfg(not(feature = "async"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __new_async {
    ($bus:ident) => {};
}
