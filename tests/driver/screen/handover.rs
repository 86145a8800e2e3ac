//! From a `Screen` to an `Lcd` and back, with no `init`.

use lcd_runtime::{Cursor, Glyph, Progress};

use super::between::page;
use crate::rig::shown;

#[test]
fn the_driver_moves_and_restores_the_cursor_that_a_screen_left() {
    let (sim, mut screen) = page();
    screen.show_cursor(0, 0, Cursor::Blink);
    screen.flush().unwrap();
    let mut lcd = screen.into_lcd();
    let blinks_in_row_1 =
        || matches!(sim.cursors()[..], [at] if at.blink && (at.column, at.row) == (0, 1));
    lcd.write_str("ab\n").unwrap();
    assert!(blinks_in_row_1());
    lcd.resync().unwrap();
    assert!(blinks_in_row_1() && shown(&sim)[0] == "abrst");
}

#[test]
fn the_driver_sends_a_control_that_was_noted_at_any_point_of_a_start_up_in_slices() {
    for slices in 1.. {
        let (sim, mut screen) = page();
        screen.request_repaint();
        if (0..slices).any(|_| screen.flush_for(700).unwrap() == Progress::Done) {
            break;
        }
        screen.set_display(false).unwrap();
        let mut lcd = screen.into_lcd();
        lcd.write_str("B").unwrap();
        assert_eq!(shown(&sim), [""; 4], "after {slices} slices");
        lcd.set_display(true).unwrap();
        assert_eq!(shown(&sim), ["Birst", "Second", "Third", "Fourth"], "after {slices} slices");
    }
}

#[test]
fn a_glyph_that_the_driver_left_keeps_its_shape_until_its_cell_is_blanked() {
    let (old, new) = ([21; 8], [10; 8]);
    let (sim, screen) = page();
    let mut lcd = screen.into_lcd();
    lcd.define_glyph(0, &Glyph::new(old)).unwrap();
    lcd.set_cursor(19, 3).and(lcd.write_glyph(0)).unwrap();
    let mut screen = lcd.into_screen();
    screen.draw_glyph(0, 0, &Glyph::new(new));
    while screen.flush_for(0).unwrap() == Progress::Pending {
        assert!(sim.dots()[3][19] == old || sim.dots()[3][19] == [0; 8]);
    }
    assert!(sim.dots()[0][0] == new && sim.dots()[3][19] == [0; 8]);
}
