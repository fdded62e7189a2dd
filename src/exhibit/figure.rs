//! Figures as data: panels, axes and layers.

use serde::{Deserialize, Serialize};

use crate::stats::second_level::Verdict;

/// A grid of panels across the page.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Figure {
    /// What a study's template shows it by, and part of its file's name.
    pub name: String,
    pub caption: String,
    pub columns: usize,
    /// Of one panel's plotting area, in points; 0 makes it square.
    pub height: f64,
    /// Whether the panels of a row share their y axis and those of a column their x axis, which are then drawn once.
    pub shares_axes: bool,
    pub panels: Vec<Panel>,
}

impl Figure {
    pub fn new(name: &str, columns: usize, height: f64, panels: Vec<Panel>) -> Self {
        Self { name: name.into(), caption: String::new(), columns, height, shares_axes: false, panels }
    }

    pub fn sharing_axes(self) -> Self {
        Self { shares_axes: true, ..self }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Panel {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub layers: Vec<Layer>,
}

impl Panel {
    /// An empty place in the grid.
    pub fn blank() -> Self {
        Self::new("", Axis::unit("").ticks([]), Axis::unit("").ticks([]), Vec::new())
    }

    pub fn new(title: impl Into<String>, x: Axis, y: Axis, layers: Vec<Layer>) -> Self {
        Self { title: title.into(), x, y, layers }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Axis {
    pub label: String,
    pub min: f64,
    pub max: f64,
    pub is_log: bool,
    /// Round numbers are chosen where this is `None`.
    pub ticks: Option<Vec<(f64, String)>>,
    /// For those round numbers.
    #[serde(skip)]
    pub has_decimal_comma: bool,
}

impl Axis {
    pub fn linear(label: impl Into<String>, min: f64, max: f64) -> Self {
        Self {
            label: label.into(),
            min,
            max: if max > min { max } else { min + 1.0 },
            is_log: false,
            ticks: None,
            has_decimal_comma: false,
        }
    }

    pub fn log(label: impl Into<String>, min: f64, max: f64) -> Self {
        Self { is_log: true, ..Self::linear(label, min, max) }
    }

    /// From 0 to 1, with a tick at each end.
    pub fn unit(label: impl Into<String>) -> Self {
        Self::linear(label, 0.0, 1.0).ticks([(0.0, "0".into()), (1.0, "1".into())])
    }

    pub fn ticks(self, ticks: impl IntoIterator<Item = (f64, String)>) -> Self {
        Self { ticks: Some(ticks.into_iter().collect()), ..self }
    }
}

pub type Point = (f64, f64);

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Layer {
    /// `size` is the diameter in points.
    Dots { points: Vec<Point>, size: f64, is_faint: bool },
    /// A line whose dashes and colour go by its series; series 0 is for what theory expects.
    Line { points: Vec<Point>, series: usize, label: String },
    /// Separate markers, whose shape and colour go by the series.
    Marks { points: Vec<Point>, series: usize, label: String },
    /// Rectangles as left, right, bottom and top.
    Boxes { boxes: Vec<[f64; 4]>, fill: Fill },
    /// Short texts, centred on their points.
    Labels { labels: Vec<(Point, String)> },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Fill {
    Bar,
    /// What chance allows; bars show through it.
    Band,
    Ink,
    /// From 0, which is white, to 255.
    Shade(u8),
    Verdict(Verdict),
}

impl Layer {
    pub fn dots(points: impl IntoIterator<Item = Point>, size: f64) -> Self {
        Self::Dots { points: rounded(points), size, is_faint: false }
    }

    pub fn faint_dots(points: impl IntoIterator<Item = Point>, size: f64) -> Self {
        Self::Dots { points: rounded(points), size, is_faint: true }
    }

    pub fn line(series: usize, label: impl Into<String>, points: impl IntoIterator<Item = Point>) -> Self {
        Self::Line { points: rounded(points), series, label: label.into() }
    }

    pub fn marks(series: usize, label: impl Into<String>, points: impl IntoIterator<Item = Point>) -> Self {
        Self::Marks { points: rounded(points), series, label: label.into() }
    }

    pub fn boxes(fill: Fill, boxes: impl IntoIterator<Item = [f64; 4]>) -> Self {
        Self::Boxes { boxes: boxes.into_iter().collect(), fill }
    }

    /// Bars of equal width that fill the interval from `from` to `to`.
    pub fn bars(from: f64, to: f64, heights: &[f64]) -> Self {
        let edge = |i: f64| from + (to - from) * i / heights.len() as f64;
        Self::boxes(
            Fill::Bar,
            heights
                .iter()
                .zip(0..)
                .map(|(&height, i)| [edge(f64::from(i) + 0.06), edge(f64::from(i) + 0.94), 0.0, height]),
        )
    }
}

/// JSON has no infinities, and no page shows more than six digits.
fn rounded(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let round = |x: f64| format!("{x:.5e}").parse().unwrap_or(x);
    points.into_iter().filter(|(x, y)| x.is_finite() && y.is_finite()).map(|(x, y)| (round(x), round(y))).collect()
}
