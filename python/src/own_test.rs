//! A Python function as a test.

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::PyBytes;
use rnglab::{Design, Jitter, Outcome, OwnTest, Test};

use crate::work::Shared;

const BELOW_ONE: f64 = 1.0 - f64::EPSILON / 2.0;
/// A double here, and its copy in Python.
const BYTES_A_VALUE: u64 = 16;

struct Function {
    judge: Arc<Py<PyAny>>,
    shared: Arc<Shared>,
    m: f64,
}

impl Test for Function {
    /// The values as doubles in [0, 1).
    type Tally = Vec<u8>;

    fn start(&self) -> Vec<u8> {
        Vec::new()
    }

    fn take(&self, bytes: &mut Vec<u8>, values: &[u64], _: &mut Jitter) {
        bytes.extend(values.iter().flat_map(|&y| (y as f64 / self.m).min(BELOW_ONE).to_ne_bytes()));
    }

    fn judge(&self, bytes: &Vec<u8>, _: &mut Jitter) -> Vec<Outcome> {
        let answer =
            self.shared.calling(|py| self.judge.call1(py, (PyBytes::new(py, bytes),))?.extract::<(f64, f64)>(py));
        vec![
            answer.map_or(Outcome::not_applicable("the work was stopped"), |(statistic, p)| {
                Outcome::reported(statistic, p)
            }),
        ]
    }
}

/// Like the registry's, its title and summary last as long as the process.
pub fn of_function(name: &str, summary: String, judge: Py<PyAny>, shared: Arc<Shared>) -> OwnTest {
    let judge = Arc::new(judge);
    OwnTest::new(name.to_string().leak(), summary.leak(), move |context| {
        let test = Function { judge: judge.clone(), shared: shared.clone(), m: context.m as f64 };
        Ok(Design::of(test).with_memory(BYTES_A_VALUE * context.n))
    })
}
