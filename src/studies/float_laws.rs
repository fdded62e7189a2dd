//! The exact laws as a section of a report.

use serde::Serialize;

use crate::base::error::Result;
use crate::exhibit::{Axis, Exhibit, Figure, Fill, Layer, Panel, Table};
use crate::markup::{fixed, significant};
use crate::params::{OPTIONAL, Params, about, choose, key};
use crate::studies::{Findings, Kind, Setting, Work};
use crate::theory::float_law::{Law, MOST_DIGITS, ROUNDINGS, Rounding, Variable, probability};

pub const FLOAT_LAWS: Kind = Kind {
    about: about!(
        "float_laws",
        "Uniform distributions in floating point",
        "With $S$ bits of mantissa the floats in (0, 1) are $2^{-j} (1 + k · 2^{-S})$, and U($S$) gives each the mass \
         $2^{-S-j}$ of the interval above it. It is the distribution of a real uniform number rounded down, and $ξ$ stands for a draw from it. Rounding \
         to the nearest float sends ties either to the even one, as IEEE 754 does, or away from 0. The distributions here are exact.",
        &[
            key(
                "S",
                "[3,23,52]",
                "precisions, from 1 to 52; the first is drawn, though a lattice finer than 6 is drawn at 3"
            ),
            key("d", OPTIONAL, "word sizes of the integers that are divided, up to 128; S + 1 and S + 4 if absent"),
            key("roundings", "[down,up,nearest_even,nearest_away]", "any of these four"),
            key("show", "[lattice,laws,digits,distances]", "any of these four"),
        ],
    ).computed_by("laws"),
    reads: super::Reads::Once,
    build,
};

struct Study {
    precisions: Vec<u32>,
    word_sizes: Option<Vec<u64>>,
    roundings: Vec<Rounding>,
}

/// Each part that is shown adds its own.
#[derive(Default, Serialize)]
struct Facts {
    precisions: Vec<u32>,
    lattice: Option<Lattice>,
    independence: Option<Independence>,
    complement: Option<Complement>,
}

#[derive(Serialize)]
struct Lattice {
    precision: u32,
    /// Of the masses, as a formula.
    unit: String,
}

/// In how many of how many laws exponent and mantissa are independent.
#[derive(Serialize)]
struct Independence {
    rounded: [usize; 2],
    others: [usize; 2],
}

/// How far 1 − ξ is from U(S), at the finest precision.
#[derive(Serialize)]
struct Complement {
    precision: u32,
    distances: Vec<Distance>,
}

#[derive(Serialize)]
struct Distance {
    rounding: &'static str,
    distance: f64,
}

type Part = fn(&Study, &mut Findings, &mut Facts);

fn build(params: &Params, _: Setting) -> Result<Work> {
    let precisions: Vec<u32> = params.ints("S", 1..=52)?.into_iter().map(|s| s as u32).collect();
    let word_sizes = params.get("d").map(|_| params.ints("d", 1..=MOST_DIGITS.into())).transpose()?;
    let roundings = params.list("roundings", |name| choose(name, &ROUNDINGS))?;
    let known: [(&str, Part); 4] = [("lattice", lattice), ("laws", laws), ("digits", digits), ("distances", distances)];
    let parts = params.list("show", |name| choose(name, &known))?;
    if precisions.len() * word_sizes.as_ref().map_or(2, Vec::len) * roundings.len() > 500 {
        return Err(params.error("S", "that is more than 500 laws").hint("list fewer precisions or word sizes"));
    }
    let study = Study { precisions, word_sizes, roundings };
    Ok(Box::new(move || {
        let mut findings = Findings::default();
        let mut facts = Facts { precisions: study.precisions.clone(), ..Facts::default() };
        parts.iter().for_each(|part| part(&study, &mut findings, &mut facts));
        Ok(findings.stating(facts))
    }))
}

fn rounding_name(rounding: Rounding) -> &'static str {
    ROUNDINGS[rounding as usize].0
}

fn rounding_title(rounding: Rounding) -> &'static str {
    ["down", "up", "ties to even", "ties away"][rounding as usize]
}

/// In markup, and as part of a number's name.
fn names(law: &Law) -> (String, String) {
    let (shown, key) = match law.variable {
        Variable::Continuous => ("continuous".into(), "continuous".into()),
        Variable::Quotient(bits) => (format!("{bits}-bit quotient"), format!("quotient{bits}")),
        Variable::Complement => ("$1 - ξ$".into(), "complement".into()),
    };
    let rounding = rounding_name(law.rounding);
    let is_exact = matches!(law.variable, Variable::Quotient(bits) if bits <= law.precision + 1);
    (
        format!("{shown}, {}", if is_exact { "exact" } else { rounding_title(law.rounding) }),
        format!("S={}/{key}/{rounding}", law.precision),
    )
}

impl Study {
    /// Every variable with every rounding; a quotient that needs no rounding comes once.
    fn laws(&self, precision: u32) -> Vec<Law> {
        let sizes = self
            .word_sizes
            .as_ref()
            .map_or(vec![precision + 1, precision + 4], |sizes| sizes.iter().map(|&d| d as u32).collect());
        let variables = [Variable::Continuous]
            .into_iter()
            .chain(sizes.into_iter().map(Variable::Quotient))
            .chain([Variable::Complement]);
        let mut laws: Vec<Law> = variables
            .flat_map(|variable| self.roundings.iter().map(move |&rounding| Law { precision, variable, rounding }))
            .collect();
        laws.dedup_by_key(|law| names(law).0);
        laws
    }
}

fn lattice(study: &Study, findings: &mut Findings, facts: &mut Facts) {
    let s = if study.precisions[0] > 6 { 3 } else { study.precisions[0] };
    let step = 0.5_f64.powi(s as i32 + 1);
    let panel = |law: Law| {
        let points = (1..=s + 5).flat_map(|j| (0..1_u32 << s).map(move |k| (j, k))).chain([(0, 0)]);
        let stems =
            points.map(|(j, k)| (0.5_f64.powi(j as i32) * (1.0 + f64::from(k) * 2.0 * step), law.mass(j, k.into())));
        let stems = stems
            .chain([(0.0, law.mass_of_zero())])
            .map(|(x, mass)| [x - 0.004, x + 0.004, 0.0, probability(&mass) / step]);
        let x = Axis::linear("", -0.03, 1.03)
            .ticks([(0.0, "0"), (0.25, "¼"), (0.5, "½"), (1.0, "1")].map(|(x, label)| (x, label.into())));
        let y = Axis::linear("mass", 0.0, 1.6).ticks([(0.0, "0".into()), (1.0, "1".into())]);
        Panel::new(names(&law).0, x, y, vec![Layer::boxes(Fill::Ink, stems)])
    };
    facts.lattice = Some(Lattice { precision: s, unit: format!("2^{{-{}}}", s + 1) });
    findings.exhibits.push(Exhibit::Figure(
        Figure::new("lattice", 4, 34.0, study.laws(s).into_iter().map(panel).collect()).sharing_axes(),
    ));
}

fn laws(study: &Study, findings: &mut Findings, facts: &mut Facts) {
    let mut factorising = Vec::new();
    for &s in &study.precisions {
        let first = format!("$S$ = {s}");
        let mut table = Table::new(
            "lrrrrcrr",
            [&first, "P(0)", "P(1)", "P($j = 1$)", "mantissa", "independent", "fair digits", "distance"],
        )
        .named("laws");
        for law in study.laws(s) {
            let ((shown, key), factorises) = (names(&law), law.factorises());
            let fair = (1..=MOST_DIGITS).take_while(|&place| law.is_fair(place)).count();
            let [zero, one, top] = [law.mass_of_zero(), law.mass(0, 0), law.exponent(1)].map(|mass| probability(&mass));
            let mantissa = law.mantissa_distance();
            let distance = law.distance(&Law::uniform(s));
            let [zero_text, one_text, mantissa_text, distance_text] =
                [zero, one, mantissa, distance].map(|x| significant(x, 3));
            table.row([
                shown,
                zero_text,
                one_text,
                fixed(top, 4),
                mantissa_text,
                if factorises { "yes" } else { "no" }.into(),
                fair.to_string(),
                distance_text,
            ]);
            let numbers = [
                ("zero", zero),
                ("one", one),
                ("mantissa_distance", mantissa),
                ("independent", factorises.into()),
                ("fair_digits", fair as f64),
                ("distance", distance),
            ];
            numbers.into_iter().for_each(|(name, x)| findings.record(format!("{key}/{name}"), x));
            (1..=8).for_each(|j| findings.record(format!("{key}/exponent/{j}"), probability(&law.exponent(j))));
            factorising.push((law.variable == Variable::Continuous, factorises));
        }
        findings.exhibits.push(Exhibit::Table(table));
    }
    let [rounded, others] = [true, false].map(|is_continuous| {
        let laws = || factorising.iter().filter(|law| law.0 == is_continuous);
        [laws().filter(|law| law.1).count(), laws().count()]
    });
    facts.independence = Some(Independence { rounded, others });
}

fn digits(study: &Study, findings: &mut Findings, _: &mut Facts) {
    let s = study.precisions[0];
    let (last, laws) = ((2 * s + 4).min(s + 10), study.laws(s));
    let places = |label: &str| Axis::linear(label, 0.5, f64::from(last) + 0.5);
    let shown: Vec<&Law> = laws
        .iter()
        .filter(|law| law.rounding == study.roundings[0] || law.variable == Variable::Continuous)
        .take(8)
        .collect();
    let profile = |law: &&Law| {
        let chances: Vec<f64> = (1..=last).map(|place| probability(&law.digits(&[place]))).collect();
        chances
            .iter()
            .zip(1..)
            .for_each(|(&chance, place)| findings.record(format!("{}/digit/{place}", names(law).1), chance));
        let layers = vec![
            Layer::bars(0.5, f64::from(last) + 0.5, &chances),
            Layer::line(0, "", [(0.5, 0.5), (f64::from(last) + 0.5, 0.5)]),
        ];
        Panel::new(
            names(law).0,
            places("digit"),
            Axis::linear("P(one)", 0.0, 0.65).ticks([(0.0, "0".into()), (0.5, "½".into())]),
            layers,
        )
    };
    let figure = Figure::new("digits", 4, 34.0, shown.iter().map(profile).collect());
    let map = |law: &&Law| {
        let pairs = (1..=last).flat_map(|j| (1..j).map(move |i| (i, j))).filter(|&(i, j)| !law.are_independent(i, j));
        let tiles =
            pairs.map(|(i, j)| [f64::from(j) - 0.45, f64::from(j) + 0.45, f64::from(i) - 0.45, f64::from(i) + 0.45]);
        Panel::new(names(law).0, places("digit $j$"), places("digit $i$"), vec![Layer::boxes(Fill::Ink, tiles)])
    };
    let maps = Figure::new("pairs", 4, 56.0, shown.iter().map(map).collect());
    findings.exhibits.extend([figure, maps].map(|figure| Exhibit::Figure(figure.sharing_axes())));
}

fn distances(study: &Study, findings: &mut Findings, facts: &mut Facts) {
    let law = |precision: u32, rounding: Rounding| Law { precision, variable: Variable::Complement, rounding };
    // From U(S), or from the complement rounded up.
    let distance = |s: u32, rounding: Rounding, from_uniform: bool| {
        law(s, rounding).distance(&if from_uniform { Law::uniform(s) } else { law(s, Rounding::Up) })
    };
    let pairs = [true, false]
        .into_iter()
        .flat_map(|from_uniform| study.roundings.iter().map(move |&rounding| (rounding, from_uniform)));
    let pairs: Vec<(Rounding, bool)> =
        pairs.filter(|&(rounding, from_uniform)| from_uniform || rounding != Rounding::Up).collect();
    let head = ["$S$".into()].into_iter().chain(pairs.iter().map(|pair| rounding_title(pair.0).to_string()));
    let mut table = Table::new("r", head).named("complement");
    table.groups = vec![
        (String::new(), 1),
        ("from U($S$)".into(), study.roundings.len()),
        ("from $1 - ξ$ rounded up".into(), pairs.len() - study.roundings.len()),
    ];
    table.groups.retain(|group| group.1 > 0);
    for &s in &study.precisions {
        let cell = |&(rounding, from_uniform): &(Rounding, bool)| {
            let value = distance(s, rounding, from_uniform);
            findings.record(
                format!(
                    "S={s}/complement/{}/from_{}",
                    rounding_name(rounding),
                    if from_uniform { "uniform" } else { "up" }
                ),
                value,
            );
            if value < 1e-6 { significant(value, 3) } else { fixed(value, 8) }
        };
        table.row([s.to_string()].into_iter().chain(pairs.iter().map(cell)));
    }
    let panel = |(title, from_uniform): (&str, bool)| {
        let series = pairs.iter().filter(|pair| pair.1 == from_uniform).map(|&(rounding, _)| {
            Layer::marks(
                rounding as usize + 1,
                rounding_title(rounding),
                (1..=12).map(|s| (f64::from(s), distance(s, rounding, from_uniform))),
            )
        });
        Panel::new(title, Axis::linear("$S$", 0.5, 12.5), Axis::linear("distance", 0.0, 0.5), series.collect())
    };
    let finest = study.precisions.iter().copied().max().unwrap_or(52);
    let at_finest = |&rounding: &Rounding| Distance {
        rounding: rounding_title(rounding),
        distance: distance(finest, rounding, true),
    };
    facts.complement =
        Some(Complement { precision: finest, distances: study.roundings.iter().map(at_finest).collect() });
    let figure =
        Figure::new("distances", 2, 80.0, [("from U(S)", true), ("from 1 − ξ rounded up", false)].map(panel).into());
    findings.exhibits.extend([Exhibit::Table(table), Exhibit::Figure(figure.sharing_axes())]);
}
