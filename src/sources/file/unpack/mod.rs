//! Containers: compression, archives, pictures and workbooks, one within another, down to the data.

#[cfg(feature = "containers")]
mod archives;
mod bmp;
mod compression;
mod foreign;
mod netpbm;
mod picture;
#[cfg(feature = "containers")]
mod png;
mod sink;
#[cfg(feature = "containers")]
mod workbook;

use std::io::{self, Read};
use std::sync::{Arc, Mutex};

pub use sink::Pixels;
use sink::Unpacker;
pub use sink::{inflation_limit, too_inflated};

use super::origin::Origin;
use crate::base::error::{Error, Result};

const MAX_LAYERS: usize = 4;

struct Container {
    name: &'static str,
    begins: fn(&[u8]) -> bool,
    unpack: Unpacker,
}

/// An unpacker that needs the feature `containers`.
macro_rules! optional {
    ($unpack:path) => {{
        #[cfg(feature = "containers")]
        let unpack: Unpacker = $unpack;
        #[cfg(not(feature = "containers"))]
        let unpack: Unpacker = left_out;
        unpack
    }};
}

/// Random bytes begin like one of these, or like a foreign format, about once in 10⁷ files.
static CONTAINERS: [Container; 10] = [
    Container { name: "gzip", begins: |head| matches!(head, [0x1f, 0x8b, 8, ..0x20, ..]), unpack: compression::gzip },
    Container { name: "zlib", begins: compression::is_zlib, unpack: compression::zlib },
    Container { name: "xz", begins: |head| head.starts_with(b"\xfd7zXZ\0"), unpack: optional!(compression::xz) },
    Container { name: "bzip2", begins: compression::is_bzip2, unpack: optional!(compression::bzip2) },
    Container { name: "zstd", begins: compression::is_zstd, unpack: optional!(compression::zstd) },
    Container {
        name: "zip",
        begins: |head| matches!(head, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..]),
        unpack: optional!(archives::zip),
    },
    Container { name: "tar", begins: is_tar, unpack: optional!(archives::tar) },
    Container { name: "PNG", begins: |head| head.starts_with(b"\x89PNG"), unpack: optional!(png::unpack) },
    Container { name: "BMP", begins: bmp::begins, unpack: bmp::unpack },
    Container { name: "Netpbm", begins: netpbm::begins, unpack: netpbm::unpack },
];

/// The oldest tar has no magic number, but every header holds the sum of its bytes.
fn is_tar(head: &[u8]) -> bool {
    let Some(header) = head.get(..512) else { return false };
    let field = String::from_utf8_lossy(&header[148..156]);
    let sum: u32 = header[..148].iter().chain(&[b' '; 8]).chain(&header[156..]).map(|&byte| u32::from(byte)).sum();
    header[257..].starts_with(b"ustar") || u32::from_str_radix(field.trim_matches([' ', '\0']), 8) == Ok(sum)
}

#[cfg(not(feature = "containers"))]
fn left_out(_: &Origin, sink: &mut sink::Sink) -> io::Result<()> {
    let hint = "unpack it first, or build rnglab with the feature `containers`";
    Err(refusal(format!("it is a {} file, which this build cannot read", sink.container), hint))
}

/// What an unpacker will not read although it is sound. Any other error of its means damage.
fn refusal(message: impl Into<String>, hint: &str) -> io::Error {
    io::Error::other(Error::new(message).hint(hint))
}

/// What is left when all containers are opened.
#[derive(Clone)]
pub struct Contents {
    pub origin: Arc<Origin>,
    /// How it was reached, in words, from the inside out.
    pub notes: Vec<String>,
    /// For a picture.
    pub pixels: Option<Pixels>,
}

/// With `as_stored`, only gzip is opened, and nothing is refused.
pub fn contents(stored: Arc<Origin>, as_stored: bool) -> Result<Contents> {
    let mut contents = Contents { origin: stored, notes: Vec::new(), pixels: None };
    for layer in 0..=MAX_LAYERS {
        let head = contents.origin.sample().bytes;
        match CONTAINERS.iter().find(|container| (container.begins)(head)) {
            _ if contents.pixels.is_some() => return Ok(contents),
            Some(Container { name, .. }) if as_stored && (*name != "gzip" || layer > 0) => {
                contents
                    .notes
                    .insert(0, format!("as stored: without --format bytes, what the {name} file holds is read"));
                return Ok(contents);
            }
            Some(container) => contents = opened(contents, container)?,
            None if as_stored => return Ok(contents),
            None => return foreign::refuse(head).map(|()| contents),
        }
    }
    Err(Error::new(format!("it is packed more than {MAX_LAYERS} times over")).hint("unpack it first"))
}

fn opened(outer: Contents, container: &'static Container) -> Result<Contents> {
    let news = Arc::new(Mutex::default());
    let open = {
        let (origin, news) = (outer.origin.clone(), Arc::clone(&news));
        move || sink::reader(origin.clone(), container.name, container.unpack, news.clone())
    };
    let origin = Arc::new(outer.origin.derived(Box::new(open))?);
    let sink::News { note, pixels } = news.lock().map(|news| news.clone()).unwrap_or_default();
    let note = note.unwrap_or_else(|| format!("{}-compressed", container.name));
    Ok(Contents { origin, notes: [vec![note], outer.notes].concat(), pixels })
}

/// All of an origin, for a format that is decoded in memory.
fn whole(origin: &Origin) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    origin.open().map_err(io::Error::other)?.read_to_end(&mut bytes).map(|_| bytes)
}
