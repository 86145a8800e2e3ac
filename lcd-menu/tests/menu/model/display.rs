//! What the display says about where a person is.

use lcd_menu::Menu;
use lcd_runtime::Frame;

use super::ideal::Person;
use super::program::{Identity, Kind, Log, Program};
use crate::Huge;

/// Returns the chosen item of each open page, and the chosen row of the last.
///
/// Equal items look alike, so a copy of the menu is shown a list of indices in place of its last page.
pub fn locate(menu: &Menu, program: &Program, last: &Log) -> (Vec<Identity>, usize) {
    if !menu.is_open() {
        return (Vec::new(), 0);
    }
    let (mut menu, mut frame, mut path) = (menu.clone(), Frame::<Huge>::new(), last.called.clone());
    let mut probe = program.clone();
    probe.probed = path.last().copied();
    menu.show(&mut frame, None, 0, |page| probe.run(page, &mut Log::default()));
    let picture = frame.to_string();
    let chosen = picture.lines().find_map(|row| row.strip_prefix('>')?.split(' ').next());
    let (item, row) = program.rows(path[path.len() - 1])[chosen.unwrap().parse::<usize>().unwrap()];
    path.push(item);
    (path.split_off(1), row)
}

/// The chosen item is in view among its neighbours, the marks are true, and each number is whole.
pub fn check(rows: &[&str], person: &Person, program: &Program, has_waited: bool) {
    let Some((submenu, chosen)) = person.pages().last() else { return };
    let kind = |it: Identity| &program.items[it].kind;
    let lines = |it| {
        (0..kind(it).rows() + usize::from(*kind(it) == Kind::Heading)).map(move |row| (it, row))
    };
    let page = Vec::from_iter(program.page(submenu).into_iter().flat_map(lines));
    let index = page.iter().position(|&it| it == (chosen, person.row)).unwrap();
    let is_edited = person.draft.is_some();
    if is_edited && program.items[chosen].kind == Kind::Confirm {
        let answer = if person.draft == Some(1) { "[Yes]" } else { "[No]" };
        return assert!(rows[rows.len() - 1].contains(answer));
    }
    let (is_roomy, indent) = (rows[0].len() >= 16, usize::from(rows.len() > 1));
    let title = program.page(submenu).into_iter().rfind(|&it| *kind(it) == Kind::Title);
    let rows = match title.filter(|_| indent > 0) {
        Some(title) => {
            assert!(has_waited || rows[0].starts_with(&program.label(title)[..1]));
            &rows[1..]
        }
        None => rows,
    };
    // A wide value may cover the mark, but any other row starts with a blank and a label, or with a heading.
    let is_plain = |row: &&str| {
        row.starts_with(' ') && !row[1..].starts_with(['[', '-'])
            || row.starts_with(char::is_alphabetic)
    };
    let chosen_row = rows.iter().position(|row| indent == 0 || !is_plain(row)).unwrap();
    let top = index.checked_sub(chosen_row).unwrap();
    assert!(top == 0 || top + rows.len() <= page.len(), "a row is wasted");
    for (at, row) in (top..).zip(rows) {
        let Some(&(identity, list_row)) = page.get(at) else {
            assert_eq!(row.trim(), "");
            continue;
        };
        let (item, draft) = (&program.items[identity], person.draft.filter(|_| at == index));
        let (label, indent, may_scroll) = match &item.kind {
            Kind::List(rows) => (rows[list_row].1, indent, at == index),
            Kind::Heading => (program.label(identity), 0, true),
            _ => (program.label(identity), indent, at == index),
        };
        if !(may_scroll && has_waited || draft.is_some()) {
            assert!(row[indent..].starts_with(&label[..1]));
        }
        if let (Kind::Choice(entries), Some(draft)) = (&item.kind, draft) {
            let (_, name) = entries.iter().find(|entry| i64::from(entry.0) == draft).unwrap();
            assert!(row.contains(&format!("[{name}]")));
        }
        let digits = row.replace(|it: char| !it.is_ascii_digit() && it != '-', "");
        let value = draft.unwrap_or(item.value.into());
        let value = match item.kind {
            Kind::Parts => format!("{value:02}"),
            Kind::Pin => draft.map_or(String::new(), |_| digits.clone()),
            _ => value.to_string(),
        };
        assert!(item.kind != Kind::Pin || digits.len() == usize::from(draft.is_some()));
        let has_number =
            matches!(item.kind, Kind::Number(..) | Kind::Reading | Kind::Parts | Kind::Own(_));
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
