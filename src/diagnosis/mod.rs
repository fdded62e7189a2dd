//! Why a source fails, found from its stream alone. Nothing here knows a generator's name or parameters.
//!
//! A cause is a tested claim: a recurrence is fitted to a few values and must predict the later ones, and a statistical
//! cause needs a p-value that is corrected for its whole search.

mod case;
mod kinds;
mod pictures;
mod reading;
mod sample;
mod seen;

use case::{Case, Finding};
pub use case::{Failed, LEVEL};
pub use kinds::KINDS;
pub use pictures::ones_along;
pub use reading::Reading;
pub use sample::Sample;
pub use seen::Seen;
use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::exhibit::Panel;
use crate::markup::plain;
use crate::params::{About, about};
use crate::prose::Prose;
use crate::sources::Source;

pub static ABOUT: About = about!(
    "diagnosis",
    "Diagnosis",
    "Searches a stream for each kind of cause in turn, and leaves out what follows from one that is already found.",
    &[],
);

/// The memory for the values that are searched, unless the user asks for more.
pub const MOST_BYTES: u64 = 128 << 20;
const FIRST_LOOK: u64 = 1 << 22;
const MOST_LEADING: usize = 3;

/// One confirmed cause.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cause {
    /// Such as `cycle`, `congruential` or `bit_bias`.
    pub kind: String,
    /// The cause in words, with its numbers and its evidence.
    pub sentence: String,
    /// The failed tests whose failure follows from it. It may well be behind others too.
    pub explains: Vec<String>,
    /// Its numbers, which the manual lists for each kind.
    #[serde(flatten)]
    pub fields: serde_json::Map<String, serde_json::Value>,
}

/// What a source's data shows about its faults.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The most fundamental first; empty if none is confirmed.
    pub causes: Vec<Cause>,
    /// How many values were searched.
    pub values: u64,
    /// The words that raw bytes were taken for, which the causes then count in.
    pub(crate) reading: Option<Reading>,
    /// Of the first cause that has one, with that cause's kind.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) picture: Option<(String, Panel)>,
}

/// The values that are searched if nobody says otherwise.
pub fn usual_size(source: &Source) -> u64 {
    match source.length {
        // The digits of a constant are dear.
        Some(_) if source.inputs.is_empty() => 1 << 20,
        Some(_) => Sample::capacity(source.range, MOST_BYTES),
        // RC4's favoured pairs need this many.
        _ if source.range.modulus() <= 64 => 1 << 26,
        _ if source.range.modulus() <= 256 => 1 << 24,
        _ => FIRST_LOOK,
    }
}

fn search(sample: &Sample) -> Vec<Finding> {
    let mut case = Case::new(sample);
    let mut findings = Vec::new();
    for kind in KINDS {
        let (focus, is_part) = (case.focus.clone(), case.focus.len() < sample.len() && !case.is_determined);
        let mut found = if focus.is_empty() { Vec::new() } else { (kind.search)(&mut case) };
        // A cycle or a repeat names its own places, and any other cause holds only where it was searched for.
        for finding in found.iter_mut().filter(|finding| is_part && !["cycle", "repeat"].contains(&finding.kind)) {
            finding.fields.insert("within".into(), [focus.start, focus.end - 1].as_slice().into());
        }
        if sample.law.is_some() && !["dealing", "misfit"].contains(&kind.about.name) {
            found.iter_mut().for_each(|finding| _ = finding.fields.insert("mapped".into(), true.into()));
        }
        findings.extend(found);
    }
    findings
}

/// Raw data is searched as the words that it turns out to be made of.
fn search_raw(raw: &Sample) -> (Vec<Finding>, Option<(Reading, Sample)>) {
    let under = |reading: Reading| {
        let sample = reading.of(raw, usize::MAX);
        (search(&sample), Some((reading, sample)))
    };
    if let Some(reading) = reading::with_recurrence(raw) {
        return under(reading);
    }
    let findings = search(raw);
    let block = findings.iter().find_map(|finding| finding.number("block"));
    match block.map(|block| block as usize * raw.value_bytes()) {
        Some(bytes @ (2 | 4 | 8)) => {
            Some(under(Reading::little_endian(bytes))).filter(|words| !words.0.is_empty()).unwrap_or((findings, None))
        }
        _ => (findings, None),
    }
}

impl Diagnosis {
    /// Of a sample of `source`, which has failed these tests. The sentences are left to [`Diagnosis::put_into_words`].
    pub(crate) fn of(sample: &Sample, source: &Source, failed: &[Failed]) -> Self {
        Self::searching(sample, source.is_raw(), failed)
    }

    /// Of values that are known to be no parts of wider words.
    pub(crate) fn of_values(sample: &Sample) -> Self {
        Self::searching(sample, false, &[])
    }

    fn searching(sample: &Sample, is_raw: bool, failed: &[Failed]) -> Self {
        let (mut findings, regrouped) = if is_raw { search_raw(sample) } else { (search(sample), None) };
        let picture = findings.iter_mut().find_map(|finding| Some((finding.kind.into(), finding.picture.take()?)));
        // The tests counted other values than a regrouped sample has.
        let failed = if regrouped.is_some() { &[] } else { failed };
        let cause = |finding: Finding| {
            let mut explains: Vec<String> =
                failed.iter().filter(|test| (finding.explains)(test)).map(|test| test.label.into()).collect();
            explains.dedup();
            Cause { kind: finding.kind.into(), sentence: String::new(), explains, fields: finding.fields }
        };
        Self {
            causes: findings.into_iter().map(cause).collect(),
            values: regrouped.as_ref().map_or(sample, |regrouped| &regrouped.1).len() as u64,
            reading: regrouped.map(|regrouped| regrouped.0),
            picture,
        }
    }

    /// Of up to `size` values. A generator that shows a cause in its first few is not read on.
    pub(crate) fn reading(source: &Source, size: u64, failed: &[Failed]) -> Result<Self> {
        let of_first = |size: u64| Ok(Self::of(&Sample::read(source, size)?, source, failed));
        let early = (size > FIRST_LOOK && source.inputs.is_empty()).then(|| of_first(FIRST_LOOK)).transpose()?;
        early.filter(|early| !early.causes.is_empty()).map_or_else(|| of_first(size), Ok)
    }

    /// Reads `size` values of a source, or the usual number.
    pub(crate) fn of_source(source: &Source, size: Option<u64>) -> Result<Self> {
        let size = size.unwrap_or_else(|| usual_size(source)).min(source.length.unwrap_or(u64::MAX));
        let mut diagnosis = Self { picture: None, ..Self::of(&Sample::read(source, size)?, source, &[]) };
        diagnosis.put_into_words(&Prose::built_in()).map(|()| diagnosis)
    }

    /// The first few, with no more than two of a kind.
    pub(crate) fn leading(&self) -> impl Iterator<Item = &Cause> {
        self.causes.chunk_by(|a, b| a.kind == b.kind).take(MOST_LEADING).flat_map(|same| same.iter().take(2))
    }

    pub(crate) fn put_into_words(&mut self, prose: &Prose) -> Result<()> {
        for cause in &mut self.causes {
            cause.sentence = plain(&prose.phrase("cause_phrases", "cause", cause)?).replace('\u{a0}', " ");
        }
        Ok(())
    }
}
