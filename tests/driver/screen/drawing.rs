//! What each drawing function puts on the glass.

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Align, Cursor, Font, Frame, font, lcd_module, text};
use lcd_sim::{Backpack, Sim};

use crate::rig::{behind, shown};

#[lcd_module("generic-8x2")]
struct Panel;

fn drawn(draw: impl FnOnce(&mut Frame<Panel>)) -> Sim {
    const FONT: Font = font!(Panel, "é🔔", sheet = "lcd-runtime/doc/icons.txt", chars = "🔔♥");
    let sim = behind("generic-8x2", Backpack::pcf8574()).build();
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen().with_font(FONT);
    draw(&mut screen);
    assert_eq!(sim.steps(), 0);
    screen.flush().unwrap();
    assert_eq!(screen.fallbacks(), 0);
    sim
}

fn rows(draw: impl FnOnce(&mut Frame<Panel>)) -> Vec<String> {
    shown(&drawn(draw))
}

/// The dots of the first `columns` cells of each row.
fn picture(sim: &Sim, columns: usize) -> String {
    let line = |cells: &Vec<Vec<u8>>, y: usize| {
        let cells = Vec::from_iter(cells[..columns].iter().map(|cell| format!("{:05b}", cell[y])));
        cells.join(" ").replace('0', ".").replace('1', "#") + "\n"
    };
    sim.dots().iter().flat_map(|cells| (0..8).map(move |y| line(cells, y))).collect()
}

#[test]
fn what_falls_off_the_glass_is_clipped() {
    let clipped = rows(|frame| {
        frame.write_at(5, 0, "Café");
        frame.write_at(0, 2, "below");
        frame.write_at(255, 1, &"x".repeat(300));
        frame.write_at(7, 1, &"y".repeat(300));
        frame.bar(250, 0, 255, u16::MAX);
        frame.big_digits(254, 255, "88");
        frame.vertical_bars(8, 0, &[8; 300]);
        frame.scroll(255, 0, 255, "z", usize::MAX);
    });
    assert_eq!(clipped, ["     Caf", "       y"]);
}

#[test]
fn text_may_be_formatted_encoded_or_broken_into_lines() {
    assert_eq!(rows(|frame| write!(frame.at(2, 0), "{:02}\né\rE", 7)), ["  07", "E"]);
    assert_eq!(rows(|frame| frame.at(0, 0).write_bytes(text!(Panel, "5°\n\0"))), ["5°", "?"]);
    assert_eq!(rows(|frame| ufmt::uwrite!(frame.at(1, 1), "{}", 42).unwrap()), ["", " 42"]);
}

#[test]
fn a_field_counts_cells_and_blanks_the_rest() {
    let field = |align, text| {
        let rows = rows(|frame| {
            frame.write_at(0, 0, "########");
            frame.field(1, 0, 6, align).write_str(text);
        });
        rows[0].clone()
    };
    assert_eq!(field(Align::Left, "été"), "#été   #");
    assert_eq!(field(Align::Center, "été"), "# été  #");
    assert_eq!(field(Align::Right, "ガス"), "#   ｶﾞｽ#");
    assert_eq!(field(Align::Right, "too long"), "#too lo#");
    assert_eq!(field(Align::Right, "a\nb"), "#     a#");
    assert_eq!(
        rows(|frame| frame.field(4, 0, 6, Align::Right).write_str("abcd")),
        ["    abcd", ""]
    );
}

#[test]
fn an_icon_from_a_sheet_is_written_as_a_character() {
    let sim = drawn(|frame| frame.write_at(0, 0, "🔔"));
    assert_eq!(sim.dots()[0][0], [4, 14, 14, 14, 31, 0, 4, 0]);
}

#[test]
fn the_cursor_is_part_of_the_frame() {
    let sim = drawn(|frame| {
        frame.show_cursor(3, 1, Cursor::Blink);
        frame.write_at(0, 0, "after");
    });
    let seen = |at: &lcd_sim::Cursor| (at.column, at.row, at.underline, at.blink);
    assert_eq!(Vec::from_iter(sim.cursors().iter().map(seen)), [(3, 1, false, true)]);
    assert_eq!(drawn(|frame| frame.show_cursor(8, 0, Cursor::Both)).cursors(), []);
}

#[test]
fn a_bar_grows_by_one_dot() {
    for dots in 0..=17 {
        let sim = drawn(|frame| frame.bar(0, 0, 3, dots));
        let filled = "#".repeat(dots.min(15).into());
        for line in picture(&sim, 4).lines().take(8) {
            assert_eq!(line.replace(' ', ""), format!("{filled:.<20}"));
        }
    }
}

#[test]
fn vertical_bars_have_eight_levels() {
    let sim = drawn(|frame| frame.vertical_bars(0, 0, &[1, 2, 3, 4, 5, 6, 7, 9]));
    let steps = "\
        ..... ..... ..... ..... ..... ..... ..... #####\n\
        ..... ..... ..... ..... ..... ..... ##### #####\n\
        ..... ..... ..... ..... ..... ##### ##### #####\n\
        ..... ..... ..... ..... ##### ##### ##### #####\n\
        ..... ..... ..... ##### ##### ##### ##### #####\n\
        ..... ..... ##### ##### ##### ##### ##### #####\n\
        ..... ##### ##### ##### ##### ##### ##### #####\n\
        ##### ##### ##### ##### ##### ##### ##### #####\n";
    assert_eq!(picture(&sim, 8)[..steps.len()], *steps);
}

#[test]
fn big_digits_are_two_rows_high() {
    let sim = drawn(|frame| assert_eq!(frame.big_digits(0, 0, "42"), 7));
    let forty_two = "\
        ##### ..... ##### ..... ##### ##### #####\n\
        ##### ..... ##### ..... ##### ##### #####\n\
        ##### ..... ##### ..... ##### ##### #####\n\
        ##### ..... ##### ..... ..... ..... #####\n\
        ##### ..... ##### ..... ..... ..... #####\n\
        ##### ##### ##### ..... ..... ..... #####\n\
        ##### ##### ##### ..... ..... ##### #####\n\
        ##### ##### ##### ..... ..... ##### #####\n\
        ..... ..... ##### ..... ##### ..... .....\n\
        ..... ..... ##### ..... ##### ..... .....\n\
        ..... ..... ##### ..... ##### ..... .....\n\
        ..... ..... ##### ..... ##### ..... .....\n\
        ..... ..... ##### ..... ##### ..... .....\n\
        ..... ..... ##### ..... ##### ##### #####\n\
        ..... ..... ##### ..... ##### ##### #####\n\
        ..... ..... ##### ..... ##### ##### #####\n";
    assert_eq!(picture(&sim, 7), forty_two);
}

#[test]
fn a_line_scrolls_round_unless_it_fits() {
    let at = |text, step| rows(|frame| frame.scroll(1, 0, 5, text, step)).remove(0);
    assert_eq!(
        [0, 1, 5, 10].map(|step| at("Métrage", step)),
        [" Métra", " étrag", " ge", " Métra"]
    );
    assert_eq!(at("Métrage", 8), "   Mét");
    assert_eq!(at("fits", 3), " fits");
    assert_eq!(at("Lid\nopen", 1), " id op");
}
