//! What the batteries find in flawed and in sound generators.

use crate::usage::{measure, rnglab};

fn failures(out: &str) -> &str {
    out.lines().find_map(|line| line.strip_prefix("FAIL: rejected by ")?.split(' ').next()).unwrap_or("0")
}

/// Each program writes little-endian words for as long as they are read: of 64 bits if its name ends in `:64`, or else of 32.
pub fn of_programs(programs: &[(&str, &str)], batteries: &[&str]) {
    println!("\n| generator | battery | tests that fail | CPU time, with the program's |\n|---|---|--:|--:|");
    for ((name, program), battery) in
        programs.iter().flat_map(|program| batteries.iter().map(move |battery| (program, battery)))
    {
        let format = if name.ends_with(":64") { "u64le" } else { "u32le" };
        let pipeline = format!("{program} | \"$0\" test - --format {format} --battery {battery}");
        let usage = measure("sh", &["-c", &pipeline, env!("CARGO_BIN_EXE_rnglab")]).expect("the pipe works");
        let count = if usage.out.is_empty() { "no data" } else { failures(&usage.out) };
        println!("| `{name}` | `{battery}` | {count} | {:.1} s |", usage.cpu);
    }
}

pub fn table() {
    let flawed = "randu minstd drand48 lcg69069 mmix:high_bits=32 xorshift32 xorshift128 xorshift128plus xoroshiro128plus \
                  lagged_fibonacci r250 mt19937 wichmann_hill rc4";
    println!(
        "\n| generator | `quick` | its CPU time | `quick` on a pipe | `standard` | its CPU time | first fails at |\n|---|--:|--:|--:|--:|--:|--:|"
    );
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
