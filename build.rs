//! Fingerprints the code that results depend on, so that a change to it invalidates caches and shards.

use std::path::Path;
use std::{fs, io};

const INPUTS: [&str; 13] = [
    "Cargo.lock",
    "src/base",
    "src/empirical",
    "src/engine",
    "src/exhibit",
    "src/markup",
    "src/params",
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

fn main() -> io::Result<()> {
    let mut hash = 0xcbf2_9ce4_8422_2325;
    for input in INPUTS.iter().filter(|input| Path::new(input).exists()) {
        println!("cargo::rerun-if-changed={input}");
        hash = absorb(Path::new(input), hash)?;
    }
    println!("cargo::rustc-env=RNGLAB_CODE={hash:016x}");
    Ok(())
}
