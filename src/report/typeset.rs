//! Typst as a library. It sees the files that the report made and those below the spec's folder, and nothing else:
//! no packages, no network.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;

use crate::base::error::{Document, Error, Location, Result};
use crate::base::files::below;

/// The author's files appear to Typst, and in the output, under this folder.
pub const OWN: &str = "own/";

pub struct Typesetter {
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
    files: HashMap<String, Bytes>,
    folder: PathBuf,
    main: Option<Source>,
    /// The author's files that Typst has read, such as images.
    read: Mutex<HashMap<String, Bytes>>,
    /// Typst's, each once.
    pub warnings: Vec<String>,
}

/// The day of `SOURCE_DATE_EPOCH`, if that is set.
fn fixed_date() -> Option<Datetime> {
    date(std::env::var("SOURCE_DATE_EPOCH").ok()?.trim().parse().ok()?)
}

fn build_date() -> Option<Datetime> {
    fixed_date().or_else(|| date(std::time::UNIX_EPOCH.elapsed().ok()?.as_secs()))
}

/// The year, and the month and the day in two digits.
pub fn today() -> Option<[String; 3]> {
    let date = build_date()?;
    Some([date.year()?.to_string(), format!("{:02}", date.month()?), format!("{:02}", date.day()?)])
}

fn date(seconds: u64) -> Option<Datetime> {
    let days = (1970..=9999).flat_map(|year| {
        (1..=12).flat_map(move |month| (1..=31).filter_map(move |day| Datetime::from_ymd(year, month, day)))
    });
    days.into_iter().nth((seconds / 86_400) as usize)
}

impl Typesetter {
    pub fn new(fonts: Vec<Font>, files: &[(String, String)], folder: &Path) -> Self {
        let files = files.iter().map(|(path, text)| (path.clone(), Bytes::from_string(text.clone()))).collect();
        let book = LazyHash::new(FontBook::from_fonts(&fonts));
        let library = LazyHash::new(Library::default());
        let (main, read, warnings) = Default::default();
        Self { library, book, fonts, files, folder: folder.into(), main, read, warnings }
    }

    /// The files that the author's sections have read, by their paths in the output folder.
    pub fn own_files(&self) -> Vec<(String, Vec<u8>)> {
        let read = self.read.lock().unwrap_or_else(PoisonError::into_inner);
        read.iter().filter(|file| file.0.starts_with(OWN)).map(|(name, bytes)| (name.clone(), bytes.to_vec())).collect()
    }

    /// `name` is what errors call the text.
    pub fn compile(&mut self, name: &str, text: &str) -> Result<PagedDocument> {
        let path = VirtualPath::new("report.typ").map_err(|_| Error::new("Typst refuses the report's name"))?;
        self.main = Some(Source::new(RootedPath::new(VirtualRoot::Project, path).intern(), text.into()));
        let compiled = typst::compile(self);
        for warning in &compiled.warnings {
            let text = self.error(name, std::slice::from_ref(warning)).to_string();
            if !self.warnings.contains(&text) {
                self.warnings.push(text);
            }
        }
        compiled.output.map_err(|faults| self.error(name, &faults))
    }

    pub fn pdf(&self, document: &PagedDocument) -> Result<Vec<u8>> {
        let options =
            typst_pdf::PdfOptions { timestamp: fixed_date().map(typst_pdf::Timestamp::new_utc), ..Default::default() };
        typst_pdf::pdf(document, &options).map_err(|faults| self.error("report.typ", &faults))
    }

    fn error(&self, main_name: &str, faults: &[SourceDiagnostic]) -> Error {
        let Some(fault) = faults.first() else { return Error::new("Typst failed") };
        let location = fault.span.id().and_then(|id| {
            let own = id.vpath().get_without_slash().trim_start_matches(OWN);
            let name = if id == self.main() {
                format!("{main_name} (as filled in)")
            } else {
                self.folder.join(own).display().to_string()
            };
            let document = Document { name, text: self.source(id).ok()?.text().into() };
            Some(Location { document: document.into(), offset: self.range(fault.span)?.start })
        });
        let error = Error::new(format!("Typst: {}", fault.message)).at(&location);
        fault.hints.iter().take(1).fold(error, |error, hint| error.hint(hint.v.as_str()))
    }
}

impl World for Typesetter {
    fn library(&self) -> &LazyHash<Library> {
        &self.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.main.as_ref().map_or_else(|| Source::detached("").id(), Source::id)
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        match self.main.as_ref().filter(|main| main.id() == id) {
            Some(main) => Ok(main.clone()),
            None => Ok(Source::new(id, std::str::from_utf8(&self.file(id)?)?.into())),
        }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let refusal = |reason: &str| FileError::Other(Some(reason.into()));
        let name = id.vpath().get_without_slash();
        if *id.root() != VirtualRoot::Project {
            return Err(refusal("packages need the network, which a build never uses"));
        } else if let Some(bytes) = self.files.get(name) {
            return Ok(bytes.clone());
        }
        let path =
            below(&self.folder, name.strip_prefix(OWN).unwrap_or(name)).map_err(|error| refusal(error.message()))?;
        if !path.is_file() {
            return Err(refusal("it is no ordinary file"));
        }
        let bytes = Bytes::new(std::fs::read(&path).map_err(|cause| FileError::from_io(cause, &path))?);
        self.read.lock().unwrap_or_else(PoisonError::into_inner).insert(name.into(), bytes.clone());
        Ok(bytes)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        build_date()
    }
}
