//! The moves that are whole main loops. The person looks after each call in them.

use lcd_sim::Sim;

use super::{Asked, Broken, Person};
use crate::action::Action;
use crate::page::Stroke;

/// A main loop has done its work long before this many turns.
const MOST_TICKS: u32 = 1500;

impl Person {
    pub(super) fn slices(&mut self, budget_us: u32) -> Vec<Broken> {
        self.main_loop(|_| Self::slice(budget_us).into(), |asked, _| !asked.is_slicing)
    }

    pub(super) fn steps(&mut self) -> Vec<Broken> {
        let redraw = Action::Draw(Stroke::Text(0, 0, String::new()));
        self.main_loop(|_| vec![redraw.clone(), Action::Step], |asked, _| !asked.is_slicing)
    }

    fn slice(budget_us: u32) -> [Action; 2] {
        [Action::FlushFor(budget_us), Action::Idle(20_000, true)]
    }

    /// Runs until all but the cell that changes has been seen, at one time.
    pub(super) fn churn(&mut self, budget_us: u32) -> Vec<Broken> {
        let (column, row) = (self.wiring.module.columns() - 1, self.wiring.module.rows() - 1);
        let digit = |tick| Action::Draw(Stroke::Text(column, row, format!("{}", tick % 10)));
        let turn = |tick| [digit(tick)].into_iter().chain(Self::slice(budget_us)).collect();
        self.main_loop(turn, |asked, sim| {
            !asked.grid.display || asked.page.as_ref().is_none_or(|page| page.is_shown(sim, 1))
        })
    }

    fn main_loop(
        &mut self,
        turn: impl Fn(u32) -> Vec<Action>,
        is_over: impl Fn(&Asked, &Sim) -> bool,
    ) -> Vec<Broken> {
        let mut broken = Vec::new();
        for tick in 0..MOST_TICKS {
            broken.extend(turn(tick).iter().flat_map(|action| self.act(action, None)));
            if is_over(&self.asked, &self.sim) {
                return broken;
            }
        }
        broken.push(Broken { rule: "Nothing is starved", detail: String::new() });
        broken
    }
}
