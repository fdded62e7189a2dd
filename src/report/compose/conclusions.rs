//! What follows from the verdicts.

use serde::Serialize;

use super::Material;
use super::earlier::conclusions::{Subtle, subtle};
use crate::base::grouping::grouped;
use crate::diagnosis::Fault;
use crate::prose::Exhibits;
use crate::report::argument::Argument;
use crate::report::argument::advice::Advice;

#[derive(Serialize)]
pub struct Facts<'a> {
    #[serde(flatten)]
    advice: &'a Advice,
    /// The rejected sources, by their kind of fault.
    faults: Vec<Faulty>,
    /// Whether any experiment compares sources by tests.
    has_tests: bool,
    sources: usize,
    /// What the other experiments' templates have set as their `summary`, each after a reference to its section.
    summaries: Vec<(String, String)>,
    /// The same for the worked experiments.
    decisions: Vec<(String, String)>,
    /// The author's own.
    conclusions: String,
    subtle: Vec<Subtle>,
}

#[derive(Serialize)]
struct Faulty {
    fault: Fault,
    names: Vec<String>,
}

pub fn material<'a>(
    argument: &'a Argument,
    conclusions: String,
    [summaries, decisions]: [Vec<(String, String)>; 2],
) -> Material<Facts<'a>> {
    let mut faults = Vec::new();
    for alike in grouped(&argument.accounts, |account| account.fault) {
        let members = alike.iter().flat_map(|account| &account.members);
        let names = members.map(|member| argument.survey.label(&member.generator.id)).collect();
        faults.push(Faulty { fault: alike[0].fault, names });
    }
    let has_tests = !argument.matrix.columns.is_empty();
    let subtle = subtle(&argument.matrix);
    (
        Facts {
            advice: &argument.advice,
            faults,
            has_tests,
            sources: argument.matrix.ranking.len(),
            summaries,
            decisions,
            conclusions,
            subtle,
        },
        Exhibits::default(),
    )
}
