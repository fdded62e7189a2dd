//! `init`: a spec to start from.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use super::Shipped;
use super::specs::USUAL_SPEC;
use super::terminal::tell;
use crate::base::error::{Document, Error, Result};
use crate::markup::enumerate;
use crate::prose::{Locale, built_in, locale};
use crate::spec::document::read_text;

/// The English messages, as files for a language that has none yet.
fn to_translate(spec_path: &Path, lang: &str) -> Result<Vec<(PathBuf, String)>> {
    let folder = spec_path.with_file_name(built_in::LOCALES).join(lang);
    if !built_in::messages(&locale::code_of(lang)?).is_empty() || folder.exists() {
        return Ok(Vec::new());
    }
    let file =
        |english: Document| (folder.join(Path::new(&english.name).file_name().unwrap_or_default()), english.text);
    Ok(built_in::messages(locale::ENGLISH).into_iter().map(file).collect())
}

/// With those of its titles and reasons translated that the language has messages for.
fn in_language(spec: &str, spec_path: &Path, lang: &str) -> Result<String> {
    let locale = Locale::read(lang, spec_path.parent().unwrap_or(Path::new("")), read_text)?;
    let translated = |(index, piece): (usize, &str)| {
        let text = locale.of_starter(piece).filter(|_| index % 2 == 1);
        text.map_or(piece.into(), |text| text.replace('\\', r"\\").replace('"', "\\\""))
    };
    Ok(spec.split('"').enumerate().map(translated).collect::<Vec<String>>().join("\""))
}

pub fn run(folder: &Path, name: &str, with_templates: bool, lang: Option<&str>, shipped: Shipped) -> Result<()> {
    let names = || shipped.iter().map(|spec| spec.0);
    let (_, spec) = shipped.iter().find(|spec| spec.0 == name).ok_or_else(|| Error::unknown("spec", name, names()))?;
    let spec_path = folder.join(USUAL_SPEC);
    let mut files = Vec::from_iter(
        built_in::all()
            .into_iter()
            .filter(|_| with_templates)
            .map(|(file, text)| (spec_path.with_file_name("templates").join(file), text)),
    );
    let untranslated = lang.map_or(Ok(Vec::new()), |lang| to_translate(&spec_path, lang))?;
    let keys =
        [with_templates.then(|| "templates = \"templates\"".into()), lang.map(|lang| format!("lang = \"{lang}\""))];
    let keys: Vec<String> = keys.into_iter().flatten().collect();
    // Templates and messages may be added to a spec that is already there.
    if spec_path.exists() && (with_templates || !untranslated.is_empty()) {
        tell(format_args!("{} is kept; add {} under its [report].", spec_path.display(), enumerate(&keys)));
    } else {
        let heading: String = keys.iter().fold("\n[report]".into(), |heading, key| heading + "\n" + key);
        let spec = lang
            .filter(|_| untranslated.is_empty())
            .map_or(Ok(spec.to_string()), |lang| in_language(spec, &spec_path, lang))?;
        files.push((spec_path, spec.replacen("\n[report]", &heading, 1)));
    }
    files.extend(untranslated);
    if let Some((path, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(Error::new(format!("{} is already there, and nothing is overwritten", path.display()))
            .hint("name another folder: rnglab init DIR"));
    }
    for (path, text) in &files {
        let write = || {
            path.parent()
                .map_or(Ok(()), fs::create_dir_all)
                .and_then(|()| fs::File::create_new(path)?.write_all(text.as_bytes()))
        };
        write().map_err(|cause| Error::io("write", path, cause))?;
        tell(format_args!("Wrote {}.", path.display()));
    }
    let others: Vec<&str> = names().filter(|other| *other != name).collect();
    let place = if folder == Path::new(".") { String::new() } else { format!(" in {}", folder.display()) };
    tell(format_args!(
        "Run `rnglab build`{place} for its report. Other starting points: --from {}; --templates.",
        others.join(", ")
    ));
    Ok(())
}
