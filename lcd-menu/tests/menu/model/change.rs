//! What the manual promises about a change of the items, given the identities that it involves.

use std::mem::{Discriminant, discriminant};

use super::ideal::Person;
use super::program::{Identity, Kind, Program};

/// From the most that is promised to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Promise {
    /// The person stays on their item, and keeps their key and their edit.
    Everything,
    /// They stay on their item.
    Place,
    /// Nothing wrong happens: the first three promises.
    Safety,
    /// An item took the place of its equal, and the program gave no ids.
    Nothing,
}

/// The items before and after a change.
pub struct Change<'a> {
    pub old: &'a Program,
    pub new: &'a Program,
    /// Whether a key has just stored a setting, which may be the language.
    pub has_stored: bool,
}

/// All that the menu is told about an item.
#[derive(Clone, Copy, PartialEq)]
struct Look<'a> {
    kind: Discriminant<Kind>,
    key: Option<usize>,
    label: Option<&'a str>,
}

/// A page's items, and the rows of each.
#[derive(PartialEq)]
struct Listing<'a>(Vec<(Identity, Look<'a>)>, Vec<usize>);

impl Change<'_> {
    pub fn promise_to(&self, person: &Person) -> Promise {
        let pages = Vec::from_iter(person.pages());
        let mut promise = self.promise_to_edit(person).max(self.promise_to_row(person));
        for (level, &(submenu, chosen)) in pages.iter().enumerate() {
            let (old, new) = (Listing::of(self.old, submenu), Listing::of(self.new, submenu));
            let index = old.index_of(chosen).unwrap();
            let here = if self.has_double(&old, &new, index, &pages[level + 1..]) {
                Promise::Nothing
            } else if self.is_plain(&old, &new, index) {
                Promise::Everything
            } else if self.is_renamed(submenu, &old, &new, index, &pages[level + 1..]) {
                Promise::Place
            } else {
                Promise::Safety
            };
            promise = promise.max(here);
        }
        promise
    }

    fn is_translated(&self) -> bool {
        self.old.is_translated != self.new.is_translated
    }

    /// The item has an id, or others only came and went around it.
    fn is_plain(&self, old: &Listing, new: &Listing, index: usize) -> bool {
        let (chosen, look) = old.0[index];
        let Some(new_index) = new.0.iter().position(|&it| it == (chosen, look)) else {
            return false;
        };
        let (kept, went): (Vec<_>, Vec<_>) = old.0.iter().partition(|it| new.0.contains(it));
        let (stayed, came): (Vec<_>, Vec<_>) = new.0.iter().partition(|it| old.0.contains(it));
        look.key.is_some()
            || kept == stayed
                && went.iter().chain(&came).all(|it: &&(Identity, Look)| it.1 != look)
                && went.iter().all(|gone| came.iter().all(|it| it.1 != gone.1))
                && !self.has_sign_of_swap(old, new, index, new_index)
    }

    /// Whether an item with the chosen one's label is under another heading, or is in a page whose
    /// items changed along with `translate`.
    fn has_sign_of_swap<'a>(
        &self,
        old: &Listing<'a>,
        new: &Listing<'a>,
        index: usize,
        new_index: usize,
    ) -> bool {
        let (has_moved, has_same_kinds) =
            (new.rows_above(new_index) != old.rows_above(index), old.is_like(new, |_| true));
        let above = |page: &Listing<'a>, index: usize| Some(page.0[index.checked_sub(1)?].1);
        let headings = [Kind::Reading, Kind::Heading, Kind::Title].map(|it| discriminant(&it));
        let has_new_heading = above(new, new_index) != above(old, index)
            && above(new, new_index).is_some_and(|it| headings.contains(&it.kind));
        has_new_heading && (!has_moved || has_same_kinds)
            || self.is_translated() && (has_moved || !has_same_kinds)
    }

    /// The page has the same items, and either the language or only this item's label is new.
    fn is_renamed(
        &self,
        submenu: Identity,
        old: &Listing,
        new: &Listing,
        index: usize,
        inner: &[(Identity, Identity)],
    ) -> bool {
        let (_, look) = old.0[index];
        // Without `translate`, a label that another item had is taken for that item.
        let is_unused = |look| old.0.iter().all(|it| it.1 != look);
        let is_stored_language = self.has_stored
            && new.0.iter().all(|it| it.1 != look)
            && new.0.get(index).is_some_and(|it| is_unused(it.1));
        let is_intact = |submenu, may_differ: &dyn Fn(usize) -> bool| {
            let (old, new) = (Listing::of(self.old, submenu), Listing::of(self.new, submenu));
            self.old.page(submenu) == self.new.page(submenu)
                && old.is_like(&new, |at| self.is_translated() || may_differ(at))
        };
        is_intact(submenu, &|at| is_stored_language || at == index)
            && inner.iter().all(|&(submenu, _)| is_intact(submenu, &|_| false))
    }

    /// Whether another item could be the chosen one for all that the labels say.
    fn has_double(
        &self,
        old: &Listing,
        new: &Listing,
        index: usize,
        inner: &[(Identity, Identity)],
    ) -> bool {
        let (chosen, look) = old.0[index];
        let (old_equals, new_equals) = (old.positions(look), new.positions(look));
        let rank = old_equals.iter().position(|&it| it == index).unwrap();
        // A neighbour that has no equal shows where the item belongs among its equals.
        let mut neighbours = [index.wrapping_sub(1), index + 1].into_iter();
        let is_displaced = neighbours.any(|at| {
            let Some(&(_, neighbour)) = old.0.get(at) else { return false };
            match (&old.positions(neighbour)[..], &new.positions(neighbour)[..]) {
                ([from], [to]) => {
                    old_equals.partition_point(|it| it < from)
                        != new_equals.partition_point(|it| it < to)
                }
                _ => false,
            }
        });
        let is_equal = old_equals.len() == new_equals.len()
            && new.0[new_equals[rank]].0 != chosen
            && !is_displaced
            && !self.has_sign_of_swap(old, new, index, new_equals[rank]);

        // Another submenu in its place passes for this one with a new label, if its page does.
        let is_language = self.is_translated() || self.has_stored;
        let passes_for_renamed = inner.first().is_some_and(|&(submenu, _)| {
            new.0.get(index).is_some_and(|&(other, other_look)| {
                other != chosen
                    && (old.is_like(new, |at| is_language || at == index) || other_look == look)
                    && Listing::of(self.old, submenu)
                        .is_like(&Listing::of(self.new, other), |_| is_language)
            })
        });
        look.key.is_none() && (is_equal || passes_for_renamed)
    }

    /// The row of a list is known only by its index and its text.
    fn promise_to_row(&self, person: &Person) -> Promise {
        let kinds =
            person.path.last().map(|&it| (&self.old.items[it].kind, &self.new.items[it].kind));
        let Some((Kind::List(old), Kind::List(new))) = kinds else { return Promise::Everything };
        match (old.get(person.row), new.get(person.row)) {
            (Some(old), Some(new)) if old != new && old.1 == new.1 => Promise::Nothing,
            _ => Promise::Everything,
        }
    }

    fn promise_to_edit(&self, person: &Person) -> Promise {
        let (Some(draft), Some(&chosen)) = (person.draft, person.path.last()) else {
            return Promise::Everything;
        };
        let (old, new) = (&self.old.items[chosen], &self.new.items[chosen]);
        if let (Kind::Choice(old), Kind::Choice(new)) = (&old.kind, &new.kind) {
            let index = old.iter().position(|entry| i64::from(entry.0) == draft).unwrap();
            let equals = |list: &[(i32, &str)]| {
                Vec::from_iter((0..list.len()).filter(|&at| list[at].1 == old[index].1))
            };
            if equals(old) != equals(new) {
                return Promise::Place;
            } else if old[index] != new[index] {
                return Promise::Nothing;
            }
        }
        let is_page_changed = person.pages().any(|(submenu, chosen)| {
            self.old.items[chosen].key.is_none()
                && Listing::of(self.old, submenu) != Listing::of(self.new, submenu)
        });
        let is_setting_changed = old.value != new.value || old.kind != new.kind;
        if is_page_changed && is_setting_changed { Promise::Place } else { Promise::Everything }
    }
}

impl<'a> Listing<'a> {
    fn of(program: &'a Program, submenu: Identity) -> Self {
        let look = |identity: Identity| {
            let item = &program.items[identity];
            let label = item.key.is_none().then(|| program.label(identity));
            (
                identity,
                Look {
                    kind: discriminant(if item.kind == Kind::Pin {
                        &Kind::Parts
                    } else {
                        &item.kind
                    }),
                    key: item.key,
                    label,
                },
            )
        };
        let page = program.page(submenu).into_iter();
        Self(
            page.clone().map(look).collect(),
            page.map(|it| program.items[it].kind.rows()).collect(),
        )
    }

    fn rows_above(&self, index: usize) -> usize {
        self.1[..index].iter().sum()
    }

    fn index_of(&self, identity: Identity) -> Option<usize> {
        self.0.iter().position(|it| it.0 == identity)
    }

    fn positions(&self, look: Look) -> Vec<usize> {
        (0..self.0.len()).filter(|&at| self.0[at].1 == look).collect()
    }

    /// Whether two pages look the same, but for the labels that `may_differ` at an index.
    fn is_like(&self, other: &Self, may_differ: impl Fn(usize) -> bool) -> bool {
        let mut pairs = self.0.iter().zip(&other.0).enumerate();
        self.1 == other.1
            && pairs.all(|(at, ((_, own), (_, other)))| {
                own == other || may_differ(at) && (own.kind, own.key) == (other.kind, other.key)
            })
    }
}
