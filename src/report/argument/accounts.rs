//! The rejected sources in groups: those that have one kind of fault, and that one test catches.

use std::cmp::Reverse;

use super::evidence::Evidence;
use super::matrix::Matrix;
use super::survey::Survey;
use crate::base::grouping::grouped;
use crate::diagnosis::{Cause, Fault};
use crate::empirical::Unit;
use crate::results::model::Generator;
use crate::results::{Cell, Diagnosed};
use crate::stats::second_level::Verdict;

pub struct Account<'a> {
    pub fault: Fault,
    pub members: Vec<Member<'a>>,
    /// `None` for sources that only doubling, or the search for causes, rejects.
    pub telling: Option<Telling<'a>>,
}

#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub generator: &'a Generator,
    pub diagnosed: Option<&'a Diagnosed>,
    /// The one among its causes that the account is about.
    pub cause: Option<&'a Cause>,
    /// The numbers of tests, each counted once whatever its sizes.
    pub taken: usize,
    pub failed: usize,
}

/// The test that shows a group's fault most plainly.
pub struct Telling<'a> {
    /// In the matrix.
    pub column: usize,
    /// Its result on the first member; the account stands with that experiment.
    pub cell: Cell<'a>,
    pub evidence: Evidence,
    /// Whether the other members have the same evidence.
    pub is_shared: bool,
}

impl Account<'_> {
    /// The id of the experiment with which it is told.
    pub fn home(&self) -> Option<&str> {
        self.telling.as_ref().map(|telling| telling.cell.worst.experiment.as_str())
    }
}

/// A cycle outweighs all else, and so does a biased start for a source that starts afresh. Then comes a cause that explains a
/// failed test, and then the kind that such tests see: bad bits where only tests of bits fail, and else planes.
fn main_cause<'a>(diagnosed: &'a Diagnosed, generator: &Generator, fails_by_bits: bool) -> Option<&'a Cause> {
    let outweighs = |fault: Fault| fault == Fault::Cycle || fault == Fault::BiasedStart && generator.block.is_some();
    let likeliest = if fails_by_bits { Fault::PeriodicBits } else { Fault::Lattice };
    let rank = |cause: &&Cause| (!outweighs(cause.fault), cause.explains.is_empty(), cause.fault != likeliest);
    diagnosed.diagnosis.causes.iter().min_by_key(rank)
}

impl<'a> Member<'a> {
    /// `None` for a source that nothing rejects.
    fn of(generator: &'a Generator, survey: &Survey<'a>, matrix: &Matrix) -> Option<Self> {
        let diagnosed = survey.results.diagnoses.iter().find(|found| found.generator == generator.id);
        let (taken, failed) = matrix.standing(&generator.id).map_or((0, 0), |it| (it.taken.len(), it.failed.len()));
        let mut failures = matrix.columns.iter().filter(|column| column.verdict(&generator.id) == Some(Verdict::Fail));
        let fails_by_bits = failed > 0 && failures.all(|column| column.test.unit == Unit::Bits);
        let cause = diagnosed.and_then(|diagnosed| main_cause(diagnosed, generator, fails_by_bits));
        (failed > 0 || diagnosed.is_some()).then_some(Self { generator, diagnosed, cause, taken, failed })
    }

    pub fn is_hopeless(&self) -> bool {
        self.failed == self.taken && self.taken > 2
    }

    fn fault(&self) -> Fault {
        self.cause.map_or(Fault::Unknown, |cause| cause.fault)
    }

    fn failure(&self, column: usize, matrix: &Matrix<'a>) -> Option<Cell<'a>> {
        matrix.columns[column].cell(&self.generator.id).filter(|cell| cell.verdict == Verdict::Fail)
    }
}

/// The test that rejects most of the members; of several, one that their cause explains, and then the plainest.
fn most_telling(members: &[Member], survey: &Survey, matrix: &Matrix) -> Option<usize> {
    let merit = |column: usize| {
        let (mut rejected, mut explained, mut plainness) = (0, 0, 0);
        for member in members {
            let Some(cell) = member.failure(column, matrix) else { continue };
            rejected += 1;
            explained += usize::from(member.cause.is_some_and(|cause| cause.explains.contains(&cell.worst.test)));
            plainness += Evidence::of(&cell, survey.results.fail_threshold).plainness();
        }
        (rejected, explained, plainness)
    };
    (0..matrix.columns.len()).min_by_key(|&column| Reverse(merit(column))).filter(|&column| merit(column).0 > 0)
}

fn telling<'a>(column: usize, members: &[Member<'a>], survey: &Survey, matrix: &Matrix<'a>) -> Option<Telling<'a>> {
    let cells: Vec<Cell> = members.iter().filter_map(|member| member.failure(column, matrix)).collect();
    let evidence = |cell: &Cell| Evidence::of(cell, survey.results.fail_threshold);
    let first = *cells.first()?;
    let is_shared = cells.iter().all(|cell| evidence(cell).reads_like(evidence(&first)));
    Some(Telling { column, cell: first, evidence: evidence(&first), is_shared })
}

/// In the order of the kinds of fault, the grossest first.
pub fn all<'a>(survey: &Survey<'a>, matrix: &Matrix<'a>) -> Vec<Account<'a>> {
    let members = survey.listed().filter_map(|generator| Member::of(generator, survey, matrix));
    let mut accounts = Vec::new();
    for mut rest in grouped(members, |member| (member.fault(), member.is_hopeless())) {
        while let Some(fault) = rest.first().map(Member::fault) {
            let column = most_telling(&rest, survey, matrix);
            let is_caught = |member: &Member<'a>| column.is_none_or(|column| member.failure(column, matrix).is_some());
            let members: Vec<Member>;
            (members, rest) = rest.into_iter().partition(is_caught);
            let telling = column.and_then(|column| telling(column, &members, survey, matrix));
            accounts.push(Account { fault, members, telling });
        }
    }
    accounts.sort_by_key(|account| (account.fault as u8, !account.members[0].is_hopeless()));
    accounts
}
