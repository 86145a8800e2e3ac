//! Random programs and keys, against the four promises of the manual.
//!
//! Each item has an identity that the menu never sees. Labels are drawn from a handful and follow
//! settings, and several items change in a frame. `LCD_SEEDS=4000` makes the search longer.

mod change;
mod display;
mod ideal;
mod own;
mod program;

use std::collections::BTreeMap;

use fastrand::Rng;
use lcd_menu::{Key, Menu};
use lcd_runtime::Frame;

use crate::{Huge, Line, Narrow, Tall, Tiny, Usual};
use change::{Change, Promise};
use ideal::{Input, Person};
use program::{Kind, Log, Panel, Program, ROOT};

const FRAMES: usize = 200;

/// Changes up to five items, mostly in the open pages.
fn disturb(rng: &mut Rng, program: &mut Program, person: &Person) {
    let pages = Vec::from_iter(person.pages());
    let mut page = pages.last().copied().unwrap_or((ROOT, ROOT));
    for _ in 0..rng.choice([0, 0, 0, 0, 0, 1, 1, 2, 3, 5]).unwrap() {
        if rng.u8(..3) == 0 {
            page = rng.choice(pages.iter().copied()).unwrap_or(page);
        }
        program.change(rng, page.0, page.1);
    }
}

fn any_key(rng: &mut Rng) -> Option<Key> {
    use Key::*;
    let turn = Turn(rng.i16(..) >> rng.u8(0..16));
    let keys = [Press, Press, Press, Press, Up, Down, Down, Back, turn];
    keys.get(rng.usize(0..11)).copied()
}

/// Whether a setting has another value.
fn has_new_setting(old: &Program, new: &Program) -> bool {
    let mut pairs = old.items.iter().zip(&new.items);
    pairs.any(|(old, new)| {
        old != new
            && !matches!(
                new.kind,
                Kind::Action | Kind::Confirm | Kind::Row | Kind::List(_) | Kind::Pin
            )
    })
}

/// Opens the menu at the labels of some submenus, which may be away or have equals. Returns the
/// pages that this has to open.
fn press_hot_key(rng: &mut Rng, menu: &mut Menu, program: &Program) -> Vec<usize> {
    let submenus = |page: Vec<usize>| {
        page.into_iter().filter(|&it| matches!(program.items[it].kind, Kind::Submenu(_)))
    };
    let (mut labels, mut pages) = (Vec::new(), vec![ROOT]);
    while let Kind::Submenu(all) = &program.items[pages[labels.len()]].kind {
        let Some(wanted) = rng.choice(Vec::from_iter(submenus(all.clone()))) else { break };
        let page = program.page(pages[labels.len()]);
        labels.push(program.label(wanted));
        match Vec::from_iter(
            submenus(page).filter(|&it| program.label(it) == program.label(wanted)),
        )[..]
        {
            [found] if pages.len() < 5 => pages.push(found),
            _ => break,
        }
    }
    menu.open_at(&labels);
    pages
}

/// Plays one program, and counts the frames in which its items changed, by what was promised.
fn play<M: Panel>(seed: u64, counts: &mut BTreeMap<Promise, u32>) {
    let rng = &mut Rng::with_seed(seed);
    let (mut program, mut person, mut has_stored) = (Program::new(rng), Person::default(), false);
    let (mut menu, mut frame, mut now_ms) = (Menu::new(), Frame::<M>::new(), rng.u32(..));
    let (mut log, mut last_key_ms) = (Log::default(), now_ms);
    for step in 0..FRAMES {
        let (shown, last_picture) = (program.clone(), frame.to_string());
        disturb(rng, &mut program, &person);
        let (before, key) = (program.clone(), any_key(rng));
        now_ms = now_ms.wrapping_add(rng.u32(0..9000) >> rng.u8(0..2).wrapping_mul(7));
        log.entered.clear();
        if rng.u8(..60) == 0 {
            let pages = press_hot_key(rng, &mut menu, &program);
            menu.show(&mut frame, Some(Key::Press), now_ms, |page| program.run(page, &mut log));
            let (path, row) = display::locate(&menu, &program, &log);
            (person, has_stored, last_key_ms) =
                (Person { path, row, ..Person::default() }, false, now_ms);
            assert_eq!(
                (&person.open_pages(), &log.entered),
                (&pages, &pages),
                "seed {seed}, step {step}"
            );
            assert!(program == before && !menu.is_editing(), "a hot key has pressed something");
            continue;
        }
        let outcome = menu.show(&mut frame, key, now_ms, |page| program.run(page, &mut log));
        let (is_editing, has_waited) =
            (menu.is_editing(), matches!(key, None | Some(Key::Turn(0))));
        let (path, row) = display::locate(&menu, &program, &log);
        let since_last_key_ms = now_ms.wrapping_sub(last_key_ms);
        if !has_waited {
            last_key_ms = now_ms;
        }

        // The items change before the key, and then again as a result of it.
        let mut promise = Change { old: &shown, new: &before, has_stored }.promise_to(&person);
        let (mut ideal, mut ideal_program) = (person.clone(), before.clone());
        let is_there = ideal.take(
            &Input { key: key.unwrap_or(Key::Turn(0)), since_last_key_ms, shown: &shown },
            &mut ideal_program,
        );
        has_stored = has_new_setting(&before, &program);
        if is_there && program != before {
            promise =
                promise.max(Change { old: &before, new: &program, has_stored }.promise_to(&ideal));
        }
        let now = Person { path, row, draft: ideal.draft.filter(|_| is_editing), ..ideal.clone() };
        let picture = frame.to_string();
        let report = Report(|| {
            let was = person.pages().map(|it| describe(&shown, it)).collect::<String>();
            let is = person.pages().map(|it| describe(&before, it)).collect::<String>();
            eprintln!("seed {seed}, step {step}: {key:?}, {promise:?}\n{person:?} to {now:?}");
            eprintln!("{was}{last_picture}\n\n{is}{picture}");
        });

        assert_eq!(outcome.has_changed, has_stored);
        assert_eq!(outcome.was_left, !person.path.is_empty() && now.path.is_empty());
        *counts.entry(promise).or_default() += u32::from(shown != program);
        if promise == Promise::Nothing {
            drop(report);
            menu.close();
            person = Person::default();
            continue;
        }
        assert!(
            program == ideal_program || program == before,
            "1 and 2: a key acted on another item, or stored a value that was not shown"
        );
        assert!(
            !is_editing || now == ideal && now.draft.is_some(),
            "1 and 2: an edit is in another item"
        );
        let is_open_in = |it: &Person| it.open_pages().starts_with(&now.open_pages());
        assert!(is_open_in(&person) || is_open_in(&ideal), "3: the page was never opened");
        let mut entered = now.open_pages();
        entered.retain(|it| !person.open_pages().contains(it));
        assert_eq!(log.entered, entered, "a page was entered unawares");
        match promise {
            Promise::Everything => {
                assert!(now == ideal && program == ideal_program, "4: something was dropped");
            }
            Promise::Place => {
                assert!(now.path == ideal.path || now.path == person.path, "4: the place was lost");
            }
            Promise::Safety | Promise::Nothing => {}
        }
        display::check(&Vec::from_iter(picture.lines()), &now, &program, has_waited);
        drop(report);
        person = now;
    }
}

/// A page's items with their identities, on a line.
fn describe(program: &Program, (submenu, _): (usize, usize)) -> String {
    let item = |it: usize| {
        let kind = format!("{:?}", program.items[it].kind);
        format!("{it}:{:.4}:{:.1} ", kind, program.label(it))
    };
    program.page(submenu).into_iter().map(item).chain(["\n".into()]).collect()
}

/// Describes the frame if one of its checks fails.
struct Report<F: Fn()>(F);

impl<F: Fn()> Drop for Report<F> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0();
        }
    }
}

#[test]
fn random_menus_keep_the_four_promises() {
    let seeds = std::env::var("LCD_SEEDS").map_or(60, |seeds| seeds.parse().unwrap());
    let geometries =
        [play::<Tiny>, play::<Narrow>, play::<Line>, play::<Usual>, play::<Tall>, play::<Huge>];
    let mut counts = BTreeMap::new();
    for (seed, play) in (0..seeds).zip(geometries.iter().cycle()) {
        play(seed, &mut counts);
    }
    // The model would pass on anything if it promised nothing.
    println!("{counts:?}");
    let share = |promise| f64::from(counts[&promise]) / f64::from(counts.values().sum::<u32>());
    assert!(share(Promise::Everything) > 0.5 && share(Promise::Safety) > 0.1);
    assert!(share(Promise::Place) > 0.02 && share(Promise::Nothing) < 0.03);
}
