use std::collections::HashMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub type Row = HashMap<String, String>;

pub struct Run {
    pub status: i32,
    pub bytes: Vec<u8>,
    pub out: String,
    pub err: String,
}

impl Run {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "\n{}\n{}", self.out.chars().take(4000).collect::<String>(), self.err);
        self
    }

    #[track_caller]
    pub fn says(self, parts: &[&str]) -> Self {
        let all = format!("{}\n{}", self.out, self.err);
        parts.iter().for_each(|part| assert!(all.contains(part), "`{part}` is not in:\n{all}"));
        self
    }

    pub fn json(&self) -> serde_json::Value {
        serde_json::from_slice(&self.bytes).unwrap_or_else(|_| panic!("no JSON: {}", self.err))
    }
}

/// An empty folder to run commands in.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn with_spec(spec: &str) -> Self {
        let folder = Self::new();
        folder.write("spec.toml", spec);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap_or_else(|cause| panic!("{name}: {cause}"))
    }

    pub fn read(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    pub fn csv(&self, name: &str) -> Vec<Row> {
        rows(&self.read(name), b',')
    }

    /// The words are split at spaces; a leading `NAME=value` in capitals sets the environment.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rnglab"));
        for word in line.split_whitespace() {
            match word.split_once('=').filter(|(name, _)| name.contains('_') && *name == name.to_uppercase()) {
                Some((name, value)) => command.env(name, value),
                None => command.arg(word),
            };
        }
        command.current_dir(self.0.path()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, line: &str) -> Run {
        self.pipe(Vec::new(), line)
    }

    pub fn pipe(&self, input: Vec<u8>, line: &str) -> Run {
        let mut child = self.command(line).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        std::thread::spawn(move || stdin.write_all(&input));
        finished(child)
    }
}

pub fn finished(child: std::process::Child) -> Run {
    let output = child.wait_with_output().unwrap();
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
    Run { status: output.status.code().unwrap_or(-1), bytes: output.stdout, out, err }
}

pub fn run(line: &str) -> Run {
    Folder::new().run(line)
}

fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new().delimiter(delimiter).comment(Some(b'#')).from_reader(text.as_bytes());
    reader.deserialize().map(Result::unwrap).collect()
}

pub fn in_repository(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(name))
        .unwrap_or_else(|cause| panic!("{name}: {cause}"))
}

pub fn reference(name: &str) -> Vec<Row> {
    rows(&in_repository(&format!("tests/data/{name}")), b'\t')
}

pub fn number(row: &Row, column: &str) -> f64 {
    row[column].parse().unwrap_or_else(|_| panic!("{column} in {row:?}"))
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "found {found:e}, expected {expected:e} ± {tolerance:e}");
}

/// A study's number from `results.json`.
pub fn study_number(folder: &Folder, name: &str) -> f64 {
    let results: serde_json::Value = serde_json::from_str(&folder.read("output/results.json")).unwrap();
    let (id, name) = name.split_once('/').unwrap();
    let study = results["studies"].as_array().unwrap().iter().find(|study| study[0] == id).unwrap();
    let numbers = study[1]["findings"]["numbers"].as_array().unwrap();
    numbers.iter().find(|number| number[0] == name).unwrap_or_else(|| panic!("no {name}"))[1].as_f64().unwrap()
}

/// The names under one heading of `rnglab list`.
pub fn listed(heading: &str) -> Vec<String> {
    let out = run("list").exits(0).out;
    let block = out.split("\n\n").find(|block| block.starts_with(heading)).unwrap();
    block.lines().skip(1).map(|line| line.split_whitespace().next().unwrap().into()).collect()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub fn npy(dtype: &str, count: usize, data: impl IntoIterator<Item = u8>) -> Vec<u8> {
    let header = format!("{:117}\n", format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({count},), }}"));
    b"\x93NUMPY\x01\0\x76\0".iter().copied().chain(header.bytes()).chain(data).collect()
}

/// Prints the values of a file with these bytes.
pub fn read(bytes: impl AsRef<[u8]>, options: &str) -> Run {
    let folder = Folder::new();
    folder.write("data", bytes);
    folder.run(&format!("generate data --as int {options}"))
}

#[track_caller]
pub fn assert_values<T: Copy + Into<u64>>(bytes: impl AsRef<[u8]>, options: &str, expected: &[T]) {
    let found = read(&bytes, options);
    let values = found.out.lines().map(|line| line.parse::<u64>().unwrap());
    let start = String::from_utf8_lossy(&bytes.as_ref()[..bytes.as_ref().len().min(300)]).into_owned();
    assert!(found.status == 0 && values.eq(expected.iter().map(|&x| x.into())), "{options}: {}\n{start}", found.err);
}

/// Seeded random choices.
pub struct Dice(rand_pcg::Pcg64);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(rand_core::SeedableRng::seed_from_u64(seed))
    }

    pub fn below(&mut self, m: u64) -> u64 {
        rand_core::Rng::next_u64(&mut self.0) % m
    }

    pub fn between(&mut self, least: usize, most: usize) -> usize {
        least + self.below((most - least + 1) as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.between(0, items.len() - 1)]
    }

    pub fn values(&mut self, count: usize, m: u64) -> Vec<u64> {
        (0..count).map(|_| self.below(m)).collect()
    }

    pub fn bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.below(256) as u8).collect()
    }
}
