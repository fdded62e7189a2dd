//! The table that NIST's sts writes as `finalAnalysisReport.txt`, column for column, for the scripts that read it.

use super::{Results, Row};
use crate::stats::second_level::ALPHA;

/// In the order of the table.
const NAMES: [(&str, &str); 15] = [
    ("monobit", "Frequency"),
    ("block_frequency", "BlockFrequency"),
    ("cumulative_sums", "CumulativeSums"),
    ("runs", "Runs"),
    ("longest_run", "LongestRun"),
    ("rank", "Rank"),
    ("dft", "FFT"),
    ("non_overlapping_template", "NonOverlappingTemplate"),
    ("overlapping_template", "OverlappingTemplate"),
    ("universal", "Universal"),
    ("approximate_entropy", "ApproximateEntropy"),
    ("random_excursions", "RandomExcursions"),
    ("random_excursions_variant", "RandomExcursionsVariant"),
    ("bit_serial", "Serial"),
    ("linear_complexity", "LinearComplexity"),
];

impl Row {
    /// NIST's confidence interval for the share of sequences that pass: 0.99 ± three standard deviations.
    pub fn pass_interval(&self) -> (f64, f64) {
        let reach = 3.0 * (ALPHA * (1.0 - ALPHA) / self.applicable.max(1) as f64).sqrt();
        (1.0 - ALPHA - reach, (1.0 - ALPHA + reach).min(1.0))
    }

    /// The fewest passes within that interval, rounded down as sts does.
    fn fewest_passes(&self) -> u64 {
        (self.pass_interval().0 * self.applicable as f64) as u64
    }

    pub(crate) fn is_below_interval(&self) -> bool {
        self.passed < self.fewest_passes()
    }

    /// Its place among NIST's fifteen tests, if it is one of them.
    pub(crate) fn nist_index(&self) -> Option<usize> {
        NAMES.iter().position(|(kind, _)| self.test.split(':').next() == Some(kind))
    }
}

fn line(row: &Row, name: &str) -> String {
    let counts: String = row.counts.iter().map(|count| format!("{count:3} ")).collect();
    let star = |is_flagged: bool| if is_flagged { '*' } else { ' ' };
    let uniformity = row.p_textbook.map_or("    ----    ".into(), |p| format!(" {p:8.6} {} ", star(p < 0.0001)));
    let proportion = match row.applicable {
        0 => " ------     ".into(),
        all => format!("{:4}/{all:<4} {}  ", row.passed, star(row.is_below_interval())),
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
    text += &format!("\n\n{}-\n", "- ".repeat(40));
    for (is_excursion, tests) in [(false, "each test but the random excursions"), (true, "the random excursions")] {
        if let Some(row) = rows.iter().find(|row| row.test.starts_with("random_excursions") == is_excursion) {
            let (fewest, all) = (row.fewest_passes(), row.applicable);
            text += &format!(
                "The minimum pass rate for {tests} is approximately = {fewest} for a sample size = {all} binary sequences.\n"
            );
        }
    }
    text + "The stars are those of sts, and a perfect source earns some. The verdicts are in second_level.csv.\n"
}

impl Results {
    /// A table for each generator that went through the whole battery, or in `rnglab test` through NIST's tests alone.
    pub(super) fn sts_tables(&self) -> Vec<(String, String)> {
        let mut tables = Vec::new();
        for all in self.second_level.chunk_by(|a, b| (&a.experiment, &a.generator) == (&b.experiment, &b.generator)) {
            let mut rows: Vec<&Row> = all.iter().filter(|row| row.nist_index().is_some()).collect();
            rows.sort_by_key(|row| row.nist_index());
            let kinds = rows.chunk_by(|a, b| a.nist_index() == b.nist_index()).count();
            if kinds == NAMES.len() || rows.len() == all.len() && all[0].experiment == "test" {
                let name =
                    crate::files::slug(&format!("{}-{}-{}", tables.len() + 1, all[0].experiment, all[0].generator));
                tables.push((format!("finalAnalysisReport-{name}.txt"), table(&all[0].generator, &rows)));
            }
        }
        if let [(name, _)] = &mut tables[..] {
            *name = "finalAnalysisReport.txt".into();
        }
        tables
    }
}
