//! The library's front door.

mod generator;
mod own_test;

use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex};

pub use generator::Generator;
use generator::words;
pub use own_test::OwnTest;
use rand_core::Rng;

use crate::base::error::{Error, Result};
use crate::diagnosis::Diagnosis;
use crate::empirical::{MAX_R, Request};
use crate::engine::cache::Cache;
use crate::engine::calibration::{self, Calibration};
use crate::engine::{self, Computed, Options};
use crate::params::Value;
use crate::results::Results;
use crate::sources::file::Brought;
use crate::spec::single::Single;
use crate::spec::{Context, Plan};

/// What errors and reports call a spec that is given as text. Its paths are relative to the working folder.
const TEXT_SPEC: &str = "spec.toml";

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
    pub(crate) context: Context,
    pub(crate) options: Options,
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

    /// Lets specs and the methods here read these bytes as the file `name`, in any format that a file may have.
    pub fn file(mut self, name: &str, bytes: Vec<u8>) -> Self {
        self.context.brought.insert(name.into(), Brought::file(bytes));
        self
    }

    /// The same for `size` bytes that are not to be copied. `open` reads them from an offset on.
    pub fn lent_file<R: std::io::Read + Send + 'static>(
        mut self,
        name: &str,
        size: u64,
        open: impl Fn(u64) -> R + Send + Sync + 'static,
    ) -> Self {
        self.context.brought.insert(name.into(), Brought::Lent(Arc::new(move |offset| Box::new(open(offset))), size));
        self
    }

    /// The same for bytes that come as from a pipe, and can be read once.
    pub fn pipe(mut self, name: &str, reader: impl std::io::Read + Send + 'static) -> Self {
        self.context.brought.insert(name.into(), Brought::pipe(Box::new(reader)));
        self
    }

    /// Sets reports in this language, whatever their specs say.
    pub fn lang(mut self, code: &str) -> Self {
        self.context.lang = Some(code.into());
        self
    }

    /// Lets specs and the methods here use `name` for a test of your own. It gets both levels, the report and the code map as a
    /// built-in one does. Its results are never cached.
    pub fn own_test(mut self, name: &str, test: OwnTest) -> Self {
        self.context.own_tests.insert(0, test.into_kind(name));
        self
    }

    /// Tells `progress`, from any thread, which share of the tests is done.
    pub fn progress(mut self, progress: impl Fn(f64) + Send + Sync + 'static) -> Self {
        self.options.progress = Some(Arc::new(progress));
        self
    }

    /// Once `flag` is set, the work ends with an error as soon as it next reads a source. A cache keeps its last checkpoint.
    pub fn cancel_on(mut self, flag: Arc<AtomicBool>) -> Self {
        self.context.cancel = Some(flag);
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

    /// Runs tests on one source, both written as for `rnglab test`. A test takes its sizes as the keys `n` and `R`. With
    /// none named, the source gets what `rnglab test` would give it.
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

    pub(crate) fn single(&self, single: Single) -> Result<Results> {
        let results = compute(&single.plan(&self.context)?, &self.options)?;
        results.require_certainty().map(|()| results)
    }

    /// Computes the spec at this path.
    pub fn run(&self, spec: impl AsRef<Path>) -> Result<Results> {
        compute(&Plan::read(spec.as_ref(), &self.context)?, &self.options)
    }

    /// The same for a spec that is given as its text.
    pub fn run_text(&self, spec: &str) -> Result<Results> {
        compute(&Plan::parse(Path::new(TEXT_SPEC), spec, &self.context)?, &self.options)
    }

    /// Computes the spec at this path, and writes its report and result files into the folder `out`.
    #[cfg(feature = "report")]
    pub fn build(&self, spec: impl AsRef<Path>, out: impl AsRef<Path>) -> Result<crate::Report> {
        self.report(&Plan::read(spec.as_ref(), &self.context)?, out.as_ref())
    }

    /// The same for a spec that is given as its text.
    #[cfg(feature = "report")]
    pub fn build_text(&self, spec: &str, out: impl AsRef<Path>) -> Result<crate::Report> {
        self.report(&Plan::parse(Path::new(TEXT_SPEC), spec, &self.context)?, out.as_ref())
    }

    #[cfg(feature = "report")]
    fn report(&self, plan: &Plan, out: &Path) -> Result<crate::Report> {
        let layout = crate::report::Layout::read(&plan.settings, &plan.folder)?;
        layout.build(&compute(plan, &self.options)?, out)
    }

    /// Checks a test's p-values, as `rnglab calibrate` does: `runs` times on the ideal source with this range, each time with R
    /// sequences. The test takes `n` and `R` as keys, and R is 1000 without one.
    pub fn calibrate(&self, test: &str, range: u128, runs: u64) -> Result<Calibration> {
        let request = Request::read_among(&Value::new(test), &self.context.own_tests)?;
        let replicates = request.replicates()?.unwrap_or(1000);
        if runs < 2 || runs.saturating_mul(replicates) > MAX_R {
            return Err(Error::new(format!("{runs} runs cannot be made"))
                .hint("take 2 or more, and up to 10^7 sequences in all"));
        }
        let source = self.context.source(&format!("ideal:m={range}"), &Vec::new())?;
        let test = Arc::new(calibration::prepare(&request, &source, None)?);
        Ok(calibration::calibrate(&source, &[test], replicates, runs, &self.options)?.remove(0))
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
