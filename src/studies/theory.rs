//! The theory of generators as a section of a report.

use crate::exhibit::{Exhibit, Table};
use crate::markup::{enumerate, significant};
use crate::params::about;
use crate::studies::plots::GENERATORS;
use crate::studies::{Findings, Kind, Subject};
use crate::theory::{LIGHT, Period, Theory, analyse};

pub const THEORY: Kind = Kind {
    about: about!(
        "theory",
        "What theory says",
        "Periods come from a theorem where one applies, and else from Brent's cycle search. The spectral test gives the \
         distance $1/ν$ between the planes that hold all $t$-tuples of an LCG.",
        &[GENERATORS],
    ),
    build: |_, setting| Ok(Box::new(move || Ok(findings(&setting.subjects)))),
};

/// The facts as running text, with each condition marked as met or not.
fn narrative(theory: &Theory) -> String {
    let sentence = |(fact, holds): &(String, Option<bool>)| match holds {
        None => fact.clone(),
        Some(true) => format!("✓\u{a0}{fact}."),
        Some(false) => format!("✗\u{a0}{fact}."),
    };
    theory.facts.iter().map(sentence).collect::<Vec<_>>().join(" ")
}

fn findings(subjects: &[Subject]) -> Findings {
    let mut findings = Findings::default();
    let caption = "Periods, how they are known, and the conditions that hold (✓) or fail (✗).";
    let mut periods = Table::new(caption, "ll25", ["Generator", "Period", "Basis", "Facts"]);
    let caption =
        "The spectral test: $ν^2$, and in brackets Knuth's figure of merit, of which 0.1 passes and 1 is very good.";
    let mut lattices =
        Table::new(caption, "lr", ["Generator".into()].into_iter().chain((2..=8).map(|t| format!("$t = {t}$"))));
    let mut faulty = Vec::new();
    for subject in subjects {
        let theory = analyse(&subject.source, LIGHT);
        periods.row([subject.label.clone(), theory.period.describe(), theory.basis.clone(), narrative(&theory)]);
        if let Period::Exact(cycle) = &theory.period {
            findings.record(format!("{}/tail", subject.id), cycle.tail as f64);
            findings.record(format!("{}/period", subject.id), cycle.period.to_f64().value());
        }
        if !theory.spectral.is_empty() {
            let shown = |nu_squared: u128| {
                if nu_squared < 1_000_000 { nu_squared.to_string() } else { significant(nu_squared as f64, 2) }
            };
            let cells =
                theory.spectral.iter().map(|row| format!("{} ({})", shown(row.nu_squared), significant(row.merit, 1)));
            lattices.row([subject.label.clone()].into_iter().chain(cells));
        }
        theory.spectral.iter().for_each(|row| {
            findings.record(format!("{}/nu_squared/{}", subject.id, row.dimension), row.nu_squared as f64)
        });
        faulty.extend((!theory.warnings.is_empty()).then_some(&subject.label));
    }
    if !faulty.is_empty() {
        findings.summary = format!("Theory alone finds a fault in the parameters of {}.", enumerate(faulty));
    }
    findings.exhibits =
        [periods, lattices].into_iter().filter(|table| !table.rows.is_empty()).map(Exhibit::Table).collect();
    findings
}
