//! What the display says about where a person is.

use lcd_menu::{Key, Menu};
use lcd_runtime::Frame;

use super::ideal::Person;
use super::program::{Identity, Kind, Program, ROOT};
use crate::Huge;

/// Returns the chosen item of each open page, and whether the last is being edited.
///
/// Equal items look alike, so a copy of the menu is walked up to the top of its page, on a display
/// so wide that no value covers a mark.
pub fn locate(menu: &Menu, program: &Program) -> (Vec<Identity>, bool) {
    if !menu.is_open() {
        return (Vec::new(), false);
    }
    let (mut menu, mut program, mut frame) = (menu.clone(), program.clone(), Frame::<Huge>::new());
    let mut path = Vec::new();
    let mut show = |key| {
        menu.show(&mut frame, key, 0, |page| path = program.run(page));
        frame.to_string()
    };
    let mut picture = show(None);
    let is_editing = picture.contains('[');
    if is_editing {
        picture = show(Some(Key::Back));
    }
    let mut index = 0;
    loop {
        let row = picture.lines().position(|row| row.starts_with('>')).unwrap();
        index += row;
        if !picture.contains('^') {
            break;
        }
        (index, picture) = (index + 1, show(Some(Key::Turn(-1 - row as i16))));
    }
    path.push(program.page(path.last().copied().unwrap_or(ROOT))[index]);
    (path, is_editing)
}

/// The chosen item is in view among its neighbours, the marks are true, and each number is whole.
pub fn check(rows: &[&str], person: &Person, program: &Program, has_waited: bool) {
    let Some((submenu, chosen)) = person.pages().last() else { return };
    let (page, is_edited) = (program.page(submenu), person.draft.is_some());
    let index = page.iter().position(|&it| it == chosen).unwrap();
    if is_edited && program.items[chosen].kind == Kind::Confirm {
        let answer = if person.draft == Some(1) { "[Yes]" } else { "[No]" };
        return assert!(rows[rows.len() - 1].contains(answer));
    }
    let is_roomy = rows[0].len() >= 16;
    // A wide value may cover the mark, but any other row starts with a blank and a label.
    let is_plain = |row: &&str| row.starts_with(' ') && !row[1..].starts_with(['[', '-']);
    let chosen_row = rows.iter().position(|row| rows.len() == 1 || !is_plain(row)).unwrap();
    let top = index.checked_sub(chosen_row).unwrap();
    assert!(top == 0 || top + rows.len() <= page.len(), "a row is wasted");
    for (at, row) in (top..).zip(rows) {
        let Some(&identity) = page.get(at) else {
            assert_eq!(row.trim(), "");
            continue;
        };
        let (item, draft) = (&program.items[identity], person.draft.filter(|_| at == index));
        if at != index || !has_waited && !is_edited {
            assert!(row[usize::from(rows.len() > 1)..].starts_with(&program.label(identity)[..1]));
        }
        if let (Kind::Choice(entries), Some(draft)) = (&item.kind, draft) {
            let (_, name) = entries.iter().find(|entry| i64::from(entry.0) == draft).unwrap();
            assert!(row.contains(&format!("[{name}]")));
        }
        let digits = row.replace(|it: char| !it.is_ascii_digit() && it != '-', "");
        let value = draft.unwrap_or(item.value.into()).to_string();
        let has_number = matches!(item.kind, Kind::Number(..) | Kind::Reading);
        let is_due = has_number && value.len() <= row.len() && (row.len() >= 20 || draft.is_some());
        assert!(digits == value || digits.is_empty() && !is_due);
        let has_above = at == top && top > 0;
        let has_below = at == top + rows.len() - 1 && at + 1 < page.len();
        let mark = [' ', 'v', '^', ':'][2 * usize::from(has_above) + usize::from(has_below)];
        assert!(
            row.ends_with(mark) || at == index && (!is_roomy || row.ends_with(']') && mark == ' ')
        );
    }
}
