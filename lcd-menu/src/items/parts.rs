//! A value of several numbers, edited a part at a time: a time, a date, an IP address or a PIN.

use core::mem::replace;

use lcd_runtime::{Cursor, Module, Pen, Show};

use super::Part;
use crate::{Draft, Item, Key, Kind, Page, Response, View};

const MOST_PARTS: usize = Draft::BYTES / 2;

/// The one type of all the built-in values' descriptions, so that they share their code.
type Describe = fn(&[u16], usize) -> Part;

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting of up to eight numbers. A turn changes the one under the cursor, a press goes on to
    /// the next or confirms the last, and going back from the first drops the edit. Returns whether it changed.
    ///
    /// `part` describes the number at an index. It gets all the numbers, so one range may follow another.
    ///
    /// ```
    /// # use lcd_menu::{Page, Part};
    /// # #[lcd_runtime::lcd_module("generic-16x2")]
    /// # struct Panel;
    /// # fn items(page: &mut Page<Panel>, day_month_year: &mut [u16; 3]) {
    /// page.parts("Datum", day_month_year, |date, index| match index {
    ///     0 => Part::day_of(date[2], date[1]).then(b'.'),
    ///     1 => Part::new(1..=12).then(b'.'),
    ///     _ => Part::new(1900..=2199),
    /// });
    /// # }
    /// ```
    pub fn parts<const N: usize>(
        &mut self,
        label: impl Show<M>,
        setting: &mut [u16; N],
        part: impl Fn(&[u16], usize) -> Part,
    ) -> bool {
        const { assert!(N > 0 && N <= MOST_PARTS, "a menu's value has 1 to 8 parts") };
        self.item(label, &mut Parts { setting, part, is_stored: true, cursor: (0, 0) })
    }

    /// Hours and minutes, or those and seconds, as 23:59:59. Returns whether they changed.
    pub fn time<const N: usize>(&mut self, label: impl Show<M>, setting: &mut [u8; N]) -> bool {
        const { assert!(N == 2 || N == 3, "a time is hours, minutes, and perhaps seconds") };
        self.bytes(label, setting, true, |_, index| {
            Part::new(0..=if index == 0 { 23 } else { 59 }).then(b':')
        })
    }

    /// A year from 2000 to 2099, a month and a day, as 2031-12-31. The day stays within its month.
    /// Returns whether they changed. [`parts`](Self::parts) has another order.
    pub fn date(&mut self, label: impl Show<M>, setting: &mut (u16, u8, u8)) -> bool {
        let mut date = [setting.0, setting.1.into(), setting.2.into()];
        let part: Describe = |date, index| match (index, date) {
            (0, _) => Part::new(2000..=2099).then(b'-'),
            (2, &[year, month, _]) => Part::day_of(year, month),
            _ => Part::new(1..=12).then(b'-'),
        };
        let has_changed = self.parts(label, &mut date, part);
        *setting = (date[0], date[1] as u8, date[2] as u8);
        has_changed
    }

    /// An IPv4 address or a netmask, as 192.168.1.50. Returns whether it changed.
    #[doc(alias = "ip")]
    pub fn ip_address(&mut self, label: impl Show<M>, setting: &mut [u8; 4]) -> bool {
        self.bytes(label, setting, true, |_, _| Part::new(0..=255).then(b'.').unpadded())
    }

    /// Asks for up to eight digits, of which only the one under the cursor shows. Returns them when
    /// the last is confirmed: `if page.pin("PIN") == Some([1, 2, 3, 4]) { .. }`.
    #[doc(alias = "password")]
    #[must_use]
    pub fn pin<const N: usize>(&mut self, label: impl Show<M>) -> Option<[u8; N]> {
        const { assert!(N > 0 && N <= MOST_PARTS, "a menu's PIN has 1 to 8 digits") };
        let mut digits = [0; N];
        self.bytes(label, &mut digits, false, |_, _| Part::new(0..=9).secret()).then_some(digits)
    }

    /// As `parts`, of bytes.
    fn bytes(
        &mut self,
        label: impl Show<M>,
        bytes: &mut [u8],
        is_stored: bool,
        part: Describe,
    ) -> bool {
        let mut numbers = [0; MOST_PARTS];
        let setting = numbers.get_mut(..bytes.len()).unwrap_or_default();
        setting.iter_mut().zip(&*bytes).for_each(|(number, &byte)| *number = byte.into());
        let has_changed = self.item(label, &mut Parts { setting, part, is_stored, cursor: (0, 0) });
        bytes.iter_mut().zip(&numbers).for_each(|(byte, &number)| *byte = number as u8);
        has_changed
    }
}

/// The draft has the numbers in its bytes, and the index of the one under the cursor.
struct Parts<'a, F> {
    setting: &'a mut [u16],
    part: F,
    /// Whether it is a setting. If not, each entry is an action.
    is_stored: bool,
    /// Where the digit under the cursor was last written.
    cursor: (u8, u8),
}

impl<F: Fn(&[u16], usize) -> Part> Parts<'_, F> {
    /// The number at an index, and its description: of a draft, or else of the setting.
    #[inline(never)]
    fn get(&self, draft: Option<&Draft>, index: usize) -> (u16, Part) {
        let mut drafted = [0; MOST_PARTS];
        let mut numbers = &*self.setting;
        if let Some(draft) = draft {
            for (number, pair) in drafted.iter_mut().zip(draft.bytes.chunks_exact(2)) {
                *number = pair.try_into().map_or(0, u16::from_le_bytes);
            }
            numbers = drafted.get(..numbers.len()).unwrap_or_default();
        }
        (numbers.get(index).copied().unwrap_or(0), (self.part)(numbers, index))
    }

    /// Turns one number of a draft, and keeps it in its range. Returns whether that changed it.
    #[inline(never)]
    fn turn(&self, draft: &mut Draft, index: usize, steps: i16) -> bool {
        let (old, part) = self.get(Some(draft), index);
        let new = part.turn(old, steps);
        set(draft, index, new);
        new != old
    }

    /// Brings each number into its range, which may follow another. Returns whether one was outside.
    fn clamp(&self, draft: &mut Draft) -> bool {
        (0..self.setting.len())
            .fold(false, |was_outside, index| self.turn(draft, index, 0) | was_outside)
    }

    /// The parts of a draft that fit into so many columns, with the one under the cursor.
    fn in_view(&self, draft: &Draft, columns: u8) -> (usize, usize) {
        let (mut first, mut cells) = (0, 0);
        let width = |index| self.get(Some(draft), index).1.width();
        let gap = |index| u8::from(self.get(Some(draft), index).1.separator().is_some());
        for index in 0..self.setting.len() {
            cells += width(index);
            if cells > columns && index > draft.index {
                return (first, index);
            }
            while cells > columns && first < index {
                (cells, first) = (cells.saturating_sub(width(first) + gap(first)), first + 1);
            }
            cells += gap(index);
        }
        (first, self.setting.len())
    }
}

fn set(draft: &mut Draft, index: usize, number: u16) {
    if let Some([low, high]) = draft.bytes.chunks_exact_mut(2).nth(index) {
        [*low, *high] = number.to_le_bytes();
    }
}

impl<M: Module + 'static, const GLYPHS: usize, F> Item<M, GLYPHS> for Parts<'_, F>
where
    F: Fn(&[u16], usize) -> Part,
{
    const KIND: Kind = Kind::Parts;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        let (first, end) =
            draft.map_or((0, self.setting.len()), |draft| self.in_view(draft, M::COLUMNS));
        let mut separator = None;
        for index in first..end {
            let ((number, part), has_cursor) =
                (self.get(draft, index), draft.map(|it| it.index == index));
            pen.write_bytes(replace(&mut separator, part.separator()).as_slice());
            part.show(pen, number, has_cursor);
            if has_cursor == Some(true) {
                self.cursor = pen.position();
            }
        }
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        self.setting.iter().enumerate().for_each(|(index, &number)| set(draft, index, number));
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        // A range that has just shrunk past the draft gives a value that was never shown.
        let was_outside = self.turn(draft, draft.index, key.steps()) | self.clamp(draft);
        match key {
            Key::Back if draft.index == 0 => return Response::End,
            Key::Back => draft.index -= 1,
            Key::Press if was_outside => {}
            Key::Press if draft.index + 1 < self.setting.len() => draft.index += 1,
            Key::Press => {
                for index in 0..self.setting.len() {
                    let number = self.get(Some(draft), index).0;
                    match self.setting.get_mut(index) {
                        Some(setting) if self.is_stored => _ = draft.store(setting, number),
                        Some(entry) => *entry = number,
                        None => {}
                    }
                }
                return if self.is_stored { Response::End } else { Response::Act };
            }
            _ => {}
        }
        Response::Edit
    }

    fn draw(&mut self, view: &mut View<M, GLYPHS>) {
        if view.draft().is_some() {
            view.frame.show_cursor(self.cursor.0.wrapping_sub(1), self.cursor.1, Cursor::Underline);
        }
    }
}
