//! Results as the terminal shows them.

use super::terminal::{self, tell};
use crate::exhibit::{self, Exhibit, Table};
use crate::markup::{count, duration, escape, p_value, plain, plural, significant};
use crate::results::{Cell, Results, Row, Tally};
use crate::spec::{Plan, coverage};
use crate::stats::second_level::Verdict;

/// A test with more variants than this gets one line for them all.
const MOST_VARIANTS: usize = 5;

fn is_of_rest(cell: &Cell) -> bool {
    cell.worst.experiment == coverage::REST.0
}

/// Says how each file is read, before the work begins.
pub fn tell_of_inputs(plan: &Plan) {
    for input in plan.generators.iter().flat_map(|generator| &generator.source.inputs) {
        tell(input);
    }
}

pub fn shown(p: Option<f64>) -> String {
    p.map_or("–".into(), |p| match p {
        ..1e-15 => "<1e-15".into(),
        ..0.00095 => format!("{p:.1e}"),
        _ => p_value(p),
    })
}

fn lines(cell: &Cell, table: &mut Table, prefix: &[String]) {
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
            Verdict::NotApplicable => cell.worst.test.clone(),
            _ => format!("{} (worst of {}: {})", cell.worst.test, cell.rows.len(), cell.worst.variant),
        };
        let row = cell.worst;
        return line(name, row, [row.p_first, row.p_textbook, row.p_calibrated], cell.verdict);
    }
    for row in cell.rows {
        let name = if row.variant == "-" { row.test.clone() } else { format!("{} ({})", row.test, row.variant) };
        line(name, row, [row.p_first, row.p_textbook, row.p_calibrated], row.verdict.min(cell.verdict));
    }
}

/// The tests' table, the reasons for what did not apply, and the studies' findings.
fn body(results: &Results, names_rows: bool) -> Vec<String> {
    let names = &["experiment", "generator"][..2 * usize::from(names_rows)];
    let head =
        names.iter().chain(&["test", "R", "n", "p≥0.01", "first p", "textbook", "calibrated", "time", "verdict"]);
    let mut table = Table::new(&format!("{}lrrrrrrrl", "l".repeat(names.len())), head.copied());
    let mut notes = Vec::new();
    // The end of a file has as many rows as the battery, and they are worth a line only if they object.
    let is_left_out = |cell: &Cell| !names_rows && is_of_rest(cell) && cell.verdict < Verdict::Suspect;
    for cell in results.cells().filter(|cell| !is_left_out(cell)) {
        let row = cell.most_remarked();
        lines(&cell, &mut table, &[escape(&row.experiment), escape(&row.generator)][..names.len()]);
        let subject = if names_rows { format!("{} on {}", row.test, row.generator) } else { row.test.clone() };
        let share = |times: u64| {
            if times == row.replicates { String::new() } else { format!(" in {times} of {} sequences", row.replicates) }
        };
        notes.extend(row.remarks.iter().map(|(remark, times)| format!("{subject}: {remark}{}", share(*times))));
        notes.extend(
            row.adaptation
                .iter()
                .filter(|_| !names_rows)
                .map(|adaptation| format!("{subject}: {adaptation}, for this range")),
        );
        let extreme = cell.decisive_extreme(results.fail_threshold);
        notes.extend(
            extreme
                .map(|p| format!("{subject}: the verdict rests on its most extreme sequence (p {})", shown(Some(p)))),
        );
        notes.extend(
            row.forgiven_beyond
                .map(|most| format!("{subject}: its null law holds up to R = {most}, so its error is allowed for")),
        );
    }
    if results.cells().any(|cell| cell.rows.len() > MOST_VARIANTS && cell.verdict != Verdict::NotApplicable) {
        notes.push(
            "A \"worst of\" line has that variant's own p-values; its verdict allows for the number of variants".into(),
        );
    }
    if let Some(rest) = Some(results.cells().filter(is_of_rest).count()).filter(|&rest| rest > 0 && !names_rows) {
        notes.push(format!(
            "The end of the input fills no whole sequence, and {} ran on it separately, with skip=…; only those that object are shown",
            plural(rest, "test")
        ));
    }
    if let Some(row) = results.rows().iter().find(|row| row.nist_index().is_some() && row.applicable >= 10) {
        let (fewest, size) = (*row.expected_passes().start(), row.applicable);
        let alike = || {
            results.rows().iter().filter(|row| {
                row.nist_index().is_some() && row.applicable > 0 && (names_rows || row.experiment == "test")
            })
        };
        let (below, all) = (alike().filter(|row| row.passes_too_few()).count(), alike().count());
        notes.push(format!(
            "The minimum pass rate of NIST's sts is {fewest} of {size} sequences; {below} of {all} proportions lie below theirs"
        ));
    }
    let mut parts = vec![
        if table.rows.is_empty() { String::new() } else { terminal::table(&table) },
        notes.join("\n").replace(|c: char| c.is_control() && c != '\n', " "),
    ];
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
