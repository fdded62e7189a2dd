//! Messages, lists and numbers for the templates.

use std::ops::Range;

use minijinja::value::{Kwargs, Value, ValueKind};
use minijinja::{Environment, Error, ErrorKind, State};

use super::Locale;
use super::passage::joined;
use crate::markup::{self, Style};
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

fn p_value(locale: &Locale, p: Value) -> Result<String> {
    match optional(p)?.map(f64::try_from).transpose()? {
        Some(p) => Ok(locale.numbers(&markup::p_value(p))),
        None => locale.message("not-applicable", &[]).map_err(refusal),
    }
}

fn symbol(verdict: &str) -> &'static str {
    let all = [Verdict::NotApplicable, Verdict::Pass, Verdict::Suspect, Verdict::Fail];
    all.into_iter().find(|known| known.to_string() == verdict).map_or("", crate::exhibit::symbol)
}

fn refusal(error: crate::Error) -> Error {
    Error::new(ErrorKind::InvalidOperation, error.message().to_string())
}

fn plain_number(x: f64) -> String {
    x.to_string().replace('-', "−")
}

fn texts(list: Value) -> Result<Vec<String>> {
    Ok(items(list)?.iter().map(Value::to_string).collect())
}

/// The message `id`. A list among its arguments is listed, and a truth is `true` or `false`.
fn message(locale: &Locale, id: &str, arguments: Kwargs) -> Result<String> {
    let text = |value: Value| match value.kind() {
        ValueKind::Undefined => Err(ErrorKind::UndefinedError.into()),
        ValueKind::Bool => Ok(value.is_true().to_string()),
        ValueKind::None => Ok("none".into()),
        ValueKind::Seq | ValueKind::Iterable => locale.list(&texts(value)?, "list-and").map_err(refusal),
        ValueKind::Number if !value.is_integer() => Ok(locale.numbers(&plain_number(value.try_into()?))),
        _ => Ok(joined(&value.to_string())),
    };
    let named = |name| Ok((name, text(arguments.get(name)?)?));
    locale.message(id, &arguments.args().map(named).collect::<Result<Vec<_>>>()?).map_err(refusal)
}

/// "a, b and c". With `most`, a list that is longer by two or more names its first items and counts the rest.
fn listed(locale: &Locale, list: Value, most: Option<usize>, options: Kwargs) -> Result<String> {
    let mut items = texts(list)?;
    let last_word = options.get::<Option<&str>>("last")?.unwrap_or("and");
    options.assert_all_used()?;
    if let Some(most) = most.filter(|&most| items.len().saturating_sub(most) > 1) {
        let others = items.split_off(most).len();
        items.push(locale.message("list-others", &[("count", others.to_string())]).map_err(refusal)?);
    }
    match (last_word, &items[..]) {
        ("and" | "or" | "nor", _) => locale.list(&items, &format!("list-{last_word}")),
        (_, [earlier @ .., last]) if !earlier.is_empty() => {
            locale.list(earlier, "list-next").map(|text| format!("{text} {last_word} {last}"))
        }
        _ => Ok(items.concat()),
    }
    .map_err(refusal)
}

/// "a; b; c".
fn apart(locale: &Locale, list: Value) -> Result<String> {
    let mut items = texts(list)?.into_iter();
    let first = items.next().unwrap_or_default();
    items
        .try_fold(first, |items, next| locale.message("list-apart", &[("items", items), ("next", next)]))
        .map_err(refusal)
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
fn span(locale: &Locale, ends: Value) -> Result<String> {
    let mut counts =
        items(ends)?.into_iter().map(|end| Ok(markup::count(u64::try_from(end)?))).collect::<Result<Vec<_>>>()?;
    counts.dedup();
    match &counts[..] {
        [least, .., most] => {
            locale.message("span", &[("least", least.clone()), ("most", most.clone())]).map_err(refusal)
        }
        _ => Ok(counts.concat()),
    }
}

/// Styles do not nest, so a formula in it becomes plain text.
fn strong(text: &str) -> String {
    let piece = |(style, stretch): (Style, Range<usize>)| match style {
        Style::Math | Style::Code => markup::escape(&markup::plain(&text[stretch])),
        _ => text[stretch].into(),
    };
    format!("*{}*", markup::stretches(text).into_iter().map(piece).collect::<String>())
}

/// Unlike `capitalize`, it leaves the rest as it is.
pub fn raised(text: &str) -> String {
    let mut chars = text.trim().chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}

fn lowered(text: &str) -> String {
    let mut chars = text.trim().chars();
    chars.next().into_iter().flat_map(char::to_lowercase).chain(chars).collect()
}

/// What templates in Typst and Markdown have too.
pub fn add_shared(environment: &mut Environment, locale: &Locale) {
    let [for_t, for_p] = [(); 2].map(|()| locale.clone());
    environment.add_function("t", move |id: &str, arguments: Kwargs| message(&for_t, id, arguments));
    environment.add_filter("p", move |p: Value| p_value(&for_p, p));
    environment.add_filter("symbol", |verdict: &str| symbol(verdict));
}

fn add_numbers(environment: &mut Environment, locale: &Locale) {
    type WithDigits = fn(f64, usize) -> String;
    let with_digits: [(&str, WithDigits); 2] = [
        ("significant", |x, digits| markup::significant(x, digits.clamp(1, 17))),
        ("fixed", |x, decimals| markup::fixed(x, decimals.min(30))),
    ];
    for (name, write) in with_digits {
        let locale = locale.clone();
        environment.add_filter(name, move |x: f64, digits: usize| locale.numbers(&write(x, digits)));
    }
    let rough = |x: f64| if x > 1e5 { markup::significant(x, 2) } else { markup::count(x as u64) };
    let as_they_are = [
        ("plain_number", plain_number as fn(f64) -> String),
        ("rough", rough),
        ("p_clause", markup::p_clause),
        ("duration", markup::duration),
    ];
    for (name, write) in as_they_are {
        let locale = locale.clone();
        environment.add_filter(name, move |x: f64| locale.label(&write(x)));
    }
    environment.add_filter("count", count);
}

pub fn add_to(environment: &mut Environment, locale: &Locale) {
    add_shared(environment, locale);
    add_numbers(environment, locale);
    let [for_listed, for_apart, for_span, for_say] = [(); 4].map(|()| locale.clone());
    environment.add_filter("listed", move |list: Value, most: Option<usize>, options: Kwargs| {
        listed(&for_listed, list, most, options)
    });
    environment.add_filter("apart", move |list: Value| apart(&for_apart, list));
    environment.add_filter("span", move |ends: Value| span(&for_span, ends));
    environment.add_filter("say", move |text: Value| Result::Ok(for_say.label(&defined(text)?.to_string())));
    environment.add_filter("each", each);
    environment.add_filter("plural", |of: Value, noun: &str| Result::Ok(markup::plural(number(of)?, noun)));
    environment.add_filter("agree", |with: Value, one: String, many: String| {
        Result::Ok(if number(with)? == 1 { one } else { many })
    });
    environment.add_filter("strong", strong);
    environment.add_filter("code", |text: &str| format!("`{text}`"));
    environment.add_filter("raised", raised);
    environment.add_filter("lowered", lowered);
    environment.add_filter("literal", markup::escape);
    environment.add_filter("combination", combination);
}
