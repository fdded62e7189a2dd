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

pub fn table(table: &Table) -> String {
    let text = |cell: &Cell| match cell.verdict {
        Some(verdict) => format!("{} {verdict:7}", plain(&cell.text)).trim_start().into(),
        None => plain(&cell.text),
    };
    let head = table.head.iter().map(|title| (plain(title), None)).collect();
    let rows = table.rows.iter().map(|row| row.iter().map(|cell| (text(cell), cell.verdict)).collect());
    let lines: Vec<Vec<(String, Option<Verdict>)>> = [head].into_iter().chain(rows).collect();
    let widths: Vec<usize> =
        (0..table.head.len()).map(|i| lines.iter().map(|line| line[i].0.chars().count()).max().unwrap_or(0)).collect();
    let is_coloured = io::stdout().is_terminal() && wants_colour();
    let line = |cells: &Vec<(String, Option<Verdict>)>| {
        let cell = |(((text, verdict), &width), letter): ((&(String, Option<Verdict>), &usize), char)| {
            let padded = if letter == 'r' { format!("{text:>width$}") } else { format!("{text:width$}") };
            match verdict.filter(|_| is_coloured) {
                Some(Verdict::Fail) => format!("\x1b[31m{padded}\x1b[0m"),
                Some(Verdict::Suspect) => format!("\x1b[33m{padded}\x1b[0m"),
                _ => padded,
            }
        };
        cells
            .iter()
            .zip(&widths)
            .zip(table.columns.chars())
            .map(cell)
            .collect::<Vec<_>>()
            .join("  ")
            .trim_end()
            .to_string()
    };
    lines.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// Text in lines that fit a terminal, each after the first indented.
pub fn wrapped(text: &str, indent: usize) -> String {
    let (mut out, mut used) = (String::new(), indent);
    for word in text.split(' ') {
        let length = word.chars().count();
        if used > indent && used + length >= 100 {
            (out, used) = (format!("{}\n{:indent$}", out.trim_end(), ""), indent);
        }
        (out, used) = (out + word + " ", used + length + 1);
    }
    out.trim_end().into()
}
