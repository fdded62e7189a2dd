//! Figures: a grid of panels with their titles, axes and legend, as SVG.

mod axis;
mod canvas;
mod layers;

use canvas::{Canvas, text_width};
use layers::Frame;
use plotters::style::text_anchor::HPos;

use crate::base::error::Result;
use crate::exhibit::{Figure, Panel};
use crate::markup::plain;

/// The width of the text on an A4 page, in points, so that the figure's text is set at its true size.
const WIDTH: f64 = 493.0;
/// A taller figure could leave much of a page empty, and is cut into parts.
const TALLEST: f64 = 270.0;
const LINE: f64 = 8.5;
/// For a y label that is too long to stand upright beside its panel.
const SIDE_LABEL: f64 = 52.0;

/// Where a figure's panels go.
struct Grid<'a> {
    figure: &'a Figure,
    /// The room left of a panel that has a y axis, and between panels.
    margin: f64,
    gap: f64,
    width: f64,
    height: f64,
    has_side_labels: bool,
}

impl<'a> Grid<'a> {
    fn new(figure: &'a Figure) -> Self {
        let columns = figure.columns as f64;
        let guess = if figure.height > 0.0 { figure.height } else { WIDTH / columns - 20.0 };
        let widest = |texts: Vec<String>| texts.iter().map(|text| text_width(text)).fold(0.0, f64::max);
        let ticks = widest(
            figure.panels.iter().flat_map(|panel| axis::ticks(&panel.y, guess, 16.0)).map(|tick| tick.1).collect(),
        );
        let label = widest(figure.panels.iter().map(|panel| plain(&panel.y.label)).collect());
        let has_side_labels = label > guess + 2.0;
        let margin =
            5.0 + ticks.min(150.0) + if has_side_labels { SIDE_LABEL + 4.0 } else { label.min(1.0) * (LINE + 2.0) };
        let gap = if figure.shares_axes { 7.0 } else { margin + 8.0 };
        let width = (WIDTH - 6.0 - margin - gap * (columns - 1.0)) / columns;
        Self {
            figure,
            margin,
            gap,
            width,
            height: if figure.height > 0.0 { figure.height } else { width },
            has_side_labels,
        }
    }

    fn title(&self, panel: &Panel) -> Vec<String> {
        axis::wrapped(&panel.title, self.width + 3.0)
    }

    /// With shared axes, only a panel with nothing under it has an x axis.
    fn has_x_axis(&self, index: usize) -> bool {
        !self.figure.shares_axes || index + self.figure.columns >= self.figure.panels.len()
    }

    /// The frame of each panel, and the height of them all.
    fn frames(&self) -> (Vec<Frame>, f64) {
        let (mut frames, mut y) = (Vec::new(), 0.0);
        for row in self.figure.panels.chunks(self.figure.columns) {
            y += 3.5 + LINE * row.iter().map(|panel| self.title(panel).len()).max().unwrap_or(0) as f64;
            // A single short row is centred.
            let indent = self.figure.columns.saturating_sub(self.figure.panels.len()) as f64 / 2.0;
            let left = |column: usize| self.margin + (indent + column as f64) * (self.width + self.gap);
            frames.extend((0..row.len()).map(|column| Frame {
                left: left(column),
                top: y,
                width: self.width,
                height: self.height,
            }));
            let below = |panel: &Panel| {
                LINE * f64::from(
                    u8::from(!axis::ticks(&panel.x, self.width, 30.0).is_empty()) + u8::from(!panel.x.label.is_empty()),
                ) + 3.0
            };
            let is_last = frames.len() == self.figure.panels.len();
            y += self.height
                + if is_last || !self.figure.shares_axes { row.iter().map(below).fold(0.0, f64::max) } else { 0.0 };
        }
        (frames, y)
    }

    fn draw(&self, canvas: &mut Canvas, index: usize, frame: Frame) -> Result<()> {
        let panel = &self.figure.panels[index];
        let middle = frame.left + frame.width / 2.0;
        let bottom = frame.top + frame.height;
        if panel.layers.is_empty() {
            return Ok(());
        }
        layers::draw(canvas, panel, frame)?;
        layers::outline(canvas, frame)?;
        for (line, up) in self.title(panel).iter().rev().zip(0..) {
            canvas.text(line, (middle, frame.top - 4.5 - LINE * f64::from(up)), HPos::Center, false)?;
        }
        if self.has_x_axis(index) {
            let ticks = axis::ticks(&panel.x, frame.width, 30.0);
            for (value, label) in &ticks {
                let x = frame.place(panel, (*value, 0.0)).0;
                layers::tick(canvas, (x, bottom), (x, bottom + 1.5))?;
                // A label at the end of an axis stays clear of the next panel's.
                let inset = (text_width(label) / 2.0 - 2.5).max(0.0).min(frame.width / 2.0);
                canvas.text(
                    label,
                    (x.clamp(frame.left + inset, frame.left + frame.width - inset), bottom + 6.0),
                    HPos::Center,
                    false,
                )?;
            }
            canvas.text(
                &plain(&panel.x.label),
                (middle, bottom + 6.0 + if ticks.is_empty() { 0.0 } else { LINE }),
                HPos::Center,
                false,
            )?;
        }
        if !self.figure.shares_axes || index.is_multiple_of(self.figure.columns) {
            self.draw_y_axis(canvas, panel, frame)?;
        }
        Ok(())
    }

    fn draw_y_axis(&self, canvas: &Canvas, panel: &Panel, frame: Frame) -> Result<()> {
        for (value, label) in axis::ticks(&panel.y, frame.height, 16.0) {
            let y = frame.place(panel, (0.0, value)).1;
            layers::tick(canvas, (frame.left - 1.5, y), (frame.left, y))?;
            canvas.text(
                &label,
                (frame.left - 3.0, y.clamp(frame.top + 2.0, frame.top + frame.height - 2.0)),
                HPos::Right,
                false,
            )?;
        }
        let (edge, middle) = (frame.left - self.margin, frame.top + frame.height / 2.0);
        if !self.has_side_labels {
            return canvas.text(&plain(&panel.y.label), (edge + 4.5, middle), HPos::Center, true);
        }
        let lines = axis::wrapped(&panel.y.label, SIDE_LABEL);
        let top = middle - LINE * (lines.len() as f64 - 1.0) / 2.0;
        lines
            .iter()
            .zip(0..)
            .try_for_each(|(line, i)| canvas.text(line, (edge, top + LINE * f64::from(i)), HPos::Left, false))
    }
}

pub fn svg(figure: &Figure) -> Result<String> {
    let (grid, keys) = (Grid::new(figure), layers::keys(&figure.panels));
    let (frames, height) = grid.frames();
    canvas::svg((WIDTH, height + if keys.is_empty() { 0.0 } else { LINE + 2.0 }), |canvas| {
        frames.iter().enumerate().try_for_each(|(index, frame)| grid.draw(canvas, index, *frame))?;
        layers::legend(canvas, &keys, (WIDTH / 2.0, height + 5.0))
    })
}

/// The last part has the caption.
pub fn split(figure: Figure) -> Vec<Figure> {
    let rows = figure.panels.len().div_ceil(figure.columns);
    let height = Grid::new(&figure).frames().1;
    if height <= TALLEST {
        return vec![figure];
    }
    let size = figure.columns * rows.div_ceil((height / TALLEST).ceil() as usize);
    let part = |(i, panels): (usize, &[Panel])| Figure {
        name: format!("{}-{}", figure.name, i + 1),
        caption: if (i + 1) * size >= figure.panels.len() { figure.caption.clone() } else { String::new() },
        panels: panels.to_vec(),
        ..figure
    };
    let mut panels = figure.panels.clone();
    // Titles that stand over a whole column are repeated in each part.
    for start in (size..panels.len()).step_by(size) {
        let is_titled = |row: &&[Panel]| row.iter().any(|panel| !panel.title.is_empty());
        let above = figure.panels[..panels.len().min(start + figure.columns)].chunks(figure.columns).rfind(is_titled);
        panels[start..]
            .iter_mut()
            .zip(above.unwrap_or_default())
            .for_each(|(panel, top)| panel.title.clone_from(&top.title));
    }
    panels.chunks(size).enumerate().map(part).collect()
}
