//! What a test hands to the engine: a way to tally one sequence, and what is known of its null law.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::error::{Error, Result};
use crate::laws::{Counts, Law};
use crate::markup::plain_count;
use crate::params::{Params, Value};
use crate::stats::pearson::{Class, Fit};
use crate::stats::second_level::smallest_of;
use crate::stats::{Jitter, Tails};

/// What a test is told of the sequences that it will get.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The values are integers below this; 2 for a bit test.
    pub m: u128,
    pub n: u64,
    /// The values that the source gives for each key or seed, if it starts afresh at intervals.
    pub block: Option<u64>,
    /// The law through which the source's numbers were made uniform.
    pub law: Option<&'a Law>,
}

impl Context<'_> {
    /// The source's law, or else that of the test's key `law`, or else the `usual` one.
    pub fn law(&self, params: &Params, usual: &str) -> Result<Law> {
        match (self.law, params.get("law")) {
            (Some(_), Some(_)) => Err(params.error("law", "the source has a law of its own").hint("remove the test's")),
            (Some(law), None) => Ok(law.clone()),
            (None, given) => Law::read(given.unwrap_or(&Value::new(usual))),
        }
    }

    /// Refuses sequences shorter than `needed`.
    pub fn require(&self, needed: u64) -> Result<()> {
        if self.n >= needed {
            return Ok(());
        }
        let error = Error::new(format!("n = {} is too small", plain_count(self.n))).needing_n(needed);
        Err(error.hint(format!("this test needs n ≥ {} with these parameters", plain_count(needed))))
    }

    /// The number of groups of `width` in a sequence, which must be `least` or more.
    pub fn groups(&self, width: usize, least: u64) -> Result<u64> {
        self.require((width as u64).saturating_mul(least))?;
        Ok(self.n / width as u64)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measured {
    pub statistic: f64,
    /// As the textbook or the standard defines it.
    pub p_value: f64,
    /// Uniform for a perfect source, even where the statistic is discrete or the textbook law approximate.
    pub calibrated: Tails,
}

/// The first-level result of one variant of a test on one sequence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    #[serde(flatten)]
    pub measured: Option<Measured>,
    /// Why there is no p-value, or what is unusual about it. A thin pointer, since a run holds millions of outcomes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub remark: Option<Arc<String>>,
    /// The classes that carry a Pearson statistic that is far too large.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub classes: Option<Arc<Vec<Class>>>,
}

impl Outcome {
    /// For a law that is trusted only in its upper tail.
    pub const LEAST_LOWER_TAIL: f64 = 1e-5;

    pub fn new(statistic: f64, p_value: f64, calibrated: Tails) -> Self {
        if ![statistic, p_value, calibrated.upper, calibrated.lower].iter().all(|x| x.is_finite()) {
            return Self::not_applicable("the statistic is not defined for this sequence");
        }
        Self { measured: Some(Measured { statistic, p_value, calibrated }), remark: None, classes: None }
    }

    /// From the least of independent p-values, each with the statistic that names it.
    pub fn of_least(p_values: impl IntoIterator<Item = (f64, usize)>) -> Self {
        let least = |(count, least): (usize, (f64, usize)), next: (f64, usize)| {
            (count + 1, if next.0 < least.0 { next } else { least })
        };
        let (count, (p, name)) = p_values.into_iter().fold((0, (1.0, 0)), least);
        Self::of_search(smallest_of(count, p), name)
    }

    /// From the p-value of the best of many finds, and the statistic that names it. Only the small side counts as
    /// evidence: that none of them stands out rests on their independence far more than that one does.
    pub fn of_search(p: f64, name: usize) -> Self {
        let p = p.min(1.0 - Self::LEAST_LOWER_TAIL);
        Self::new(name as f64, p, Tails::from_upper(p))
    }

    pub fn not_applicable(reason: impl Into<String>) -> Self {
        Self { measured: None, remark: Some(Arc::new(reason.into())), classes: None }
    }

    pub fn remarking(self, remark: impl Into<String>) -> Self {
        Self { remark: Some(Arc::new(remark.into())), ..self }
    }
}

impl From<Fit> for Outcome {
    fn from(fit: Fit) -> Self {
        let classes = (!fit.heaviest.is_empty()).then(|| Arc::new(fit.heaviest));
        Self { classes, ..Self::new(fit.statistic, fit.p_value, fit.calibrated) }
    }
}

/// A test in the middle of one sequence.
pub trait Tally: Send {
    fn feed(&mut self, block: &[u64]);
    /// Its own outcomes, and then those of an equal sequence with each of these jitters.
    fn finish(self: Box<Self>, twins: Vec<Jitter>) -> Vec<Outcome>;
}

/// A test with its parameters settled.
pub struct Design {
    pub variants: Vec<String>,
    /// Blocks are whole multiples of this many values, or words of 64 bits; what is left of a sequence is dropped.
    pub granule: usize,
    pub start: Box<dyn Fn(Jitter) -> Box<dyn Tally> + Send + Sync>,
    /// Whether one tally can be judged for several equal sequences.
    pub judges_twins: bool,
    /// Bytes that one sequence in progress needs.
    pub memory: u64,
    /// A bound on the distance of the calibrated p-value's distribution function from the uniform one.
    pub law_error: f64,
    /// The true probabilities of the ten bins of the textbook p-value, where they are known.
    pub exact_bins: Option<Box<dyn Fn() -> [f64; 10] + Send + Sync>>,
    /// Its outcomes on a tally, where those follow from the counts at once.
    pub of_counts: Option<Box<OfCounts>>,
    /// The parameters in effect, in markup.
    pub settings: String,
    /// How the test had to adapt to the source's range.
    pub adaptation: Option<String>,
}

type OfCounts = dyn Fn(&Counts, &mut Jitter) -> Option<Vec<Outcome>> + Send + Sync;
type Count = dyn Fn(&mut [u64], &[u64], &mut Vec<u64>) + Send + Sync;
type Judge = dyn Fn(&[u64], &mut Jitter) -> Vec<Outcome> + Send + Sync;

fn of_each(jitters: &mut [Jitter], judge: &dyn Fn(&mut Jitter) -> Vec<Outcome>) -> Vec<Outcome> {
    jitters.iter_mut().flat_map(judge).collect()
}

impl Design {
    /// A test that keeps a state `S`, and so runs in memory that does not grow with n.
    pub fn streaming<S: Send + 'static>(
        granule: usize,
        begin: impl Fn() -> S + Send + Sync + 'static,
        feed: impl Fn(&mut S, &[u64], &mut Jitter) + Send + Sync + 'static,
        finish: impl Fn(S, &mut Jitter) -> Vec<Outcome> + Send + Sync + 'static,
    ) -> Self {
        Self::new(granule, begin, feed, move |state, jitters| finish(state, &mut jitters[0]))
    }

    /// The same where only the judging needs jitter, after the state has been reduced to a summary `T`.
    pub fn reducing<S: Send + 'static, T>(
        granule: usize,
        begin: impl Fn() -> S + Send + Sync + 'static,
        feed: impl Fn(&mut S, &[u64]) + Send + Sync + 'static,
        reduce: impl Fn(S) -> T + Send + Sync + 'static,
        judge: impl Fn(&T, &mut Jitter) -> Vec<Outcome> + Send + Sync + 'static,
    ) -> Self {
        let finish = move |state: S, jitters: &mut [Jitter]| {
            let summary = reduce(state);
            of_each(jitters, &|jitter| judge(&summary, jitter))
        };
        Self { judges_twins: true, ..Self::new(granule, begin, move |state, block, _| feed(state, block), finish) }
    }

    fn new<S: Send + 'static>(
        granule: usize,
        begin: impl Fn() -> S + Send + Sync + 'static,
        feed: impl Fn(&mut S, &[u64], &mut Jitter) + Send + Sync + 'static,
        finish: impl Fn(S, &mut [Jitter]) -> Vec<Outcome> + Send + Sync + 'static,
    ) -> Self {
        let steps = Arc::new((feed, finish));
        Self {
            variants: vec!["-".into()],
            granule,
            start: Box::new(move |jitter| Box::new(Running { state: begin(), jitter, steps: steps.clone() })),
            judges_twins: false,
            memory: 32 * granule as u64,
            law_error: 0.0,
            exact_bins: None,
            of_counts: None,
            settings: String::new(),
            adaptation: None,
        }
    }

    /// A test that sorts observations into `classes` and judges the counts. `feed` is lent a scratch vector.
    pub fn counting(
        granule: usize,
        classes: usize,
        feed: impl Fn(&mut [u64], &[u64], &mut Vec<u64>) + Send + Sync + 'static,
        judge: impl Fn(&[u64], &mut Jitter) -> Vec<Outcome> + Send + Sync + 'static,
    ) -> Self {
        Self::counting_by(granule, classes, Box::new(feed), Box::new(judge))
    }

    /// Not generic, so that all these tests share one compiled tally; likewise `whole_by` and `always`.
    fn counting_by(granule: usize, classes: usize, feed: Box<Count>, judge: Box<Judge>) -> Self {
        let design = Self::reducing(
            granule,
            move || (vec![0; classes], Vec::new()),
            move |(counts, scratch), block| feed(counts, block, scratch),
            |(counts, _)| counts,
            move |counts, jitter| judge(counts, jitter),
        );
        design.needing(24 * classes as u64)
    }

    /// A test that needs its sequence of `words` values, or words of bits, all at once.
    pub fn whole(words: u64, judge: impl Fn(&[u64], &mut Jitter) -> Vec<Outcome> + Send + Sync + 'static) -> Self {
        Self::whole_by(words, Box::new(judge))
    }

    fn whole_by(words: u64, judge: Box<Judge>) -> Self {
        Self::streaming(
            words as usize,
            Vec::new,
            move |outcomes, all, jitter| *outcomes = judge(all, jitter),
            |outcomes, _| outcomes,
        )
    }

    /// A test that gives no p-value on this source.
    pub fn not_applicable(reason: impl Into<String>) -> Self {
        Self::always(Outcome::not_applicable(reason))
    }

    fn always(outcome: Outcome) -> Self {
        Self::streaming(1, || (), |(), _, _| {}, move |(), _| vec![outcome.clone()])
    }

    pub fn variants<T: ToString>(self, names: impl IntoIterator<Item = T>) -> Self {
        Self { variants: names.into_iter().map(|name| name.to_string()).collect(), ..self }
    }

    pub fn needing(self, more_bytes: u64) -> Self {
        Self { memory: self.memory.saturating_add(more_bytes), ..self }
    }

    pub fn erring(self, law_error: f64) -> Self {
        Self { law_error, ..self }
    }

    pub fn settings(self, settings: String) -> Self {
        Self { settings, ..self }
    }

    pub fn adapted(self, adaptation: Option<String>) -> Self {
        Self { adaptation, ..self }
    }
}

struct Running<S, F, G> {
    state: S,
    jitter: Jitter,
    steps: Arc<(F, G)>,
}

impl<S: Send, F, G> Tally for Running<S, F, G>
where
    F: Fn(&mut S, &[u64], &mut Jitter) + Send + Sync,
    G: Fn(S, &mut [Jitter]) -> Vec<Outcome> + Send + Sync,
{
    fn feed(&mut self, block: &[u64]) {
        self.steps.0(&mut self.state, block, &mut self.jitter);
    }

    fn finish(self: Box<Self>, mut twins: Vec<Jitter>) -> Vec<Outcome> {
        twins.insert(0, self.jitter);
        self.steps.1(self.state, &mut twins)
    }
}
