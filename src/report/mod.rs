//! From results to a PDF and its Markdown twin: compose sections, draw figures, fill templates, typeset.

mod compose;
mod document;
mod escape;
mod figure;
mod fonts;
mod images;
mod templates;
mod typeset;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub use compose::wording::tally_sentence;
use document::Weight;
pub use escape::Language;
pub use templates::BUILT_IN as TEMPLATES;
use templates::{Facts, Template};
use typeset::{OWN, Typesetter, below};

use crate::base::error::{Error, Result};
use crate::base::files::{Staging, is_below};
use crate::results::Results;
use crate::spec::Settings;
use crate::spec::document::read_text;

/// The templates and the author's own files, read before any computing so that a missing one shows at once.
pub struct Layout {
    folder: PathBuf,
    typst: Template,
    markdown: Template,
    /// Each of the author's sections by its path, with its Markdown twin if it has one.
    sections: Vec<(String, Template, Option<Template>)>,
    fonts: Option<PathBuf>,
}

/// A finished report.
#[derive(Debug)]
#[non_exhaustive]
pub struct Report {
    /// Pages of `report.pdf`.
    pub pages: usize,
    /// What the author should know: detail that moved to `appendix.pdf`, characters that no font has, Typst's warnings.
    pub warnings: Vec<String>,
}

impl Layout {
    pub fn read(settings: &Settings, folder: &Path) -> Result<Self> {
        let own = |name: &str, language: Language| {
            if !is_below(name) {
                return Err(Error::new(format!("{name} is not a path below the spec's folder"))
                    .hint("give it without .. or a leading /"));
            }
            Ok(Template {
                name: folder.join(name).display().to_string(),
                text: read_text(&below(folder, name)?)?,
                language,
            })
        };
        let if_present =
            |name: &str, language: Language| folder.join(name).exists().then(|| own(name, language)).transpose();
        let main = |(name, text): (&str, &str), language: Language| -> Result<Template> {
            let built_in = Template { name: format!("templates/{name}"), text: text.into(), language };
            if settings.templates.is_empty() {
                return Ok(built_in);
            }
            below(folder, &settings.templates)?;
            Ok(if_present(&format!("{}/{name}", settings.templates), language)?.unwrap_or(built_in))
        };
        let section = |name: &String| {
            let twin = Path::new(name).with_extension("md").display().to_string();
            Ok((
                name.trim_start_matches("./").into(),
                own(name, Language::Typst)?,
                if_present(&twin, Language::Markdown)?,
            ))
        };
        let fonts = (!settings.font_path.is_empty()).then(|| folder.join(&settings.font_path));
        if let Some(fonts) = fonts.as_ref().filter(|fonts| !fonts.is_dir()) {
            return Err(Error::io("read", fonts, "`font_path` must be a folder"));
        }
        let (typst, markdown) = (main(TEMPLATES[0], Language::Typst)?, main(TEMPLATES[1], Language::Markdown)?);
        Ok(Self {
            folder: folder.into(),
            typst,
            markdown,
            sections: settings.sections.iter().map(section).collect::<Result<_>>()?,
            fonts,
        })
    }

    /// Writes the report, its sources and the result files into `out`: all of them, or none.
    pub fn build(&self, results: &Results, out: &Path) -> Result<Report> {
        self.protect_sources(out)?;
        let mut images = images::Images::default();
        let (sections, facts) =
            (compose::sections(results, self.sections.iter().map(|section| &section.0)), Facts::new(results));
        let (mut files, mut twins) = (document::figures(&sections)?, Vec::new());
        for (path, typst, markdown) in &self.sections {
            files.push((format!("{OWN}{path}"), typst.fill(&facts, None, &[])?));
            twins.extend(
                markdown
                    .as_ref()
                    .map(|twin| twin.fill(&facts, None, &[]))
                    .transpose()?
                    .map(|text| (path.clone(), images.adopt(&text, path, &self.folder))),
            );
        }
        let [everything, _] = document::arrange(&sections, Weight::Histogram);
        let all_text: String = files
            .iter()
            .map(|file| file.1.as_str())
            .chain([&*self.typst.fill(&facts, Some((&everything, false)), &[])?])
            .collect();
        let (fonts, lacking) = fonts::for_text(&all_text, self.fonts.as_deref());
        let mut warnings = Vec::from_iter((!lacking.is_empty()).then(|| {
            let shown: String = lacking.iter().take(20).collect();
            format!(
                "no font has a glyph for {shown}; install one, or name a folder of fonts with `font_path` in [report]"
            )
        }));
        let (mut typesetter, limit) = (Typesetter::new(fonts, &files, &self.folder), results.spec.report.max_pages);
        let (mut outputs, mut pages) = (BTreeMap::new(), 0);
        for kept in [Weight::Histogram, Weight::Table, Weight::Picture, Weight::Essential] {
            let [report, appendix] = document::arrange(&sections, kept);
            let source = self.typst.fill(&facts, Some((&report, false)), &[])?;
            let typeset = typesetter.compile(&self.typst.name, &source)?;
            pages = typeset.pages().len();
            if pages > limit {
                continue;
            }
            outputs.insert("report.pdf".into(), typesetter.pdf(&typeset)?);
            files.push(("report.typ".into(), source));
            if !appendix.is_empty() {
                let source = self.typst.fill(&facts, Some((&appendix, true)), &[])?;
                let typeset = typesetter.compile(&self.typst.name, &source)?;
                outputs.insert("appendix.pdf".into(), typesetter.pdf(&typeset)?);
                files.push(("appendix.typ".into(), source));
                warnings
                    .push(format!("to keep to {limit} pages, some detail is in appendix.pdf; the report says which"));
            }
            break;
        }
        if pages > limit {
            let error = Error::new(format!(
                "the report takes {pages} pages even with its detail in an appendix, and max_pages is {limit}"
            ));
            return Err(error.hint(
                "raise max_pages in [report], or shorten the prose or drop experiments; the results are cached",
            ));
        }
        files.push(("report.md".into(), self.markdown.fill(&facts, Some((&everything, false)), &twins)?));
        outputs.extend(typesetter.own_files().into_iter().chain(images.files));
        outputs.extend(files.into_iter().map(|(name, text)| (name, text.into_bytes())));
        let broken = images.missing.iter().filter(|link| !outputs.contains_key(*link));
        warnings.extend(
            broken.map(|link| format!("the image {link} is no file below the spec's folder, so report.md lacks it")),
        );
        warnings.append(&mut typesetter.warnings);
        let mut staging = Staging::new(out)?;
        staging.write_set("report", outputs)?;
        results.stage(&mut staging)?;
        staging.commit()?;
        Ok(Report { pages, warnings })
    }

    /// Refuses an output folder in which the report would take the place of one of the author's files.
    fn protect_sources(&self, out: &Path) -> Result<()> {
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
