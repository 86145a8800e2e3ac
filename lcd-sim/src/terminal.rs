//! A front panel's main loop, with the keyboard for its keys and the terminal for its display.

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};
use std::{env, fs};

use crossterm::event::{self, KeyCode, KeyModifiers};
use crossterm::{cursor, execute, terminal};

use crate::Sim;

type Result = std::result::Result<(), Box<dyn Error>>;

/// The time between two frames with no key.
const TICK: Duration = Duration::from_millis(100);

/// *Needs the `terminal` feature.* A key of the keyboard, for [`Sim::play`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Keystroke {
    /// The up arrow, or `u` in a script.
    Up,
    /// The down arrow, or `d` in a script.
    Down,
    /// The left arrow, or `l` in a script.
    Left,
    /// The right arrow or Enter, or `r` in a script.
    Right,
    /// Any other letter or sign.
    Char(char),
}

impl Sim {
    /// *Needs the `terminal` feature.* Runs a front panel in the terminal until `q` is pressed. It
    /// calls `frame` for each key and ten times a second, with the milliseconds since the start, and
    /// then draws the display above a line of `help`.
    ///
    /// If the program has an argument, or its input is no terminal, this [plays](Self::play_keys) that
    /// argument as a script and prints the text. A second argument names a file for a PNG.
    pub fn play(&self, help: &str, frame: impl FnMut(Option<Keystroke>, u32) -> Result) -> Result {
        let mut arguments = env::args_os().skip(1);
        let script = arguments.next();
        if script.is_none() && io::stdin().is_terminal() {
            return self.play_keyboard(help, frame);
        }
        self.play_keys(&script.unwrap_or_default().to_string_lossy(), frame)?;
        writeln!(io::stdout(), "{}", self.text())?;
        if let Some(file) = arguments.next() {
            let failure = |cause| format!("cannot write {}: {cause}", file.to_string_lossy());
            fs::write(&file, self.png()).map_err(failure)?;
        }
        Ok(())
    }

    /// *Needs the `terminal` feature.* Calls `frame` once with no key, and then 100 ms later for each
    /// character of a script. `u`, `d`, `l` and `r` are the arrow keys, a space is no key, and a dot
    /// is a second with none.
    ///
    /// ```
    /// use lcd_sim::{Keystroke, Sim};
    ///
    /// let mut seen = Vec::new();
    /// Sim::new("generic-16x2")?.play_keys("u.a", |key, now_ms| {
    ///     seen.extend(key.map(|key| (key, now_ms)));
    ///     Ok(())
    /// })?;
    /// assert_eq!(seen, [(Keystroke::Up, 100), (Keystroke::Char('a'), 1200)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn play_keys(
        &self,
        script: &str,
        mut frame: impl FnMut(Option<Keystroke>, u32) -> Result,
    ) -> Result {
        let (script, start) = (format!(" {}", script.replace('.', &" ".repeat(10))), self.now());
        for (tick, letter) in (0..).zip(script.chars()) {
            let key = match letter {
                ' ' => None,
                'u' => Some(Keystroke::Up),
                'd' => Some(Keystroke::Down),
                'l' => Some(Keystroke::Left),
                'r' => Some(Keystroke::Right),
                _ => Some(Keystroke::Char(letter)),
            };
            frame(key, self.catch_up(start, TICK * tick))?;
        }
        Ok(())
    }

    fn play_keyboard(
        &self,
        help: &str,
        mut frame: impl FnMut(Option<Keystroke>, u32) -> Result,
    ) -> Result {
        let _raw_mode = RawMode::enter()?;
        let (start, started, mut key) = (self.now(), Instant::now(), None);
        loop {
            frame(key.take(), self.catch_up(start, started.elapsed()))?;
            let width = terminal::size().map_or(80, |size| size.0.into());
            let picture = format!("{}\n{help} q quits.\n", self.art(width)).replace('\n', "\r\n");
            execute!(io::stdout(), cursor::MoveTo(0, 0), crossterm::style::Print(picture))?;
            if !event::poll(TICK)? {
                continue;
            }
            let Some(press) = event::read()?.as_key_press_event() else { continue };
            key = match press.code {
                KeyCode::Char('c') if press.modifiers == KeyModifiers::CONTROL => return Ok(()),
                KeyCode::Esc | KeyCode::Char('q') => return Ok(()),
                KeyCode::Up => Some(Keystroke::Up),
                KeyCode::Down => Some(Keystroke::Down),
                KeyCode::Left => Some(Keystroke::Left),
                KeyCode::Right | KeyCode::Enter => Some(Keystroke::Right),
                code => code.as_char().map(Keystroke::Char),
            };
        }
    }

    /// Moves the clock on to a time after the `start`, unless it is there. Returns that in milliseconds.
    fn catch_up(&self, start: Duration, passed: Duration) -> u32 {
        self.advance((start + passed).saturating_sub(self.now()));
        passed.as_millis() as u32
    }
}

/// Gives the terminal back when it is dropped, also after an error or a panic.
struct RawMode;

impl RawMode {
    fn enter() -> io::Result<Self> {
        execute!(io::stdout(), terminal::Clear(terminal::ClearType::All))?;
        terminal::enable_raw_mode().map(|()| Self)
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        // Nothing more can be done for a terminal that has gone.
        let _ = terminal::disable_raw_mode();
    }
}
