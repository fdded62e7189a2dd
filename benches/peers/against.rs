//! This build beside an earlier one, SciPy and pandas, on the instruction set that `RNGLAB_SIMD` allows.

use crate::usage::{measure, rnglab};

const WRITE: &str =
    "import numpy, sys; numpy.savetxt(sys.argv[1], numpy.random.default_rng(1).random(5_000_000), '%.17g')";
const READ: &str = "import pandas, sys, time; start = time.process_time(); pandas.read_csv(sys.argv[1], header=None); \
                    print(time.process_time() - start)";

fn python(arguments: &[&str]) -> f64 {
    let out = measure("python3", arguments).expect("python3 has SciPy and pandas").out;
    out.split_whitespace().last().and_then(|seconds| seconds.parse().ok()).unwrap_or(f64::NAN)
}

pub fn table(earlier: &str, spec: &str, folder: &str) {
    println!("| work | beside | its CPU time | ours | ours over its |\n|---|---|--:|--:|--:|");
    let row = |work: &str, peer: &str, theirs: f64, ours: f64| {
        println!("| {work} | {peer} | {theirs:.2} s | {ours:.2} s | {:.3} |", ours / theirs)
    };
    let both = |line: &dyn Fn(&str) -> String| {
        let theirs = measure(earlier, &line("earlier").split(' ').collect::<Vec<_>>()).expect("the earlier build runs");
        (theirs.cpu, rnglab(&line("ours")).cpu)
    };
    let (theirs, ours) = both(&|name| format!("build {spec} --no-cache --out {folder}/{name}"));
    row("the spec", "the earlier build", theirs, ours);
    let p_values = |name: &str| std::fs::read(format!("{folder}/{name}/first_level.csv")).expect("the spec has tests");
    println!(
        "| its first-level p-values | | | {} | |",
        if p_values("earlier") == p_values("ours") { "the same" } else { "DIFFERENT" }
    );
    for battery in ["quick", "standard"] {
        let (theirs, ours) = both(&|_| format!("test pcg32 --battery {battery} --jobs 1"));
        row(&format!("`{battery}`"), "the earlier build", theirs, ours);
    }
    let theirs = python(&[concat!(env!("CARGO_MANIFEST_DIR"), "/benches/scipy_peer.py")]) * 500.0 * 1_048_576.0;
    let ours = rnglab("test mt19937 --test chi_square --test ks --test serial -n 2^20 -R 500 --jobs 1").cpu;
    row("χ², KS and pairs on 500 × 2²⁰ values", "SciPy", theirs, ours);
    let path = format!("{folder}/floats.txt");
    python(&["-c", WRITE, &path]);
    row(
        "5 million floats of 17 digits",
        "`pandas.read_csv`",
        python(&["-c", READ, &path]),
        rnglab(&format!("test {path} --test chi_square")).cpu,
    );
}
