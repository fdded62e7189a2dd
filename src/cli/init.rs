//! `init`: a spec to start from.

use std::fs;
use std::io::Write;
use std::path::Path;

use super::Shipped;
use super::specs::USUAL_SPEC;
use super::terminal::tell;
use crate::base::error::{Error, Result};
use crate::prose::built_in;

pub fn run(folder: &Path, name: &str, with_templates: bool, shipped: Shipped) -> Result<()> {
    let names = || shipped.iter().map(|spec| spec.0);
    let (_, spec) = shipped.iter().find(|spec| spec.0 == name).ok_or_else(|| Error::unknown("spec", name, names()))?;
    let spec_path = folder.join(USUAL_SPEC);
    let mut files = Vec::from_iter(
        built_in::all()
            .into_iter()
            .filter(|_| with_templates)
            .map(|(file, text)| (spec_path.with_file_name("templates").join(file), text)),
    );
    // Templates may be added to a spec that is already there.
    if with_templates && spec_path.exists() {
        tell(format_args!("{} is kept; add templates = \"templates\" under its [report].", spec_path.display()));
    } else {
        let heading = if with_templates { "\n[report]\ntemplates = \"templates\"" } else { "\n[report]" };
        files.push((spec_path, spec.replacen("\n[report]", heading, 1)));
    }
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
    tell(format_args!(
        "Run `rnglab build` in {} for its report. Other starting points: --from {}; --templates.",
        folder.display(),
        others.join(", ")
    ));
    Ok(())
}
