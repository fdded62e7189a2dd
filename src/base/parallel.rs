//! A parallel map over coarse tasks.

use rayon::prelude::*;

/// What `task` makes of each number below `count`, in their order.
pub fn map<T: Send>(count: usize, task: impl Fn(usize) -> T + Send + Sync) -> Vec<T> {
    (0..count).into_par_iter().map(task).collect()
}
