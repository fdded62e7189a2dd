//! A user's program as a reader of its output. It is stopped when the reader is dropped, or when rnglab ends in any way.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::relay::Relay;
use crate::base::error::{Error, Result};
use crate::markup::shell_word;
use crate::params::{Params, Value};

const KEPT_BYTES: usize = 2000;
const KEPT_LINES: usize = 8;
/// For the last messages to arrive once the output has ended.
const GRACE: Duration = Duration::from_millis(500);
const POLL: Duration = Duration::from_millis(2);

/// The end of what a program has written to standard error.
#[derive(Clone, Debug, Default)]
pub struct Messages(Arc<Mutex<Vec<u8>>>);

impl Messages {
    fn collect(&self, mut from: impl Read) {
        let mut block = [0; 4096];
        while let Ok(length @ 1..) = from.read(&mut block) {
            let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
            kept.extend_from_slice(&block[..length]);
            let excess = kept.len().saturating_sub(KEPT_BYTES);
            kept.drain(..excess);
        }
    }

    /// To end a sentence about the program.
    pub fn describe(&self) -> String {
        let text = String::from_utf8_lossy(&self.0.lock().unwrap_or_else(PoisonError::into_inner)).into_owned();
        let lines: Vec<&str> = text.split(['\r', '\n']).filter(|line| !line.trim().is_empty()).collect();
        let last = lines[lines.len().saturating_sub(KEPT_LINES)..].iter();
        let last: String = last.map(|line| format!("\n    {}", line.replace(char::is_control, " "))).collect();
        if last.is_empty() { ", without a message".into() } else { format!("; its last messages:{last}") }
    }
}

/// Puts the program into a process group whose leader waits for a pipe from rnglab to close, and then kills the group. That
/// reaches the program's own children, and works even if rnglab is killed. Nothing of the user's is given to the leader.
#[cfg(unix)]
fn guard(program: &mut Command) -> Option<Child> {
    use std::os::unix::process::CommandExt;
    let mut leader = Command::new("/bin/sh");
    leader.args(["-c", "read line; kill -s KILL 0"]).env_clear().process_group(0);
    let leader = leader.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().ok()?;
    program.process_group(leader.id() as i32);
    Some(leader)
}

#[cfg(not(unix))]
fn guard(_: &mut Command) -> Option<Child> {
    None
}

/// A program that the user has allowed to run.
#[derive(Clone)]
pub struct Invocation {
    /// The program and its arguments.
    pub words: Vec<String>,
    folder: PathBuf,
    /// For how long it may write nothing.
    pub patience: Duration,
}

impl Invocation {
    /// From the keys `run` and `timeout`. `{seed}` in an argument stands for the key `seed`.
    pub fn read(params: &Params, folder: &Path, is_allowed: bool) -> Result<Self> {
        const SEED: &str = "{seed}";
        let typed = params.list("run", Value::text)?;
        let seed = params.get("seed").map(Value::text).transpose()?;
        let takes_seed = typed.iter().any(|word| word.contains(SEED));
        if seed.is_none() && takes_seed {
            return Err(params
                .error("run", "{seed} stands for the key `seed`, which is absent")
                .hint("add it to the generator"));
        } else if seed.is_some() && !takes_seed {
            return Err(params
                .error("seed", "the program is not given its seed")
                .hint("put {seed} among the arguments in `run`"));
        }
        let words = typed.iter().map(|word| seed.map_or(word.to_string(), |seed| word.replace(SEED, seed))).collect();
        let patience = Duration::try_from_secs_f64(params.float("timeout")?).ok().filter(|time| !time.is_zero());
        let patience =
            patience.ok_or_else(|| params.error("timeout", "`timeout` must be a positive number of seconds"))?;
        let invocation =
            Self { words, folder: std::path::absolute(folder.join(".")).unwrap_or(folder.into()), patience };
        if !is_allowed {
            let message =
                format!("this would run `{}` in the folder {}", invocation.line(), invocation.folder.display());
            return Err(params
                .error("run", message)
                .hint("if you trust it, and any other command in the spec, give --allow-commands"));
        }
        Ok(invocation)
    }

    /// Whoever is asked to allow it must see it as it is.
    pub fn line(&self) -> String {
        let line = self.words.iter().map(|word| shell_word(word)).collect::<Vec<_>>().join(" ");
        line.chars().map(|c| if "'\"\\".contains(c) { c.into() } else { c.escape_debug().to_string() }).collect()
    }
}

pub struct Program {
    child: Child,
    guard: Option<Child>,
    /// To the thread that writes its standard input, which closes when this is dropped.
    input: Option<Sender<Vec<u8>>>,
    output: Relay,
    messages: Messages,
    listener: JoinHandle<()>,
    patience: Duration,
}

impl Program {
    pub fn start(invocation: &Invocation, messages: Messages, takes_input: bool) -> Result<Self> {
        let Invocation { words, folder, patience } = invocation.clone();
        let failed = |cause: io::Error| Error::io("start", Path::new(&words[0]), cause);
        let mut command =
            Command::new(if words[0].contains(['/', '\\']) { folder.join(&words[0]) } else { words[0].clone().into() });
        command
            .args(&words[1..])
            .current_dir(folder)
            .stdin(if takes_input { Stdio::piped() } else { Stdio::null() })
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        if takes_input {
            command.env("PYTHONUNBUFFERED", "1");
        }
        let mut guard = guard(&mut command);
        let mut child = command.spawn().map_err(|cause| {
            guard.iter_mut().for_each(|guard| _ = guard.wait());
            failed(cause).hint("`run` is a list of the program and its arguments, as in [\"python3\", \"mine.py\"]")
        })?;
        let stdout = child.stdout.take();
        let stderr = child.stderr.take();
        let kept = messages.clone();
        let output = stdout.map_or_else(|| Relay::new(io::empty()), Relay::new);
        let listener = std::thread::spawn(move || stderr.into_iter().for_each(|stderr| kept.collect(stderr)));
        let input = child.stdin.take().map(|mut stdin| {
            let (sender, pieces) = channel::<Vec<u8>>();
            std::thread::spawn(move || pieces.into_iter().try_for_each(|piece| stdin.write_all(&piece)));
            sender
        });
        Ok(Self { child, guard, input, output, messages, listener, patience })
    }

    /// This never waits. A program that has stopped reading shows in its output.
    pub fn send(&self, bytes: Vec<u8>) {
        self.input.iter().for_each(|input| _ = input.send(bytes.clone()));
    }

    pub fn close_input(&mut self) {
        self.input = None;
    }

    /// As [`Read::read`], but `None` if nothing comes within `time`.
    pub fn read_within(&mut self, time: Duration, buffer: &mut [u8]) -> Result<Option<usize>> {
        match self.output.read_within(time, buffer).map_err(|cause| self.fault(cause))? {
            Some(0) if !buffer.is_empty() => self.ending().map(|()| Some(0)),
            read => Ok(read),
        }
    }

    pub fn fault(&self, what: impl std::fmt::Display) -> Error {
        Error::new(format!("the program {what}{}", self.messages.describe()))
    }

    /// As [`Self::fault`], for a program that may still run. It is stopped, so that all that it has said so far arrives.
    pub fn dismiss(mut self, what: impl std::fmt::Display) -> Error {
        self.stop();
        self.await_messages();
        self.fault(what)
    }

    /// Once it has ended.
    fn await_messages(&self) {
        let start = Instant::now();
        while !self.listener.is_finished() && start.elapsed() < GRACE {
            std::thread::sleep(POLL);
        }
    }

    pub fn silence(&self) -> Error {
        self.fault(format_args!("has written nothing for {} s, and was stopped", self.patience.as_secs_f64()))
            .hint("see that it flushes its output, or raise the key `timeout`")
    }

    /// Once its output has closed.
    fn ending(&mut self) -> Result<()> {
        let start = Instant::now();
        let status = loop {
            match self.child.try_wait().map_err(|cause| self.fault(cause))? {
                Some(status) => break status,
                None if start.elapsed() > self.patience => return Err(self.silence()),
                None => std::thread::sleep(POLL),
            }
        };
        self.await_messages();
        if status.success() { Ok(()) } else { Err(self.fault(format_args!("failed ({status})"))) }
    }

    fn stop(&mut self) {
        _ = self.child.kill().and_then(|()| self.child.wait());
        // Waiting closes the pipe.
        self.guard.iter_mut().for_each(|guard| _ = guard.wait());
    }
}

impl Read for Program {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.read_within(self.patience, buffer)
            .and_then(|read| read.ok_or_else(|| self.silence()))
            .map_err(io::Error::other)
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        self.stop();
    }
}
