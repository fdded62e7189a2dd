//! What an experiment of tests has found besides its accounts: who passes, who fails again, who is suspect, who fits too well.

use serde::Serialize;

use crate::base::grouping::grouped;
use crate::diagnosis::Fault;
use crate::report::argument::Argument;
use crate::report::argument::accounts::Account;
use crate::report::argument::evidence::Evidence;
use crate::results::Cell;
use crate::results::model::Experiment;
use crate::stats::second_level::{ALPHA, Verdict};

#[derive(Serialize)]
pub struct Outline {
    sources: usize,
    tests: usize,
    rejected: usize,
    /// The sources that no test here rejects, and those that no earlier experiment has.
    clean: Vec<String>,
    new: Vec<String>,
    untested: Vec<String>,
    /// Whether an earlier experiment has rejected any source.
    follows_failures: bool,
    /// The rejected ones that are told of elsewhere, unless they fail everything.
    again: Vec<Record>,
    /// The tests whose textbook second level rejects a source that the calibrated one does not.
    false_alarms: Vec<String>,
    has_earlier_false_alarms: bool,
    /// The sources for whose small range a test has adapted itself.
    adapted: Vec<String>,
    /// Among the sources that nothing rejects.
    suspects: Vec<Suspect>,
    too_good: Option<TooGood>,
}

#[derive(Serialize)]
struct Record {
    names: Vec<String>,
    failed: Vec<String>,
    fails_all: bool,
}

#[derive(Serialize)]
struct Suspect {
    name: String,
    test: String,
    p: f64,
}

/// The sources whose fit is too good, as far as no earlier experiment has said so of them.
#[derive(Serialize)]
struct TooGood {
    names: Vec<String>,
    /// A test and its evidence, for the first of them.
    test: String,
    evidence: Evidence,
    /// Whether all of them run through a cycle, and whether the report has not yet said what such a fit means.
    is_by_cycle: bool,
    is_first: bool,
}

/// NIST's level for the textbook second level.
pub const FALSE_ALARM_LEVEL: f64 = ALPHA * ALPHA;

/// Whether only the textbook second level objects.
pub fn is_false_alarm(cell: &Cell) -> bool {
    cell.verdict == Verdict::Pass && cell.joint(|row| row.p_textbook).is_some_and(|p| p < FALSE_ALARM_LEVEL)
}

fn too_good(argument: &Argument, experiment: &Experiment) -> Option<TooGood> {
    let survey = &argument.survey;
    let evidence = |cell: &Cell| Evidence::of(cell, survey.results.fail_threshold);
    let is_too_good = |cell: &&Cell| cell.verdict == Verdict::Fail && evidence(cell).is_too_good();
    let is_compared =
        |cell: &&Cell| survey.compared().any(|(other, _)| other.id == cell.worst.experiment && other.alpha.is_none());
    let all = grouped(survey.cells.iter().filter(is_too_good).filter(is_compared), |cell| &cell.worst.generator);
    let here: Vec<&Cell> =
        all.iter().map(|same| same[0]).filter(|cell| cell.worst.experiment == experiment.id).collect();
    let first = here.first()?;
    let cycles = |cell: &&Cell| {
        let account = argument.account_of(&cell.worst.generator).filter(|account| account.fault == Fault::Cycle);
        let member =
            account.and_then(|it| it.members.iter().find(|member| member.generator.id == cell.worst.generator));
        member.and_then(|member| member.cause).is_some_and(|cause| cause.explains.contains(&cell.worst.test))
    };
    Some(TooGood {
        names: here.iter().map(|cell| survey.label(&cell.worst.generator)).collect(),
        test: survey.test_name(first),
        evidence: evidence(first),
        is_by_cycle: here.iter().all(cycles),
        is_first: all[0][0].worst.experiment == experiment.id,
    })
}

/// `told` are the accounts that stand with the experiment.
pub fn of(argument: &Argument, experiment: &Experiment, told: &[&Account]) -> Outline {
    let survey = &argument.survey;
    let with = |id: &str, least: Verdict| -> Vec<&Cell> {
        let is_its = |cell: &&Cell| cell.worst.experiment == experiment.id && cell.worst.generator == id;
        survey.cells.iter().filter(is_its).filter(|cell| cell.verdict >= least).collect()
    };
    let those =
        |is_one: &dyn Fn(&str) -> bool| experiment.generators.iter().filter(|id| is_one(id)).collect::<Vec<_>>();
    let names = |ids: &[&String]| ids.iter().map(|id| survey.label(id)).collect::<Vec<_>>();
    let fails = |id: &str| !with(id, Verdict::Fail).is_empty();
    let is_tested = |id: &str| !with(id, Verdict::Pass).is_empty();
    let is_told = |id: &str| told.iter().flat_map(|account| &account.members).any(|member| member.generator.id == id);
    let is_hopeless = |id: &str| {
        experiment.generators.len() > 1 && argument.account_of(id).is_some_and(|it| it.members[0].is_hopeless())
    };
    let is_rejected = |id: &str| argument.account_of(id).is_some();
    let failed = |id: &str| with(id, Verdict::Fail).into_iter().map(|cell| survey.test_name(cell)).collect::<Vec<_>>();
    let record = |same: Vec<&String>| {
        let failed = failed(same[0]);
        Record { names: names(&same), fails_all: failed.len() == experiment.tests.len(), failed }
    };
    let suspect = |cell: &Cell| Suspect {
        name: survey.label(&cell.worst.generator),
        test: survey.test_name(cell),
        p: cell.decisive_p(survey.results.fail_threshold).unwrap_or(1.0),
    };
    let again = grouped(those(&|id| fails(id) && !is_told(id) && !is_hopeless(id)), |id| failed(id));
    let unrejected = those(&|id| !is_rejected(id));
    let earlier = || survey.cells.iter().take_while(|cell| cell.worst.experiment != experiment.id);
    let is_failure = |cell: &&Cell| cell.verdict == Verdict::Fail;
    let here = survey.cells.iter().filter(|cell| cell.worst.experiment == experiment.id);
    let false_alarms = grouped(here.filter(|cell| is_false_alarm(cell)), |cell| &cell.worst.test);
    Outline {
        sources: experiment.generators.len(),
        tests: experiment.tests.len(),
        rejected: those(&fails).len(),
        clean: names(&those(&|id| is_tested(id) && !fails(id))),
        new: names(&those(&|id| fails(id) && !earlier().any(|cell| is_failure(&cell) && cell.worst.generator == id))),
        follows_failures: earlier().any(|cell| is_failure(&cell)),
        false_alarms: false_alarms.into_iter().map(|same| survey.test_name(same[0])).collect(),
        has_earlier_false_alarms: earlier().any(is_false_alarm),
        adapted: names(&those(&|id| with(id, Verdict::Pass).iter().any(|cell| cell.worst.adaptation.is_some()))),
        untested: names(&those(&|id| !is_tested(id))),
        again: again.into_iter().map(record).collect(),
        suspects: unrejected.iter().flat_map(|id| with(id, Verdict::Suspect)).map(suspect).collect(),
        too_good: too_good(argument, experiment),
    }
}
