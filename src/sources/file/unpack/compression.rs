//! gzip, zlib, xz, bzip2 and zstd. A file may be several streams in a row, and each one's checksum is verified.

use std::io::{self, BufRead, BufReader};

use super::sink::Sink;
use crate::sources::file::origin::{Origin, Reader};

type Packed = BufReader<Reader>;

/// Tapes and block devices pad a file with zeros, which are passed over after each stream.
fn each_stream(origin: &Origin, mut unpack: impl FnMut(&mut Packed) -> io::Result<u64>) -> io::Result<()> {
    let mut packed = BufReader::with_capacity(1 << 16, origin.open().map_err(io::Error::other)?);
    loop {
        let ahead = packed.fill_buf()?;
        match ahead.iter().take_while(|&&byte| byte == 0).count() {
            _ if ahead.is_empty() => return Ok(()),
            0 => _ = unpack(&mut packed)?,
            zeros => packed.consume(zeros),
        }
    }
}

pub fn gzip(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    each_stream(origin, |packed| io::copy(&mut flate2::bufread::GzDecoder::new(packed), sink))
}

/// One random file in 2000 has zlib's two bytes of header, so the rest must inflate too: to its checksum, or for so long that no
/// random bytes would.
pub fn is_zlib(head: &[u8]) -> bool {
    const TELLING_BYTES: u64 = 4096;
    let &[method, flags, ..] = head else { return false };
    // Text of few letters can inflate for ever.
    let is_text = head.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
    if is_text || method & 0x8f != 8 || !u16::from_be_bytes([method, flags]).is_multiple_of(31) {
        return false;
    }
    let mut inflater = flate2::Decompress::new(true);
    let mut out = vec![0; 1 << 16];
    loop {
        let rest = &head[inflater.total_in() as usize..];
        match inflater.decompress(rest, &mut out, flate2::FlushDecompress::None) {
            Ok(flate2::Status::StreamEnd) => return true,
            Ok(flate2::Status::Ok) => {}
            Ok(flate2::Status::BufError) => return inflater.total_in() >= TELLING_BYTES,
            Err(_) => return false,
        }
    }
}

pub fn zlib(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    each_stream(origin, |packed| io::copy(&mut flate2::bufread::ZlibDecoder::new(packed), sink))
}

#[cfg(feature = "containers")]
pub fn xz(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    /// In KiB. `xz -9` needs 65 MiB, and a header may ask for 4 GiB.
    const MOST_MEMORY: u32 = 1 << 19;
    each_stream(origin, |packed| io::copy(&mut lzma_rust2::XzReader::new_mem_limit(packed, true, MOST_MEMORY), sink))
}

/// The block size, and then the mark of a block or of the end.
pub fn is_bzip2(head: &[u8]) -> bool {
    matches!(head, [b'B', b'Z', b'h', b'1'..=b'9', b'1', b'A', b'Y', ..] | [b'B', b'Z', b'h', _, 0x17, b'r', b'E', ..])
}

#[cfg(feature = "containers")]
pub fn bzip2(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    each_stream(origin, |packed| io::copy(&mut bzip2::bufread::BzDecoder::new(packed), sink))
}

/// A frame, or one to be skipped, as `pzstd` puts first.
pub fn is_zstd(head: &[u8]) -> bool {
    matches!(head, [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..])
}

#[cfg(feature = "containers")]
pub fn zstd(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    use std::io::Read;

    use ruzstd::decoding::StreamingDecoder;
    use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
    /// What `zstd` itself takes without `--long`.
    const LARGEST_WINDOW: u64 = 1 << 27;
    each_stream(origin, |packed| {
        let mut frame = match StreamingDecoder::new_with_max_window_size(&mut *packed, LARGEST_WINDOW) {
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame { length, .. })) => {
                return io::copy(&mut packed.take(length.into()), &mut io::sink());
            }
            Err(FrameDecoderError::WindowSizeTooBig { .. }) => {
                let hint = "unpack it first, with zstd -d --long=31";
                return Err(super::refusal("it is compressed by zstd with a window above 128 MiB", hint));
            }
            frame => frame.map_err(io::Error::other)?,
        };
        let (size, decoder) = (io::copy(&mut frame, sink)?, frame.into_frame_decoder());
        match decoder.get_checksum_from_data() {
            stored @ Some(_) if stored != decoder.get_calculated_checksum() => Err(io::Error::other("wrong checksum")),
            _ => Ok(size),
        }
    })
}
