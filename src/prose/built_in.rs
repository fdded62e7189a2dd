//! The built-in templates. `build.rs` embeds them; a debug build that runs where it was compiled reads them from the
//! checkout instead, so that editing one compiles nothing.

use std::path::Path;

/// Each file's name and text.
const EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/templates.rs"));

/// The checkout's folder of templates, if that is where they come from.
pub fn live_folder() -> Option<&'static Path> {
    let build_folder = Path::new(option_env!("RNGLAB_DEBUG_FOLDER")?).canonicalize().ok()?;
    let is_at_home = std::env::current_exe().and_then(|program| program.canonicalize()).ok()?.starts_with(build_folder);
    is_at_home.then_some(Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/templates")))
}

pub fn all() -> Vec<(&'static str, String)> {
    let folder = live_folder();
    let live = |name: &str| std::fs::read_to_string(folder?.join(name)).ok();
    EMBEDDED.iter().map(|&(name, text)| (name, live(name).as_deref().unwrap_or(text).replace('\r', ""))).collect()
}
