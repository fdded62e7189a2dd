//! Statistics of an order of the items 0, 1, 2, …, and their laws where all orders are equally likely.

/// More coincidences than this have a chance below 10⁻³⁰, and are counted as so many.
pub const MOST_MATCHES: usize = 30;

pub fn inverse(order: &[u32]) -> Vec<u32> {
    let mut places = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&item, place)| places[item as usize] = place);
    places
}

/// The order that `now` would be if `before` had been the items' own.
pub fn relative(before: &[u32], now: &[u32]) -> Vec<u32> {
    let places = inverse(before);
    now.iter().map(|&item| places[item as usize]).collect()
}

pub fn fixed_points(order: &[u32]) -> usize {
    order.iter().zip(0..).filter(|&(&item, place)| item == place).count()
}

/// The places at which the item is followed by the next higher.
pub fn successions(order: &[u32]) -> usize {
    order.windows(2).filter(|pair| pair[1] == pair[0] + 1).count()
}

pub fn cycles(order: &[u32]) -> usize {
    let (mut is_seen, mut count) = (vec![false; order.len()], 0);
    for mut place in 0..order.len() {
        count += usize::from(!is_seen[place]);
        while !std::mem::replace(&mut is_seen[place], true) {
            place = order[place] as usize;
        }
    }
    count
}

/// One more than the places at which a lower item follows. Any distinct numbers will do.
pub fn ascending_runs(order: &[u32]) -> usize {
    1 + order.windows(2).filter(|pair| pair[1] < pair[0]).count()
}

/// The passes through the row that it takes to pick up the items in their own order.
pub fn rising_sequences(order: &[u32]) -> usize {
    ascending_runs(&inverse(order))
}

/// By inclusion and exclusion, from the expected numbers of sets of 0, 1, 2, … events that all occur.
fn law_of_events(events: usize, ratio: impl Fn(f64) -> f64) -> Vec<f64> {
    let mut sets = vec![1.0];
    (0..events.min(2 * MOST_MATCHES)).for_each(|size| sets.push(sets[size] * ratio(size as f64)));
    let exactly = |count: usize| {
        let add = |(sum, factor): (f64, f64), size: usize| {
            (sum + factor * sets[size], -factor * (size + 1) as f64 / (size + 1 - count) as f64)
        };
        (count..sets.len()).fold((0.0, 1.0), add).0.max(0.0)
    };
    (0..=events.min(MOST_MATCHES)).map(exactly).collect()
}

/// Of the places at which `count` items that are drawn from `size` agree with another such row, or with 0, 1, 2, ….
pub fn law_of_matches(count: usize, size: usize) -> Vec<f64> {
    law_of_events(count, |i| (count as f64 - i) / ((i + 1.0) * (size as f64 - i)))
}

/// Any i successions glue the items into size − i pieces, so they are as likely as i matches.
pub fn law_of_successions(size: usize) -> Vec<f64> {
    law_of_matches(size - 1, size)
}

/// Grows a law from that of one item; `stays` is the chance that the count does not rise when the items become so many.
fn grown(size: usize, stays: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    (2..=size).fold(vec![0.0, 1.0], |law, items| {
        let kept = |count: usize| stays(count as f64, items as f64);
        let mass = |count: usize| {
            law.get(count).map_or(0.0, |mass| mass * kept(count)) + law[count - 1] * (1.0 - kept(count - 1))
        };
        [0.0].into_iter().chain((1..=items).map(mass)).collect()
    })
}

/// Stirling's numbers of the first kind over size!.
pub fn law_of_cycles(size: usize) -> Vec<f64> {
    grown(size, |_, items| 1.0 - 1.0 / items)
}

/// Euler's numbers over size!, which count rising sequences too.
pub fn law_of_runs(size: usize) -> Vec<f64> {
    grown(size, |runs, items| runs / items)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    #[test]
    fn the_laws_count_all_orders_of_six() {
        let digits = |number: u32| (0..6).map(|place| number / 6_u32.pow(place) % 6).collect::<Vec<_>>();
        let orders: Vec<_> =
            (0..6_u32.pow(6)).map(digits).filter(|row| (0..6).all(|item| row.contains(&item))).collect();
        let check = |statistic: fn(&[u32]) -> usize, law: Vec<f64>| {
            for (value, mass) in law.into_iter().enumerate() {
                assert_close(
                    720.0 * mass,
                    orders.iter().filter(|order| statistic(order) == value).count() as f64,
                    1e-9,
                );
            }
        };
        check(fixed_points, law_of_matches(6, 6));
        check(|order| fixed_points(&order[..3]), law_of_matches(3, 6));
        check(successions, law_of_successions(6));
        check(cycles, law_of_cycles(6));
        check(rising_sequences, law_of_runs(6));
    }
}
