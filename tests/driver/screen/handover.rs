//! From a `Screen` to an `Lcd` and back, with no `init`.

use lcd_runtime::{Cursor, Progress};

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
