//! The native half of the Python module. `python/rnglab` turns sources and arguments into what is taken here.

mod own_test;
mod readers;
#[path = "../../src/shipped.rs"]
mod shipped;
mod work;

use std::ffi::OsString;
use std::io::{Cursor, Read};
use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyCapsule;
use rnglab::Lab;
use rnglab::cli::embedded;
use work::Work;

pyo3::create_exception!(rnglab, Error, pyo3::exceptions::PyValueError, "Bad input, or another error of rnglab's.");

/// What one call brings along. It runs once.
#[pyclass]
struct Job {
    lab: Lab,
    work: Work,
}

impl Job {
    fn change(&mut self, change: impl FnOnce(Lab, &Work) -> Lab) {
        self.lab = change(std::mem::take(&mut self.lab), &self.work);
    }
}

#[pymethods]
impl Job {
    #[new]
    fn new(progress: Option<Py<PyAny>>) -> Self {
        let work = Work::new(progress);
        Self { lab: work.lab(), work }
    }

    fn file(&mut self, name: &str, data: &[u8]) {
        self.change(|lab, _| lab.file(name, data.into()));
    }

    /// A file of the `header` and then the array's bytes, which are not copied.
    fn array(&mut self, name: &str, header: Vec<u8>, array: &Bound<PyAny>) -> PyResult<()> {
        let array = readers::Array::new(array, self.work.shared())?;
        let (length, size) = (header.len() as u64, array.size());
        let open = move |offset: u64| {
            let rest_of_header = header[offset.min(length) as usize..].to_vec();
            Cursor::new(rest_of_header).chain(array.after(offset.saturating_sub(length)))
        };
        self.change(|lab, _| lab.lent_file(name, length + size, open));
        Ok(())
    }

    /// `read` gives the next bytes, and none at the end.
    fn pipe(&mut self, name: &str, read: Py<PyAny>) {
        self.change(|lab, work| lab.pipe(name, readers::Called::new(read, work.shared())));
    }

    /// The caller holds the generator, and its lock, until the job has run.
    fn bit_generator(&mut self, name: &str, capsule: &Bound<PyCapsule>, has_32_bits: bool) -> PyResult<()> {
        let reader = readers::BitGenerator::new(capsule, has_32_bits, self.work.shared())?;
        self.change(|lab, _| lab.pipe(name, reader));
        Ok(())
    }

    /// `judge` gets a sequence as the bytes of doubles, and gives its statistic and p-value.
    fn own_test(&mut self, name: &str, summary: String, judge: Py<PyAny>) {
        self.change(|lab, work| lab.own_test(name, own_test::of_function(name, summary, judge, work.shared())));
    }

    fn results(&self, py: Python, words: Vec<String>) -> PyResult<Results> {
        let lab = self.lab.clone();
        self.work.run(py, move || embedded::results(&words, &lab)).map(|results| Results(results.into()))
    }

    /// As JSON.
    fn diagnosis(&self, py: Python, words: Vec<String>) -> PyResult<String> {
        let lab = self.lab.clone();
        json(serde_json::to_string(&self.work.run(py, move || embedded::diagnosis(&words, &lab))?))
    }

    /// Gives the report's warnings.
    fn build(
        &self,
        py: Python,
        spec: PathBuf,
        out: PathBuf,
        lang: Option<&str>,
        allow_commands: bool,
    ) -> PyResult<Vec<String>> {
        let lab = lang.into_iter().fold(self.lab.clone().cache(out.join(".cache")), Lab::lang);
        let lab = if allow_commands { lab.allow_commands() } else { lab };
        self.work.run(py, move || lab.build(spec, out)).map(|report| report.warnings)
    }
}

fn json(text: serde_json::Result<String>) -> PyResult<String> {
    text.map_err(|cause| Error::new_err(cause.to_string()))
}

#[pyclass(frozen)]
struct Results(std::sync::Arc<rnglab::Results>);

#[pymethods]
impl Results {
    fn json(&self) -> PyResult<String> {
        json(serde_json::to_string(&*self.0))
    }

    /// The table, and the verdict with its causes.
    fn texts(&self) -> PyResult<[String; 2]> {
        embedded::texts(&self.0).map_err(work::raised)
    }

    /// Gives the report's warnings.
    fn report(&self, py: Python, lang: String, out: PathBuf) -> PyResult<Vec<String>> {
        let results = self.0.clone();
        Work::new(None).run(py, move || results.report(&lang, out)).map(|report| report.warnings)
    }
}

/// The command.
#[pyfunction]
fn main(py: Python, words: Vec<OsString>) -> u8 {
    py.detach(|| rnglab::cli::main(words, shipped::SPECS))
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("Error", module.py().get_type::<Error>())?;
    module.add("version", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Job>()?;
    module.add_class::<Results>()?;
    module.add_function(wrap_pyfunction!(main, module)?)
}
