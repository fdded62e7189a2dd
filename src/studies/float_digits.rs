//! The binary digits and exponents of a generator's floats, beside those of the usual ways to make them.

use serde::Serialize;

use crate::base::error::Result;
use crate::base::parallel;
use crate::exhibit::{Axis, Cell, Exhibit, Figure, Fill, Layer, Panel, Table};
use crate::markup::{enumerate, fixed, p_value};
use crate::params::{Params, about, key};
use crate::sources::Uniforms;
use crate::stats::discrete::binomial;
use crate::studies::{Findings, GENERATORS, Kind, Setting, Subject, Work};
use crate::theory::float_law::{Law, Rounding, Variable, probability};

pub const FLOAT_DIGITS: Kind = Kind {
    about: about!(
        "float_digits",
        "Floats digit by digit",
        "We count how often each binary digit of a generator's floats is a one, and how often each exponent occurs. A model \
         fits if no count is improbable under its binomial distribution, allowing for the number of counts.",
        &[
            GENERATORS,
            key("n", "10^6", "floats from each generator"),
            key("grids", "[32,52,53]", "the models besides U(52): integers of so many bits, divided")
        ],
    ).computed_by("profile"),
    reads: super::Reads::Once,
    build,
};

const DIGITS: usize = 80;
const EXPONENTS: usize = 24;
/// A model that is true is then rejected once in ten thousand.
const FITS_FROM: f64 = 1e-4;

/// A number for each digit and for each exponent, from 1.
#[derive(Clone)]
struct Profile<T> {
    digits: Vec<T>,
    exponents: Vec<T>,
}

struct Model {
    name: String,
    chances: Profile<f64>,
}

impl Model {
    fn new(name: String, law: Law) -> Self {
        let digits = (1..=DIGITS as u32).map(|place| probability(&law.digits(&[place]))).collect();
        Self {
            name,
            chances: Profile {
                digits,
                exponents: (1..=EXPONENTS as u32).map(|j| probability(&law.exponent(j))).collect(),
            },
        }
    }

    fn p_value(&self, counts: &Profile<u64>, n: u64) -> f64 {
        let pairs =
            counts.digits.iter().zip(&self.chances.digits).chain(counts.exponents.iter().zip(&self.chances.exponents));
        let two_sided = |(&count, &chance): (&u64, &f64)| {
            let atom = binomial(count, n, chance);
            2.0 * atom.at_least().min(atom.flipped().at_least())
        };
        (pairs.map(two_sided).fold(1.0, f64::min) * (DIGITS + EXPONENTS) as f64).min(1.0)
    }
}

fn profile(subject: &Subject, n: u64) -> Result<Profile<u64>> {
    let mut uniforms = Uniforms::new(&subject.source, 0)?;
    let mut counts = Profile { digits: vec![0; DIGITS], exponents: vec![0; EXPONENTS] };
    for _ in 0..n {
        let mut ones = (uniforms.draw()? * 2_f64.powi(DIGITS as i32)) as u128;
        counts
            .exponents
            .get_mut(ones.leading_zeros() as usize + DIGITS - 128)
            .into_iter()
            .for_each(|count| *count += 1);
        while ones != 0 {
            counts.digits[DIGITS - 1 - ones.trailing_zeros() as usize] += 1;
            ones &= ones - 1;
        }
    }
    Ok(counts)
}

/// Wilson's 99% interval for a frequency.
fn interval(count: u64, n: u64) -> (f64, f64) {
    let (share, spread) = (count as f64 / n as f64, 2.5758_f64.powi(2) / n as f64);
    let reach = (spread * (share * (1.0 - share) + spread / 4.0)).sqrt();
    (((share + spread / 2.0 - reach) / (1.0 + spread)).max(0.0), (share + spread / 2.0 + reach) / (1.0 + spread))
}

fn build(params: &Params, setting: Setting) -> Result<Work> {
    let (n, grids) = (params.int("n", 100..=1 << 34)?, params.ints("grids", 1..=64)?);
    if grids.len() > 4 {
        return Err(params.error("grids", "more than four grids cannot be told apart in a figure").hint("list fewer"));
    }
    Ok(Box::new(move || {
        let grid = |&bits: &u64| {
            let law = Law { precision: 52, variable: Variable::Quotient(bits as u32), rounding: Rounding::NearestEven };
            Model::new(format!("{bits}-bit {}", if bits == 52 || bits == 53 { "grid" } else { "division" }), law)
        };
        let models: Vec<Model> = grids.iter().map(grid).chain([Model::new("U(52)".into(), Law::uniform(52))]).collect();
        let subjects = &setting.subjects;
        let counted = parallel::map(subjects.len(), |i| Ok((&subjects[i], profile(&subjects[i], n)?)));
        let counted = counted.into_iter().collect::<Result<Vec<_>>>()?;
        let mut findings = judge(&counted, &models, n);
        findings.exhibits.extend([
            Exhibit::Figure(figure(&counted, &models, n, true)),
            Exhibit::Table(frequencies(&counted, &models, n)),
            Exhibit::Figure(figure(&counted, &models, n, false)),
        ]);
        Ok(findings)
    }))
}

#[derive(Serialize)]
struct Facts {
    n: u64,
    fits_from: f64,
    sources: Vec<Fitting>,
}

#[derive(Serialize)]
struct Fitting {
    name: String,
    /// Those that fit.
    models: Vec<String>,
}

type Counted<'a> = (&'a Subject, Profile<u64>);

fn judge(counted: &[Counted], models: &[Model], n: u64) -> Findings {
    let (mut findings, mut sources) = (Findings::default(), Vec::new());
    let head = ["Generator"].into_iter().chain(models.iter().map(|model| model.name.as_str())).chain(["Fits"]);
    let mut table = Table::new(&format!("l{}l", "r".repeat(models.len())), head).named("models");
    for (subject, counts) in counted {
        let p_values: Vec<f64> = models.iter().map(|model| model.p_value(counts, n)).collect();
        let fit = models.iter().zip(&p_values).filter(|(_, p)| **p >= FITS_FROM).map(|(model, _)| model.name.clone());
        let source = Fitting { name: subject.label.clone(), models: fit.collect() };
        let fitting = if source.models.is_empty() { "none".into() } else { enumerate(&source.models) };
        sources.push(source);
        table.row(
            [subject.label.clone()]
                .into_iter()
                .chain(p_values.iter().map(|&p| p_value(p)))
                .chain([fitting])
                .map(Cell::from),
        );
        models
            .iter()
            .zip(p_values)
            .for_each(|(model, p)| findings.record(format!("{}/p/{}", subject.id, model.name), p));
        for (name, counts) in [("digit", &counts.digits), ("exponent", &counts.exponents)] {
            counts
                .iter()
                .zip(1..)
                .for_each(|(&count, i)| findings.record(format!("{}/{name}/{i}", subject.id), count as f64 / n as f64));
        }
    }
    findings.exhibits.push(table.into());
    findings.stating(Facts { n, fits_from: FITS_FROM, sources })
}

fn frequencies(counted: &[Counted], models: &[Model], n: u64) -> Table {
    const PLACES: [usize; 8] = [1, 32, 33, 51, 52, 53, 54, 56];
    let head = ["Digit".into()].into_iter().chain(PLACES.map(|place| place.to_string()));
    let mut table = Table::new("lr", head).named("frequencies");
    for (subject, counts) in counted {
        let cell = |count: u64| {
            format!(
                "{}\u{a0}±\u{a0}{:\u{2007}>2}",
                fixed(count as f64 / n as f64, 4),
                (5e3 * (interval(count, n).1 - interval(count, n).0)).round()
            )
        };
        table.row([subject.label.clone()].into_iter().chain(PLACES.map(|place| cell(counts.digits[place - 1]))));
    }
    for model in models {
        table.row([model.name.clone()].into_iter().chain(PLACES.map(|place| {
            format!("{}\u{a0}\u{2007}\u{a0}\u{2007}\u{2007}", fixed(model.chances.digits[place - 1], 4))
        })));
    }
    table
}

fn figure(counted: &[Counted], models: &[Model], n: u64, of_digits: bool) -> Figure {
    fn part<T>(profile: &Profile<T>, of_digits: bool) -> &[T] {
        if of_digits { &profile.digits[..64] } else { &profile.exponents }
    }
    let panel = |(subject, counts): &Counted| {
        let counts = part(counts, of_digits).iter().zip(1..).map(|(&count, i)| (f64::from(i), count));
        let mut layers = vec![Layer::boxes(
            Fill::Band,
            counts.clone().map(|(i, count)| [i - 0.4, i + 0.4, interval(count, n).0, interval(count, n).1]),
        )];
        let curve = |(model, series): (&Model, usize)| {
            Layer::line(
                series,
                &model.name,
                part(&model.chances, of_digits).iter().zip(1..).map(|(&p, i)| (f64::from(i), p)),
            )
        };
        layers.extend(models.iter().rev().zip(0..).map(curve));
        layers.push(Layer::dots(counts.map(|(i, count)| (i, count as f64 / n as f64)), 2.2));
        let (x, y) = match of_digits {
            true => (Axis::linear("binary digit", 0.0, 65.0), Axis::linear("frequency", -0.03, 0.6)),
            false => {
                (Axis::linear("exponent $j$", 0.0, EXPONENTS as f64 + 1.0), Axis::log("frequency", 0.1 / n as f64, 1.0))
            }
        };
        Panel::new(&subject.label, x, y, layers)
    };
    let (name, columns) = if of_digits { ("digits", 2) } else { ("exponents", 4) };
    Figure::new(name, columns, 62.0, counted.iter().map(panel).collect()).sharing_axes()
}

#[cfg(test)]
mod tests {
    use crate::params::Params;
    use crate::sources::testing::source;
    use crate::studies::{Setting, Subject};

    /// SFMT divides a 32-bit word, dSFMT fills the 52 bits of [1, 2), and Wichmann–Hill rounds a sum below 3.
    #[test]
    fn each_generator_gets_the_model_that_it_is_built_on() {
        let names = ["sfmt", "dsfmt", "pcg64:high_bits=53", "true_uniform", "wichmann_hill"];
        let subjects =
            names.map(|name| Subject { id: name.into(), label: name[..4].into(), source: source(name) }).into();
        let params = Params::new("", &[], &[&super::FLOAT_DIGITS.about.keys[1..]], &None).unwrap();
        let findings = super::build(&params, Setting { subjects, most_replicates: 1 }).unwrap()().unwrap();
        let models = findings.facts["sources"].as_array().unwrap().iter().map(|source| source["models"].clone());
        let expected = serde_json::json!([["32-bit division"], ["52-bit grid"], ["53-bit grid"], ["U(52)"], []]);
        assert_eq!(models.collect::<serde_json::Value>(), expected);
    }
}
