//! Stable sorting for lists whose sorting takes no noticeable time. The standard sort is compiled anew for each comparison,
//! which adds up to a good part of the build; here all share one.

use std::cmp::Ordering;

pub trait Arrange<T> {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        for (a, b) in swaps(self.len(), &|a, b| compare(&self[a], &self[b])) {
            self.swap(a, b);
        }
    }
}

/// Those that put the items at the places below `length` in order.
#[inline(never)]
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let (mut sources, mut swaps): (Vec<usize>, _) = ((0..length).collect(), Vec::new());
    sources.sort_by(|&a, &b| compare(a, b));
    for first in 0..length {
        let mut place = first;
        while sources[place] != first {
            swaps.push((place, sources[place]));
            place = std::mem::replace(&mut sources[place], place);
        }
        sources[place] = place;
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::Arrange;

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        for length in [0, 1, 2, 7, 500] {
            let mut items = crate::sources::testing::values("ideal", length);
            let mut expected = items.clone();
            items.arrange_by_key(|y| y % 5);
            expected.sort_by_key(|y| y % 5);
            assert_eq!(items, expected);
        }
    }
}
