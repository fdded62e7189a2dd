//! What else binary data may be, for when it fails as the words that it was taken for. Another reading is proposed only
//! where the first bytes look uniform under it.

use super::binary::Words;
use super::keys::{Number, Word};
use super::scale::{Scale, likely_range};
use crate::stats::{Tails, pearson};

const FEWEST_WORDS: usize = 32;

/// A rough check in a few cells, which a wrong width or byte order misses by far.
fn looks_even(cells: impl Iterator<Item = usize>, shares: &[f64]) -> bool {
    let mut counts = vec![0; shares.len()];
    cells.for_each(|cell| counts[cell.min(shares.len() - 1)] += 1);
    Tails::chi_square(pearson::statistic(&counts, shares), shares.len() as f64 - 1.0).upper > 1e-9
}

fn as_floats(words: &Words, raw: &[u64]) -> Option<String> {
    let floats = || raw.iter().map(|&word| words.float(word));
    let fits =
        floats().all(|u| (0.0..=1.0).contains(&u)) && looks_even(floats().map(|u| (4.0 * u) as usize), &[0.25; 4]);
    fits.then(|| {
        format!("The first bytes look like floats between 0 and 1; if they are, give --format {}.", words.word.name())
    })
}

fn as_narrow(words: &Words, raw: &[u64]) -> Option<String> {
    let values: Vec<i128> = raw.iter().map(|&word| words.integer(word)).collect();
    let (low, high) = (*values.iter().min()?, *values.iter().max()?);
    let (span, all) = (high - low + 1, 1_i128 << (8 * words.word.bytes));
    let is_narrow = (span as f64 / all as f64).powi(values.len() as i32) < 1e-6;
    let cells = span.min(4);
    let start = |cell: i128| (cell * span + cells - 1) / cells;
    let shares: Vec<f64> = (0..cells).map(|cell| (start(cell + 1) - start(cell)) as f64 / span as f64).collect();
    // Several narrow samples read as one word can be even from afar, but leave holes among its values.
    let has_holes = (0..span.ilog2()).any(|bit| values.iter().all(|x| (x - low) >> bit & 1 == 0));
    if span < 2
        || !is_narrow
        || has_holes
        || !looks_even(values.iter().map(|x| ((x - low) * cells / span) as usize), &shares)
    {
        return None;
    }
    let range = likely_range(low, high, values.len()).map_or("MIN..MAX".into(), |(min, max)| format!("{min}..{max}"));
    let format = words.word.name();
    Some(format!(
        "Read as {format}, the first values run from {low} to {high} only; if the source is that narrow, give --format {format} --range {range}."
    ))
}

pub fn other_reading(sample: &[u8]) -> Option<String> {
    let attempt = |word: Word| {
        let words = Words::plain(word, Scale::unsigned(8 * word.bytes as u32));
        let raw = words.raw(sample);
        let signed = || Words::plain(Word { number: Number::Signed, ..word }, words.scale);
        match word.number {
            _ if raw.len() < FEWEST_WORDS => None,
            Number::Float => as_floats(&words, &raw),
            _ => as_narrow(&words, &raw).or_else(|| as_narrow(&signed(), &raw)),
        }
    };
    // Samples of a real noise source are narrow and uneven as well.
    let uneven = || {
        let high = sample.iter().max().filter(|&&high| (1..128).contains(&high) && sample.len() >= FEWEST_WORDS)?;
        Some(format!(
            "None of the first bytes is above {high}; if each is a narrow sample, give its possible values with --range MIN..MAX."
        ))
    };
    Word::all().find_map(attempt).or_else(uneven)
}
