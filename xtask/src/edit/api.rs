//! The calls that the page makes. It draws dots; all reading, mapping and printing is done here.

use std::collections::BTreeSet;

use lcd_fonts::internal::{builtin_font, composed, identifier};
use lcd_fonts::sheet::{self, Glyph, Options};
use lcd_spec::Module;
use lcd_spec::internal::Setup;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::document::{Document, MOST_GLYPHS, remarks};
use super::server::Answer;
use crate::font::{Format, rom_twin};
use crate::page::Page;
use crate::{Result, preview};

/// In the preview's text, glyph `n` is this character and `n` more.
const FIRST_PRIVATE: u32 = 0xF0000;

pub struct Editor {
    pub document: Document,
    /// The one that the command line named.
    pub module: String,
}

/// A glyph as the page has it.
#[derive(Deserialize, Serialize)]
struct Drawn {
    rows: Vec<u8>,
    name: String,
    character: String,
}

impl From<&Glyph> for Drawn {
    fn from(glyph: &Glyph) -> Self {
        Self {
            rows: glyph.rows.clone(),
            name: glyph.name.clone().unwrap_or_default(),
            character: String::from_iter(glyph.character),
        }
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Request {
    glyphs: Vec<Drawn>,
    module: String,
    text: String,
    /// How often the document had been saved when the page last saw it.
    version: u32,
    as_copy: bool,
}

impl Editor {
    pub fn answer(&mut self, call: &str, body: &[u8]) -> Result<Answer> {
        let request: Request = serde_json::from_slice(body)?;
        let answer = match call {
            "open" => {
                self.document.reload()?;
                self.state()
            }
            "paste" => pasted(&request.text)?,
            "save" => {
                self.document.save(glyphs(&request.glyphs)?, request.version, request.as_copy)?;
                self.state()
            }
            "view" => self.view(&request)?,
            "picture" => {
                let (setup, page) = self.page(&request)?;
                return Ok(("image/png", page.show(&setup)?.0.png()));
            }
            "characters" => characters(&self.setup(&request.module)?),
            _ => return Err("there is no such call".into()),
        };
        Ok(("application/json", serde_json::to_vec(&answer)?))
    }

    fn state(&self) -> Value {
        let others = lcd_spec::catalogue().filter(|name| *name != self.module);
        json!({
            "file": self.document.path.display().to_string(),
            "is_new": self.document.is_new(),
            "notes": self.document.notes,
            "version": self.document.version,
            "glyphs": Vec::from_iter(self.document.glyphs.iter().map(Drawn::from)),
            "most": MOST_GLYPHS,
            "modules": Vec::from_iter([self.module.as_str()].into_iter().chain(others.map(|name| -> &str { name }))),
        })
    }

    fn view(&self, request: &Request) -> Result<Value> {
        let glyphs = glyphs(&request.glyphs)?;
        let rom = self.setup(&request.module)?.encoding.rom;
        let printed = |format: Format| {
            Ok::<_, Box<dyn std::error::Error>>(String::from_utf8(format.print(&glyphs)?)?)
        };
        let (slots, notes) = match self.page(request) {
            Ok((setup, page)) => (
                json!({ "used": page.slots_needed, "of": if setup.encoding.tall { 4 } else { 8 } }),
                preview::inexact(&setup, &page),
            ),
            Err(error) => (Value::Null, vec![error.to_string()]),
        };
        Ok(json!({
            "slots": slots,
            "notes": notes,
            "twins": Vec::from_iter(glyphs.iter().map(|glyph| rom_twin(glyph, rom))),
            "rust": printed(Format::Rust)?,
            "c": printed(Format::C)?,
        }))
    }

    /// The page may name no file but the one that the command line did.
    fn setup(&self, module: &str) -> Result<Setup> {
        let is_known = lcd_spec::catalogue().any(|name| name == module);
        Ok(Setup::new(Module::load(if is_known { module } else { &self.module }, "")?))
    }

    /// The request's text, with `{0}` or `{name}` for a glyph.
    fn page(&self, request: &Request) -> Result<(Setup, Page)> {
        let (mut setup, glyphs) = (self.setup(&request.module)?, glyphs(&request.glyphs)?);
        if glyphs[0].rows.len() > 8 {
            setup
                .set("font", "5x10")
                .map_err(|why| format!("{why}, or a module such as generic-16x1"))?;
        }
        let (mut text, mut own) =
            (String::from_iter(request.text.chars().take(2000)), glyphs.clone());
        for (index, mut glyph) in (0..).zip(glyphs) {
            glyph.character = char::from_u32(FIRST_PRIVATE + index);
            for name in glyph.name.iter().chain([&index.to_string()]) {
                text = text.replace(&format!("{{{name}}}"), &String::from_iter(glyph.character));
            }
            own.push(glyph);
        }
        let page = Page::new(&setup, &text, Some(&own), 0);
        Ok((setup, page))
    }
}

fn glyphs(drawn: &[Drawn]) -> Result<Vec<Glyph>> {
    let height = drawn.first().map_or(0, |first| first.rows.len());
    let is_sound =
        |drawn: &Drawn| drawn.rows.len() == height && drawn.rows.iter().all(|&row| row < 32);
    if ![8, 10].contains(&height) || drawn.len() > MOST_GLYPHS || !drawn.iter().all(is_sound) {
        return Err(format!("a sheet has 1 to {MOST_GLYPHS} glyphs, all 5x8 or all 5x10").into());
    }
    let glyph = |drawn: &Drawn| {
        let mut glyph = Glyph::default();
        glyph.rows = drawn.rows.clone();
        glyph.name =
            (!drawn.name.trim().is_empty()).then(|| identifier(&drawn.name)).transpose()?;
        glyph.character = match composed(&drawn.character)[..] {
            [] => None,
            [character] => Some(character),
            _ => return Err(format!("{:?} is more than one character", drawn.character).into()),
        };
        Ok(glyph)
    };
    let glyphs = drawn.iter().map(glyph).collect::<Result<Vec<_>>>()?;
    let mut taken = BTreeSet::new();
    // Rust's constants are in capitals.
    match glyphs
        .iter()
        .flat_map(|glyph| &glyph.name)
        .find(|name| !taken.insert(name.to_uppercase()))
    {
        Some(name) => Err(format!("two glyphs are called {name}; rename one").into()),
        None => Ok(glyphs),
    }
}

/// The glyphs in some source code or a drawing. Rows may also come without their brackets.
fn pasted(text: &str) -> Result<Value> {
    let read = |text: &str| sheet::parse(text.as_bytes(), &Options::default());
    let sheet = read(text).or_else(|why| read(&format!("{{{text}\n}}")).map_err(|_| why));
    let sheet = sheet.map_err(|why| match why.open_question() {
        Some(question) => format!("In what was pasted, {question}; paste one glyph at a time"),
        None => format!("What was pasted {why}"),
    })?;
    Ok(
        json!({ "glyphs": Vec::from_iter(sheet.glyphs.iter().map(Drawn::from)), "notes": remarks(&sheet) }),
    )
}

/// Every shape of the module's ROM, and then of the built-in font, to start a glyph from.
fn characters(setup: &Setup) -> Value {
    let rom = setup.encoding.rom;
    let entry = |label: String, rows: &[u8]| json!({ "label": label, "rows": rows });
    let codes = (0x10..=0xFF).filter(|&code| rom.dots(code) != [0; 10]);
    let in_rom = codes.map(|code| {
        entry(format!("{} {code:#04X}", rom.reading(code).unwrap_or("")), &rom.dots(code))
    });
    let in_font = builtin_font(rom)
        .glyphs()
        .into_iter()
        .map(|(character, rows)| entry(character.into(), &rows));
    in_rom.chain(in_font).collect()
}
