//! The samples of a picture as a stream: row by row from the top, and red, green, blue and alpha within a pixel.

use std::collections::BTreeSet;
use std::io::{self, Write};

use super::sink::{Pixels, Sink};

pub struct Picture {
    samples: Vec<u16>,
    /// Grey, grey and alpha, colour, or colour and alpha.
    channels: usize,
    /// The largest possible sample.
    brightest: u16,
    has_palette: bool,
}

/// The first `count` samples of a row, each of 1, 2, 4, 8 or 16 bits, the high ones first.
pub fn samples_of_row(row: &[u8], depth: usize, count: usize) -> impl Iterator<Item = u16> {
    (0..count.min(row.len() * 8 / depth)).map(move |i| match depth {
        16 => u16::from_be_bytes([row[2 * i], row[2 * i + 1]]),
        _ => u16::from(row[i * depth / 8]) >> (8 - depth - i * depth % 8) & ((1 << depth) - 1),
    })
}

/// A picture of more greys or colours than this is taken as it is, unless it has a palette.
const MOST_LEVELS: usize = 64;
/// With so many pixels for each colour, one that is missing is missing for a reason.
const PIXELS_A_COLOUR: usize = 20;

/// The different items, if there are no more than `most`, and each is common.
fn few<T: Ord + Copy>(items: impl ExactSizeIterator<Item = T>, most: usize) -> Option<Vec<T>> {
    let (most, mut seen) = (most.min(items.len() / PIXELS_A_COLOUR), BTreeSet::new());
    for item in items {
        seen.insert(item);
        if seen.len() > most {
            return None;
        }
    }
    (seen.len() > 1).then(|| seen.into_iter().collect())
}

impl Picture {
    pub fn new(samples: Vec<u16>, channels: usize, brightest: u16) -> Self {
        Self { samples, channels, brightest, has_palette: false }
    }

    /// Indices of 8 bits into a palette of greys stand for those greys. Any others stand for themselves.
    pub fn indexed(mut samples: Vec<u16>, depth: usize, palette: &[[u8; 3]]) -> io::Result<Self> {
        let used = samples.iter().max().map_or(0, |&last| usize::from(last) + 1);
        if used > palette.len() {
            return Err(io::Error::other("a pixel lies outside the palette"));
        }
        let is_grey = depth == 8 && palette.iter().all(|[red, green, blue]| red == green && green == blue);
        if is_grey {
            samples.iter_mut().for_each(|sample| *sample = palette[usize::from(*sample)][0].into());
            return Ok(Self::new(samples, 1, 255));
        }
        // Programs fill a palette up to its usual size with black, or with copies of one colour.
        let is_padded = match &palette[used..] {
            [only] => *only == [0; 3],
            unused => unused.iter().all(|colour| *colour == unused[0]),
        };
        let colours = if is_padded { used } else { palette.len() };
        Ok(Self { has_palette: true, ..Self::new(samples, 1, (colours.clamp(2, 1 << depth) - 1) as u16) })
    }

    /// Leaves out what the format has added to the data, and says what that was.
    fn tidy(&mut self) -> Vec<&'static str> {
        let (mut notes, mut kept) = (Vec::new(), Vec::from_iter(0..self.channels));
        let pixels = || self.samples.chunks_exact(self.channels);
        let last = self.channels - 1;
        if self.channels.is_multiple_of(2) && pixels().all(|pixel| pixel[last] == self.samples[last]) {
            notes.push("without its constant alpha");
            kept.pop();
        }
        if self.channels > 2 && pixels().all(|pixel| pixel[0] == pixel[1] && pixel[1] == pixel[2]) {
            notes.push("all grey");
            kept.drain(1..3);
        }
        self.samples = pixels().flat_map(|pixel| kept.iter().map(|&channel| pixel[channel])).collect();
        self.channels = kept.len();
        if self.brightest > 1 && self.samples.iter().all(|&sample| sample == 0 || sample == self.brightest) {
            notes.push("all black or white");
            self.samples.iter_mut().for_each(|sample| *sample = 1.min(*sample));
            self.brightest = 1;
        }
        notes
    }

    /// Where few colours occur, and not as all mixtures of a few levels, each pixel becomes its colour's place among them.
    fn recolour(&mut self) -> Option<()> {
        let pixels = self.samples.chunks_exact(self.channels);
        let colours = few(pixels.clone(), MOST_LEVELS).filter(|_| self.channels > 1)?;
        let levels: BTreeSet<u16> = colours.iter().flat_map(|colour| colour.iter().copied()).collect();
        (colours.len() < levels.len().pow(self.channels as u32)).then_some(())?;
        let places = pixels.map(|pixel| colours.partition_point(|colour| *colour < pixel) as u16).collect();
        *self = Self::new(places, 1, colours.len() as u16 - 1);
        Some(())
    }

    pub fn pour(mut self, sink: &mut Sink) -> io::Result<()> {
        let mut remarks = if self.samples.is_empty() { Vec::new() } else { self.tidy() };
        let is_recoloured = self.recolour().is_some();
        remarks.retain(|&remark| !is_recoloured || remark != "all black or white");
        let all = usize::from(self.brightest) + 1;
        let most = if self.has_palette { all - 1 } else { MOST_LEVELS.min(all / 2) };
        let levels = few(self.samples.iter().copied(), if is_recoloured { all } else { most });
        let start = format!("from the pixels of a {} picture", sink.container);
        let note = [&*start].into_iter().chain(remarks).collect::<Vec<_>>().join(", ");
        sink.announce(note, Some(Pixels { brightest: self.brightest, levels, is_recoloured }));
        let skipped = usize::from(self.brightest < 256);
        self.samples.iter().try_for_each(|sample| sink.write_all(&sample.to_be_bytes()[skipped..]))
    }
}
