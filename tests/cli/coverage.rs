//! Every value of a file can fail it.

use crate::support::*;

fn verdict_line(out: &str) -> &str {
    out.lines().nth_back(1).unwrap()
}

fn rolls(values: &[u64]) -> String {
    values.iter().map(|face| format!("{}\n", face + 1)).collect()
}

#[test]
fn a_stuck_or_biased_stretch_fails_a_file_wherever_it_lies() {
    let (folder, mut dice) = (Folder::new(), Dice::new(1));
    for size in [40_000, 245_000, 380_001] {
        let fair = dice.bytes(size);
        folder.write("data", &fair);
        folder.run("test data").exits(0).says(&["; 0 left"]);
        for (start, mask) in [0, size / 2, size - 4000].into_iter().flat_map(|start| [(start, 0), (start, 0x33)]) {
            let mut bytes = fair.clone();
            bytes[start..start + 4000].iter_mut().for_each(|byte| *byte &= mask);
            folder.write("data", bytes);
            for options in ["", "--battery numbers", "--battery quick", "--test monobit", "--test monobit -n 30000"] {
                folder.run(&format!("test data {options}")).exits(1);
            }
        }
        folder.write("data", [&fair[..], &[7; 9]].concat());
        folder.run("test data --format u8").exits(1);
    }
}

#[test]
fn bias_that_shortens_the_bits_does_not_hide() {
    let (folder, fair) = (Folder::new(), Dice::new(2).values(100_000, 6));
    folder.write("dice", rolls(&fair));
    folder.run("test dice --range 1..6").exits(0).says(&["; 0 left"]);
    folder.write("dice", rolls(&fair[..66_000]) + &"6\n".repeat(34_000));
    for options in ["", "--test monobit", "--test monobit -n 10^5", "--test chi_square", "--test runs:decimate=2"] {
        folder.run(&format!("test dice --range 1..6 {options}")).exits(1);
    }
    // The last face of thirteen gives no bits until it has come 128 times.
    folder.write("dice", rolls(&Dice::new(3).values(400_000, 13)) + &"13\n".repeat(12_000));
    folder.run("test dice --range 1..13 --test monobit").exits(1).says(&["; 0 left"]);
}

#[test]
fn the_rows_of_nist_are_those_of_its_whole_sequences() {
    let (folder, bytes) = (Folder::new(), Dice::new(4).bytes(300_000));
    let rows = |bytes: &[u8], options: &str| {
        folder.write("data", bytes);
        folder.run(&format!("test data --out o {options}")).exits(0);
        (folder.csv("o/second_level.csv"), folder.read("o/finalAnalysisReport.txt"))
    };
    let ((exact, table), (longer, same_table)) = (rows(&bytes[..250_000], "--battery nist"), rows(&bytes, ""));
    assert!(exact.len() == 188 && exact == longer[..188] && table == same_table);
}

#[test]
fn the_verdict_says_what_was_left_out() {
    let (folder, bytes) = (Folder::new(), [Dice::new(5).bytes(125_000), vec![0; 125_000]].concat());
    folder.write("data", &bytes);
    for options in ["-R 1", "-R 1 -n 10^6"] {
        let out = folder.run(&format!("test data {options}")).exits(0).out;
        assert!(verdict_line(&out).contains("125000 of the 250000 values (50.0%) were left out"), "{out}");
    }
    folder.pipe(bytes, "test - --battery nist -R 1 -n 10^6").exits(0).says(&["covers the first 125000 values"]);
    folder.write("data", [Dice::new(6).bytes(1 << 16), vec![0; 20_000]].concat());
    folder.run("test data --until-fail").exits(1);
}

#[test]
fn a_small_range_is_tested_face_by_face() {
    let (folder, mut dice) = (Folder::new(), Dice::new(7));
    // Each missing face has a chance below 2·10⁻⁹.
    for (faces, count, missing) in [(20, 400, &[0, 19][..]), (37, 1500, &[0]), (100, 3000, &[57]), (6, 150, &[5])] {
        let fair = dice.values(2 * count, faces);
        folder.write("dice", rolls(&fair[..count]));
        folder.run(&format!("test dice --range 1..{faces}")).exits(0);
        folder.write(
            "dice",
            rolls(&fair.into_iter().filter(|face| !missing.contains(face)).take(count).collect::<Vec<_>>()),
        );
        let out = folder.run(&format!("test dice --range 1..{faces}")).exits(1).out;
        assert!(missing.iter().any(|face| out.contains(&format!("(worst of {faces}: {})", face + 1))), "{out}");
    }
}

/// By hand: 545 ones among 1000 bits lie 2.85 standard deviations out.
#[test]
fn the_closing_line_names_a_suspect() {
    let folder = Folder::new();
    folder.write("bits", "1".repeat(545) + &"0".repeat(455));
    let out = folder.run("test bits --test monobit").exits(0).out;
    assert!(verdict_line(&out).contains("Suspect: monobit (p 0.00"), "{out}");
}

#[test]
fn the_worst_variant_shows_its_own_numbers() {
    let of_pi = |row: &Row| row["source"] == "pi" && row["test"] == "non_overlapping_template";
    let rows: Vec<Row> = reference("nist-first-level.tsv").into_iter().filter(of_pi).collect();
    let least = rows.iter().min_by(|a, b| number(a, "p_value").total_cmp(&number(b, "p_value"))).unwrap();
    let out = run("test pi --test non_overlapping_template").out;
    let line = out.lines().find(|line| line.contains("worst of 148")).unwrap();
    assert!(line.contains(&least["variant"]) && line.contains(&format!(" {:.3} ", number(least, "p_value"))), "{line}");
}
