//! Values that were computed outside the project; each file in `tests/data` says how.

use sha2::{Digest, Sha256};

use crate::support::*;

fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

#[test]
fn streams() {
    let rows = reference("streams.tsv");
    assert_eq!(rows.len(), 30);
    for row in rows {
        let out = run(&format!("generate {} --count 10000", row["source"])).exits(0).out;
        let values: Vec<&str> = out.lines().collect();
        assert_eq!(
            (values[..6].join(" "), values[9999]),
            (row["first_six"].clone(), &*row["value_10000"]),
            "{}",
            row["source"]
        );
    }
}

#[test]
fn statistics() {
    let rows = reference("statistics.tsv");
    assert_eq!(rows.len(), 19);
    for row in rows {
        let folder = Folder::new();
        folder.run(&format!("test {} --test {} -R 1 -n {} --out o", row["source"], row["test"], row["n"])).exits(0);
        let found =
            folder.csv("o/first_level.csv").into_iter().find(|found| found["variant"] == row["variant"]).unwrap();
        let relative = if ["ks", "birthday_knuth"].contains(&&*row["test"]) { 1e-4 } else { 1e-6 };
        assert_close(number(&found, "statistic") / number(&row, "statistic"), 1.0, relative);
        assert_close(number(&found, "p_value"), number(&row, "p_value"), number(&row, "p_tolerance"));
    }
}

/// Hashes of the first 10⁶ bits, and monobit at R = n = 1000, from Python.
#[test]
fn constants_and_their_two_second_levels() {
    for (name, hash, textbook, calibrated) in [
        ("pi", "e31af8c5229974786fbac6931fb44f8596d4466eaa853f40df458fd352453155", 1.01387e-7, 0.226046),
        ("e", "7ae61691f949a9a92d5ed8b65722bfcf0179964064d5f2c7e2a971b32ac97d49", 3.92466e-7, 0.907670),
        ("sqrt2", "5de671f07b9fefe7c0ff7d9ca2146944157c17aa6032c3338d1b9c2ae8658a87", 1.22499e-12, 0.106459),
    ] {
        let folder = Folder::new();
        assert_eq!(sha256(&folder.run(&format!("generate {name} --count 10^6 --as raw")).bytes), hash);
        folder.run(&format!("test {name} --test monobit -R 1000 -n 1000 --out o")).exits(0);
        let row = &folder.csv("o/second_level.csv")[0];
        assert_close(number(row, "p_textbook") / textbook, 1.0, 1e-5);
        assert_close(number(row, "p_calibrated"), calibrated, 1e-6);
        let counts: Vec<&str> = (1..=10).map(|i| &*row[&format!("c{i}")]).collect();
        assert!(name != "pi" || counts.join(" ") == "84 106 105 108 112 68 76 96 153 92");
    }
}

#[test]
fn nist_first_level() {
    let (folder, rows) = (Folder::new(), reference("nist-first-level.tsv"));
    assert_eq!(rows.len(), 564);
    for expected in rows.chunk_by(|a, b| a["source"] == b["source"]) {
        folder.run(&format!("test {} --battery nist --out o", expected[0]["source"])).exits(0);
        let found = folder.csv("o/first_level.csv");
        assert_eq!(found.len(), 188);
        for (found, expected) in found.iter().zip(expected) {
            assert_eq!((&found["test"], &found["variant"]), (&expected["test"], &expected["variant"]));
            assert_close(number(found, "p_value"), number(expected, "p_value"), 1e-6);
        }
    }
}

#[test]
fn nist_second_level_from_a_file_with_no_options() {
    let dump: Vec<u8> = (0..390_625_u64).flat_map(|i| Sha256::digest(i.to_le_bytes())).collect();
    let (folder, hash) = (Folder::new(), sha256(&dump));
    assert!(hash.starts_with("f69c7ac3") && hash.ends_with("eb54909"));
    folder.write("dump.bin", dump);
    folder.run("test dump.bin --out o").exits(0).says(&[&hash, "0 left", "fewer than 500 cycles in 41 of 100"]);
    let (mut found, expected) = (folder.csv("o/second_level.csv"), reference("nist-second-level.tsv"));
    found.retain(|row| row["experiment"] == "test");
    assert_eq!((found.len(), expected.len()), (188, 188));
    for (found, expected) in found.iter().zip(&expected) {
        (1..=10).for_each(|i| assert_eq!(found[&format!("c{i}")], expected[&format!("C{i}")], "{expected:?}"));
        assert_eq!((&found["passed"], &found["applicable"]), (&expected["passed"], &expected["total"]));
        // For the excursions sts rounds the expected count down, which is a mistake.
        if !expected["test"].starts_with("random") {
            assert_close(number(found, "p_textbook"), number(expected, "uniformity_p"), 1e-6);
        }
    }
    let table = folder.read("o/finalAnalysisReport.txt");
    assert_eq!(
        table.lines().nth(7),
        Some("  5  11  11  11   7   8  17  12  13   5  0.171867    100/100     Frequency")
    );
    assert!(table.contains(" 11  20  10   7   0  12  17   9   8   6  0.000818     94/100  *  NonOverlappingTemplate"));
    assert!(table.contains("with the exception of the\nrandom excursion (variant) test is approximately = 96 for a\nsample size = 100 binary"));
}

/// By hand: of 1000 sequences sts expects 980 to 999 to pass, and of 15 at least 13.
#[test]
fn proportions_are_judged_by_the_rule_of_sts() {
    let folder = Folder::new();
    folder.write("balanced.bin", [0x0f; 125_000]);
    folder.run("test balanced.bin --test monobit -n 1000 --out o").exits(1);
    assert!(folder.read("o/finalAnalysisReport.txt").contains("1000/1000 *  Frequency"));
    folder.write("fair.bin", run("generate pcg32 --as raw --count 468750").bytes);
    let out = folder.run("test fair.bin --out o").exits(0).out;
    let rows = folder
        .csv("o/second_level.csv")
        .into_iter()
        .filter(|row| row["experiment"] == "test" && row["applicable"] == "15");
    let below = rows.filter(|row| number(row, "passed") < 13.0).count();
    assert!(out.contains(&format!("sts is 13 of 15 sequences; {below} of 188")), "{out}");
}

/// Yao and Yang's figures, with exact cell probabilities and u = y/M.
#[test]
fn the_classics_reproduce_the_published_study() {
    let folder = Folder::with_spec(&in_repository("experiments/classics.toml"));
    folder.run("run spec.toml --only study --only integrals").exits(0);
    let rows = folder.csv("output/first_level.csv");
    for (name, chi_square, ks, errors) in
        [("lcg", 7.5663, 0.82945, [0.064, 0.074, 0.0875]), ("register", 2.3044, 0.91879, [0.0065, 0.0, 0.0225])]
    {
        let row =
            |test: &str| rows.iter().find(|row| row["generator"] == name && row["test"].starts_with(test)).unwrap();
        assert_close(number(row("chi_square"), "statistic"), chi_square, 5e-5);
        assert_close(number(row("ks"), "p_value"), ks, 5e-6);
        for (power, error) in (2..).zip(errors) {
            assert_close(study_number(&folder, &format!("integrals/{name}/x^{power}/relative_error")), error, 1e-9);
        }
    }
}
