//! The file that is being edited. Saving never loses what is in a file, or what another program
//! has put there meanwhile.

use std::path::{Path, PathBuf};
use std::{fs, io};

use lcd_fonts::internal::{Layout, decode_text, repeated};
use lcd_fonts::sheet::{self, Glyph, Options};

use super::png_sheet;
use crate::font::Format;
use crate::{Result, output};

pub const MOST_GLYPHS: usize = 256;

/// How the file is written.
enum Form {
    Png(Option<Layout>),
    /// The lines that it starts with, and then the glyphs.
    Printed(String, Format),
}

pub struct Document {
    /// The file that was last opened or saved.
    source: PathBuf,
    /// Where it is saved.
    pub path: PathBuf,
    form: Form,
    /// What was last seen there. `None` is no file.
    on_disk: Option<Vec<u8>>,
    pub glyphs: Vec<Glyph>,
    pub notes: Vec<String>,
    /// How often it has been saved, or found changed.
    pub version: u32,
    /// Each path that a copy has taken the place of, with its last version. Another tab may still show it.
    former_paths: Vec<(u32, PathBuf)>,
}

impl Document {
    pub fn open(path: &Path) -> Result<Self> {
        if !path.exists() {
            let mut blank = Glyph::default();
            blank.rows = vec![0; 8];
            let (form, notes) = (new_form(path)?, vec!["a new file".into()]);
            return Ok(Self {
                source: path.into(),
                path: path.into(),
                form,
                on_disk: None,
                glyphs: vec![blank],
                notes,
                version: 0,
                former_paths: Vec::new(),
            });
        }
        let on_disk = lcd_fonts::internal::read_file(path, 16)
            .map_err(|why| format!("{} {why}", path.display()))?;
        let sheet = sheet::read(path, &Options::default())?;
        let (mut notes, sheet::Sheet { glyphs, layout, .. }) = (remarks(&sheet), sheet);
        if glyphs.len() > MOST_GLYPHS {
            let (count, path) = (glyphs.len(), path.display());
            return Err(format!(
                "{path} has {count} glyphs, and the editor takes {MOST_GLYPHS}; take some with \
                 `cargo lcd font {path} --pick 0-7 --format text --out some.txt`"
            )
            .into());
        }
        Ok(match own_form(&on_disk, &glyphs, layout) {
            Some(form) => Self {
                source: path.into(),
                path: path.into(),
                form,
                on_disk: Some(on_disk),
                glyphs,
                notes,
                version: 0,
                former_paths: Vec::new(),
            },
            None => {
                let copy = free_name(path, "txt");
                notes.push(format!(
                    "{} holds more than its glyphs, so it stays as it is and they are saved as {}",
                    path.display(),
                    copy.display()
                ));
                Self {
                    source: path.into(),
                    path: copy,
                    form: Form::Printed(String::new(), Format::Text),
                    on_disk: None,
                    glyphs,
                    notes,
                    version: 0,
                    former_paths: Vec::new(),
                }
            }
        })
    }

    /// Whether there is no file yet, so that the one blank glyph is only a placeholder.
    pub fn is_new(&self) -> bool {
        !self.source.exists()
    }

    /// Reads the file again. If it has changed, a page that still shows the old one cannot save over it.
    pub fn reload(&mut self) -> Result {
        let fresh = Self::open(&self.source)?;
        let version = self.version + u32::from(fresh.on_disk != self.on_disk);
        *self = Self { version, former_paths: std::mem::take(&mut self.former_paths), ..fresh };
        Ok(())
    }

    /// Writes the glyphs whole or not at all. With `as_copy`, they go to a new file from now on.
    pub fn save(&mut self, glyphs: Vec<Glyph>, version: u32, as_copy: bool) -> Result {
        if let Some(character) = repeated(glyphs.iter().filter_map(|glyph| glyph.character)) {
            let why = format!("two glyphs have the character {character}");
            return Err(format!("nothing was saved, as {why}; change one").into());
        }
        let bytes = match &self.form {
            Form::Png(layout) => png_sheet::draw(&glyphs, *layout)?,
            Form::Printed(head, format) => [head.as_bytes(), &format.print(&glyphs)?].concat(),
        };
        let read = sheet::parse(&bytes, &Options::default())
            .map_err(|why| format!("nothing was saved, as the file would not read back: {why}"))?;
        if !are_same(&read.glyphs, &glyphs) {
            return Err(
                "nothing was saved, as the file would not read back the same; rename a glyph"
                    .into(),
            );
        }
        let path = self.destination(version, as_copy)?;
        output::file(&path, &bytes)?;
        if as_copy {
            self.former_paths.push((self.version, self.path.clone()));
        }
        (self.path, self.on_disk, self.glyphs, self.notes) =
            (path, Some(bytes), glyphs, Vec::new());
        self.source = self.path.clone();
        self.version += 1;
        Ok(())
    }

    /// The file to write for a page that last saw this `version`.
    fn destination(&self, version: u32, as_copy: bool) -> Result<PathBuf> {
        let former = self.former_paths.iter().find(|(last, _)| version <= *last);
        let shown = former.map_or(&self.path, |(_, path)| path);
        if as_copy {
            Ok(free_name(shown, &shown.extension().unwrap_or("txt".as_ref()).to_string_lossy()))
        } else if former.is_some() {
            Err(format!(
                "{} is left as it is, as another tab went on in a copy; save a copy too",
                shown.display()
            )
            .into())
        } else if version == self.version && contents(shown)? == self.on_disk {
            Ok(shown.clone())
        } else {
            Err(format!(
                "{} was changed meanwhile, and is left as it is; save a copy",
                shown.display()
            )
            .into())
        }
    }
}

/// What a person should know of a sheet, without the flags that the page has no use for.
pub fn remarks(sheet: &sheet::Sheet) -> Vec<String> {
    // The first note is how it was read, and the last are the doubts with their flags.
    let notes = sheet.notes[..sheet.notes.len() - sheet.doubts.len()].iter().skip(1);
    notes.chain(sheet.doubts.iter().map(|doubt| &doubt.what)).cloned().collect()
}

fn new_form(path: &Path) -> Result<Form> {
    let printed = |format| Ok(Form::Printed(String::new(), format));
    match path.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
        "png" => Ok(Form::Png(None)),
        "txt" => printed(Format::Text),
        "rs" => printed(Format::Rust),
        "c" | "h" => printed(Format::C),
        "json" => printed(Format::Json),
        _ => Err(format!(
            "{} does not exist; end a new file's name in .png, .txt, .rs, .h or .json",
            path.display()
        )
        .into()),
    }
}

/// How to write a file again, if that loses nothing.
fn own_form(bytes: &[u8], glyphs: &[Glyph], layout: Option<Layout>) -> Option<Form> {
    if bytes.starts_with(b"\x89PNG") {
        return layout
            .filter(|layout| layout.colours.is_some())
            .map(|layout| Form::Png(Some(layout)));
    }
    let text = decode_text(bytes).ok()?;
    let is_comment = |line: &&str| line.trim().starts_with(';') || line.trim().starts_with("//");
    let head: String = text
        .split_inclusive('\n')
        .take_while(|line| is_comment(line) || line.trim().is_empty())
        .collect();
    let body = &text[head.len()..];
    let is_drawn = |line: &str| {
        line.trim().starts_with(':') || line.chars().all(|next| "#. \t".contains(next))
    };
    let is_printed =
        |format: &Format| format.print(glyphs).is_ok_and(|printed| printed == body.as_bytes());
    let drawn = body.lines().all(is_drawn).then_some(Format::Text);
    let format = drawn.or([Format::Rust, Format::C, Format::Json].into_iter().find(is_printed))?;
    Some(Form::Printed(head, format))
}

/// Rust's constants keep a name, but not its case.
fn are_same(read: &[Glyph], written: &[Glyph]) -> bool {
    let key = |glyph: &Glyph| {
        (glyph.rows.clone(), glyph.name.as_deref().map(str::to_lowercase), glyph.character)
    };
    read.iter().map(key).eq(written.iter().map(key))
}

fn contents(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        read => read.map(Some),
    }
}

/// `icons-edited.txt`, or `icons-edited-2.txt` if that exists.
fn free_name(path: &Path, extension: &str) -> PathBuf {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let name = |count| {
        if count > 1 {
            format!("{stem}-edited-{count}.{extension}")
        } else {
            format!("{stem}-edited.{extension}")
        }
    };
    let mut names = (1..).map(|count| path.with_file_name(name(count)));
    names.find(|name| name.symlink_metadata().is_err()).unwrap_or_default()
}

#[cfg(test)]
mod tests;
