//! The one way to write a test.

use super::{Outcome, Working};
use crate::base::error::{Error, Result};
use crate::laws::Law;
use crate::markup::plain_count;
use crate::params::{Params, Value};
use crate::stats::Jitter;

/// A statistical test with its parameters settled. For each sequence it starts a tally, takes the values, and judges the tally.
///
/// The [`Jitter`] is a random stream of the sequence's own. It fills the gaps of a discrete statistic, and breaks ties.
pub trait Test: Send + Sync + 'static {
    /// What is kept of a sequence.
    type Tally: Send;

    /// The tally of no values.
    fn start(&self) -> Self::Tally;

    /// Takes the next values of the sequence. A test of bits gets them 64 to a word, the first one highest.
    fn take(&self, tally: &mut Self::Tally, values: &[u64], jitter: &mut Jitter);

    /// Finishes what the last values have left half done.
    fn close(&self, _tally: &mut Self::Tally) {}

    /// The statistic and its p-value, for each variant of the test.
    fn judge(&self, tally: &Self::Tally, jitter: &mut Jitter) -> Vec<Outcome>;

    /// The textbook's working behind each variant's outcome, if the test has one. `values` are all that the tally has taken.
    #[doc(hidden)]
    fn work(&self, _tally: &Self::Tally, _values: &[u64]) -> Vec<Working> {
        Vec::new()
    }
}

/// What a test is told of the sequences that it will get.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The values are integers below this; 2 for a bit test.
    pub m: u128,
    /// The values, or bits, in a sequence.
    pub n: u64,
    /// The values that the source gives for each key or seed, if it starts afresh at intervals.
    pub block: Option<u64>,
    /// The law through which the source's numbers were made uniform.
    pub(crate) law: Option<&'a Law>,
    /// Whether it is one sample, worked as in a textbook, which may be short.
    pub(crate) is_worked: bool,
}

impl Context<'_> {
    /// The source's law, or else that of the test's key `law`, or else the `usual` one.
    pub(crate) fn law(&self, params: &Params, usual: &str) -> Result<Law> {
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
