//! The commands and their options.

use std::path::{Path, PathBuf};

use clap::{Args, Parser, Subcommand, ValueEnum};

use super::source_argument::SourceArgument;
use crate::empirical::{MAX_N, MAX_R};
use crate::engine::shards::MAX_SHARDS;
use crate::params::Value;
use crate::studies::entropy::MOST_SAMPLES;

const EXAMPLES: &str = "\
Examples:
  rnglab init && rnglab build           write a short spec, and make its report
  rnglab test randu                     a verdict on a generator, in a second
  rnglab test dump.bin --report         every test that a file can feed, with a PDF
  my_rng | rnglab test -                32-bit words from another program
  rnglab diagnose dump.bin              why it fails
  rnglab entropy noise.bin              the min-entropy of a hardware source
  rnglab explain birthday_spacings      what a test does, and its keys

Exit status: 0 done; 1 a failure, a cause or a difference was found; 2 bad input or another error.";

/// A laboratory for random number generators that ends in a finished report
#[derive(Parser)]
#[command(name = "rnglab", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Let generators and tests that are programs run
    #[arg(long, global = true)]
    pub allow_commands: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compute a spec, and write its report and result files
    #[command(
        after_help = "Examples:\n  rnglab build\n  rnglab build my.toml --out draft --quick\n  rnglab build --watch"
    )]
    Build {
        #[command(flatten)]
        job: Job,
        /// Build again whenever the spec or a file that it names changes
        #[arg(long)]
        watch: bool,
        /// The report's language: en, pl, ru, zh, es, or one of your own [default: the spec's]
        #[arg(long, value_name = "CODE")]
        lang: Option<String>,
    },
    /// Compute a spec, and write its result files only
    #[command(
        after_help = "Examples:\n  rnglab run --only uniformity --out rerun\n  rnglab run big.toml --shard 0/8 --out shards/0"
    )]
    Run {
        #[command(flatten)]
        job: Job,
        /// Compute part I of N, counting from 0, for `merge`
        #[arg(long, value_name = "I/N", value_parser = shard)]
        shard: Option<(u64, u64)>,
    },
    /// Join shards into the results of a single run; `build` then only typesets
    #[command(after_help = "Example:\n  rnglab merge big.toml shards/* --out output")]
    Merge {
        /// The spec that the shards were run from
        spec: PathBuf,
        /// The folders that `run --shard` wrote
        #[arg(required = true, value_name = "SHARD_DIR")]
        shards: Vec<PathBuf>,
        /// Where the results go
        #[arg(long, value_name = "DIR", default_value = "output")]
        out: PathBuf,
        /// The shards were run with --quick
        #[arg(long)]
        quick: bool,
        #[command(flatten)]
        computing: Computing,
    },
    /// Test one generator, file or pipe without a spec
    #[command(after_help = "\
Examples:
  rnglab test mt19937 --battery standard
  rnglab test lcg:m=2^31,a=65539,seed=1 --test serial:k=16,d=3 -R 100 -n 2^17
  rnglab test dice.csv --column throw --range 1..6
  rnglab test samples.txt --law normal:mean=0,sd=2
  rnglab test rc4:m=32 --until-fail --max 2^30")]
    Test(Test),
    /// Test whether several streams are independent of each other
    #[command(after_help = "\
Examples:
  rnglab streams pcg32:seed=42 --vary stream --from 1 --count 16
  rnglab streams 'command:run=[python3,mine.py,{seed}],m=2^32' --count 8 --allow-commands
  rnglab streams worker0.bin worker1.bin worker2.bin --format u64le
  rnglab streams chains.csv --law normal")]
    Streams(Streams),
    /// Find why a generator, file or pipe is not random, from its values alone
    #[command(
        after_help = "Examples:\n  rnglab diagnose randu\n  rnglab diagnose dump.bin --json\n  rnglab diagnose dice.csv --range 1..6"
    )]
    Diagnose {
        #[command(flatten)]
        source: SourceArgument,
        /// The values to search [default: up to 128 MiB of a file; 2^22 to 2^26 of a generator, by its range]
        #[arg(short, value_name = "N", value_parser = whole(1, 1 << 30))]
        n: Option<u64>,
        /// Print the causes as JSON
        #[arg(long)]
        json: bool,
    },
    /// Estimate the min-entropy of a noise source, by NIST SP 800-90B
    #[command(
        after_help = "Examples:\n  rnglab entropy noise.bin\n  rnglab entropy noise.bin --bits 4 --iid --report\n  rnglab entropy restarts.bin --restart 2.5"
    )]
    Entropy(Entropy),
    /// Test whether two samples have one distribution
    #[command(
        after_help = "Examples:\n  rnglab compare old.txt new.txt\n  rnglab compare a.csv b.csv --column wait --report"
    )]
    Compare(super::compare::Compare),
    /// Print a source's values
    #[command(
        after_help = "Examples:\n  rnglab generate minstd --count 5\n  rnglab generate pcg32 --as raw | dieharder -g 200 -d 0"
    )]
    Generate {
        #[command(flatten)]
        source: SourceArgument,
        /// How many values; without it, until the source or the reader stops
        #[arg(long, short = 'n', value_name = "N", value_parser = whole(0, 1 << 62))]
        count: Option<u64>,
        /// The form; int, or float for a source of floats, if absent
        #[arg(long = "as", value_name = "FORM")]
        form: Option<Form>,
    },
    /// State a generator's period and lattice facts
    #[command(after_help = "Example:\n  rnglab analyze lcg:m=2^10,a=3,c=7")]
    Analyze {
        /// A preset or kind:key=value,…
        source: String,
    },
    /// Recompute a spec without the cache, and compare with the stored results
    #[command(
        after_help = "Examples:\n  rnglab verify\n  rnglab verify --only uniformity\n  rnglab verify --sample 10"
    )]
    Verify {
        #[command(flatten)]
        job: Job,
        /// Only the first N replicates of each test
        #[arg(long, value_name = "N", value_parser = whole(1, MAX_R))]
        sample: Option<u64>,
    },
    /// Check on the ideal source that the second-level p-values are uniform
    #[command(
        after_help = "Examples:\n  rnglab calibrate --test poker --range 13\n  rnglab calibrate --test monobit -R 10000 -n 1000 --runs 100"
    )]
    Calibrate(Calibrate),
    /// List the generators, presets, tests, batteries and kinds of experiment
    List {
        /// Print the reference pages' Markdown, with every key
        #[arg(long)]
        markdown: bool,
        /// Print the descriptions as messages, for translators
        #[arg(long, conflicts_with = "markdown")]
        messages: bool,
    },
    /// Say what a generator, test, battery or kind of experiment is, and which keys it takes
    Explain {
        /// A name from `rnglab list`
        name: String,
    },
    /// Check a spec, and estimate its time and memory
    Check {
        /// The spec [default: experiments/report.toml, or the built-in copy]
        spec: Option<PathBuf>,
        /// Estimate for this many threads
        #[arg(long, value_name = "N", value_parser = whole(1, 4096))]
        jobs: Option<u64>,
    },
    /// Write a spec to start from; nothing is overwritten
    #[command(after_help = "Examples:\n  rnglab init\n  rnglab init thesis --from classics --templates")]
    Init {
        /// The project's folder
        #[arg(default_value = ".")]
        dir: PathBuf,
        /// starter, coursework, or a shipped spec: report, classics, nist, floats or sampling
        #[arg(long, value_name = "NAME", default_value = "starter")]
        from: String,
        /// Also write the templates, for the spec to use and you to reword
        #[arg(long)]
        templates: bool,
        /// The report's language; for one that rnglab lacks, the English messages are written for you to translate
        #[arg(long, value_name = "CODE")]
        lang: Option<String>,
    },
    /// Print a JSON Schema of the spec, for an editor's completion
    Schema,
    /// Print a shell's completion script
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    pub fn lang(&self) -> Option<&String> {
        match self {
            Self::Build { lang, .. } => lang.as_ref(),
            Self::Test(Test { output, .. })
            | Self::Streams(Streams { output, .. })
            | Self::Entropy(Entropy { output, .. }) => output.lang.as_ref(),
            Self::Compare(arguments) => arguments.output.lang.as_ref(),
            _ => None,
        }
    }
}

#[derive(Args)]
pub struct Computing {
    /// Threads [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = whole(1, 4096))]
    pub jobs: Option<u64>,
    /// Neither read nor write the cache
    #[arg(long)]
    pub no_cache: bool,
}

#[derive(Args)]
pub struct Job {
    /// The spec [default: experiments/report.toml, or the built-in copy]
    pub spec: Option<PathBuf>,
    /// The folder of the results
    #[arg(long, value_name = "DIR", default_value = "output")]
    pub out: PathBuf,
    /// A draft with small R, marked as such
    #[arg(long)]
    pub quick: bool,
    /// Only this experiment; may be repeated
    #[arg(long, value_name = "ID")]
    pub only: Vec<String>,
    #[command(flatten)]
    pub computing: Computing,
}

#[derive(Args)]
pub struct Test {
    #[command(flatten)]
    pub source: SourceArgument,
    /// kind or kind:key=value,…; may be repeated
    #[arg(long = "test", value_name = "TEST")]
    pub tests: Vec<String>,
    /// quick, standard, thorough, nist, numbers, or another from `rnglab list` [default: quick for a generator; for data, every test that it can feed]
    #[arg(long, value_name = "NAME")]
    pub battery: Option<String>,
    /// The number of sequences
    #[arg(short = 'R', short_alias = 'r', value_name = "N", value_parser = whole(1, MAX_R))]
    pub replicates: Option<u64>,
    /// Values or bits in a sequence
    #[arg(short, value_name = "N", value_parser = whole(1, MAX_N))]
    pub n: Option<u64>,
    /// Double the data until a test fails
    #[arg(long, conflicts_with_all = ["replicates", "n"])]
    pub until_fail: bool,
    /// The most values to try [default: 2^28]
    #[arg(long, value_name = "N", requires = "until_fail", value_parser = whole(1024, MAX_N))]
    pub max: Option<u64>,
    /// Work the tests on one sample as a textbook does, up to the decision
    #[arg(long, conflicts_with = "until_fail")]
    pub worked: bool,
    /// The level of that decision [default: 0.05]
    #[arg(long, value_name = "A", requires = "worked")]
    pub alpha: Option<f64>,
    #[command(flatten)]
    pub output: Output,
    /// Print results.json in place of the table
    #[arg(long)]
    pub json: bool,
    /// Print the verdict line alone
    #[arg(long, short, conflicts_with = "json")]
    pub quiet: bool,
    /// Exit with status 2 if a test of the battery could not run
    #[arg(long, conflicts_with = "until_fail")]
    pub require_all: bool,
    #[command(flatten)]
    pub computing: Computing,
}

#[derive(Args)]
pub struct Streams {
    #[command(flatten)]
    pub source: SourceArgument,
    /// The generator's key that differs between the streams [default: seed]
    #[arg(long, value_name = "KEY")]
    pub vary: Option<String>,
    /// Its first value [default: 1]
    #[arg(long, value_name = "N", value_parser = whole(0, u64::MAX))]
    pub from: Option<u64>,
    /// The distance between its values [default: 1]
    #[arg(long, value_name = "N", value_parser = whole(1, u64::MAX))]
    pub step: Option<u64>,
    /// The number of streams; of one file, how many are interleaved in it [default: 16; a table's columns]
    #[arg(long, value_name = "N", value_parser = whole(2, 4096))]
    pub count: Option<u64>,
    /// Values of each stream [default: all of a file; 2^16 of a program; else 2^25 of all together]
    #[arg(short, value_name = "N", value_parser = whole(2, MAX_N))]
    pub n: Option<u64>,
    /// A test of the interleaved streams; may be repeated [default: every test that they can feed]
    #[arg(long = "test", value_name = "TEST")]
    pub tests: Vec<String>,
    /// A battery of such tests
    #[arg(long, value_name = "NAME")]
    pub battery: Option<String>,
    #[command(flatten)]
    pub output: Output,
    /// Print results.json in place of the table
    #[arg(long)]
    pub json: bool,
    /// Print the verdict alone
    #[arg(long, short, conflicts_with = "json")]
    pub quiet: bool,
    #[command(flatten)]
    pub computing: Computing,
}

#[derive(Args)]
pub struct Output {
    /// Write the result files here [default with --report: rnglab-report]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Also write report.pdf and report.md
    #[arg(long)]
    pub report: bool,
    /// The report's language: en, pl, ru, zh, es, or one of your own [default: en]
    #[arg(long, value_name = "CODE", requires = "report")]
    lang: Option<String>,
}

impl Output {
    pub fn folder(&self) -> Option<&Path> {
        self.out.as_deref().or(self.report.then_some(Path::new("rnglab-report")))
    }
}

#[derive(Args)]
pub struct Entropy {
    #[command(flatten)]
    pub source: SourceArgument,
    /// The bits of a sample, 1 to 8; each value is one sample [default: as many as the largest has]
    #[arg(long, value_name = "N", value_parser = whole(1, 8))]
    pub bits: Option<u64>,
    /// The samples to assess [default: all of a file, up to 2^25; otherwise 10^6]
    #[arg(short, value_name = "N", value_parser = whole(1, MOST_SAMPLES))]
    pub n: Option<u64>,
    /// Also test whether the samples are independent and identically distributed
    #[arg(long)]
    pub iid: bool,
    /// Check the entropy H on 1000 samples after each of 1000 restarts
    #[arg(long, value_name = "H")]
    pub restart: Option<String>,
    /// Exit with status 1 if the assessed entropy of a sample is below H bits
    #[arg(long, value_name = "H", value_parser = entropy)]
    pub min: Option<f64>,
    #[command(flatten)]
    pub output: Output,
    /// Print the estimates as JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub computing: Computing,
}

#[derive(Args)]
pub struct Calibrate {
    /// Tests, as kind or kind:key=value,… [default: all]
    #[arg(value_name = "TEST")]
    pub names: Vec<String>,
    /// The same, as for `test`; may be repeated
    #[arg(long = "test", value_name = "TEST")]
    pub tests: Vec<String>,
    /// The ideal source's range; may be repeated [default: 2, 13, 32, 10^4 and 2^64; for a program 2^32]
    #[arg(long = "range", value_name = "M")]
    pub ranges: Vec<String>,
    /// Sequences in a run [default: 1000; for a program 100]
    #[arg(short = 'R', short_alias = 'r', value_name = "N", value_parser = whole(1, MAX_R))]
    pub replicates: Option<u64>,
    /// Values or bits in a sequence [default: each test's usual n]
    #[arg(short, value_name = "N", value_parser = whole(1, MAX_N))]
    pub n: Option<u64>,
    /// Runs, each of which gives one second-level p-value
    #[arg(long, value_name = "N", default_value = "10", value_parser = whole(2, 100_000))]
    pub runs: u64,
    /// The ideal source's seed
    #[arg(long, value_name = "N", default_value = "1", value_parser = whole(0, u64::MAX))]
    pub seed: u64,
    #[command(flatten)]
    pub computing: Computing,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Form {
    /// One integer a line
    Int,
    /// One float in [0, 1) a line
    Float,
    /// 0s and 1s, as the bit tests see them
    Bits,
    /// Little-endian words for a range of 8, 16, 32 or 64 bits; else the bits, packed first bit highest
    Raw,
}

pub fn whole(least: u64, most: u64) -> impl Fn(&str) -> Result<u64, String> + Clone {
    move |text| Value::new(text).int(least.into()..=most.into()).map(|x| x as u64).map_err(|error| error.to_string())
}

fn entropy(text: &str) -> Result<f64, String> {
    text.parse().ok().filter(|h| (0.0..=8.0).contains(h)).ok_or("give the bits of a sample, from 0 to 8".into())
}

fn shard(text: &str) -> Result<(u64, u64), String> {
    let parts = text.split_once('/').and_then(|(index, count)| Some((index.parse().ok()?, count.parse().ok()?)));
    parts
        .filter(|&(index, count)| index < count && count <= MAX_SHARDS)
        .ok_or(format!("write I/N with 0 ≤ I < N ≤ {MAX_SHARDS}"))
}
