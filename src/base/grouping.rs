//! Dividing a list into groups.

/// Splits `items` by a key, keeping the order of first appearance.
pub fn grouped<T, K: PartialEq>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<Vec<T>> {
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for item in items {
        let key = key(&item);
        match groups.iter_mut().rfind(|group| group.0 == key) {
            Some(group) => group.1.push(item),
            None => groups.push((key, vec![item])),
        }
    }
    groups.into_iter().map(|group| group.1).collect()
}

/// The length of a row when `count` items are spread evenly over the fewest rows of at most `most`.
pub fn row_length(count: usize, most: usize) -> usize {
    count.div_ceil(count.div_ceil(most).max(1))
}
