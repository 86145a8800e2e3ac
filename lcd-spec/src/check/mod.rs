//! From documents to a [`Module`]. Every part is read before any is given up on,
//! so that one run reports all that is wrong.

mod ddram;
mod dimensions;
mod interface;
mod startup;
mod timing;

use std::cell::RefCell;
use std::path::Path;

use lcd_fonts::Rom;

use crate::Error;
use crate::document::Document;
use crate::module::{Interface, Module};
use crate::reader::{Field, Reader};
use crate::schema::Kind;
use crate::source::Source;

/// A module's description and its controller's.
#[derive(Clone, Copy)]
struct Sheets<'a> {
    module: Reader<'a>,
    /// `None` if it could not be read, which has been reported.
    controller: Option<Reader<'a>>,
}

impl<'a> Sheets<'a> {
    /// A fact of the controller, which the module's file may override.
    fn optional(self, key: &'static str) -> Option<Field<'a>> {
        self.module.optional(key).or_else(|| self.controller?.optional(key))
    }

    fn required(self, key: &'static str) -> Option<Field<'a>> {
        self.optional(key).or_else(|| self.controller.and_then(|_| self.module.required(key)))
    }

    fn both(self) -> impl Iterator<Item = Reader<'a>> {
        [self.module].into_iter().chain(self.controller)
    }
}

impl Module {
    /// Loads a part from the catalogue or, if `name` ends in `.toml`, a file relative to `folder`.
    ///
    /// A catalogue name or printed part number may be in any letter case.
    pub fn load(name: &str, folder: impl AsRef<Path>) -> Result<Self, Error> {
        let source =
            Source::open(Kind::Module, name, folder.as_ref()).map_err(|(problem, fix)| {
                Error::plain(if problem.contains(';') {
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
    let sheets = Sheets { module, controller };

    let name = module.required("name").and_then(Field::text);
    let aliases = module.optional("aliases").and_then(|list| list.list(Field::text));
    let controller_name = controller.and_then(|controller| controller.required("name")?.text());
    let rom = module.required("rom").and_then(|field| {
        let refuse = |error: lcd_fonts::Error| field.refuse(&error.to_string(), "not a known ROM");
        Rom::named(field.text()?).map_or_else(refuse, Some)
    });
    let columns = module.required("geometry.columns").and_then(|field| field.number(1..=80));
    let rows = module.required("geometry.rows").and_then(|field| field.number(1..=4));
    let dimensions = dimensions::read(module);
    let ddram = ddram::read(module, columns, rows);
    let interface = interface::read(module, ddram.as_ref());
    let parallel = interface == Some(Interface::Parallel);
    let timing = timing::bus(sheets, parallel);
    let quoted = timing::execution(sheets);
    let oscillator = timing::oscillator(sheets);
    let startup = startup::waits(sheets, parallel);
    let power = startup::power(sheets);

    let sources = sheets.both().flat_map(|reader| &reader.document.sources);
    Some(Module {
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
        power,
        files: sources.filter_map(|source| Some(source.paths.as_ref()?.0.clone())).collect(),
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
