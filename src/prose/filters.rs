//! Plurals, lists and numbers for the templates.

use minijinja::value::{Kwargs, Value};
use minijinja::{Environment, Error, ErrorKind, State};

use super::passage::joined;
use crate::markup;
use crate::stats::second_level::Verdict;

type Result<T> = std::result::Result<T, Error>;

/// An argument that may be none. As an `Option` it could also be a misspelt name, and pass for none.
pub fn optional(value: Value) -> Result<Option<Value>> {
    if value.is_undefined() { Err(ErrorKind::UndefinedError.into()) } else { Ok((!value.is_none()).then_some(value)) }
}

fn defined(value: Value) -> Result<Value> {
    optional(value)?.ok_or_else(|| Error::new(ErrorKind::InvalidOperation, "it is none"))
}

fn items(list: Value) -> Result<Vec<Value>> {
    defined(list)?.try_iter()?.map(defined).collect()
}

/// A number, or the length of a list.
fn number(value: Value) -> Result<usize> {
    if value.is_number() { value.try_into() } else { Ok(items(value)?.len()) }
}

pub fn p_value(p: Value) -> Result<String> {
    Ok(optional(p)?.map(f64::try_from).transpose()?.map_or("n/a".into(), markup::p_value))
}

pub fn symbol(verdict: &str) -> &'static str {
    let all = [Verdict::NotApplicable, Verdict::Pass, Verdict::Suspect, Verdict::Fail];
    all.into_iter().find(|known| known.to_string() == verdict).map_or("", crate::exhibit::symbol)
}

/// "a, b and c". With `most`, a list that is longer by two or more names its first items and counts the rest.
fn listed(list: Value, most: Option<usize>, options: Kwargs) -> Result<String> {
    let mut items: Vec<String> = items(list)?.iter().map(Value::to_string).collect();
    let last_word = options.get::<Option<&str>>("last")?.unwrap_or("and");
    options.assert_all_used()?;
    if let Some(most) = most.filter(|&most| items.len().saturating_sub(most) > 1) {
        let others = items.split_off(most).len();
        items.push(format!("{others} others"));
    }
    let last = items.pop().unwrap_or_default();
    Ok(if items.is_empty() { last } else { format!("{} {last_word} {last}", items.join(", ")) })
}

/// What a macro makes of each item.
fn each(state: &mut State, list: Value, phrase: Value) -> Result<Vec<String>> {
    let phrase = defined(phrase)?;
    items(list)?.into_iter().map(|item| Ok(joined(&phrase.call(state, &[item])?.to_string()))).collect()
}

/// A large integer may be a string.
fn count(x: Value) -> Result<String> {
    let no_count = |_| Error::new(ErrorKind::InvalidOperation, "it is no count");
    defined(x)?.to_string().parse::<u128>().map(markup::count).map_err(no_count)
}

/// The formula h₀xₙ + h₁xₙ₊₁ + … for these coefficients, with the indices in brackets unless they can be lowered.
fn combination(coefficients: Vec<i64>, can_lower: Option<bool>) -> String {
    let mut formula = String::new();
    for (h, i) in coefficients.into_iter().zip(0..).filter(|term| term.0 != 0) {
        let sign = if h < 0 {
            " - "
        } else if formula.is_empty() {
            ""
        } else {
            " + "
        };
        let size = if h.unsigned_abs() == 1 { String::new() } else { h.unsigned_abs().to_string() };
        let index = if i == 0 { "n".into() } else { format!("n+{i}") };
        let term = if can_lower == Some(true) { format!("x_{{{index}}}") } else { format!("x[{index}]") };
        formula += &format!("{}{size}{term}", if formula.is_empty() { sign.trim() } else { sign });
    }
    formula
}

/// The least and the most of some counts: "100 to 1000".
fn span(ends: Value) -> Result<String> {
    let mut counts =
        items(ends)?.into_iter().map(|end| Ok(markup::count(u64::try_from(end)?))).collect::<Result<Vec<_>>>()?;
    counts.dedup();
    Ok(counts.join(" to "))
}

/// Unlike `capitalize`, it leaves the rest as it is.
fn with_first(text: &str, change: fn(&char) -> char) -> String {
    let mut chars = text.trim().chars();
    chars.next().iter().map(change).chain(chars).collect()
}

pub fn add_to(environment: &mut Environment) {
    environment.add_filter("listed", listed);
    environment.add_filter("each", each);
    environment.add_filter("plural", |of: Value, noun: &str| Result::Ok(markup::plural(number(of)?, noun)));
    environment.add_filter("agree", |with: Value, one: String, many: String| {
        Result::Ok(if number(with)? == 1 { one } else { many })
    });
    environment.add_filter("strong", |text: &str| format!("*{text}*"));
    environment.add_filter("code", |text: &str| format!("`{text}`"));
    environment.add_filter("raised", |text: &str| with_first(text, char::to_ascii_uppercase));
    environment.add_filter("lowered", |text: &str| with_first(text, char::to_ascii_lowercase));
    environment.add_filter("literal", markup::escape);
    environment.add_filter("p", p_value);
    environment.add_filter("p_clause", markup::p_clause);
    environment.add_filter("symbol", |verdict: &str| symbol(verdict));
    environment.add_filter("count", count);
    environment.add_filter("plain_number", |x: f64| x.to_string().replace('-', "−"));
    environment.add_filter("combination", combination);
    environment
        .add_filter("rough", |x: u64| if x > 100_000 { markup::significant(x as f64, 2) } else { markup::count(x) });
    environment.add_filter("span", span);
    environment.add_filter("significant", |x: f64, digits: usize| markup::significant(x, digits.clamp(1, 17)));
    environment.add_filter("fixed", |x: f64, decimals: usize| markup::fixed(x, decimals.min(30)));
    environment.add_filter("duration", markup::duration);
}
