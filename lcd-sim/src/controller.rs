//! The controller's registers and memories, and what each instruction does to them.

use lcd_spec::internal::{Chip, Execution};

use crate::chips::Extras;
use crate::facts::Facts;
use crate::startup::StartUp;
use crate::violation::{Referee, Rule};

/// The lines of DDRAM: how many, how long, and how far from the start of one to the next.
pub(crate) struct Lines {
    pub count: u8,
    pub length: u8,
    pub stride: u8,
}

#[derive(Clone)]
pub(crate) struct Controller {
    /// Indexed by address, so some of it does not exist.
    pub ddram: [u8; 128],
    pub cgram: [u8; 64],
    pub counter: u8,
    pub in_cgram: bool,
    pub increments: bool,
    pub autoshift: bool,
    pub display: bool,
    pub underline: bool,
    pub blink: bool,
    pub eight_bits: bool,
    /// Function Set's N.
    pub several_lines: bool,
    pub tall: bool,
    /// Cells shifted to the left, less those to the right.
    pub shift: i32,
    pub extras: Extras,
    /// `None` if it has been on for long.
    pub powered_at: Option<u64>,
    pub start_up: StartUp,
    /// When the last operation began, and how long it takes.
    pub busy: (u64, u32),
    pub busy_flag_stuck: bool,
    /// Whether the busy flag was read as low since then.
    polled: bool,
    /// The address counter before the last access to RAM, if that came last.
    pub counter_before: Option<u8>,
    /// The byte that was last written, if no address was set since.
    stale: Option<u8>,
}

impl Controller {
    /// The state that the power-on reset leaves.
    pub fn powered_at(facts: &Facts, now: u64) -> Self {
        Self {
            ddram: [b' '; 128],
            // CGRAM holds no defined pattern. This one is easy to spot.
            cgram: std::array::from_fn(|row| if row % 2 == 0 { 0x15 } else { 0x0A }),
            counter: 0,
            in_cgram: false,
            increments: true,
            autoshift: false,
            display: false,
            underline: false,
            blink: false,
            eight_bits: true,
            several_lines: false,
            tall: false,
            // One owner saw a US2066 start up shifted.
            shift: (facts.module.chip == Chip::Us2066).into(),
            extras: Extras::new(facts.module.chip, facts.rom),
            powered_at: Some(now),
            start_up: StartUp::default(),
            busy: (now, 0),
            busy_flag_stuck: false,
            polled: false,
            counter_before: None,
            stale: None,
        }
    }

    /// Leaves it as the module's usual start-up does, with the display on.
    pub fn assume_started(&mut self, facts: &Facts) {
        (self.display, self.several_lines) = (true, facts.module.ddram.lines > 1);
        self.shift = 0;
        self.extras.start(&facts.module, facts.rom);
    }

    /// Whether the controller takes a write or a read of RAM now.
    pub fn is_ready(&self, facts: &Facts, referee: &mut Referee) -> bool {
        let ready = referee.waited(Rule::PowerOn, self.powered_at, facts.module.startup.power_on)
            && referee.finished(self.busy.0, self.busy.1);
        if ready && self.polled {
            referee.waited(Rule::AfterBusyFlag, Some(self.free_at()), facts.period_ns / 2);
        }
        ready
    }

    /// Carries out a whole byte.
    pub fn write(&mut self, facts: &Facts, is_data: bool, byte: u8, referee: &mut Referee) {
        (self.polled, self.counter_before) = (false, None);
        match is_data {
            true => self.start_up.data(referee),
            false => self.start_up.instruction(facts, byte, self.extras.is_extended(), referee),
        }
        if self.extras.take(&facts.module, is_data, byte, referee) {
            let Execution { instruction, data, .. } = facts.execution;
            self.busy = (referee.now, if is_data { data } else { instruction });
            return;
        }
        if !is_data {
            self.instruct(facts, byte, referee);
            let Execution { clear, home, instruction, .. } = facts.execution;
            let ns = match byte {
                0x01 => clear,
                0x02 | 0x03 => home,
                _ => instruction,
            };
            self.busy = (referee.now, ns);
            return;
        }
        *self.addressed(facts, referee) = byte;
        self.stale = Some(byte);
        if self.autoshift && !self.in_cgram {
            self.shift_display(self.increments);
        }
        self.finish_access(facts, referee.now);
    }

    /// The busy flag and the address counter.
    pub fn status(&mut self, facts: &Facts, now: u64) -> u8 {
        let resetting =
            self.powered_at.is_some_and(|at| now < at + u64::from(facts.module.startup.power_on));
        let busy = resetting || self.busy_flag_stuck || now < self.free_at();
        self.polled |= !busy;
        let settling = now < self.free_at() + u64::from(facts.period_ns) * 3 / 2;
        u8::from(busy) << 7 | self.counter_before.filter(|_| settling).unwrap_or(self.counter)
    }

    /// The byte that a read of RAM gives.
    pub fn data(&mut self, facts: &Facts, referee: &mut Referee) -> u8 {
        if self.stale.is_some() {
            referee.broke(Rule::StaleRead, "an address set before the read", "a write before it");
        }
        self.stale.take().unwrap_or(*self.addressed(facts, referee))
    }

    /// What follows a read or a write of RAM.
    pub fn finish_access(&mut self, facts: &Facts, now: u64) {
        (self.polled, self.counter_before) = (false, Some(self.counter));
        self.count(facts, self.increments);
        self.busy = (now, facts.execution.data);
    }

    fn instruct(&mut self, facts: &Facts, byte: u8, referee: &mut Referee) {
        let bit = |bit: u8| byte >> bit & 1 == 1;
        match byte {
            0x00 => {}
            0x01 => {
                (self.ddram, self.increments) = ([b' '; 128], true);
                // Where the sources disagree, the chip does the least that any of them says.
                match facts.module.chip {
                    Chip::Ws0010 => {}
                    Chip::Us2066 => self.point_at(false, 0),
                    _ => self.go_home(),
                }
            }
            0x02 | 0x03 => self.go_home(),
            0x04..=0x07 => (self.increments, self.autoshift) = (bit(1), bit(0)),
            0x08..=0x0F => (self.display, self.underline, self.blink) = (bit(2), bit(1), bit(0)),
            0x10..=0x17 => {
                self.count(facts, bit(2));
                self.stale = None;
            }
            0x18..=0x1F => self.shift_display(!bit(2)),
            0x20..=0x3F => {
                // A US2066's pins choose its bus.
                if facts.is_serial && !bit(4) && facts.module.chip != Chip::Us2066 {
                    referee.broke(Rule::DataLength, "DL = 1", format!("Function Set {byte:02X}"));
                }
                (self.eight_bits, self.several_lines) = (bit(4), bit(3));
                self.tall = bit(2) && !bit(3);
            }
            0x40..=0x7F => self.point_at(true, byte & 0x3F),
            0x80..=0xFF => self.point_at(false, byte & 0x7F),
        }
    }

    fn go_home(&mut self) {
        self.shift = 0;
        self.point_at(false, 0);
    }

    fn point_at(&mut self, in_cgram: bool, address: u8) {
        (self.in_cgram, self.counter, self.stale) = (in_cgram, address, None);
    }

    /// An address is judged when it is used, since the datasheets' own start-up sequence may
    /// complete a half-sent byte into any address.
    ///
    /// Real firmware reaches the second line with 28, so one past a line's end leads on to the next.
    fn addressed(&mut self, facts: &Facts, referee: &mut Referee) -> &mut u8 {
        let Lines { count, length, stride } = self.lines(facts);
        let exists = self.counter % stride < length && self.counter / stride < count;
        if !exists && !self.in_cgram {
            let range = |start: u8| format!("{start:02X}-{:02X}", start + (length - 1));
            let valid = Vec::from_iter((0..count).map(|line| range(line * stride))).join(" or ");
            referee.broke(Rule::Address, valid, format!("{:02X}", self.counter));
            if count == 2 && facts.module.ddram.wraps {
                self.counter = (self.counter + (stride - length)) % (2 * stride);
            }
        }
        let memory: &mut [u8] = if self.in_cgram { &mut self.cgram } else { &mut self.ddram };
        &mut memory[usize::from(self.counter)]
    }

    /// How the DDRAM is laid out now.
    pub fn lines(&self, facts: &Facts) -> Lines {
        let (count, length) = self.extras.lines(&facts.module, self.several_lines);
        let stride = if count < 3 { 128 / count } else { length.next_power_of_two() };
        Lines { count, length, stride }
    }

    /// Where a datasheet does not say that the counter goes on to the next line, it does not.
    fn count(&mut self, facts: &Facts, up: bool) {
        let Lines { count, length, stride } = self.lines(facts);
        let (line, offset) = (self.counter / stride, self.counter % stride);
        let stepped = if up { self.counter + 1 } else { self.counter.wrapping_sub(1) };
        self.counter = match (facts.module.ddram.wraps, up) {
            _ if self.in_cgram => stepped & 0x3F,
            (true, true) if offset == length - 1 => (line + 1) % count * stride,
            (true, false) if offset == 0 => (line + count - 1) % count * stride + length - 1,
            _ => stepped & 0x7F,
        };
    }

    fn shift_display(&mut self, left: bool) {
        self.shift = self.shift.wrapping_add(if left { 1 } else { -1 });
    }

    fn free_at(&self) -> u64 {
        self.busy.0 + u64::from(self.busy.1)
    }
}
