//! Writing to the terminal and to files.

use std::fmt::Display;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use image::ImageFormat;

use clap::builder::styling::{AnsiColor, Style};

use crate::Result;

/// Writes a result to standard output. A reader that has seen enough and gone is no error.
pub fn result(bytes: impl AsRef<[u8]>) -> Result {
    let mut out = io::stdout().lock();
    match out.write_all(bytes.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Shows the person a picture.
pub fn picture(picture: &str) {
    let _ = writeln!(io::stderr(), "{}", picture.trim_end());
}

pub fn note(message: impl Display) {
    labelled("note", AnsiColor::Cyan, message);
}

pub fn error(message: impl Display) {
    labelled("error", AnsiColor::Red, message);
}

/// The stream drops the colour under `NO_COLOR` and in a pipe.
fn labelled(label: &str, colour: AnsiColor, message: impl Display) {
    let style = Style::new().bold().fg_color(Some(colour.into()));
    let _ = writeln!(anstream::stderr(), "{style}{label}{style:#}: {message}");
}

pub fn terminal_width() -> usize {
    terminal_size::terminal_size().map_or(100, |(width, _)| width.0.into())
}

/// Refuses outputs that would replace a file that was read, or each other.
/// Each input comes with what to call it.
pub fn check_targets<'a>(
    inputs: impl IntoIterator<Item = (&'a PathBuf, &'a str)>,
    outputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Result {
    let mut taken = Vec::from_iter(inputs.into_iter().map(|(path, what)| (resolved(path), what)));
    for path in outputs.into_iter().filter(|path| !path.exists() || path.is_file()) {
        if let Some((_, what)) = taken.iter().find(|other| other.0 == resolved(path)) {
            return Err(format!("{} is {what}; write to another file", path.display()).into());
        }
        taken.push((resolved(path), "already an output"));
    }
    Ok(())
}

/// The one name of a file, which need not exist yet.
fn resolved(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let in_folder = || Some(absolute.parent()?.canonicalize().ok()?.join(absolute.file_name()?));
    path.canonicalize().ok().or_else(in_folder).unwrap_or(absolute.clone())
}

/// A PNG, in the format that a file's name asks for. With no extension it stays a PNG.
pub fn picture_for(path: &Path, png: Vec<u8>) -> Result<Vec<u8>> {
    match path.extension().map(ImageFormat::from_extension) {
        None | Some(Some(ImageFormat::Png)) => Ok(png),
        Some(Some(format @ (ImageFormat::Bmp | ImageFormat::Gif | ImageFormat::Jpeg))) => {
            let mut file = io::Cursor::new(Vec::new());
            image::load_from_memory(&png)?.write_to(&mut file, format)?;
            Ok(file.into_inner())
        }
        _ => Err(format!(
            "{} is no picture's name; end it in .png, .gif, .bmp or .jpg",
            path.display()
        )
        .into()),
    }
}

/// Writes a file whole or not at all.
pub fn file(path: &Path, bytes: &[u8]) -> Result {
    replace(path, bytes).map_err(|cause| format!("cannot write {}: {cause}", path.display()).into())
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe is written to, not replaced.
        return fs::write(path, bytes);
    }
    // A link keeps pointing at the file.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    // Made as any new file is, so that it gets the usual permissions.
    let create = |path: &Path| fs::File::create_new(path);
    let mut new = tempfile::Builder::new().make_in(folder.unwrap_or(Path::new(".")), create)?;
    new.write_all(bytes)?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    new.persist(path)?;
    Ok(())
}
