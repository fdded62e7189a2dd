//! Whether several streams are independent.

use serde_json::{Value, json};

use crate::support::*;

fn causes(run: &Run, kind: &str) -> Vec<Value> {
    let results = run.json();
    let all = results["diagnoses"].as_array().unwrap().iter().flat_map(|found| found["causes"].as_array().unwrap());
    all.filter(|cause| cause["kind"] == kind).cloned().collect()
}

fn lines(values: &[u64]) -> String {
    values.iter().map(|value| format!("{value}\n")).collect()
}

#[test]
fn pcgs_streams_pass_one_by_one_and_fail_together() {
    run("streams pcg32:seed=42 --vary stream --from 1 --count 16 -n 2^19 -q")
        .exits(1)
        .says(&["pass one by one, and fail together"]);
    run("streams ideal --count 200 -n 5000 -q").exits(0).says(&["No test finds a dependence among the 200 streams"]);
}

/// From the seed s, MINSTD gives s times what it gives from 1; and 16807 is its first value from 1.
#[test]
fn nearby_seeds_of_an_lcg_are_correlated_and_one_from_its_output_overlaps() {
    let found = run("streams minstd --count 2 -n 100000 --json").exits(1);
    // The correlation of u and 2u mod 1 is 1/2.
    assert_close(causes(&found, "correlated")[0]["r"].as_f64().unwrap(), 0.5, 0.02);
    assert!(!causes(&found, "seed_bit").is_empty());
    let overlap = &causes(&run("streams minstd --step 16806 --count 2 -n 1000 --json").exits(1), "overlap")[0];
    assert_eq!((&overlap["streams"], &overlap["shift"]), (&json!([0, 1]), &json!(1)));
}

#[test]
fn a_shifted_copy_is_found_in_files_and_in_columns_whatever_the_range() {
    for (m, shift, options) in
        [(1 << 32, 2999, "--range 2^32"), (2, 1500, "--range 2"), (6, 1, "--law integers:from=0,to=5")]
    {
        let (mut dice, folder) = (Dice::new(m), Folder::new());
        let mut streams = [(); 4].map(|()| dice.values(4000 + shift, m));
        streams[1] = streams[3][shift..].to_vec();
        streams.iter().zip(0..).for_each(|(stream, i)| folder.write(&format!("all/{i}.txt"), lines(&stream[..4000])));
        let row = |i: usize| streams.each_ref().map(|stream| stream[i].to_string()).join(",") + "\n";
        folder.write("table.csv", "a,b,c,d\n".to_string() + &(0..4000).map(row).collect::<String>());
        for source in ["all", "table.csv"] {
            let found = causes(&folder.run(&format!("streams {source} {options} --json")).exits(1), "overlap");
            assert_eq!(
                json!([found.len(), found[0]["streams"], found[0]["shift"]]),
                json!([1, [3, 1], shift]),
                "{source} {m}"
            );
        }
    }
}

#[test]
fn fair_streams_of_any_range_and_length_pass() {
    let mut dice = Dice::new(1);
    for _ in 0..30 {
        let (m, count, n) =
            (dice.pick(&[2, 3, 6, 256, 1000, 50_000, 1 << 32]), dice.between(2, 40), dice.pick(&[3, 20, 300, 5000]));
        let folder = Folder::new();
        folder.write("data.txt", lines(&dice.values(count * n, m)));
        folder.run(&format!("streams data.txt --format integers --range {m} --count {count}")).exits(0);
    }
}

#[test]
fn a_stream_that_is_bad_alone_is_named_as_such() {
    let (mut dice, folder) = (Dice::new(2), Folder::new());
    for i in 0..3 {
        folder.write(&format!("{i}.txt"), lines(&dice.values(3000, if i == 2 { 8 } else { 10 })));
    }
    folder.run("streams 0.txt 1.txt 2.txt --range 10").exits(1).says(&["stream 2 fails alone"]);
    folder.run("streams 0.txt --range 10").exits(2).says(&["one stream"]);
    folder.run("streams 0.txt 1.txt --range 10 -n 3001").exits(2).says(&["only 3000 values"]);
}

#[test]
fn a_programs_ignored_seed_bit_is_named_in_a_report() {
    let folder = Folder::with_spec(
        "[generators.g]\nkind = 'command'\nrun = ['python3', 'g.py', '{seed}']\nseed = 1\nm = '2^32'\n\
         [[experiment]]\nid = 's'\nkind = 'streams'\ngenerators = ['g']\nfrom = 1\nto = 3\nn = 1000",
    );
    let program = "import random, sys\nrandom.seed(int(sys.argv[1]) & ~(1 << 9))\n\
                   print(*(random.getrandbits(32) for _ in range(1000)), sep='\\n')";
    folder.write("g.py", program);
    folder.run("build spec.toml --allow-commands").exits(0);
    let report = folder.read("output/report.md");
    assert!(report.contains("Flipping bit 9 of the seed changes 0%") && report.contains("s.pairs.png"), "{report}");
    assert!(report.split("Conclusions").last().unwrap().contains("fail together"));
}
