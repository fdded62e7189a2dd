//! Sorting and counting of repeats, for keys that are spread evenly. Uneven keys give the same answers more slowly.

/// Up to this many keys are handled within the cache; more are first dealt into piles.
const IN_CACHE: usize = 1 << 15;

/// Deals keys into `piles` by `pile_of`, and returns where each pile ends.
#[inline(always)]
fn deal(keys: &[u64], out: &mut [u64], piles: usize, pile_of: impl Fn(u64) -> usize) -> Vec<u32> {
    let mut next = vec![0_u32; piles];
    keys.iter().for_each(|&key| next[pile_of(key)] += 1);
    let mut sum = 0;
    for size in &mut next {
        (*size, sum) = (sum, sum + *size);
    }
    for &key in keys {
        let slot = &mut next[pile_of(key)];
        out[*slot as usize] = key;
        *slot += 1;
    }
    next
}

fn stretches(ends: &[u32]) -> impl Iterator<Item = std::ops::Range<usize>> {
    ends.iter().scan(0, |start, &end| Some(std::mem::replace(start, end as usize)..end as usize))
}

/// Sorts fewer than 2³² keys that differ in their lowest `bits` bits only. `spare` is as long, and is overwritten.
pub fn sort(keys: &mut [u64], spare: &mut [u64], bits: u32) {
    if keys.len() < 64 || bits == 0 {
        return keys.sort_unstable();
    }
    if keys.len() <= IN_CACHE {
        return sort_in_cache(keys, spare, bits);
    }
    let digit = bits.min(pile_bits(keys.len()));
    let ends = deal(keys, spare, 1 << digit, |key| (key >> (bits - digit)) as usize & ((1 << digit) - 1));
    for pile in stretches(&ends) {
        keys[pile.clone()].copy_from_slice(&spare[pile.clone()]);
        sort(&mut keys[pile.clone()], &mut spare[pile], bits - digit);
    }
}

/// As few piles as fit the cache each, since dealing into many at once runs out of page translations.
fn pile_bits(keys: usize) -> u32 {
    (keys / IN_CACHE).ilog2().min(8) + 1
}

crate::base::simd::kernel! {
    /// With a pile for each key or two, every key lands within a few places of its own. Rounds of exchanges between
    /// neighbours, which need no branches, then finish the job.
    fn sort_in_cache(keys: &mut [u64], spare: &mut [u64], bits: u32) {
        let digit = bits.min(keys.len().next_power_of_two().ilog2());
        deal(keys, spare, 1 << digit, |key| (key >> (bits - digit)) as usize & ((1 << digit) - 1));
        keys.copy_from_slice(spare);
        for _ in 0..6 {
            let mut is_changed = false;
            for first in [0, 1] {
                for [a, b] in keys[first..].as_chunks_mut::<2>().0 {
                    is_changed |= *a > *b;
                    (*a, *b) = (*a.min(b), *a.max(b));
                }
            }
            if !is_changed {
                return;
            }
        }
        keys.sort_unstable();
    }
}

/// The number of keys less the number of different keys. `spare` is as long, and both are overwritten.
pub fn repeats(keys: &mut [u64], spare: &mut [u64]) -> u64 {
    if keys.len() <= IN_CACHE {
        return repeats_in_cache(keys);
    }
    let digit = pile_bits(keys.len()).max((keys.len() / IN_CACHE).ilog2() + 1);
    let ends = deal(keys, spare, 1 << digit, |key| (key.wrapping_mul(0xd134_2543_de82_ef95) >> (64 - digit)) as usize);
    stretches(&ends).map(|pile| repeats_in_cache(&mut spare[pile])).sum()
}

/// By a sparse table of the keys' places. Beyond its size, which only many equal keys reach, by sorting.
fn repeats_in_cache(keys: &mut [u64]) -> u64 {
    if keys.len() >= 1 << 16 {
        keys.sort_unstable();
        return keys.windows(2).filter(|pair| pair[0] == pair[1]).count() as u64;
    }
    let bits = (keys.len().next_power_of_two().ilog2() + 4).min(18);
    let (mut places, mut repeats) = (vec![0_u16; 1 << bits], 0);
    for (&key, place) in keys.iter().zip(1..=u16::MAX) {
        let mut slot = (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - bits)) as usize;
        while let Some(earlier) = places[slot].checked_sub(1) {
            if keys[usize::from(earlier)] == key {
                repeats += 1;
                break;
            }
            slot = (slot + 1) % (1 << bits);
        }
        places[slot] = place;
    }
    repeats
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::Jitter;

    #[test]
    fn agrees_with_the_standard_sort_on_even_and_uneven_keys() {
        let mut jitter = Jitter::new(0, &[]);
        for length in [1, 63, 512, 5000, 100_000] {
            for (bits, used) in [(64, 64), (25, 25), (10, 10), (40, 12), (64, 1)] {
                let mut keys: Vec<u64> = (0..length).map(|_| jitter.word() >> (64 - used)).collect();
                let (mut expected, mut spare) = (keys.clone(), vec![0; length]);
                let found = repeats(&mut keys.clone(), &mut spare);
                expected.sort_unstable();
                sort(&mut keys, &mut spare, bits);
                assert_eq!(keys, expected);
                expected.dedup();
                assert_eq!(found as usize, length - expected.len());
            }
        }
    }
}
