//! The code under test: an `Lcd` or a `Screen`, of any type, that does as it is told.

use crate::action::Action;

/// How a call ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reply {
    /// This firmware has no such call.
    Unable,
    Done,
    /// `flush_for` has more to do.
    Pending,
    /// So has `step`, after this many microseconds.
    Wait(u32),
    /// A read gave these codes for the first cells.
    Read([u8; 4]),
    /// `into_lcd` gave a driver whose cursor is here.
    At(u8, u8),
    Failed,
    Dropped,
}

/// Does an action, and drops it after some awaits.
pub type Firmware = Box<dyn FnMut(&Action, u64) -> Reply>;

/// Makes a [`Firmware`]. `$own` are the arms for the calls that only some wirings have; they see
/// the driver or the screen as `$it`. `$read` is the same for a read, on the driver alone.
macro_rules! firmware {
    ($Panel:ident, $new:expr, |$it:ident| { $($own:tt)* }, |$lcd:ident| $read:expr $(, $await:tt)?) => {{
        use lcd_runtime::{Cursor, Frame, Glyph, Progress, font};

        use crate::action::Action::*;
        use crate::common::{Call, make_call};
        use crate::firmware::Reply;
        use crate::page::{Stroke, shape};

        enum Either<L, S> {
            Driver(L),
            Screen(S),
        }
        let mut state = Some(Either::Driver($new));
        Box::new(move |action, yields| {
            let mut now = match (state.take().unwrap(), action) {
                (Either::Driver(lcd), IntoScreen) => {
                    let font = font!($Panel, "ąćęłńśźřůő");
                    state = Some(Either::Screen(lcd.into_screen().with_font(font)));
                    return Reply::Done;
                }
                (Either::Screen(screen), IntoLcd) => {
                    let lcd = screen.into_lcd();
                    let (column, row) = lcd.cursor();
                    state = Some(Either::Driver(lcd));
                    return Reply::At(column, row);
                }
                (now, _) => now,
            };
            let done = |()| Reply::Done;
            let call = async {
                match &mut now {
                    Either::Driver($it) => match *action {
                        Lcd(ref call) => make_call!($it, call, Glyph::new $(, $await)?).map(done),
                        Raw => {
                            $it.write_instruction(0x40 | 7 * 8)$(.$await)??;
                            $it.write_data(0x15)$(.$await)?.map(done)
                        }
                        Read => {
                            let $lcd = $it;
                            $read
                        }
                        PowerDown => $it.power_down()$(.$await)?.map(done),
                        $($own)*
                        _ => Ok(Reply::Unable),
                    },
                    Either::Screen($it) => match *action {
                        Draw(ref stroke) => {
                            match *stroke {
                                Stroke::Clear => $it.clear(),
                                Stroke::NewFrame => $it.set_frame(&Frame::new()),
                                Stroke::Text(x, y, ref text) => $it.write_at(x, y, text),
                                Stroke::Glyph(x, y, n) => $it.draw_glyph(x, y, &Glyph::new(shape(n))),
                                Stroke::Cursor(x, y) => $it.show_cursor(x, y, Cursor::Blink),
                                Stroke::HideCursor => $it.hide_cursor(),
                            }
                            Ok(Reply::Done)
                        }
                        Flush => $it.flush()$(.$await)?.map(done),
                        FlushFor(us) => $it.flush_for(us)$(.$await)?.map(|progress| match progress {
                            Progress::Done => Reply::Done,
                            Progress::Pending => Reply::Pending,
                        }),
                        Step => $it.step()$(.$await)?.map(|us| us.map_or(Reply::Done, Reply::Wait)),
                        Repaint => $it.repaint()$(.$await)?.map(done),
                        RequestRepaint => {
                            $it.request_repaint();
                            Ok(Reply::Pending)
                        }
                        Idle(us, true) => {
                            $it.elapse(us);
                            Ok(Reply::Done)
                        }
                        Display(on) => $it.set_display(on)$(.$await)?.map(done),
                        PowerDown => $it.power_down()$(.$await)?.map(done),
                        $($own)*
                        _ => Ok(Reply::Unable),
                    },
                }
            };
            let outcome = lcd_sim::drop_after(yields, call);
            state = Some(now);
            outcome.map_or(Reply::Dropped, |outcome| outcome.unwrap_or(Reply::Failed))
        })
    }};
}
pub(crate) use firmware;
