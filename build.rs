//! Fingerprints the code that results depend on, so that a change to it invalidates caches and shards, and embeds
//! the templates.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const INPUTS: [&str; 17] = [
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
    "src/studies",
    "src/theory",
];

/// FNV-1a over the files in order of their names. Carriage returns are left out, so that every checkout agrees.
fn absorb(path: &Path, hash: u64) -> io::Result<u64> {
    if path.is_dir() {
        let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        entries.sort();
        return entries.iter().try_fold(hash, |hash, entry| absorb(entry, hash));
    }
    let bytes = fs::read(path)?.into_iter().filter(|&byte| byte != b'\r');
    Ok(bytes.fold(hash, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)))
}

/// Writes the templates' names and texts as a Rust slice. With `include_str!`, every edit would recompile the crate.
fn embed_templates(out: &Path) -> io::Result<()> {
    let mut entries = Vec::new();
    for entry in fs::read_dir("templates")? {
        let path = entry?.path();
        let name = path.file_name().and_then(|name| name.to_str()).unwrap_or(".");
        if !name.starts_with('.') && [".jinja", ".typ", ".md"].iter().any(|ending| name.ends_with(ending)) {
            entries.push((name.to_string(), fs::read_to_string(&path)?));
        }
    }
    entries.sort();
    fs::write(out.join("templates.rs"), format!("&{entries:?}"))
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
        None => println!("cargo::rerun-if-changed=templates"),
    }
    embed_templates(&out)
}
