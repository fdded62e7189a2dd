//! The library: tests, data and specs that a program brings along.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use rnglab::{Design, Generator, Jitter, Lab, Outcome, OwnTest, Tails, Test, Verdict};

use crate::support::*;

/// The mean of the values is normal with the variance 1/12n. `stated` is what the test takes for that 12.
struct Mean {
    n: f64,
    m: f64,
    stated: f64,
}

impl Test for Mean {
    type Tally = f64;

    fn start(&self) -> f64 {
        0.0
    }

    fn take(&self, sum: &mut f64, values: &[u64], _: &mut Jitter) {
        *sum += values.iter().map(|&y| y as f64 / self.m).sum::<f64>();
    }

    fn judge(&self, sum: &f64, _: &mut Jitter) -> Vec<Outcome> {
        let z = (self.stated * self.n).sqrt() * (sum / self.n - 0.5);
        vec![Outcome::continuous(z, Tails::normal(z))]
    }
}

fn lab_with_mean(stated: f64) -> Lab {
    let build =
        move |context: rnglab::Context| Ok(Design::of(Mean { n: context.n as f64, m: context.m as f64, stated }));
    Lab::new().own_test("mean", OwnTest::new("Own mean", "Standardises $\\bar{u}$.", build))
}

#[test]
fn a_test_of_ones_own_gets_both_levels_and_the_map() {
    let results = lab_with_mean(12.0).test("pcg32", &["mean:n=1000,R=50", "moments:n=1000,R=50"]).unwrap();
    let [own, built_in] = [0, 1].map(|row| &results.rows()[row]);
    assert_close(own.statistic_first.unwrap(), built_in.statistic_first.unwrap(), 1e-6);
    assert!(own.p_textbook.is_some() && own.verdict != Verdict::Fail);
    let folder = Folder::new();
    let spec = "[[experiment]]\nid = 'a'\ngenerators = ['lcg:m=8,a=5,c=1']\ntests = ['mean']\nR = 20";
    lab_with_mean(12.0).build_text(spec, folder.path("out")).unwrap();
    let report = folder.read("out/report.md");
    assert!(
        report.contains("fails the one test that it took, Own mean") && report.contains("tests/cli/lab.rs:"),
        "{report}"
    );
}

#[test]
fn calibration_exposes_a_wrong_variance_and_no_cache_hides_it() {
    let folder = Folder::new();
    let least = |stated: f64| lab_with_mean(stated).calibrate("mean:n=100", 1 << 32, 20).unwrap().least().unwrap();
    assert!(least(12.0) > 1e-4 && least(15.0) < 1e-9);
    let statistic = |stated: f64| {
        let lab = lab_with_mean(stated).cache(folder.path("cache"));
        lab.test("pcg32", &["mean:R=1"]).unwrap().rows()[0].statistic_first.unwrap()
    };
    assert_close(statistic(48.0), 2.0 * statistic(12.0), 1e-9);
}

#[test]
fn a_slice_gets_the_verdict_of_a_file() {
    let verdict = |source: Generator| Lab::new().generator("mine", source).test("mine", &[]).unwrap().verdict();
    let flawed = run("generate xorshift128 --as raw --count 50000").bytes;
    assert_eq!(verdict(Generator::from_values(256, flawed).unwrap()), Verdict::Fail);
    assert_ne!(verdict(Generator::from_values(6, Dice::new(1).values(5000, 6)).unwrap()), Verdict::Fail);
    let rising: Vec<f64> = (0..5000).map(|i| f64::from(i) / 5000.0).collect();
    assert_eq!(verdict(Generator::from_floats(&rising[..]).unwrap()), Verdict::Fail);
    assert!(Generator::from_values(6, [6_u8]).is_err() && Generator::from_floats([f64::NAN]).is_err());
}

#[test]
fn work_reports_its_progress_and_can_be_cancelled() {
    let spec =
        |replicates: u64| format!("[[experiment]]\nid = 'a'\ngenerators = ['rc4']\ntests = ['gap']\nR = {replicates}");
    let done = Arc::new(Mutex::new(0.0));
    let seen = done.clone();
    Lab::new().progress(move |share| *seen.lock().unwrap() = share).run_text(&spec(10)).unwrap();
    assert_close(*done.lock().unwrap(), 1.0, 1e-9);
    let flag = Arc::new(AtomicBool::new(false));
    let lab = Lab::new().cancel_on(flag.clone()).progress(move |_| flag.store(true, Ordering::Relaxed));
    assert!(lab.run_text(&spec(1_000_000)).unwrap_err().to_string().contains("cancelled"));
}
