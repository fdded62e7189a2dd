//! The corrections that change what a stored result would be today, so that `verify` can name them.
//!
//! Results store how many of these their code had. A new one goes at the end, and none is ever removed.

use super::Results;
use super::compare::{Difference, Place};
use super::model::Generator;
use crate::params::Value;
use crate::sources::file::Input;
use crate::stats::second_level::IDENTICAL;

pub struct Correction {
    /// What has changed, as a clause.
    pub change: &'static str,
    explains: fn(&Case) -> bool,
}

pub const ALL: [Correction; 4] = [
    Correction {
        change: "a test whose sequences all give the same statistic now fails, where it was at most suspect",
        explains: has_identical_sequences,
    },
    Correction {
        change: "the file is now read differently: for the precision that its numbers were written with, or without what is no data",
        explains: is_read_differently,
    },
    Correction {
        change: "the beta, gamma, χ², t and F distribution functions are now right close to the ends of their range",
        explains: has_law_with_steep_ends,
    },
    Correction {
        change: "the negative binomial distribution function is now right for p below 10⁻⁵",
        explains: has_rare_successes,
    },
];

/// A difference in a test's result, with the results on either side of it.
struct Case<'a> {
    place: &'a Place,
    stored: &'a Results,
    fresh: &'a Results,
}

impl Case<'_> {
    /// The generator's files as they were and as they are, where their bytes are the same.
    fn inputs(&self) -> impl Iterator<Item = (&Input, &Input)> {
        let is_it = |generator: &&Generator| generator.id == self.place.generator;
        let [stored, fresh] = [self.stored, self.fresh].map(|results| {
            results.spec.generators.iter().filter(is_it).flat_map(|generator| &generator.inputs).collect::<Vec<_>>()
        });
        stored.into_iter().zip(fresh).filter(|(stored, fresh)| stored.sha256.known() == fresh.sha256.known())
    }

    /// Whether a file has a law of this name, with one of these keys below a bound.
    fn has_law(&self, name: &str, keys: &[&str], bound: f64) -> bool {
        let laws = self.inputs().filter_map(|(_, input)| Value::new(input.law.as_ref()?).kind_and_keys().ok());
        let is_below =
            |(key, value): &(String, Value)| keys.contains(&key.as_str()) && value.float().is_ok_and(|x| x < bound);
        laws.filter(|(kind, _)| kind.to_string() == name).any(|(_, given)| given.iter().any(is_below))
    }
}

fn has_identical_sequences(case: &Case) -> bool {
    let is_remarked = |results: &Results| {
        let mut rows = results.rows().iter().filter(|row| case.place.is_of(row));
        rows.any(|row| row.remarks.iter().any(|(remark, _)| remark == IDENTICAL))
    };
    case.place.column == "verdict" && is_remarked(case.fresh) && !is_remarked(case.stored)
}

fn is_read_differently(case: &Case) -> bool {
    case.inputs().any(|(stored, fresh)| (&stored.reading, stored.values) != (&fresh.reading, fresh.values))
}

/// Only a density that is unbounded at an end puts numbers close enough to it.
fn has_law_with_steep_ends(case: &Case) -> bool {
    case.has_law("beta", &["a", "b"], 1.0)
        || case.has_law("gamma", &["shape"], 1.0)
        || ["chi_squared", "student", "fisher"].into_iter().any(|name| case.has_law(name, &["df", "df1", "df2"], 2.0))
}

fn has_rare_successes(case: &Case) -> bool {
    case.has_law("negative_binomial", &["p"], 1e-5)
}

/// The first correction since the `stored` results that explains a difference.
pub(super) fn explaining(difference: &Difference, stored: &Results, fresh: &Results) -> Option<&'static Correction> {
    let case = Case { place: difference.place.as_ref()?, stored, fresh };
    ALL.iter().skip(stored.corrections.unwrap_or(0)).find(|correction| (correction.explains)(&case))
}
