//! Data whose law is unknown or fitted, differences, and two samples.

use crate::laws::{lines, normal, test, uniform};
use crate::support::*;

fn autoregression(count: usize, factor: f64, mut shown: impl FnMut(f64) -> String) -> String {
    let mut x = 0.0;
    lines(count, |dice| {
        x = factor * x + normal(dice);
        shown(x)
    })
}

fn event_times(count: usize, mut wait: impl FnMut(&mut Dice) -> f64, decimals: usize) -> String {
    let mut time = 1.7e9;
    lines(count, |dice| {
        time += wait(dice);
        format!("{time:.decimals$}")
    })
}

#[test]
fn order_is_tested_whatever_the_law() {
    for count in 150..155 {
        test(&autoregression(count, 0.7, |x| x.exp().to_string()), "--law any").exits(1).says(&["von_neumann (level)"]);
        test(&autoregression(count, 0.0, |x| format!("{:.0}", x.exp())), "--law any").exits(0).says(&["Not rejected"]);
    }
    let counting: String = (0..50).map(|i| format!("{}\n", i * i)).collect();
    test(&counting, "--law any").exits(1).says(&["trend (level)"]);
}

#[test]
fn a_drift_is_told_in_the_terms_of_the_numbers() {
    let mut level = 0.0;
    let rising = lines(1000, |dice| {
        level += 0.003;
        (level + normal(dice)).to_string()
    });
    let out = test(&rising, "--law any").exits(1).says(&["values in the upper half of the distribution"]).out;
    assert!(!out.contains("do not follow") && !out.contains("bit 31"), "{out}");
    test(&"2026-01-05T10:00:00\n".repeat(50), "--law any --differences").exits(2).says(&["dates or times"]);
}

#[test]
fn a_rare_value_that_clusters_is_not_lost_among_ties() {
    let bursts: String = (0..3000).map(|i| if i % 500 < 8 { "1\n" } else { "0\n" }).collect();
    let results = test(&bursts, "--law any --json").exits(1).json();
    let rows = results["second_level"].as_array().unwrap();
    assert_eq!(rows.iter().find(|row| row["experiment"] == "ties").unwrap()["verdict"], "fail");
}

#[test]
fn what_has_no_order_gets_no_pass() {
    test(&"7\n".repeat(100), "--law any").exits(2).says(&["all equal"]);
    test("1,30\n2,40\n3,50\n", "--law any --format tally").exits(2).says(&["no order"]);
    test(&lines(100, |dice| normal(dice).to_string()), "--law any --test ks").says(&["only the order"]);
}

#[test]
fn a_fit_states_its_estimates_and_sees_a_wrong_shape() {
    let skewed = lines(200, |dice| format!("{:.4}", -uniform(dice).ln() / 4.0));
    let mean = skewed.lines().map(|line| line.parse::<f64>().unwrap()).sum::<f64>() / 200.0;
    let results = test(&skewed, "--law exponential --fit --json").exits(0).json();
    assert_close(
        results["spec"]["generators"][0]["inputs"][0]["estimates"]["rate"].as_f64().unwrap(),
        1.0 / mean,
        2e-3,
    );
    test(&skewed, "--law normal --fit").exits(1).says(&["shape", "fitted to them"]);
    // Bortkiewicz's deaths by horse kicks.
    test("0 109\n1 65\n2 22\n3 3\n4 1\n", "--law poisson --fit --format tally").exits(0).says(&["poisson:mean=0.61,"]);
}

#[test]
fn differences_allow_for_rounded_times() {
    let poisson = event_times(20_000, |dice| -uniform(dice).ln(), 0);
    test(&poisson, "--differences --law exponential").exits(0).says(&["taken as differences", "19999"]);
    test(&poisson, "--differences --law gamma --fit").exits(2).says(&["too coarse"]);
    test(&poisson, "--differences --law any").exits(1).says(&["If its numbers were rounded"]);
    let with_dead_time = event_times(2000, |dice| 0.2 - uniform(dice).ln(), 3);
    test(&with_dead_time, "--differences --law exponential --fit").exits(1);
}

#[test]
fn mistakes_are_named() {
    let numbers = lines(40, |dice| normal(dice).to_string());
    for (options, message) in [
        ("--fit", "needs a law"),
        ("--differences", "needs a law"),
        ("--law any --fit", "cannot be fitted"),
        ("--law normal:mean=0,sd=1 --fit", "none is left"),
        ("--law binomial --fit", "`trials` cannot be estimated"),
        ("--law gamma --fit", "the law gamma cannot give -"),
        ("--law exponential --differences", "rising order"),
    ] {
        test(&numbers, options).exits(2).says(&[message]);
    }
    test("1\n2\n3\n", "--law normal --fit").exits(2).says(&["a fit takes 20"]);
}

/// The statistics are SciPy's, as in the tests of `stats::two_sample`.
#[test]
fn two_samples_are_compared() {
    let folder = Folder::new();
    let write = |name: &str, count: u64, of: fn(u64) -> String| {
        folder.write(name, (0..count).map(|i| of(i) + "\n").collect::<String>())
    };
    write("a", 70, |i| (i * i % 23).to_string());
    write("b", 45, |i| (2 + i * i * i % 31).to_string());
    write("far", 60, |i| (30 + i).to_string());
    folder.run("compare a b --out output").exits(0).says(&["may differ"]);
    assert_close(study_number(&folder, "compare/ks/p_value"), 5.2426153464e-06, 1e-12);
    assert_eq!(folder.run("compare a far --quiet").exits(1).out.lines().count(), 1);
    folder.run("compare a far --report --out output").exits(1).says(&["a and far differ"]);
    assert!(folder.read("output/report.md").contains("`rnglab compare a far"));
    write("x", 300, |i| ["red", "green", "blue"][i as usize % 3].into());
    write("y", 200, |i| ["red", "green"][i as usize % 2].into());
    folder.run("compare x y --out output").exits(1).says(&["“blue”"]);
    // By hand: 100 blue in one sample, and the others equal.
    assert_close(study_number(&folder, "compare/chi_square/statistic"), 250.0 / 3.0, 1e-9);
    folder.run("compare a x").exits(2).says(&["x holds words"]);
    folder.run("compare a").exits(2).says(&["two samples"]);
}
