//! What becomes of text at the end of a row.

use lcd_runtime::bus::Parallel4;
use lcd_runtime::{Direction, Error, Lcd, Overflow, lcd_module};
use lcd_sim::{Delay, Line, Pin, Sim};

use crate::rig::{alphabet, shown};

#[lcd_module("generic-20x4")]
struct Large;
#[lcd_module("generic-16x2")]
struct Small;

fn pins(sim: &Sim) -> Parallel4<Pin, Pin, [Pin; 4]> {
    Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4())
}

fn offscreen(sim: &Sim) -> Lcd<Small, Parallel4<Pin, Pin, [Pin; 4]>, Delay> {
    let mut lcd = Small::new(pins(sim), sim.delay());
    lcd.set_overflow(Overflow::Offscreen);
    assert_eq!(sim.steps(), 0);
    lcd.init().unwrap();
    lcd
}

#[test]
fn clipped_padding_spares_the_first_row() {
    let sim = Sim::new("generic-20x4").unwrap();
    let mut lcd = Large::new(pins(&sim), sim.delay());
    lcd.write_str("Title").unwrap();
    lcd.set_overflow(Overflow::Clip);
    lcd.set_blink(true).unwrap();
    lcd.set_cursor(0, 3).unwrap();
    lcd.write_str(&alphabet(24)).unwrap();
    assert_eq!(shown(&sim), ["Title", "", "", &alphabet(20)]);
    assert!(
        lcd.cursor() == (19, 3)
            && matches!(sim.cursors()[..], [at] if (at.column, at.row) == (19, 3))
    );
    lcd.write_str("\nt").unwrap();
    assert_eq!(shown(&sim)[0], "title");
}

#[test]
fn text_that_runs_off_screen_is_brought_in_by_a_shift() {
    let sim = Sim::new("generic-16x2").unwrap();
    let mut lcd = offscreen(&sim);
    lcd.write_str(&alphabet(50)).unwrap();
    lcd.set_cursor(20, 1).unwrap();
    lcd.write_str("late").unwrap();
    assert_eq!(lcd.set_cursor(40, 1), Err(Error::Position));
    assert_eq!(shown(&sim), [&alphabet(16), ""]);
    (0..8).for_each(|_| lcd.shift_display(Direction::Left).unwrap());
    assert_eq!(shown(&sim), [&alphabet(24)[8..], "            late"]);
}

#[test]
fn leftward_text_runs_off_the_left_edge() {
    let sim = Sim::new("generic-16x2").unwrap();
    let mut lcd = offscreen(&sim);
    lcd.set_direction(Direction::Left).unwrap();
    lcd.write_str("abc").unwrap();
    (0..2).for_each(|_| lcd.shift_display(Direction::Right).unwrap());
    assert_eq!(shown(&sim), ["cba", ""]);
}

#[test]
fn a_backspace_in_a_full_row_that_clips_erases_its_last_letter() {
    let sim = Sim::new("generic-16x2").unwrap();
    let mut lcd = Small::new(pins(&sim), sim.delay());
    lcd.set_overflow(Overflow::Clip);
    lcd.write_str(&alphabet(16)).unwrap();
    lcd.move_cursor(Direction::Left).unwrap();
    lcd.write_str(" ").unwrap();
    assert_eq!(shown(&sim), [&alphabet(15), ""]);
}

#[test]
fn off_screen_the_cursor_moves_by_one_column_and_stays_in_one_that_exists() {
    let sim = Sim::new("generic-16x2").unwrap();
    let mut lcd = offscreen(&sim);
    lcd.set_cursor(20, 0).unwrap();
    for (direction, column) in [(Direction::Left, 19), (Direction::Right, 20)] {
        lcd.move_cursor(direction).unwrap();
        assert_eq!(lcd.cursor(), (column, 0));
    }
    lcd.set_direction(Direction::Left).unwrap();
    assert_eq!(lcd.cursor(), (20, 0));
    lcd.write_str("ab").unwrap();
    lcd.set_cursor(0, 1).and(lcd.write_str("cd")).unwrap();
    assert_eq!(lcd.cursor(), (38, 1), "the line goes round, from column 0 to 39");
    (0..5).for_each(|_| lcd.shift_display(Direction::Left).unwrap());
    assert_eq!(shown(&sim), ["              ba", ""]);
}

#[test]
fn counting_down_from_the_start_of_a_line_is_not_taken_for_a_wrap() {
    #[lcd_module("tests/driver/short-gap.toml")]
    struct Panel;

    let sim = Sim::new("tests/driver/short-gap.toml").unwrap();
    let mut lcd = Panel::new(pins(&sim), sim.delay());
    lcd.set_overflow(Overflow::Clip);
    lcd.set_direction(Direction::Left).and(lcd.set_blink(true)).unwrap();
    lcd.set_cursor(0, 1).and(lcd.write_str("a")).unwrap();
    assert!(matches!(sim.cursors()[..], [at] if (at.column, at.row) == (0, 1)));
}
