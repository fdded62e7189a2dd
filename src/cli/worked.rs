//! Worked tests as the terminal shows them.

use super::summary::shown;
use super::terminal::{self, wrapped};
use crate::empirical::working::{Counted, Working, number};
use crate::exhibit::Table;
use crate::markup::{plain, significant};
use crate::prose::Prose;
use crate::results::{Results, Worked};

const MOST_CLASSES: usize = 32;

fn counts(classes: &Counted) -> String {
    let mut table = Table::new("lr", ["class", "observed", "expected"]);
    for ((name, observed), &expected) in
        classes.names.iter().zip(&classes.observed).zip(&classes.expected).take(MOST_CLASSES)
    {
        table.row([name.clone(), observed.to_string(), number(expected)]);
    }
    let rest = classes.observed.len().saturating_sub(MOST_CLASSES);
    terminal::table(&table) + &if rest > 0 { format!("\n… and {rest} more, which --json has") } else { String::new() }
}

fn steps(working: &Working, critical: f64, alpha: f64) -> Vec<String> {
    let phrase = |name: &str| {
        Prose::built_in()
            .and_then(|prose| prose.phrase("worked_phrases", name, working))
            .map_or(String::new(), |text| plain(&text))
    };
    let formula = |latex: String| plain(&format!("${latex}$"));
    let mut lines = vec![wrapped(&phrase("hypotheses"), 2)];
    lines.extend(working.classes.as_ref().map(counts));
    lines.extend(working.given.iter().cloned().map(formula));
    lines.extend(working.gaps.map(|gaps| {
        let [plus, at_plus, minus, at_minus] = [gaps.d_plus, gaps.at_plus, gaps.d_minus, gaps.at_minus].map(number);
        format!("D+ = {plus} at u = {at_plus}; D− = {minus} at u = {at_minus}")
    }));
    let sides = [working.symbol.clone(), working.formula.clone(), number(working.statistic)];
    lines.push(formula(sides.into_iter().filter(|side| !side.is_empty()).collect::<Vec<_>>().join(" = ")));
    lines.push(wrapped(&format!("{} The critical value at {alpha} is {}.", phrase("null"), number(critical)), 2));
    lines
}

fn block(worked: &Worked, is_of_spec: bool) -> String {
    let variant = if worked.variant == "-" { String::new() } else { format!(" ({})", worked.variant) };
    let source = if is_of_spec { format!(" on {}", worked.generator) } else { String::new() };
    let mut lines = vec![format!("{}{variant}{source}", worked.test).replace(char::is_control, " ")];
    match worked.working.as_ref().zip(worked.critical) {
        Some((working, critical)) => lines.extend(steps(working, critical, worked.alpha)),
        None => {
            lines.push(format!("The statistic is {}; this test has no textbook working.", number(worked.statistic)))
        }
    }
    let decision = if worked.rejected { "rejected" } else { "not rejected" };
    let remark = worked.remark.as_ref().map_or(String::new(), |remark| format!(" ({remark})"));
    lines.push(format!(
        "p-value {}{remark}: H0 is {decision} at the level {}.",
        shown(Some(worked.p_value)),
        worked.alpha
    ));
    lines.extend(
        worked.too_good().map(|p| format!("The fit is too good: one as close has the chance {}.", shown(Some(p)))),
    );
    lines.join("\n")
}

/// One for each worked test, and then what sets their decisions apart from the verdicts.
pub fn blocks(results: &Results, is_of_spec: bool) -> Vec<String> {
    let apart = results.worked.first().map(|first| {
        let text = format!(
            "Each of those decisions rejects a perfect source in {}% of samples. The verdicts below are rnglab's own, and do so in \
             fewer than 1 run in 1000.",
            significant(100.0 * first.alpha, 2).trim_end_matches(".0")
        );
        wrapped(&text, 0)
    });
    results.worked.iter().map(|worked| block(worked, is_of_spec)).chain(apart).collect()
}
