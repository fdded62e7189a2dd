//! Uncompressed BMP. It is read here since picture libraries rescale samples, which leaves gaps in their range.

use std::io;

use super::picture::{Picture, samples_of_row};
use super::sink::Sink;
use super::{refusal, whole};
use crate::sources::file::origin::Origin;

const FILE_HEADER: usize = 14;
/// The header of OS/2, with sizes of 16 bits and colours of three bytes.
const OLD_HEADER: usize = 12;

pub fn begins(head: &[u8]) -> bool {
    head.starts_with(b"BM")
        && matches!(head.get(FILE_HEADER..), Some([12 | 40 | 52 | 56 | 64 | 108 | 124, 0, 0, 0, ..]))
}

pub fn unpack(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    let bytes = whole(origin)?;
    let part =
        |at: usize, size: usize| bytes.get(at..).and_then(|rest| rest.get(..size)).ok_or(io::ErrorKind::UnexpectedEof);
    let number =
        |at: usize, size: usize| part(at, size).map(|part| part.iter().rfold(0, |x, &byte| x << 8 | usize::from(byte)));
    let (start, header) = (number(10, 4)?, number(FILE_HEADER, 4)?);
    let (width, height, depth, coding, colours) = match header {
        OLD_HEADER => (number(18, 2)?, number(20, 2)? as i32, number(24, 2)?, 0, 0),
        _ => (number(18, 4)?, number(22, 4)? as i32, number(28, 2)?, number(30, 4)?, number(46, 4)?),
    };
    let has_byte_masks = coding == 3 && depth == 32 && number(54, 4)? == 0xff_0000;
    if ![1, 2, 4, 8, 24, 32].contains(&depth) || coding != 0 && !has_byte_masks {
        return Err(refusal("it is a BMP picture that is compressed, or has unequal channels", "save it as PNG"));
    }
    let stride = (width * depth).div_ceil(32).max(1) * 4;
    let mut rows: Vec<&[u8]> =
        part(start, stride.saturating_mul(height.unsigned_abs() as usize))?.chunks(stride).collect();
    if height > 0 {
        rows.reverse();
    }
    let channels = depth.div_ceil(8);
    let mut samples: Vec<u16> =
        rows.iter().flat_map(|row| samples_of_row(row, depth.min(8), width * channels)).collect();
    if depth > 8 {
        samples.chunks_exact_mut(channels).for_each(|pixel| pixel.swap(0, 2));
        return Picture::new(samples, channels, 255).pour(sink);
    }
    let (entry, colours) = (if header == OLD_HEADER { 3 } else { 4 }, if colours == 0 { 1 << depth } else { colours });
    let palette = part(FILE_HEADER + header, entry * colours)?.chunks(entry).map(|bgr| [bgr[2], bgr[1], bgr[0]]);
    Picture::indexed(samples, depth, &palette.collect::<Vec<_>>())?.pour(sink)
}
