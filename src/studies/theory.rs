//! The theory of generators as a section of a report.

use serde::Serialize;

use crate::exhibit::{Cell, Exhibit, Table};
use crate::markup::significant;
use crate::params::about;
use crate::studies::plots::GENERATORS;
use crate::studies::{Findings, Kind, Subject};
use crate::theory::{Basis, Fact, LIGHT, Noted, Period};

pub const THEORY: Kind = Kind {
    about: about!(
        "theory",
        "What theory says",
        "Periods come from a theorem where one applies, and else from Brent's cycle search. The spectral test gives the \
         distance $1/ν$ between the planes that hold all $t$-tuples of an LCG.",
        &[GENERATORS],
    ).citing(&["knuth"]),
    reads: super::Reads::ForPeriod,
    build: |_, setting| Ok(Box::new(move || Ok(findings(&setting.subjects)))),
};

#[derive(Default, Serialize)]
struct Facts {
    /// One for each row of the table of periods.
    generators: Vec<Known>,
    faulty: Vec<String>,
    /// Those of each of them.
    faults: Vec<Vec<Fact>>,
}

#[derive(Serialize)]
struct Known {
    basis: Basis,
    facts: Vec<Noted>,
}

fn findings(subjects: &[Subject]) -> Findings {
    let (mut findings, mut facts) = (Findings::default(), Facts::default());
    let mut periods = Table::new("ll25", ["Generator", "Period", "Basis", "Facts"]).named("periods");
    let dimensions = (2..=8).map(|t| format!("$t = {t}$"));
    let mut lattices = Table::new("lr", ["Generator".into()].into_iter().chain(dimensions)).named("lattices");
    for subject in subjects {
        let theory = crate::diagnosis::theory_of(&subject.source, LIGHT);
        periods.row([subject.label.clone().into(), theory.period.describe().into(), Cell::open(), Cell::open()]);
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
        facts.faulty.extend((!theory.faults.is_empty()).then(|| subject.label.clone()));
        facts.faults.extend((!theory.faults.is_empty()).then_some(theory.faults));
        facts.generators.push(Known { basis: theory.basis, facts: theory.facts });
    }
    findings.exhibits =
        [periods, lattices].into_iter().filter(|table| !table.rows.is_empty()).map(Exhibit::Table).collect();
    findings.stating(facts)
}
