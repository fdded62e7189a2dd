//! The paragraphs on the rejected sources, and the figure of their causes.

use serde::Serialize;
use serde_json::{Map, Value};

use super::table_of;
use crate::base::grouping::{grouped, row_length};
use crate::diagnosis::{Cause, Fault};
use crate::empirical::Unit;
use crate::exhibit::{Figure, Panel};
use crate::markup::escape;
use crate::report::argument::Argument;
use crate::report::argument::accounts::{Account, Member, Telling};
use crate::report::argument::evidence::Evidence;
use crate::results::Lead;
use crate::sources::words::Packing;
use crate::stats::second_level::Verdict;
use crate::theory::Fact;

const ABREAST: usize = 3;
const MOST_PANELS: usize = 6;
/// In points.
const PANEL_HEIGHT: f64 = 92.0;

#[derive(Default, Serialize)]
pub struct Facts {
    accounts: Vec<Paragraph>,
    /// Those of the figure `causes`.
    panels: Vec<Pictured>,
}

#[derive(Serialize)]
struct Paragraph {
    names: Vec<String>,
    fault: Fault,
    /// The least and the most of any member.
    failed: [usize; 2],
    taken: [usize; 2],
    fails_all: bool,
    /// Whether a member passes a test at one size that it fails at another.
    depends_on_size: bool,
    test: Option<Test>,
    members: Vec<Told>,
    /// The failed tests that follow from the causes, for a single source; and whether all of every member's do.
    explained: Vec<String>,
    explains_all: bool,
    /// Whether no member has a failed test that follows from a cause.
    explains_none: bool,
    pictures: Vec<Pictured>,
    /// Whether no earlier paragraph has said what follows from this kind of fault.
    is_first_of_fault: bool,
}

/// The most telling one.
#[derive(Serialize)]
struct Test {
    name: String,
    table: String,
    evidence: Evidence,
    /// Whether the evidence holds for all members, and not just the first.
    is_shared: bool,
    /// The variants that the first member fails, where the test has several.
    variants: Vec<String>,
    n: u64,
    unit: Unit,
}

#[derive(Serialize)]
struct Told {
    name: String,
    failed: usize,
    /// The one that the paragraph is about, and the first few of all.
    cause: Option<Fields>,
    causes: Vec<Fields>,
    leads: Vec<Lead>,
    reading: Option<Packing>,
    /// The values that were searched, that the tests read, and at which doubling rejects it.
    searched: u64,
    read: u64,
    fails_at: Option<u64>,
    /// Where the tests read more values than that, though no one sequence does.
    exhausted_period: Option<String>,
}

#[derive(Serialize)]
pub struct Fields {
    kind: String,
    #[serde(flatten)]
    fields: Map<String, Value>,
}

#[derive(Clone, Serialize)]
struct Pictured {
    /// Empty for the only panel.
    letter: String,
    kind: String,
    name: String,
}

impl From<&Cause> for Fields {
    fn from(cause: &Cause) -> Self {
        Self { kind: cause.kind.clone(), fields: cause.fields.clone() }
    }
}

fn told(argument: &Argument, member: &Member) -> Told {
    let diagnosis = member.diagnosed.map(|found| &found.diagnosis);
    let exhausted = |fault: &Fact| match fault {
        Fact::ShortPeriod { period, is_below_n: false } => Some(period.clone()),
        _ => None,
    };
    Told {
        name: argument.survey.label(&member.generator.id),
        failed: member.failed,
        cause: member.cause.map(Into::into),
        causes: diagnosis.iter().flat_map(|diagnosis| diagnosis.leading()).map(Into::into).collect(),
        leads: member.diagnosed.map_or(Vec::new(), |found| found.leads.clone()),
        reading: diagnosis.and_then(|diagnosis| diagnosis.reading),
        searched: diagnosis.map_or(0, |diagnosis| diagnosis.values),
        read: member.generator.values_read,
        fails_at: argument.survey.fails_at(member.generator),
        exhausted_period: member.generator.faults.iter().find_map(exhausted),
    }
}

/// The first columns of the tests whose failure follows from one of `causes`.
pub fn explained(argument: &Argument, generator: &str, causes: &[&Cause]) -> Vec<usize> {
    let mut tests = Vec::new();
    for column in &argument.matrix.columns {
        let failure = column.cell(generator).filter(|cell| cell.verdict == Verdict::Fail);
        let follows = failure.is_some_and(|cell| causes.iter().any(|cause| cause.explains.contains(&cell.worst.test)));
        tests.extend((follows && !tests.contains(&column.first)).then_some(column.first));
    }
    tests
}

fn test(argument: &Argument, telling: &Telling) -> Test {
    let column = &argument.matrix.columns[telling.column];
    let failing = telling.cell.rows.iter().filter(|row| row.verdict == Verdict::Fail);
    Test {
        name: column.name.clone().without_sizes().in_text(),
        table: table_of(&telling.cell.worst.experiment),
        evidence: telling.evidence,
        is_shared: telling.is_shared,
        variants: failing.filter(|_| telling.cell.rows.len() > 1).map(|row| escape(&row.variant)).collect(),
        n: column.test.n,
        unit: column.test.unit,
    }
}

fn depends_on_size(argument: &Argument, generator: &str) -> bool {
    let taken = argument.matrix.columns.iter().filter_map(|column| Some((column.first, column.verdict(generator)?)));
    let is_mixed = |sizes: &Vec<(usize, Verdict)>| {
        let has = |verdict: Verdict| sizes.iter().any(|size| size.1 == verdict);
        has(Verdict::Fail) && (has(Verdict::Pass) || has(Verdict::Suspect))
    };
    grouped(taken, |&(test, _)| test).iter().any(is_mixed)
}

fn paragraph(argument: &Argument, account: &Account, pictures: Vec<Pictured>) -> Paragraph {
    let ends = |count: fn(&Member) -> usize| {
        let counts = || account.members.iter().map(count);
        [counts().min().unwrap_or(0), counts().max().unwrap_or(0)]
    };
    let explained = |member: &Member| {
        let causes: Vec<&Cause> = member.diagnosed.iter().flat_map(|found| found.diagnosis.leading()).collect();
        explained(argument, &member.generator.id, &causes)
    };
    let place = |account: &Account| {
        let experiments = &argument.survey.results.spec.experiments;
        experiments.iter().position(|experiment| Some(experiment.id.as_str()) == account.home()).unwrap_or(usize::MAX)
    };
    let first_of_fault =
        argument.accounts.iter().filter(|other| other.fault == account.fault).min_by_key(|it| place(it));
    let members: Vec<Told> = account.members.iter().map(|member| told(argument, member)).collect();
    Paragraph {
        names: members.iter().map(|member| member.name.clone()).collect(),
        fault: account.fault,
        failed: ends(|member| member.failed),
        taken: ends(|member| member.taken),
        fails_all: account.members.iter().all(|member| member.failed == member.taken),
        depends_on_size: account.members.iter().any(|member| depends_on_size(argument, &member.generator.id)),
        test: account.telling.as_ref().map(|telling| test(argument, telling)),
        explained: if members.len() == 1 { argument.matrix.titles(explained(&account.members[0])) } else { Vec::new() },
        explains_all: account
            .members
            .iter()
            .all(|member| member.failed > 0 && explained(member).len() == member.failed),
        explains_none: account.members.iter().all(|member| explained(member).is_empty()),
        members,
        pictures,
        is_first_of_fault: first_of_fault.is_some_and(|first| std::ptr::eq(first, account)),
    }
}

/// Up to `most` of an account's pictures, with their kinds and sources: the first and the last are the likeliest to differ.
fn pictures<'a>(account: &Account<'a>, most: usize) -> Vec<(&'a (String, Panel), &'a str)> {
    let picture = |member: &Member<'a>| {
        let diagnosis = &member.diagnosed?.diagnosis;
        let picture = diagnosis.picture.as_ref()?;
        // The paragraph on a group tells only of the fault that its members share.
        let is_shared = diagnosis.causes.iter().any(|cause| cause.kind == picture.0 && cause.fault == account.fault);
        (is_shared || account.members.len() == 1).then_some((picture, member.generator.id.as_str()))
    };
    let all: Vec<_> = account.members.iter().filter_map(picture).collect();
    let mut alike = grouped(all, |picture| &picture.0.0).into_iter().next().unwrap_or_default();
    if alike.len() > most {
        alike.drain(most.div_ceil(2)..alike.len() - most / 2);
    }
    alike
}

/// The paragraphs on some of the argument's accounts, and one figure for them all.
pub fn material(argument: &Argument, accounts: &[&Account]) -> (Facts, Option<Figure>) {
    let report = &argument.survey.results.spec.report;
    let pictured = accounts.iter().filter(|account| report.plots && !pictures(account, 1).is_empty()).count();
    let each = if report.plots { (ABREAST / pictured.max(1)).max(1) } else { 0 };
    let is_lettered = accounts.iter().map(|account| pictures(account, each).len()).sum::<usize>() > 1;
    let (mut facts, mut panels) = (Facts::default(), Vec::new());
    for account in accounts {
        let first = facts.panels.len();
        for ((kind, panel), generator) in pictures(account, each).into_iter().take(MOST_PANELS - first) {
            let name = argument.survey.label(generator);
            let letter = if is_lettered { char::from(b'a' + panels.len() as u8).to_string() } else { String::new() };
            let title = if is_lettered { format!("({letter}) {name}") } else { name.clone() };
            panels.push(Panel { title, ..panel.clone() });
            facts.panels.push(Pictured { letter, kind: kind.clone(), name });
        }
        facts.accounts.push(paragraph(argument, account, facts.panels[first..].to_vec()));
    }
    let columns = row_length(panels.len(), ABREAST).max(2);
    (facts, (!panels.is_empty()).then(|| Figure::new("causes", columns, PANEL_HEIGHT, panels)))
}
