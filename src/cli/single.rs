//! The commands that take one source: `test` and `analyze`.

use std::time::Instant;

use super::arguments::{Output, Test};
use super::source_argument::SourceArgument;
use super::terminal::{self, print, tell};
use super::{Ending, closing, specs, summary};
use crate::base::error::{Error, Result};
use crate::base::files::Staging;
use crate::base::json;
use crate::engine::Options;
use crate::exhibit::Table;
use crate::lab::compute;
use crate::markup::{count, enumerate, p_value, plain, significant};
use crate::prose::Prose;
use crate::report::Layout;
use crate::results::{Cell, Results};
use crate::spec::plan::USUALLY_WORKED;
use crate::spec::single::{self, Single};
use crate::spec::{Context, Plan};
use crate::stats::second_level::Verdict;
use crate::theory::{self, Period};

pub fn of_source(argument: &SourceArgument) -> Result<Single> {
    Ok(Single { source: argument.source.clone(), file_keys: argument.file_keys()?, ..Single::default() })
}

/// Finds out before the work, not after it, whether the output can be written.
pub fn prepare(plan: &Plan, output: &Output) -> Result<()> {
    output.report.then(|| Layout::read(&plan.settings, &plan.folder)).transpose()?;
    output.folder().map(Staging::new).transpose().map(drop)
}

/// The result files, if there is a folder for them, and the report if it is wanted.
pub fn write(plan: &Plan, results: &Results, output: &Output, start: Instant) -> Result<()> {
    match output.folder() {
        Some(out) if output.report => {
            specs::write_report(&Layout::read(&plan.settings, &plan.folder)?, results, out, start)
        }
        Some(out) => results.save(out),
        None => Ok(()),
    }
}

pub fn of_test(arguments: &Test) -> Result<Single> {
    let is_open = arguments.tests.is_empty() && arguments.battery.is_none();
    Ok(Single {
        tests: if arguments.worked && is_open {
            USUALLY_WORKED.map(String::from).into()
        } else {
            arguments.tests.clone()
        },
        worked: arguments.worked.then(|| arguments.alpha.unwrap_or(0.05)),
        battery: arguments.battery.clone(),
        n: arguments.n,
        replicates: arguments.replicates.or(arguments.worked.then_some(1)),
        until_fail: arguments.until_fail.then(|| arguments.max.unwrap_or(1 << 28)),
        plots: arguments.output.report,
        ..of_source(&arguments.source)?
    })
}

pub fn test(arguments: &Test, context: &Context) -> Result<Ending> {
    let start = Instant::now();
    let plan = of_test(arguments)?.plan(context)?;
    let out = arguments.output.folder();
    prepare(&plan, &arguments.output)?;
    let on_doubling = |size, test: &str, p| {
        tell(format_args!("{} values: not rejected; least p {} ({test})", count(size), p_value(p)))
    };
    let mut options = Options { on_doubling: Some(on_doubling), ..arguments.computing.options(out) };
    if arguments.quiet {
        (options.on_doubling, options.progress) = (None, None);
    }
    let (results, source) = (compute(&plan, &options)?, &plan.generators[0].source);
    results.require_certainty()?;
    if arguments.json {
        tell(format_args!("{}\n{}", summary::source(&results), closing::lines(&results, source, arguments)?));
        print(json::text(&results).map_err(|cause| Error::new(cause.to_string()))?)?;
    } else if arguments.quiet {
        print(closing::verdict(&results))?;
    } else {
        print(format!("{}\n\n{}", summary::of_source(&results), closing::lines(&results, source, arguments)?))?;
    }
    write(&plan, &results, &arguments.output, start)?;
    if results.verdict() == Verdict::NotApplicable && results.rows().iter().all(|row| row.replicates == 0) {
        let error = Error::new("the input ended before any test had a whole sequence");
        return Err(error.hint("give more data, or a smaller n").adding(source.last_words()));
    }
    if arguments.require_all {
        require_all(&results)?;
    }
    Ok(if results.verdict() == Verdict::Fail { Ending::Found } else { Ending::Done })
}

fn require_all(results: &Results) -> Result<()> {
    let of_battery = results.cells().filter(|cell| cell.worst.experiment == single::EXPERIMENT);
    let missing: Vec<Cell> = of_battery.filter(|cell| cell.verdict == Verdict::NotApplicable).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let names = enumerate(missing.iter().map(|cell| &cell.worst.test));
    Err(Error::new(format!("--require-all is given, and {names} could not run"))
        .hint("the notes under the table say what each needs"))
}

pub fn analyze(text: &str, context: &Context) -> Result<()> {
    let source = context.for_periods().source(text, &Vec::new())?;
    let theory = crate::diagnosis::theory_of(&source, theory::THOROUGH);
    let mut lines =
        vec![format!("{text}: {}", plain(&source.titled())), format!("range   {}", source.range.describe())];
    let prose = Prose::built_in()?;
    let basis = prose.phrase("theory_phrases", "basis", &theory.basis)?;
    let basis = if basis.is_empty() { basis } else { format!(" ({basis})") };
    match &theory.period {
        Period::Exact(cycle) => {
            let period = u128::try_from(&cycle.period)
                .map_or_else(|_| theory::large(&cycle.period), |period| period.to_string());
            lines.extend([format!("period  {period}{basis}"), format!("tail    {}", cycle.tail)]);
        }
        other => lines.push(format!("period  {}{basis}", other.describe())),
    }
    let mark = |holds: Option<bool>| holds.map_or("", |holds| if holds { "  yes  " } else { "  no   " });
    for noted in &theory.facts {
        let statement = plain(&prose.phrase("theory_phrases", "statement", noted)?);
        lines.push(format!("{}{}", mark(noted.holds), terminal::wrapped(&statement, 0)));
    }
    if !theory.spectral.is_empty() {
        let mut table = Table::new("r", ["t", "ν²", "distance 1/ν", "merit μ"]);
        for row in &theory.spectral {
            table.row([
                row.dimension.to_string(),
                row.nu_squared.to_string(),
                significant((row.nu_squared as f64).powf(-0.5), 3),
                significant(row.merit, 3),
            ]);
        }
        lines.push(format!(
            "Spectral test; a figure of merit of 0.1 passes, and 1 is very good:\n{}",
            terminal::table(&table)
        ));
    }
    lines.extend(prose.faults(&theory.faults_for(0, 0))?.iter().map(|warning| format!("warning: {}", plain(warning))));
    print(lines.join("\n"))
}
