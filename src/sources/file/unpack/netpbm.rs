//! PGM and its sisters PBM and PPM, as text (P1 to P3) or binary (P4 to P6).

use std::io;

use super::picture::{Picture, samples_of_row};
use super::sink::Sink;
use super::{refusal, whole};
use crate::sources::file::origin::Origin;

/// Takes the next number, of at most `digits` digits, after any white space and comments.
fn number(rest: &mut &[u8], digits: usize) -> Option<usize> {
    while rest.trim_ascii_start().starts_with(b"#") {
        let comment = rest.trim_ascii_start();
        *rest = &comment[comment.iter().position(|byte| b"\r\n".contains(byte))?..];
    }
    *rest = rest.trim_ascii_start();
    let length = rest.iter().take(digits).take_while(|byte| byte.is_ascii_digit()).count();
    std::str::from_utf8(rest.split_off(..length)?).ok()?.parse().ok()
}

struct Header {
    kind: u8,
    width: usize,
    height: usize,
    brightest: u16,
}

/// A column of numbers under the title P1 or P2 is no picture, so the sizes must share a line.
fn header(rest: &mut &[u8]) -> Option<Header> {
    let &[b'P', kind @ b'1'..=b'6', b' ' | b'\t' | b'\r' | b'\n'] = rest.split_off(..3)? else { return None };
    let width = number(rest, 9).filter(|_| kind > b'3' || matches!(rest, [b' ' | b'\t', ..]))?;
    let height = number(rest, 9)?;
    let brightest = if kind == b'1' || kind == b'4' { 1 } else { number(rest, 5)?.try_into().ok()? };
    (rest.split_off_first()?.is_ascii_whitespace() && brightest > 0).then_some(Header {
        kind: kind - b'0',
        width,
        height,
        brightest,
    })
}

pub fn begins(mut head: &[u8]) -> bool {
    header(&mut head).is_some()
}

pub fn unpack(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    let (bytes, short) = (whole(origin)?, io::ErrorKind::UnexpectedEof);
    let mut rest = &bytes[..];
    let Header { kind, width, height, brightest } = header(&mut rest).ok_or(short)?;
    sink.container = ["PPM", "PBM", "PGM"][usize::from(kind % 3)];
    let channels = if kind % 3 == 0 { 3 } else { 1 };
    let samples: Vec<u16> = if kind <= 3 {
        let sample = |_| u16::try_from(number(&mut rest, if kind == 1 { 1 } else { 5 })?).ok();
        (0..width * height * channels).map(sample).collect::<Option<_>>().ok_or(short)?
    } else {
        let depth = if kind == 4 { 1 } else { 8 << usize::from(brightest > 255) };
        let stride = (width * channels * depth).div_ceil(8).max(1);
        let rows = rest.split_off(..stride.saturating_mul(height)).ok_or(short)?.chunks(stride);
        rows.flat_map(|row| samples_of_row(row, depth, width * channels)).collect()
    };
    if !rest.trim_ascii().is_empty() {
        return Err(refusal(format!("more follows its {} picture", sink.container), "keep one picture in a file"));
    }
    Picture::new(samples, channels, brightest).pour(sink)
}
