//! rnglab beside its peers, and against itself at larger sizes, all in one run. See docs/performance.md.
//!
//!     cargo bench --profile dev -- [speed] [scale] [report] [detection] [NAME=PROGRAM]…
//!
//! A PROGRAM is any other peer. It prints lines of `WORK SECONDS`, with the names and units of the speed table.

use std::collections::BTreeMap;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// CPU seconds for a unit of each kind of work.
type Times = BTreeMap<String, f64>;

struct Usage {
    clock: f64,
    cpu: f64,
    megabytes: f64,
    out: String,
}

/// CPU seconds of the children that have ended, in Linux's hundredths.
fn children_cpu() -> f64 {
    let stat = std::fs::read_to_string("/proc/self/stat").unwrap_or_default();
    stat.rsplit(") ")
        .next()
        .unwrap_or_default()
        .split(' ')
        .skip(13)
        .take(2)
        .filter_map(|ticks| ticks.parse::<f64>().ok())
        .sum::<f64>()
        / 100.0
}

/// `None` if the program is not installed or does not work.
fn measure(program: &str, arguments: &[&str]) -> Option<Usage> {
    let (start, cpu, out) = (Instant::now(), children_cpu(), tempfile::NamedTempFile::new().ok()?);
    let mut child =
        Command::new(program).args(arguments).stdout(out.reopen().ok()?).stderr(Stdio::null()).spawn().ok()?;
    let mut megabytes = 0.0;
    let status = loop {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let peak = status.split("VmHWM:").nth(1).and_then(|rest| rest.split_whitespace().next()?.parse::<f64>().ok());
        megabytes = peak.map_or(megabytes, |kibibytes| kibibytes * 1.024e-3);
        match child.try_wait().ok()? {
            Some(status) => break status,
            None => std::thread::sleep(Duration::from_millis(10)),
        }
    };
    let usage = Usage {
        clock: start.elapsed().as_secs_f64(),
        cpu: children_cpu() - cpu,
        megabytes,
        out: std::fs::read_to_string(out.path()).ok()?,
    };
    (status.code()? < 2 && (status.success() || !usage.out.is_empty())).then_some(usage)
}

fn rnglab(line: &str) -> Usage {
    measure(env!("CARGO_BIN_EXE_rnglab"), &line.split_whitespace().collect::<Vec<_>>())
        .unwrap_or_else(|| panic!("rnglab {line} failed"))
}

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

fn speed(programs: &[(&str, &str)]) {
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

fn scale(folder: &str) {
    let dump = format!("{folder}/dump.bin");
    let file = std::fs::File::create(&dump).expect("the folder is writable");
    Command::new(env!("CARGO_BIN_EXE_rnglab"))
        .args(["generate", "pcg64", "--as", "raw", "--count", "250000000"])
        .stdout(file)
        .status()
        .expect("rnglab runs");
    let values = "--test chi_square --test ks --test serial --test poker";
    println!("\n| run | 1 thread | 2 threads | ratio |\n|---|--:|--:|--:|");
    for (name, line) in [
        ("MT19937, four value tests", format!("mt19937 {values} -n 2^20 -R 1000")),
        ("RC4(32), four value tests", format!("rc4:m=32 {values} -n 2^20 -R 1000")),
        ("RC4(256), NIST", "rc4 --battery nist -R 500".into()),
        ("2 GB file, four value tests", format!("{dump} --format u32le {values} -n 2^20")),
    ] {
        let [one, two] = [1, 2].map(|jobs| rnglab(&format!("test {line} --jobs {jobs}")).clock);
        println!("| {name} | {one:.1} s | {two:.1} s | {:.2} |", one / two);
    }
    println!("\n| run | CPU time | for a value | peak memory |\n|---|--:|--:|--:|");
    let six = format!("mt19937 {values} --test monobit --test runs");
    for (name, line, units) in [
        ("six tests, R = 1000, n = 2^20", format!("{six} -R 1000 -n 2^20"), 1000.0 * 2_f64.powi(20)),
        ("R = 10000, n = 2^20", format!("{six} -R 10000 -n 2^20"), 10_000.0 * 2_f64.powi(20)),
        ("R = 1000, n = 10·2^20", format!("{six} -R 1000 -n 10*2^20"), 10_000.0 * 2_f64.powi(20)),
        ("R = 2, n = 2^32", format!("{six} -R 2 -n 2^32"), 2_f64.powi(33)),
        ("NIST on a 2 GB file", dump.clone(), 2e9),
    ] {
        let usage = rnglab(&format!("test {line}"));
        println!("| {name} | {:.1} s | {:.1} ns | {:.0} MB |", usage.cpu, 1e9 * usage.cpu / units, usage.megabytes);
    }
}

fn report(folder: &str) {
    println!("\n| build | time | peak memory |\n|---|--:|--:|");
    let course = [
        ("course report", "report.toml"),
        ("again, from the cache", "report.toml"),
        ("`--quick`", "report.toml --quick"),
    ];
    for (name, spec) in course
        .into_iter()
        .chain(["classics.toml", "nist.toml", "floats.toml", "sampling.toml"].map(|spec| (spec, spec)))
    {
        let usage = rnglab(&format!("build experiments/{spec} --out {folder}"));
        println!("| {name} | {:.1} s | {:.0} MB |", usage.clock, usage.megabytes);
    }
}

fn detection() {
    let flawed = "randu minstd drand48 lcg69069 mmix:high_bits=32 xorshift32 xorshift128 xorshift128plus xoroshiro128plus \
                  lagged_fibonacci r250 mt19937 wichmann_hill rc4";
    println!(
        "\n| generator | `quick` | its CPU time | `quick` on a pipe | `standard` | its CPU time | first fails at |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    let failures = |out: &str| {
        out.lines()
            .last()
            .and_then(|line| line.strip_prefix("FAIL: rejected by ")?.split(' ').next())
            .unwrap_or("0")
            .to_string()
    };
    for name in flawed.split(' ').chain(["pcg32", "xoshiro256starstar", "chacha20", "ideal"]) {
        let [quick, standard, doubling] = ["--jobs 1", "--battery standard", "--until-fail --max 2^26"]
            .map(|options| rnglab(&format!("test {name} {options}")));
        let pipeline = format!("\"$0\" generate {name} --as raw | \"$0\" test -");
        let piped = measure("sh", &["-c", &pipeline, env!("CARGO_BIN_EXE_rnglab")]).expect("the pipe works");
        let size =
            doubling.out.split("to fail is ").last().and_then(|rest| rest.split(" for ").next()).unwrap_or_default();
        let [direct, piped, thorough] = [&quick, &piped, &standard].map(|usage| failures(&usage.out));
        println!(
            "| `{name}` | {direct} | {:.1} s | {piped} | {thorough} | {:.0} s | {size} |",
            quick.cpu, standard.cpu
        );
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this too, but without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let has = |part: &str| arguments.iter().any(|argument| argument == part);
    let wants = |part: &str| has(part) || !["speed", "scale", "report", "detection"].into_iter().any(has);
    let folder = tempfile::tempdir().expect("there is a temporary folder");
    if wants("speed") {
        speed(&arguments.iter().filter_map(|argument| argument.split_once('=')).collect::<Vec<_>>());
    }
    if wants("scale") {
        scale(&folder.path().to_string_lossy());
    }
    if wants("detection") {
        detection();
    }
    if wants("report") {
        report(&folder.path().to_string_lossy());
    }
}
