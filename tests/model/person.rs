//! Someone who looks at the module after every call, and knows what firmware asked for.
//!
//! 1. Each cell shows what some frame since the last finished flush had there, or its fallback.
//!    No cell, glyph or cursor is starved.
//! 2. A visible cursor is in its own cell.
//! 3. A healthy module is not blanked, if each slice can hold the whole wake-up.
//! 4. The light is as it was last set. `power_down` leaves it dark.
//! 5. Setting the light starts nothing. No control waits for a start-up that is made in slices.
//!    At any other time, a control that returns `Ok` has acted.
//! 6. `flush_for` keeps its budget, and `Done` means that the module shows the frame. `step` comes to rest.
//!
//! An `Lcd` shows exactly what [`Grid`] says, after each call that succeeds. It goes on from what a
//! `Screen` left, and a `Screen` from what it left.

mod main_loops;

use std::time::Duration;

use lcd_sim::{Failure, Rule, Sim};

use crate::action::{Action, Mishap, Move};
use crate::common::{Call, Grid};
use crate::firmware::{Firmware, Reply};
use crate::page::Page;
use crate::wirings::Wiring;

/// A budget that holds the wake-up on every wiring here.
const WAKE_UP_US: u32 = 3000;

pub struct Broken {
    pub rule: &'static str,
    pub detail: String,
}

pub fn require(
    is_kept: bool,
    rule: &'static str,
    detail: impl Fn() -> String,
) -> Result<(), Broken> {
    if is_kept { Ok(()) } else { Err(Broken { rule, detail: detail() }) }
}

/// How much can be asked of the module until a call next runs to its end. Each is worse than the last.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Health {
    Sound,
    /// A slice that was too short may have ended inside the wake-up.
    Waking,
    /// A word may have been cut short.
    Upset,
    /// It shows what another program left, or nothing.
    Strange,
}

/// What firmware has asked for, since it last started.
struct Asked {
    grid: Grid,
    /// `Some` while it has a `Screen`.
    page: Option<Page>,
    /// Whether no call has yet decided if the old text stays.
    is_new: bool,
    is_lit: bool,
    color: [u8; 3],
    /// `None` until it is set, and after setting it has failed.
    level: Option<u8>,
    /// Whether the last flush was a slice that left work.
    is_slicing: bool,
    /// Whether the display has been off since the last finished flush.
    was_dark: bool,
    /// The cursor that the screen has left, unless it is part-way through a flush.
    at_rest: Option<Option<(u8, u8)>>,
}

pub struct Person {
    wiring: &'static Wiring,
    sim: Sim,
    firmware: Firmware,
    asked: Asked,
    health: Health,
    /// What the light has to show, if that is known.
    light: Option<[u8; 3]>,
    /// When the wait is over that `step` asked for.
    next_step: Duration,
}

impl Asked {
    fn nothing(wiring: &Wiring) -> Self {
        let grid = Grid::new(&wiring.module);
        Self {
            grid,
            page: None,
            is_new: true,
            is_lit: true,
            color: [255; 3],
            level: None,
            is_slicing: false,
            was_dark: false,
            at_rest: None,
        }
    }

    fn light(&self) -> Option<[u8; 3]> {
        Some(if self.is_lit { self.color } else { [0; 3] })
    }

    /// A call of `Lcd`. If it did not finish, it may have changed cells, but nothing else.
    fn call(&mut self, call: &Call, is_done: bool) {
        if std::mem::take(&mut self.is_new) && !matches!(call, Call::Resync) {
            self.grid.lines.iter_mut().for_each(|line| line.fill(Some(b' ')));
        }
        let before = self.grid.clone();
        self.grid.apply(call);
        if !is_done {
            let after = std::mem::replace(&mut self.grid, before);
            // Text that goes round the glass may write a cell twice.
            let writes = matches!(call, Call::Write(_) | Call::WriteBytes(_) | Call::Number(..));
            let cells = self.grid.lines.iter_mut().flatten().zip(after.lines.concat());
            cells.filter(|(old, new)| *old != new || writes).for_each(|(old, _)| *old = None);
            let glyphs = self.grid.glyphs.iter_mut().zip(after.glyphs);
            glyphs.filter(|(old, new)| *old != new).for_each(|(old, _)| *old = None);
            if matches!(call, Call::Init) {
                self.grid.apply(call);
            }
        }
    }

    fn forget_memory(&mut self) {
        self.grid.lines.iter_mut().for_each(|line| line.fill(None));
        self.grid.glyphs = [None; 8];
    }
}

impl Person {
    /// Beside a module that has just been powered.
    pub fn at(wiring: &'static Wiring) -> Self {
        let (sim, asked) = (wiring.builder.clone().build(), Asked::nothing(wiring));
        let firmware = (wiring.firmware)(&sim);
        Self {
            wiring,
            sim,
            firmware,
            asked,
            health: Health::Strange,
            light: None,
            next_step: Duration::ZERO,
        }
    }

    /// Lets firmware make a move, and returns the rules that it broke.
    pub fn watch(&mut self, Move(action, mishap): &Move) -> Vec<Broken> {
        let broken = match *action {
            Action::Churn(budget_us) => self.churn(budget_us),
            Action::Slices(budget_us) => self.slices(budget_us),
            Action::Steps => self.steps(),
            Action::IntoLcd => Vec::from_iter(self.leave_screen().err()),
            Action::Reset => {
                self.reset();
                Vec::new()
            }
            _ => self.act(action, *mishap),
        };
        let with_glass =
            |it: Broken| Broken { detail: format!("{}\n{}", it.detail, self.sim.text()), ..it };
        broken.into_iter().map(with_glass).collect()
    }

    fn act(&mut self, action: &Action, mishap: Option<Mishap>) -> Vec<Broken> {
        match *action {
            Action::Idle(us, _) => self.sim.advance(Duration::from_micros(us.into())),
            Action::Step => self.sim.advance(self.next_step.saturating_sub(self.sim.now())),
            _ => {}
        }
        let start = self.sim.now();
        let reply = self.call(action, mishap);
        if reply == Reply::Unable {
            return Vec::new();
        }
        let time = self.check_time(action, self.sim.now() - start);
        let is_finished = self.note(action, reply);
        let (datasheet, light) = (self.check_datasheet(), self.check_light(is_finished));
        let control = self.check_control(action, reply);
        let checks = [time, datasheet, light, control, self.check_glass(reply, is_finished)];
        checks.into_iter().filter_map(Result::err).collect()
    }

    fn call(&mut self, action: &Action, mishap: Option<Mishap>) -> Reply {
        self.sim.clear_logs();
        let mut yields = u64::MAX;
        match mishap {
            Some(Mishap::Fail(step, failure)) => self.sim.fail_after(step, failure),
            Some(Mishap::Drop(at)) => yields = at,
            Some(Mishap::Unplug) => self.sim.set_connected(!self.wiring.is_i2c),
            None => {}
        }
        let reply = (self.firmware)(action, yields);
        self.sim.fail_after(u64::MAX, Failure::Lost);
        self.sim.set_connected(true);
        if let (Some(Mishap::Unplug), Reply::Failed) = (mishap, reply) {
            self.sim.power_cut();
            self.asked.forget_memory();
            (self.health, self.light) = (Health::Strange, None);
        }
        reply
    }

    /// Takes in what was asked. Returns whether the module now has to show all of it.
    fn note(&mut self, action: &Action, reply: Reply) -> bool {
        let (asked, is_done) = (&mut self.asked, matches!(reply, Reply::Done | Reply::Read(_)));
        let mut health = if matches!(reply, Reply::Failed | Reply::Dropped) {
            Health::Upset
        } else {
            Health::Sound
        };
        let mut is_finished = false;
        match *action {
            Action::Lcd(ref call @ Call::Clip(_)) => {
                // It does no I/O, so a visible cursor is moved by the next call.
                asked.grid.apply(call);
            }
            Action::Lcd(ref call) => {
                asked.call(call, is_done);
                is_finished = is_done;
            }
            Action::Read | Action::Raw => {
                asked.call(&Call::write(""), true);
                asked.grid.glyphs[7] = None;
                is_finished = matches!(reply, Reply::Read(_));
                self.light = self.light.filter(|_| self.light == asked.light());
            }
            Action::IntoScreen => {
                let mut page = Page::new(&self.wiring.module);
                let is_plain = asked.grid.display && asked.grid.is_unshifted();
                if !(self.health == Health::Sound && is_plain && page.take_in(&self.sim)) {
                    health = Health::Strange;
                }
                (asked.page, asked.at_rest, asked.was_dark) = (Some(page), Some(None), false);
            }
            Action::Draw(ref stroke) => asked.page.iter_mut().for_each(|page| page.draw(stroke)),
            Action::Flush | Action::Repaint => {
                asked.at_rest = None;
                (asked.is_new, asked.is_slicing, is_finished) = (false, false, is_done);
            }
            Action::RequestRepaint => asked.is_new = false,
            Action::FlushFor(_) | Action::Step => {
                asked.at_rest = None;
                (asked.is_new, asked.is_slicing, is_finished) = (false, !is_done, is_done);
                if matches!(action, Action::FlushFor(..WAKE_UP_US) | Action::Step)
                    && health == Health::Sound
                {
                    health = Health::Waking;
                }
                if let Reply::Wait(us) = reply {
                    self.next_step = self.sim.now() + Duration::from_micros(us.into());
                }
            }
            Action::Display(on) => {
                asked.was_dark |= !on;
                asked.grid.display = if is_done { on } else { asked.grid.display };
            }
            Action::Light(_) | Action::Color(_) => {
                match *action {
                    Action::Color(color) => asked.color = color,
                    _ => asked.is_lit = matches!(action, Action::Light(true)),
                }
                self.light = asked.light().filter(|_| is_done);
            }
            Action::Level(level) => asked.level = is_done.then_some(level),
            Action::PowerDown => {
                let is_switched = self.wiring.has_light;
                (self.light, health) = ((is_done && is_switched).then_some([0; 3]), Health::Upset);
            }
            _ => {}
        }
        // After `power_down`, the light comes back with the start-up.
        let is_light = matches!(action, Action::PowerDown | Action::Light(_) | Action::Color(_));
        if self.light != self.asked.light() && !is_light && !self.sim.traffic().is_empty() {
            self.light = None;
        }
        if health > self.health {
            self.health = health;
        }
        is_finished
    }

    fn check_time(&self, action: &Action, time: Duration) -> Result<(), Broken> {
        let (most_us, rule) = match *action {
            Action::FlushFor(us) => {
                (us.max(self.wiring.least_budget_us), "A slice keeps its budget")
            }
            Action::Light(_) | Action::Color(_) => (2000, "The light waits for no start-up"),
            Action::Display(_) | Action::Level(_) if self.asked.is_slicing => {
                (10_000, "No control waits for a start-up in slices")
            }
            Action::PowerDown => (10_000, "`power_down` waits for no start-up"),
            _ => return Ok(()),
        };
        require(time.as_micros() <= most_us.into(), rule, || format!("it took {time:?}"))
    }

    /// A backpack that was left with E high cannot lower it alone, as its other outputs are not known.
    fn check_datasheet(&self) -> Result<(), Broken> {
        let is_excused = |rule| {
            self.health >= Health::Upset
                && self.wiring.is_backpack
                && matches!(rule, Rule::AddressHold | Rule::DataHold)
        };
        let broken = self.sim.violations();
        require(broken.iter().all(|it| is_excused(it.rule)), "The datasheet is kept", || {
            format!("{broken:?}")
        })
    }

    fn check_control(&self, action: &Action, reply: Reply) -> Result<(), Broken> {
        let sim = &self.sim;
        let has_acted = match *action {
            _ if reply != Reply::Done || self.asked.is_slicing => true,
            Action::Display(false) => sim.rows().concat().trim().is_empty(),
            Action::Level(level) => sim.contrast().or(sim.brightness()) == Some(level),
            _ => true,
        };
        require(has_acted, "A control that returns `Ok` has acted", String::new)
    }

    fn check_light(&mut self, is_finished: bool) -> Result<(), Broken> {
        if is_finished {
            self.light = self.asked.light();
            let (asked, seen) = (self.asked.level, self.sim.contrast().or(self.sim.brightness()));
            require(asked.is_none() || asked == seen, "The level is as it was set", || {
                format!("{seen:?}")
            })?;
        }
        let seen = self.sim.color();
        require(self.light.is_none_or(|light| light == seen), "The light is as it was set", || {
            format!("{seen:?}")
        })
    }

    fn check_glass(&mut self, reply: Reply, is_finished: bool) -> Result<(), Broken> {
        let (sim, asked) = (&self.sim, &mut self.asked);
        if is_finished {
            self.health = Health::Sound;
        }
        match &mut asked.page {
            None if is_finished => {
                if let (Reply::Read(codes), true) = (reply, asked.grid.display) {
                    require(codes == sim.codes()[0][..4], "A read gives the cells", || {
                        format!("{codes:?}")
                    })?;
                }
                let broken = |rule| move |detail| Broken { rule, detail };
                asked.grid.compare_cells(sim).map_err(broken("An Lcd shows what was written"))?;
                asked.grid.compare_cursor(sim).map_err(broken("An Lcd's cursor is where it says"))
            }
            Some(page) if is_finished => {
                let is_shown = if asked.grid.display {
                    page.is_shown(sim, 0)
                } else {
                    sim.rows().concat().trim().is_empty()
                };
                page.finish();
                (asked.was_dark, asked.at_rest) = (!asked.grid.display, Some(page.cursor()));
                require(is_shown, "Done means that the frame shows", String::new)
            }
            Some(page) if self.health < Health::Strange => {
                page.check_cells(sim, self.health > Health::Sound || asked.was_dark)?;
                let may_stray = self.health == Health::Upset
                    || self.health == Health::Waking && self.wiring.wakes_at_home;
                if may_stray { Ok(()) } else { page.check_cursor(sim) }
            }
            _ => Ok(()),
        }
    }

    /// The module keeps its memory, if the old firmware was not about to clear it.
    fn reset(&mut self) {
        let mut old = std::mem::replace(&mut self.asked, Asked::nothing(self.wiring));
        if old.page.is_some() || self.health != Health::Sound {
            old.forget_memory();
        }
        (self.asked.grid.lines, self.asked.grid.glyphs) = (old.grid.lines, old.grid.glyphs);
        self.firmware = (self.wiring.firmware)(&self.sim);
        (self.health, self.light) = (Health::Strange, None);
    }

    /// The display stays as it is. Part-way through a flush, that leaves the cursor shown or hidden.
    fn leave_screen(&mut self) -> Result<(), Broken> {
        let Reply::At(column, row) = self.call(&Action::IntoLcd, None) else { return Ok(()) };
        let asked = &mut self.asked;
        let had_a_cursor = asked.page.take().is_some_and(|page| page.had_a_cursor());
        let is_plain = self.health == Health::Sound && !asked.was_dark && asked.grid.is_unshifted();
        let codes = if is_plain { self.sim.codes().concat() } else { Vec::new() };
        let cursor = asked.at_rest.flatten();
        asked.is_slicing = false;
        asked.forget_memory();
        asked.grid.take_over((column, row), cursor.is_some(), &codes);
        if asked.at_rest.is_none() && had_a_cursor {
            let hiding = self.act(&Action::Lcd(Call::Blink(false)), None);
            return hiding.into_iter().next().map_or(Ok(()), Err);
        }
        require(cursor.is_none_or(|at| at == (column, row)), "The cursor stays", String::new)
    }
}
