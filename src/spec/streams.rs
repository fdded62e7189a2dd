//! The plan of an experiment on streams.

use std::sync::Arc;

use super::Planner;
use super::experiment::{columns, varied_values};
use super::plan::{Body, Column};
use crate::base::error::{Error, Result};
use crate::empirical::batteries::Entry;
use crate::empirical::{MAX_N, MAX_R};
use crate::params::{About, OPTIONAL, Params, Value, about, key};
use crate::sources::Source;
use crate::sources::file::FILE;
use crate::streams::{Family, Origin};
use crate::studies::GENERATORS;

pub static STREAMS: About = about!(
    "streams",
    "Are the streams independent?",
    "Streams that each look random can still depend on each other. So they are tested interleaved, across their first outputs, and pair by pair.",
    &[
        GENERATORS,
        key("parameter", "seed", "the generators' key that differs between streams; files and columns need none"),
        key("values", OPTIONAL, "its values; or give `from`, and `to` or `count`"),
        key("from", OPTIONAL, "the first of a range of integers"),
        key("to", OPTIONAL, "the last"),
        key("count", OPTIONAL, "the number of streams; of one file, how many are interleaved in it"),
        key("step", "1", "the distance between the values"),
        key("tests", OPTIONAL, "those of the interleaved streams; every test that they can feed if absent"),
        key("battery", OPTIONAL, "a battery whose tests come first"),
        key("R", OPTIONAL, "the sequences that those tests cut them into; 1 if absent"),
        key("n", OPTIONAL, "values of each stream; all of a file, 2^16 of a program, or else 2^25 of all together, if absent"),
    ],
)
.computed_by("Planner::streams");

const MOST_STREAMS: usize = 4096;
const USUAL_IN_ALL: u64 = 1 << 25;
const USUAL_OF_A_PROGRAM: u64 = 1 << 16;
const FEWEST_VALUES: u64 = 2;

fn is_file(source: &Source) -> bool {
    source.about == Some(&FILE.about)
}

fn values(params: &Params) -> Result<Vec<Value>> {
    let Some(count) = params.optional_int("count", 2..=MOST_STREAMS as u64)? else {
        return varied_values(params, MOST_STREAMS);
    };
    if params.has("values") || params.has("to") {
        return Err(params
            .error("count", "`count` says how many values there are, and so do `values` and `to`")
            .hint("keep one"));
    }
    let (from, step) = (params.optional_int("from", 0..=u64::MAX)?.unwrap_or(1), params.int("step", 1..=u64::MAX)?);
    let value = |i: u64| Value {
        location: params.location.clone(),
        ..Value::new(u128::from(from) + u128::from(i) * u128::from(step))
    };
    Ok((0..count).map(value).collect())
}

impl Planner {
    fn varied(&self, params: &Params, name: &Value) -> Result<(Source, Origin, usize)> {
        let (key, values) = (params.text("parameter")?.to_string(), values(params)?);
        let mut seen = std::collections::HashSet::new();
        if let Some(value) = values.iter().find(|value| !seen.insert(value.to_string())) {
            return Err(value.error(format!("{value} is listed twice")).hint("remove one"));
        }
        let (context, folder) = (super::Context { cache: None, ..self.context.clone() }, self.resolver.folder.clone());
        let (named, recipe, varied) = (self.resolver.named.clone(), super::without_prose(name), key.clone());
        // A program ends with the resolver that has started it.
        let open = move |value: &Value| {
            let mut resolver = context.resolver(&folder);
            resolver.named.clone_from(&named);
            resolver.resolve_with(&recipe, &varied, value)
        };
        let (first, count) = (open(&values[0])?, values.len());
        if first.data.inputs.is_empty() {
            values.iter().try_for_each(|value| open(value).map(drop))?;
        }
        Ok((first, Origin::Varied { key, values, open: Arc::new(open) }, count))
    }

    fn of_file(&self, params: &Params, name: &Value, source: &Source) -> Result<(Source, Origin, usize)> {
        let names_a_key = params.text("parameter")? != "seed";
        if let Some(key) =
            ["values", "from", "to"].into_iter().find(|key| params.has(key)).or(names_a_key.then_some("parameter"))
        {
            return Err(params
                .error(key, "a file has no key to vary")
                .hint("remove it: the streams are its files, or its columns"));
        } else if source.is_pipe() || source.data.tally.is_some() {
            return Err(Error::new("a pipe or a tally has no streams")
                .hint("save each stream to a file, or all as the columns of one"));
        }
        match (source.data.sequences.zip(source.block), params.optional_int("count", 2..=MOST_STREAMS as u64)?) {
            (Some(_), Some(_)) => {
                Err(params.error("count", "each of its files or lines is one stream").hint("remove `count`"))
            }
            (Some((count, length)), None) => Ok((source.clone(), Origin::Sequences { length }, count as usize)),
            (None, count) => {
                let in_lines =
                    self.resolver.resolve_with(&super::without_prose(name), "sequences", &Value::new("lines"));
                let columns = in_lines.ok().and_then(|lines| lines.block).filter(|&columns| columns > 1);
                if let Some((columns, count)) = columns.zip(count).filter(|(columns, count)| columns != count) {
                    let error =
                        params.error("count", format!("the table has {columns} columns, and `count` is {count}"));
                    return Err(error.hint("remove it, or choose a span of columns with `column`"));
                }
                let hint = "give several files, a table of equal rows with a column for each stream, or `count` for streams that are interleaved";
                let count = columns.or(count).ok_or_else(|| Error::new("the file holds one stream").hint(hint))?;
                Ok((source.clone(), Origin::Columns, count as usize))
            }
        }
    }

    fn family(&self, params: &Params, name: &Value, source: &Source) -> Result<Family> {
        let (source, origin, count) =
            if is_file(source) { self.of_file(params, name, source)? } else { self.varied(params, name)? };
        if !(2..=MOST_STREAMS).contains(&count) {
            return Err(Error::new(format!("it takes 2 to {MOST_STREAMS} streams, and has {count}")));
        } else if source.data.law.as_ref().is_some_and(|law| law.deal().is_some()) {
            return Err(Error::new("streams of shuffles or draws are not supported")
                .hint("test the streams that they were made from"));
        }
        let own = source.length.map(|length| if is_file(&source) { length / count as u64 } else { length });
        let most = own.into_iter().chain(Family::room(&source, count)).fold(MAX_N / count as u64, u64::min);
        let usual = match own {
            Some(_) => most,
            None if source.data.inputs.is_empty() => (USUAL_IN_ALL / count as u64).min(self.most_replicates << 12),
            None => USUAL_OF_A_PROGRAM.min(most),
        };
        match params.optional_int("n", FEWEST_VALUES..=MAX_N)?.unwrap_or(usual) {
            n if n > most => {
                Err(params.error("n", format!("each stream has, or memory holds, only {most} values")).hint("lower n"))
            }
            ..FEWEST_VALUES => Err(Error::new("each stream needs at least 2 values").hint("give more data")),
            n => Ok(Family { source, origin, count, n }),
        }
    }

    pub(super) fn streams(&self, params: &Params, generators: &[usize]) -> Result<Body> {
        let names = params.list("generators", Ok)?.into_iter().zip(generators);
        let families = names.map(|(name, &index)| {
            self.family(params, name, &self.generators[index].source).map_err(|error| error.at(&params.location))
        });
        let families: Vec<Family> = families.collect::<Result<_>>()?;
        let replicates = params.optional_int("R", 1..=MAX_R)?;
        let in_all = families.iter().map(|family| family.n * family.count as u64).min().unwrap_or(0);
        let sized = |Column { entry, .. }| {
            let is_listed = !params.has("battery") || entry.request.params.location.is_some();
            let replicates =
                entry.request.replicates()?.or(replicates).unwrap_or(if is_listed { 1 } else { entry.replicates });
            let n = entry.request.n()?.unwrap_or(if is_listed { (in_all / replicates).max(1) } else { entry.n });
            // A battery's test that the streams cannot feed is left out, and one that is listed is a mistake.
            families
                .iter()
                .filter(|_| is_listed)
                .try_for_each(|family| entry.request.prepare(&family.source, n).map(drop))?;
            Ok(Entry { n, replicates, ..entry })
        };
        let entries = columns(params, &self.context)?.into_iter().map(sized).collect::<Result<_>>()?;
        Ok(Body::Streams { families, entries })
    }
}
