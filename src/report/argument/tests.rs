//! The argument on generators whose faults are known from the literature.

use super::advice::Reason;
use super::evidence::{Evidence, Shape};
use super::*;
use crate::Lab;
use crate::diagnosis::Fault;

fn experiment(id: &str, generators: &str, tests: &str, sizes: &str) -> String {
    format!("[[experiment]]\nid = '{id}'\ngenerators = [{generators}]\ntests = [{tests}]\n{sizes}\n")
}

fn run(experiments: &[String]) -> Results {
    Lab::new().run_text(&experiments.concat()).unwrap()
}

fn ids<'a>(account: &Account<'a>) -> Vec<&'a str> {
    account.members.iter().map(|member| member.generator.id.as_str()).collect()
}

const BITS: &str = "'monobit', 'runs:low_bits=1'";

#[test]
fn sources_with_one_fault_share_an_account_with_the_test_that_their_cause_explains() {
    let generators = "'lcg:m=1024,a=5,c=1', 'randu', 'lcg:m=512,a=13,c=7', 'pcg32'";
    let results = run(&[
        experiment("even", generators, "'chi_square:k=16', 'ks'", "R = 20\nn = 65536"),
        experiment("tuples", generators, "'birthday_spacings', 'serial:k=16,d=3'", "R = 20\nn = 131072"),
    ]);
    let argument = Argument::of(&results);
    let [cycles, planes] = &argument.accounts[..] else { panic!("{} accounts", argument.accounts.len()) };
    assert_eq!((cycles.fault, ids(cycles)), (Fault::Cycle, vec!["lcg:m=1024,a=5,c=1", "lcg:m=512,a=13,c=7"]));
    assert_eq!((planes.fault, ids(planes), planes.home()), (Fault::Lattice, vec!["randu"], Some("tuples")));
    let telling = planes.telling.as_ref().unwrap();
    assert_eq!(telling.cell.worst.test, "serial:k=16,d=3");
    assert!(matches!(telling.evidence, Evidence::Rejected { count: 20, sequences: 20, .. }));
    assert!(argument.account_of("pcg32").is_none());
    assert_eq!(argument.example.unwrap().worst.generator, "pcg32");
}

/// A full cycle fills all cells exactly alike.
#[test]
fn a_fit_that_is_too_good_is_known_for_one_and_stands_beside_a_flat_one() {
    let results = run(&[experiment("a", "'lcg:m=1024,a=5,c=1', 'pcg32'", "'chi_square:k=16'", "R = 30\nn = 4096")]);
    let argument = Argument::of(&results);
    let telling = argument.accounts[0].telling.as_ref().unwrap();
    assert_eq!(telling.evidence, Evidence::TooGood { count: 30, sequences: 30 });
    assert_eq!(Shape::of(&telling.cell, results.fail_threshold), Some(Shape::High));
    assert_eq!(argument.contrast.iter().map(|cell| cell.verdict).collect::<Vec<_>>(), [Verdict::Fail, Verdict::Pass]);
}

#[test]
fn a_test_on_less_data_is_no_pass_of_the_one_that_rejects_another() {
    let of_mt = experiment("b", "'mt19937'", "'bit_complexity'", "R = 1\nn = 50000");
    let advice = |n: u64| {
        let of_pcg = experiment("c", "'pcg32'", "'bit_complexity'", &format!("R = 1\nn = {n}"));
        Argument::of(&run(&[experiment("a", "'mt19937', 'pcg32'", BITS, "R = 2\nn = 1000"), of_mt.clone(), of_pcg]))
            .advice
    };
    let short = advice(1000);
    assert!(short.choice.is_none() && matches!(short.doubts[0].reason, Reason::SatOut { .. }));
    assert_eq!(advice(60_000).choice.unwrap().names, ["PCG32"]);
}

/// The first output of MINSTD is 16807 times its seed, and so tiny for small seeds.
#[test]
fn a_generator_is_credited_only_with_the_seeding_that_was_tried() {
    let results = run(&[
        experiment("a", "'minstd', 'pcg32'", BITS, "R = 2\nn = 1000"),
        experiment("b", "'reseeded:source=minstd,block=1'", "'ks'", "R = 1\nn = 1000"),
    ]);
    let restarts = Argument::of(&results).advice.choice.unwrap().restarts;
    assert_eq!([restarts.failed, restarts.passed, restarts.untried], [vec!["MINSTD"], vec![], vec!["PCG32"]]);
}

#[test]
fn a_test_is_not_blamed_for_a_source_that_it_never_met() {
    let results = run(&[
        experiment("a", "'randu', 'lcg:m=2^31,a=65539,seed=5'", "'serial:k=16,d=3', 'ks'", "R = 1\nn = 131072"),
        experiment("b", "'mt19937'", "'bit_complexity'", "R = 1\nn = 50000"),
    ]);
    let power = Argument::of(&results).advice.power.unwrap();
    assert_eq!((power.strongest, power.most, power.rejected), (vec!["Serial".to_string()], 2, 2));
}

/// One stream sticks near 0 and the other near 1, so their moments miss on opposite sides.
#[test]
fn a_misfit_is_never_drawn_as_a_pile_near_one() {
    let generators = "'lcg:m=1024,a=1,c=0,seed=1', 'lcg:m=1024,a=1,c=0,seed=1023', 'pcg32'";
    for order in [generators.to_string(), generators.rsplit(", ").collect::<Vec<_>>().join(", ")] {
        let results = run(&[experiment("a", &order, "'moments'", "R = 30\nn = 4096")]);
        let drawn = Argument::of(&results).contrast[0].worst.calibrated_counts;
        assert_eq!(drawn[0], 30);
    }
}
