//! The figures as PNG, which Word and LaTeX take and SVG they do not.

use std::sync::Arc;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree, fontdb};

use super::fonts::Fonts;
use crate::base::error::{Error, Result};
use crate::base::parallel;

const DOTS_AN_INCH: f32 = 192.0;
/// Those of an SVG's own units.
const UNITS_AN_INCH: f32 = 96.0;
const INCHES_A_METRE: f32 = 39.37;

pub fn path_of(svg_path: &str) -> String {
    format!("{}.png", svg_path.trim_end_matches(".svg"))
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("cannot draw a figure as PNG: {cause}"))
}

fn png(svg: &str, options: &Options) -> Result<Vec<u8>> {
    let (tree, scale) = (Tree::from_str(svg, options).map_err(failed)?, DOTS_AN_INCH / UNITS_AN_INCH);
    let [width, height] = [tree.size().width(), tree.size().height()].map(|side| (side * scale).ceil() as u32);
    let mut pixels = Pixmap::new(width, height).ok_or_else(|| failed("it has no area"))?;
    pixels.fill(resvg::tiny_skia::Color::WHITE);
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixels.as_mut());
    let opaque: Vec<u8> = pixels.data().chunks_exact(4).flat_map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect();
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    let density = (DOTS_AN_INCH * INCHES_A_METRE) as u32;
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_filter(png::Filter::Up);
    encoder.set_pixel_dims(Some(png::PixelDimensions { xppu: density, yppu: density, unit: png::Unit::Meter }));
    encoder.write_header().and_then(|mut writer| writer.write_image_data(&opaque)).map_err(failed)?;
    Ok(bytes)
}

/// The path and the bytes of each that `markdown` shows, from the paths and texts of the SVG files.
pub fn of_figures(figures: &[(String, String)], markdown: &str, fonts: &Fonts) -> Result<Vec<(String, Vec<u8>)>> {
    let mut options = Options::default();
    for font in &fonts.all {
        let faces = options.fontdb_mut().load_font_source(fontdb::Source::Binary(Arc::new(font.data().clone())));
        // A collection's other faces may be for other languages.
        let others = faces.into_iter().zip(0..).filter(|face| face.1 != font.index());
        others.for_each(|(face, _)| options.fontdb_mut().remove_face(face));
    }
    let shown: Vec<_> = figures.iter().filter(|(path, _)| markdown.contains(&path_of(path))).collect();
    let drawn = parallel::map(shown.len(), |i| Ok((path_of(&shown[i].0), png(&shown[i].1, &options)?)));
    drawn.into_iter().collect()
}
