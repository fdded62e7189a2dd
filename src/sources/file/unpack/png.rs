//! PNG, with its samples at the depth at which they are stored.

use std::io::{self, Cursor};

use png::{ColorType, Decoder, Limits};

use super::picture::{Picture, samples_of_row};
use super::sink::Sink;
use super::{refusal, whole};
use crate::sources::file::origin::Origin;

pub fn unpack(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    let bytes = whole(origin)?;
    let mut decoder = Decoder::new_with_limits(Cursor::new(bytes), Limits { bytes: sink.limit() as usize });
    decoder.ignore_checksums(false);
    let header = decoder.read_header_info()?;
    let width = header.width as usize;
    let depth = header.bit_depth as usize;
    let channels = header.color_type.samples();
    sink.admit(((width * channels * depth.div_ceil(8)) as u64).saturating_mul(header.height.into()))?;
    let mut reader = decoder.read_info()?;
    if reader.info().is_animated() {
        return Err(refusal("it is an animated PNG", "save one frame, or all frames as one picture"));
    }
    let mut rows = vec![0; reader.output_buffer_size().unwrap_or(0)];
    let frame = reader.next_frame(&mut rows)?;
    reader.finish()?;
    let samples = rows.chunks(frame.line_size).flat_map(|row| samples_of_row(row, depth, width * channels)).collect();
    let picture = match reader.info().palette.as_ref().filter(|_| frame.color_type == ColorType::Indexed) {
        Some(palette) => Picture::indexed(samples, depth, palette.as_chunks().0)?,
        None => Picture::new(samples, channels, u16::MAX >> (16 - depth)),
    };
    picture.pour(sink)
}
