//! What `test` adds for a file, so that every value in it can fail it. These rows stand in experiments of their own, and
//! leave a battery's rows as they are.

use super::supply::Supplies;
use crate::base::error::{Error, Result};
use crate::empirical::batteries::{Battery, Entry};
use crate::empirical::{MAX_N, MOST_FACES, Request};
use crate::params::Value;

/// The id and title of the checks that take all of a file as one sequence.
pub const WHOLE: (&str, &str) = ("whole", "The file as a whole");
/// The same of the tests on what their whole sequences leave over.
pub const REST: (&str, &str) = ("rest", "The end of the file");

/// Checks that gain from all values at once, or look at each face. A battery of fixed size also gets one of every bit.
pub fn of_whole(battery: &Battery, supplies: &mut Supplies) -> Result<Vec<Entry>> {
    let source = supplies.source;
    let (m, mut tests) = (source.range.modulus(), vec!["stuck".to_string()]);
    let cells = if m <= MOST_FACES.into() { m } else { 256 };
    let lowest = source.lowest();
    tests.extend(
        (m <= MOST_FACES.into()).then(|| if lowest == 0 { "faces".into() } else { format!("faces:from={lowest}") }),
    );
    tests.extend((m > 2).then(|| format!("chi_square:k={cells}")));
    tests.extend((!battery.fills_a_file).then(|| "monobit".into()));
    let mut entries = Vec::new();
    for test in tests {
        let request = Request::read(&Value::new(test))?;
        let n = supplies.for_test(&request)?.map(|supply| supply.total.min(MAX_N));
        entries.extend(n.filter(|&n| request.prepare(source, n).is_ok()).map(|n| Entry { request, n, replicates: 1 }));
    }
    Ok(entries)
}

/// The same test on what `entry` leaves over: on just that if it can, and otherwise on as much of the end as it needs.
/// With `keeps_n`, on the last sequence of the entry's own length.
pub fn of_rest(entry: &Entry, keeps_n: bool, supplies: &mut Supplies) -> Result<Option<Entry>> {
    let source = supplies.source;
    let Some(supply) = supplies.for_test(&entry.request)? else { return Ok(None) };
    let rest = supply.total.saturating_sub(entry.n * entry.replicates);
    if rest == 0 || rest >= entry.n {
        return Ok(None);
    }
    let mut wanted = if keeps_n { entry.n } else { rest };
    loop {
        let start = supply.leaving(wanted);
        let n = if keeps_n { entry.n } else { supply.total - start.units };
        let request = entry.request.skipping(start.position)?;
        let prepared = request.prepare(source, n);
        match prepared.as_ref().err().and_then(Error::needs_n) {
            Some(needed) if needed > n && wanted < entry.n => wanted = needed.min(entry.n),
            _ => return prepared.map(|_| Some(Entry { request, n, replicates: 1 })),
        }
    }
}
