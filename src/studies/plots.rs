//! Pictures of a generator: its sequence, its pairs and triples, and its low bits. Those of `plain_plots` and `portrait` are asked for here too.

use std::collections::HashSet;

use serde::Serialize;

use super::{Findings, Kind, NamedCount, Setting, Subject, Work, plain_plots, portrait};
use crate::base::error::Result;
use crate::base::grouping::row_length;
use crate::diagnosis::pictures::{self, BIT_COLUMNS, BIT_ROWS};
use crate::exhibit::{Axis, Exhibit, Figure, Layer, Panel, Point};
use crate::params::{Key, OPTIONAL, Params, REQUIRED, about, choose, key};
use crate::sources::{Operation, Structure};
use crate::theory::spectral;

pub const GENERATORS: Key = key("generators", REQUIRED, "names from the spec, presets, or kind:key=value,…");

pub const PLOTS: Kind = Kind {
    about: about!(
        "plots",
        "A look at the generators",
        "Plots of a generator's first values can show a fault that a $p$-value only measures.",
        &[
            GENERATORS,
            key(
                "plots",
                "[sequence,pairs]",
                "any of sequence, pairs, triples, low_bits, portrait, histogram, ecdf, acf and qq"
            ),
            key("n", "2000", "the values that are shown; a plot of pairs or triples draws up to 20000"),
            key("bins", OPTIONAL, "those of a histogram; 10, or one for each value of a range up to 64, if absent"),
            key("lag", OPTIONAL, "the distance within a pair, 1 if absent; the correlogram goes to 20, or to this"),
            key("columns", OPTIONAL, "panels in a row; chosen to fill the rows if absent"),
        ],
    ),
    reads: super::Reads::Start,
    build,
};

const IN_SEQUENCE: usize = 250;

const MOST_POINTS: usize = 20_000;
const MOST_VALUES: u64 = 1 << 22;

pub struct Sample<'a> {
    pub subject: &'a Subject,
    /// A few more than `n`, for the last pairs and triples.
    pub integers: Vec<u64>,
    pub uniforms: Vec<f64>,
    pub n: usize,
    points: usize,
    pub bins: Option<usize>,
    pub lag: usize,
}

#[derive(Serialize)]
struct Facts {
    points: usize,
    /// The fewest values that any generator has given of those that were asked for.
    n: usize,
    lag: usize,
    in_sequence: usize,
    bit_rows: usize,
    bit_columns: usize,
    /// The generators with far fewer different pairs than chance gives, and how many they have.
    sparse: Vec<NamedCount>,
    /// Those whose triples are seen along their planes, and the number of planes.
    edge_on: Vec<NamedCount>,
    /// The values in each generator's portrait.
    portrayed: Vec<NamedCount>,
}

type Plot = fn(&[Sample], usize) -> Figure;

fn build(params: &Params, setting: Setting) -> Result<Work> {
    let setting = setting.rereadable()?;
    // A portrait reads far more than the others' sample.
    let known: [(&str, Option<Plot>); 9] = [
        ("sequence", Some(sequence)),
        ("pairs", Some(pairs)),
        ("triples", Some(triples)),
        ("low_bits", Some(low_bits)),
        ("portrait", None),
        ("histogram", Some(plain_plots::histogram)),
        ("ecdf", Some(plain_plots::ecdf)),
        ("acf", Some(plain_plots::acf)),
        ("qq", Some(plain_plots::qq)),
    ];
    let plots = params.list("plots", |name| choose(name, &known))?;
    let n = params.size("n", 10..=MOST_VALUES)?;
    let points = n.min(MOST_POINTS);
    let bins = params.optional_int("bins", 2..=1000)?.map(|bins| bins as usize);
    let lag = params.optional_int("lag", 1..=1000)?.map_or(1, |lag| lag as usize);
    let panels = setting.subjects.len();
    let columns =
        params.optional_int("columns", 1..=8)?.map_or(row_length(panels, 4).max(3), |columns| columns as usize);
    Ok(Box::new(move || {
        let mut samples = Vec::new();
        for subject in &setting.subjects {
            let mut integers = subject.source.first((n + lag.max(2)).max(IN_SEQUENCE))?;
            let mut floats = integers.clone();
            subject.source.range.to_floats(&mut floats);
            subject.source.range.to_integers(&mut integers);
            samples.push(Sample {
                subject,
                integers,
                uniforms: floats.into_iter().map(f64::from_bits).collect(),
                n,
                points,
                bins,
                lag,
            });
        }
        let planes = |subject: &Subject| line_of_sight(subject).1.map(|planes| subject.with_count(planes as u64));
        let mut facts = Facts {
            portrayed: Vec::new(),
            points: samples.iter().map(|sample| sample.integers.len().saturating_sub(lag)).fold(points, usize::min),
            n: samples.iter().map(|sample| sample.integers.len()).fold(n, usize::min),
            lag,
            in_sequence: IN_SEQUENCE,
            bit_rows: BIT_ROWS,
            bit_columns: BIT_COLUMNS,
            sparse: samples.iter().filter_map(Sample::sparse_pairs).collect(),
            edge_on: setting.subjects.iter().filter_map(planes).collect(),
        };
        let mut exhibits = Vec::new();
        for plot in &plots {
            exhibits.push(Exhibit::Figure(match plot {
                Some(plot) => plot(&samples, columns),
                None => portraits(&setting.subjects, &mut facts)?,
            }));
        }
        Ok(Findings { exhibits, ..Findings::default() }.stating(facts))
    }))
}

impl Sample<'_> {
    /// Points that coincide are drawn once, and the fewer there are the larger.
    fn panel(&self, x: Axis, y: Axis, points: impl Iterator<Item = Point>) -> Panel {
        let mut seen = HashSet::new();
        let points: Vec<Point> = points.filter(|(x, y)| seen.insert((x.to_bits(), y.to_bits()))).collect();
        let size = (30.0 / (points.len() as f64).sqrt()).clamp(0.75, 2.2);
        Panel::new(&self.subject.label, x, y, vec![Layer::dots(points, size)])
    }

    fn sparse_pairs(&self) -> Option<NamedCount> {
        let cells = (self.subject.source.range.modulus() as f64).powi(2);
        let drawn = self.points.min(self.integers.len());
        let by_chance = -cells * (-(drawn as f64) / cells).exp_m1();
        let found = self
            .uniforms
            .windows(self.lag + 1)
            .take(self.points)
            .map(|pair| [pair[0], pair[self.lag]].map(f64::to_bits))
            .collect::<HashSet<_>>()
            .len();
        ((found as f64) < 0.75 * by_chance).then(|| self.subject.with_count(found as u64))
    }
}

fn portraits(subjects: &[Subject], facts: &mut Facts) -> Result<Figure> {
    let mut all = Vec::new();
    for subject in subjects {
        let (panels, values) = portrait::panels(subject)?;
        facts.portrayed.push(subject.with_count(values));
        let title = if subjects.len() > 1 { subject.label.as_str() } else { "" };
        all.extend(panels.into_iter().map(|panel| Panel { title: title.into(), ..panel }));
    }
    Ok(Figure::new("portrait", 2, 72.0, all))
}

fn sequence(samples: &[Sample], columns: usize) -> Figure {
    let panel = |sample: &Sample| {
        let x =
            Axis::linear("$i$", 0.0, IN_SEQUENCE as f64).ticks([0, 100, 200].map(|i| (f64::from(i), i.to_string())));
        sample.panel(
            x,
            Axis::unit("$u$"),
            sample.uniforms.iter().take(IN_SEQUENCE).zip(1..).map(|(&u, i)| (f64::from(i), u)),
        )
    };
    Figure::new("sequence", columns, 56.0, samples.iter().map(panel).collect()).sharing_axes()
}

fn pairs(samples: &[Sample], columns: usize) -> Figure {
    let panel = |sample: &Sample| {
        let points =
            sample.uniforms.windows(sample.lag + 1).take(sample.points).map(|pair| (pair[0], pair[sample.lag]));
        let later = if sample.lag == 1 { "next value".into() } else { format!("{} values later", sample.lag) };
        sample.panel(Axis::unit("$u_i$"), Axis::unit(later), points)
    };
    Figure::new("pairs", columns, 0.0, samples.iter().map(panel).collect()).sharing_axes()
}

/// The horizontal direction across the planes of an LCG's triples and the one along them; a plain view for others.
fn line_of_sight(subject: &Subject) -> ([[f64; 3]; 2], Option<u128>) {
    let planes = match subject.source.states.structure {
        Structure::Lcg { m, a, c, .. } if !subject.source.is_view => Some(spectral::planes(m, a, c, 3)),
        Structure::Fibonacci { r, s, op: Operation::Add, .. } if r.max(s) == 2 && !subject.source.is_view => {
            Some(spectral::Planes { normal: vec![1, 1, -1], count: 2 })
        }
        _ => None,
    };
    let planes = planes.filter(|planes| planes.count <= 100);
    let unit = |v: [f64; 3]| v.map(|x| x / v.iter().map(|x| x * x).sum::<f64>().sqrt());
    let cross = |v: [f64; 3], w: [f64; 3]| [1, 2, 0].map(|i| v[i] * w[(i + 1) % 3] - v[(i + 1) % 3] * w[i]);
    let across = unit(planes.as_ref().map_or([2.0, -1.0, 0.0], |planes| [0, 1, 2].map(|i| planes.normal[i] as f64)));
    let first = unit(cross(across, [0.3, 0.5, 0.8]));
    let second = cross(across, first);
    // Of the directions along the planes, the one that shows three faces of the cube, each of another size.
    let views = (0..180).map(|degrees| f64::from(degrees).to_radians().sin_cos());
    let views = views.map(|(sin, cos)| [0, 1, 2].map(|i| cos * first[i] + sin * second[i]));
    let awkwardness = |view: &[f64; 3]| {
        let mut sizes = view.map(f64::abs);
        sizes.sort_by(f64::total_cmp);
        sizes.iter().zip([0.3, 0.45, 0.84]).map(|(size, best)| (size - best).powi(2)).sum::<f64>()
    };
    let up = cross(across, views.min_by(|a, b| awkwardness(a).total_cmp(&awkwardness(b))).unwrap_or(first));
    ([across, up], planes.map(|planes| planes.count))
}

fn triples(samples: &[Sample], columns: usize) -> Figure {
    let panel = |sample: &Sample| {
        let (axes, _) = line_of_sight(sample.subject);
        let project =
            |point: &[f64]| axes.map(|axis| axis.iter().zip(point).map(|(a, u)| a * (u - 0.5)).sum::<f64>()).into();
        let hidden = || Axis::linear("", -0.88, 0.88).ticks([]);
        let mut panel = sample.panel(hidden(), hidden(), sample.uniforms.windows(3).take(sample.points).map(project));
        let corner = |bits: u8| project(&[1, 2, 4].map(|bit| f64::from(u8::from(bits & bit != 0))));
        let edges = (0..8).flat_map(|bits| {
            [1, 2, 4].into_iter().filter(move |bit| bits & bit == 0).map(move |bit| (bits, bits | bit))
        });
        panel.layers.extend(edges.map(|(from, to)| Layer::line(0, "", [corner(from), corner(to)])));
        panel
    };
    let panels = samples.iter().map(panel).collect();
    Figure::new("triples", columns, 0.0, panels).sharing_axes()
}

fn low_bits(samples: &[Sample], columns: usize) -> Figure {
    let panel = |sample: &Sample| Panel { title: sample.subject.label.clone(), ..pictures::low_bits(&sample.integers) };
    Figure::new("low-bits", columns.min(5), 48.0, samples.iter().map(panel).collect()).sharing_axes()
}
