//! The generators: what each kind does, and each one's parameters, period and reason.

use serde::Serialize;

use super::Material;
use super::survey::{Survey, distinct};
use crate::exhibit::{Cell, Table, Weight};
use crate::markup::{escape, significant};
use crate::prose::{Exhibits, running_text};
use crate::results::model::{Generator, Method};
use crate::theory::Fact;

#[derive(Serialize)]
pub struct Facts {
    /// The description of each kind.
    kinds: Vec<Method>,
    is_timed: bool,
    /// Whether a period in the table comes with a tail.
    has_tail: bool,
    /// One for each open cell of the table: none, or one for each generator.
    comments: Vec<Comment>,
}

#[derive(Serialize)]
struct Comment {
    why: String,
    faults: Vec<Fact>,
    /// For each of its files.
    uses: Vec<Use>,
}

#[derive(Serialize)]
struct Use {
    read: u64,
    all: Option<u64>,
}

fn comment(generator: &Generator) -> Comment {
    let inputs = generator.inputs.iter().filter(|_| generator.values_read > 0);
    let uses = inputs.map(|input| Use { read: generator.values_read, all: input.values }).collect();
    Comment { why: running_text(&generator.why), faults: generator.faults.clone(), uses }
}

fn table(survey: &Survey, is_timed: bool, has_comments: bool) -> Table {
    fn kept<T>(cells: [T; 6], is_timed: bool, has_comments: bool) -> impl Iterator<Item = T> {
        cells.into_iter().zip([true, true, true, true, is_timed, has_comments]).filter(|cell| cell.1).map(|cell| cell.0)
    }
    let columns: String = kept(['l', '6', 'r', '2', 'r', '9'], is_timed, has_comments).collect();
    let head = ["Name", "Parameters and seed", "Range", "Period", "Time", "Why, and known faults"];
    let mut table = Table::new(&columns, kept(head, is_timed, has_comments));
    for generator in survey.listed() {
        let time = (generator.values_read > 0).then(|| format!("{}\u{a0}ns", significant(generator.nanoseconds(), 2)));
        let [definition, range, period] =
            [&generator.definition, &generator.range, &generator.period].map(|text| text.to_string().into());
        let cells = [
            escape(&generator.label).into(),
            definition,
            range,
            period,
            time.unwrap_or("–".into()).into(),
            Cell::open(),
        ];
        table.row(kept(cells, is_timed, has_comments));
    }
    table
}

pub fn material(survey: &Survey) -> Option<Material<Facts>> {
    survey.listed().next()?;
    let methods = distinct(survey.listed().flat_map(|generator| &generator.methods));
    let is_timed = survey.shows_times() && survey.listed().any(|generator| generator.values_read > 0);
    let has_tail = survey.listed().any(|generator| generator.has_tail);
    let mut comments: Vec<Comment> = survey.listed().map(comment).collect();
    if comments.iter().all(|comment| comment.why.is_empty() && comment.faults.is_empty() && comment.uses.is_empty()) {
        comments.clear();
    }
    let mut exhibits = Exhibits::default();
    exhibits.add("generators", [table(survey, is_timed, !comments.is_empty())], Weight::Essential);
    Some((Facts { kinds: methods.into_iter().cloned().collect(), is_timed, has_tail, comments }, exhibits))
}
