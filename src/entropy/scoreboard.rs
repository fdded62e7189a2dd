//! What the four predictors share: following the best of several guessers, and the entropy that the guesses leave.
//!
//! Steps go 64 to a word, the first highest.

use super::estimators::upper_bound;

/// The guesses that were right, and their longest run.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hits {
    count: u64,
    run: u64,
    longest: u64,
}

impl Hits {
    #[inline(always)]
    pub fn add(&mut self, is_right: bool) {
        (self.count, self.run) = (self.count + u64::from(is_right), (self.run + 1) * u64::from(is_right));
        self.longest = self.longest.max(self.run);
    }

    /// A `silent` step neither ends a run nor adds to it.
    #[inline(always)]
    fn add_word(&mut self, right: u64, silent: u64) {
        if silent != 0 {
            return (0..64)
                .rev()
                .filter(|step| silent >> step & 1 == 0)
                .for_each(|step| self.add(right >> step & 1 == 1));
        }
        let within =
            std::iter::successors(Some(right), |runs| Some(runs & runs << 1)).take_while(|&runs| runs != 0).count();
        self.longest = self.longest.max(within as u64).max(self.run + u64::from(right.leading_ones()));
        self.run = u64::from(right.trailing_ones()) + if right == u64::MAX { self.run } else { 0 };
        self.count += u64::from(right.count_ones());
    }

    /// The logarithm of the chance that `guesses` with the rate p have no longer run than ours (Feller's approximation).
    fn log_chance_of_no_longer_run(self, p: f64, guesses: f64) -> f64 {
        let (r, q) = (self.longest as f64 + 1.0, 1.0 - p);
        // The root x = 1 + excess, whose difference from 1 a double would lose.
        let excess = (0..66).fold(0.0_f64, |excess, _| q * (r * p.ln() + (r + 1.0) * excess.ln_1p()).exp());
        (-p * excess / q).ln_1p() - (-r * excess).ln_1p() - (guesses + 1.0) * excess.ln_1p()
    }

    /// From the larger of the rates that the count and the longest run allow.
    pub fn entropy(self, guesses: usize, alphabet: usize) -> f64 {
        let n = guesses as f64;
        let global =
            if self.count == 0 { 1.0 - 0.01_f64.powf(1.0 / n) } else { upper_bound(self.count as f64 / n, guesses) };
        let (mut low, mut high) = (global.max(1.0 / alphabet as f64), 1.0);
        for _ in 0..60 {
            let middle = low.midpoint(high);
            if self.log_chance_of_no_longer_run(middle, n) > 0.99_f64.ln() { low = middle } else { high = middle }
        }
        -low.log2()
    }
}

pub struct Scoreboard {
    scores: Vec<u64>,
    winner: usize,
    /// Those that could take the lead within the present word.
    rivals: Vec<usize>,
    pub hits: Hits,
}

impl Scoreboard {
    pub fn new(guessers: usize) -> Self {
        Self { scores: vec![0; guessers], winner: 0, rivals: Vec::new(), hits: Hits::default() }
    }

    /// Takes the steps at which each guesser was right, and those at which it was silent, if any can be.
    #[inline(always)]
    pub fn add(&mut self, right: &[u64], silent: &[u64]) {
        let (leader, best, own) = (self.winner, self.scores[self.winner], right[self.winner]);
        let gain = |guesser: usize| u64::from((right[guesser] & !own).count_ones());
        let silent_of = |guesser: usize| silent.get(guesser).copied().unwrap_or(0);
        self.rivals.clear();
        self.rivals.extend(
            (0..right.len())
                .filter(|&guesser| self.scores[guesser] + 64 >= best && self.scores[guesser] + gain(guesser) >= best),
        );
        let (mut won, mut quiet) = (own, silent_of(leader));
        // Of two that are right at the same score the later wins, so an earlier one must gain to take the lead.
        if self.rivals.iter().any(|&rival| rival > leader || gain(rival) > 0) {
            (won, quiet) = (0, 0);
            for step in (0..64).rev() {
                (won, quiet) = (won | right[self.winner] & 1 << step, quiet | silent_of(self.winner) & 1 << step);
                let score = |guesser: usize| self.scores[guesser] + u64::from((right[guesser] >> step).count_ones());
                let before = score(self.winner) - (right[self.winner] >> step & 1);
                let scoring = self
                    .rivals
                    .iter()
                    .filter(|&&rival| right[rival] >> step & 1 == 1)
                    .map(|&rival| (score(rival), rival));
                self.winner = scoring.max().filter(|top| top.0 >= before).map_or(self.winner, |top| top.1);
            }
        }
        self.scores.iter_mut().zip(right).for_each(|(score, right)| *score += u64::from(right.count_ones()));
        self.hits.add_word(won, quiet);
    }
}

/// The standard's scoreboard step by step. `guess` is given the step and the guesser.
#[cfg(test)]
pub fn plainly(
    symbols: &[u8],
    guessers: usize,
    skips_silence: bool,
    mut guess: impl FnMut(usize, usize) -> Option<u8>,
) -> (u64, u64) {
    let mut scores = vec![0; guessers];
    let mut winner = 0;
    let mut hits = Hits::default();
    for (step, &symbol) in symbols.iter().enumerate() {
        let guesses: Vec<Option<u8>> = (0..guessers).map(|guesser| guess(step, guesser)).collect();
        if guesses[winner].is_some() || !skips_silence {
            hits.add(guesses[winner] == Some(symbol));
        }
        for guesser in (0..guessers).filter(|&guesser| guesses[guesser] == Some(symbol)) {
            scores[guesser] += 1;
            winner = if scores[guesser] >= scores[winner] { guesser } else { winner };
        }
    }
    hits.summary()
}

#[cfg(test)]
impl Hits {
    pub fn summary(self) -> (u64, u64) {
        (self.count, self.longest)
    }
}
