//! An item of a program's own, whose author does nothing for the promises.

use lcd_menu::{Draft, Item, Key, Response};
use lcd_runtime::{Module, Pen, show};

/// A number with no range, and a unit that may change at any time.
pub struct Own<'a>(pub &'a mut i32, pub char);

impl<M: Module + 'static> Item<M> for Own<'_> {
    fn show(&mut self, pen: &mut Pen<M>, draft: Option<&Draft>) {
        show!(pen, "{}{}", draft.map_or(*self.0, |draft| draft.value), self.1);
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        draft.value = *self.0;
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        draft.value = (draft.value + i32::from(key.steps())).rem_euclid(100);
        match key {
            Key::Press => draft.store(self.0, draft.value),
            Key::Back => Response::End,
            _ => Response::Edit,
        }
    }
}
