//! What scripts rely on, and how the terminal's table reads.

use crate::support::*;

#[test]
fn quiet_prints_the_verdict_alone() {
    for (source, status, start) in [("randu", 1, "FAIL: "), ("pcg32", 0, "Not rejected ")] {
        let done = run(&format!("test {source} --test serial:k=16,d=3 -R 1 -n 2^20 --quiet")).exits(status);
        assert!(done.out.lines().count() == 1 && done.out.starts_with(start) && done.err.is_empty(), "{}", done.out);
    }
}

#[test]
fn require_all_objects_to_a_test_that_could_not_run() {
    let folder = Folder::new();
    folder.write("data", Dice::new(1).bytes(2000));
    folder.run("test data").exits(0);
    folder.run("test data --require-all").exits(2).says(&["universal", "could not run"]);
    folder.run("test data --test monobit --require-all").exits(0);
}

/// Two fair bits have the entropy 2, and the estimates lie somewhat below.
#[test]
fn entropy_below_the_minimum_is_a_failure() {
    run("entropy ideal:m=4 -n 10^5 --min 1").exits(0);
    run("entropy ideal:m=4 -n 10^5 --min 2").exits(1).says(&["is below 2"]);
}

#[test]
fn the_table_fits_leads_with_failures_and_ends_with_the_next_step() {
    let out = run("test xorshift128").exits(1).out;
    let table: Vec<&str> = out.split("\n\n").nth(1).unwrap().lines().collect();
    assert!(table.iter().all(|line| line.chars().count() <= 100), "{out}");
    let [last_failure, first_pass] =
        [table.iter().rposition(|line| line.ends_with("fail")), table.iter().position(|line| line.ends_with("pass"))];
    assert!(last_failure.unwrap() < first_pass.unwrap() && out.lines().last().unwrap().starts_with("Next: "), "{out}");
}

#[test]
fn no_name_reaches_a_cell_as_a_formula() {
    let (folder, mut dice) = (Folder::new(), Dice::new(2));
    folder.write("data", (0..600).map(|_| dice.pick(&["=1+1\n", "@b\n", "c\n"])).collect::<String>());
    folder.run("test data --law weights:values=[=1+1,@b,c],weights=[1,1,1] --out o").exits(0);
    for file in ["o/first_level.csv", "o/second_level.csv"] {
        let rows = folder.csv(file);
        assert!(rows.iter().any(|row| row["variant"] == "'=1+1"));
        assert!(!rows.iter().flat_map(|row| row.values()).any(|cell| cell.starts_with(['=', '@'])));
    }
}
