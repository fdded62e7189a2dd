//! The templates and the author's own files, read before any computing so that a missing or broken one shows at once.

use std::path::{Path, PathBuf};

use super::escape::Language;
use super::templates::Template;
use crate::base::error::{Document, Error, Result};
use crate::base::files::{below, is_below};
use crate::prose::{self, Locale, Prose, built_in};
use crate::spec::Settings;
use crate::spec::document::read_text;

#[derive(Clone)]
pub struct Layout {
    pub(super) folder: PathBuf,
    pub(super) prose: Prose,
    pub(super) typst: Template,
    pub(super) markdown: Template,
    /// Each of the author's sections by its path, with its Markdown twin if it has one.
    pub(super) sections: Vec<(String, Template, Option<Template>)>,
    pub(super) fonts: Option<PathBuf>,
    /// Whether the results are of only some of the spec's experiments.
    pub is_partial: bool,
}

/// One of the author's files, by its path from the spec's folder.
fn document(folder: &Path, path: &str) -> Result<Document> {
    if !is_below(path) {
        return Err(Error::new(format!("{path} is not a path below the spec's folder"))
            .hint("give it without .. or a leading /"));
    }
    Ok(Document { name: folder.join(path).display().to_string(), text: read_text(&below(folder, path)?)? })
}

fn template(Document { name, text }: Document, language: Language) -> Template {
    Template { name, text, language }
}

/// The templates in the author's folder of them, by their file names.
fn overrides(folder: &Path, subfolder: &str) -> Result<Vec<(String, Document)>> {
    if subfolder.is_empty() {
        return Ok(Vec::new());
    }
    let path = below(folder, subfolder)?;
    let entries = std::fs::read_dir(&path).map_err(|cause| Error::io("read", &path, cause))?;
    let names = entries.flatten().filter_map(|entry| entry.file_name().into_string().ok());
    let is_template = |name: &String| {
        name.ends_with(prose::EXTENSION) && !name.starts_with('.')
            || ["report.typ", "report.md"].contains(&name.as_str())
    };
    let read = |name: String| document(folder, &format!("{subfolder}/{name}")).map(|document| (name, document));
    let own: Vec<(String, Document)> = names.filter(is_template).map(read).collect::<Result<_>>()?;
    // A misspelt name would change nothing, and say nothing.
    let known = built_in::all();
    let is_used = |name: &str| {
        known.iter().any(|entry| entry.0 == name)
            || own.iter().any(|other| other.0 != name && other.1.text.contains(name))
    };
    match own.iter().find(|(name, _)| !is_used(name)) {
        Some((name, _)) => Err(Error::unknown("template", name, known.iter().map(|entry| entry.0)).within(subfolder)),
        None => Ok(own),
    }
}

impl Layout {
    pub fn read(settings: &Settings, folder: &Path) -> Result<Self> {
        let mut own = overrides(folder, &settings.templates)?;
        let mut page = |name: &str, language: Language| {
            let overriding = own.iter().position(|entry| entry.0 == name).map(|i| own.remove(i).1);
            let usual = || built_in::all().into_iter().find(|entry| entry.0 == name).unwrap_or_default().1;
            template(
                overriding.unwrap_or_else(|| Document { name: format!("templates/{name}"), text: usual() }),
                language,
            )
        };
        let typst = page("report.typ", Language::Typst);
        let markdown = page("report.md", Language::Markdown);
        let locale = Locale::read(&settings.lang, folder, read_text)?;
        let prose = Prose::with(own, locale.clone());
        prose.check_syntax()?;
        let section = |path: &String| {
            let twin = Path::new(path).with_extension("md").display().to_string();
            let typst = template(document(folder, path)?, Language::Typst);
            let twin = folder.join(&twin).exists().then(|| document(folder, &twin)).transpose()?;
            Ok((path.trim_start_matches("./").into(), typst, twin.map(|twin| template(twin, Language::Markdown))))
        };
        let sections = settings.sections.iter().map(section).collect::<Result<_>>()?;
        let fonts = (!settings.font_path.is_empty()).then(|| folder.join(&settings.font_path));
        if let Some(fonts) = fonts.as_ref().filter(|fonts| !fonts.is_dir()) {
            return Err(Error::io("read", fonts, "`font_path` must be a folder"));
        }
        if !locale.is_english() {
            let sample = locale.message("reference-table", &[("number", "1".into())])?;
            super::fonts::for_text(&sample, fonts.as_deref(), &locale, &mut Vec::new())?;
        }
        Ok(Self { folder: folder.into(), prose, typst, markdown, sections, fonts, is_partial: false })
    }

    /// Refuses an output folder in which the report would take the place of one of the author's files.
    pub(super) fn protect_sources(&self, out: &Path) -> Result<()> {
        let sections = self.sections.iter().flat_map(|(_, typst, markdown)| [Some(typst), markdown.as_ref()]).flatten();
        let written = ["report.typ", "report.md", "appendix.typ"].map(|name| out.join(name).canonicalize().ok());
        let is_written =
            |own: &&Template| Path::new(&own.name).canonicalize().is_ok_and(|path| written.contains(&Some(path)));
        match sections.chain([&self.typst, &self.markdown]).find(is_written) {
            Some(own) => {
                Err(Error::new(format!("the report would overwrite {}", own.name))
                    .hint("choose another folder with --out"))
            }
            None => Ok(()),
        }
    }
}
