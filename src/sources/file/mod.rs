//! Users' data, from a file, a named pipe or standard input, streamed in bounded memory.
//!
//! An [`origin`] gives bytes, [`unpack`] opens the containers round them, and [`detect`] finds how they hold values:
//! as [`binary`] words or as [`text`]. [`lawful`] makes them uniform where they follow another law.

mod advice;
mod binary;
mod checksum;
mod command;
mod detect;
mod floats;
mod input;
mod keys;
mod lawful;
mod mapped;
mod npy;
mod opening;
mod origin;
mod parts;
mod pipes;
pub mod program;
mod recording;
mod relay;
mod scale;
mod symbols;
mod text;
mod unpack;
mod values;
mod whole;

pub use command::COMMAND;
pub use input::{Input, in_memory};
use keys::Keys;
pub use origin::LookAhead;
pub use pipes::{Brought, Pipes};

use super::{Kind, Resolver, Source};
use crate::base::error::Result;
use crate::params::{Params, Value, about};

pub const FILE: Kind = Kind {
    about: about!("file", "A file or pipe", "A file is read from its start and never replayed.", keys::KEYS)
        .called("File"),
    build,
};

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    let (paths, keys) = (parts::paths(params, &resolver.folder)?, Keys::read(params)?);
    let part = |(path, part): (&String, u64)| {
        let (full, name) =
            if path == "-" { (path.into(), "standard input") } else { (resolver.folder.join(path), &path[..]) };
        resolver.pipes.stored(&full).map_err(|error| params.error("path", error.message()))?;
        opening::read(&full, name, &keys, resolver, part)
    };
    let mut sources = paths.iter().zip(0..).map(part).collect::<Result<Vec<_>>>()?;
    match &params.list("path", Value::text)?[..] {
        _ if sources.len() == 1 => Ok(sources.remove(0)),
        _ if keys.fitting.is_some() => Err(params.error("fit", "a law is fitted to one file").hint("join the files")),
        _ if keys.are_lines_sequences => {
            Err(params.error("sequences", "of several files, each is one sequence").hint("remove this"))
        }
        [folder] => parts::joined(folder.to_string(), sources),
        named => parts::joined(format!("{} and {} more", named[0], named.len() - 1), sources),
    }
}
