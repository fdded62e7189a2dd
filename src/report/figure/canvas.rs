//! Drawing in points on plotters' SVG backend.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::base::error::{Error, Result};
use crate::exhibit::Point;

/// Plotters takes whole coordinates, so everything is drawn this much larger and scaled down by the view box.
const SCALE: f64 = 10.0;
pub const FONT_SIZE: f64 = 7.5;
/// SVG text in a generic family would be dropped from the PDF; browsers fall back on the others.
const FONT: &str = "Libertinus Serif, Georgia, serif";
pub const INK: RGBColor = RGBColor(25, 25, 25);

pub struct Canvas<'a> {
    area: DrawingArea<SVGBackend<'a>, Shift>,
    /// Point clouds, as one path each: an element for every point would make the file ten times larger.
    clouds: String,
}

fn pixel((x, y): Point) -> (i32, i32) {
    ((x * SCALE).round() as i32, (y * SCALE).round() as i32)
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("cannot draw a figure: {cause}"))
}

/// The SVG of whatever `draw` puts on a canvas of this size.
pub fn svg(size: Point, draw: impl FnOnce(&mut Canvas) -> Result<()>) -> Result<String> {
    let (mut text, (width, height)) = (String::new(), pixel(size));
    let clouds = {
        let area = SVGBackend::with_string(&mut text, (width as u32, height as u32)).into_drawing_area();
        let mut canvas = Canvas { area, clouds: String::new() };
        canvas.area.fill(&WHITE).map_err(failed)?;
        draw(&mut canvas)?;
        canvas.area.present().map_err(failed)?;
        canvas.clouds
    };
    let in_points = format!(r#"width="{:.1}pt" height="{:.1}pt""#, size.0, size.1);
    let text =
        text.replacen(&format!(r#"width="{width}" height="{height}""#), &in_points, 1).replace(r#" opacity="1""#, "");
    Ok(text.replace("</svg>", &format!("{clouds}</svg>")))
}

/// An estimate from the number of characters, since this backend knows no fonts.
pub fn text_width(text: &str) -> f64 {
    let width = |c: char| match c {
        ' ' | '.' | ',' | '(' | ')' | 'i' | 'l' | 'j' | 't' | 'f' | 'r' | 'I' | '-' => 0.31,
        'A'..='Z' | 'm' | 'w' => 0.7,
        '\u{2e80}'.. => 1.0,
        _ => 0.5,
    };
    FONT_SIZE * text.chars().map(width).sum::<f64>()
}

impl Canvas<'_> {
    pub fn line(&self, points: impl IntoIterator<Item = Point>, colour: RGBColor, width: f64) -> Result<()> {
        let path: Vec<_> = points.into_iter().map(pixel).collect();
        self.area.draw(&PathElement::new(path, colour.stroke_width((width * SCALE) as u32))).map_err(failed)
    }

    pub fn dashed(&self, points: Vec<Point>, colour: RGBColor, width: f64, (dash, gap): Point) -> Result<()> {
        let path: Vec<_> = points.into_iter().map(pixel).collect();
        let style = colour.stroke_width((width * SCALE) as u32);
        self.area
            .draw(&plotters::element::DashedPathElement::new(path, (dash * SCALE) as i32, (gap * SCALE) as i32, style))
            .map_err(failed)
    }

    pub fn rectangle(&self, corner: Point, opposite: Point, colour: RGBAColor) -> Result<()> {
        self.area.draw(&Rectangle::new([pixel(corner), pixel(opposite)], colour.filled())).map_err(failed)
    }

    /// A disc, a ring, a triangle or a cross.
    pub fn marker(&self, at: Point, shape: usize, colour: RGBColor) -> Result<()> {
        let (at, size) = (pixel(at), (1.3 * SCALE) as i32);
        let drawn = match shape % 4 {
            0 => self.area.draw(&Circle::new(at, size, colour.filled())),
            1 => self.area.draw(&Circle::new(at, size + 4, colour.stroke_width(5))),
            2 => self.area.draw(&TriangleMarker::new(at, size + 5, colour.filled())),
            _ => self.area.draw(&Cross::new(at, size, colour.stroke_width(5))),
        };
        drawn.map_err(failed)
    }

    pub fn cloud(&mut self, points: impl Iterator<Item = Point>, diameter: f64, RGBColor(r, g, b): RGBColor) {
        let path: String = points.map(pixel).map(|(x, y)| format!("M{x} {y}h1")).collect();
        let width = (diameter * SCALE).round();
        self.clouds += &format!(
            "<path fill=\"none\" stroke=\"#{r:02x}{g:02x}{b:02x}\" stroke-width=\"{width}\" stroke-linecap=\"round\" d=\"{path}\"/>\n"
        );
    }

    /// Text that is centred on `at` in height; turned text reads upwards.
    pub fn text(&self, text: &str, at: Point, side: HPos, is_turned: bool) -> Result<()> {
        // Plotters divides the size by 1.24.
        let font = FontDesc::new(FontFamily::Name(FONT), FONT_SIZE * SCALE * 1.24, FontStyle::Normal);
        let font = if is_turned { font.transform(FontTransform::Rotate270) } else { font };
        let style = font.color(&INK).pos(Pos::new(side, VPos::Center));
        if text.is_empty() { Ok(()) } else { self.area.draw(&Text::new(text, pixel(at), style)).map_err(failed) }
    }
}
