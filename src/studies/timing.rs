//! The time that it takes to generate n values.

use std::time::Instant;

use serde::Serialize;

use super::{Findings, GENERATORS, Kind, Reads, Setting, Subject, Work};
use crate::base::error::{Error, Result};
use crate::exhibit::{Axis, Figure, Layer, Panel, Table};
use crate::markup::{count, significant};
use crate::params::{Params, about, key};
use crate::sources::Source;

pub const TIMING: Kind = Kind {
    about: about!(
        "timing",
        "Time to generate",
        "Each generator is started afresh and asked for $n$ values, on one thread and with no test. Every value is computed, none is jumped over or copied, and the least of several times on the clock counts.",
        &[GENERATORS, key("n", "[10^3,10^4,10^5,10^6]", "the sizes")],
    )
    .computed_by("seconds"),
    reads: Reads::Once,
    build,
};

const MOST_VALUES: u64 = 1 << 32;
const BLOCK: usize = 2048;
const MOST_TRIES: usize = 5;
/// No further try begins after so many seconds.
const ENOUGH: f64 = 0.3;

#[derive(Serialize)]
struct Facts {
    /// The largest size, and the generators from the fastest to the slowest at it.
    n: u64,
    speeds: Vec<Speed>,
    programs: Vec<String>,
}

#[derive(Serialize)]
struct Speed {
    name: String,
    nanoseconds: f64,
}

/// Of one run.
fn seconds(subject: &Subject, n: u64) -> Result<f64> {
    let (mut block, start) = ([0; BLOCK], Instant::now());
    let rerun: Option<Source> = subject.source.data.program.as_ref().map(|program| (program.rerun)()).transpose()?;
    let (mut stream, mut left) = (rerun.as_ref().unwrap_or(&subject.source).open(n)?, n);
    while left > 0 {
        match stream.fill(&mut block[..left.min(BLOCK as u64) as usize])? {
            0 => return Err(Error::new(format!("{} ends after {} values", subject.id, n - left)).hint("lower n")),
            filled => left -= filled as u64,
        }
        std::hint::black_box(&block);
    }
    Ok(start.elapsed().as_secs_f64().max(1e-9))
}

fn least_seconds(subject: &Subject, n: u64) -> Result<f64> {
    let start = Instant::now();
    let mut tries = (0..MOST_TRIES).take_while(|&i| i == 0 || start.elapsed().as_secs_f64() < ENOUGH);
    tries.try_fold(f64::MAX, |least, _| Ok(least.min(seconds(subject, n)?)))
}

fn findings(subjects: &[Subject], sizes: &[u64]) -> Result<Findings> {
    let head = ["Generator".into()]
        .into_iter()
        .chain(sizes.iter().map(|&n| format!("$n$ = {}", count(n))))
        .chain(["ns a value".into()]);
    let (mut table, mut layers, mut findings) =
        (Table::new("lr", head).named("times"), Vec::new(), Findings::default());
    let (largest, mut speeds, mut all) = (sizes[sizes.len() - 1], Vec::new(), Vec::new());
    for (subject, series) in subjects.iter().zip(1..) {
        let milliseconds = sizes.iter().map(|&n| Ok(1e3 * least_seconds(subject, n)?)).collect::<Result<Vec<f64>>>()?;
        let nanoseconds = 1e6 * milliseconds[sizes.len() - 1] / largest as f64;
        let times = milliseconds.iter().chain([&nanoseconds]).map(|&time| significant(time, 2));
        table.row([subject.label.clone()].into_iter().chain(times));
        let points = || sizes.iter().map(|&n| n as f64).zip(milliseconds.iter().copied());
        layers.extend([Layer::line(series, "", points()), Layer::marks(series, &subject.label, points())]);
        speeds.push(Speed { name: subject.label.clone(), nanoseconds });
        all.extend(milliseconds);
    }
    speeds.sort_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds));
    let [least, most] = [f64::min, f64::max].map(|pick| all.iter().copied().reduce(pick).unwrap_or(1.0));
    let x = Axis::log("$n$", sizes[0] as f64 / 1.5, 1.5 * largest as f64);
    let panel = Panel::new("", x, Axis::log("milliseconds", least / 3.0, 3.0 * most), layers);
    findings.exhibits.push(table.into());
    findings.exhibits.extend((sizes.len() > 1).then(|| Figure::new("growth", 2, 100.0, vec![panel]).into()));
    let programs = subjects.iter().filter(|it| it.source.data.program.is_some()).map(|it| it.label.clone()).collect();
    Ok(findings.stating(Facts { n: largest, speeds, programs }))
}

fn build(params: &Params, setting: Setting) -> Result<Work> {
    let mut sizes = params.ints("n", 1..=MOST_VALUES)?;
    sizes.sort_unstable();
    sizes.dedup();
    if sizes.len() > 8 {
        return Err(params.error("n", "a table holds 8 sizes").hint("list fewer"));
    }
    if let Some(data) =
        setting.subjects.iter().find(|it| it.source.data.program.is_none() && !it.source.data.inputs.is_empty())
    {
        return Err(params
            .error("generators", format!("{} is read, and not generated", data.id))
            .hint("time the program that wrote it"));
    }
    Ok(Box::new(move || findings(&setting.subjects, &sizes)))
}
