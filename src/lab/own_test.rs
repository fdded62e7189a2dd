//! Tests that a program brings along.

use std::panic::Location;

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{About, Params};

/// The n of a test whose user names none.
const USUAL_N: u64 = 1 << 16;

type Build = dyn Fn(Context) -> Result<Design> + Send + Sync;

/// A [`Test`](crate::Test) of your own, with what the report says of it.
pub struct OwnTest {
    title: &'static str,
    summary: &'static str,
    detects: &'static str,
    unit: Unit,
    place: &'static Location<'static>,
    build: Box<Build>,
}

impl OwnTest {
    /// `build` sets the test up for sequences of a given range and length. `summary` may hold `$formulas$`. The report's code map
    /// names the line of this call.
    #[track_caller]
    pub fn new(
        title: &'static str,
        summary: &'static str,
        build: impl Fn(Context) -> Result<Design> + Send + Sync + 'static,
    ) -> Self {
        let detects = "a departure from independent, uniform values";
        Self { title, summary, detects, unit: Unit::Values, place: Location::caller(), build: Box::new(build) }
    }

    /// What a failure shows, as the end of the sentence "It looks for …".
    pub fn detecting(self, detects: &'static str) -> Self {
        Self { detects, ..self }
    }

    /// It then takes bits, 64 to a word, and its n counts them.
    pub fn of_bits(self) -> Self {
        Self { unit: Unit::Bits, ..self }
    }

    /// As an entry of the registry. Like those, it lasts as long as the program.
    pub(super) fn into_kind(self, name: &str) -> &'static Kind {
        let Self { title, summary, detects, unit, place, build } = self;
        let name = name.to_string().leak();
        let about =
            About { file: place.file(), line: place.line(), ..crate::params::about!(name, title, summary, &[]) };
        // Nothing says that its tally leaves the jitter alone.
        let build = move |_: &Params, context: Context| build(context).map(Design::taking_with_jitter);
        Box::leak(Box::new(Kind { about, unit, usual_n: USUAL_N, detects, build: Box::leak(Box::new(build)) }))
    }
}
