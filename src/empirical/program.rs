//! A program in any language as a test. It reads one sequence a line, and answers each with its statistic and p-value.

use std::fmt::Write;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Duration;

use super::{Context, Design, Kind, Outcome, Test, Unit};
use crate::base::error::{Error, Result};
use crate::markup::code;
use crate::params::{About, Params, REQUIRED, about, key};
use crate::sources::file::program::{Invocation, Messages, Program};
use crate::stats::Jitter;

pub const PROGRAM: About = about!(
    "program",
    "Program",
    "A program of the author's is given each sequence as numbers in [0, 1), and answers with its statistic and $p$-value.",
    &[
        key("run", REQUIRED, "the program and its arguments; it needs --allow-commands"),
        key("timeout", "60", "the seconds that an answer may take"),
    ],
);

const USUAL_N: u64 = 1000;
const LONGEST: u64 = 1 << 24;
/// A value, and its digits on the way to the program.
const BYTES_A_VALUE: u64 = 64;
const LONGEST_ANSWER: usize = 1000;
/// A program that is silent for so long on its first sequence may be waiting for the end of its input.
const FIRST_WAIT: Duration = Duration::from_secs(3);
/// For a line too many after the first answer. Later ones are noticed if they have come by the next answer.
const SURPLUS_WAIT: Duration = Duration::from_millis(50);

/// The kind, for programs that run in `folder`. Like those of the registry, it lasts as long as rnglab runs.
pub fn program(folder: &Path, is_allowed: bool) -> &'static Kind {
    let (folder, needs_end) = (folder.to_path_buf(), Arc::new(AtomicBool::new(false)));
    let build = move |params: &Params, context: Context| {
        let invocation = Invocation::read(params, &folder, is_allowed)?;
        if context.n > LONGEST {
            return Err(Error::new("a program takes sequences of up to 2^24 values").hint("lower n"));
        }
        let (settings, failure) = (code(&invocation.line()), Arc::new(OnceLock::new()));
        let test = Asked {
            invocation,
            m: context.m as f64,
            idle: Mutex::default(),
            needs_end: needs_end.clone(),
            failure: failure.clone(),
        };
        let mut design = Design::of(test).with_settings(settings).with_memory(BYTES_A_VALUE * context.n);
        design.failure = failure;
        Ok(design)
    };
    let detects = "whatever its author built it to see";
    Box::leak(Box::new(Kind {
        about: PROGRAM,
        unit: Unit::Values,
        usual_n: USUAL_N,
        detects,
        build: Box::leak(Box::new(build)),
    }))
}

struct Asked {
    invocation: Invocation,
    m: f64,
    /// Those that wait for their next sequence; one for each thread that has needed it.
    idle: Mutex<Vec<Program>>,
    /// Whether a program has answered only at the end of its input, or only once. Each sequence then gets one of its own.
    needs_end: Arc<AtomicBool>,
    failure: Arc<OnceLock<Error>>,
}

enum Reply {
    Line(String),
    Silence,
    End,
}

fn reply(program: &mut Program, time: Duration) -> Result<Reply> {
    let mut line = Vec::new();
    while line.len() < LONGEST_ANSWER {
        let mut byte = [0];
        match (program.read_within(time, &mut byte)?, line.trim_ascii().is_empty()) {
            (None, true) => return Ok(Reply::Silence),
            (Some(0), true) => return Ok(Reply::End),
            (None | Some(0), false) => break,
            (Some(_), false) if byte == *b"\n" => break,
            (Some(_), _) => {}
        }
        line.push(byte[0]);
    }
    Ok(Reply::Line(String::from_utf8_lossy(line.trim_ascii()).into()))
}

fn outcome(line: &str) -> Option<Outcome> {
    let numbers: Vec<f64> = line.split_whitespace().map(|word| word.parse().ok()).collect::<Option<_>>()?;
    let [statistic, p] = numbers[..] else { return None };
    (statistic.is_finite() && (0.0..=1.0).contains(&p)).then(|| Outcome::reported(statistic, p))
}

impl Asked {
    fn idle(&self) -> MutexGuard<'_, Vec<Program>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn ask(&self, sequence: &str) -> Result<Outcome> {
        let (used, patience) = (self.idle().pop(), self.invocation.patience);
        let is_fresh = used.is_none();
        let mut program = used.map_or_else(|| Program::start(&self.invocation, Messages::default(), true), Ok)?;
        program.send(sequence.into());
        let mut is_open = !self.needs_end.load(Relaxed);
        let wait = if is_fresh { FIRST_WAIT.min(patience) } else { patience };
        let mut answer = if is_open { reply(&mut program, wait)? } else { Reply::Silence };
        if matches!(answer, Reply::Silence) && (is_fresh || !is_open) {
            self.needs_end.store(true, Relaxed);
            program.close_input();
            (answer, is_open) = (reply(&mut program, patience)?, false);
        }
        match answer {
            Reply::Line(line) => {
                let hint = "it must answer each line with one line: its statistic, a space, and a p-value from 0 to 1";
                let refused = |program: Program, what: &str, line: &str| {
                    program.dismiss(format_args!("{what} `{}`", line.escape_debug())).hint(hint)
                };
                let Some(outcome) = outcome(&line) else {
                    return Err(refused(program, "gives the unusable answer", &line));
                };
                let wait = if is_fresh { SURPLUS_WAIT } else { Duration::ZERO };
                if let Reply::Line(surplus) = reply(&mut program, wait)? {
                    return Err(refused(program, "follows its answer with", &surplus));
                }
                self.idle().extend(is_open.then_some(program));
                Ok(outcome)
            }
            Reply::End if !is_fresh => {
                self.needs_end.store(true, Relaxed);
                self.ask(sequence)
            }
            Reply::End => Err(program.fault("has ended without an answer")),
            Reply::Silence => Err(program.silence()),
        }
    }
}

impl Test for Asked {
    /// The line that the program gets.
    type Tally = String;

    fn start(&self) -> String {
        String::new()
    }

    fn take(&self, line: &mut String, values: &[u64], _: &mut Jitter) {
        const BELOW_ONE: f64 = 1.0 - f64::EPSILON / 2.0;
        values.iter().for_each(|&y| _ = write!(line, "{} ", (y as f64 / self.m).min(BELOW_ONE)));
    }

    fn close(&self, line: &mut String) {
        line.pop();
        line.push('\n');
    }

    fn judge(&self, line: &String, _: &mut Jitter) -> Vec<Outcome> {
        let failed = |error: Error| _ = self.failure.set(error.within(self.invocation.line()));
        let outcome = self.failure.get().is_none().then(|| self.ask(line).map_err(failed).ok()).flatten();
        vec![outcome.unwrap_or_else(|| Outcome::not_applicable("the program has failed"))]
    }
}
