//! Doubles the data until a test fails.

use std::sync::{Arc, Mutex, PoisonError};

use serde::Serialize;

use super::{Job, Options, estimate, run_plainly};
use crate::base::error::Result;
use crate::empirical::batteries::Entry;
use crate::exhibit::{Axis, Cell, Exhibit, Figure, Fill, Layer, Panel, Table};
use crate::markup::{code, count, p_value, plain, power};
use crate::sources::{Source, Stream};
use crate::stats::second_level::{Verdict, fail_threshold};
use crate::studies::{Findings, Subject};

const SMALLEST: u64 = 1 << 8;

struct Ending {
    /// The last size at which anything was tested.
    size: u64,
    /// The test with the smallest p-value among those that failed there.
    failure: Option<(String, f64)>,
}

#[derive(Serialize)]
struct Facts {
    /// In the order of the table, which has an open cell for each generator that has not failed.
    groups: Vec<Group>,
}

/// Generators that end alike.
#[derive(Serialize)]
struct Group {
    names: Vec<String>,
    size: u64,
    has_failed: bool,
}

/// A pipe that each size reads on from where the last one stopped.
struct Continued(Arc<Mutex<Box<dyn Stream>>>);

impl Stream for Continued {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).fill(out)
    }
}

fn climb(source: &Source, entries: &[Entry], max: u64, options: &Options) -> Result<Ending> {
    let mut source = source.clone();
    if source.is_pipe() {
        let pipe = Arc::new(Mutex::new(source.open(0)?));
        source = Source::new(source.range, String::new(), move |_| Ok(Box::new(Continued(pipe.clone()))));
    }
    let (mut ending, mut tried) = (Ending { size: 0, failure: None }, vec![0; entries.len()]);
    let powers = (SMALLEST.ilog2()..=max.min(source.length.unwrap_or(max)).max(1).ilog2()).map(|power| 1_u64 << power);
    // The last size is all of a file, of which the powers of two may leave nearly half.
    let all = source.length.filter(|&length| (SMALLEST..=max).contains(&length) && !source.data.inputs.is_empty());
    for size in powers.chain(all) {
        let (mut jobs, mut labels) = (Vec::new(), Vec::new());
        for (entry, tried) in entries.iter().zip(&mut tried) {
            let n = entry.request.capacity(&source, size)?.0.min(entry.n);
            // A test sits a size out if it needs more data, or has stopped growing.
            if let Some(Ok(test)) = (n > *tried).then(|| entry.request.prepare(&source, n)) {
                jobs.push(Job::new(0, Arc::new(test), 0..1));
                labels.push(&entry.request.label);
                *tried = n;
            }
        }
        estimate::check_memory(&jobs, 1)?;
        let records = run_plainly(&source, &jobs)?;
        let outcomes = records
            .iter()
            .zip(labels)
            .flat_map(|(record, label)| record.outcomes.iter().map(move |outcome| (label, outcome)));
        let p_values =
            outcomes.filter_map(|(label, outcome)| Some((label.clone(), 2.0 * outcome.measured?.calibrated.smaller())));
        let least = p_values.min_by(|a, b| a.1.total_cmp(&b.1));
        ending.failure = least.clone().filter(|(_, p)| *p < fail_threshold(0));
        let has_ended = records.iter().any(|record| record.outcomes.is_empty());
        if ending.failure.is_some() || !has_ended && !jobs.is_empty() {
            ending.size = size;
        }
        if ending.failure.is_some() || has_ended {
            break;
        }
        options.on_doubling.zip(least).into_iter().for_each(|(tell, (test, p))| tell(size, &test, p));
    }
    Ok(ending)
}

pub fn findings(subjects: &[Subject], entries: &[Entry], max: u64, options: &Options) -> Result<Findings> {
    let mut ranked = subjects
        .iter()
        .map(|subject| Ok((subject, climb(&subject.source, entries, max, options)?)))
        .collect::<Result<Vec<_>>>()?;
    ranked.sort_by_key(|(_, ending)| (ending.failure.is_none(), ending.size));
    let mut findings = Findings::default();
    let mut table = Table::new("lrlr", ["Generator", "Values", "Test", "$p$"]).named("failures");
    for (subject, Ending { size, failure }) in &ranked {
        let (test, p) = match failure {
            Some((test, p)) => (code(test).into(), Cell::judged(p_value(*p), Verdict::Fail)),
            None if *size == 0 => (Cell::open(), Cell::judged(String::new(), Verdict::NotApplicable)),
            None => (Cell::open(), Cell::judged(String::new(), Verdict::Pass)),
        };
        table.row([subject.label.clone().into(), count(*size).into(), test, p]);
        findings.record(
            format!("{}/{}", subject.id, if failure.is_some() { "fails_at" } else { "passes_up_to" }),
            *size as f64,
        );
    }
    let groups = ranked.chunk_by(|(_, a), (_, b)| (a.size, a.failure.is_some()) == (b.size, b.failure.is_some()));
    let group = |group: &[(&Subject, Ending)]| Group {
        names: group.iter().map(|(subject, _)| subject.label.clone()).collect(),
        size: group[0].1.size,
        has_failed: group[0].1.failure.is_some(),
    };
    findings.exhibits = vec![Exhibit::Table(table), Exhibit::Figure(figure(&ranked, max))];
    Ok(findings.stating(Facts { groups: groups.map(group).collect() }))
}

fn figure(ranked: &[(&Subject, Ending)], max: u64) -> Figure {
    let (left, right) = (f64::from(SMALLEST.ilog2()) - 1.0, f64::from(max.ilog2()) + 1.0);
    let bars = |has_failed: bool| {
        let rows = ranked.iter().zip(0..).filter(|((_, ending), _)| ending.failure.is_some() == has_failed);
        let bar = |((_, ending), row): (&(_, Ending), i32)| {
            [left, (ending.size as f64).log2().max(left), f64::from(row) - 0.35, f64::from(row) + 0.35]
        };
        Layer::boxes(if has_failed { Fill::Ink } else { Fill::Band }, rows.map(bar))
    };
    let x = Axis::linear("values", left, right)
        .ticks((SMALLEST.ilog2()..=max.ilog2()).step_by(2).map(|bits| (bits.into(), power(2, bits))));
    let names = ranked
        .iter()
        .zip(0..)
        .map(|((subject, _), row)| (f64::from(row), crate::markup::escape(&plain(&subject.label))));
    let panel = Panel::new(
        "",
        x,
        Axis::linear("", -0.6, ranked.len() as f64 - 0.4).ticks(names),
        vec![bars(true), bars(false)],
    );
    Figure::new("sizes", 1, 10.0 * ranked.len() as f64 + 4.0, vec![panel])
}
