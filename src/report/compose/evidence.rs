//! The evidence of an experiment of tests: its tables and figures, and the notes on them.

use serde::Serialize;

use super::earlier::histograms::{self as earlier, Histograms, Positions};
use super::histograms::{self, ExactBins};
use super::outline::{self, Outline};
use super::tables::{self, Proportions, Published};
use super::{Material, accounts, table_of};
use crate::base::grouping::grouped;
use crate::exhibit::Weight;
use crate::markup::escape;
use crate::prose::Exhibits;
use crate::report::argument::Argument;
use crate::report::argument::accounts::Account;
use crate::report::argument::evidence::Shape;
use crate::report::argument::survey::{Name, Survey};
use crate::results::Cell;
use crate::results::model::{Experiment, Test};
use crate::stats::second_level::Verdict;

#[derive(Serialize)]
pub struct Facts {
    discussion: String,
    title: String,
    /// The rejected sources that are told of here, and the others.
    #[serde(flatten)]
    accounts: accounts::Facts,
    outline: Outline,
    /// Whether the table has just the p-value of each verdict.
    is_compact: bool,
    /// A reference to an earlier table that is read in the same way.
    read_as: Option<String>,
    /// Whether it marks a count of passes as too low for NIST's sts.
    has_dagger: bool,
    /// That of each histogram in the figure `contrast`.
    shapes: Vec<Shape>,
    /// Whether every test has one sequence, and so no second level.
    is_single: bool,
    /// Whether the table has a column of times. If not, `times` has each test's on all generators together.
    is_timed: bool,
    /// Whether it has one generator, which then needs no naming.
    is_alone: bool,
    times: Vec<Time>,
    /// Whether a statistic is left out, since a check before it has decided.
    has_overruled: bool,
    has_variants: bool,
    published: Option<Published>,
    proportions: Option<Proportions>,
    exact_bins: Option<ExactBins>,
    /// These two, like `times` and the table `p_values`, are for templates of a7d0511.
    histograms: Option<Histograms>,
    positions: Vec<Positions>,
    notes: Vec<NotesOfTest>,
}

#[derive(Serialize)]
struct Time {
    title: String,
    seconds: f64,
}

#[derive(Serialize)]
struct NotesOfTest {
    title: String,
    notes: Vec<Note>,
}

#[derive(Serialize)]
struct Note {
    #[serde(flatten)]
    topic: Topic,
    sources: Vec<Affected>,
}

#[derive(Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Topic {
    /// Why sequences gave no ordinary p-value, or how the test adapted to a small range, in the test's own words.
    Remark { remark: String, is_adaptation: bool },
    /// The null law's error shows beyond this R.
    Forgiven { beyond: u64 },
    /// The verdict rests on the most extreme sequence.
    Extreme,
}

#[derive(Clone, Serialize)]
struct Affected {
    name: String,
    /// So many of so many sequences, where it is not all.
    share: Option<[u64; 2]>,
    p: Option<f64>,
}

fn notes_of_cell(survey: &Survey, cell: &Cell) -> Vec<(Topic, Affected)> {
    let row = cell.most_remarked();
    let source = Affected { name: survey.label(&cell.worst.generator), share: None, p: None };
    let mut notes = Vec::new();
    notes.extend(row.adaptation.clone().map(|remark| (Topic::Remark { remark, is_adaptation: true }, source.clone())));
    notes.extend(row.forgiven_beyond.map(|beyond| (Topic::Forgiven { beyond }, source.clone())));
    for (remark, times) in &row.remarks {
        let share = (*times != row.replicates).then_some([*times, row.replicates]);
        notes.push((
            Topic::Remark { remark: escape(remark), is_adaptation: false },
            Affected { share, ..source.clone() },
        ));
    }
    let extreme = cell.decisive_extreme(survey.results.fail_threshold);
    notes.extend(extreme.map(|p| (Topic::Extreme, Affected { p: Some(p), ..source })));
    notes
}

fn notes_of_test(survey: &Survey, experiment: &Experiment, test: &Test) -> Option<NotesOfTest> {
    let all = survey.column(experiment, test).into_iter().flat_map(|cell| notes_of_cell(survey, &cell));
    let note = |same: Vec<(Topic, Affected)>| Note {
        topic: same[0].0.clone(),
        sources: same.into_iter().map(|note| note.1).collect(),
    };
    let notes: Vec<Note> = grouped(all, |note| note.0.clone()).into_iter().map(note).collect();
    (!notes.is_empty()).then(|| NotesOfTest { title: Name::within(test, experiment).as_heading(), notes })
}

fn is_single(survey: &Survey, experiment: &Experiment) -> bool {
    survey.cells.iter().filter(|cell| cell.worst.experiment == experiment.id).all(|cell| cell.worst.replicates <= 1)
}

/// The first experiment whose table has the same columns, unless that is this one.
fn read_as(survey: &Survey, experiment: &Experiment) -> Option<String> {
    let form = |it: &Experiment| (is_single(survey, it), tables::is_too_wide(it), it.generators.len() == 1);
    let (first, _) = survey.compared().find(|(other, _)| other.alpha.is_none() && form(other) == form(experiment))?;
    (first.id != experiment.id).then(|| table_of(&first.id))
}

pub fn material(argument: &Argument, experiment: &Experiment, title: String, discussion: String) -> Material<Facts> {
    let survey = &argument.survey;
    let time = |test: &Test| Time {
        title: Name::within(test, experiment).in_text(),
        seconds: survey.column(experiment, test).iter().map(|cell| cell.worst.seconds).sum(),
    };
    let (is_alone, is_single) = (experiment.generators.len() == 1, is_single(survey, experiment));
    let cells = || survey.cells.iter().filter(|cell| cell.worst.experiment == experiment.id);
    // On one source, its account has a section of its own.
    let is_here = |account: &&Account| account.home() == Some(&experiment.id) && survey.only_source().is_none();
    let told: Vec<&Account> = argument.accounts.iter().filter(is_here).collect();
    let (accounts, causes) = accounts::material(argument, &told);
    let contrast =
        Some(&argument.contrast).filter(|cells| cells.first().is_some_and(|it| it.worst.experiment == experiment.id));
    let (published, published_table) = tables::published(survey, experiment).unzip();
    let (proportions, proportion_tables) = tables::proportions(survey, experiment).unzip();
    let (exact_bins, exact_figure) = histograms::textbook_against_exact(survey, experiment).unzip();
    let (histograms, histogram_figure) = earlier::calibrated(survey, experiment).unzip();
    let (positions, position_figures): (Vec<Positions>, Vec<_>) = earlier::by_position(survey, experiment).unzip();

    let mut exhibits = Exhibits::default();
    let (full, is_compact) = (tables::p_values(survey, experiment, is_single), tables::is_too_wide(experiment));
    exhibits.add(
        "results",
        if is_compact { tables::verdicts(survey, experiment) } else { full.clone() },
        Weight::Table,
    );
    exhibits.add("causes", causes, Weight::Picture);
    exhibits.add("contrast", contrast.map(|cells| histograms::contrast(survey, cells)), Weight::Picture);
    exhibits.add("published", published_table, Weight::Table);
    exhibits.add("proportions", proportion_tables.filter(|_| !is_alone).unwrap_or_default(), Weight::Table);
    exhibits.add(
        "shares",
        proportions.as_ref().and_then(|_| histograms::proportions(survey, experiment)),
        Weight::Picture,
    );
    exhibits.add("exact_bins", exact_figure, Weight::Histogram);
    exhibits.add("p_values", full, Weight::Table);
    exhibits.add("histograms", histogram_figure, Weight::Histogram);
    position_figures.into_iter().for_each(|figure| exhibits.add(&figure.name.clone(), [figure], Weight::Histogram));

    let shape = |cell: &Cell| Shape::of(cell, survey.results.fail_threshold).filter(|_| cell.verdict == Verdict::Fail);
    let facts = Facts {
        discussion,
        title,
        accounts,
        outline: outline::of(argument, experiment, &told),
        is_compact,
        read_as: read_as(survey, experiment),
        has_dagger: is_alone
            && cells().flat_map(|cell| cell.rows).any(|row| row.applicable > 0 && row.passes_too_few()),
        shapes: contrast.into_iter().flatten().map(|cell| shape(cell).unwrap_or(Shape::Flat)).collect(),
        is_single,
        is_alone,
        is_timed: survey.shows_times() && is_alone,
        times: experiment.tests.iter().filter(|_| survey.shows_times() && !is_alone).map(time).collect(),
        has_overruled: is_single && cells().any(|cell| tables::is_overruled(cell.worst)),
        has_variants: cells().any(|cell| cell.rows.len() > 1),
        published,
        proportions,
        exact_bins,
        histograms,
        positions,
        notes: experiment.tests.iter().filter_map(|test| notes_of_test(survey, experiment, test)).collect(),
    };
    (facts, exhibits)
}
