//! Ordinary tests on streams: alone, interleaved, and across their first outputs.

use crate::base::error::Result;
use crate::empirical::batteries::{Entry, entry};
use crate::empirical::{MAX_N, Outcome};
use crate::engine::{Job, estimate, run_plainly};
use crate::sources::Source;
use crate::spec::further::fitted;
use crate::stats::second_level::{SecondLevel, smallest_of};

/// Tests, each a list of forms of which the first that the data can feed is taken.
pub type Tests = [Vec<Entry>];

/// The outcome of many tests together.
#[derive(Default)]
pub struct Trial {
    pub p_values: usize,
    /// The least of them, with its test and the index of its source.
    least: Option<(f64, String, usize)>,
}

/// Cheap ones that suit a few values as well as many.
pub fn plain_tests() -> Result<Vec<Vec<Entry>>> {
    let tests = [
        ("ks", 1 << 14),
        ("chi_square:k=16", MAX_N),
        ("serial:k=4,d=2", MAX_N),
        ("runs_up_down", 1 << 14),
        ("equal_neighbours", 1 << 20),
    ];
    tests.into_iter().map(|(test, n)| Ok(vec![entry(test, n, 1)?])).collect()
}

fn p_value<'a>(outcomes: impl Iterator<Item = &'a Outcome>, law_error: f64) -> Option<f64> {
    let measured = outcomes.filter_map(|outcome| outcome.measured).map(|it| (it.p_value, it.calibrated));
    SecondLevel::of(&measured.collect::<Vec<_>>(), None, law_error).map(|level| level.p_calibrated.min(level.p_extreme))
}

impl Trial {
    /// Adds the tests on each of some sources that are alike in range and length.
    pub fn run(mut self, tests: &Tests, sources: &[Source]) -> Result<Self> {
        let Some(first) = sources.first() else { return Ok(self) };
        let ready = tests.iter().filter_map(|forms| forms.iter().find_map(|entry| fitted(entry, first)));
        let (entries, jobs): (Vec<Entry>, Vec<Job>) =
            ready.map(|(entry, test)| (entry.clone(), Job::new(0, test, 0..entry.replicates))).unzip();
        estimate::check_memory(&jobs, 1)?;
        for (index, source) in sources.iter().enumerate() {
            for ((entry, job), record) in entries.iter().zip(&jobs).zip(run_plainly(source, &jobs)?) {
                let design = &job.test.design;
                let of_variant =
                    |i: usize| p_value(record.outcomes.iter().skip(i).step_by(design.variants.len()), design.law_error);
                for p in (0..design.variants.len()).filter_map(of_variant) {
                    self.p_values += 1;
                    if self.least.as_ref().is_none_or(|least| p < least.0) {
                        self.least = Some((p, entry.request.label.clone(), index));
                    }
                }
            }
        }
        Ok(self)
    }

    /// The chance of a least p-value as small, with its test and the index of its source.
    pub fn worst(self) -> Option<(f64, String, usize)> {
        self.least.map(|(p, test, source)| (smallest_of(self.p_values, p), test, source))
    }
}
