//! rnglab against itself: on more threads, at larger sizes, and on the shipped reports.

use std::process::Command;

use crate::usage::rnglab;

const FOUR_TESTS: &str = "--test chi_square --test ks --test serial --test poker";
/// What the course report applies to each generator.
const COURSE_TESTS: &str = "--test chi_square --test ks --test serial:k=16,d=3 --test birthday_spacings:n=2^16 \
    --test birthday_knuth:n=81920 --test collision:k=1024,d=2,n=2^16 --test poker --test monobit --test runs --test rank \
    --test bit_complexity:n=50000";

/// The path of 2 GB of raw words, which are written once.
fn dump(folder: &str) -> String {
    let path = format!("{folder}/dump.bin");
    if let Ok(file) = std::fs::File::create_new(&path) {
        let arguments = ["generate", "pcg64", "--as", "raw", "--count", "250000000"];
        Command::new(env!("CARGO_BIN_EXE_rnglab")).args(arguments).stdout(file).status().expect("rnglab runs");
    }
    path
}

/// One round: the clock on one thread, on two, and for two one-thread processes at once; and the seconds of generating.
fn round(line: &str) -> [f64; 4] {
    let run = |jobs: u32| rnglab(&format!("test {line} --jobs {jobs} --json"));
    let (one, two) = (run(1), run(2));
    let both = std::thread::scope(|scope| {
        [scope.spawn(|| run(1)), scope.spawn(|| run(1))].map(|process| process.join().expect("rnglab runs").clock)
    });
    let results: serde_json::Value = serde_json::from_str(&one.out).expect("the output is JSON");
    let generating = results["runtimes"]["generating"].as_f64().expect("it has runtimes");
    [one.clock, two.clock, both[0].max(both[1]), generating]
}

pub fn threads(folder: &str) {
    const ROUNDS: usize = 7;
    println!(
        "\n| run | 1 thread | of that, the source | 2 threads | ratio | two processes |\n|---|--:|--:|--:|--:|--:|"
    );
    let four = format!("{FOUR_TESTS} -n 2^20 -R 1000");
    for (name, line) in [
        ("MT19937, four tests", format!("mt19937 {four}")),
        ("2 GB file, four tests", format!("{} --format u32le {FOUR_TESTS} -n 2^20", dump(folder))),
        ("xorshift128+, four tests", format!("xorshift128plus {four}")),
        ("RC4(256), NIST", "rc4 --battery nist -R 500".into()),
        ("RC4(32), report.toml's tests", format!("rc4:m=32 {COURSE_TESTS} -n 2^20 -R 1000")),
        ("RC4(256), four tests", format!("rc4 {four}")),
        ("RC4(32), four tests", format!("rc4:m=32 {four}")),
    ] {
        let rounds: Vec<[f64; 4]> = (0..ROUNDS).map(|_| round(&line)).collect();
        let [one, two, both, source] = std::array::from_fn(|column| {
            let mut times: Vec<f64> = rounds.iter().map(|round| round[column]).collect();
            *times.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1
        });
        println!("| {name} | {one:.1} s | {source:.1} s | {two:.1} s | {:.2} | {:.2} |", one / two, 2.0 * one / both);
    }
}

pub fn sizes(folder: &str) {
    println!("\n| run | CPU time | for a value | peak memory |\n|---|--:|--:|--:|");
    let six = format!("mt19937 {FOUR_TESTS} --test monobit --test runs");
    for (name, line, units) in [
        ("six tests, R = 1000, n = 2^20", format!("{six} -R 1000 -n 2^20"), 1000.0 * 2_f64.powi(20)),
        ("R = 10000, n = 2^20", format!("{six} -R 10000 -n 2^20"), 10_000.0 * 2_f64.powi(20)),
        ("R = 1000, n = 10·2^20", format!("{six} -R 1000 -n 10*2^20"), 10_000.0 * 2_f64.powi(20)),
        ("R = 8, n = 2^30", format!("{six} -R 8 -n 2^30"), 2_f64.powi(33)),
        ("R = 2, n = 2^32", format!("{six} -R 2 -n 2^32"), 2_f64.powi(33)),
        ("NIST on a 2 GB file", dump(folder), 2e9),
    ] {
        let usage = rnglab(&format!("test {line}"));
        println!("| {name} | {:.1} s | {:.1} ns | {:.0} MB |", usage.cpu, 1e9 * usage.cpu / units, usage.megabytes);
    }
}

pub fn reports(folder: &str) {
    println!("\n| build | time | peak memory |\n|---|--:|--:|");
    let course = [
        ("course report", "report.toml"),
        ("again, from the cache", "report.toml"),
        ("`--quick`", "report.toml --quick"),
    ];
    for (name, spec) in course
        .into_iter()
        .chain(["classics.toml", "nist.toml", "floats.toml", "sampling.toml"].map(|spec| (spec, spec)))
    {
        let usage = rnglab(&format!("build experiments/{spec} --out {folder}"));
        println!("| {name} | {:.1} s | {:.0} MB |", usage.clock, usage.megabytes);
    }
}
