//! The generators: what each kind does, and each one's parameters, period and reason.

use serde::Serialize;

use super::Material;
use crate::exhibit::{Cell, Table, Weight};
use crate::markup::escape;
use crate::prose::{Exhibits, running_text};
use crate::report::argument::survey::{Survey, distinct};
use crate::results::model::{Generator, Method, Role};
use crate::theory::Fact;

#[derive(Serialize)]
pub struct Facts {
    /// The description of each kind.
    kinds: Vec<Method>,
    /// For templates of a7d0511: the table has no times, since they would not be measured alike.
    is_timed: bool,
    /// Whether all sources are files, programs or constants.
    is_about_data: bool,
    /// Whether a period in the table comes with a tail.
    has_tail: bool,
    /// Those whose period in the table is that of a state, of which they show only a part.
    views: Vec<String>,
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

fn table(survey: &Survey, has_comments: bool) -> Table {
    let mut table = Table::new("l6r29", ["Name", "Parameters and seed", "Range", "Period", "Why, and known faults"]);
    for generator in survey.listed() {
        let texts = [&generator.definition, &generator.range, &generator.period].map(|text| text.to_string());
        table.row([escape(&generator.label)].into_iter().chain(texts).map(Cell::from).chain([Cell::open()]));
    }
    if !has_comments {
        table.remove_column(4);
    }
    if survey.listed().all(|generator| !generator.inputs.is_empty() && generator.role == Role::Data) {
        table.remove_column(3);
        table.head[1] = "How it is read".into();
    }
    table
}

pub fn material(survey: &Survey) -> Option<Material<Facts>> {
    survey.listed().next()?;
    let methods = distinct(survey.listed().flat_map(|generator| &generator.methods));
    let is_about_data = survey.listed().all(|generator| generator.role == Role::Data);
    let has_tail = survey.listed().any(|generator| generator.has_tail);
    let views = survey.listed().filter(|it| it.is_view && it.inputs.is_empty()).map(|it| escape(&it.label)).collect();
    let mut comments: Vec<Comment> = survey.listed().map(comment).collect();
    if comments.iter().all(|comment| comment.why.is_empty() && comment.faults.is_empty() && comment.uses.is_empty()) {
        comments.clear();
    }
    let mut exhibits = Exhibits::default();
    exhibits.add("generators", [table(survey, !comments.is_empty())], Weight::Essential);
    Some((
        Facts {
            kinds: methods.into_iter().cloned().collect(),
            is_timed: false,
            is_about_data,
            has_tail,
            views,
            comments,
        },
        exhibits,
    ))
}
