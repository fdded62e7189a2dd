//! What the batteries find in flawed and in sound generators.

use crate::usage::{measure, rnglab};

pub fn table() {
    let flawed = "randu minstd drand48 lcg69069 mmix:high_bits=32 xorshift32 xorshift128 xorshift128plus xoroshiro128plus \
                  lagged_fibonacci r250 mt19937 wichmann_hill rc4";
    println!(
        "\n| generator | `quick` | its CPU time | `quick` on a pipe | `standard` | its CPU time | first fails at |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    let failures = |out: &str| {
        out.lines()
            .last()
            .and_then(|line| line.strip_prefix("FAIL: rejected by ")?.split(' ').next())
            .unwrap_or("0")
            .to_string()
    };
    for name in flawed.split(' ').chain(["pcg32", "xoshiro256starstar", "chacha20", "ideal"]) {
        let [quick, standard, doubling] = ["--jobs 1", "--battery standard", "--until-fail --max 2^26"]
            .map(|options| rnglab(&format!("test {name} {options}")));
        let pipeline = format!("\"$0\" generate {name} --as raw | \"$0\" test -");
        let piped = measure("sh", &["-c", &pipeline, env!("CARGO_BIN_EXE_rnglab")]).expect("the pipe works");
        let size =
            doubling.out.split("to fail is ").last().and_then(|rest| rest.split(" for ").next()).unwrap_or_default();
        let [direct, piped, thorough] = [&quick, &piped, &standard].map(|usage| failures(&usage.out));
        println!(
            "| `{name}` | {direct} | {:.1} s | {piped} | {thorough} | {:.0} s | {size} |",
            quick.cpu, standard.cpu
        );
    }
}
