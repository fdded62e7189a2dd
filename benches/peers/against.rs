//! This build beside an earlier one, SciPy and pandas, on the instruction set that `RNGLAB_SIMD` allows.

use crate::usage::{measure, rnglab};

const WRITE: &str =
    "import numpy, sys; numpy.savetxt(sys.argv[1], numpy.random.default_rng(1).random(5_000_000), '%.17g')";
const READ: &str = "import pandas, sys, time; start = time.process_time(); pandas.read_csv(sys.argv[1], header=None); \
                    print(time.process_time() - start)";

const IN_MODULE: &str = "import numpy, rnglab, sys, time; rng = numpy.random.default_rng(1); source = eval(sys.argv[1]); \
                         start = time.process_time(); \
                         rnglab.test(source, tests=['chi_square', 'ks', 'serial'], n=2**20, R=50, jobs=1); \
                         print(time.process_time() - start)";

fn python(arguments: &[&str]) -> f64 {
    let out = measure("python3", arguments).expect("python3 has SciPy, pandas and rnglab").out;
    out.split_whitespace().last().and_then(|seconds| seconds.parse().ok()).unwrap_or(f64::NAN)
}

/// The two take turns, and the least time of each counts, since other work on the machine only ever adds.
fn row(work: &str, peer: &str, turns: usize, theirs: impl Fn() -> f64, ours: impl Fn() -> f64) {
    let least = |(a, b): (f64, f64), _| (a.min(theirs()), b.min(ours()));
    let (theirs, ours) = (0..turns).fold((f64::INFINITY, f64::INFINITY), least);
    println!("| {work} | {peer} | {theirs:.2} s | {ours:.2} s | {:.3} |", ours / theirs);
}

fn beside_earlier(earlier: &str, spec: &str, folder: &str) {
    let both = |work: &str, turns: usize, line: &dyn Fn(&str) -> String| {
        let theirs =
            || measure(earlier, &line("earlier").split(' ').collect::<Vec<_>>()).expect("the earlier build runs").cpu;
        row(work, "the earlier build", turns, theirs, || rnglab(&line("ours")).cpu);
    };
    both("the spec", 2, &|name| format!("build {spec} --no-cache --out {folder}/{name}"));
    let p_values = |name: &str| std::fs::read(format!("{folder}/{name}/first_level.csv")).expect("the spec has tests");
    let likeness = if p_values("earlier") == p_values("ours") { "the same" } else { "DIFFERENT" };
    println!("| its first-level p-values | | | {likeness} | |");
    let cached = |name: &str| format!("build {spec} --out {folder}/{name}");
    both("the spec again, from the cache", 4, &cached);
    for (battery, turns) in [("quick", 5), ("standard", 2)] {
        both(&format!("`{battery}`"), turns, &|_| format!("test pcg32 --battery {battery} --jobs 1"));
    }
}

/// `earlier` is another build and a spec for both.
pub fn table(earlier: Option<(&str, &str)>, folder: &str) {
    println!("| work | beside | its CPU time | ours | ours over its |\n|---|---|--:|--:|--:|");
    if let Some((earlier, spec)) = earlier {
        beside_earlier(earlier, spec, folder);
    }
    let scipy = |sequences: f64| {
        python(&[concat!(env!("CARGO_MANIFEST_DIR"), "/benches/scipy_peer.py")]) * sequences * 1_048_576.0
    };
    let ours = || rnglab("test mt19937 --test chi_square --test ks --test serial -n 2^20 -R 500 --jobs 1").cpu;
    row("χ², KS and pairs on 500 × 2²⁰ values", "SciPy", 5, || scipy(500.0), ours);
    for (name, source) in [
        ("an array of doubles", "rng.random(50 * 2**20)"),
        ("an array of 32-bit words", "rng.integers(2**32, size=50 * 2**20, dtype='u4')"),
        ("a NumPy generator", "rng"),
    ] {
        let work = format!("the same on 50 × 2²⁰, from Python on {name}");
        row(&work, "SciPy", 3, || scipy(50.0), || python(&["-c", IN_MODULE, source]));
    }
    // The built-in LCG fills a block in 32 lanes, and so is faster than one that steps singly.
    let generating = |source: &str| rnglab(&format!("test {source} --test monobit -R 1 -n 2^32 --jobs 1")).cpu;
    let by_formula = || generating("recurrence:m=2^32,next=1664525*x1+1013904223");
    row(
        "2²⁷ values of an LCG by formula",
        "the built-in one",
        3,
        || generating("lcg:m=2^32,a=1664525,c=1013904223"),
        by_formula,
    );
    let path = format!("{folder}/floats.txt");
    python(&["-c", WRITE, &path]);
    let ours = || rnglab(&format!("test {path} --test chi_square")).cpu;
    row("5 million floats of 17 digits", "`pandas.read_csv`", 5, || python(&["-c", READ, &path]), ours);
}
