//! What `test` adds where no battery or test is named, so that the same data gets the same verdict however it arrives: every
//! test that the data can feed, and the search for causes. The battery's own rows stay as they are.

use std::sync::Arc;

use super::plan::{Body, Column, Comparison, Experiment};
use crate::base::error::Result;
use crate::diagnosis::{self, usual_size};
use crate::empirical::batteries::{self, Battery, Entry, entry};
use crate::empirical::values::exact_counts::LONGEST_EXACT;
use crate::empirical::{MAX_N, Unit};
use crate::laws::Law;
use crate::sources::words::Packing;
use crate::sources::{Range, Source};

/// Beyond this many draws for each value of the range, all values occur.
const MOST_DRAWS_A_VALUE: u128 = 16;
const MOST_TOKENS: u64 = 1 << 24;
/// A handful of values from a wider range has no counts to speak of.
const MOST_COUNTED: u128 = 5040;

/// The id and title of a battery's tests on narrow values that are joined.
pub const JOINED: (&str, &str) = ("joined", "As 32-bit little-endian words");

/// How many of a source's values make 32 bits, if they are words of 8 or 16.
pub fn values_a_word(source: &Source) -> Option<u64> {
    let bits = [8, 16].into_iter().find(|&bits| source.range == Range::bits(bits))?;
    (source.data.law.is_none() && source.data.tally.is_none()).then_some(32 / u64::from(bits))
}

/// The entry with as much of a source as it takes and the source has; `None` if that is too little.
pub fn fitted(entry: &Entry, source: &Source) -> Option<(Entry, Arc<crate::empirical::ReadyTest>)> {
    let (capacity, _) = entry.request.capacity(source, source.length?).ok()?;
    let n = entry.n.min(capacity);
    let test = entry.request.prepare(source, n).ok().filter(|_| n > 0)?;
    Some((Entry { n, replicates: entry.replicates.min(capacity / n), ..entry.clone() }, Arc::new(test)))
}

/// Of each list of forms, the first that a source can feed; `None` if that leaves no test.
fn added(names: (&str, &str), source: Source, tests: Vec<Vec<Entry>>) -> Option<Experiment> {
    let mut comparison = Comparison::default();
    for (entry, test) in tests.iter().filter_map(|forms| forms.iter().find_map(|entry| fitted(entry, &source))) {
        comparison.push(Column { is_open_ended: true, ..Column::of(entry) }, Ok(test));
    }
    (!comparison.tests.is_empty()).then(|| Experiment {
        is_added: true,
        reading: Some(source),
        ..Experiment::of_one(names, Body::Tests(comparison))
    })
}

fn each(tests: &[(&str, u64)]) -> Result<Vec<Vec<Entry>>> {
    tests.iter().map(|&(test, n)| Ok(vec![entry(test, n, 1)?])).collect()
}

fn bits(source: &Source) -> u64 {
    source.length.unwrap_or(0).saturating_mul(source.range.modulus().ilog2().into())
}

/// The tests that suit a few values as well as many.
fn of_values(source: &Source) -> Result<Vec<Vec<Entry>>> {
    let most_draws = (MOST_DRAWS_A_VALUE * source.range.modulus()).min(1 << 20) as u64;
    let mut tests = each(&[("stuck", MAX_N), ("equal_neighbours", MAX_N), ("distinct", most_draws)])?;
    if let Some((length, _)) = source.tokens() {
        let positions = length.min(1024);
        tests.extend(each(&[(
            &format!("position:block={length},positions={positions},k={}", source.range.modulus()),
            MAX_N,
        )])?);
    }
    // Bytes and bits get those of the words that they make.
    if source.data.packing.is_none_or(|packing| packing.bits > 8) {
        tests.extend(batteries::of_any_length(bits(source))?);
    }
    // Words that are not stated are tried at other widths anyway.
    if let Some(count) = values_a_word(source).filter(|_| source.data.packing.is_none()) {
        for forms in batteries::of_any_length(bits(source))? {
            tests.push(forms.iter().map(|entry| entry.joining(count)).collect::<Result<_>>()?);
        }
    }
    Ok(tests)
}

/// Files, or lines, against each other.
fn of_sequences(data: &Source) -> Result<Option<Experiment>> {
    let Some(block) = data.block.filter(|_| data.data.sequences > Some(1)) else { return Ok(None) };
    let cells = if data.range.modulus() > 2 { &[2, 256][..] } else { &[2] };
    let tests = cells.iter().map(|k| Ok(vec![entry(&format!("agreement:block={block},k={k}"), MAX_N, 1)?]));
    Ok(added(("pairs", "The sequences against each other"), data.clone(), tests.collect::<Result<_>>()?))
}

/// The tests of `data`, which can be read again. `taken` says which are there already, and `in_words` as which words.
pub fn tests(data: &Source, taken: &dyn Fn(&Entry) -> bool, in_words: Option<Packing>) -> Result<Vec<Experiment>> {
    let (own, mut tests) = match (data.data.law.as_deref().map(Law::distribution), data.ranks()) {
        _ if data.data.tally.is_some() => return Ok(Vec::new()),
        // Ties in random order hide how a rare value clusters, and this test needs none broken.
        _ if data.data.law.as_deref().is_some_and(Law::is_any) => {
            let tests = each(&[("runs_median", MAX_N)])?;
            return Ok(Vec::from_iter(
                data.with_ties()?.and_then(|tied| added(("ties", "The numbers with their ties"), tied, tests)),
            ));
        }
        (None, _) => {
            let own = data.coarsened().unwrap_or_else(|| data.clone());
            let tests = of_values(&own)?;
            (own, tests)
        }
        (Some(_), Some(ranks)) => (ranks.clone(), of_values(&ranks)?),
        // A fair sampler may rest on as few as 24 bits, so this looks no finer.
        (Some(Some(law)), None) if !law.is_discrete() => (data.clone(), each(&[("collision:k=2^20,d=1", 1 << 14)])?),
        (Some(_), None) => (data.clone(), Vec::new()),
    };
    tests.retain(|forms| !forms.iter().any(taken));
    let mut experiments = Vec::from_iter(added(("further", "Further tests"), own, tests));
    for packing in Packing::WORDS.into_iter().filter(|&packing| Some(packing) != in_words) {
        let Some(words) = data.repacked(packing) else { break };
        let order = if packing.is_little_endian { "little" } else { "big" };
        let title = format!("As {}-bit {order}-endian words", packing.bits);
        let tests = batteries::of_any_length(bits(&words))?;
        experiments.extend(added((&packing.name(), &title), words, tests));
    }
    if let Some((_, prints)) = data.tokens() {
        experiments.extend(added(("tokens", "The tokens as wholes"), prints, each(&[("distinct", MOST_TOKENS)])?));
    }
    experiments.extend(of_sequences(data)?);
    Ok(experiments)
}

/// For a handful of equally likely values. It may be the only test that they can take, so it is shown whatever it says.
pub fn exact(data: &Source) -> Result<Option<Experiment>> {
    let values = data.data.law.as_ref().map_or(Some(data.range.modulus()), |law| law.distribution()?.even_range());
    if data.length.is_none_or(|length| length > LONGEST_EXACT) || values.is_none_or(|values| values > MOST_COUNTED) {
        return Ok(None);
    }
    let experiment = added(("exact", "The exact test"), data.clone(), each(&[("exact_counts", LONGEST_EXACT)])?);
    Ok(experiment.map(|experiment| Experiment { is_added: false, reading: None, ..experiment }))
}

/// The battery that a file would get, on the `start` of a pipe that goes on, and with no more than its own R.
pub fn of_a_file(battery: &Battery, start: &Source) -> Result<Option<Experiment>> {
    let mut tests: Vec<Vec<Entry>> = battery.entries()?.into_iter().map(|entry| vec![entry]).collect();
    if battery.entries()?.iter().any(|entry| entry.request.kind.unit == Unit::Values) {
        tests.extend(each(&[("faces", MAX_N)])?);
    }
    Ok(added((battery.name, &format!("The {} battery", battery.name)), start.clone(), tests))
}

/// The search of `diagnose`, in at most so many values. Without `data` it takes what the tests have read of the generator.
pub fn search(generator: &Source, data: Option<Source>, most: u64) -> Experiment {
    let size = usual_size(data.as_ref().unwrap_or(generator)).min(most);
    let experiment = Experiment::of_one(("search", "The search for causes"), Body::Search { size });
    Experiment { about: &diagnosis::ABOUT, is_added: true, reading: data, ..experiment }
}
