//! Min-entropy by SP 800-90B.

use crate::support::*;

fn with_samples(samples: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::new();
    folder.write("samples", samples);
    folder
}

/// The table was made by NIST's `ea_non_iid` 1.1.7, from these functions of MT19937's outputs.
#[test]
fn matches_nists_tool() {
    let raw = run("generate mt19937 --as raw --count 10^6").bytes;
    let y: Vec<u32> = raw.chunks(4).map(|word| u32::from_le_bytes(word.try_into().unwrap())).collect();
    for rows in reference("entropy.tsv").chunk_by(|a, b| a["source"] == b["source"]) {
        let mut parity = 0;
        let sample = |i: usize| match &rows[0]["source"][..] {
            "biased1" => u32::from(y[i] < 1 << 30),
            "sticky1" => (parity ^= u32::from(y[i] < 1 << 29), parity).1,
            "triangle4" => (y[i] >> 29) + (y[i] >> 26) % 8,
            "echo8" if i > 0 && i.is_multiple_of(16) => y[i - 7] >> 24,
            _ => y[i] >> 24,
        } as u8;
        let folder = with_samples((0..y.len()).map(sample).collect::<Vec<u8>>());
        let found = folder.run(&format!("entropy samples --bits {} --json", rows[0]["bits"])).exits(0).json();
        let (assessed, rows) = rows.split_last().unwrap();
        assert_close(found["h_assessed"].as_f64().unwrap(), number(assessed, "h"), 1e-6);
        let estimates = found["estimates"].as_array().unwrap();
        assert_eq!(estimates.len(), rows.len());
        for row in rows {
            let estimate =
                estimates.iter().find(|it| it["on"] == row["on"] && it["estimator"] == row["estimator"]).unwrap();
            assert_close(estimate["h"].as_f64().unwrap(), number(row, "h"), 1e-6);
        }
    }
}

/// Expected values: `ent` and NIST's `ea_iid` 1.1.7 on the same bytes.
#[test]
fn the_familiar_figures_and_the_iid_statistics_match() {
    let folder = with_samples(run("generate mt19937:high_bits=8 --as raw --count 20000").bytes);
    let found = folder.run("entropy samples --iid --json").exits(0).says(&["a million"]).json();
    for (name, expected) in
        [("shannon", 7.990694), ("chi_square", 257.8944), ("mean", 127.1262), ("serial_correlation", -0.009746)]
    {
        assert_close(found[name].as_f64().unwrap(), expected, 1e-6);
    }
    let tests = found["iid"]["tests"].as_array().unwrap();
    for (name, expected) in [
        ("excursion", 13010.9748),
        ("directional_runs", 13342.0),
        ("median_runs", 10149.0),
        ("average_collision", 19.905378),
        ("periodicity_8", 77.0),
        ("covariance_32", 322774531.0),
        ("compression", 21543.0),
    ] {
        assert_close(
            tests.iter().find(|it| it["test"] == name).unwrap()["statistic"].as_f64().unwrap(),
            expected,
            1e-4,
        );
    }
    assert_eq!(found["iid"]["passed"], true);
    assert_eq!(folder.run("entropy samples --iid --json --jobs 1").json(), found);
}

#[test]
fn a_sticky_source_is_explained_and_is_not_iid() {
    let (mut dice, mut bit) = (Dice::new(1), 0);
    let folder = with_samples((0..50_000).map(|_| (bit ^= u8::from(dice.below(8) == 0), bit).1).collect::<Vec<u8>>());
    folder.run("test samples --range 2").exits(1).says(&["rnglab entropy"]);
    folder.run("entropy samples --iid --report").exits(0).says(&["“Collision”", "fail the IID"]);
    let report = folder.read("rnglab-report/report.md");
    ["equal the one before", "Health tests", "no certification", "chart"]
        .iter()
        .for_each(|part| assert!(report.contains(part), "{part}"));
}

#[test]
fn a_source_that_starts_alike_fails_the_restart_test() {
    let mut samples: Vec<u8> = Dice::new(2).values(1_000_000, 4).into_iter().map(|y| y as u8).collect();
    with_samples(&samples).run("entropy samples --restart 1.8").exits(0).says(&["restart test passes"]);
    samples.iter_mut().step_by(1000).for_each(|first| *first = 0);
    with_samples(&samples).run("entropy samples --restart 1.8").exits(1).says(&["restart test fails"]);
    with_samples(&samples[1..]).run("entropy samples --restart 1.8").exits(2).says(&["1000 × 1000"]);
}

#[test]
fn odd_inputs_get_an_answer_or_an_error() {
    let answer = |samples: Vec<u8>| {
        with_samples(samples).run("entropy samples --format u8 --iid --json").exits(0).json()["h_assessed"].as_f64()
    };
    assert_eq!(answer(vec![7; 5000]), Some(0.0));
    assert_eq!(answer([1, 2, 3].repeat(20_000)), Some(0.0));
    assert!(answer((0..32).collect()) > Some(0.0) && answer([vec![0; 9000], vec![1]].concat()) < Some(0.001));
    with_samples([1, 2, 200]).run("entropy samples").exits(2).says(&["3 samples"]);
    with_samples([200; 99]).run("entropy samples --bits 4").exits(2).says(&["8 bits, and not 4"]);
    run("entropy pcg32").exits(2).says(&["32 bits", "low_bits=8"]);
    with_samples("3\n5\n1\n".repeat(50)).run("entropy samples").exits(0).says(&["sample of 3 bits"]);
}

#[test]
fn it_is_a_kind_of_experiment() {
    let spec =
        "[[experiment]]\nid = 'h'\nkind = 'entropy'\ngenerators = ['ideal:m=16', 'randu:low_bits=4']\nn = 20000\n";
    let folder = Folder::with_spec(spec);
    folder.run("build spec.toml").exits(0);
    assert!(
        study_number(&folder, "h/ideal:m=16/h_assessed") > 2.0
            && study_number(&folder, "h/randu:low_bits=4/h_assessed") == 0.0
    );
    folder.run("verify spec.toml").exits(0);
}
