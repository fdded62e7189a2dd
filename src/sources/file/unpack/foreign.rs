//! Formats that are known and not read. Their bytes are not the user's numbers, and would fail however good those are.

use crate::base::error::{Error, Result};

const UNPACK: &str = "unpack it first";
const EXPORT: &str = "save the numbers as CSV, .npy or raw words";
const PICTURE: &str = "save the pixels as PNG or PGM, from an original without lossy compression";
const SOUND: &str = "save the samples as raw words, and name their --format";
const HEADER: &str = "cut off its header";

/// The offset and bytes of a signature, what it marks, and what to do.
const SIGNATURES: &[(usize, &[u8], &str, &str)] = &[
    (0, b"7z\xbc\xaf\x27\x1c", "a 7z archive", UNPACK),
    (0, b"Rar!\x1a\x07", "a RAR archive", UNPACK),
    (0, b"MSCF\0\0", "a CAB archive", UNPACK),
    (0, b"!<arch>\n", "an ar archive", UNPACK),
    (0, b"PK\x07\x08", "part of a split zip archive", UNPACK),
    (0, b"\x04\x22\x4d\x18", "compressed by lz4", UNPACK),
    (0, b"LZIP\x01", "compressed by lzip", UNPACK),
    (0, b"\x89LZO\0", "compressed by lzop", UNPACK),
    (0, b"\xff\x06\0\0sNaPpY", "compressed by Snappy", UNPACK),
    (0, b"MATLAB 5.0 MAT", "a MATLAB .mat file", EXPORT),
    (0, b"MATLAB 7.3 MAT", "a MATLAB .mat file", EXPORT),
    (0, b"Octave-1-", "an Octave data file", EXPORT),
    (0, b"\x89HDF\r\n", "an HDF5 file", EXPORT),
    (512, b"\x89HDF\r\n", "an HDF5 file", EXPORT),
    (0, b"\x0e\x03\x13\x01", "an HDF4 file", EXPORT),
    (0, b"CDF\x01", "a NetCDF file", EXPORT),
    (0, b"CDF\x02", "a NetCDF file", EXPORT),
    (0, b"SIMPLE  =", "a FITS file", EXPORT),
    (0, b"PAR1", "a Parquet file", EXPORT),
    (0, b"ARROW1", "an Arrow or Feather file", EXPORT),
    (0, b"Obj\x01", "an Avro file", EXPORT),
    (0, b"SQLite format 3", "an SQLite database", EXPORT),
    (0, b"TDSm", "a LabVIEW TDMS file", EXPORT),
    (0, b"root\0", "a ROOT file", EXPORT),
    (0, b"X\n\0\0\0", "an R data file", EXPORT),
    (0, b"RDX2\n", "an R data file", EXPORT),
    (0, b"RDX3\n", "an R data file", EXPORT),
    (0, b"$FL2", "an SPSS file", EXPORT),
    (0, b"<stata_dta>", "a Stata file", EXPORT),
    (0, b"\xac\xed\0\x05", "a serialised Java object", EXPORT),
    (0, b"\xd0\xcf\x11\xe0", "an old Excel workbook or another Office document", "save it as .xlsx or CSV"),
    (0, b"%PDF-", "a PDF", EXPORT),
    (0, b"{\\rtf", "an RTF document", "save it as plain text"),
    (0, b"\xff\xfe\0\0", "UTF-32 text", "save it as UTF-8"),
    (0, b"\0\0\xfe\xff", "UTF-32 text", "save it as UTF-8"),
    (0, b"GIF87a", "a GIF picture", PICTURE),
    (0, b"GIF89a", "a GIF picture", PICTURE),
    (0, b"P7\nWIDTH", "a PAM picture", PICTURE),
    (0, b"P7\nHEIGHT", "a PAM picture", PICTURE),
    (0, b"P7\n#", "a PAM picture", PICTURE),
    (0, b"qoif", "a QOI picture", PICTURE),
    (0, b"v/1\x01", "an OpenEXR picture", PICTURE),
    (0, b"8BPS", "a Photoshop picture", PICTURE),
    (0, b"II*\0", "a TIFF picture", PICTURE),
    (0, b"MM\0*", "a TIFF picture", PICTURE),
    (0, b"\0\0\0\x0cjP  ", "a JPEG 2000 picture", PICTURE),
    (8, b"WEBPVP8", "a WebP picture", PICTURE),
    (8, b"WAVE", "a WAV recording", SOUND),
    (8, b"AIFF", "an AIFF recording", SOUND),
    (0, b".snd\0", "an AU recording", SOUND),
    (0, b"fLaC", "a FLAC recording", SOUND),
    (0, b"OggS\0", "an Ogg recording", SOUND),
    (0, b"ID3\x03", "an MP3 recording", SOUND),
    (0, b"ID3\x04", "an MP3 recording", SOUND),
    (8, b"AVI LIST", "an AVI video", EXPORT),
    (4, b"ftyp", "an MP4 video or HEIF picture", EXPORT),
    (0, b"\x1a\x45\xdf\xa3", "a Matroska video", EXPORT),
    (0, b"\xd4\xc3\xb2\xa1", "a packet capture", EXPORT),
    (8, b"\x4d\x3c\x2b\x1a", "a packet capture", EXPORT),
    (0, b"\x7fELF", "a program", "run it, and pipe its output into `rnglab test -`"),
    (0, b"MZ\x90\0", "a program", "run it, and pipe its output into `rnglab test -`"),
    (0, b"age-encryption.org/", "a file encrypted by age", HEADER),
    (0, b"LUKS\xba\xbe", "a LUKS volume", HEADER),
];

/// Its header of text is digits alone, as data may be, but the name of its first member ends in a NUL.
fn is_cpio(head: &[u8]) -> bool {
    let header = match head {
        [b'0', b'7', b'0', b'7', b'0', b'1' | b'2', ..] => 110,
        [b'0', b'7', b'0', b'7', b'0', b'7', ..] => 76,
        // The binary form has the mode of a file or a folder, and a short name.
        [0xc7, 0x71, _, _, _, _, _, 0x81 | 0x41, _, _, _, _, _, 0, _, _, _, _, _, _, _, 0, ..] => 26,
        _ => return false,
    };
    let rest = head.get(header..).unwrap_or_default();
    rest.iter().take(256).position(|&byte| byte == 0).is_some_and(|end| rest[end..].iter().any(|&byte| byte != 0))
}

/// The sizes on the second line, and a scale on the third.
fn is_pfm(head: &[u8]) -> bool {
    let mut lines = head.split(|&byte| byte == b'\n').map(String::from_utf8_lossy);
    let mut is_next = |test: fn(&str) -> bool| lines.next().is_some_and(|line| test(line.trim()));
    is_next(|line| line == "PF" || line == "Pf")
        && is_next(|line| line.split(' ').filter(|size| size.parse::<u32>().is_ok()).count() == 2)
        && is_next(|line| line.parse::<f64>().is_ok())
}

fn identify(head: &[u8]) -> Option<(&'static str, &'static str)> {
    let signed = SIGNATURES.iter().find(|(at, bytes, ..)| head.get(*at..).is_some_and(|rest| rest.starts_with(bytes)));
    match head {
        [0xff, 0xd8, 0xff, 0xe0..=0xef | 0xc0 | 0xc4 | 0xdb | 0xfe, ..] => Some(("a JPEG picture", PICTURE)),
        // TGA has no signature, but a header with a kind of picture, its origin at 0, and a depth.
        [_, 0, 2 | 3 | 10 | 11, 0, 0, 0, 0, 0, 0, 0, _, _, _, _, _, _, 8 | 16 | 24 | 32, ..]
        | [_, 1, 1 | 9, 0, 0, _, 0 | 1, 16 | 24 | 32, 0, 0, _, _, _, _, _, _, 8, ..] => {
            Some(("a TGA picture", PICTURE))
        }
        [0x5d, 0, 0, _, 0..=8, _, _, _, _, 0, 0, 0, 0, 0, ..]
        | [0x5d, 0, 0, _, 0..=8, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, ..] => {
            Some(("compressed by lzma", UNPACK))
        }
        _ if is_cpio(head) => Some(("a cpio archive", UNPACK)),
        _ if is_pfm(head) => Some(("a PFM picture", EXPORT)),
        [0x1f, 0x9d, 0x90, ..] => Some(("compressed by compress", UNPACK)),
        [0x80, 4 | 5, 0x95, _, _, _, _, 0, 0, 0, 0, ..] | [0x80, 2 | 3, b']' | b'}', b'q', 0, ..] => {
            Some(("a Python pickle", EXPORT))
        }
        _ => signed.map(|&(_, _, what, advice)| (what, advice)),
    }
}

pub fn refuse(head: &[u8]) -> Result<()> {
    let Some((what, advice)) = identify(head) else { return Ok(()) };
    Err(Error::new(format!("it is {what}"))
        .hint(format!("{advice}; --format bytes would judge the file's own structure, not the numbers in it")))
}
