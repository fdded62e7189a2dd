//! Results as the terminal shows them.

use std::cmp::Reverse;

use super::terminal::{self, tell};
use crate::exhibit::{self, Exhibit, Table};
use crate::markup::{count, duration, enumerate, escape, p_value, plain, plural, significant};
use crate::results::{Cell, Results, Row, Tally};
use crate::spec::{Plan, coverage, single};
use crate::stats::second_level::Verdict;

/// A test with more variants than this gets one line for them all.
const MOST_VARIANTS: usize = 5;

fn is_of_rest(cell: &Cell) -> bool {
    cell.worst.experiment == coverage::REST.0
}

/// Says how each file is read, before the work begins.
pub fn tell_of_inputs(plan: &Plan) {
    for input in plan.generators.iter().flat_map(|generator| &generator.source.data.inputs) {
        tell(input);
        input.doubt.iter().for_each(|doubt| tell(format_args!("warning: {}: {doubt}", input.path)));
    }
}

pub fn shown(p: Option<f64>) -> String {
    p.map_or("–".into(), |p| match p {
        ..1e-15 => "<1e-15".into(),
        ..0.00095 => format!("{p:.1e}"),
        _ => p_value(p),
    })
}

/// A test's label, with the words that it has taken raw data for.
pub fn name(results: &Results, cell: &Cell) -> String {
    let words = results.experiment(&cell.worst.experiment).and_then(|experiment| experiment.words);
    words.map_or(cell.worst.test.clone(), |words| format!("{} as {}", cell.worst.test, words.name()))
}

fn lines(cell: &Cell, test: &str, table: &mut Table, prefix: &[String]) {
    let mut line = |name: String, row: &Row, p_values: [Option<f64>; 3], verdict: Verdict| {
        let passed = if row.applicable == 0 { "–".into() } else { format!("{}/{}", row.passed, row.applicable) };
        let sizes = [escape(&name), count(row.replicates), crate::markup::plain_count(row.n), passed];
        let cells = prefix
            .iter()
            .cloned()
            .chain(sizes)
            .chain(p_values.map(shown))
            .chain([duration(row.seconds)])
            .map(exhibit::Cell::from);
        table.row(cells.chain([exhibit::Cell::judged(String::new(), verdict)]));
    };
    if cell.rows.len() > MOST_VARIANTS {
        let name = match cell.verdict {
            Verdict::NotApplicable => test.into(),
            _ => format!("{test} (worst of {}: {})", cell.rows.len(), cell.worst.variant),
        };
        let row = cell.worst;
        return line(name, row, [row.p_first, row.p_textbook, row.p_calibrated], cell.verdict);
    }
    for row in cell.rows {
        let name = if row.variant == "-" { test.into() } else { format!("{test} ({})", row.variant) };
        line(name, row, [row.p_first, row.p_textbook, row.p_calibrated], row.verdict.min(cell.verdict));
    }
}

/// The end of a file, and what is added to a battery, have many rows. They are worth a line only if they object.
fn shown_cells(results: &Results, is_of_spec: bool) -> Vec<Cell<'_>> {
    let is_extra = |cell: &Cell| !is_of_spec && (is_of_rest(cell) || results.is_added(cell));
    let mut cells: Vec<Cell> =
        results.cells().filter(|cell| !is_extra(cell) || cell.verdict >= Verdict::Suspect).collect();
    cells.sort_by_key(|cell| Reverse(cell.verdict.max(Verdict::Pass)));
    cells
}

/// Failures come first. Where the names are long, the times make room for them.
fn table(results: &Results, cells: &[Cell], is_of_spec: bool) -> Table {
    let names = &["experiment", "generator"][..2 * usize::from(is_of_spec)];
    let head =
        names.iter().chain(&["test", "R", "n", "p≥0.01", "first p", "textbook", "calibrated", "time", "verdict"]);
    let mut table = Table::new(&format!("{}lrrrrrrrl", "l".repeat(names.len())), head.copied());
    for cell in cells {
        let prefix = [escape(&cell.worst.experiment), escape(&cell.worst.generator)];
        lines(cell, &name(results, cell), &mut table, &prefix[..names.len()]);
    }
    let mut table = table.without_empty_columns();
    for spare in ["time", "first p", "p≥0.01"].into_iter().take(if is_of_spec { 3 } else { 1 }) {
        if let Some(column) = table.head.iter().position(|title| title == spare).filter(|_| !terminal::fits(&table)) {
            table.remove_column(column);
        }
    }
    table
}

/// Why a test did not apply, how it adapted, and what its verdict rests on.
fn notes_on(results: &Results, cell: &Cell, is_of_spec: bool) -> Vec<String> {
    let row = cell.most_remarked();
    let share = |times: u64| {
        if times == row.replicates { String::new() } else { format!(" in {times} of {} sequences", row.replicates) }
    };
    let mut notes: Vec<String> =
        row.remarks.iter().map(|(remark, times)| format!("{remark}{}", share(*times))).collect();
    notes.extend(
        row.adaptation.iter().filter(|_| !is_of_spec).map(|adaptation| format!("{adaptation}, for this range")),
    );
    let extreme = cell.decisive_extreme(results.fail_threshold);
    notes.extend(extreme.map(|p| format!("the verdict rests on its most extreme sequence (p {})", shown(Some(p)))));
    notes.extend(
        row.forgiven_beyond.map(|most| format!("its null law holds up to R = {most}, so its error is allowed for")),
    );
    let subject = if is_of_spec { format!("{} on {}", row.test, row.generator) } else { name(results, cell) };
    notes.iter().map(|note| format!("{subject}: {note}")).collect()
}

/// What has run and is shown only where it objects.
fn notes_on_extras(results: &Results) -> Vec<String> {
    let rest = results.cells().filter(is_of_rest).count();
    let of_rest = format!(
        "The end of the input fills no whole sequence, and {} ran on it separately, with skip=…; only those that object are shown",
        plural(rest, "test")
    );
    let added = results.cells().filter(|cell| results.is_added(cell) && cell.verdict != Verdict::NotApplicable).count();
    let words: Vec<String> =
        results.spec.experiments.iter().filter_map(|experiment| Some(experiment.words?.name())).collect();
    let forms = if words.is_empty() { String::new() } else { format!(", some on the data as {}", enumerate(words)) };
    let of_added = match added {
        1 => "The search for causes (diagnosis) ran as well, and is shown only if it objects".into(),
        _ => format!("{added} further tests ran{forms}; only those that object are shown"),
    };
    [(rest, of_rest), (added, of_added)].into_iter().filter(|note| note.0 > 0).map(|note| note.1).collect()
}

fn note_on_pass_rates(results: &Results, is_of_spec: bool) -> Option<String> {
    let is_shown = |row: &&Row| row.nist_index().is_some() && (is_of_spec || row.experiment == single::EXPERIMENT);
    let rows = || results.rows().iter().filter(is_shown).filter(|row| row.applicable > 0);
    let first = rows().find(|row| row.applicable >= 10)?;
    let (fewest, size) = (*first.expected_passes().start(), first.applicable);
    let (below, all) = (rows().filter(|row| row.passes_too_few()).count(), rows().count());
    Some(format!(
        "The minimum pass rate of NIST's sts is {fewest} of {size} sequences; {below} of {all} proportions lie below theirs"
    ))
}

/// The tests' table, the notes on it, and the studies' findings.
fn body(results: &Results, is_of_spec: bool) -> Vec<String> {
    let cells = shown_cells(results, is_of_spec);
    let mut notes: Vec<String> = cells.iter().flat_map(|cell| notes_on(results, cell, is_of_spec)).collect();
    if cells.iter().any(|cell| cell.rows.len() > MOST_VARIANTS && cell.verdict != Verdict::NotApplicable) {
        notes.push(
            "A \"worst of\" line has that variant's own p-values; its verdict allows for the number of variants".into(),
        );
    }
    if !is_of_spec {
        notes.extend(notes_on_extras(results));
    }
    notes.extend(note_on_pass_rates(results, is_of_spec));
    let notes: Vec<String> =
        notes.iter().map(|note| terminal::wrapped(&note.replace(char::is_control, " "), 2)).collect();
    let table = if cells.is_empty() { String::new() } else { terminal::table(&table(results, &cells, is_of_spec)) };
    let mut parts = super::worked::blocks(results, is_of_spec);
    parts.extend([table, notes.join("\n")]);
    for exhibit in results.studies.iter().flat_map(|(_, studied)| &studied.findings.exhibits) {
        if let Exhibit::Table(table) = exhibit {
            parts.push(
                format!("{}\n{}", terminal::wrapped(&plain(&table.caption), 0), terminal::table(table))
                    .trim_start()
                    .into(),
            );
        }
    }
    parts.into_iter().filter(|part| !part.is_empty()).collect()
}

/// The number of suspects beside the number that chance gives.
pub fn tally(results: &Results) -> String {
    let Some(tally) = Tally::of(results.cells()) else { return String::new() };
    let whose = if tally.leaves_out_rejected { " for sources that fail nothing" } else { "" };
    let found = match tally.suspects {
        0 => "none is".into(),
        1 => "1 is".into(),
        many => format!("{many} are"),
    };
    let (results, expected) = (plural(tally.results, "result"), significant(tally.expected, 2));
    format!("Of {results}{whose}, {found} suspect; chance alone gives {expected}.")
}

pub fn of_spec(results: &Results) -> String {
    [body(results, true).join("\n\n"), tally(results)].join("\n\n").trim().into()
}

/// What the source is and, for a file, how it was read and how much of it.
pub fn source(results: &Results) -> String {
    let mut lines = Vec::new();
    for generator in &results.spec.generators {
        let used = generator.values_read;
        if generator.inputs.is_empty() {
            lines.push(format!(
                "{}: {}; range {}, period {}",
                generator.label,
                plain(&generator.definition),
                generator.range,
                generator.period
            ));
        }
        for input in &generator.inputs {
            lines.push(input.to_string());
            lines.extend((used > 0).then(|| match input.values {
                Some(all) => format!("Used {used} of its {all} values; {} left.", all.saturating_sub(used)),
                None => format!("Used {used} values; whatever follows them was left unread."),
            }));
            lines.extend(input.sha256.known().map(|hash| format!("SHA-256 {hash}")));
        }
        lines.extend(
            (!generator.warnings.is_empty()).then(|| format!("note: {}", plain(&generator.warnings.join("; ")))),
        );
    }
    lines.iter().map(|line| line.replace(char::is_control, " ")).collect::<Vec<_>>().join("\n")
}

/// The source and its table.
pub fn of_source(results: &Results) -> String {
    [vec![source(results)], body(results, false)].concat().join("\n\n")
}
