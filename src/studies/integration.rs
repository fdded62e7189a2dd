//! Hit-or-miss Monte Carlo integration of xᵏ over [0, 1].

use serde::Serialize;

use super::plots::GENERATORS;
use super::{Findings, Kind, Setting, Subject, Work};
use crate::base::error::Result;
use crate::base::grouping::row_length;
use crate::exhibit::{Axis, Cell, Exhibit, Figure, Layer, Panel, Point, Table};
use crate::markup::fixed;
use crate::params::{Params, about, key};
use crate::sources::Uniforms;
use crate::stats::discrete::binomial;
use crate::stats::second_level::{Verdict, fail_threshold, verdict};

pub const INTEGRATION: Kind = Kind {
    about: about!(
        "integration",
        "Monte Carlo integration",
        r"The share of points $(x, y)$ with $y < x^k$ estimates $\int_0^1 x^k d x = 1 / (k + 1)$, with the standard error $\sqrt{I (1 - I) / N}$ for $N$ points.",
        &[
            GENERATORS,
            key("powers", "[2,3,4]", "the exponents k, which are positive"),
            key("n", "4000", "values, two for each point"),
            key(
                "points",
                "pairs",
                "pairs of consecutive values, or halves: x from the first half and y from the second"
            ),
            key("plots", "[hits,error]", "any of hits and error"),
        ],
    ),
    reads: super::Reads::Once,
    build,
};

const SHOWN: usize = 1000;

struct Run<'a> {
    subject: &'a Subject,
    /// The first points, for the picture.
    shown: Vec<Point>,
    /// The number of points and the hits for each power, at every doubling and at the end.
    stages: Vec<(u64, Vec<u64>)>,
}

struct Study {
    powers: Vec<f64>,
    points: u64,
    in_halves: bool,
}

#[derive(Serialize)]
struct Facts {
    points: u64,
    in_halves: bool,
    /// The generators with an integral that is wrong beyond doubt.
    failed: Vec<String>,
    /// Of the figures: their points, their power of x, and the relative standard error at one point.
    shown: u64,
    curve: String,
    error_factor: f64,
}

fn build(params: &Params, setting: Setting) -> Result<Work> {
    let powers = params.list("powers", |power| match power.float()? {
        k @ 0.01..=100.0 => Ok(k),
        k => Err(power.error(format!("{k} is out of range")).hint("give powers from 0.01 to 100")),
    })?;
    let (points, in_halves) =
        (params.int("n", 64..=1 << 34)? / 2, params.choice("points", &[("pairs", false), ("halves", true)])?);
    let plots = params.list("plots", |name| crate::params::choose(name, &[("hits", true), ("error", false)]))?;
    let study = Study { powers, points, in_halves };
    Ok(Box::new(move || {
        let runs = setting.subjects.iter().map(|subject| study.run(subject)).collect::<Result<Vec<_>>>()?;
        let mut findings = study.judge(&runs);
        let figures = plots.iter().map(|&is_hits| if is_hits { study.hits(&runs) } else { study.errors(&runs) });
        findings.exhibits.extend(figures.map(Exhibit::Figure));
        Ok(findings)
    }))
}

impl Study {
    fn run<'a>(&self, subject: &'a Subject) -> Result<Run<'a>> {
        let mut first = Uniforms::new(&subject.source, 0)?;
        let mut second = self.in_halves.then(|| Uniforms::new(&subject.source, self.points)).transpose()?;
        let mut run = Run { subject, shown: Vec::new(), stages: Vec::new() };
        let mut hits = vec![0; self.powers.len()];
        for drawn in 1..=self.points {
            let (x, y) = (first.draw()?, second.as_mut().unwrap_or(&mut first).draw()?);
            let height = |k: f64| if k.fract() == 0.0 { x.powi(k as i32) } else { x.powf(k) };
            hits.iter_mut().zip(&self.powers).for_each(|(hits, &k)| *hits += u64::from(y < height(k)));
            run.shown.extend((run.shown.len() < SHOWN).then_some((x, y)));
            if drawn == self.points || drawn >= 16 && drawn.is_power_of_two() {
                run.stages.push((drawn, hits.clone()));
            }
        }
        Ok(run)
    }

    fn judge(&self, runs: &[Run]) -> Findings {
        let (mut findings, size) = (Findings::default(), self.points as f64);
        let heads = self.powers.iter().flat_map(|_| ["estimate", "std. error", "rel. error"]);
        let mut table = Table::new("lr", ["Generator"].into_iter().chain(heads)).named("estimates");
        table.groups =
            [(String::new(), 1)].into_iter().chain(self.powers.iter().map(|k| (format!("$x^{{{k}}}$"), 3))).collect();
        let mut failed = Vec::new();
        for run in runs {
            let mut row = vec![Cell::from(run.subject.label.clone())];
            for (k, &hits) in self.powers.iter().zip(run.stages.last().map_or(&[][..], |stage| &stage.1)) {
                let exact = 1.0 / (k + 1.0);
                let estimate = hits as f64 / size;
                let atom = binomial(hits, self.points, 1.0 / (k + 1.0));
                let standard = (estimate * (1.0 - estimate) / size).sqrt();
                let relative = (estimate - exact).abs() / exact;
                let p = 2.0 * atom.at_least().min(atom.flipped().at_least());
                // On a grid of step 1/M the share under the curve is itself off by up to 1/M, which is no fault.
                let is_within_grid =
                    (estimate - exact).abs() <= 1.0 / run.subject.source.range.modulus() as f64 + 2.6 * standard;
                let verdict = if is_within_grid { Verdict::Pass } else { verdict(p, 1.0, 1, fail_threshold(0)) };
                failed.extend((verdict == Verdict::Fail).then(|| run.subject.label.clone()));
                row.extend([
                    fixed(estimate, 4).into(),
                    fixed(standard, 4).into(),
                    Cell::judged(fixed(relative, 4), verdict),
                ]);
                for (name, value) in
                    [("estimate", estimate), ("standard_error", standard), ("relative_error", relative)]
                {
                    findings.record(format!("{}/x^{k}/{name}", run.subject.id), value);
                }
            }
            table.row(row);
        }
        failed.dedup();
        findings.exhibits.push(table.into());
        findings.stating(Facts {
            points: self.points,
            in_halves: self.in_halves,
            failed,
            shown: self.points.min(SHOWN as u64),
            curve: format!("x^{{{}}}", self.powers[0]),
            error_factor: self.powers[0].sqrt(),
        })
    }

    fn hits(&self, runs: &[Run]) -> Figure {
        let k = self.powers[0];
        let panel = |run: &Run| {
            let (hits, misses): (Vec<Point>, Vec<Point>) = run.shown.iter().partition(|(x, y)| *y < x.powf(k));
            let curve = Layer::line(0, "", (0..=40).map(|i| f64::from(i) / 40.0).map(|x| (x, x.powf(k))));
            Panel::new(
                &run.subject.label,
                Axis::unit("$x$"),
                Axis::unit("$y$"),
                vec![Layer::faint_dots(misses, 1.0), Layer::dots(hits, 1.0), curve],
            )
        };
        Figure::new("hits", columns(runs), 0.0, runs.iter().map(panel).collect()).sharing_axes()
    }

    fn errors(&self, runs: &[Run]) -> Figure {
        let (k, size) = (self.powers[0], self.points as f64);
        let (exact, expected) = (1.0 / (k + 1.0), |points: f64| (k / points).sqrt());
        let floor = expected(size) / 30.0;
        let panel = |run: &Run| {
            let errors = run.stages.iter().map(|(points, hits)| {
                (*points as f64, (hits[0] as f64 / *points as f64 / exact - 1.0).abs().max(floor))
            });
            let layers = vec![
                Layer::line(0, "", [16.0, size].map(|points| (points, expected(points)))),
                Layer::line(1, "", errors),
            ];
            Panel::new(
                &run.subject.label,
                Axis::log("points $N$", 16.0, size),
                Axis::log("rel. error", floor, 3.0),
                layers,
            )
        };
        Figure::new("error", columns(runs), 50.0, runs.iter().map(panel).collect()).sharing_axes()
    }
}

fn columns(runs: &[Run]) -> usize {
    row_length(runs.len(), 6).max(3)
}
