//! The min-entropy of noise sources as a section of a report.

use serde::Serialize;

use super::{Findings, GENERATORS, Kind, Setting, Subject, Work};
use crate::base::error::{Error, Result};
use crate::diagnosis::{Cause, Diagnosis, Sample};
use crate::entropy::iid::Iid;
use crate::entropy::restart::{Restart, SIDE};
use crate::entropy::{self, Assessment, ENOUGH_SAMPLES, Familiar, Health, On};
use crate::exhibit::{Axis, Cell, Figure, Fill, Layer, Panel, Table};
use crate::markup::{fixed, optional_p, plural, significant};
use crate::params::{OPTIONAL, Params, about, key};
use crate::prose::Prose;
use crate::sources::{Range, Source};

pub const ENTROPY: Kind = Kind {
    about: about!(
        "entropy",
        "Min-entropy",
        "The min-entropy of a sample is $-\\log_2$ of the chance that the best guess at it is right. Ten estimators each assume one way of guessing, and are run on the samples and on the string of their bits. One that does not fit the source's fault comes out too high, so the least of them is the assessed value.",
        &[
            GENERATORS,
            key("bits", OPTIONAL, "of a sample, 1 to 8; as many as the largest sample has if absent"),
            key("n", OPTIONAL, "samples, up to 2^25; all of a file, or 10^6, if absent"),
            key("iid", "false", "also test whether the samples are independent and identically distributed"),
            key("restart", OPTIONAL, "the entropy to check on 1000 restarts of 1000 samples each"),
        ],
    ).computed_by("assessed")
    .citing(&["nist_entropy"]),
    reads: super::Reads::Once,
    build,
};

const FEWEST_SAMPLES: u64 = 32;
pub const MOST_SAMPLES: u64 = 1 << 25;

#[derive(Clone, Copy)]
struct Wanted {
    bits: Option<u32>,
    n: Option<u64>,
    iid: bool,
    restart: Option<f64>,
}

#[derive(Serialize)]
struct Facts {
    enough: u64,
    sources: Vec<Assessed>,
}

#[derive(Serialize)]
struct Assessed {
    name: String,
    samples: usize,
    /// What the source has, where that is more.
    available: Option<u64>,
    bits: u32,
    /// Whether it is one of the built-in generators.
    is_deterministic: bool,
    #[serde(flatten)]
    assessment: Assessment,
    /// The estimate that is the assessed value.
    set_by: Option<Lowest>,
    /// About what a perfect source of as many samples and bits scores.
    h_perfect: f64,
    samples_for_256_bits: Option<u64>,
    causes: Vec<Cause>,
    #[serde(flatten)]
    familiar: Familiar,
    health: Option<Health>,
    iid: Option<Iid>,
    restart: Option<Restart>,
}

#[derive(Serialize)]
struct Lowest {
    estimator: &'static str,
    on: On,
    title: &'static str,
    sees: &'static str,
}

fn too_wide(subject: &Subject, what: String) -> Error {
    let source = &subject.source;
    let example = match source.data.inputs.first() {
        _ if matches!(source.range, Range::Floats(_)) => "give the integers that the source measures".into(),
        Some(input) if source.data.packing.is_none() => {
            let (min, path) = (source.lowest(), &input.path);
            let max = min + source.range.modulus() as i128 - 1;
            format!("keep the noisiest with a view, as in file:path={path},min={min},max={max},low_bits=8")
        }
        _ => "keep the noisiest with a view, by adding low_bits=8 to the source's keys, as in file:path=x,format=u16le,low_bits=8".into(),
    };
    Error::new(format!("{}: {what}", subject.id))
        .hint(format!("the standard takes one sample of up to 8 bits in each value; {example}"))
}

/// With their width.
fn samples(subject: &Subject, wanted: Wanted) -> Result<(Vec<u8>, u32)> {
    let Subject { id, source, .. } = subject;
    let whole = source.length.filter(|_| !source.data.inputs.is_empty()).map(|length| length.min(MOST_SAMPLES));
    let sample = Sample::read(source, wanted.n.or(whole).unwrap_or(ENOUGH_SAMPLES))?;
    let (count, least) = (sample.len() as u64, wanted.n.unwrap_or(FEWEST_SAMPLES));
    if count < least {
        let error = Error::new(format!("{id} has {count} samples, and it takes {least}"));
        return Err(error.hint("the standard asks for a million").adding(source.last_words()));
    } else if wanted.restart.is_some() && whole.unwrap_or(count) != (SIDE * SIDE) as u64 {
        let error = Error::new(format!(
            "{id} has {} samples, and the restart test takes just 1000 × 1000",
            source.length.unwrap_or(count)
        ));
        return Err(error.hint("write 1000 samples after each of 1000 restarts, one restart after another"));
    }
    let blocks = || sample.blocks(0..sample.len()).flat_map(|block| block.1);
    let used = blocks().fold(1, |all, y| all | y).ilog2() + 1;
    match wanted.bits {
        _ if used > 8 => Err(too_wide(subject, format!("its samples have {used} bits"))),
        Some(bits) if used > bits => Err(Error::new(format!("{id}: its samples have {used} bits, and not {bits}"))
            .hint(format!("each value is one sample; file:path=FILE,low_bits={bits} keeps the lowest bits of each, and bits that are packed into bytes come apart with `rnglab generate FILE --as bits`"))),
        bits => Ok((blocks().map(|y| y as u8).collect(), bits.unwrap_or(used))),
    }
}

fn causes(samples: &[u8], range: usize, source: &Source) -> Result<Vec<Cause>> {
    let mut sample = Sample::new(Range::Integers(range as u128));
    sample.lowest = source.lowest();
    sample.extend(&mut samples.iter().map(|&y| y.into()).collect::<Vec<_>>());
    let mut diagnosis = Diagnosis::of_values(&sample);
    diagnosis.put_into_words(&Prose::built_in()?)?;
    Ok(diagnosis.leading().cloned().collect())
}

fn assessed(subject: &Subject, wanted: Wanted) -> Result<Assessed> {
    let (source, (samples, bits)) = (&subject.source, samples(subject, wanted)?);
    if let Some(h) = wanted.restart.filter(|&h| h > bits.into()) {
        return Err(Error::new(format!("samples of {} cannot have the entropy {h}", plural(bits as usize, "bit"))));
    }
    let range = source.range.modulus().min(1 << bits) as usize;
    let (assessment, causes) = rayon::join(|| entropy::assess(&samples, bits), || causes(&samples, range, source));
    let lowest = assessment.estimates.iter().rev().min_by(|a, b| a.for_a_sample(bits).total_cmp(&b.for_a_sample(bits)));
    let described = |estimate: &entropy::Estimate| {
        let about = &entropy::KINDS.iter().find(|kind| kind.about.name == estimate.estimator)?.about;
        Some(Lowest { estimator: about.name, on: estimate.on, title: about.title, sees: about.summary })
    };
    let h = assessment.h_assessed;
    Ok(Assessed {
        name: subject.label.clone(),
        samples: samples.len(),
        available: source.length.filter(|&length| length > samples.len() as u64 && !source.data.inputs.is_empty()),
        bits,
        is_deterministic: source.data.inputs.is_empty() && !source.is_foreign,
        set_by: lowest.and_then(described),
        h_perfect: entropy::of_perfect_source(samples.len(), bits),
        samples_for_256_bits: (h > 0.0).then(|| (256.0 / h).ceil() as u64),
        causes: causes?,
        familiar: Familiar::of(&samples, range, source.lowest() as f64),
        health: Health::of(h, assessment.h_bitstring.is_none()),
        iid: (wanted.iid && lowest.is_some()).then(|| Iid::of(&samples, bits)),
        restart: wanted.restart.map(|h| Restart::of(&samples, h, wanted.iid)),
        assessment,
    })
}

impl Assessed {
    /// For a sample.
    fn estimate(&self, estimator: &str, on: On) -> Option<f64> {
        let mut all = self.assessment.estimates.iter();
        all.find(|estimate| (estimate.estimator, estimate.on) == (estimator, on))
            .map(|estimate| estimate.for_a_sample(self.bits))
    }

    fn table(&self) -> Table {
        let mut table =
            Table::new("llr", ["No.", "Estimator", "On the samples", &format!("On their bits, × {}", self.bits)]);
        for (kind, number) in entropy::KINDS.iter().zip(1..) {
            let cell = |on: On| self.estimate(kind.about.name, on).map_or("–".into(), |h| fixed(h, 6));
            table.row([format!("{number}"), kind.about.title.into(), cell(On::Literal), cell(On::Bitstring)]);
        }
        table.without_empty_columns()
    }

    fn chart(&self) -> Panel {
        let count = entropy::KINDS.len();
        let names = || entropy::KINDS.iter().map(|kind| kind.about.name).zip((1..).map(f64::from));
        let bars = |on: On, left: f64, right: f64| {
            names().filter_map(move |(name, x)| Some([x + left, x + right, 0.0, self.estimate(name, on)?]))
        };
        let level =
            |series: usize, label: &str, h: f64| Layer::line(series, label, [(0.5, h), (count as f64 + 0.5, h)]);
        let layers = vec![
            Layer::boxes(
                Fill::Ink,
                bars(On::Literal, -0.38, if self.assessment.h_bitstring.is_some() { 0.0 } else { 0.38 }),
            ),
            Layer::boxes(Fill::Shade(110), bars(On::Bitstring, 0.0, 0.38)),
            level(0, "a perfect source", self.h_perfect),
            level(2, "assessed", self.assessment.h_assessed),
        ];
        let x = Axis::linear("estimator, as numbered in the table", 0.5, count as f64 + 0.5)
            .ticks(names().map(|(_, x)| (x, x.to_string())));
        Panel::new("", x, Axis::linear("bits for a sample", 0.0, self.bits.into()), layers)
    }
}

fn table_of_checks(iid: &Iid) -> Table {
    let mut table = Table::new("lrrrl", ["Test", "Statistic", "$p$", "Shuffles above, equal, below", "Result"]);
    for check in &iid.tests {
        let statistic =
            check.statistic.map_or("–".into(), |x| if x.fract() == 0.0 { x.to_string() } else { significant(x, 6) });
        let shuffles = check.shuffles.map_or("–".into(), |counts| counts.map(|count| count.to_string()).join(", "));
        let cells = [check.test.replace('_', " "), statistic, optional_p(check.p), shuffles].map(Cell::from);
        table.row(cells.into_iter().chain([Cell::open()]));
    }
    table
}

fn findings(subjects: &[Subject], wanted: Wanted) -> Result<Findings> {
    let (mut findings, mut sources) = (Findings::default(), Vec::new());
    for (index, subject) in subjects.iter().enumerate() {
        let found = assessed(subject, wanted)?;
        findings.record(format!("{}/h_assessed", subject.id), found.assessment.h_assessed);
        for estimate in &found.assessment.estimates {
            let on = if estimate.on == On::Literal { "literal" } else { "bitstring" };
            findings.record(format!("{}/{on}/{}", subject.id, estimate.estimator), estimate.h);
        }
        if found.set_by.is_some() {
            findings.exhibits.push(found.table().named(&format!("estimates-{index}")).into());
            findings.exhibits.push(Figure::new(&format!("chart-{index}"), 1, 90.0, vec![found.chart()]).into());
        }
        findings
            .exhibits
            .extend(found.iid.as_ref().map(|iid| table_of_checks(iid).named(&format!("iid-{index}")).into()));
        sources.push(found);
    }
    findings.places = entropy::KINDS.iter().map(|kind| kind.about.place()).collect();
    Ok(findings.stating(Facts { enough: ENOUGH_SAMPLES, sources }))
}

fn build(params: &Params, Setting { subjects, .. }: Setting) -> Result<Work> {
    if let Some(subject) = subjects.iter().find(|subject| matches!(subject.source.range, Range::Floats(_))) {
        return Err(too_wide(subject, "its values are floats, or have been mapped through a law".into()));
    }
    let restart = params.get("restart").map(|_| params.float("restart")).transpose()?;
    if restart.is_some_and(|h| h <= 0.0) {
        return Err(params.error("restart", "the entropy that is checked must be above 0"));
    }
    let bits = params.optional_int("bits", 1..=8)?.map(|bits| bits as u32);
    let wanted =
        Wanted { bits, n: params.optional_int("n", FEWEST_SAMPLES..=MOST_SAMPLES)?, iid: params.flag("iid")?, restart };
    if restart.is_some() && wanted.n.is_some() {
        return Err(params.error("n", "the restart test takes just 1000 × 1000 samples").hint("remove `n`"));
    }
    Ok(Box::new(move || findings(&subjects, wanted)))
}
