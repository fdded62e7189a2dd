//! The random walk of a sequence of bits, with the stretches that cannot matter passed over by counting their ones.

/// Walks `n` steps, up for a one, and returns the last position.
///
/// Where `is_quiet(state, position, steps)` says that nothing can happen within so many steps, `skip` is told of them;
/// everywhere else `visit` sees each position.
#[inline(always)]
pub fn walk<S>(
    words: &[u64],
    n: usize,
    state: &mut S,
    is_quiet: impl Fn(&S, i64, i64) -> bool,
    visit: impl Fn(&mut S, i64),
    skip: impl Fn(&mut S, i64, i64),
) -> i64 {
    let mut position = 0;
    for (&word, start) in words.iter().zip((0..n).step_by(64)) {
        if start + 64 <= n && is_quiet(state, position, 64) {
            skip(state, position, 64);
            position += 2 * i64::from(word.count_ones()) - 64;
            continue;
        }
        for (byte, start) in word.to_be_bytes().into_iter().zip((start..n).step_by(8)) {
            if start + 8 <= n && is_quiet(state, position, 8) {
                skip(state, position, 8);
                position += 2 * i64::from(byte.count_ones()) - 8;
                continue;
            }
            for bit in 0..8.min(n - start) {
                position += 2 * i64::from(byte >> (7 - bit) & 1) - 1;
                visit(state, position);
            }
        }
    }
    position
}
