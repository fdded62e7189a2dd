//! From a plan and what the engine computed to the results.

use super::Worked;
use super::model::*;
use crate::base::error::Result;
use crate::base::parallel;
use crate::empirical::{self, Outcome};
use crate::engine::{Computed, Record, Studied, cache};
use crate::markup::{escape, plain_count};
use crate::params::{About, Value, write_pairs};
use crate::prose::{Exhibits, Prose};
use crate::sources::file::{COMMAND, FILE};
use crate::sources::{CONSTANT, IDEAL, RESEEDED, Source, Structure};
use crate::spec::Plan;
use crate::spec::plan;
use crate::stats::second_level::{self, ALPHA, SecondLevel, Verdict, histogram};
use crate::theory::Period;

impl Results {
    pub(crate) fn new(plan: &Plan, computed: Computed) -> Result<Self> {
        let tests = || plan.cells().map(|(_, _, cell)| cell.test.as_ref().map_or(1, |test| test.design.variants.len()));
        let fail_threshold = second_level::fail_threshold(tests().sum());
        let mut first_level = Vec::new();
        let mut second_level = Vec::new();
        let mut worked = Vec::new();
        let mut records = computed.records.into_iter();
        let (mut usage, mut testing) = (vec![Usage::default(); plan.generators.len()], 0.0);
        let mut rereading = std::collections::BTreeMap::new();
        for (experiment, column, cell) in plan.cells() {
            let (entry, generator) = (&column.entry, &plan.generators[cell.generator].id);
            let blank = Row {
                test: entry.request.label.clone(),
                ..Row::blank(&experiment.id, generator, &entry.request.kind.about, entry.replicates, entry.n)
            };
            let (test, record) = match &cell.test {
                Ok(test) => (test, records.next().unwrap_or_default()),
                Err(reason) => {
                    second_level.push(Row { remarks: vec![(reason.clone(), blank.replicates)], ..blank });
                    continue;
                }
            };
            second_level.extend(rows(&blank, test, &record, fail_threshold));
            match &experiment.reading {
                None => usage[cell.generator].add(test, &record),
                Some(_) => {
                    let seconds: &mut f64 = rereading.entry(&experiment.id).or_default();
                    *seconds = seconds.max(record.source_seconds);
                }
            }
            testing += record.seconds;
            let alpha = experiment.comparison().and_then(|comparison| comparison.alpha);
            let (Row { experiment, generator, test: label, .. }, variants) = (blank, test.design.variants.clone());
            let mut series = FirstLevel { experiment, generator, test: label, variants, outcomes: record.outcomes };
            worked.extend(alpha.into_iter().flat_map(|alpha| Worked::take_from(&mut series, alpha)));
            first_level.push(series);
        }
        let studies: Vec<_> = plan
            .experiments
            .iter()
            .zip(computed.studies)
            .filter_map(|(experiment, studied)| Some((experiment.id.clone(), studied?)))
            .collect();
        let generator = |((generator, usage), theory): ((&plan::Generator, &Usage), Option<crate::theory::Theory>)| {
            let source = &generator.source;
            (theory.is_some() || usage.values > 0 || generator.variation.is_some()).then(|| Generator {
                id: generator.id.clone(),
                label: generator.label.clone(),
                why: generator.why.clone(),
                source: source.resolved.clone(),
                family: family(&source.resolved).unwrap_or_default(),
                block: source.block,
                role: source.about.map_or(Role::Generator, |about| Role::of(&method(about))),
                definition: source.titled().into(),
                range: source.range.describe().into(),
                period: theory.as_ref().map_or(String::new(), |theory| theory.period.describe()).into(),
                has_tail: theory
                    .as_ref()
                    .is_some_and(|theory| matches!(&theory.period, Period::Exact(cycle) if cycle.tail > 0)),
                repeats: theory.as_ref().is_some_and(|theory| theory.repeats_within(usage.values)),
                faults: theory.map_or(Vec::new(), |theory| theory.faults_for(usage.longest, usage.values)),
                is_view: source.is_view && !source.states.is_of_view,
                warnings: Vec::new(),
                methods: methods(source),
                inputs: source.data.inputs.iter().map(|input| (**input).clone()).collect(),
                variation: generator
                    .variation
                    .as_ref()
                    .map(|(base, value)| (plan.generators[*base].id.clone(), value.clone())),
                length: source.length,
                values_read: usage.values,
                values_generated: Some(usage.generated).filter(|&generated| generated < usage.values),
                seconds: usage.seconds,
            })
        };
        let spec = Spec {
            origin: plan.origin.clone(),
            sha256: plan.sha256.clone(),
            is_draft: plan.is_draft,
            report: plan.settings.clone(),
            generators: plan.generators.iter().zip(&usage).zip(computed.theories).filter_map(generator).collect(),
            experiments: plan.experiments.iter().map(|listed| experiment(plan, listed)).collect(),
            code: plan.code.clone(),
        };
        let generating = usage.iter().map(|usage| usage.seconds).chain(rereading.into_values()).sum();
        let runtimes = Runtimes {
            generating,
            testing,
            studies: studies.iter().map(|(_, studied)| studied.seconds).sum(),
            diagnosis: 0.0,
        };
        let version = env!("CARGO_PKG_VERSION").into();
        let code = cache::CODE.into();
        let machine = machine(computed.threads);
        let mut results = Self {
            format: FORMAT,
            version,
            code,
            corrections: Some(super::corrections::ALL.len()),
            machine,
            spec,
            verdict: Verdict::NotApplicable,
            fail_threshold,
            runtimes,
            second_level,
            studies,
            diagnoses: Vec::new(),
            worked,
            first_level,
        };
        results.verdict = results.overall_verdict();
        results.put_into_words().map(|()| results)
    }

    /// The rows that a plan will give, with made-up numbers in them, to try templates on.
    #[cfg(feature = "report")]
    pub(crate) fn foreseen(plan: &Plan) -> Result<Self> {
        let theory =
            |generator: &plan::Generator| Some(crate::theory::analyse(&generator.source, crate::theory::LIGHT));
        let theories =
            plan.generators.iter().map(|it| if it.variation.is_none() { theory(it) } else { None }).collect();
        let mut results = Self::new(plan, Computed { records: Vec::new(), studies: Vec::new(), theories, threads: 1 })?;
        for row in &mut results.second_level {
            (row.replicates, row.applicable, row.passed) = (1, 1, 1);
            [row.p_first, row.statistic_first, row.p_textbook, row.p_calibrated, row.p_extreme] = [Some(0.5); 5];
        }
        Ok(results)
    }

    /// `results.json` and the terminal have the built-in templates' words for the studies and the faults.
    fn put_into_words(&mut self) -> Result<()> {
        let prose = Prose::built_in()?;
        for generator in &mut self.spec.generators {
            generator.warnings = prose.faults(&generator.faults)?.into_iter().map(Into::into).collect();
        }
        for experiment in &self.spec.experiments {
            for (_, Studied { findings, .. }) in self.studies.iter_mut().filter(|study| study.0 == experiment.id) {
                let facts = findings.facts_with(String::new());
                let exhibits = Exhibits::of_study(&findings.exhibits);
                let passage = prose.write(&experiment.method.place.name, &facts, &exhibits)?;
                (findings.summary, findings.exhibits) =
                    (passage.summary, passage.blocks.into_iter().map(|block| block.exhibit).collect());
            }
        }
        Ok(())
    }
}

/// How much of a source the tests read, in its own values.
#[derive(Clone, Default)]
struct Usage {
    values: u64,
    /// Those that were generated, which are fewer where sequences had twins.
    generated: u64,
    longest: u64,
    seconds: f64,
}

impl Usage {
    fn add(&mut self, test: &empirical::ReadyTest, record: &Record) {
        let sequences = (record.outcomes.len() / test.design.variants.len()) as u64;
        if sequences > 0 {
            let span = |sequences: u64| if test.is_regular() { test.values_for(sequences) } else { record.values_read };
            (self.values, self.generated) =
                (self.values.max(span(sequences)), self.generated.max(span(sequences - record.twins)));
            self.longest = self.longest.max(test.values_for(1));
        }
        self.seconds = self.seconds.max(record.source_seconds);
    }
}

impl Row {
    pub(super) fn blank(experiment: &str, generator: &str, kind: &About, replicates: u64, n: u64) -> Self {
        Self {
            experiment: experiment.into(),
            generator: generator.into(),
            test: kind.name.into(),
            kind: kind.name.into(),
            variant: "-".into(),
            replicates,
            n,
            counts: [0; 10],
            applicable: 0,
            passed: 0,
            p_first: None,
            statistic_first: None,
            p_textbook: None,
            p_calibrated: None,
            p_extreme: None,
            verdict: Verdict::NotApplicable,
            remarks: Vec::new(),
            seconds: 0.0,
            calibrated_counts: [0; 10],
            exact_bins: None,
            adaptation: None,
            forgiven_beyond: None,
        }
    }
}

fn rows(blank: &Row, test: &empirical::ReadyTest, record: &Record, threshold: f64) -> Vec<Row> {
    let (design, variants) = (&test.design, test.design.variants.len());
    let exact_bins = design.exact_bins.as_ref().map(|bins| bins());
    let row = |index: usize| {
        let outcomes = || record.outcomes.iter().skip(index).step_by(variants);
        let pairs: Vec<_> = outcomes()
            .filter_map(|outcome| outcome.measured)
            .map(|measured| (measured.p_value, measured.calibrated))
            .collect();
        let first = outcomes().next().and_then(|outcome| outcome.measured);
        let mut row = Row {
            variant: design.variants[index].clone(),
            replicates: outcomes().count() as u64,
            applicable: pairs.len() as u64,
            passed: pairs.iter().filter(|pair| pair.0 >= ALPHA).count() as u64,
            p_first: first.map(|measured| measured.p_value),
            statistic_first: first.map(|measured| measured.statistic),
            remarks: remarks(outcomes()),
            seconds: record.seconds,
            calibrated_counts: histogram(pairs.iter().map(|pair| pair.1.upper)),
            adaptation: design.adaptation.clone(),
            ..blank.clone()
        };
        if let Some(level) = SecondLevel::of(&pairs, exact_bins.as_ref(), design.law_error) {
            (row.counts, row.p_textbook, row.verdict) = (level.counts, level.p_textbook, level.verdict(threshold));
            (row.p_calibrated, row.p_extreme) = (Some(level.p_calibrated), Some(level.p_extreme));
            let identical = second_level::of_identical(&pairs, design.law_error);
            if let Some(p) = identical.filter(|&p| p < threshold && row.verdict != Verdict::Fail) {
                (row.p_extreme, row.verdict) = (Some(p), Verdict::Fail);
                row.remarks.push((second_level::IDENTICAL.into(), row.replicates));
            }
            row.exact_bins = exact_bins.filter(|_| level.has_exact_bins);
            row.forgiven_beyond =
                level.is_forgiving.then(|| second_level::replicates_supported(design.law_error) as u64);
        } else if row.replicates == 0 {
            let (n, unit) = (plain_count(test.n), test.kind.unit.name());
            row.remarks.push((format!("needs {n} {unit}, and the input ended after {}", record.available), 0));
        }
        row
    };
    parallel::map(design.variants.len(), row)
}

fn remarks<'a>(outcomes: impl Iterator<Item = &'a Outcome>) -> Vec<(String, u64)> {
    let mut counts = std::collections::BTreeMap::new();
    outcomes.filter_map(|outcome| outcome.remark.as_deref()).for_each(|remark| *counts.entry(remark).or_insert(0) += 1);
    counts.into_iter().map(|(remark, count)| (remark.clone(), count)).collect()
}

impl Role {
    pub(super) fn of(method: &Method) -> Self {
        let roles = [(IDEAL, Self::Control), (CONSTANT, Self::Data), (FILE, Self::Data), (COMMAND, Self::Program)];
        roles.into_iter().find(|(kind, _)| method.is(&kind.about)).map_or(Self::Generator, |(_, role)| role)
    }
}

fn method(about: &About) -> Method {
    let works = about.works.iter().map(|&key| key.into()).collect();
    Method {
        title: about.title.into(),
        summary: about.summary.into(),
        formula: about.formula.into(),
        place: about.place(),
        works,
    }
}

fn family(resolved: &str) -> Result<String> {
    let (kind, mut keys) = Value::new(resolved).kind_and_keys()?;
    keys.retain(|(key, _)| key != "seed");
    match keys.iter().find(|(key, _)| key == "source") {
        Some((_, restarted)) if kind.text()? == RESEEDED.about.name => family(restarted.text()?),
        _ => Ok(format!("{kind}:{}", write_pairs(&keys))),
    }
}

fn methods(source: &Source) -> Vec<Method> {
    let parts =
        if let Structure::Combined(combination) = &source.states.structure { &combination.parts[..] } else { &[] };
    source.about.map(method).into_iter().chain(parts.iter().flat_map(methods)).collect()
}

fn experiment(plan: &Plan, experiment: &plan::Experiment) -> Experiment {
    let comparison = experiment.comparison();
    let packing = experiment.reading.as_ref().and_then(|source| source.data.packing);
    let test = |(index, column): (usize, &plan::Column)| {
        let cells = comparison.iter().flat_map(|comparison| &comparison.cells).filter(|cell| cell.column == index);
        // The widest range shows the parameters as they were asked for.
        let widest = cells.filter_map(|cell| cell.test.as_ref().ok()).max_by_key(|test| test.view.range().modulus());
        let parts = widest.iter().flat_map(|test| [test.design.settings.clone(), escape(&test.view.describe())]);
        let request = &column.entry.request;
        Test {
            test: request.label.clone(),
            label: column.label.clone(),
            parameters: write_pairs(request.params.resolved()),
            method: method(&request.kind.about),
            detects: request.kind.detects.into(),
            settings: parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ").into(),
            reads_low_bits: request.params.get("low_bits").is_some(),
            rest_of: column.rest_of.clone(),
            why: column.why.clone(),
            unit: request.kind.unit,
            n: column.entry.n,
            replicates: column.entry.replicates,
        }
    };
    Experiment {
        id: experiment.id.clone(),
        title: experiment.title.clone(),
        why: experiment.why.clone(),
        discussion: experiment.discussion.clone(),
        method: method(experiment.about),
        parameters: write_pairs(&experiment.resolved),
        line: experiment.location.as_ref().map(|location| location.line()),
        generators: experiment.generators.iter().map(|&i| plan.generators[i].id.clone()).collect(),
        tests: comparison.iter().flat_map(|comparison| comparison.tests.iter().enumerate()).map(test).collect(),
        published: comparison.map_or(Vec::new(), |comparison| comparison.published.clone()),
        varies: comparison.and_then(|comparison| comparison.parameter.clone()),
        alpha: comparison.and_then(|comparison| comparison.alpha),
        battery_rows: experiment.battery_rows.clone(),
        is_added: experiment.is_added,
        words: packing
            .filter(|&packing| comparison.is_some() && Some(packing) != plan.generators[0].source.data.packing),
    }
}

fn machine(threads: usize) -> Machine {
    let details = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = details.lines().find_map(|line| Some(line.strip_prefix("model name")?.split_once(':')?.1.trim()));
    let system = format!("{} {}", std::env::consts::OS, std::env::consts::ARCH);
    Machine { system, processor: model.unwrap_or("an unnamed processor").into(), threads }
}
