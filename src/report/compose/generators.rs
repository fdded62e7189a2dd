//! The generators: what each kind does, and each one's parameters, period and reason.

use super::Survey;
use crate::exhibit::{Exhibit, Table};
use crate::markup::{count, escape, paragraphs, significant};
use crate::report::document::{Section, Weight};
use crate::results::model::{Generator, Method};

/// Each method once, in order of first use.
pub fn distinct<'a>(methods: impl Iterator<Item = &'a Method>) -> Vec<&'a Method> {
    let mut seen = Vec::new();
    methods.for_each(|method| seen.extend((!seen.contains(&method)).then_some(method)));
    seen
}

fn comment(generator: &Generator) -> String {
    let warnings = (!generator.warnings.is_empty()).then(|| format!("*Theory:* {}.", generator.warnings.join("; ")));
    let used = generator.inputs.iter().filter(|_| generator.values_read > 0).map(|input| match input.values {
        Some(all) => format!("{} of its {} values were used.", count(generator.values_read), count(all)),
        None => format!("{} values were used.", count(generator.values_read)),
    });
    paragraphs(&generator.why).into_iter().chain(warnings).chain(used).collect::<Vec<_>>().join(" ")
}

pub fn section(survey: &Survey) -> Option<Section> {
    survey.listed().next()?;
    let mut section = Section::new("", "Generators");
    let summaries = distinct(survey.listed().flat_map(|generator| &generator.methods))
        .into_iter()
        .map(|method| method.summary.clone());
    section.say("A source gives integers $y$ below its range $M$, read as $u = y/M$, or floats $u$ in [0, 1).");
    section.list(summaries.collect());
    let is_timed = survey.shows_times() && survey.listed().any(|generator| generator.values_read > 0);
    let has_comments = survey.listed().any(|generator| !comment(generator).is_empty());
    let caption = format!(
        "The generators. A tail is the number of steps before the cycle begins.{}",
        if is_timed { " Time is CPU time for a value, with its conversion." } else { "" }
    );
    let kept = |cells: [String; 6]| {
        cells.into_iter().zip([true, true, true, true, is_timed, has_comments]).filter(|cell| cell.1).map(|cell| cell.0)
    };
    let columns: String = kept(["l", "6", "r", "2", "r", "9"].map(String::from)).collect();
    let mut table = Table::new(
        caption,
        &columns,
        kept(["Name", "Parameters and seed", "Range", "Period", "Time", "Why, and known faults"].map(String::from)),
    );
    for generator in survey.listed() {
        let speed = significant(generator.nanoseconds(), 2);
        let time = if generator.values_read > 0 { format!("{speed}\u{a0}ns") } else { "–".into() };
        table.row(kept([
            escape(&generator.label),
            generator.definition.clone(),
            generator.range.clone(),
            generator.period.clone(),
            time,
            comment(generator),
        ]));
    }
    section.add(Exhibit::Table(table), Weight::Essential);
    Some(section)
}
