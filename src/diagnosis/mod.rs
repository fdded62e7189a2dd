//! Why a source fails, found from its stream alone. Nothing here knows a generator's name or parameters.
//!
//! A cause is a tested claim: a recurrence is fitted to a few values and must predict the later ones, and a statistical
//! cause needs a p-value that is corrected for its whole search.

mod case;
mod kinds;
mod numbers;
mod period;
pub mod pictures;
mod reading;
mod sample;
mod seen;

use case::{Case, Finding, Kind};
pub use case::{Failed, Fault, LEVEL};
pub use kinds::KINDS;
use numbers::Numbers;
pub use period::theory_of;
use reading::Raw;
pub use sample::Sample;
pub use seen::Seen;
use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::exhibit::Panel;
use crate::markup::plain;
use crate::params::{About, about};
use crate::prose::Prose;
use crate::sources::Source;
use crate::sources::words::Packing;

pub static ABOUT: About = about!(
    "diagnosis",
    "Diagnosis",
    "Searches a stream for each kind of cause in turn, and leaves out what follows from one that is already found.",
    &[],
)
.computed_by("search_for");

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
    #[serde(default)]
    pub(crate) fault: Fault,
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
    pub(crate) reading: Option<Packing>,
    /// With its cause's kind. A cause that explains a failed test goes before the others.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) picture: Option<(String, Panel)>,
}

/// The values that are searched if nobody says otherwise.
pub fn usual_size(source: &Source) -> u64 {
    match source.length {
        // The digits of a constant are costly.
        Some(_) if source.data.inputs.is_empty() => 1 << 20,
        Some(_) => Sample::capacity(source.range, MOST_BYTES),
        // RC4's favoured pairs need this many.
        _ if source.range.modulus() <= 64 => 1 << 26,
        _ if source.range.modulus() <= 256 => 1 << 24,
        _ => FIRST_LOOK,
    }
}

impl Cause {
    /// One that was found by other means than the search. Its sentence is still to be written.
    pub(crate) fn new(kind: &str, fault: Fault, fields: &impl Serialize) -> Self {
        Self {
            kind: kind.into(),
            fault,
            sentence: String::new(),
            explains: Vec::new(),
            fields: crate::base::json::fields(fields),
        }
    }

    /// Whether it shows that the values are computed, and so come from no noise source.
    pub(crate) fn is_deterministic(&self) -> bool {
        kinds::OF_COMPUTING.iter().any(|kind| kind.about.name == self.kind)
    }
}

fn search_for(kinds: &[&Kind], sample: &Sample) -> Vec<Finding> {
    let mut case = Case::new(sample);
    let mut findings = Vec::new();
    for kind in kinds {
        let focus = case.focus.clone();
        let is_part = case.focus.len() < sample.len() && !case.is_determined;
        let mut found = if focus.is_empty() { Vec::new() } else { (kind.search)(&mut case) };
        found.iter_mut().for_each(|finding| _ = finding.fault.get_or_insert(kind.fault));
        // A cycle or a repeat names its own places, and any other cause holds only where it was searched for.
        for finding in found.iter_mut().filter(|_| is_part && !kind.is_among(kinds::WITH_OWN_PLACES)) {
            finding.fields.insert("within".into(), [focus.start, focus.end - 1].as_slice().into());
        }
        if sample.law.is_some() && !kind.is_among(kinds::IN_OWN_UNITS) {
            found.iter_mut().for_each(|finding| _ = finding.fields.insert("mapped".into(), true.into()));
        }
        if let Some(divisor) = sample.divisor {
            found.iter_mut().for_each(|finding| _ = finding.fields.insert("divisor".into(), (divisor as u64).into()));
        }
        findings.extend(found);
    }
    findings
}

fn search(sample: &Sample) -> Vec<Finding> {
    search_for(KINDS, sample)
}

/// What a search has found, in how many values, and in which words if not the source's own.
struct Searched {
    findings: Vec<Finding>,
    values: usize,
    packing: Option<Packing>,
}

impl Searched {
    fn plainly(sample: &Sample) -> Self {
        Self { findings: search(sample), values: sample.len(), packing: None }
    }

    /// Raw data is searched as the words that it turns out to be made of.
    fn of_raw(raw: Raw) -> Self {
        let under =
            |packing: Packing| Self { packing: Some(packing), ..Self::plainly(&raw.repacked(packing, usize::MAX)) };
        let with_findings = |searched: &Self| !searched.findings.is_empty();
        let in_words = || reading::with_recurrence(raw).map(under).filter(with_findings);
        // Values wider than a byte are most likely the generator's own.
        let is_wide = raw.packing.bits > 8;
        if !is_wide && let Some(words) = in_words() {
            return words;
        }
        let own = Self::plainly(raw.sample);
        if is_wide
            && own.findings.is_empty()
            && let Some(words) = in_words()
        {
            return words;
        }
        if own.findings.is_empty()
            && let Some(words) = reading::with_few_repeats(raw).map(under).filter(with_findings)
        {
            return words;
        }
        let block = own.findings.iter().find_map(|finding| finding.number("block"));
        match block.map(|block| block as u32 * raw.packing.bits) {
            Some(bits @ (16 | 32 | 64)) => {
                Some(under(Packing::little_endian(bits / 8))).filter(with_findings).unwrap_or(own)
            }
            // The same bytes get the same answer, whether they come as bytes or as bits or digits.
            _ if own.findings.is_empty() && raw.packing != Packing::BYTES => {
                Some(under(Packing::BYTES)).filter(with_findings).unwrap_or(own)
            }
            _ => own,
        }
    }

    fn of(sample: &Sample, source: &Source) -> Self {
        // Tokens that come again say more than any words that their bits make.
        let has_no_twins = |_: &Packing| search_for(&[&kinds::repeated_tokens::KIND], sample).is_empty();
        let packing = source.data.packing.filter(has_no_twins);
        packing.map_or_else(|| Self::plainly(sample), |packing| Self::of_raw(Raw { sample, packing }))
    }

    /// Under a law, the numbers themselves are searched where their uniform values show nothing.
    fn reading(source: &Source, size: u64) -> Result<Self> {
        let mut sample = Sample::read(source, Sample::enough(source, size))?;
        if let Some((length, prints)) = source.tokens() {
            let count = if size < usual_size(source) { size / length } else { usual_size(&prints) };
            sample.tokens = Some((length as usize, Sample::read(&prints, Sample::enough(&prints, count))?).into());
        }
        let looked_at = if size < usual_size(source) { size } else { source.length.unwrap_or(size) };
        let Some(numbers) = Numbers::read(source, looked_at, size)? else { return Ok(Self::of(&sample, source)) };
        sample.wildest = numbers.wildest;
        let mut searched = Self::plainly(&sample);
        if searched.findings.is_empty() && source.data.tally.is_none() {
            searched.findings = match source.ranks() {
                Some(ranks) => search(&Sample::read_ranks(source, &ranks, size)?),
                None => repeats_among(&numbers.marks, source)?,
            };
        }
        Ok(searched)
    }
}

/// The stuck stretches, cycles and repeated blocks that the marks of a source's numbers show.
fn repeats_among(marks: &Sample, source: &Source) -> Result<Vec<Finding>> {
    /// Where one number is nearly certain, no stretch of it says anything.
    const FEWEST_BITS: f64 = 0.01;
    let kinds = [&kinds::stuck::KIND, &kinds::cycle::KIND, &kinds::repeat::KIND];
    let mut findings = if marks.fair_bits < FEWEST_BITS { Vec::new() } else { search_for(&kinds, marks) };
    for finding in &mut findings {
        finding.picture = None;
        if let Some((from, numbers)) = finding.number("from").zip(source.data.numbers.as_ref()) {
            let (mut stream, mut number) = (numbers.open(from)?, [0]);
            stream.skip(from)?;
            stream.fill(&mut number)?;
            finding.fields.insert("value".into(), crate::laws::shown(f64::from_bits(number[0])).into());
        }
    }
    Ok(findings)
}

impl Diagnosis {
    /// Of a sample of `source`, which has failed these tests. The sentences are left to [`Diagnosis::put_into_words`].
    pub(crate) fn of(sample: &Sample, source: &Source, failed: &[Failed]) -> Self {
        Self::new(Searched::of(sample, source), failed)
    }

    pub(crate) fn of_causes(causes: Vec<Cause>) -> Self {
        Self { causes, values: 0, reading: None, picture: None }
    }

    /// Of values that are known to be no parts of wider words.
    pub(crate) fn of_values(sample: &Sample) -> Self {
        Self::new(Searched::plainly(sample), &[])
    }

    fn new(Searched { mut findings, values, packing }: Searched, failed: &[Failed]) -> Self {
        let is_idle = |finding: &Finding| !failed.iter().any(|test| (finding.explains)(test));
        let pictured = findings.iter_mut().filter(|finding| finding.picture.is_some()).min_by_key(|it| is_idle(it));
        let picture = pictured.and_then(|finding| Some((finding.kind.into(), finding.picture.take()?)));
        let cause = |finding: Finding| {
            // A test of other words has counted other values.
            let explained = failed.iter().filter(|test| test.packing == packing && (finding.explains)(test));
            let mut explains: Vec<String> = explained.map(|test| test.label.into()).collect();
            explains.dedup();
            Cause {
                kind: finding.kind.into(),
                fault: finding.fault.unwrap_or_default(),
                sentence: String::new(),
                explains,
                fields: finding.fields,
            }
        };
        Self { causes: findings.into_iter().map(cause).collect(), values: values as u64, reading: packing, picture }
    }

    /// Of up to `size` values. A generator that shows a cause in its first few is not read on.
    pub(crate) fn reading(source: &Source, size: u64, failed: &[Failed]) -> Result<Self> {
        let of_first = |size: u64| Ok(Self::new(Searched::reading(source, size)?, failed));
        let early = (size > FIRST_LOOK && source.data.inputs.is_empty()).then(|| of_first(FIRST_LOOK)).transpose()?;
        early.filter(|early| !early.causes.is_empty()).map_or_else(|| of_first(size), Ok)
    }

    /// Reads `size` values of a source, or the usual number: of a pipe, those that have been read ahead.
    pub(crate) fn of_source(source: &Source, size: Option<u64>) -> Result<Self> {
        let start = source.rereadable().filter(|_| size.is_none());
        let source = start.as_ref().unwrap_or(source);
        let searched = Searched::reading(source, size.unwrap_or_else(|| usual_size(source)))?;
        let mut diagnosis = Self { picture: None, ..Self::new(searched, &[]) };
        diagnosis.put_into_words(&Prose::built_in()?).map(|()| diagnosis)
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
