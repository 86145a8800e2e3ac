//! A program, and the display that its source draws in its first comment.

use std::fs;

use lcd_sim::{Backpack, Light, Sim};

use crate::{FOLDER, Result, tape};

pub struct Program {
    pub name: String,
    source: String,
}

impl Program {
    pub fn all() -> Result<Vec<Self>> {
        let mut programs = Vec::new();
        for file in fs::read_dir(format!("{FOLDER}/programs/src/bin"))? {
            let path = file?.path();
            let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            programs.push(Self { name, source: fs::read_to_string(path)? });
        }
        programs.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(programs)
    }

    /// Fails unless a tape breaks no rule and ends on the drawing.
    pub fn check_glass(&self, tape: &[u8]) -> Result {
        let sim = self.module()?;
        tape::play(tape, &sim)?;
        if let Some(violation) = sim.violations().first() {
            return Err(violation.to_string().into());
        }
        let drawn =
            self.source.lines().filter_map(|it| it.strip_prefix("//! |")?.strip_suffix('|'));
        // Which slot a custom character gets is the screen's own affair.
        let shown = sim.rows().into_iter();
        let shown = shown.map(|row| row.replace(|it| matches!(it, '⓪' | '①'..='⑦'), "▒"));
        if shown.eq(drawn) { Ok(()) } else { Err(format!("it ends on\n{}", sim.text()).into()) }
    }

    fn module(&self) -> Result<Sim> {
        let part = self.source.split("lcd_module(\"").nth(1).and_then(|it| it.split('"').next());
        let mut builder = Sim::builder(part.ok_or("it names no module")?)?;
        for (bus, board) in [("Pcf8574", Backpack::pcf8574()), ("Mcp23008", Backpack::mcp23008())] {
            if self.source.contains(bus) {
                builder = builder.backpack(board);
            }
        }
        if self.source.contains("GroveV5") {
            builder = builder.light(Light::Sgm31323);
        }
        Ok(builder.build())
    }
}
