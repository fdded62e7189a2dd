//! Batteries: plain tables of tests and their sizes. They see nothing of a source but its stream.

use super::Request;
use crate::base::error::{Error, Result};
use crate::params::Value;

pub struct Battery {
    pub name: &'static str,
    pub summary: &'static str,
    /// Whether it takes as many sequences as a file holds.
    pub fills_a_file: bool,
    /// Test, n and R.
    tests: &'static [&'static [(&'static str, u64, u64)]],
}

/// A test with the sizes that apply where the user names none.
#[derive(Clone)]
pub struct Entry {
    pub request: Request,
    pub n: u64,
    pub replicates: u64,
}

impl Entry {
    /// The same on words of so many values.
    pub fn joining(&self, count: u64) -> Result<Self> {
        Ok(Self { request: self.request.joining(count)?, ..*self })
    }
}

/// A row of a battery, as results and shards store it.
#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
pub struct BatteryRow {
    pub test: String,
    pub n: u64,
    #[serde(rename = "R")]
    pub replicates: u64,
}

impl BatteryRow {
    pub fn entry(&self) -> Result<Entry> {
        entry(&self.test, self.n, self.replicates)
    }
}

/// The rows that `quick` and `standard` lacked in the first release.
pub fn added_after_first_release() -> impl Iterator<Item = &'static str> {
    [WORDS, DEEPER, MORE_WORDS, SHORT].into_iter().flatten().map(|row| row.0)
}

pub static BATTERIES: &[Battery] = &[
    Battery {
        name: "quick",
        summary: "finds the known flaws of common generators in about a second; reads 2^27 values",
        fills_a_file: false,
        tests: &[QUICK, WORDS, DEEPER],
    },
    Battery {
        name: "standard",
        summary: "quick on more data, and the kinds of test in SmallCrush and Diehard, in under a CPU minute; reads 2^29 values",
        fills_a_file: false,
        tests: &[QUICK, STANDARD, MORE_WORDS, SHORT],
    },
    Battery {
        name: "thorough",
        summary: "standard, and its strongest tests on far more data, in ten to twenty times its time; reads 2^34 values",
        fills_a_file: false,
        tests: &[QUICK, STANDARD, THOROUGH, SHORT],
    },
    Battery {
        name: "nist",
        summary: "the fifteen tests of NIST SP 800-22 on sequences of 10^6 bits",
        fills_a_file: true,
        tests: &[NIST],
    },
    Battery {
        name: "numbers",
        summary: "the classical tests of values, and nist; the default for a file of numbers",
        fills_a_file: true,
        tests: &[VALUES, NIST],
    },
    Battery {
        name: "law",
        summary: "the fit to a source's law, and the classical tests of independence; the default with --law",
        fills_a_file: true,
        tests: &[LAW],
    },
    Battery {
        name: "fitted",
        summary: "law, and the tests of shape and order that need few values; the default with --fit",
        fills_a_file: true,
        tests: &[&[("shape", 1 << 20, 1)], LAW, FEW_IN_ORDER],
    },
    Battery {
        name: "order",
        summary: "the tests of order alone, the first five from 20 values; the default with --law any",
        fills_a_file: true,
        tests: &[FEW_IN_ORDER, ORDER],
    },
    Battery {
        name: "draw",
        summary: "the tests of draws without replacement; the default for that law",
        fills_a_file: true,
        tests: &[DRAW, ROWS],
    },
    Battery {
        name: "shuffle",
        summary: "the tests of shuffles; the default for that law",
        fills_a_file: true,
        tests: &[SHUFFLE, ROWS],
    },
    Battery {
        name: "tally",
        summary: "the tests that need only counts; the default for a table of them",
        fills_a_file: true,
        tests: &[&[("fit", 1 << 30, 1), ("faces", 1 << 30, 1)]],
    },
    Battery {
        name: "growing",
        summary: "tests that suit any size, for until_fail; each stops growing at its n",
        fills_a_file: false,
        tests: &[GROWING],
    },
    Battery {
        name: "doubling",
        summary: "growing, and the tests of words, which grow for ever in flat memory; the default of --until-fail",
        fills_a_file: false,
        tests: &[GROWING, DOUBLING],
    },
];

/// Each birthday test has about as many points as make a few repeats likely, where it sees most.
const QUICK: &[(&str, u64, u64)] = &[
    ("chi_square:k=4096", 1 << 22, 1),
    ("serial:k=64,d=2", 1 << 22, 1),
    ("gap:beta=1/128", 1 << 24, 1),
    ("bit_complexity:low_bits=1", 50_000, 1),
    ("bit_complexity:high_bits=1", 50_000, 1),
    // The lowest bit of 64-bit words that arrive in halves.
    ("bit_complexity:low_bits=1,decimate=2", 50_000, 1),
    ("birthday_spacings:k=2^16,d=2,birthdays=4096", 1 << 21, 1),
    LARGE_BIRTHDAYS[0],
    LARGE_BIRTHDAYS[1],
    // Every 4096th state of an LCG modulo a power of two is one with twelve bits less.
    ("birthday_spacings:k=16,d=8,birthdays=4096,low_bits=4,decimate=4096", 8 << 12, 1),
];

const LARGE_BIRTHDAYS: [(&str, u64, u64); 2] = [
    ("birthday_spacings:k=2^21,d=3,birthdays=2^22", 3 << 22, 1),
    ("birthday_spacings:k=256,d=8,birthdays=2^22,low_bits=8", 8 << 22, 1),
];

/// The rest of `quick`. The longer batteries have their own sizes of these.
const WORDS: &[(&str, u64, u64)] = &[
    ("bit_balance", 1 << 24, 1),
    ("xor_weights", 1 << 24, 1),
    ("hamming_tuples", 1 << 24, 1),
    ("hamming_tuples:block=8,levels=4,low_bits=1", 1 << 23, 1),
    ("word_gaps:bits=16", 1 << 22, 1),
    ("residues:d=9", 1 << 24, 1),
    ("collision:k=2^32,d=1,low_bits=32", 1 << 21, 1),
    ("birthday_spacings:k=2^32,d=1,low_bits=32", 1 << 22, 1),
    // Generators that make four words at once, and registers of up to 65000 bits.
    ("bit_complexity:low_bits=1,decimate=4", 1 << 17, 1),
];

/// The end of `quick`: small chaotic generators, lagged buffers and relations that only a large matrix shows. A file gets these
/// from [`LONG_FILE`] bits.
const DEEPER: &[(&str, u64, u64)] = &[
    ("birthday_spacings:k=2^64,d=1,birthdays=2^22,low_bits=32", 3 << 22, 1),
    ("hamming_tuples:block=8,levels=2", 1 << 23, 1),
    ("residues:k=5,d=7,bits=16", 3 << 21, 1),
    ("residues:k=8,d=5,bits=16", 1 << 22, 1),
    ("residues:d=8,reach=32", 13 << 17, 1),
    // The longest of the usual lags of a Fibonacci generator is 4423.
    ("triples:lags=4500", 5012, 1),
    ("triples:lags=128", 1 << 17, 1),
    ("xor_weights:lags=[2^10,2^12,2^14,2^16,2^17,2^18]", 1 << 24, 1),
    ("xor_weights:lags=[1,2,4,8],packed=true", 1 << 24, 1),
    // Each n fills one matrix with words of 22 to 32 bits.
    ("full_rank:columns=4096", 3 << 18, 1),
    ("full_rank:columns=2048,low_bits=8", 33 << 14, 1),
    ("full_rank:columns=2048,differences=true", 3 << 16, 1),
];

const MORE_WORDS: &[(&str, u64, u64)] = &[
    ("bit_balance", 1 << 29, 1),
    ("xor_weights", 1 << 28, 1),
    ("hamming_tuples", 1 << 28, 1),
    ("hamming_tuples:block=8,levels=4,low_bits=1", 1 << 29, 1),
    ("hamming_tuples:block=8,levels=2", 1 << 26, 1),
    ("word_gaps:bits=16", 1 << 26, 1),
    ("residues:d=9", 1 << 28, 1),
    ("collision:k=2^32,d=1,low_bits=32", 1 << 23, 1),
    ("birthday_spacings:k=2^32,d=1,low_bits=32", 1 << 25, 1),
    // A good lattice has too few repeats, which shows best where few are expected.
    ("birthday_spacings:k=2^64,d=1,birthdays=2^22", 3 << 25, 1),
    // A state of 32 bits spreads its values too evenly.
    ("chi_square:k=65536", 1 << 28, 1),
    ("residues:k=5,d=7,bits=16", 1 << 26, 1),
    ("residues:k=8,d=6,bits=16", 1 << 26, 1),
    ("full_rank:columns=8192", 3 << 20, 1),
    ("full_rank:columns=8192,low_bits=8", 9 << 20, 1),
    ("full_rank:columns=8192,differences=true", 3 << 20, 1),
    ("bit_complexity:low_bits=1,decimate=4", 1 << 17, 1),
];

/// Tests that gain little from more data, in `standard` and `thorough` alike.
const SHORT: &[(&str, u64, u64)] = &[
    ("extremes", 1 << 24, 1),
    ("triples:lags=8192", 8704, 1),
    ("triples:lags=128", 1 << 18, 1),
    ("xor_weights:lags=[2^10,2^12,2^14,2^16,2^17,2^18]", 1 << 24, 1),
    ("xor_weights:lags=[1,2,4,8],packed=true", 1 << 24, 4),
    ("residues:k=8,d=5,bits=16", 1 << 24, 1),
    ("residues:k=5,d=7,bits=8", 1 << 24, 1),
    ("residues:d=8,reach=128", 1 << 22, 1),
    ("residues:k=5,d=6,reach=64", 1 << 22, 1),
    ("full_rank:columns=4096,low_bits=2", 9 << 20, 1),
];

/// 2³⁴ values go round a state of 32 bits four times, which swells every χ².
const THOROUGH: &[(&str, u64, u64)] = &[
    ("bit_balance", 1 << 34, 1),
    ("xor_weights", 1 << 34, 1),
    ("hamming_tuples:levels=16", 1 << 34, 1),
    ("hamming_tuples:block=8,levels=4,low_bits=1", 1 << 34, 1),
    ("hamming_tuples:block=8,levels=6,low_bits=8", 1 << 32, 1),
    ("hamming_tuples:block=8,levels=2", 1 << 31, 1),
    ("word_gaps:bits=16", 1 << 32, 1),
    ("residues:d=9", 1 << 32, 1),
    ("residues:k=5,d=7,bits=16", 1 << 31, 1),
    ("residues:k=8,d=6,bits=16", 1 << 31, 1),
    ("full_rank:columns=16384", 3 << 22, 1),
    ("full_rank:columns=16384,low_bits=8", 9 << 22, 1),
    ("full_rank:columns=16384,differences=true", 3 << 22, 1),
    ("gap:beta=1/8", 1 << 33, 1),
    ("gap:beta=1/512", 1 << 34, 1),
    ("collision:k=2^32,d=1,low_bits=32", 1 << 23, 16),
    ("birthday_spacings:k=2^32,d=1,low_bits=32", 1 << 28, 1),
    ("overlapping_collision:k=256,d=5,low_bits=8", 1 << 22, 16),
    ("sums", 1 << 34, 1),
    ("chi_square:k=65536", 1 << 34, 1),
    // Over their whole period, the low bits of a truncated counter or LCG are too even, in whatever order they come.
    ("chi_square:k=4,low_bits=2", 1 << 34, 1),
    ("birthday_spacings:k=2^64,d=1,birthdays=2^22", 1 << 30, 1),
    ("birthday_spacings:k=2^16,d=4,birthdays=2^24,low_bits=16", 1 << 32, 1),
    ("birthday_spacings:k=2^21,d=3,birthdays=2^23,low_bits=21", 3 << 28, 1),
    ("birthday_spacings:k=16,d=8,birthdays=4096,low_bits=4,decimate=2^18", 16 << 12, 1),
    ("bit_complexity:low_bits=1,decimate=4", 1 << 20, 1),
];

const DOUBLING: &[(&str, u64, u64)] = &[
    ("bit_balance", 1 << 40, 1),
    ("xor_weights", 1 << 40, 1),
    ("hamming_tuples:levels=16", 1 << 40, 1),
    ("hamming_tuples:block=8,levels=2", 1 << 40, 1),
    ("hamming_tuples:block=8,levels=4,low_bits=1", 1 << 40, 1),
    ("word_gaps:bits=16", 1 << 40, 1),
    ("word_gaps:low_bits=8", 1 << 40, 1),
    ("residues:d=5", 1 << 40, 1),
    ("chi_square:k=65536", 1 << 40, 1),
    ("residues:d=9", 1 << 40, 1),
    ("collision:k=2^32,d=1,low_bits=32", 1 << 23, 1),
    ("birthday_spacings:k=2^32,d=1,low_bits=32", 1 << 26, 1),
    ("birthday_spacings:k=2^64,d=1,birthdays=2^22", 1 << 28, 1),
];

const STANDARD: &[(&str, u64, u64)] = &[
    ("ks", 1 << 22, 32),
    ("moments", 1 << 22, 32),
    ("serial:k=16,d=5", 5 << 24, 2),
    ("overlapping_serial:k=256,d=2", 1 << 29, 1),
    ("birthday_knuth", 1 << 22, 16),
    ("birthday_spacings:k=2^30,d=2,birthdays=5000000", 10_000_000, 8),
    ("birthday_spacings:k=256,d=8,birthdays=6700000,low_bits=8", 53_600_000, 8),
    ("collision:k=2^16,d=2", 10_000_000, 8),
    ("collision:k=4,d=15,low_bits=2", 15 << 22, 4),
    ("gap:beta=1/256,low_bits=10", 1 << 27, 4),
    ("poker:k=64,hand=64,low_bits=8", 1 << 25, 4),
    ("coupon:k=16,low_bits=6", 1 << 25, 4),
    ("max_of_t:t=6,k=100000", 12_000_000, 8),
    ("weight:k=256,beta=1/8,low_bits=5", 1 << 26, 4),
    ("permutation:t=5", 1 << 24, 8),
    ("runs_up", 1 << 24, 4),
    ("runs_down", 1 << 24, 4),
    ("rank", 1 << 26, 32),
    ("rank:rows=6,columns=8,low_bits=8", 1 << 24, 16),
    ("rank:rows=60,classes=4,low_bits=10", 72_000_000, 8),
    ("rank:rows=1024", 1 << 27, 4),
    ("bit_complexity:low_bits=1,skip=1", 1 << 19, 1),
    ("hamming_independence", 1 << 28, 16),
    ("hamming_independence:block=300,low_bits=10", 300_000_000, 4),
    ("random_walk", 150_000_000, 16),
    ("arcsine", 1 << 20, 8000),
    ("count_ones", 1 << 24, 100),
    ("count_ones:low_bits=8", 1 << 24, 40),
    ("bitstream", 2_097_171, 400),
    ("minimum_distance:d=2", 16_000, 1000),
    ("minimum_distance:d=3,points=4000", 12_000, 1000),
    ("parking_lot", 24_000, 1000),
    ("craps", 1 << 23, 20),
    ("squeeze", 1 << 23, 20),
    ("gcd", 1 << 22, 16),
];

/// In the order of sts's final report.
const NIST: &[(&str, u64, u64)] = &[
    ("monobit", 1_000_000, 100),
    ("block_frequency", 1_000_000, 100),
    ("cumulative_sums", 1_000_000, 100),
    ("runs", 1_000_000, 100),
    ("longest_run", 1_000_000, 100),
    ("rank", 1_000_000, 100),
    ("dft", 1_000_000, 100),
    ("non_overlapping_template", 1_000_000, 100),
    ("overlapping_template", 1_000_000, 100),
    ("universal", 1_000_000, 100),
    ("approximate_entropy", 1_000_000, 100),
    ("random_excursions", 1_000_000, 100),
    ("random_excursions_variant", 1_000_000, 100),
    ("bit_serial", 1_000_000, 100),
    ("linear_complexity", 1_000_000, 100),
];

const VALUES: &[(&str, u64, u64)] = &[
    ("chi_square:k=10", 1 << 16, 100),
    ("ks", 1 << 16, 100),
    ("moments", 1 << 16, 100),
    ("serial", 1 << 16, 100),
    ("autocorrelation", 1 << 16, 100),
    ("poker", 1 << 16, 100),
    ("runs_up", 1 << 16, 100),
    ("gap", 1 << 16, 100),
    ("birthday_spacings", 1 << 16, 100),
];

const LAW: &[(&str, u64, u64)] = &[
    ("fit", 1 << 20, 1),
    ("faces", 1 << 20, 1),
    ("ks", 1 << 20, 1),
    ("extremes", 1 << 20, 1),
    ("moments", 1 << 16, 16),
    ("serial", 1 << 16, 16),
    ("autocorrelation", 1 << 16, 16),
    ("poker", 1 << 16, 16),
    ("runs_up", 1 << 16, 16),
    ("gap", 1 << 16, 16),
    ("birthday_spacings", 1 << 16, 16),
];

const FEW_IN_ORDER: &[(&str, u64, u64)] =
    &[("von_neumann", 1 << 20, 1), ("trend", 1 << 20, 1), ("periodogram", 1 << 20, 1)];

const ORDER: &[(&str, u64, u64)] = &[
    ("runs_median", 1 << 20, 1),
    ("runs_up_down", 1 << 20, 1),
    ("serial:k=3", 1 << 16, 16),
    ("serial", 1 << 16, 16),
    ("permutation", 1 << 16, 16),
    ("poker", 1 << 16, 16),
    ("runs_up", 1 << 16, 16),
    ("gap", 1 << 16, 16),
];

const DRAW: &[(&str, u64, u64)] = &[("item_counts", 1 << 20, 1)];

const SHUFFLE: &[(&str, u64, u64)] = &[("fixed_points", 1 << 20, 1), ("cycles", 1 << 20, 1)];

const ROWS: &[(&str, u64, u64)] = &[
    ("item_positions", 1 << 20, 1),
    ("item_pairs", 1 << 20, 1),
    ("rising_sequences", 1 << 20, 1),
    ("successive_rows", 1 << 20, 1),
    ("repeated_rows", 1 << 20, 1),
];

const GROWING: &[(&str, u64, u64)] = &[
    ("chi_square:k=16", 1 << 40, 1),
    ("serial:k=16,d=3", 1 << 40, 1),
    ("overlapping_serial:k=32,d=2", 1 << 40, 1),
    ("gap:beta=1/8", 1 << 40, 1),
    ("bit_complexity:low_bits=1", 1 << 17, 1),
    ("bit_complexity:high_bits=1", 1 << 17, 1),
    ("birthday_spacings:k=2^12,d=2,birthdays=512", 1 << 22, 1),
    ("birthday_spacings:k=2^14,d=3,birthdays=2^15", 1 << 24, 1),
    ("birthday_spacings:k=2^18,d=3,birthdays=2^19", 1 << 24, 1),
    ("birthday_spacings:k=16,d=8,birthdays=4096,low_bits=4", 1 << 24, 1),
    ("birthday_spacings:k=16,d=8,birthdays=4096,low_bits=4,decimate=256", 1 << 20, 1),
];

/// What a file's words get besides `quick`, with the most that each reads.
const MORE_OF_A_FILE: &[(&str, u64, u64)] = &[("serial:k=16,d=3", 1 << 22, 1), ("extremes", 1 << 24, 1)];

/// The bits from which a file's other tests take far longer than [`DEEPER`].
const LONG_FILE: u64 = 1 << 27;

/// What a shorter one gets in its place.
const OF_A_SHORT_FILE: &[(&str, u64, u64)] = &[
    ("triples:lags=128", 1 << 18, 1),
    ("full_rank:columns=1024", 3 << 14, 1),
    ("full_rank:columns=1024,low_bits=8", 17 << 13, 1),
    ("full_rank:columns=1024,differences=true", 3 << 14, 1),
];

/// The tests of words for data of so many bits. Each is a list of forms, the strongest first, of which the first that the data can
/// feed is taken, up to its n.
pub fn of_any_length(bits: u64) -> Result<Vec<Vec<Entry>>> {
    let birthdays = |d: u32, is_low: bool| {
        let form = move |power: u32| {
            // About 2^(3·power) / 4 days give a few repeats.
            let bits = (3 * power - 2) / d;
            let view = if is_low { format!(",low_bits={bits}") } else { String::new() };
            entry(&format!("birthday_spacings:k=2^{bits},d={d},birthdays=2^{power}{view}"), u64::from(d) << 22, 1)
        };
        (9..=22).rev().map(form).collect()
    };
    let deeper = if bits >= LONG_FILE { DEEPER } else { OF_A_SHORT_FILE };
    // Those of `quick` need all their points for one round, so the forms above stand in for them.
    let fixed =
        [QUICK, WORDS, MORE_OF_A_FILE, deeper].into_iter().flatten().filter(|row| !LARGE_BIRTHDAYS.contains(row));
    fixed.map(|&(test, n, _)| Ok(vec![entry(test, n, 1)?])).chain([birthdays(3, false), birthdays(8, true)]).collect()
}

pub fn entry(test: &str, n: u64, replicates: u64) -> Result<Entry> {
    Ok(Entry { request: Request::read(&Value::new(test))?, n, replicates })
}

impl Battery {
    pub fn named(name: &str) -> Result<&'static Self> {
        let unknown = || Error::unknown("battery", name, BATTERIES.iter().map(|battery| battery.name));
        BATTERIES.iter().find(|battery| battery.name == name).ok_or_else(unknown)
    }

    pub fn rows(&self) -> Vec<BatteryRow> {
        let row = |&(test, n, replicates): &(&str, u64, u64)| BatteryRow { test: test.into(), n, replicates };
        self.tests.iter().copied().flatten().map(row).collect()
    }

    pub fn entries(&self) -> Result<Vec<Entry>> {
        self.rows().iter().map(BatteryRow::entry).collect()
    }

    /// Whether it is NIST's, whose rows scripts count.
    pub fn is_standard(&self) -> bool {
        self.tests == [NIST]
    }
}
