//! The evidence of an experiment of tests: its tables and figures, and the notes on them.

use serde::Serialize;

use super::Material;
use super::histograms::{self, ExactBins, Histograms, Positions};
use super::survey::{Survey, bracketed, title};
use super::tables::{self, Proportions, Published};
use crate::base::grouping::grouped;
use crate::exhibit::Weight;
use crate::markup::escape;
use crate::prose::Exhibits;
use crate::results::Cell;
use crate::results::model::{Experiment, Test};

#[derive(Serialize)]
pub struct Facts {
    discussion: String,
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
    /// How the test adapted to a small range, or why sequences gave no ordinary p-value, in the test's own words.
    Remark { remark: String },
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
    notes.extend(row.adaptation.clone().map(|remark| (Topic::Remark { remark }, source.clone())));
    notes.extend(row.forgiven_beyond.map(|beyond| (Topic::Forgiven { beyond }, source.clone())));
    for (remark, times) in &row.remarks {
        let share = (*times != row.replicates).then_some([*times, row.replicates]);
        notes.push((Topic::Remark { remark: escape(remark) }, Affected { share, ..source.clone() }));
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
    (!notes.is_empty()).then(|| NotesOfTest { title: title(test, experiment.tests.iter()), notes })
}

pub fn material(survey: &Survey, whole: &Experiment) -> Material<Facts> {
    let experiment = &survey.without_hopeless(whole).0;
    let time = |test: &Test| Time {
        title: bracketed(&title(test, whole.tests.iter())),
        seconds: survey.column(whole, test).iter().map(|cell| cell.worst.seconds).sum(),
    };
    let is_alone = experiment.generators.len() == 1;
    let shown = || experiment.tests.iter().flat_map(|test| survey.column(experiment, test));
    let cells = || survey.cells.iter().filter(|cell| cell.worst.experiment == experiment.id);
    let is_single = cells().all(|cell| cell.worst.replicates <= 1);
    let (published, published_table) = tables::published(survey, whole).unzip();
    let (proportions, proportion_tables) = tables::proportions(survey, whole).unzip();
    let (exact_bins, exact_figure) = histograms::textbook_against_exact(survey, experiment).unzip();
    // In a short experiment the exact bins are the point, and stand in for the histograms.
    let is_about_bins = exact_bins.is_some() && experiment.tests.len() <= 2;
    let (histograms, histogram_figure) = histograms::calibrated(survey, experiment).filter(|_| !is_about_bins).unzip();
    let (positions, position_figures): (Vec<Positions>, Vec<_>) = histograms::by_position(survey, whole).unzip();

    let mut exhibits = Exhibits::default();
    exhibits.add("published", published_table, Weight::Table);
    exhibits.add("p_values", tables::p_values(survey, experiment, is_single), Weight::Table);
    exhibits.add("proportions", proportion_tables.filter(|_| !is_alone).unwrap_or_default(), Weight::Table);
    exhibits.add("shares", proportions.as_ref().and_then(|_| histograms::proportions(survey, whole)), Weight::Picture);
    exhibits.add("exact_bins", exact_figure, if is_about_bins { Weight::Picture } else { Weight::Histogram });
    exhibits.add("histograms", histogram_figure, Weight::Histogram);
    position_figures.into_iter().for_each(|figure| exhibits.add(&figure.name.clone(), [figure], Weight::Picture));

    let facts = Facts {
        discussion: survey.authored.markup(&experiment.discussion),
        is_single,
        is_alone,
        is_timed: survey.shows_times() && is_alone,
        times: whole.tests.iter().filter(|_| survey.shows_times() && !is_alone).map(time).collect(),
        has_overruled: is_single && shown().any(|cell| tables::is_overruled(cell.worst)),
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
