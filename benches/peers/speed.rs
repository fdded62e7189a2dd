//! One thread beside other tools.

use std::collections::BTreeMap;
use std::time::Instant;

use crate::usage::{measure, rnglab};

/// CPU seconds for a unit of each kind of work.
type Times = BTreeMap<String, f64>;

fn own_times() -> Times {
    let results = rnglab::Lab::new().jobs(1).battery("pcg32", "nist").expect("the battery runs");
    let kinds: Vec<String> =
        results.rows().chunk_by(|a, b| a.test == b.test).map(|rows| format!("{}:n=2^20,R=200", rows[0].test)).collect();
    let results = rnglab::Lab::new()
        .jobs(1)
        .test("mt19937", &kinds.iter().map(String::as_str).collect::<Vec<_>>())
        .expect("the tests run");
    let mut times: Times = results
        .rows()
        .iter()
        .map(|row| (format!("nist/{}", row.test.split(':').next().unwrap_or_default()), row.seconds / 200.0))
        .collect();
    // From here on the whole process is timed, with its generator and its second level.
    for (work, tests, units) in [
        ("nist", "--battery nist -n 2^20 -R 300", 300.0),
        ("three_tests", "--test chi_square --test ks --test serial -n 2^20 -R 500", 500.0 * 1_048_576.0),
        ("birthday_pairs", "--test birthday_spacings:k=2^30,d=2,birthdays=5000000,wrap=true -n 10^7 -R 6", 6e7),
        ("collision_pairs", "--test collision:k=2^16,d=2 -n 10^7 -R 6", 6e7),
        ("rank", "--test rank -n 40960000 -R 100", 1.28e8),
        ("birthday", "--test birthday_knuth -n 51200 -R 2000", 1.024e8),
    ] {
        times.insert(work.into(), rnglab(&format!("test mt19937 {tests} --jobs 1")).cpu / units);
    }
    times
}

fn rng_entropy() -> Times {
    let (start, mut rng) = (Instant::now(), entropy::rng::Mt19937::new(5489));
    (0..3).for_each(|_| _ = std::hint::black_box(entropy::nist::run_all(&mut rng, 1 << 20)));
    Times::from([("nist".into(), start.elapsed().as_secs_f64() / 3.0)])
}

/// Generator 13 is MT19937. A rank sample is 40000 matrices of 32 words, and a birthday sample 100 rounds of 512.
fn dieharder() -> Option<Times> {
    let cpu = |test: &str, samples: u32| {
        Some(measure("dieharder", &["-g", "13", "-S", "1", "-d", test, "-p", &samples.to_string()])?.cpu)
    };
    // The difference of two sizes leaves out its start-up, in which it times the generator.
    let slope = |test: &str, [few, many]: [u32; 2], words: f64| {
        Some((cpu(test, many)? - cpu(test, few)?) / (f64::from(many - few) * words))
    };
    Some(Times::from([
        ("rank".into(), slope("2", [2, 22], 1.28e6)?),
        ("birthday".into(), slope("0", [10, 310], 51_200.0)?),
    ]))
}

fn external(program: &str, arguments: &[&str]) -> Option<Times> {
    let out = measure(program, arguments)?.out;
    let mut times: Times = out
        .lines()
        .filter_map(|line| line.split_once(' '))
        .filter_map(|(work, seconds)| Some((work.into(), seconds.trim().parse().ok()?)))
        .collect();
    let parts: Vec<f64> =
        times.iter().filter(|(work, _)| work.starts_with("nist/")).map(|(_, seconds)| *seconds).collect();
    times.extend((parts.len() == 15).then(|| ("nist".into(), parts.iter().sum())));
    Some(times)
}

pub fn table(programs: &[(&str, &str)]) {
    let own = own_times();
    let scipy = external("python3", &[concat!(env!("CARGO_MANIFEST_DIR"), "/benches/scipy_peer.py")]);
    let known = [("rng-entropy", Some(rng_entropy())), ("SciPy", scipy), ("dieharder", dieharder())];
    println!("| work | peer | its time | ours | ratio |\n|---|---|--:|--:|--:|");
    for (peer, times) in known.into_iter().chain(programs.iter().map(|(name, program)| (*name, external(program, &[]))))
    {
        let Some(times) = times else {
            println!("| | {peer} | not installed | | |");
            continue;
        };
        for (work, theirs, ours) in times.iter().filter_map(|(work, theirs)| Some((work, theirs, own.get(work)?))) {
            let shown = |seconds: f64| {
                if work.starts_with("nist") {
                    format!("{:.2} ms", 1e3 * seconds)
                } else {
                    format!("{:.1} ns", 1e9 * seconds)
                }
            };
            println!("| `{work}` | {peer} | {} | {} | {:.1} |", shown(*theirs), shown(*ours), theirs / ours);
        }
    }
}
