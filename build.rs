//! Fingerprints the code that results depend on, so that a change to it invalidates caches and shards. Also embeds the
//! templates and messages, and the line of each function and the commit for the section-to-code map.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const INPUTS: [&str; 18] = [
    "Cargo.lock",
    "src/base",
    "src/diagnosis",
    "src/empirical",
    "src/engine",
    "src/entropy",
    "src/exhibit",
    "src/laws",
    "src/markup",
    "src/params",
    "src/prose",
    "src/samplers",
    "src/sources",
    "src/spec",
    "src/stats",
    "src/streams",
    "src/studies",
    "src/theory",
];

/// FNV-1a over the files in order of their names. Carriage returns are left out, so that every checkout agrees.
fn absorb(path: &Path, hash: u64) -> io::Result<u64> {
    if path.is_dir() {
        let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        // A file manager leaves files of its own.
        entries.retain(|entry| entry.is_dir() || entry.extension().is_some_and(|ending| ending == "rs"));
        entries.sort();
        return entries.iter().try_fold(hash, |hash, entry| absorb(entry, hash));
    }
    let bytes = fs::read(path)?.into_iter().filter(|&byte| byte != b'\r');
    Ok(bytes.fold(hash, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)))
}

/// Adds the path from `root` and the text of each template or file of messages under `path`.
fn find_texts(root: &Path, path: &Path, found: &mut Vec<(String, String)>) -> io::Result<()> {
    if path.is_dir() {
        return fs::read_dir(path)?.try_for_each(|entry| find_texts(root, &entry?.path(), found));
    }
    let name = path.strip_prefix(root).unwrap_or(path).to_string_lossy().replace('\\', "/");
    let is_hidden = name.split('/').any(|part| part.starts_with('.'));
    if !is_hidden && [".jinja", ".typ", ".md", ".ftl"].iter().any(|ending| name.ends_with(ending)) {
        found.push((name, fs::read_to_string(path)?));
    }
    Ok(())
}

/// Writes a folder's names and texts as a Rust slice. With `include_str!`, every edit would recompile the crate.
fn embed(folder: &str, out: &Path) -> io::Result<()> {
    let mut found = Vec::new();
    find_texts(Path::new(folder), Path::new(folder), &mut found)?;
    found.sort();
    fs::write(out.join(format!("{folder}.rs")), format!("&{found:?}"))
}

/// The name that follows `keyword` in a line.
fn name_after<'a>(keyword: &str, line: &'a str) -> Option<&'a str> {
    line.split_once(keyword)?.1.split(|c: char| !c.is_alphanumeric() && c != '_').next()
}

/// Adds the file, name and line of the functions and methods under `path`. It relies on the layout that rustfmt gives.
fn find_functions(path: &Path, found: &mut Vec<(String, String, usize)>) -> io::Result<()> {
    if path.is_dir() {
        return fs::read_dir(path)?.try_for_each(|entry| find_functions(&entry?.path(), found));
    }
    let file = path.to_string_lossy().replace('\\', "/");
    let mut owner = String::new();
    let text = String::from_utf8_lossy(&fs::read(path)?).into_owned();
    for (line, number) in text.lines().zip(1..).take_while(|(line, _)| *line != "mod tests {") {
        if line.starts_with("impl") {
            let name = [" for ", "impl ", "> "].into_iter().find_map(|keyword| name_after(keyword, line));
            owner = format!("{}::", name.unwrap_or_default());
        } else if line == "}" {
            owner.clear();
        } else if ["fn ", "pub"].iter().any(|start| line.trim_start().starts_with(start)) {
            found.extend(name_after("fn ", line).map(|name| (file.clone(), format!("{owner}{name}"), number)));
        }
    }
    Ok(())
}

fn embed_functions(out: &Path) -> io::Result<()> {
    let mut found = Vec::new();
    find_functions(Path::new("src"), &mut found)?;
    found.sort();
    fs::write(out.join("functions.rs"), format!("&{found:?}"))
}

/// Empty outside a git checkout.
fn commit() -> String {
    let asked = std::process::Command::new("git").args(["--git-dir=.git", "rev-parse", "--verify", "HEAD"]).output();
    asked.map_or(String::new(), |answer| String::from_utf8_lossy(&answer.stdout).trim().into())
}

fn main() -> io::Result<()> {
    let hash = INPUTS
        .iter()
        .map(Path::new)
        .filter(|input| input.exists())
        .try_fold(0xcbf2_9ce4_8422_2325, |hash, input| absorb(input, hash))?;
    println!("cargo::rustc-env=RNGLAB_CODE={hash:016x}");
    for input in ["src", "Cargo.lock"].into_iter().filter(|input| Path::new(input).exists()) {
        println!("cargo::rerun-if-changed={input}");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    // A debug build reads the checkout's templates while it runs from its folder, three above OUT_DIR.
    match out.ancestors().nth(3).filter(|_| env::var("PROFILE").is_ok_and(|profile| profile == "debug")) {
        Some(folder) => println!("cargo::rustc-env=RNGLAB_DEBUG_FOLDER={}", folder.display()),
        None => println!("cargo::rerun-if-changed=templates\ncargo::rerun-if-changed=locales"),
    }
    println!("cargo::rustc-env=RNGLAB_COMMIT={}", commit());
    embed_functions(&out)?;
    embed("templates", &out)?;
    embed("locales", &out)
}
