//! The experiment `streams`: every check of a family of streams, as a table, a matrix and causes.

mod matrix;
mod trial;

use serde::Serialize;
use trial::{Tests, Trial, plain_tests};

use crate::base::error::Result;
use crate::diagnosis::{Cause, Fault};
use crate::empirical::batteries;
use crate::exhibit::{Cell, Figure, Table};
use crate::markup::{escape, optional_p};
use crate::params::CodePlace;
use crate::stats::second_level::{ALPHA, Verdict, fail_threshold};
use crate::streams::{Family, Measure, Origin, Overlap, Pair, Pairs, SeedBit, Streams, overlaps, seed_bits};
use crate::studies::{Findings, Subject};

/// The places at which the streams' outputs are tested across them.
const FIRST_PLACES: usize = 4;
/// Of each kind.
const MOST_CAUSES: usize = 20;

#[derive(Serialize)]
struct Facts {
    families: Vec<Told>,
    level: f64,
}

#[derive(Serialize)]
struct Told {
    name: String,
    /// The key that is varied, with its first and its last value; or `None` for data.
    key: Option<[String; 3]>,
    count: usize,
    n: u64,
    /// The name of its table, which has two open cells for each check.
    table: String,
    checks: Vec<Check>,
}

#[derive(Serialize)]
struct Check {
    #[serde(flatten)]
    found: Found,
    /// It allows for all that the check has tried.
    p: Option<f64>,
    verdict: Verdict,
}

/// The worst that a check has found. `others` counts further cases that fail.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Found {
    Alone { test: String, stream: usize },
    Interleaved { test: String },
    FirstOutputs { test: String, place: usize },
    Correlation { streams: [usize; 2], value: f64, others: usize },
    EqualBits { streams: [usize; 2], value: f64, others: usize },
    Overlap { first: Option<Overlap>, others: usize },
    SeedBits { bit: u32, values: usize, share: f64, others: usize },
}

impl Found {
    fn name(&self) -> String {
        crate::base::json::fields(self).get("kind").and_then(|kind| kind.as_str()).unwrap_or_default().into()
    }

    fn with(self, p: f64) -> Check {
        let verdict = [(fail_threshold(0), Verdict::Fail), (ALPHA / 10.0, Verdict::Suspect)]
            .into_iter()
            .find(|level| p < level.0);
        Check { found: self, p: Some(p), verdict: verdict.map_or(Verdict::Pass, |level| level.1) }
    }
}

/// The checks of one family, and the causes that they confirm.
#[derive(Default)]
struct Inquiry {
    checks: Vec<Check>,
    causes: Vec<Cause>,
}

impl Inquiry {
    fn confirm(&mut self, kind: &str, all: impl Iterator<Item = impl Serialize>) {
        self.causes.extend(all.take(MOST_CAUSES).map(|fields| Cause::new(kind, Fault::Dependence, &fields)));
    }

    /// The first stream alone gets the same tests as all together, and if it goes on, as much data.
    fn by_tests(&mut self, streams: &Streams, named: &Tests) -> Result<()> {
        let (plain, together) = (plain_tests()?, streams.interleaved());
        let length = streams.n * streams.parts.len() as u64;
        let bits = length.saturating_mul(together.range.modulus().ilog2().into());
        let tests =
            if named.is_empty() { [plain.clone(), batteries::of_any_length(bits)?].concat() } else { named.into() };
        let first = streams.in_words(length).swap_remove(0);
        let alone = Trial::default().run(&plain, &streams.in_words(streams.n))?.run(&tests, &[first])?;
        let interleaved = Trial::default().run(&tests, &[together])?;
        let across = Trial::default().run(&plain, &streams.first_outputs(FIRST_PLACES)?)?;
        let checks = [
            alone.worst().map(|(p, test, stream)| Found::Alone { test: escape(&test), stream }.with(p)),
            interleaved.worst().map(|(p, test, _)| Found::Interleaved { test: escape(&test) }.with(p)),
            across.worst().map(|(p, test, place)| Found::FirstOutputs { test: escape(&test), place }.with(p)),
        ];
        self.checks.extend(checks.into_iter().flatten());
        Ok(())
    }

    fn by_overlaps(&mut self, overlaps: &[Overlap]) {
        let found = Found::Overlap { first: overlaps.first().copied(), others: overlaps.len().saturating_sub(1) };
        self.checks.push(Check {
            found,
            p: None,
            verdict: if overlaps.is_empty() { Verdict::Pass } else { Verdict::Fail },
        });
        self.confirm("overlap", overlaps.iter());
    }

    fn by_pairs(&mut self, pairs: &Pairs, measure: Measure) {
        let Some(worst) = pairs.all(measure).max_by(|a, b| a.z.abs().total_cmp(&b.z.abs())) else { return };
        // An exact p-value is dear, and below this z none fails.
        let near = pairs.all(measure).filter(|pair| pair.z.abs() > 5.0);
        let mut failing: Vec<Pair> = near.collect();
        failing.sort_by(|a, b| b.z.abs().total_cmp(&a.z.abs()));
        failing.truncate(failing.partition_point(|pair| pairs.p(measure, pair) < fail_threshold(0)));
        let (Pair { streams, value, .. }, others) =
            (*failing.first().unwrap_or(&worst), failing.len().saturating_sub(1));
        let (found, kind, field) = match measure {
            Measure::Correlation => (Found::Correlation { streams, value, others }, "correlated", "r"),
            Measure::EqualBits => (Found::EqualBits { streams, value, others }, "equal_bits", "share"),
        };
        self.checks.push(found.with(pairs.p(measure, &worst)));
        let fields = |pair: &Pair| serde_json::json!({ "streams": pair.streams, field: pair.value, "p": pairs.p(measure, pair) });
        self.confirm(kind, failing.iter().map(fields));
    }

    fn by_seeds(&mut self, mut bits: Vec<SeedBit>) {
        bits.sort_by(|a, b| a.p.total_cmp(&b.p).then((b.share - 0.5).abs().total_cmp(&(a.share - 0.5).abs())));
        let Some(&SeedBit { bit, values, share, p }) = bits.first() else { return };
        let mut seen = std::collections::BTreeSet::new();
        bits.retain(|it| it.p < fail_threshold(0) && seen.insert(it.bit));
        self.checks.push(Found::SeedBits { bit, values, share, others: bits.len().saturating_sub(1) }.with(p));
        self.confirm("seed_bit", bits.iter());
    }
}

fn table(checks: &[Check], name: &str) -> Table {
    let mut table = Table::new("l9r", ["Check", "The worst case", "$p$"]).named(name);
    for check in checks {
        table.row([Cell::open(), Cell::open(), Cell::judged(optional_p(check.p), check.verdict)]);
    }
    table
}

/// `named` are the tests that the user has asked for, in the place of the usual ones.
pub fn findings(subjects: &[Subject], families: &[Family], named: &Tests) -> Result<Findings> {
    let (mut findings, mut told, mut panels) = (Findings::default(), Vec::new(), Vec::new());
    for (subject, family) in subjects.iter().zip(families) {
        let (streams, mut inquiry) = (family.streams()?, Inquiry::default());
        let (pairs, overlaps) = (Pairs::of(&streams)?, overlaps(&streams)?);
        inquiry.by_tests(&streams, named)?;
        overlaps.iter().for_each(|overlaps| inquiry.by_overlaps(overlaps));
        [Measure::Correlation, Measure::EqualBits].into_iter().for_each(|measure| inquiry.by_pairs(&pairs, measure));
        inquiry.by_seeds(seed_bits(family)?);
        let Inquiry { checks, causes } = inquiry;
        for check in &checks {
            check.p.into_iter().for_each(|p| findings.record(format!("{}/{}/p", subject.id, check.found.name()), p));
        }
        findings.causes.extend((!causes.is_empty()).then(|| (format!("{}[streams]", subject.id), causes)));
        let name = format!("checks-{}", told.len() + 1);
        findings.exhibits.push(table(&checks, &name).into());
        panels.push(matrix::panel(
            &subject.label,
            family.count,
            &pairs,
            &overlaps.unwrap_or_default(),
            fail_threshold(0),
        ));
        let key = match &family.origin {
            Origin::Varied { key, values, .. } => Some(
                [key.clone(), values[0].to_string(), values[values.len() - 1].to_string()].map(|text| escape(&text)),
            ),
            Origin::Sequences { .. } | Origin::Columns => None,
        };
        told.push(Told { name: subject.label.clone(), key, count: family.count, n: family.n, table: name, checks });
    }
    let functions = [("pairs", "Pairs::of"), ("overlaps", "overlaps"), ("seeds", "seed_bits")];
    findings.places.extend(
        functions
            .into_iter()
            .filter_map(|(file, name)| CodePlace::of_function(&format!("src/streams/{file}.rs"), name)),
    );
    findings.exhibits.push(Figure::new("pairs", 3, 0.0, panels).into());
    Ok(findings.stating(Facts { families: told, level: fail_threshold(0) }))
}
