//! Samplers over generators as a section of a report.

use serde::Serialize;

use crate::base::error::{Error, Location, Result};
use crate::base::grouping::row_length;
use crate::base::parallel;
use crate::exhibit::{Cell, Exhibit, Figure, Panel, Table};
use crate::markup::{escape, fixed, optional_p};
use crate::params::{Data, Params, REQUIRED, Value, about, choose, key};
use crate::prose::running_text;
use crate::samplers::fit::{self, Run};
use crate::samplers::{KEYS, METHODS, Method, Sampler, figures};
use crate::stats::second_level::{Verdict, fail_threshold};
use crate::studies::{Findings, GENERATORS, Kind, NamedCount, Setting, Subject, Work};

pub const SAMPLERS: Kind = Kind {
    about: about!(
        "samplers",
        "Samplers",
        "Each sampler's draws are tested against its target at both levels, by the Kolmogorov–Smirnov test of the first \
         coordinate and by Pearson's test on cells. The second level asks whether the $p$-values of $R$ sequences of $n$ draws \
         are uniform: the *textbook* one by Pearson's test on ten bins, and the *calibrated* one, which gives the verdict, \
         after spreading those of a discrete statistic at random so that they are exactly uniform for a right sampler.",
        &[
            GENERATORS,
            key("samplers", REQUIRED, "tables, each with a `method` and its keys"),
            key("R", "100", "the number of sequences"),
            key("n", "10000", "draws in a sequence"),
            key("join", "true", "make each uniform of several values where the range is below 2^24"),
            key("plots", "[histogram,qq,scatter]", "any of these three; scatter is for vectors"),
        ],
    ),
    reads: super::Reads::Once,
    build,
};

struct Listed {
    method: &'static Method,
    /// As typed.
    label: String,
    why: String,
    sampler: Sampler,
    location: Option<Location>,
}

struct Pairing<'a> {
    listed: &'a Listed,
    /// In markup, and as the start of its numbers' names.
    title: String,
    key: String,
    run: Run,
}

#[derive(Clone, Copy)]
struct Plot {
    name: &'static str,
    draw: fn(String, &Sampler, &[f64]) -> Panel,
}

const PLOTS: [Plot; 3] = [
    Plot { name: "histogram", draw: figures::histogram },
    Plot { name: "qq", draw: figures::quantiles },
    Plot { name: "scatter", draw: figures::scatter },
];

#[derive(Serialize)]
struct Facts {
    replicates: u64,
    n: usize,
    sources: Vec<String>,
    samplers: Vec<Described>,
    /// The generators of whose values several make one uniform.
    joined: Vec<NamedCount>,
    /// The pairs of sampler and generator, and the titles of those that miss their target.
    runs: usize,
    failed: Vec<String>,
}

#[derive(Serialize)]
struct Described {
    name: String,
    description: String,
    /// Its method's description, where that method first occurs.
    method: &'static str,
    works: &'static [&'static str],
    why: String,
}

fn read(value: &Value) -> Result<Listed> {
    let mut value = value.clone();
    if let Data::Table(table) = &mut value.data {
        let missing = || value.location.clone();
        let entry = table.iter_mut().find(|(key, _)| key == "method" || key == "kind");
        entry
            .ok_or_else(|| {
                Error::new("the key `method` is missing").hint("`rnglab list` shows the methods").at(&missing())
            })?
            .0 = "kind".into();
    }
    let (name, keys) = value.kind_and_keys()?;
    let unknown = || {
        Error::unknown("method", &name.to_string(), METHODS.iter().map(|method| method.about.name)).at(&name.location)
    };
    let method =
        *METHODS.iter().find(|method| name.text().is_ok_and(|name| name == method.about.name)).ok_or_else(unknown)?;
    let params = Params::new(method.about.name, &keys, &[method.about.keys, KEYS], &value.location)?;
    let label = Some(params.prose("label")?).filter(|label| !label.is_empty()).unwrap_or(method.about.title.into());
    Ok(Listed { method, label, why: params.prose("why")?, sampler: (method.build)(&params)?, location: value.location })
}

fn build(params: &Params, setting: Setting) -> Result<Work> {
    let mut samplers: Vec<Listed> = Vec::new();
    for value in params.list("samplers", Ok)? {
        let listed = read(value)?;
        if samplers.iter().any(|earlier| earlier.label == listed.label) || samplers.len() == 100 {
            return Err(value
                .error(format!("`{}` names a second sampler, or one beyond the hundredth", listed.label))
                .hint("give each its own `label`"));
        }
        samplers.push(listed);
    }
    let replicates = params.int("R", 1..=1_000_000)?.min(setting.most_replicates);
    let n = params.size("n", 200..=1 << 22)?;
    let may_join = params.flag("join")?;
    let plots = params.list("plots", |name| choose(name, &PLOTS.map(|plot| (plot.name, plot))))?;
    Ok(Box::new(move || {
        let pairs: Vec<(&Listed, &Subject)> =
            samplers.iter().flat_map(|listed| setting.subjects.iter().map(move |subject| (listed, subject))).collect();
        let pairing = |(listed, subject): (&'_ Listed, &'_ Subject)| {
            let run = fit::run(&listed.sampler, &subject.source, fit::join(&subject.source, may_join), replicates, n);
            run.map_err(|error| error.within(format!("{} on {}", listed.label, subject.id)).at(&listed.location))
        };
        let runs: Vec<Result<Run>> = parallel::map(pairs.len(), |i| pairing(pairs[i]));
        let mut pairings = Vec::new();
        for ((listed, subject), run) in pairs.into_iter().zip(runs) {
            let title = escape(&listed.label)
                + &if setting.subjects.len() > 1 { format!(", {}", subject.label) } else { String::new() };
            pairings.push(Pairing { listed, title, key: format!("{}/{}", listed.label, subject.id), run: run? });
        }
        let mut findings = Findings {
            places: samplers.iter().map(|listed| listed.method.about.place()).collect(),
            ..Findings::default()
        };
        let (table, failed) = fits(&pairings, &mut findings);
        findings.exhibits.push(table.into());
        let costs = [costs(&pairings, &mut findings), covariances(&pairings, &mut findings)];
        findings.exhibits.extend(costs.into_iter().filter(|table| !table.rows.is_empty()).map(Exhibit::Table));
        findings.exhibits.extend(plots.iter().filter_map(|plot| figure(plot, &pairings)).map(Exhibit::Figure));
        findings.timings = pairings.iter().map(|pairing| (pairing.title.clone(), pairing.run.nanoseconds)).collect();
        let labelled = samplers.iter().filter(|listed| listed.label != listed.method.about.title);
        findings.names = labelled.map(|listed| escape(&listed.label)).collect();
        let joins = setting.subjects.iter().map(|subject| (subject, fit::join(&subject.source, may_join)));
        Ok(findings.stating(Facts {
            replicates,
            n,
            sources: setting.subjects.iter().map(|subject| subject.label.clone()).collect(),
            samplers: descriptions(&samplers),
            joined: joins.filter(|pair| pair.1 > 1).map(|(subject, join)| subject.with_count(join as u64)).collect(),
            runs: pairings.len(),
            failed,
        }))
    }))
}

fn descriptions(samplers: &[Listed]) -> Vec<Described> {
    let described = |(i, listed): (usize, &Listed)| {
        let is_new = !samplers[..i].iter().any(|earlier| earlier.method.about.name == listed.method.about.name);
        Described {
            name: escape(&listed.label),
            description: listed.sampler.description.clone(),
            method: if is_new { listed.method.about.summary } else { "" },
            works: if is_new { listed.method.about.works } else { &[] },
            why: running_text(&listed.why),
        }
    };
    samplers.iter().enumerate().map(described).collect()
}

/// With the titles of the pairings that fail.
fn fits(pairings: &[Pairing], findings: &mut Findings) -> (Table, Vec<String>) {
    let mut table =
        Table::new("lr", ["Sampler"].into_iter().chain(["first", "textbook", "calibrated"].repeat(2))).named("fits");
    table.groups = vec![(String::new(), 1), ("Kolmogorov–Smirnov".into(), 3), ("Chi-square".into(), 3)];
    let mut failed = Vec::new();
    for Pairing { title, key, run, .. } in pairings {
        let mut row = vec![Cell::from(title.clone())];
        for (name, levels) in ["ks", "chi_square"].into_iter().zip(&run.tests) {
            let p_values = levels.as_ref().map_or([None; 3], |levels| {
                [Some(levels.first), levels.second.p_textbook, Some(levels.second.p_calibrated)]
            });
            let verdict = levels
                .as_ref()
                .map_or(Verdict::NotApplicable, |levels| levels.second.verdict(fail_threshold(2 * pairings.len())));
            for (level, p) in ["first", "textbook", "calibrated"].into_iter().zip(p_values) {
                findings.record(format!("{key}/{name}/{level}"), p.unwrap_or(f64::NAN));
                row.push(Cell { verdict: (level == "calibrated").then_some(verdict), ..optional_p(p).into() });
            }
            failed.extend((verdict == Verdict::Fail).then(|| title.clone()));
        }
        table.row(row);
    }
    failed.dedup();
    (table, failed)
}

fn costs(pairings: &[Pairing], findings: &mut Findings) -> Table {
    let head = ["Sampler", "accepted", "$1/c$", "evaluations saved", "comparisons", "expected"];
    let mut table = Table::new("lr", head).named("costs");
    for Pairing { listed: Listed { sampler, .. }, title, key, run, .. } in pairings {
        let figures = [
            ("acceptance", sampler.acceptance.map(|_| 1.0 / run.proposals)),
            ("expected_acceptance", sampler.acceptance),
            ("evaluations_saved", sampler.has_squeeze.then(|| 1.0 - run.evaluations / run.proposals)),
            ("comparisons", sampler.comparisons.map(|_| run.comparisons)),
            ("expected_comparisons", sampler.comparisons),
        ];
        figures.iter().for_each(|(name, x)| findings.record(format!("{key}/{name}"), x.unwrap_or(f64::NAN)));
        if figures.iter().any(|figure| figure.1.is_some()) {
            table.row([title.clone()].into_iter().chain(figures.map(|(_, x)| x.map_or("–".into(), |x| fixed(x, 4)))));
        }
    }
    table.without_empty_columns()
}

fn covariances(pairings: &[Pairing], findings: &mut Findings) -> Table {
    let mut table = Table::new("l", ["Sampler", "Sample", "Given"]).named("covariances");
    let triangle = |matrix: &[Vec<f64>]| {
        matrix
            .iter()
            .zip(1..)
            .map(|(row, length)| row[..length].iter().map(|&x| fixed(x, 3)).collect::<Vec<_>>().join(", "))
            .collect::<Vec<_>>()
            .join("; ")
    };
    for Pairing { listed, title, key, run, .. } in pairings {
        let Some(given) = &listed.sampler.covariance else { continue };
        table.row([title.clone(), triangle(&run.covariance), triangle(given)]);
        for (i, row) in run.covariance.iter().enumerate() {
            row[..=i].iter().zip(1..).for_each(|(&x, j)| findings.record(format!("{key}/covariance/{},{j}", i + 1), x));
        }
    }
    table
}

fn figure(plot: &Plot, pairings: &[Pairing]) -> Option<Figure> {
    let is_scatter = plot.name == "scatter";
    let shown = pairings.iter().filter(|pairing| !is_scatter || pairing.listed.sampler.dimension > 1);
    let panels: Vec<Panel> =
        shown.map(|pairing| (plot.draw)(pairing.title.clone(), &pairing.listed.sampler, &pairing.run.sample)).collect();
    let columns = row_length(panels.len(), 5).max(3);
    (!panels.is_empty()).then(|| Figure::new(plot.name, columns, if is_scatter { 0.0 } else { 48.0 }, panels))
}
