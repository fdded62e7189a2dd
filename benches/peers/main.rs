//! rnglab beside its peers, and against itself at larger sizes, all in one run. See docs/performance.md.
//!
//!     cargo bench --profile dev -- [speed] [threads] [scale] [report] [detection] [NAME=PROGRAM]…
//!
//! A PROGRAM is any other peer. It prints lines of `WORK SECONDS`, with the names and units of the speed table.
//!
//!     cargo bench --profile dev -- [quick] [standard] [thorough] NAME=PROGRAM…
//!
//! runs those batteries on programs that write words. See docs/detection.md.
//!
//!     cargo bench --profile dev -- entropy nist=FOLDER
//!
//! sets `entropy` beside the programs of NIST's SP 800-90B tool in that folder, and
//!
//!     cargo bench --profile dev -- against [earlier=PROGRAM spec=PATH]
//!
//! this build beside SciPy, pandas and another of rnglab.

mod against;
mod detection;
mod entropy;
mod scale;
mod speed;
mod usage;

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this too, but without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let has = |part: &str| arguments.iter().any(|argument| argument == part);
    let wants = |part: &str| has(part) || !["speed", "threads", "scale", "report", "detection"].into_iter().any(has);
    let folder = tempfile::tempdir().expect("there is a temporary folder");
    let programs: Vec<(&str, &str)> = arguments.iter().filter_map(|argument| argument.split_once('=')).collect();
    let batteries: Vec<&str> = ["quick", "standard", "thorough"].into_iter().filter(|battery| has(battery)).collect();
    if !batteries.is_empty() {
        return detection::of_programs(&programs, &batteries);
    }
    let named = |name: &str| programs.iter().find(|program| program.0 == name).map(|program| program.1);
    if has("entropy") {
        return entropy::table(named("nist").expect("nist=FOLDER is given"), &folder.path().to_string_lossy());
    }
    if has("against") {
        return against::table(named("earlier").zip(named("spec")), &folder.path().to_string_lossy());
    }
    if wants("speed") {
        speed::table(&programs);
    }
    if wants("threads") {
        scale::threads(&folder.path().to_string_lossy());
    }
    if wants("scale") {
        scale::sizes(&folder.path().to_string_lossy());
    }
    if wants("detection") {
        detection::table();
    }
    if wants("report") {
        scale::reports(&folder.path().to_string_lossy());
    }
}
