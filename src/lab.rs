//! The library's front door.

use std::path::Path;
use std::sync::Mutex;

use rand_core::Rng;

use crate::base::error::{Error, Result};
use crate::diagnosis::Diagnosis;
use crate::engine::cache::Cache;
use crate::engine::{self, Computed, Options};
use crate::markup::count;
use crate::results::Results;
use crate::sources::{Range, Source, Stream, Structure};
use crate::spec::single::Single;
use crate::spec::{Context, Plan};

/// A generator of your own. It is given as a way to start it, since every reading must begin at the same state.
#[derive(Clone)]
pub struct Generator(Source);

struct Calls<F> {
    next: F,
    range: u128,
}

impl<F: FnMut() -> u64 + Send> Stream for Calls<F> {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        out.fill_with(&mut self.next);
        match out.iter().max().filter(|&&largest| u128::from(largest) >= self.range) {
            Some(value) => Err(Error::new(format!("a generator with the range {} gave {value}", self.range))
                .hint("values must lie below the range")),
            None => Ok(out.len()),
        }
    }
}

impl Generator {
    /// Integers from 0 to `range` − 1, from the function that `start` returns. The range is from 2 to 2⁶⁴.
    pub fn from_fn<F: FnMut() -> u64 + Send + 'static>(
        range: u128,
        start: impl Fn() -> F + Send + Sync + 'static,
    ) -> Result<Self> {
        if !(2..=1 << 64).contains(&range) {
            return Err(Error::new(format!("{range} is not a usable range")).hint("it must be from 2 to 2^64"));
        }
        Ok(Self::opening(range, move || Ok(start())))
    }

    /// The 32-bit words of a `rand_core` generator.
    pub fn from_rng32<R: Rng + Send + 'static>(start: impl Fn() -> R + Send + Sync + 'static) -> Self {
        Self::opening(1 << 32, move || {
            let mut rng = start();
            Ok(move || rng.next_u32().into())
        })
    }

    /// The 64-bit words of a `rand_core` generator.
    pub fn from_rng64<R: Rng + Send + 'static>(start: impl Fn() -> R + Send + Sync + 'static) -> Self {
        Self::opening(1 << 64, move || Ok(words(start())))
    }

    fn opening<F: FnMut() -> u64 + Send + 'static>(
        range: u128,
        start: impl Fn() -> Result<F> + Send + Sync + 'static,
    ) -> Self {
        let definition = format!("the calling program's own, with {} values", count(range));
        let mut source =
            Source::new(Range::Integers(range), definition, move |_| Ok(Box::new(Calls { next: start()?, range })));
        source.is_foreign = true;
        Self(source.with(Structure::NoPeriod("unknown")))
    }
}

fn words(mut rng: impl Rng) -> impl FnMut() -> u64 {
    move || rng.next_u64()
}

/// Runs the `quick` battery on a generator's 64-bit words.
pub fn test_rng(rng: impl Rng + Send + 'static) -> Result<Results> {
    let rng = Mutex::new(Some(rng));
    let start = move || {
        rng.lock()
            .ok()
            .and_then(|mut rng| rng.take())
            .map(words)
            .ok_or_else(|| Error::new("the generator can be read only once"))
    };
    Lab::new().generator("rng", Generator::opening(1 << 64, start)).battery("rng", "quick")
}

/// Runs tests and specs, with the built-in generators and any that are added.
///
/// ```
/// let results = rnglab::Lab::new().test("randu", &["serial:k=16,d=3,n=2^17,R=10"])?;
/// assert!(results.rows()[0].p_calibrated < Some(1e-15));
/// # Ok::<(), rnglab::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Lab {
    context: Context,
    options: Options,
}

impl Lab {
    /// A lab that uses every core and no cache.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lets specs and the methods here use `name` for a generator of your own. Its results are never cached.
    pub fn generator(mut self, name: &str, Generator(mut source): Generator) -> Self {
        source.resolved = name.into();
        self.context.custom.insert(0, (name.into(), source));
        self
    }

    /// Lets generators of the kind `command` run their programs. Without it a spec starts none.
    pub fn allow_commands(mut self) -> Self {
        self.context.allows_commands = true;
        self
    }

    /// Uses this many threads. No result depends on it.
    pub fn jobs(mut self, threads: usize) -> Self {
        self.options.jobs = Some(threads.max(1));
        self
    }

    /// Keeps finished and half-finished work in a folder, and takes it from there.
    pub fn cache(mut self, folder: impl AsRef<Path>) -> Self {
        self.options.cache = Some(Cache { folder: folder.as_ref().into() });
        self
    }

    /// Runs tests on one source, both written as for `rnglab test`. A test takes its sizes as the keys `n` and `R`.
    pub fn test(&self, source: &str, tests: &[&str]) -> Result<Results> {
        self.single(Single {
            source: source.into(),
            tests: tests.iter().map(|&test| test.into()).collect(),
            ..Single::default()
        })
    }

    /// Runs a battery, such as `quick`, `standard` or `nist`, on one source.
    pub fn battery(&self, source: &str, battery: &str) -> Result<Results> {
        self.single(Single { source: source.into(), battery: Some(battery.into()), ..Single::default() })
    }

    /// Searches a source, written as for `rnglab diagnose`, for the causes of its faults.
    ///
    /// ```
    /// let diagnosis = rnglab::Lab::new().diagnose("randu")?;
    /// assert_eq!(diagnosis.causes[0].kind, "congruential");
    /// assert_eq!(diagnosis.causes[0].fields["a"][0], 65539);
    /// # Ok::<(), rnglab::Error>(())
    /// ```
    pub fn diagnose(&self, source: &str) -> Result<Diagnosis> {
        Diagnosis::of_source(&self.context.for_diagnosis().source(source, &Vec::new())?, None)
    }

    fn single(&self, single: Single) -> Result<Results> {
        let results = compute(&single.plan(&self.context)?, &self.options)?;
        results.require_certainty().map(|()| results)
    }

    /// Computes the spec at this path.
    pub fn run(&self, spec: impl AsRef<Path>) -> Result<Results> {
        compute(&Plan::read(spec.as_ref(), &self.context)?, &self.options)
    }

    /// Computes the spec at this path, and writes its report and result files into the folder `out`.
    #[cfg(feature = "report")]
    pub fn build(&self, spec: impl AsRef<Path>, out: impl AsRef<Path>) -> Result<crate::Report> {
        let plan = Plan::read(spec.as_ref(), &self.context)?;
        let layout = crate::report::Layout::read(&plan.settings, &plan.folder)?;
        layout.build(&compute(&plan, &self.options)?, out.as_ref())
    }
}

pub(crate) fn compute(plan: &Plan, options: &Options) -> Result<Results> {
    conclude(plan, engine::compute(plan, options)?, options)
}

/// The results of what was computed, with a diagnosis of each generator that has failed.
pub(crate) fn conclude(plan: &Plan, computed: Computed, options: &Options) -> Result<Results> {
    options.in_pool(|| {
        let mut results = Results::new(plan, computed)?;
        results.diagnose(plan, options.cache.as_ref()).map(|()| results)
    })
}
