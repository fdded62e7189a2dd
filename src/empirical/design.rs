//! A test together with what the engine and the report must know of it.

use std::sync::{Arc, OnceLock};

use super::support::cells::Cells;
use super::{Outcome, Test};
use crate::base::error::Error;
use crate::laws::Counts;
use crate::stats::Jitter;

/// Bytes for each value of a group, while the group is gathered and turned into cells.
const BYTES_A_VALUE: u64 = 32;

type OfCounts = dyn Fn(&Counts, &mut Jitter) -> Option<Vec<Outcome>> + Send + Sync;

/// A [`Test`], with how it is fed and what is known of its null distribution.
pub struct Design {
    test: Arc<dyn AnyTest>,
    pub(crate) variants: Vec<String>,
    /// It takes whole multiples of this many values, or words of 64 bits.
    pub(crate) group: usize,
    /// With these it takes the index of each tuple's cell, in the place of the values.
    cells: Option<Cells>,
    /// Bytes that one sequence in progress needs.
    pub(crate) memory: u64,
    pub(crate) law_error: f64,
    /// Whether [`Test::take`] draws on the jitter. If not, equal sequences have equal tallies, and one serves for all.
    pub(crate) takes_with_jitter: bool,
    /// The true probabilities of the ten bins of the textbook p-value, where they are known.
    pub(crate) exact_bins: Option<Box<dyn Fn() -> [f64; 10] + Send + Sync>>,
    /// Whether it only counts values, and so suits a table of counts.
    pub(crate) ignores_order: bool,
    /// Its outcomes on such a table, where those follow from the counts at once.
    pub(crate) of_counts: Option<Box<OfCounts>>,
    /// The parameters in effect, in markup.
    pub(crate) settings: String,
    /// How the test had to adapt to the source's range.
    pub(crate) adaptation: Option<String>,
    /// Whether the first sequence's outcomes get their working.
    pub(crate) is_worked: bool,
    /// Set by a test that cannot go on, such as a program that has failed. The run then ends with this error.
    pub(crate) failure: Arc<OnceLock<Error>>,
}

impl Design {
    /// A test with one p-value, which takes values in any number.
    pub fn of(test: impl Test) -> Self {
        Self {
            test: Arc::new(test),
            variants: vec!["-".into()],
            group: 1,
            cells: None,
            memory: 0,
            law_error: 0.0,
            takes_with_jitter: false,
            exact_bins: None,
            ignores_order: false,
            of_counts: None,
            settings: String::new(),
            adaptation: None,
            is_worked: false,
            failure: Arc::default(),
        }
    }

    /// A test that gives no p-value on this source.
    pub fn not_applicable(reason: impl Into<String>) -> Self {
        Self::of(Constant(Outcome::not_applicable(reason)))
    }

    /// It then takes whole groups of so many values, and what is left of a sequence is dropped. A group as long as the
    /// sequence hands it all at once.
    pub fn in_groups_of(self, values: usize) -> Self {
        Self { group: values.max(1), ..self }.with_memory(BYTES_A_VALUE.saturating_mul(values as u64))
    }

    /// It then takes cells in the place of values, in whole groups of so many.
    pub(crate) fn on_cells(self, cells: Cells, group: usize) -> Self {
        Self { cells: Some(cells), adaptation: cells.adaptation(), ..self.in_groups_of(group * cells.width()) }
    }

    /// The names of its p-values, if it has several.
    pub fn with_variants<T: ToString>(self, names: impl IntoIterator<Item = T>) -> Self {
        Self { variants: names.into_iter().map(|name| name.to_string()).collect(), ..self }
    }

    /// The bytes of a large tally, so that a plan which cannot fit is refused.
    pub fn with_memory(self, bytes: u64) -> Self {
        Self { memory: self.memory.saturating_add(bytes), ..self }
    }

    /// For an approximate null distribution: how far that of the calibrated p-value may lie from the uniform one. The second
    /// level forgives so much.
    pub fn with_law_error(self, law_error: f64) -> Self {
        Self { law_error, ..self }
    }

    pub(crate) fn with_settings(self, settings: impl Into<String>) -> Self {
        Self { settings: settings.into(), ..self }
    }

    pub(crate) fn with_adaptation(self, adaptation: Option<String>) -> Self {
        Self { adaptation, ..self }
    }

    pub(crate) fn taking_with_jitter(self) -> Self {
        Self { takes_with_jitter: true, ..self }
    }

    pub(crate) fn ignoring_order(self) -> Self {
        Self { ignores_order: true, ..self }
    }

    /// Those of one sequence that is at hand.
    pub(crate) fn outcomes(&self, replicate: u64, values: &[u64]) -> Vec<Outcome> {
        let mut sequence = self.start(Jitter::new(replicate, values), false);
        sequence.take(values);
        sequence.finish(Vec::new())
    }

    pub(super) fn start(&self, jitter: Jitter, is_first: bool) -> Box<dyn Sequence> {
        self.test.clone().start(self.cells, jitter, self.is_worked && is_first)
    }
}

struct Constant(Outcome);

impl Test for Constant {
    type Tally = ();

    fn start(&self) {}

    fn take(&self, (): &mut (), _: &[u64], _: &mut Jitter) {}

    fn judge(&self, (): &(), _: &mut Jitter) -> Vec<Outcome> {
        vec![self.0.clone()]
    }
}

/// A [`Test`] whatever its tally.
trait AnyTest: Send + Sync {
    fn start(self: Arc<Self>, cells: Option<Cells>, jitter: Jitter, is_worked: bool) -> Box<dyn Sequence>;
}

impl<T: Test> AnyTest for T {
    fn start(self: Arc<Self>, cells: Option<Cells>, jitter: Jitter, is_worked: bool) -> Box<dyn Sequence> {
        Box::new(InProgress {
            tally: Test::start(&*self),
            test: self,
            cells,
            scratch: Vec::new(),
            jitter,
            taken: is_worked.then(Vec::new),
        })
    }
}

/// A test in the middle of one sequence.
pub(super) trait Sequence: Send {
    fn take(&mut self, block: &[u64]);
    /// Its own outcomes, and then those of an equal sequence with each of these jitters.
    fn finish(self: Box<Self>, twins: Vec<Jitter>) -> Vec<Outcome>;
}

struct InProgress<T: Test> {
    test: Arc<T>,
    tally: T::Tally,
    cells: Option<Cells>,
    scratch: Vec<u64>,
    jitter: Jitter,
    /// All values so far, if the sequence is to be worked.
    taken: Option<Vec<u64>>,
}

impl<T: Test> Sequence for InProgress<T> {
    fn take(&mut self, block: &[u64]) {
        let block = self.cells.map_or(block, |cells| cells.indices(block, &mut self.scratch));
        self.taken.iter_mut().for_each(|taken| taken.extend_from_slice(block));
        self.test.take(&mut self.tally, block, &mut self.jitter);
    }

    fn finish(self: Box<Self>, twins: Vec<Jitter>) -> Vec<Outcome> {
        let Self { test, mut tally, jitter, taken, .. } = *self;
        test.close(&mut tally);
        let mut outcomes: Vec<Outcome> =
            [jitter].into_iter().chain(twins).flat_map(|mut jitter| test.judge(&tally, &mut jitter)).collect();
        let workings = taken.map_or(Vec::new(), |values| test.work(&tally, &values));
        for (outcome, working) in outcomes.iter_mut().zip(workings).filter(|pair| pair.1.statistic.is_finite()) {
            outcome.working = Some(Arc::new(working));
        }
        outcomes
    }
}
