//! `calibrate`: the three-level test, as a table.

use std::path::Path;
use std::sync::Arc;

use super::Ending;
use super::arguments::Calibrate;
use super::terminal::{self, print, tell};
use crate::base::error::Result;
use crate::empirical::{KINDS, PROGRAM, Request};
use crate::engine::calibration::{calibrate, prepare};
use crate::exhibit::{Cell, Table};
use crate::markup::{escape, optional_p, plain_count, significant};
use crate::params::Value;
use crate::results::SUSPECT_RATE;
use crate::sources::Resolver;
use crate::spec::Context;
use crate::stats::second_level::Verdict;

pub fn run(arguments: &Calibrate, context: &Context) -> Result<Ending> {
    let named = || arguments.names.iter().chain(&arguments.tests).map(String::as_str);
    let names = KINDS.iter().map(|kind| kind.about.name).filter(|_| named().count() == 0).chain(named());
    let further = context.further_tests(Path::new(""));
    let requests = names.map(|name| Request::read_among(&Value::new(name), &further)).collect::<Result<Vec<_>>>()?;
    // A program is slow, and takes its numbers for continuous.
    let has_program = requests.iter().any(|request| request.kind.about == PROGRAM);
    let replicates = arguments.replicates.unwrap_or(if has_program { 100 } else { 1000 });
    let usual = if has_program { &["2^32"][..] } else { &["2", "13", "32", "10^4", "2^64"] };
    let usual = usual.iter().map(|range| range.to_string()).filter(|_| arguments.ranges.is_empty());
    let ranges: Vec<String> = usual.chain(arguments.ranges.iter().cloned()).collect();
    let prepared = |range: &String| {
        let source = Resolver::default().resolve_with(
            &Value::new(format!("ideal:seed={}", arguments.seed)),
            "m",
            &Value::new(range),
        )?;
        let tests = requests
            .iter()
            .map(|request| prepare(request, &source, arguments.n).map(Arc::new))
            .collect::<Result<Vec<_>>>()?;
        Ok((source, tests))
    };
    let work = ranges.iter().map(prepared).collect::<Result<Vec<_>>>()?;
    // Each line has two p-values, and sound tests are to be blamed in one calibration of a thousand.
    let threshold = 0.001 / (2 * requests.len() * work.len()) as f64;
    let head = ["test", "range", "n", "results", "suspect", "failed", "textbook", "pooled", "third level", "verdict"];
    let mut table = Table::new("lrrrrrrrrl", head);
    let mut totals = [0; 3];
    let mut ending = Ending::Done;
    for ((source, tests), range) in work.iter().zip(&ranges) {
        tell(format_args!("Calibrating on the range {range}."));
        let found = calibrate(source, tests, replicates, arguments.runs, &arguments.computing.options(None))?;
        for (request, found) in requests.iter().zip(found) {
            let verdict = found
                .least()
                .map_or(Verdict::NotApplicable, |p| if p < threshold { Verdict::Fail } else { Verdict::Pass });
            if verdict == Verdict::Fail {
                ending = Ending::Found;
            }
            let counts = [found.results, found.suspects, found.failures];
            totals = [0, 1, 2].map(|i| totals[i] + counts[i]);
            let name = escape(&request.label) + if found.is_forgiving { " †" } else { "" };
            let p_values = [found.p_textbook, found.p_pooled, found.p_value].map(optional_p);
            let cells = [name, escape(range), plain_count(found.n)]
                .into_iter()
                .chain(counts.map(|count| count.to_string()))
                .chain(p_values);
            table.row(cells.map(Cell::from).chain([Cell::judged(String::new(), verdict)]));
        }
    }
    print(terminal::table(&table))?;
    let [results, suspects, failures] = totals;
    let text = format!(
        "Of {results} second-level results at R = {}, {suspects} came out suspect, where chance gives {}, and {failures} failed. \
         \"third level\" tests their calibrated p-values for uniformity, \"textbook\" the textbook ones, and \"pooled\" all \
         sequences at once; a test is off if the third level or the pooled p-value is below {}. † marks an R beyond what the \
         test's null law supports: it then errs on the side of the source, and only too many small p-values count.",
        replicates,
        significant(SUSPECT_RATE * results as f64, 2),
        significant(threshold, 1)
    );
    print(format!("\n{}", terminal::wrapped(&text, 0)))?;
    Ok(ending)
}
