//! The methods: both levels, the verdict rule, the conversions, and each test in a few lines.

use super::Survey;
use super::generators::distinct;
use crate::empirical::Unit;
use crate::markup::{escape, significant};
use crate::report::document::Section;
use crate::sources::bits;
use crate::stats::second_level::{self, ALPHA, SUSPECT_EXTREME};

pub fn section(survey: &Survey) -> Option<Section> {
    let tests = || survey.results.spec.experiments.iter().flat_map(|experiment| &experiment.tests);
    tests().next()?;
    let mut section = Section::new("", "Methods");
    section.say(format!(
        "*Two levels.* The null hypothesis is that the values are independent and uniform on the source's range. Each test \
         reads the source from its start, cuts it into $R$ consecutive sequences of $n$ values or bits, and gives each \
         a first-level $p$-value. The second level asks whether these are uniform, which also exposes faults too faint for \
         one sequence, and a fit that is too good. {}",
        second_level::ABOUT.summary
    ));
    let threshold = significant(survey.results.fail_threshold, 1);
    section.say(format!(
        "*Verdicts* rest on the calibrated $p$-value and on the most extreme sequence in either tail. A result fails (✗) if \
         either has a probability below {threshold}, so a perfect source fails anywhere in this report with probability \
         below 0.001. Short of that it is suspect (?) if the calibrated $p$ is below {ALPHA} or the extreme's below \
         {SUSPECT_EXTREME}; otherwise it is not rejected (✓).{}",
        if survey.cells.iter().any(|cell| cell.rows.len() > 1) { " Where a test has several $p$-values, the smallest is corrected for their number." } else { "" }
    ));
    let has = |unit: Unit| tests().any(|test| test.unit == unit);
    let cells = "A value's cell out of $k$ is $⌊k y / M⌋$. Where a test needs finer cells than the range has, consecutive values are joined as digits in base $M$.";
    let conversions =
        [(Unit::Values, cells), (Unit::Bits, bits::ABOUT.summary)].into_iter().filter(|(unit, _)| has(*unit));
    section.say(format!("*Conversions.* {}", conversions.map(|(_, text)| text).collect::<Vec<_>>().join(" ")));
    let item = |method: &crate::results::model::Method| format!("*{}.* {}", escape(&method.title), method.summary);
    section.list(distinct(tests().map(|test| &test.method)).into_iter().map(item).collect());
    Some(section)
}
