//! The table that NIST's sts writes as `finalAnalysisReport.txt`, column for column, for the scripts that read it.

use std::ops::RangeInclusive;

use super::{Results, Row};
use crate::empirical::{Kind, nist};
use crate::spec::plan::Origin;
use crate::spec::single;
use crate::stats::second_level::ALPHA;

/// In the order of the table.
const NAMES: [(&Kind, &str); 15] = [
    (&nist::monobit::MONOBIT, "Frequency"),
    (&nist::block_frequency::BLOCK_FREQUENCY, "BlockFrequency"),
    (&nist::cumulative_sums::CUMULATIVE_SUMS, "CumulativeSums"),
    (&nist::runs::RUNS, "Runs"),
    (&nist::longest_run::LONGEST_RUN, "LongestRun"),
    (&nist::rank::RANK, "Rank"),
    (&nist::dft::DFT, "FFT"),
    (&nist::non_overlapping_template::NON_OVERLAPPING_TEMPLATE, "NonOverlappingTemplate"),
    (&nist::overlapping_template::OVERLAPPING_TEMPLATE, "OverlappingTemplate"),
    (&nist::universal::UNIVERSAL, "Universal"),
    (&nist::approximate_entropy::APPROXIMATE_ENTROPY, "ApproximateEntropy"),
    (&nist::random_excursions::RANDOM_EXCURSIONS, "RandomExcursions"),
    (&nist::random_excursions::RANDOM_EXCURSIONS_VARIANT, "RandomExcursionsVariant"),
    (&nist::bit_serial::BIT_SERIAL, "Serial"),
    (&nist::linear_complexity::LINEAR_COMPLEXITY, "LinearComplexity"),
];

const EXCURSIONS: [&Kind; 2] =
    [&nist::random_excursions::RANDOM_EXCURSIONS, &nist::random_excursions::RANDOM_EXCURSIONS_VARIANT];

impl Row {
    /// NIST's confidence interval for the share of sequences that pass: 0.99 ± three standard deviations.
    pub fn pass_interval(&self) -> (f64, f64) {
        (1.0 - ALPHA - self.reach(), (1.0 - ALPHA + self.reach()).min(1.0))
    }

    fn reach(&self) -> f64 {
        3.0 * (ALPHA * (1.0 - ALPHA) / self.applicable.max(1) as f64).sqrt()
    }

    /// The rule of sts: that interval in sequences, with both ends rounded down.
    pub(crate) fn expected_passes(&self) -> RangeInclusive<u64> {
        let [fewest, most] = [-1.0, 1.0].map(|side| (1.0 - ALPHA + side * self.reach()) * self.applicable as f64);
        fewest as u64..=most as u64
    }

    pub(crate) fn passes_too_few(&self) -> bool {
        self.passed < *self.expected_passes().start()
    }

    /// Its place among NIST's fifteen tests, if it is one of them.
    pub(crate) fn nist_index(&self) -> Option<usize> {
        NAMES.iter().position(|(kind, _)| self.kind == kind.about.name)
    }
}

fn line(row: &Row, name: &str) -> String {
    let counts: String = row.counts.iter().map(|count| format!("{count:3} ")).collect();
    let star = |is_flagged: bool| if is_flagged { '*' } else { ' ' };
    let uniformity = row.p_textbook.map_or("    ----    ".into(), |p| format!(" {p:8.6} {} ", star(p < 0.0001)));
    let proportion = match row.applicable {
        0 => " ------     ".into(),
        all => format!("{:4}/{all:<4} {}  ", row.passed, star(!row.expected_passes().contains(&row.passed))),
    };
    format!("{counts}{uniformity}{proportion}{name}\n")
}

fn table(generator: &str, rows: &[&Row]) -> String {
    let rule = "-".repeat(78);
    let mut text =
        format!("{rule}\nRESULTS FOR THE UNIFORMITY OF P-VALUES AND THE PROPORTION OF PASSING SEQUENCES\n{rule}\n");
    text += &format!("   generator is <{}>\n{rule}\n", generator.replace(char::is_control, " "));
    text += &format!(" C1  C2  C3  C4  C5  C6  C7  C8  C9 C10  P-VALUE  PROPORTION  STATISTICAL TEST\n{rule}\n");
    text.extend(rows.iter().filter_map(|row| Some(line(row, NAMES[row.nist_index()?].1))));
    text + &footer(rows)
}

/// Scripts look for the sentences on the minimum pass rate, so they have the words and line breaks of sts.
fn footer(rows: &[&Row]) -> String {
    let rule = "- ".repeat(40) + "-\n";
    let last = |is_excursion: bool| {
        let row = rows.iter().rfind(|row| EXCURSIONS.iter().any(|kind| kind.about.name == row.kind) == is_excursion)?;
        Some((*row.expected_passes().start(), row.applicable))
    };
    let general = last(false).map_or(String::new(), |(fewest, all)| {
        let rate = match all {
            0 => "undefined".into(),
            _ => format!("approximately = {fewest} for a\nsample size = {all} binary sequences"),
        };
        format!("The minimum pass rate for each statistical test with the exception of the\nrandom excursion (variant) test is {rate}.\n\n")
    });
    let excursions = last(true).map_or(String::new(), |(fewest, all)| {
        let rate = match all {
            0 => " is undefined".into(),
            _ => format!("\nis approximately = {fewest} for a sample size = {all} binary sequences"),
        };
        format!("The minimum pass rate for the random excursion (variant) test{rate}.\n\n")
    });
    let remark =
        "The stars are those of sts, and a perfect source earns some.\nThe verdicts are in second_level.csv.\n";
    format!("\n\n{rule}{general}{excursions}{remark}{rule}")
}

impl Results {
    /// A table for each generator that went through the whole battery, or in `rnglab test` through NIST's tests alone.
    pub(super) fn sts_tables(&self) -> Vec<(String, String)> {
        let mut tables = Vec::new();
        for all in self.second_level.chunk_by(|a, b| (&a.experiment, &a.generator) == (&b.experiment, &b.generator)) {
            let mut rows: Vec<&Row> = all.iter().filter(|row| row.nist_index().is_some()).collect();
            rows.sort_by_key(|row| row.nist_index());
            let kinds = rows.chunk_by(|a, b| a.nist_index() == b.nist_index()).count();
            let is_battery = match self.spec.origin {
                Origin::Spec(_) => {
                    kinds == NAMES.len() || rows.len() == all.len() && all[0].experiment == single::EXPERIMENT
                }
                Origin::Command(_) if all[0].experiment == single::EXPERIMENT => {
                    kinds == NAMES.len() || rows.len() == all.len()
                }
                Origin::Command(_) => {
                    kinds == NAMES.len() && self.experiment(&all[0].experiment).is_some_and(|it| it.is_added)
                }
            };
            if is_battery {
                let name = crate::base::files::slug(&format!(
                    "{}-{}-{}",
                    tables.len() + 1,
                    all[0].experiment,
                    all[0].generator
                ));
                tables.push((format!("finalAnalysisReport-{name}.txt"), table(&all[0].generator, &rows)));
            }
        }
        if let [(name, _)] = &mut tables[..] {
            *name = "finalAnalysisReport.txt".into();
        }
        tables
    }
}
