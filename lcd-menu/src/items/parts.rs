//! A value of several numbers, edited a part at a time: a time, a date, an IP address or a PIN.

use core::mem::replace;

use lcd_runtime::{Module, Pen, Show};

use super::Part;
use crate::{Draft, Item, Key, Kind, Layout, Page, Response};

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
        self.item(label, &mut Parts { setting, part, is_stored: true })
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
        let has_changed = self.item(label, &mut Parts { setting, part, is_stored });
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
}

impl<F: Fn(&[u16], usize) -> Part> Parts<'_, F> {
    /// Brings one of some numbers into its range, and turns it. Returns whether it changed.
    #[inline(never)]
    fn turn(&self, numbers: &mut [u16], index: usize, steps: i16) -> bool {
        let part = (self.part)(numbers, index);
        numbers.get_mut(index).is_some_and(|number| part.turn(number, steps))
    }

    /// The cell of the last digit of the number at an index.
    fn cursor(&self, numbers: &[u16], index: usize) -> usize {
        let (mut cells, mut gap) = (0, 0);
        for part in (0..index + 1).map(|index| (self.part)(numbers, index)) {
            (cells, gap) = (cells + gap + part.width(), part.separator().is_some().into());
        }
        (cells - 1).into()
    }
}

/// The first so many numbers of a draft, in a buffer.
#[inline(never)]
fn unpack<'a>(draft: &Draft, count: usize, buffer: &'a mut [u16; MOST_PARTS]) -> &'a mut [u16] {
    for (number, pair) in buffer.iter_mut().zip(draft.bytes.chunks_exact(2)) {
        *number = pair.try_into().map_or(0, u16::from_le_bytes);
    }
    buffer.get_mut(..count).unwrap_or_default()
}

#[inline(never)]
fn pack(draft: &mut Draft, numbers: &[u16]) {
    for (pair, number) in draft.bytes.chunks_exact_mut(2).zip(numbers) {
        pair.copy_from_slice(&number.to_le_bytes());
    }
}

impl<M: Module + 'static, const GLYPHS: usize, F> Item<M, GLYPHS> for Parts<'_, F>
where
    F: Fn(&[u16], usize) -> Part,
{
    const KIND: Kind = Kind::Parts;
    const LAYOUT: Layout = Layout::Cursor;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        let buffer = &mut [0; MOST_PARTS];
        let numbers =
            draft.map_or(&*self.setting, |draft| unpack(draft, self.setting.len(), buffer));
        for (index, &number) in numbers.iter().enumerate() {
            let part = (self.part)(numbers, index);
            part.show(pen, number, draft.map(|draft| draft.index == index));
            if let Some(separator) = part.separator().filter(|_| index + 1 < numbers.len()) {
                pen.write_bytes(&[separator]);
            }
        }
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        pack(draft, self.setting);
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        let buffer = &mut [0; MOST_PARTS];
        let numbers = unpack(draft, self.setting.len(), buffer);
        let mut has_changed = self.turn(numbers, draft.index, key.steps());
        // One range may follow another number, as a day's follows the month.
        for index in 0..numbers.len() {
            has_changed |= self.turn(numbers, index, 0);
        }
        match key {
            Key::Back if draft.index == 0 => return Response::End,
            Key::Back => draft.index -= 1,
            // A range that has just shrunk past the draft gives a value that was never shown.
            Key::Press if has_changed => {}
            Key::Press if draft.index + 1 < numbers.len() => draft.index += 1,
            Key::Press => {
                for (setting, &number) in self.setting.iter_mut().zip(&*numbers) {
                    has_changed |= replace(setting, number) != number;
                }
                return if self.is_stored {
                    draft.store(&mut false, has_changed)
                } else {
                    Response::Act
                };
            }
            _ => {}
        }
        pack(draft, numbers);
        draft.cursor = self.cursor(numbers, draft.index.min(numbers.len().saturating_sub(1)));
        Response::Edit
    }
}
