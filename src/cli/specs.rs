//! The commands that take a spec.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use super::arguments::Job;
use super::terminal::{print, tell};
use super::{Ending, Setup, summary};
use crate::base::error::{Error, Result};
use crate::base::files::Staging;
use crate::base::grouping::grouped;
use crate::engine::{self, Options, Workload, estimate, shards};
use crate::lab::{compute, conclude};
use crate::markup::{bytes, duration, enumerate, plain, plural};
use crate::prose::{Prose, built_in};
use crate::report::{Layout, mistakes_in_passages};
use crate::results::compare::{Difference, Scope, compare};
use crate::results::{FILE_NAMES, Results};
use crate::spec::document::read_text;
use crate::spec::plan::{Body, Experiment};
use crate::spec::{BatteryRows, Context, Plan};
use crate::theory;

pub const USUAL_SPEC: &str = "experiments/report.toml";

/// What is sound in a spec, and its mistakes.
fn draft(spec: Option<&Path>, is_draft: bool, setup: &Setup) -> Result<(Plan, Vec<Error>)> {
    let context = Context { is_draft, ..setup.context.clone() };
    let path = spec.unwrap_or(Path::new(USUAL_SPEC));
    match (spec, setup.shipped.iter().find(|spec| spec.0 == "report")) {
        (None, Some((_, text))) if !path.exists() => {
            tell(format_args!(
                "There is no {USUAL_SPEC}, so the built-in one is used; `rnglab init` writes a spec of your own."
            ));
            Plan::draft(path, text, &context)
        }
        _ => Plan::draft(path, &read_text(path)?, &context),
    }
}

fn read(spec: Option<&Path>, is_draft: bool, setup: &Setup) -> Result<Plan> {
    let (plan, mistakes) = draft(spec, is_draft, setup)?;
    Error::all(mistakes).map(|()| plan)
}

impl Job {
    fn plan(&self, setup: &Setup) -> Result<Plan> {
        let cache = self.computing.options(Some(&self.out)).cache.map(|cache| cache.folder);
        let setup = &Setup { context: Context { cache, ..setup.context.clone() }, ..*setup };
        let mut plan = read(self.spec.as_deref(), self.quick, setup)?;
        plan.select(&self.only)?;
        summary::tell_of_inputs(&plan);
        Ok(plan)
    }

    /// Finds out before the work, not after it, whether the results can be written.
    fn options(&self) -> Result<Options> {
        Staging::new(&self.out)?;
        Ok(self.computing.options(Some(&self.out)))
    }
}

pub fn write_report(layout: &Layout, results: &Results, out: &Path, start: Instant) -> Result<()> {
    let report = layout.build(results, out)?;
    report.warnings.iter().for_each(|warning| tell(format_args!("warning: {warning}")));
    let (pdf, time) = (out.join("report.pdf"), duration(start.elapsed().as_secs_f64()));
    tell(format_args!("Wrote {} ({}) and report.md in {time}.", pdf.display(), plural(report.pages, "page")));
    Ok(())
}

pub fn build(job: &Job, setup: &Setup) -> Result<()> {
    let (start, plan) = (Instant::now(), job.plan(setup)?);
    let mut layout = Layout::read(&plan.settings, &plan.folder)?;
    layout.is_partial = !job.only.is_empty();
    write_report(&layout, &compute(&plan, &job.options()?)?, &job.out, start)
}

/// The spec, the files that it names, and the templates.
fn watched(job: &Job, setup: &Setup) -> Vec<PathBuf> {
    let mut paths = vec![job.spec.clone().unwrap_or(USUAL_SPEC.into())];
    let names: Vec<&str> = built_in::all().into_iter().map(|template| template.0).collect();
    paths.extend(built_in::live_folder().iter().flat_map(|folder| names.iter().map(|name| folder.join(name))));
    // Looking starts no program.
    let harmless = Setup { context: Context { lang: setup.context.lang.clone(), ..Context::default() }, ..*setup };
    if let Ok(Plan { settings, folder, generators, code, .. }) = read(job.spec.as_deref(), job.quick, &harmless) {
        paths.extend(built_in::message_files(&folder.join(built_in::LOCALES).join(&settings.lang)));
        let sections =
            settings.sections.iter().flat_map(|section| [section.into(), Path::new(section).with_extension("md")]);
        let templates = names.iter().map(|name| Path::new(&settings.templates).join(name));
        let inputs = generators
            .iter()
            .flat_map(|generator| &generator.source.data.inputs)
            .map(|input| PathBuf::from(&input.path));
        paths.extend(
            sections
                .chain(templates.filter(|_| !settings.templates.is_empty()))
                .chain(inputs)
                .chain(code.iter().map(|code| PathBuf::from(&code.path)))
                .map(|path| folder.join(path)),
        );
    }
    paths
}

pub fn watch(job: &Job, setup: &Setup) -> ! {
    let stamps = |paths: &[PathBuf]| -> Vec<Option<SystemTime>> {
        paths.iter().map(|path| path.metadata().ok()?.modified().ok()).collect()
    };
    let mut paths = Vec::new();
    loop {
        // A spec with a mistake names no files, so those of its last sound state stay watched.
        let named: Vec<PathBuf> = watched(job, setup).into_iter().filter(|path| !paths.contains(path)).collect();
        paths.extend(named);
        let before = stamps(&paths);
        build(job, setup).unwrap_or_else(|error| tell(format_args!("error: {error}")));
        if crate::report::has_runaway() {
            tell("It cannot be stopped while rnglab runs, so watching ends.");
            std::process::exit(2);
        }
        tell("Watching for changes; Ctrl-C stops.");
        while stamps(&paths) == before {
            std::thread::sleep(Duration::from_millis(250));
        }
        // An editor may still be writing.
        std::thread::sleep(Duration::from_millis(100));
    }
}

fn save(results: &Results, out: &Path) -> Result<()> {
    results.save(out)?;
    print(summary::of_spec(results))?;
    tell(format_args!("Wrote the result files to {}.", out.display()));
    Ok(())
}

pub fn run(job: &Job, shard: Option<(u64, u64)>, setup: &Setup) -> Result<()> {
    let (plan, options) = (job.plan(setup)?, job.options()?);
    let Some((index, count)) = shard else { return save(&compute(&plan, &options)?, &job.out) };
    shards::run(&plan, index, count, &job.out, &options)?;
    tell(format_args!("Wrote shard {index}/{count} to {}.", job.out.display()));
    Ok(())
}

pub fn merge(job: &Job, folders: &[PathBuf], setup: &Setup) -> Result<()> {
    let stored = folders.first().map_or(Ok(BatteryRows::default()), |folder| shards::battery_rows(folder))?;
    let may_be_first_release = stored.is_empty();
    let mut plan = job.plan(&setup.with_rows(stored))?;
    let options = job.options()?;
    let merged = match shards::merge(&plan, folders, &options) {
        Err(error) if may_be_first_release && !plan.battery_rows().is_empty() => {
            plan = job.plan(&setup.with_rows(BatteryRows::migrated(&plan, |_| false)))?;
            shards::merge(&plan, folders, &options).map_err(|_| error)?
        }
        merged => merged?,
    };
    if merged.is_from_other_version {
        tell(format_args!("note: another version of rnglab made these shards; `verify` compares them with this one"));
    }
    let computed = engine::finish(&plan, merged.records, &options)?;
    save(&conclude(&plan, computed, &options)?, &job.out)
}

/// The spec as it was when its results were stored: a draft if they are, and with the rows that its batteries had.
fn plan_of_stored(job: &Job, setup: &Setup) -> Result<Plan> {
    let stored = Results::load(&job.out).ok();
    let is_draft = job.quick || stored.as_ref().is_some_and(|stored| stored.spec.is_draft);
    let experiments = stored.iter().flat_map(|stored| &stored.spec.experiments);
    let rows = BatteryRows::of(experiments.map(|experiment| (&experiment.id, &experiment.battery_rows)));
    let has_rows = !rows.is_empty();
    let plan = read(job.spec.as_deref(), is_draft, &setup.with_rows(rows))?;
    if has_rows || plan.battery_rows().is_empty() {
        return Ok(plan);
    }
    let text = FILE_NAMES[1..].iter().find_map(|name| std::fs::read_to_string(job.out.join(name)).ok());
    let rows = BatteryRows::migrated(&plan, |label| text.as_ref().is_none_or(|text| text.contains(label)));
    read(job.spec.as_deref(), is_draft, &setup.with_rows(rows))
}

pub fn verify(job: &Job, sample: Option<u64>, setup: &Setup) -> Result<Ending> {
    const SHOWN: usize = 1000;
    let scope = Scope { experiments: &job.only, sample };
    scope.require_results(&job.out)?;
    let mut plan = plan_of_stored(job, setup)?;
    plan.select(&job.only)?;
    sample.inspect(|&replicates| plan.sample(replicates));
    let found = compare(&compute(&plan, &job.computing.options(None))?, &job.out, &scope)?;
    found
        .differences
        .iter()
        .take(SHOWN)
        .try_for_each(|difference| print(difference.text.replace(char::is_control, " ")))?;
    let (compared, files) = (plural(found.compared, "value"), enumerate(&found.files));
    print(match found.differences.len() {
        0 => format!("All {compared} agree with {files}."),
        count @ ..=SHOWN => format!("{} among {compared} in {files}.", plural(count, "difference")),
        count => format!(
            "{count} differences among {compared} in {files}; the first {SHOWN} are shown, and --only narrows them."
        ),
    })?;
    explanations(&found.differences).into_iter().try_for_each(print)?;
    Ok(if found.differences.is_empty() { Ending::Done } else { Ending::Found })
}

/// A line for each correction that explains any of the differences, and one for those that are left.
fn explanations(differences: &[Difference]) -> Vec<String> {
    let change = |difference: &Difference| difference.correction.map(|correction| correction.change);
    let groups = grouped(differences.iter(), |difference| change(difference));
    let line = |same: &Vec<&Difference>| match change(same[0]) {
        Some(change) if groups.len() == 1 => {
            Some(format!("A correction since the stored version explains the difference: {change}."))
        }
        Some(change) => Some(format!(
            "A correction since the stored version explains the difference in {} of them: {change}.",
            same.len()
        )),
        None => (groups.len() > 1).then(|| format!("No correction explains the other {}.", same.len())),
    };
    groups.iter().filter_map(line).collect()
}

pub fn check(spec: Option<&Path>, jobs: Option<u64>, setup: &Setup) -> Result<()> {
    let (plan, mut mistakes) = draft(spec, false, setup)?;
    mistakes.extend(mistakes_in_passages(&plan, mistakes.is_empty()).err());
    mistakes.extend(Layout::read(&plan.settings, &plan.folder).err());
    Error::all(mistakes)?;
    let options = Options { jobs: jobs.map(|jobs| jobs as usize), ..Options::default() };
    summary::tell_of_inputs(&plan);
    let (work, threads) = (Workload::of(&plan), options.threads());
    estimate::check_memory(&work.jobs, threads)?;
    for (index, generator) in plan.generators.iter().enumerate().filter(|(_, generator)| generator.variation.is_none())
    {
        let tests = || {
            plan.cells()
                .filter(|(_, _, cell)| cell.generator == index)
                .filter_map(|(_, column, cell)| Some((cell.test.as_ref().ok()?, column.entry.replicates)))
        };
        let [longest, total] = [true, false].map(|is_one| {
            tests().map(|(test, replicates)| test.values_for(if is_one { 1 } else { replicates })).max().unwrap_or(0)
        });
        let faults = theory::analyse(&generator.source, theory::LIGHT).faults_for(longest, total);
        if let warnings @ [_, ..] = &Prose::built_in()?.faults(&faults)?[..] {
            tell(format_args!("note: {}: {}", generator.id, plain(&warnings.join("; "))));
        }
    }
    for (experiment, column, cell) in plan.cells() {
        if let Err(reason) = &cell.test {
            tell(format_args!(
                "note: {}: {} does not apply to {}: {reason}",
                experiment.id, column.entry.request.label, plan.generators[cell.generator].id
            ));
        }
    }
    let seconds = Options { jobs: Some(1), ..options }.in_pool(|| estimate::seconds(&plan))?;
    let (experiments, generators) =
        (plural(plan.experiments.len(), "experiment"), plural(plan.generators.len(), "generator"));
    print(format!(
        "The spec is sound: {experiments} with {generators}, and {} of a test on a generator.",
        plural(work.jobs.len(), "run")
    ))?;
    let is_estimated = |experiment: &Experiment| matches!(experiment.body, Body::Tests(_));
    let caveat =
        if plan.experiments.iter().all(is_estimated) { "" } else { " Experiments of other kinds are not counted." };
    print(format!(
        "The tests take about {} of CPU time, or {} on {}, and at most {} of memory.{caveat}",
        duration(seconds),
        duration(seconds / threads as f64),
        plural(threads, "thread"),
        bytes(estimate::memory(&work.jobs, threads)),
    ))
}
