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
    let compare = |name: &str, program: &str, option: &str| {
        let theirs = measure(&format!("{nist}/{program}"), &[&path]).expect("NIST's tool runs");
        let ours = rnglab(&format!("entropy {path} --format u8 {option}"));
        let [a, b] = [&theirs, &ours].map(|usage| format!("{:.1} s, {:.0} MB", usage.cpu, usage.megabytes));
        println!("| {name} | {a} | {b} | {:.1} | {:.1} |", theirs.cpu / ours.cpu, theirs.clock / ours.clock);
        ours
    };
    write(&path, "pcg32", "10^6", |word| word.iter().map(|byte| byte / 8).sum::<u8>() + 64);
    compare("8 bits, bell-shaped", "ea_non_iid", "");
    write(&path, "pcg32", "10^6", |word| if word[0] < 208 { 255 } else { word[1] });
    compare("8 bits, four in five alike", "ea_non_iid", "");
    write(&path, "pcg32", "10^6", |word| word[0]);
    let million = compare("8 bits, fair", "ea_non_iid", "");
    for seed in 1..=3 {
        write(&path, &format!("pcg32:seed={seed}"), "10^6", |word| word[0]);
        compare(&format!("`--iid`, fair, seed {seed}"), "ea_iid", "--iid");
    }
    write(&path, "pcg32", "10^7", |word| word[0]);
    let more = rnglab(&format!("entropy {path}"));
    println!(
        "\nTen times the fair samples take {:.1} times as long, in {:.0} MB.",
        more.cpu / million.cpu,
        more.megabytes
    );
}
