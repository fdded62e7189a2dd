//! Printing: results to stdout, everything else to stderr.

use std::io::{self, IsTerminal, Write};
use std::sync::Arc;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::base::error::{Error, Result};
use crate::engine::Progress;
use crate::exhibit::{Cell, Table};
use crate::markup::plain;
use crate::stats::second_level::Verdict;

/// Writes to stdout. `false` means that the reader has gone, which is no error: `head` does that.
pub fn write(bytes: &[u8]) -> Result<bool> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        written => written.map(|()| true).map_err(|cause| Error::new(format!("cannot write the output: {cause}"))),
    }
}

pub fn print(text: impl AsRef<str>) -> Result<()> {
    write(format!("{}\n", text.as_ref()).replace('\u{a0}', " ").as_bytes()).map(drop)
}

/// Progress, warnings and errors. They may quote a stranger's file, whose control characters must not reach the screen.
pub fn tell(text: impl std::fmt::Display) {
    _ = writeln!(
        io::stderr(),
        "{}",
        text.to_string().replace(|c: char| c.is_control() && c != '\n' || c == '\u{a0}', " ")
    );
}

fn wants_colour() -> bool {
    std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// A bar with the time left, which is drawn only on a terminal and cleared when the last handle is dropped.
pub fn progress() -> Progress {
    const STEPS: u64 = 10_000;
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {elapsed} gone, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(STEPS).with_style(style).with_finish(ProgressFinish::AndClear);
    Arc::new(
        move |share| {
            if share < 1.0 - 1e-9 { bar.set_position((share * STEPS as f64) as u64) } else { bar.finish_and_clear() }
        },
    )
}

/// The columns that output keeps to.
const WIDTH: usize = 100;
const GAP: &str = "  ";
/// No column of text is narrowed below this, and what goes on in the next line is indented by so much.
const NARROWEST: usize = 10;
const INDENT: usize = 2;

fn text_of(cell: &Cell) -> String {
    match cell.verdict {
        Some(verdict) => format!("{} {verdict:7}", plain(&cell.text)).trim_start().into(),
        None => plain(&cell.text),
    }
}

fn natural_widths(table: &Table) -> Vec<usize> {
    let width = |(column, title): (usize, &String)| {
        let texts = table.rows.iter().map(|row| text_of(&row[column])).chain([plain(title)]);
        texts.map(|text| text.chars().count()).max().unwrap_or(0)
    };
    table.head.iter().enumerate().map(width).collect()
}

fn are_too_wide(widths: &[usize]) -> bool {
    widths.iter().sum::<usize>() + GAP.len() * widths.len().saturating_sub(1) > WIDTH
}

/// Whether no cell needs a second line.
pub fn fits(table: &Table) -> bool {
    !are_too_wide(&natural_widths(table))
}

/// The widest columns of text give way.
fn fitted_widths(table: &Table) -> Vec<usize> {
    let mut widths = natural_widths(table);
    while are_too_wide(&widths) {
        let of_text = widths.iter_mut().zip(table.columns.chars()).filter(|(_, alignment)| *alignment != 'r');
        match of_text.map(|(width, _)| width).max() {
            Some(widest) if *widest > NARROWEST => *widest -= 1,
            _ => break,
        }
    }
    widths
}

/// A cell's text in lines, broken before a bracket if that will do, and else after a space or a separator.
fn folded(text: &str, width: usize) -> Vec<String> {
    let (mut lines, mut rest) = (Vec::new(), text.to_string());
    while let Some((limit, _)) = rest.char_indices().nth(width) {
        let (line, is_late) = (&rest[..limit], |at: &usize| *at > INDENT);
        let at_bracket = line.rfind('(').filter(is_late);
        let at_separator = line.rfind([' ', ',', ':']).filter(is_late).map(|at| at + 1);
        let (line, later) = rest.split_at(at_bracket.or(at_separator).unwrap_or(limit));
        lines.push(line.trim_end().into());
        rest = format!("{:INDENT$}{}", "", later.trim_start());
    }
    lines.push(rest);
    lines
}

fn row(cells: &[Cell], widths: &[usize], alignments: &str) -> Vec<String> {
    let is_coloured = io::stdout().is_terminal() && wants_colour();
    let pieces: Vec<Vec<String>> =
        cells.iter().zip(widths).map(|(cell, &width)| folded(&text_of(cell), width)).collect();
    let piece = |line: usize, column: usize, alignment: char| {
        let (text, width) = (pieces[column].get(line).map_or("", String::as_str), widths[column]);
        let padded = if alignment == 'r' { format!("{text:>width$}") } else { format!("{text:width$}") };
        match cells[column].verdict.filter(|_| is_coloured) {
            Some(Verdict::Fail) => format!("\x1b[31m{padded}\x1b[0m"),
            Some(Verdict::Suspect) => format!("\x1b[33m{padded}\x1b[0m"),
            _ => padded,
        }
    };
    let line = |line: usize| {
        let texts: Vec<String> = (0..widths.len())
            .zip(alignments.chars())
            .map(|(column, alignment)| piece(line, column, alignment))
            .collect();
        texts.join(GAP).trim_end().to_string()
    };
    (0..pieces.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

pub fn table(table: &Table) -> String {
    let widths = fitted_widths(table);
    let head = table.head.iter().cloned().map(Cell::from).collect();
    let rows = [&head].into_iter().chain(&table.rows);
    rows.flat_map(|cells| row(cells, &widths, &table.columns)).collect::<Vec<_>>().join("\n")
}

/// Text in lines that fit a terminal, each after the first indented.
pub fn wrapped(text: &str, indent: usize) -> String {
    let (mut out, mut used) = (String::new(), indent);
    for word in text.split(' ') {
        let length = word.chars().count();
        if used > indent && used + length >= WIDTH {
            (out, used) = (format!("{}\n{:indent$}", out.trim_end(), ""), indent);
        }
        (out, used) = (out + word + " ", used + length + 1);
    }
    out.trim_end().into()
}
