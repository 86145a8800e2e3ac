//! The generated sheets of `lcd-fonts`, through the macro.

#[allow(dead_code)]
#[path = "../../../lcd-fonts/tests/images/canvas.rs"]
mod canvas;
#[path = "../../../lcd-fonts/tests/images/generated.rs"]
mod generated;

use generated::Verdict;
use quote::quote;

use crate::site::Site;

/// `a = "1", b = "2"` as the sheets' tests write it.
fn plain(options: &str) -> String {
    options.replace(['\\', '"'], "").replace(" = ", "=").replace(", ", " ")
}

fn verdict(site: &Site, file: &[u8], options: &str) -> Verdict {
    std::fs::write(site.folder.join("sheet"), file).unwrap();
    let pairs = options.split(' ').filter_map(|option| option.split_once('='));
    let options = String::from_iter(pairs.map(|(name, value)| format!(", {name} = {value:?}")));
    let code = match super::expand(site, format!("\"sheet\"{options}").parse().unwrap()) {
        Ok(code) => code.to_string(),
        Err(error) => {
            let error = error.to_string();
            return Verdict::Refused(
                error.lines().filter_map(|it| it.strip_prefix("  ")).map(plain).collect(),
            );
        }
    };
    let between =
        |start, end| code.split(start).skip(1).map(move |it| it.split(end).next().unwrap());
    let row = |row: &str| row.trim().trim_end_matches("u8").parse().unwrap();
    Verdict::Read(
        between("new ([", "]").map(|rows| rows.split(',').map(row).collect()).collect(),
        between("right as read, state ", "]").map(plain).collect(),
    )
}

#[test]
fn no_generated_sheet_is_misread_without_a_warning_that_its_options_silence() {
    let folder = tempfile::tempdir().unwrap();
    let site = Site { runtime: quote!(lcd_runtime), folder: folder.path().into() };
    generated::try_any_layout(|file, options| verdict(&site, file, options));
    generated::try_other_cells(|file, options| verdict(&site, file, options));
}
