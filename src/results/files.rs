//! `first_level.csv`, `second_level.csv` and `results.json`.

use std::io::{self, Write};
use std::path::Path;

use super::Results;
use super::model::FORMAT;
use crate::base::error::{Error, Result};
use crate::base::files::Staging;
use crate::base::json;

/// Every result file but the tables of sts, of which there may be several.
pub const NAMES: [&str; 3] = ["first_level.csv", "second_level.csv", "results.json"];

const FORMULA_STARTS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// Users' text in a cell. A spreadsheet would run what starts like a formula, so that gets a leading apostrophe.
fn text(text: &str) -> String {
    if is_formula(text) { format!("'{text}") } else { text.into() }
}

fn is_formula(text: &str) -> bool {
    let is_number = text.starts_with('-') && text[1..].chars().all(|c| c.is_ascii_digit() || c == '.');
    text.starts_with(FORMULA_STARTS) && !is_number
}

/// The text that a cell stands for.
pub(super) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| text.starts_with(FORMULA_STARTS)).unwrap_or(cell)
}

/// The shortest digits that read back as the same number.
fn number(x: Option<f64>) -> String {
    x.map_or(String::new(), |x| if x != 0.0 && x.abs() < 1e-5 { format!("{x:e}") } else { x.to_string() })
}

impl Results {
    pub(crate) fn write_first_level(&self, out: impl Write) -> io::Result<()> {
        let mut csv = csv::Writer::from_writer(out);
        csv.write_record(["experiment", "generator", "test", "variant", "replicate", "statistic", "p_value"])?;
        for series in &self.first_level {
            let [experiment, generator] = [&series.experiment, &series.generator].map(|name| text(name));
            for (index, variant) in series.variants.iter().enumerate() {
                for (replicate, outcome) in
                    series.outcomes.iter().skip(index).step_by(series.variants.len()).enumerate()
                {
                    let (statistic, p_value) =
                        outcome.measured.map(|measured| (measured.statistic, measured.p_value)).unzip();
                    csv.write_record([
                        &experiment,
                        &generator,
                        &series.test,
                        &text(variant),
                        &replicate.to_string(),
                        &number(statistic),
                        &number(p_value),
                    ])?;
                }
            }
        }
        csv.flush()
    }

    pub(crate) fn write_second_level(&self, out: impl Write) -> io::Result<()> {
        let mut csv = csv::Writer::from_writer(out);
        let head = "experiment,generator,test,variant,R,n,c1,c2,c3,c4,c5,c6,c7,c8,c9,c10,applicable,passed,p_textbook,p_calibrated,verdict";
        csv.write_record(head.split(','))?;
        for row in &self.second_level {
            let names = [text(&row.experiment), text(&row.generator), row.test.clone(), text(&row.variant)];
            let counts = [row.replicates, row.n].into_iter().chain(row.counts).chain([row.applicable, row.passed]);
            let judged = [number(row.p_textbook), number(row.p_calibrated), row.verdict.to_string()];
            csv.write_record(names.into_iter().chain(counts.map(|count| count.to_string())).chain(judged))?;
        }
        csv.flush()
    }

    pub(crate) fn stage(&self, staging: &mut Staging) -> Result<()> {
        staging.write(NAMES[0], |out| self.write_first_level(out))?;
        staging.write(NAMES[1], |out| self.write_second_level(out))?;
        staging.write(NAMES[2], |out| json::write(out, self))?;
        staging.write_set("sts", self.sts_tables())
    }

    /// Writes `first_level.csv`, `second_level.csv` and `results.json` into a folder, all or none.
    pub fn save(&self, folder: impl AsRef<Path>) -> Result<()> {
        let mut staging = Staging::new(folder.as_ref())?;
        self.stage(&mut staging)?;
        staging.commit()
    }

    /// Reads the `results.json` in a folder.
    pub fn load(folder: impl AsRef<Path>) -> Result<Self> {
        #[derive(serde::Deserialize)]
        struct Header {
            format: u32,
        }
        let path = folder.as_ref().join(NAMES[2]);
        let json = std::fs::read(&path).map_err(|cause| Error::io("read", &path, cause))?;
        let damaged =
            |cause: serde_json::Error| Error::io("read", &path, cause).hint("it is damaged; run the spec again");
        match serde_json::from_slice::<Header>(&json).map_err(damaged)?.format {
            FORMAT => serde_json::from_slice(&json).map(super::migration::completed).map_err(damaged),
            newer => Err(Error::io("read", &path, format!("it has format {newer}")).hint("a newer rnglab wrote it")),
        }
    }
}
