//! Runs a program, and measures its time and memory.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

pub struct Usage {
    pub clock: f64,
    pub cpu: f64,
    pub megabytes: f64,
    pub out: String,
}

/// CPU seconds of the children that have ended, in Linux's hundredths.
fn children_cpu() -> f64 {
    let stat = std::fs::read_to_string("/proc/self/stat").unwrap_or_default();
    stat.rsplit(") ")
        .next()
        .unwrap_or_default()
        .split(' ')
        .skip(13)
        .take(2)
        .filter_map(|ticks| ticks.parse::<f64>().ok())
        .sum::<f64>()
        / 100.0
}

/// `None` if the program is not installed or does not work.
pub fn measure(program: &str, arguments: &[&str]) -> Option<Usage> {
    let (start, cpu, out) = (Instant::now(), children_cpu(), tempfile::NamedTempFile::new().ok()?);
    let mut child =
        Command::new(program).args(arguments).stdout(out.reopen().ok()?).stderr(Stdio::null()).spawn().ok()?;
    let mut megabytes = 0.0;
    let status = loop {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let peak = status.split("VmHWM:").nth(1).and_then(|rest| rest.split_whitespace().next()?.parse::<f64>().ok());
        megabytes = peak.map_or(megabytes, |kibibytes| kibibytes * 1.024e-3);
        match child.try_wait().ok()? {
            Some(status) => break status,
            None => std::thread::sleep(Duration::from_millis(10)),
        }
    };
    let usage = Usage {
        clock: start.elapsed().as_secs_f64(),
        cpu: children_cpu() - cpu,
        megabytes,
        out: std::fs::read_to_string(out.path()).ok()?,
    };
    (status.code()? < 2 && (status.success() || !usage.out.is_empty())).then_some(usage)
}

pub fn rnglab(line: &str) -> Usage {
    measure(env!("CARGO_BIN_EXE_rnglab"), &line.split_whitespace().collect::<Vec<_>>())
        .unwrap_or_else(|| panic!("rnglab {line} failed"))
}
