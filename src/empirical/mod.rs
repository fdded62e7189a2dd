//! The statistical tests, one to a file, and the batteries made of them.

pub mod batteries;
pub mod bits;
mod design;
mod geometry;
pub mod nist;
mod outcome;
mod program;
pub mod rows;
mod runner;
mod support;
mod test;
pub mod values;
pub mod working;

pub use design::Design;
pub use outcome::Outcome;
pub use program::{PROGRAM, program};
pub use runner::{Runner, Twins};
pub use support::berlekamp_massey;
pub use support::sorting::repeats;
pub use support::sorting::sort;
pub use support::words::{count_ones, equal_bytes};
pub use test::{Context, Test};
pub use values::faces::MOST_FACES;
pub use working::Working;

use crate::base::error::{Error, Result};
use crate::laws::Law;
use crate::params::{About, Key, OPTIONAL, Params, Value, key, write_pairs};
use crate::sources::Source;
use crate::sources::bits::Packer;
use crate::sources::view::{self, View};

pub static KINDS: &[&Kind] = &[
    &values::chi_square::CHI_SQUARE,
    &values::faces::FACES,
    &values::stuck::STUCK,
    &values::equal_neighbours::EQUAL_NEIGHBOURS,
    &values::distinct::DISTINCT,
    &values::exact_counts::EXACT_COUNTS,
    &values::ks::KS,
    &values::anderson_darling::ANDERSON_DARLING,
    &values::shape::SHAPE,
    &values::fit::FIT,
    &values::extremes::EXTREMES,
    &values::serial::SERIAL,
    &values::overlapping_serial::OVERLAPPING_SERIAL,
    &values::poker::POKER,
    &values::birthday_spacings::BIRTHDAY_SPACINGS,
    &values::birthday_knuth::BIRTHDAY_KNUTH,
    &values::collision::COLLISION,
    &values::overlapping_collision::OVERLAPPING_COLLISION,
    &values::moments::MOMENTS,
    &values::correlation::AUTOCORRELATION,
    &values::correlation::CIRCULAR_CORRELATION,
    &values::von_neumann::VON_NEUMANN,
    &values::trend::TREND,
    &values::periodogram::PERIODOGRAM,
    &values::monotone_runs::RUNS_UP,
    &values::monotone_runs::RUNS_DOWN,
    &values::runs_up_down::RUNS_UP_DOWN,
    &values::runs_median::RUNS_MEDIAN,
    &values::gap::GAP,
    &values::coupon::COUPON,
    &values::max_of_t::MAX_OF_T,
    &values::permutation::PERMUTATION,
    &values::weight::WEIGHT,
    &values::position::POSITION,
    &values::agreement::AGREEMENT,
    &values::bit_balance::BIT_BALANCE,
    &values::xor_weights::XOR_WEIGHTS,
    &values::hamming_tuples::HAMMING_TUPLES,
    &values::word_gaps::WORD_GAPS,
    &values::residues::RESIDUES,
    &values::triples::TRIPLES,
    &values::sums::SUMS,
    &values::full_rank::FULL_RANK,
    &values::craps::CRAPS,
    &values::squeeze::SQUEEZE,
    &values::gcd::GCD,
    &geometry::minimum_distance::MINIMUM_DISTANCE,
    &geometry::parking_lot::PARKING_LOT,
    &rows::item_counts::ITEM_COUNTS,
    &rows::item_positions::ITEM_POSITIONS,
    &rows::item_pairs::ITEM_PAIRS,
    &rows::fixed_points::FIXED_POINTS,
    &rows::cycles::CYCLES,
    &rows::rising_sequences::RISING_SEQUENCES,
    &rows::successive_rows::SUCCESSIVE_ROWS,
    &rows::repeated_rows::REPEATED_ROWS,
    &nist::monobit::MONOBIT,
    &nist::block_frequency::BLOCK_FREQUENCY,
    &nist::cumulative_sums::CUMULATIVE_SUMS,
    &nist::runs::RUNS,
    &nist::longest_run::LONGEST_RUN,
    &nist::rank::RANK,
    &nist::dft::DFT,
    &nist::non_overlapping_template::NON_OVERLAPPING_TEMPLATE,
    &nist::overlapping_template::OVERLAPPING_TEMPLATE,
    &nist::universal::UNIVERSAL,
    &nist::approximate_entropy::APPROXIMATE_ENTROPY,
    &nist::random_excursions::RANDOM_EXCURSIONS,
    &nist::random_excursions::RANDOM_EXCURSIONS_VARIANT,
    &nist::bit_serial::BIT_SERIAL,
    &nist::linear_complexity::LINEAR_COMPLEXITY,
    &bits::bit_complexity::BIT_COMPLEXITY,
    &bits::hamming_independence::HAMMING_INDEPENDENCE,
    &bits::random_walk::RANDOM_WALK,
    &bits::arcsine::ARCSINE,
    &bits::count_ones::COUNT_ONES,
    &bits::bitstream::BITSTREAM,
];

/// What a test's n counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Unit {
    Values,
    Bits,
}

impl Unit {
    pub fn name(self) -> &'static str {
        ["values", "bits"][self as usize]
    }
}

pub struct Kind {
    pub about: About,
    pub unit: Unit,
    /// The n used where none is given.
    pub usual_n: u64,
    /// What a failure shows, as the end of the sentence "It looks for …".
    pub detects: &'static str,
    pub build: &'static Build,
}

impl Kind {
    /// Otherwise a program has brought it along, and no cache can vouch for its code.
    pub fn is_built_in(&self) -> bool {
        KINDS.iter().any(|kind| kind.about == self.about)
    }
}

/// Checks a test's parameters against the sequences that it will get, and settles them.
type Build = dyn Fn(&Params, Context) -> Result<Design> + Send + Sync;

pub const MAX_N: u64 = 1 << 40;
pub const MAX_R: u64 = 10_000_000;

/// The keys that every test takes besides those of a view.
pub const SIZE_KEYS: &[Key] = &[
    key("n", OPTIONAL, "values or bits in a sequence; that of the experiment if absent"),
    key("R", OPTIONAL, "the number of sequences; that of the experiment if absent"),
];

/// A test as it was asked for, before it meets a source.
#[derive(Clone)]
pub struct Request {
    pub kind: &'static Kind,
    /// `kind:key=value,…` with the keys that were given.
    pub label: String,
    pub params: Params,
    /// Whether its working is to be shown.
    pub is_worked: bool,
}

/// A test that is ready for one source.
pub struct ReadyTest {
    pub kind: &'static Kind,
    pub n: u64,
    pub view: View,
    pub design: Design,
}

impl ReadyTest {
    /// Values or bits that a value gives once it has passed the decimation: on average, and at most.
    pub fn yield_per_value(&self) -> (f64, f64) {
        yield_per_value(self.kind.unit, &self.view)
    }

    /// Whether every value of the source gives the same, so that each sequence starts at a known place.
    pub fn is_regular(&self) -> bool {
        self.view.is_regular() && (self.kind.unit == Unit::Values || self.view.range().modulus().is_power_of_two())
    }

    /// For a regular test: the index in the source of the value in which a sequence begins.
    pub fn start_of(&self, sequence: u64) -> u64 {
        self.view.skip + sequence * self.n / self.yield_per_value().1 as u64 * self.view.stride
    }

    /// For a regular test: the first sequence that begins at the index `position` of the source or later.
    pub fn first_from(&self, position: u64) -> u64 {
        self.view.kept_before(position).saturating_mul(self.yield_per_value().1 as u64).div_ceil(self.n)
    }

    /// The values of the source that so many sequences take; a mean where the test is not regular.
    pub fn values_for(&self, sequences: u64) -> u64 {
        let (mean, most) = self.yield_per_value();
        let kept = match sequences.checked_mul(self.n).filter(|_| self.is_regular()) {
            Some(units) => units.div_ceil(most as u64),
            None => (sequences as f64 * self.n as f64 / mean).ceil() as u64,
        };
        kept.saturating_sub(1).saturating_mul(self.view.stride).saturating_add(self.view.joined + self.view.skip)
    }
}

/// The tests that see only how often values occur, besides those that suit a tally.
const OF_MARGINAL: [&Kind; 2] = [&values::moments::MOMENTS, &values::anderson_darling::ANDERSON_DARLING];

fn needs_order() -> Error {
    Error::new("a tally does not say in which order its values came, and has no bits")
        .hint("its tests are those of the battery `tally`")
}

fn yield_per_value(unit: Unit, view: &View) -> (f64, f64) {
    let m = view.range().modulus();
    let (mean, most) = if unit == Unit::Bits { (Packer::mean_bits(m), m.ilog2().into()) } else { (1.0, 1.0) };
    (mean * view.acceptance(), most)
}

impl Request {
    /// The values or bits that `length` values of a source give this test: all but surely, and at most.
    pub fn capacity(&self, source: &Source, length: u64) -> Result<(u64, u64)> {
        let view = View::of_test(&self.params, source.range)?;
        let kept = view.kept_within(length) as f64;
        let (mean, most) = yield_per_value(self.kind.unit, &view);
        // What a value gives varies by less than the root of this.
        let variance = most * (most - mean);
        Ok(((kept * mean - 8.0 * (kept * variance).sqrt()) as u64, (kept * most) as u64))
    }

    /// One of the built-in tests.
    pub fn read(value: &Value) -> Result<Self> {
        Self::read_among(value, &[])
    }

    /// The same, or one of a program's `own`.
    pub fn read_among(value: &Value, own: &[&'static Kind]) -> Result<Self> {
        let kinds = || own.iter().chain(KINDS);
        let (kind, mut keys) = value.kind_and_keys()?;
        let name = kind.text()?;
        let unknown = || Error::unknown("test", name, kinds().map(|kind| kind.about.name)).at(&kind.location);
        let kind = *kinds().find(|kind| kind.about.name == name).ok_or_else(unknown)?;
        let label = if keys.is_empty() { name.into() } else { format!("{name}:{}", write_pairs(&keys)) };
        // A test that is meant for part of a value declares `low_bits` itself, as the default among the ways to choose.
        let (implied, own): (Vec<Key>, Vec<Key>) = kind.about.keys.iter().partition(|key| key.name == "low_bits");
        if !keys.iter().any(|(key, _)| view::FIELD_KEYS.contains(&key.as_str())) {
            keys.extend(implied.iter().map(|key| (key.name.into(), Value::new(key.default))));
        }
        let params = Params::new(name, &keys, &[&own, SIZE_KEYS, view::KEYS], &value.location)?;
        Ok(Self { kind, label, params, is_worked: false })
    }

    /// The same test, begun at another value of the source.
    pub fn skipping(&self, skip: u64) -> Result<Self> {
        self.with("skip", skip)
    }

    /// The same test on words of so many values.
    pub fn joining(&self, count: u64) -> Result<Self> {
        self.with("join", count)
    }

    fn with(&self, name: &str, value: u64) -> Result<Self> {
        let (kind, mut keys) = Value::new(&self.label).kind_and_keys()?;
        keys.retain(|(key, _)| !key.eq_ignore_ascii_case(name));
        keys.push((name.into(), Value::new(value)));
        Self::read_among(&Value::new(format!("{kind}:{}", write_pairs(&keys))), &[self.kind])
    }

    pub fn n(&self) -> Result<Option<u64>> {
        self.params.optional_int("n", 1..=MAX_N)
    }

    pub fn replicates(&self) -> Result<Option<u64>> {
        self.params.optional_int("R", 1..=MAX_R)
    }

    pub fn goes_by_law(&self) -> bool {
        self.kind.about.keys.iter().any(|key| key.name == "law")
    }

    /// The source's law, if this view and n leave it in force. Without it, a test that goes by the law would be blind.
    fn law_within<'a>(&self, source: &'a Source, view: &View, n: u64) -> Result<Option<&'a Law>> {
        let Some(law) = source.data.law.as_deref() else { return Ok(None) };
        let is_kept = view.keeps(law) && n.is_multiple_of(law.row_length());
        if source.data.tally.is_some() && !is_kept {
            return Err(needs_order());
        } else if !is_kept && self.goes_by_law() {
            let error = Error::new(format!("this n or view breaks up the values of the law {}", law.resolved));
            return Err(error.hint(format!("take all bits, and make n and `skip` multiples of {}", law.row_length())));
        }
        Ok(is_kept.then_some(law))
    }

    pub fn prepare(&self, source: &Source, n: u64) -> Result<ReadyTest> {
        let prepare = || {
            let view = View::of_test(&self.params, source.range)?;
            let m = if self.kind.unit == Unit::Bits { 2 } else { view.range().modulus() };
            let law = self.law_within(source, &view, n)?;
            let (block, is_worked) = (source.block, self.is_worked);
            let build = |n: u64| (self.kind.build)(&self.params, Context { m, n, block, law, is_worked });
            let design = build(n);
            if source.data.tally.is_some() {
                // More data would not help such a test, so that is not what it should ask for.
                let with_enough = design.as_ref().err().and_then(Error::needs_n).map(build);
                if with_enough.as_ref().unwrap_or(&design).as_ref().is_ok_and(|design| !design.ignores_order) {
                    return Err(needs_order());
                }
            }
            let mut design = design?;
            // Its values are uniform by construction, so such a test would pass whatever the data.
            let is_of_marginal = design.ignores_order || OF_MARGINAL.iter().any(|kind| kind.about == self.kind.about);
            let observed = source.data.law.as_deref().filter(|law| law.is_any()).and_then(Law::distribution);
            match observed {
                Some(_) if is_of_marginal => {
                    design = Design::not_applicable("the law any leaves only the order to test")
                }
                Some(law) if law.listed().len() == 1 => design = Design::not_applicable("all values are equal"),
                _ => {}
            }
            Ok(ReadyTest { kind: self.kind, n, view, design })
        };
        prepare().map_err(|error: Error| error.within(self.kind.about.name).at(&self.params.location))
    }
}

#[cfg(test)]
pub mod testing {
    use std::sync::Arc;

    use super::outcome::Measured;
    use super::*;
    use crate::sources::bits::{BitString, Packer};
    use crate::sources::testing::source;

    fn measure(test: ReadyTest, values: &[u64], m: u128) -> Vec<Measured> {
        let (n, unit) = (test.n as usize, test.kind.unit);
        let mut runner = Runner::new(Arc::new(test), 0, Twins::default());
        let mut bits = BitString::default();
        if unit == Unit::Bits {
            Packer::new(m).pack(values, &mut bits);
            runner.feed(&bits.take_all(), 0, n);
        } else {
            runner.feed(values, 0, n);
        }
        runner.outcomes.iter().map(|outcome| outcome.measured.unwrap()).collect()
    }

    /// The first sequence of a source of integers.
    pub fn on(source_text: &str, test: &str, n: u64) -> Vec<Measured> {
        let source = source(source_text);
        let test = Request::read(&Value::new(test)).unwrap().prepare(&source, n).unwrap();
        let source = test.view.clone().of(source);
        let per_value = if test.kind.unit == Unit::Bits { source.range.modulus().ilog2().into() } else { 1 };
        measure(test, &source.first(n.div_ceil(per_value) as usize).unwrap(), source.range.modulus())
    }

    /// A sequence that is written out.
    pub fn on_values(values: &[u64], m: u64, test: &str) -> Vec<Measured> {
        let request = Request::read(&Value::new(test)).unwrap();
        measure(request.prepare(&source(&format!("ideal:m={m}")), values.len() as u64).unwrap(), values, m.into())
    }

    /// Asserts that a test's first statistic is what its `plain` definition gives, on fair values below m and on biased ones.
    #[track_caller]
    pub fn assert_agrees(test: &str, m: u64, n: usize, plain: impl Fn(&[u64]) -> f64) {
        let fair = crate::sources::testing::values(&format!("ideal:m={m}"), n);
        let biased: Vec<u64> = fair.iter().zip(1..).map(|(&y, i)| if i % 97 == 0 { m - 1 } else { y }).collect();
        for values in [fair, biased] {
            let expected = plain(&values);
            crate::stats::assert_close(
                on_values(&values, m, test)[0].statistic,
                expected,
                1e-9 * expected.abs().max(1.0),
            );
        }
    }

    /// Asserts the statistic of a test on MT19937 from seed 5489, which is how the TestU01 1.2.3 and
    /// SciPy values in the tests were made.
    #[track_caller]
    pub fn assert_statistic(test: &str, n: u64, expected: f64) {
        crate::stats::assert_close(on("mt19937", test, n)[0].statistic, expected, 1e-6 * expected.abs());
    }

    /// Asserts the first p-values of a test on 10⁶ bits of e, as NIST's sts-2.1.2 prints them.
    #[track_caller]
    pub fn assert_p_values_of_e(test: &str, expected: &[f64]) {
        let found = on("e", test, 1_000_000);
        expected.iter().enumerate().for_each(|(i, &p)| crate::stats::assert_close(found[i].p_value, p, 1e-6));
    }
}
