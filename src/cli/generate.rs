//! `generate`: a source's stream on stdout.

use std::io::Write;

use super::arguments::Form;
use super::source_argument::SourceArgument;
use super::terminal::{tell, write};
use crate::base::error::{Error, Result};
use crate::sources::Range;
use crate::sources::bits::{BitString, Packer};
use crate::spec::Context;

const BLOCK: u64 = 1 << 14;

pub fn run(argument: &SourceArgument, count: Option<u64>, form: Option<Form>, context: &Context) -> Result<()> {
    let source = argument.open(context)?;
    let too_few = |count: u64, found: u64| {
        Error::new(format!("{count} values are asked for, and there are {found}"))
            .hint("input is never replayed")
            .adding(source.last_words())
    };
    if let Some((count, length)) = count.zip(source.length).filter(|(count, length)| count > length) {
        return Err(too_few(count, length));
    }
    let form = form.unwrap_or(if let Range::Floats(_) = source.range { Form::Float } else { Form::Int });
    if form == Form::Int && source.lowest() != 0 && source.data.law.is_none() {
        tell(format_args!("note: values are printed from 0, which stands for the file's {}", source.lowest()));
    }
    let mut printer =
        Printer { form, range: source.range, packer: Packer::new(source.range.modulus()), bits: BitString::default() };
    let (mut stream, mut given) = (source.open(count.unwrap_or(0))?, 0);
    let (mut values, mut text) = (vec![0; BLOCK as usize], Vec::new());
    loop {
        let wanted = count.map_or(BLOCK, |count| BLOCK.min(count - given)) as usize;
        let filled = stream.fill(&mut values[..wanted])?;
        given += filled as u64;
        text.clear();
        printer.print(&mut values[..filled], filled == 0, &mut text);
        match count {
            _ if !write(&text)? => return Ok(()),
            Some(count) if filled == 0 && given < count => return Err(too_few(count, given)),
            _ if filled == 0 => return Ok(()),
            _ => {}
        }
    }
}

struct Printer {
    form: Form,
    range: Range,
    packer: Packer,
    bits: BitString,
}

impl Printer {
    fn print(&mut self, values: &mut [u64], is_last: bool, out: &mut Vec<u8>) {
        if self.form == Form::Float {
            self.range.to_floats(values);
            return values.iter().for_each(|&u| _ = writeln!(out, "{:?}", f64::from_bits(u)));
        }
        self.range.to_integers(values);
        match (self.form, self.range.modulus()) {
            (Form::Int, _) => values.iter().for_each(|y| _ = writeln!(out, "{y}")),
            (Form::Raw, 0x1_0000) => out.extend(values.iter().flat_map(|&y| (y as u16).to_le_bytes())),
            (Form::Raw, 0x1_0000_0000) => out.extend(values.iter().flat_map(|&y| (y as u32).to_le_bytes())),
            (Form::Raw, 0x1_0000_0000_0000_0000) => out.extend(values.iter().flat_map(|y| y.to_le_bytes())),
            _ => {
                self.packer.pack(values, &mut self.bits);
                let length = self.bits.len() as usize;
                let words = if is_last { self.bits.take_all() } else { self.bits.take_words() };
                if self.form == Form::Raw {
                    // An incomplete last byte is left out: padding would be bits that the source never gave.
                    out.extend(words.iter().flat_map(|word| word.to_be_bytes()).take(length / 8));
                } else {
                    out.extend(
                        words
                            .iter()
                            .flat_map(|word| (0..64).rev().map(move |i| b'0' + (word >> i & 1) as u8))
                            .take(length),
                    );
                    out.extend(is_last.then_some(b'\n'));
                }
            }
        }
    }
}
