//! From results to a PDF and its Markdown twin: plan the argument, compose sections, draw figures, fill templates, typeset.

mod argument;
mod arrangement;
mod authored;
mod citing;
mod compose;
mod document;
mod escape;
mod figure;
mod fonts;
mod images;
mod layout;
mod pandoc;
mod quoting;
mod raster;
mod templates;
mod translation;
mod trial;
mod typeset;
mod watchdog;

use std::collections::BTreeMap;
use std::path::Path;

use arrangement::{Abilities, Arrangement, arrange};
pub use escape::Language;
pub use layout::Layout;
use templates::{Facts, Template};
pub use trial::mistakes_in_passages;
use typeset::{OWN, Typesetter};
pub use watchdog::has_runaway;

use crate::base::error::{Error, Result};
use crate::base::files::Staging;
use crate::exhibit::Weight;
use crate::results::Results;
use crate::spec::Settings;
use crate::spec::plan::Origin;

/// A finished report.
#[derive(Debug)]
#[non_exhaustive]
pub struct Report {
    /// Pages of `report.pdf`.
    pub pages: usize,
    /// What the author should know: detail that moved to `appendix.pdf`, characters that no font has, messages that are lacking,
    /// Typst's warnings.
    pub warnings: Vec<String>,
}

impl Results {
    /// Writes their report in the language `lang`, and the result files, into the folder `out`. Nothing is computed again; the
    /// author's templates and sections are read from beside the spec.
    pub fn report(&self, lang: &str, out: impl AsRef<Path>) -> Result<Report> {
        let spec = if let Origin::Spec(path) = &self.spec.origin { path.as_str() } else { "" };
        let settings = Settings { lang: lang.into(), ..self.spec.report.clone() };
        Layout::read(&settings, Path::new(spec).parent().unwrap_or(Path::new("")))?.build(self, out.as_ref())
    }
}

impl Layout {
    /// Writes the report, its sources and the result files into `out`: all of them, or none.
    pub fn build(&self, results: &Results, out: &Path) -> Result<Report> {
        self.protect_sources(out)?;
        let settings = &results.spec.report;
        let (report, outputs) = if settings.markup || !settings.templates.is_empty() || !self.sections.is_empty() {
            let (layout, results) = (self.clone(), results.clone());
            watchdog::guarded(settings.max_pages, move || layout.set(&results))?
        } else {
            self.set(results)?
        };
        let mut staging = Staging::new(out)?;
        staging.write_set("report", outputs)?;
        results.stage(&mut staging)?;
        staging.commit().map(|()| report)
    }

    /// With the contents of each file of the report.
    fn set(&self, results: &Results) -> Result<(Report, BTreeMap<String, Vec<u8>>)> {
        let mut images = images::Images::default();
        let mut prose = self.prose.naming(translation::names(results));
        let locale = prose.locale().clone();
        let translated = (!locale.is_english()).then(|| translation::translated(results, &locale));
        let results = translated.as_ref().unwrap_or(results);
        let facts = Facts::new(results, &locale);
        quoting::add_to(prose.environment(), results, quoting::Strings::InMarkup);
        citing::add_to(prose.environment(), results);
        let mut warnings = Vec::new();
        let authored = authored::Authored::new(&prose, results, self.is_partial, &mut warnings)?;
        let (sections, cited) =
            compose::sections(&prose, results, &authored, self.sections.iter().map(|section| &section.0))?;
        let (mut files, mut twins) = (document::figures(&sections)?, Vec::new());
        let figures = files.clone();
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
        let arranged = |kept: Weight, layout: &Template| arrange(&sections, kept, Abilities::of(&layout.text), &prose);
        let everything = arranged(Weight::Histogram, &self.typst)?;
        let unknown = everything.unknown.iter().filter(|name| authored.refers_to(name));
        warnings.extend(unknown.map(|name| format!("no table or figure is called {name}, so `ref` gives its section")));
        let all_text: String = files
            .iter()
            .map(|file| file.1.as_str())
            .chain([&*self.typst.fill(&facts, Some((&everything.report, false)), &[])?])
            .collect();
        let fonts = fonts::for_text(&all_text, self.fonts.as_deref(), &locale, &mut warnings)?;
        let (mut typesetter, limit) =
            (Typesetter::new(fonts.all.clone(), &files, &self.folder), results.spec.report.max_pages);
        let (mut outputs, mut pages) = (BTreeMap::new(), 0);
        for kept in [Weight::Histogram, Weight::Table, Weight::Picture, Weight::Essential] {
            let Arrangement { report, appendix, .. } = arranged(kept, &self.typst)?;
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
        let everything = arranged(Weight::Histogram, &self.markdown)?.report;
        let markdown = self.markdown.fill(&facts, Some((&everything, false)), &twins)?;
        outputs.extend(raster::of_figures(&figures, &markdown, &fonts)?);
        files.push(("report.md".into(), markdown));
        files.extend(pandoc::files(&cited, &locale, &results.spec.report, fonts.further_family()));
        outputs.extend(typesetter.own_files().into_iter().chain(images.files));
        outputs.extend(files.into_iter().map(|(name, text)| (name, text.into_bytes())));
        let broken = images.missing.iter().filter(|link| !outputs.contains_key(*link));
        warnings.extend(
            broken.map(|link| format!("the image {link} is no file below the spec's folder, so report.md lacks it")),
        );
        warnings.append(&mut typesetter.warnings);
        warnings.extend(locale.warnings());
        Ok((Report { pages, warnings }, outputs))
    }
}
