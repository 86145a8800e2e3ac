//! From documents to a [`Module`]. Every part is read before any is given up on,
//! so that one run reports all that is wrong.

mod ddram;
mod dimensions;
mod interface;
mod sequences;
mod sheets;
mod startup;
mod supply;
mod timing;
mod wiring;
mod words;

use std::cell::RefCell;
use std::path::Path;

use lcd_fonts::Rom;

use crate::Error;
use crate::document::Document;
use crate::module::{Chip, Module};
use crate::reader::{Field, Reader};
use crate::schema::Kind;
use crate::sequence::Width;
use crate::source::Source;
use sheets::Sheets;

impl Module {
    /// Loads a part from the catalogue or, if `name` ends in `.toml`, a file relative to `folder`.
    ///
    /// A catalogue name or printed part number may be in any letter case.
    pub fn load(name: &str, folder: impl AsRef<Path>) -> Result<Self, Error> {
        let source =
            Source::open(Kind::Module, name, folder.as_ref()).map_err(|(problem, fix)| {
                // What is wrong with a file comes with its own fix.
                Error::plain(if Source::is_file(name) {
                    problem
                } else {
                    format!("{problem}; {fix}")
                })
            })?;
        let errors = RefCell::default();
        let module = read(source, &errors);
        let errors = errors.into_inner();
        module.filter(|_| errors.is_empty()).ok_or(errors)
    }
}

fn read(source: Source, errors: &RefCell<Error>) -> Option<Module> {
    let document = Document::load(Kind::Module, source, &mut errors.borrow_mut())?;
    let module = Reader { document: &document, errors };
    let controller = controller_of(module);
    let controller = controller.as_ref().map(|document| Reader { document, errors });
    let sheets = Sheets { module, controller, usual: None };
    let usual = usual_controller(sheets, errors);
    let sheets =
        Sheets { usual: usual.as_ref().map(|document| Reader { document, errors }), ..sheets };

    let name = module.required("name").and_then(Field::text);
    // A printed number belongs to one part, and not to those that extend it.
    let aliases = module
        .optional("aliases")
        .filter(|list| list.depth() == 0)
        .and_then(|list| list.list(Field::text));
    let controller_name = controller.and_then(|controller| controller.required("name")?.text());
    let rom = module.required("rom").and_then(|field| {
        let refuse = |error: lcd_fonts::Error| field.refuse(&error.to_string(), "not a known ROM");
        Rom::named(field.text()?).map_or_else(refuse, Some)
    });
    let columns = module.required("geometry.columns").and_then(|field| field.number(1..=80));
    let rows = module.required("geometry.rows").and_then(|field| field.number(1..=4));
    let dimensions = dimensions::read(module);
    let ddram = ddram::read(sheets, columns, rows);
    let interface = interface::read(module, ddram.as_ref());
    let widths = interface.as_ref().map_or(&[][..], |interface| interface.widths());
    let parallel = widths.contains(&Width::Four);
    let timing = timing::bus(sheets, parallel);
    let quoted = timing::execution(sheets);
    let oscillator = timing::oscillator(sheets);
    let startup = startup::waits(sheets, parallel);
    let roms = startup::roms(sheets);
    let lines = ddram.as_ref().map_or(1, |ddram| ddram.lines);
    let words = startup::vocabulary(sheets, lines, startup.map_or(0, |waits| waits.settle));
    let modes = words.as_ref().map(|words| supply::modes(sheets, words)).unwrap_or_default();
    let sequences = words.and_then(|words| sequences::read(sheets, widths, &words));
    let chip = chip(sheets);
    let controllers = ddram.as_ref().map_or(1, |ddram| ddram.controllers);
    let wiring = interface.as_ref().map(|it| wiring::read(module, it, controllers, modes));
    let note = sheets.optional("note").and_then(Field::text);

    let sources = sheets.both().flat_map(|reader| &reader.document.sources);
    let (sequences, level) = sequences?;
    let checked = Module {
        name: name?.to_owned(),
        aliases: aliases.into_iter().flatten().map(str::to_owned).collect(),
        controller: controller_name?.to_owned(),
        rom: rom?,
        columns: columns?,
        rows: rows?,
        dimensions: dimensions?,
        ddram: ddram?,
        interface: interface?,
        timing,
        quoted: quoted?,
        oscillator: oscillator?,
        startup: startup?,
        level,
        chip: chip?,
        note: note.map(str::to_owned),
        wiring: wiring?,
        sequences,
        roms: roms?,
        files: sources.filter_map(|source| Some(source.paths.as_ref()?.0.clone())).collect(),
    };
    match checked.own_rom(checked.rom) {
        Ok(rom) => Some(Module { rom, ..checked }),
        Err(problem) => module.optional("rom")?.refuse(&problem, "not a ROM of this controller"),
    }
}

/// The built-in controller whose sequences and lines a file has unless it gives its own.
fn usual_controller(sheets: Sheets, errors: &RefCell<Error>) -> Option<Document> {
    let name = if sheets.adds_power() { "st7032" } else { "hd44780u" };
    let source = Source::open(Kind::Controller, name, Path::new("")).ok()?;
    Document::load(Kind::Controller, source, &mut errors.borrow_mut())
}

fn chip(sheets: Sheets) -> Option<Chip> {
    let bits = sheets.optional("simulator.extended_bits");
    let standard =
        Chip::Hd44780 { extended_bits: bits.map_or(Some(0), |bits| bits.number(0..=7))? };
    sheets.inherited("simulator.chip").map_or(Some(standard), |field| {
        field.choice(&[
            ("hd44780", standard),
            ("st7032", Chip::St7032),
            ("st7036", Chip::St7036),
            ("ws0010", Chip::Ws0010),
            ("us2066", Chip::Us2066),
            ("noritake", Chip::Noritake),
            ("pt6314", Chip::Pt6314),
        ])
    })
}

fn controller_of(module: Reader) -> Option<Document> {
    let field = module.required("controller")?;
    let folder = module.document.sources[field.depth()].folder();
    match Source::open(Kind::Controller, field.text()?, folder) {
        Ok(source) => Document::load(Kind::Controller, source, &mut module.errors.borrow_mut()),
        Err((problem, fix)) => field.refuse(&problem, &fix),
    }
}
