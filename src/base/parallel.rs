//! A parallel map over coarse tasks. Rayon's iterators are compiled anew for each closure; here all share one.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

/// What `task` makes of each number below `count`, in their order.
pub fn map<T: Send>(count: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let slots: Vec<Mutex<Option<T>>> = (0..count).map(|_| Mutex::new(None)).collect();
    each(count, &|i| {
        let found = task(i);
        *slots[i].lock().unwrap_or_else(PoisonError::into_inner) = Some(found);
    });
    slots.into_iter().filter_map(|slot| slot.into_inner().unwrap_or_else(PoisonError::into_inner)).collect()
}

#[inline(never)]
fn each(count: usize, task: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().for_each(task);
}

#[cfg(test)]
mod tests {
    #[test]
    fn results_keep_the_order_of_their_tasks() {
        for count in [0, 1, 1000] {
            assert_eq!(super::map(count, |i| i * i), (0..count).map(|i| i * i).collect::<Vec<_>>());
        }
    }
}
