//! The built-in templates and messages. `build.rs` embeds them; a debug build that runs where it was compiled reads them from
//! the checkout instead, so that editing one compiles nothing.

use std::path::{Path, PathBuf};

use crate::base::error::Document;

/// Each file's path within its folder, and its text.
const TEMPLATES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/templates.rs"));
const MESSAGES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

/// The folder with one for each language, in the checkout and beside a spec.
pub const LOCALES: &str = "locales";

/// The checkout, if that is where they come from.
fn checkout() -> Option<&'static Path> {
    let build_folder = Path::new(option_env!("RNGLAB_DEBUG_FOLDER")?).canonicalize().ok()?;
    let is_at_home = std::env::current_exe().and_then(|program| program.canonicalize()).ok()?.starts_with(build_folder);
    is_at_home.then_some(Path::new(env!("CARGO_MANIFEST_DIR")))
}

/// The checkout's folder of templates, if that is where they come from.
pub fn live_folder() -> Option<PathBuf> {
    checkout().map(|checkout| checkout.join("templates"))
}

pub fn all() -> Vec<(&'static str, String)> {
    let folder = live_folder();
    let live = |name: &str| std::fs::read_to_string(folder.as_ref()?.join(name)).ok();
    TEMPLATES.iter().map(|&(name, text)| (name, live(name).as_deref().unwrap_or(text).replace('\r', ""))).collect()
}

/// The files of messages in a folder, in the order of their names.
pub fn message_files(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let is_messages = |name: &str| name.ends_with(".ftl") && !name.starts_with('.');
    let mut paths: Vec<PathBuf> =
        paths.filter(|path| path.file_name().is_some_and(|name| is_messages(&name.to_string_lossy()))).collect();
    paths.sort();
    paths
}

/// None for a language that is not shipped.
pub fn messages(language: &str) -> Vec<Document> {
    let document = |file: &str, text: &str| Document {
        name: format!("{LOCALES}/{language}/{file}"),
        text: text.replace('\r', ""),
    };
    let live = |path: PathBuf| Some(document(path.file_name()?.to_str()?, &std::fs::read_to_string(&path).ok()?));
    let embedded = |&(path, text): &(&str, &str)| Some(document(path.strip_prefix(language)?.strip_prefix('/')?, text));
    match checkout().map(|checkout| checkout.join(LOCALES)).filter(|folder| folder.is_dir()) {
        Some(folder) => message_files(&folder.join(language)).into_iter().filter_map(live).collect(),
        None => MESSAGES.iter().filter_map(embedded).collect(),
    }
}

pub fn languages() -> Vec<&'static str> {
    let mut all: Vec<&str> = MESSAGES.iter().filter_map(|file| file.0.split('/').next()).collect();
    all.dedup();
    all
}
