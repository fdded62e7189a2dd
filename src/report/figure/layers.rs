//! What is drawn inside a panel. Series differ in dashes or shape as well as colour, to survive greyscale.

use plotters::style::text_anchor::HPos;
use plotters::style::{Color, RGBAColor, RGBColor, WHITE};

use super::axis::share;
use super::canvas::{Canvas, INK, text_width};
use crate::base::error::Result;
use crate::exhibit::{Fill, Layer, Panel, Point};
use crate::markup::plain;
use crate::stats::second_level::Verdict;

const BLUE: RGBColor = RGBColor(31, 78, 121);
const COLOURS: [RGBColor; 5] =
    [RGBColor(90, 90, 90), BLUE, RGBColor(196, 84, 20), RGBColor(40, 125, 80), RGBColor(130, 60, 140)];
const DASHES: [Option<Point>; 5] = [Some((2.5, 1.5)), None, Some((4.5, 1.5)), Some((1.0, 1.2)), Some((7.0, 2.0))];

/// A panel's plotting area on the page.
#[derive(Clone, Copy)]
pub struct Frame {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Frame {
    /// What lies beyond an axis is drawn at its end.
    pub fn place(&self, panel: &Panel, (x, y): Point) -> Point {
        (
            self.left + self.width * share(&panel.x, x).clamp(0.0, 1.0),
            self.top + self.height * (1.0 - share(&panel.y, y).clamp(0.0, 1.0)),
        )
    }
}

fn colour(fill: Fill) -> RGBAColor {
    match fill {
        Fill::Bar => RGBColor(96, 134, 173).into(),
        Fill::Band => RGBColor(110, 110, 110).mix(0.25),
        Fill::Ink => BLUE.into(),
        Fill::Shade(depth) => {
            let mixed = |full: u8| 255 - (u16::from(255 - full) * u16::from(depth) / 255) as u8;
            RGBColor(mixed(BLUE.0), mixed(BLUE.1), mixed(BLUE.2)).into()
        }
        Fill::Verdict(Verdict::Fail) => RGBColor(224, 122, 110).into(),
        Fill::Verdict(Verdict::Suspect) => RGBColor(250, 220, 140).into(),
        Fill::Verdict(Verdict::Pass) => RGBColor(226, 239, 228).into(),
        Fill::Verdict(Verdict::NotApplicable) => WHITE.into(),
    }
}

fn stroke(canvas: &Canvas, points: Vec<Point>, series: usize) -> Result<()> {
    let (colour, width) = (COLOURS[series % 5], if series == 0 { 0.5 } else { 0.8 });
    match DASHES[series % 5] {
        Some(dashes) => canvas.dashed(points, colour, width, dashes),
        None => canvas.line(points, colour, width),
    }
}

pub fn draw(canvas: &mut Canvas, panel: &Panel, frame: Frame) -> Result<()> {
    let place = |point: &Point| frame.place(panel, *point);
    let is_inside = |(x, y): &&Point| {
        [share(&panel.x, *x), share(&panel.y, *y)].iter().all(|share| (-1e-6..=1.0 + 1e-6).contains(share))
    };
    for layer in &panel.layers {
        match layer {
            Layer::Dots { points, size, is_faint } => {
                canvas.cloud(
                    points.iter().filter(is_inside).map(place),
                    *size,
                    if *is_faint { RGBColor(190, 190, 190) } else { BLUE },
                );
            }
            Layer::Line { points, series, .. } => stroke(canvas, points.iter().map(place).collect(), *series)?,
            Layer::Marks { points, series, .. } => {
                points
                    .iter()
                    .filter(is_inside)
                    .try_for_each(|point| canvas.marker(place(point), series + 3, COLOURS[series % 5]))?;
            }
            Layer::Boxes { boxes, fill } => {
                for [left, right, bottom, top] in boxes.iter().copied().filter(|sides| sides[3] > sides[2]) {
                    canvas.rectangle(place(&(left, top)), place(&(right, bottom)), colour(*fill))?;
                }
            }
            Layer::Labels { labels } => {
                labels.iter().try_for_each(|(at, text)| canvas.text(&plain(text), place(at), HPos::Center, false))?
            }
        }
    }
    Ok(())
}

/// A label of a line or of marks.
#[derive(PartialEq)]
pub struct Key {
    label: String,
    series: usize,
    is_line: bool,
}

pub fn keys(panels: &[Panel]) -> Vec<Key> {
    let mut keys = Vec::new();
    for layer in panels.iter().flat_map(|panel| &panel.layers) {
        if let Layer::Line { series, label, .. } | Layer::Marks { series, label, .. } = layer {
            let key = Key { label: plain(label), series: *series, is_line: matches!(layer, Layer::Line { .. }) };
            keys.extend((!label.is_empty() && !keys.contains(&key)).then_some(key));
        }
    }
    keys
}

/// One line of keys, centred on `middle`.
pub fn legend(canvas: &Canvas, keys: &[Key], middle: Point) -> Result<()> {
    let width = |key: &Key| text_width(&key.label) + 32.0;
    let (mut x, y) = (middle.0 - keys.iter().map(width).sum::<f64>() / 2.0, middle.1);
    for key in keys {
        if key.is_line {
            stroke(canvas, vec![(x, y), (x + 15.0, y)], key.series)
        } else {
            canvas.marker((x + 12.0, y), key.series + 3, COLOURS[key.series % 5])
        }?;
        canvas.text(&key.label, (x + 18.0, y), HPos::Left, false)?;
        x += width(key);
    }
    Ok(())
}

pub fn outline(canvas: &Canvas, Frame { left, top, width, height }: Frame) -> Result<()> {
    let corners = [(left, top), (left + width, top), (left + width, top + height), (left, top + height), (left, top)];
    canvas.line(corners, RGBColor(150, 150, 150), 0.3)
}

pub fn tick(canvas: &Canvas, from: Point, to: Point) -> Result<()> {
    canvas.line([from, to], INK, 0.3)
}
