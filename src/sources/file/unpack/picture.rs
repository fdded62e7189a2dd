//! The samples of a picture as a stream: row by row from the top, and red, green, blue and alpha within a pixel.

use std::io::{self, Write};

use super::sink::Sink;

pub struct Picture {
    pub samples: Vec<u16>,
    /// Grey, grey and alpha, colour, or colour and alpha.
    pub channels: usize,
    /// The largest possible sample.
    pub brightest: u16,
}

/// The first `count` samples of a row, each of 1, 2, 4, 8 or 16 bits, the high ones first.
pub fn samples_of_row(row: &[u8], depth: usize, count: usize) -> impl Iterator<Item = u16> {
    (0..count.min(row.len() * 8 / depth)).map(move |i| match depth {
        16 => u16::from_be_bytes([row[2 * i], row[2 * i + 1]]),
        _ => u16::from(row[i * depth / 8]) >> (8 - depth - i * depth % 8) & ((1 << depth) - 1),
    })
}

impl Picture {
    /// Indices of 8 bits into a palette of greys stand for those greys. Any others stand for themselves.
    pub fn indexed(mut samples: Vec<u16>, depth: usize, palette: &[[u8; 3]]) -> io::Result<Self> {
        if samples.iter().any(|&index| usize::from(index) >= palette.len()) {
            return Err(io::Error::other("a pixel lies outside the palette"));
        }
        let is_grey = depth == 8 && palette.iter().all(|[red, green, blue]| red == green && green == blue);
        if is_grey {
            samples.iter_mut().for_each(|sample| *sample = palette[usize::from(*sample)][0].into());
        }
        let levels = if is_grey { 256 } else { palette.len().clamp(2, 1 << depth) };
        Ok(Self { samples, channels: 1, brightest: (levels - 1) as u16 })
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
        if self.brightest > 1 && self.samples.iter().all(|&sample| sample == 0 || sample == self.brightest) {
            notes.push("all black or white");
            self.samples.iter_mut().for_each(|sample| *sample = 1.min(*sample));
            self.brightest = 1;
        }
        notes
    }

    pub fn pour(mut self, sink: &mut Sink) -> io::Result<()> {
        let remarks = if self.samples.is_empty() { Vec::new() } else { self.tidy() };
        let note = [&*format!("from the pixels of a {} picture", sink.container)]
            .into_iter()
            .chain(remarks)
            .collect::<Vec<_>>()
            .join(", ");
        sink.announce(note, Some(self.brightest));
        let skipped = usize::from(self.brightest < 256);
        self.samples.iter().try_for_each(|sample| sink.write_all(&sample.to_be_bytes()[skipped..]))
    }
}
