//! One frame: find the chosen item, give it the key, and draw.

use core::mem::{replace, take};

use lcd_runtime::{Frame, Module};

use crate::page::{Items, Page, Pass};
use crate::place::{Language, Match};
use crate::scan::Scan;
use crate::{Key, Menu, Outcome};

/// Does the work of [`Menu::show`], with one copy for all of a program's menus.
#[inline(never)] // In a `main` that holds a `Screen`, an AVR would reach its variables slowly.
pub(crate) fn update<M: Module + 'static, const GLYPHS: usize>(
    menu: &mut Menu,
    frame: &mut Frame<M, GLYPHS>,
    key: Option<Key>,
    now_ms: u32,
    items: Items<M, GLYPHS>,
) -> Outcome {
    menu.notice(key, now_ms);
    // A closed menu does not clear the frame, and the program may draw over it without doing so.
    if take(&mut menu.has_cursor) {
        frame.hide_cursor();
    }
    if !menu.is_open() {
        return Outcome::default();
    }
    let (depth, was_editing) = (menu.depth, menu.draft.is_some());
    let found = find_chosen(menu, frame, items, 0);
    let (is_sure, has_page_changed) = (found <= Match::ByLabel, found == Match::ByLabel);
    menu.has_stored = false;
    match key.unwrap_or(Key::Turn(0)) {
        // The key was meant for a page or an edit that has just ended.
        _ if menu.depth < depth || was_editing && !is_sure => {}
        // With no key, a draft still has to follow its range.
        key if was_editing || key == Key::Press && is_sure => {
            Page::run(menu, frame, items, Pass::Act { key, has_page_changed }, depth - 1);
        }
        Key::Press | Key::Turn(0) => {}
        Key::Back => menu.leave(),
        key => menu.place(depth - 1).move_by(key.rows()),
    }
    // An item that returned `true` may have changed any page. Other keys change only the last.
    if key.is_some() && menu.draft.is_none() {
        let may_have_acted = key == Some(Key::Press) && menu.depth == depth;
        let first = if may_have_acted { 0 } else { menu.depth.saturating_sub(1) };
        find_chosen(menu, frame, items, first);
    }
    if let Some(last) = menu.depth.checked_sub(1) {
        frame.clear();
        Page::run(menu, frame, items, Pass::Draw, last);
    }
    Outcome { has_changed: menu.has_stored, was_left: !menu.is_open() }
}

/// Finds the chosen item of each open page from a level on, and returns the worst match. It drops
/// an edit and closes pages that may no longer be the person's.
fn find_chosen<M: Module, const GLYPHS: usize>(
    menu: &mut Menu,
    frame: &mut Frame<M, GLYPHS>,
    items: Items<M, GLYPHS>,
    mut level: u8,
) -> Match {
    let mut language = if menu.has_stored { Language::MaybeChanged } else { Language::Same };
    // The pages that stay open if one inside a renamed submenu has other items.
    let mut safe_depth = None;
    let mut worst = Match::Exact;
    while level < menu.depth {
        let mut scan = Scan::EMPTY;
        let number = Page::run(menu, frame, items, Pass::Scan(&mut scan), level);
        if level == 0 && replace(&mut menu.language, number) != number {
            language = Language::Changed;
        }
        let place = menu.place(level);
        if scan.count() == 0 || safe_depth.is_some() && !place.has_same_items(&scan, language) {
            menu.close_below(safe_depth.unwrap_or(level));
            return Match::Lost;
        }
        let index = place.index;
        let found = place.find(&scan, language, M::ROWS);
        // At a new index, one more scan learns the ids there, and another counts their equals.
        let mut is_stale = place.index != index || place.remember(&scan);
        for _ in 0..2 {
            if is_stale {
                scan = Scan::EMPTY;
                Page::run(menu, frame, items, Pass::Scan(&mut scan), level);
                is_stale = menu.place(level).remember(&scan);
            }
        }
        level += 1;
        match found {
            Match::Exact | Match::ByLabel => {}
            Match::Renamed => (menu.draft, safe_depth) = (None, safe_depth.or(Some(level))),
            Match::Lost => menu.close_below(level),
        }
        worst = worst.max(found);
    }
    worst
}
