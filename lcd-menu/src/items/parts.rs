//! A value of several numbers, edited a part at a time: a time, a date, an IP address or a PIN.

use core::mem::replace;

use lcd_runtime::{Module, Pen, Show};

use super::Part;
use super::bytes::overwrite;
use crate::{Draft, Item, Key, Kind, Layout, Page, Response};

/// The type of every built-in value's `part` function. With one type, they share their code.
type Describe = fn(&[u8], usize) -> Part;

/// The year that a [`date`](Page::date) counts from.
const CENTURY: u16 = 2000;

/// # Times, dates, addresses and PINs
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting of up to 16 bytes, each a number. A turn changes the number under the cursor. A
    /// press goes on to the next number or confirms the last, and going back from the first drops
    /// the edit. Returns whether the setting changed.
    ///
    /// `part` describes the number at an index. It gets all the numbers, so one's range may depend
    /// on another.
    ///
    /// ```
    /// # use lcd_menu::{Page, Part};
    /// # #[lcd_runtime::lcd_module("generic-16x2")]
    /// # struct Panel;
    /// # fn items(page: &mut Page<Panel>, day_month_year: &mut [u8; 3]) {
    /// page.parts("Datum", day_month_year, |date, index| match index {
    ///     0 => Part::day_of(1900 + u16::from(date[2]), date[1]).then(b'.'),
    ///     1 => Part::new(1..=12).then(b'.'),
    ///     _ => Part::new(0..=255).offset(1900),
    /// });
    /// # }
    /// ```
    pub fn parts<const N: usize>(
        &mut self,
        label: impl Show<M>,
        setting: &mut [u8; N],
        part: impl Fn(&[u8], usize) -> Part,
    ) -> bool {
        const { assert!(N > 0 && N <= Draft::BYTES, "a menu's value has 1 to 16 parts") };
        self.item(label, &mut Parts { setting, part, is_setting: true })
    }

    /// A time as hours and minutes, or with seconds too, as in 23:59:59. Returns whether it
    /// changed.
    pub fn time<const N: usize>(&mut self, label: impl Show<M>, setting: &mut [u8; N]) -> bool {
        const { assert!(N == 2 || N == 3, "a time is hours, minutes, and perhaps seconds") };
        let part: Describe = |_, index| Part::new(0..=if index == 0 { 23 } else { 59 }).then(b':');
        self.parts(label, setting, part)
    }

    /// A date as a year from 2000 to 2099, a month and a day, as in 2031-12-31. The day stays
    /// within its month. Returns whether the date changed. For another order, use
    /// [`parts`](Self::parts).
    pub fn date(&mut self, label: impl Show<M>, setting: &mut (u16, u8, u8)) -> bool {
        let part: Describe = |date, index| match (index, date) {
            (0, _) => Part::new(0..=99).offset(CENTURY).then(b'-'),
            (2, &[year, month, _]) => Part::day_of(CENTURY + u16::from(year), month),
            _ => Part::new(1..=12).then(b'-'),
        };
        let year = setting.0.wrapping_sub(CENTURY).try_into().unwrap_or(u8::MAX);
        let mut date = [year, setting.1, setting.2];
        let has_changed = self.parts(label, &mut date, part);
        if has_changed {
            *setting = (CENTURY + u16::from(date[0]), date[1], date[2]);
        }
        has_changed
    }

    /// An IPv4 address or a netmask, as 192.168.1.50. Returns whether it changed.
    #[doc(alias = "ip")]
    pub fn ip_address(&mut self, label: impl Show<M>, setting: &mut [u8; 4]) -> bool {
        let part: Describe = |_, _| Part::new(0..=255).then(b'.').unpadded();
        self.parts(label, setting, part)
    }

    /// Asks for up to 16 digits, of which only the one under the cursor shows. Returns them when
    /// the last is confirmed: `if page.pin("PIN") == Some([1, 2, 3, 4]) { .. }`.
    #[doc(alias = "password")]
    #[must_use]
    pub fn pin<const N: usize>(&mut self, label: impl Show<M>) -> Option<[u8; N]> {
        const { assert!(N > 0 && N <= Draft::BYTES, "a menu's PIN has 1 to 16 digits") };
        let (mut digits, part): (_, Describe) = ([0; N], |_, _| Part::new(0..=9).secret());
        self.item(label, &mut Parts { setting: &mut digits, part, is_setting: false })
            .then_some(digits)
    }
}

/// The item of `parts`. Its draft has the numbers in `bytes`, and in `index` the one under the
/// cursor.
struct Parts<'a, F> {
    setting: &'a mut [u8],
    part: F,
    /// Whether the numbers are a setting. If not, as for a PIN, confirming them is an action and is
    /// not reported as a change.
    is_setting: bool,
}

impl<F: Fn(&[u8], usize) -> Part> Parts<'_, F> {
    /// The description of the number at an index, given the draft or else the setting.
    fn part(&self, draft: Option<&Draft>, index: usize) -> Part {
        let drafted = draft.and_then(|draft| draft.bytes.get(..self.setting.len()));
        (self.part)(drafted.unwrap_or(self.setting), index)
    }

    /// Brings a number of a draft into its range, and turns it. Returns whether it changed.
    fn turn(&self, draft: &mut Draft, index: usize, steps: i16) -> bool {
        let part = self.part(Some(draft), index);
        draft.bytes.get_mut(index).is_some_and(|number| part.turn(number, steps))
    }

    /// Puts the cursor under the last digit of the number that is edited.
    fn place_cursor(&self, draft: &mut Draft) {
        let (mut cells, mut gap) = (0, 0);
        for index in 0..draft.index + 1 {
            let part = self.part(Some(draft), index);
            (cells, gap) = (cells + gap + part.width(), part.separator().is_some().into());
        }
        draft.cursor = cells - 1;
    }

    fn confirm(&mut self, draft: &mut Draft) -> Response {
        let has_changed = overwrite(self.setting, draft.bytes.iter().copied());
        if self.is_setting { draft.store(&mut false, has_changed) } else { Response::Act }
    }
}

impl<M: Module + 'static, const GLYPHS: usize, F> Item<M, GLYPHS> for Parts<'_, F>
where
    F: Fn(&[u8], usize) -> Part,
{
    const KIND: Kind = Kind::Parts;
    const LAYOUT: Layout = Layout::Cursor;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        let mut separator = None;
        for (index, stored) in self.setting.iter().enumerate() {
            let part = self.part(draft, index);
            pen.write_bytes(replace(&mut separator, part.separator()).as_slice());
            let number = draft.and_then(|draft| draft.bytes.get(index)).unwrap_or(stored);
            part.show(pen, *number, draft.map(|draft| draft.index == index));
        }
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        overwrite(&mut draft.bytes, self.setting.iter().copied());
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        // An item of another length has taken the place of the edited one.
        if draft.index >= self.setting.len() {
            return Response::End;
        }
        let mut has_changed = self.turn(draft, draft.index, key.steps());
        // One number's range may depend on another, as a day's does on the month.
        for index in 0..self.setting.len() {
            has_changed |= self.turn(draft, index, 0);
        }
        match key {
            Key::Back if draft.index == 0 => return Response::End,
            Key::Back => draft.index -= 1,
            // A range has just shrunk past the draft, so the value was never shown, and the press
            // is dropped.
            Key::Press if has_changed => {}
            Key::Press if draft.index + 1 == self.setting.len() => return self.confirm(draft),
            Key::Press => draft.index += 1,
            _ => {}
        }
        self.place_cursor(draft);
        Response::Edit
    }
}
