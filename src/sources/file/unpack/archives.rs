//! zip and tar, with one file in them.

use std::io::{self, BufReader, Read};

use zip::ZipArchive;
use zip::result::ZipError;

use super::sink::Sink;
use super::{refusal, workbook};
use crate::sources::file::origin::Origin;

/// What macOS and Windows add to an archive on their own.
fn is_litter(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.is_empty() || name.starts_with("._") || [".DS_Store", "Thumbs.db", "desktop.ini"].contains(&name)
}

fn not_one_file(container: &str, names: &[String]) -> io::Error {
    let held = match names {
        [first, second, ..] => format!("several files, such as {first} and {second}"),
        _ => "no file".into(),
    };
    refusal(format!("it is a {container} archive of {held}"), "unpack it, and name the file to be tested")
}

fn zip_fault(fault: ZipError) -> io::Error {
    match fault {
        ZipError::Io(cause) if cause.kind() != io::ErrorKind::Unsupported => cause,
        ZipError::InvalidArchive(_) => io::Error::other(fault),
        _ => refusal(format!("it is a zip archive that cannot be read: {fault}"), "unpack it first"),
    }
}

pub fn zip(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    let mut archive = ZipArchive::new(BufReader::new(origin.seekable()?)).map_err(zip_fault)?;
    let all: Vec<String> = archive.file_names_raw().map(|name| String::from_utf8_lossy(name).into()).collect();
    let has = |name: &str| all.iter().any(|member| member == name);
    if has("xl/workbook.xml") {
        // The workbook's reader has no limit of its own, and stops short of the checksums.
        let mut size = 0;
        for index in 0..archive.len() {
            size += io::copy(&mut archive.by_index(index).map_err(zip_fault)?.take(sink.limit() + 1), &mut io::sink())?;
            sink.admit(size)?;
        }
        return workbook::unpack(archive.into_inner(), sink);
    } else if has("[Content_Types].xml") || has("mimetype") {
        return Err(refusal("it is an office document other than .xlsx", "save the numbers as CSV or .xlsx"));
    }
    let (indices, names): (Vec<usize>, Vec<String>) =
        all.into_iter().enumerate().filter(|file| !is_litter(&file.1)).unzip();
    let [index] = indices[..] else { return Err(not_one_file("zip", &names)) };
    sink.announce(format!("from {} in a zip archive", names[0]), None);
    io::copy(&mut archive.by_index(index).map_err(zip_fault)?, sink).map(drop)
}

pub fn tar(origin: &Origin, sink: &mut Sink) -> io::Result<()> {
    const BLOCK: u64 = 512;
    const KIND_AT: usize = 156;
    let mut reader = origin.open().map_err(io::Error::other)?;
    // The header of a label leaves its size blank, which the tar crate takes for damage.
    if origin.sample().bytes.get(KIND_AT) == Some(&b'V') {
        io::copy(&mut reader.by_ref().take(BLOCK), &mut io::sink())?;
    }
    let (mut archive, mut names) = (tar::Archive::new(reader), Vec::new());
    // Archives that were joined end to end would otherwise hide all but the first.
    archive.set_ignore_zeros(true);
    for entry in archive.entries()? {
        let mut entry = entry?;
        let name = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
        let kind = entry.header().entry_type();
        if is_litter(&name) || !(kind.is_file() || kind.is_gnu_sparse() || kind.is_contiguous()) {
            continue;
        }
        names.push(name);
        if names.len() > 1 {
            break;
        }
        sink.announce(format!("from {} in a tar archive", names[0]), None);
        if io::copy(&mut entry, sink)? < entry.size() {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
    }
    if names.len() == 1 { Ok(()) } else { Err(not_one_file("tar", &names)) }
}
