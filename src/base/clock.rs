//! CPU time, which waiting for a core or for input does not add to.

use cpu_time::ThreadTime;

/// The seconds that this thread has computed; 0 on a system that does not say.
pub fn of_thread() -> f64 {
    ThreadTime::try_now().map_or(0.0, |time| time.as_duration().as_secs_f64())
}

/// What `work` gives, and the seconds that it takes on this thread.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = of_thread();
    let result = work();
    (result, of_thread() - start)
}

/// The same on all threads of the present pool, which must have nothing else to do.
pub fn timed_in_pool<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let of_all = || rayon::broadcast(|_| of_thread()).into_iter().sum::<f64>();
    let start = of_all();
    let result = work();
    (result, of_all() - start)
}
