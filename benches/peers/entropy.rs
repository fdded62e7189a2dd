//! `entropy` beside NIST's `ea_non_iid` and `ea_iid`.

use std::process::Command;

use crate::usage::{measure, rnglab};

fn write(path: &str, source: &str, count: &str, shape: fn(&[u8]) -> u8) {
    let arguments = ["generate", source, "--as", "raw", "--count", count];
    let words = Command::new(env!("CARGO_BIN_EXE_rnglab")).args(arguments).output().expect("rnglab runs").stdout;
    std::fs::write(path, words.chunks(4).map(shape).collect::<Vec<u8>>()).expect("the folder is writable");
}

pub fn table(nist: &str, folder: &str) {
    let path = format!("{folder}/samples");
    println!("\n| samples | NIST's tool | rnglab | ratio | on the clock |\n|---|--:|--:|--:|--:|");
    let compare = |name: &str| {
        let theirs = measure(&format!("{nist}/ea_non_iid"), &[&path]).expect("NIST's tool runs");
        let ours = rnglab(&format!("entropy {path} --format u8"));
        let [a, b] = [&theirs, &ours].map(|usage| format!("{:.2} s, {:.0} MB", usage.cpu, usage.megabytes));
        println!("| {name} | {a} | {b} | {:.1} | {:.1} |", theirs.cpu / ours.cpu, theirs.clock / ours.clock);
        ours
    };
    write(&path, "pcg32", "10^6", |word| word.iter().map(|byte| byte / 8).sum::<u8>() + 64);
    compare("8 bits, bell-shaped");
    write(&path, "pcg32", "10^6", |word| if word[0] < 208 { 255 } else { word[1] });
    compare("8 bits, four in five alike");
    write(&path, "pcg32", "10^6", |word| word[0] & 1);
    compare("1 bit, fair");
    write(&path, "pcg32", "10^6", |word| word[0]);
    let million = compare("8 bits, fair");
    // The shuffles that a verdict takes vary a hundredfold with the data, and in NIST's tool from run to run.
    // It can take many minutes, so it is cut off, and its time is a lower bound.
    let mut sums = [0.0; 4];
    for seed in 1..=10 {
        write(&path, &format!("pcg32:seed={seed}"), "10^6", |word| word[0]);
        let cut_off = ["-c", r#"timeout 90 "$0" "$1" || [ $? = 124 ]"#, &format!("{nist}/ea_iid"), &path];
        let theirs = measure("sh", &cut_off).expect("NIST's tool runs");
        let ours = rnglab(&format!("entropy {path} --format u8 --iid"));
        sums.iter_mut()
            .zip([theirs.cpu, ours.cpu, theirs.clock, ours.clock])
            .for_each(|(sum, time)| *sum += time / 10.0);
    }
    let [theirs, ours, their_clock, our_clock] = sums;
    println!(
        "| `--iid`, mean of ten fair files | {theirs:.1} s | {ours:.1} s | {:.1} | {:.1} |",
        theirs / ours,
        their_clock / our_clock
    );
    write(&path, "pcg32", "10^7", |word| word[0]);
    let more = rnglab(&format!("entropy {path}"));
    println!(
        "\nTen times the fair samples take {:.1} times as long, in {:.0} MB.",
        more.cpu / million.cpu,
        more.megabytes
    );
}
