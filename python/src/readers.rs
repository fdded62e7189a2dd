//! Python's sources as readers of bytes.

use std::ffi::c_void;
use std::io::{self, Cursor, Read};
use std::ops::Range;
use std::ptr::NonNull;
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyCapsule};

use crate::work::Shared;

fn stopped() -> io::Error {
    io::Error::other("the work was stopped")
}

/// Fills `buffer` from `pending`, which `refill` renews when it is used up.
fn read_from(
    pending: &mut Cursor<Vec<u8>>,
    buffer: &mut [u8],
    refill: impl FnOnce() -> Option<Vec<u8>>,
) -> io::Result<usize> {
    if pending.position() == pending.get_ref().len() as u64 {
        *pending = Cursor::new(refill().ok_or_else(stopped)?);
    }
    pending.read(buffer)
}

/// A function that gives the next bytes.
pub struct Called {
    read: Py<PyAny>,
    shared: Arc<Shared>,
    pending: Cursor<Vec<u8>>,
}

impl Called {
    pub fn new(read: Py<PyAny>, shared: Arc<Shared>) -> Self {
        Self { read, shared, pending: Cursor::default() }
    }
}

impl Read for Called {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let call = |py: Python| Ok(self.read.bind(py).call0()?.cast_into::<PyBytes>()?.as_bytes().to_vec());
        read_from(&mut self.pending, buffer, || self.shared.calling(call))
    }
}

/// The bytes of a NumPy array, read where they lie and without the interpreter.
#[derive(Clone)]
pub struct Array {
    /// It keeps the memory alive.
    _array: Arc<Py<PyAny>>,
    /// The addresses that are still to be read.
    rest: Range<usize>,
    shared: Arc<Shared>,
}

impl Array {
    pub fn new(array: &Bound<PyAny>, shared: Arc<Shared>) -> PyResult<Self> {
        // That is the array itself, unless it is something else or has gaps.
        let array = array.py().import("numpy")?.call_method1("ascontiguousarray", (array,))?;
        let start: usize = array.getattr("ctypes")?.getattr("data")?.extract()?;
        let size: usize = array.getattr("nbytes")?.extract()?;
        Ok(Self { _array: array.unbind().into(), rest: start..start + size, shared })
    }

    pub fn size(&self) -> u64 {
        self.rest.len() as u64
    }

    pub fn after(&self, offset: u64) -> Self {
        Self { rest: self.rest.start + offset.min(self.size()) as usize..self.rest.end, ..self.clone() }
    }
}

impl Read for Array {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (from, length) = (std::ptr::with_exposed_provenance(self.rest.start), buffer.len().min(self.rest.len()));
        // SAFETY: these bytes are the array's, and NumPy neither frees nor resizes one that is referred to.
        let copy = || unsafe { std::ptr::copy_nonoverlapping(from, buffer.as_mut_ptr(), length) };
        self.shared.borrowing(copy).ok_or_else(stopped)?;
        self.rest.start += length;
        Ok(length)
    }
}

/// The start of NumPy's `bitgen_t`.
#[repr(C)]
struct Functions {
    state: *mut c_void,
    next_uint64: unsafe extern "C" fn(*mut c_void) -> u64,
    next_uint32: unsafe extern "C" fn(*mut c_void) -> u32,
}

/// A NumPy bit generator's words, read through its capsule and without the interpreter.
pub struct BitGenerator {
    functions: NonNull<Functions>,
    has_32_bits: bool,
    shared: Arc<Shared>,
    pending: Cursor<Vec<u8>>,
}

// SAFETY: the functions may be called from any thread, one at a time, and `read` takes `&mut self`.
unsafe impl Send for BitGenerator {}

impl BitGenerator {
    const BLOCK: usize = 1 << 16;

    pub fn new(capsule: &Bound<PyCapsule>, has_32_bits: bool, shared: Arc<Shared>) -> PyResult<Self> {
        let functions = capsule.pointer_checked(Some(c"BitGenerator"))?.cast();
        Ok(Self { functions, has_32_bits, shared, pending: Cursor::default() })
    }
}

impl Read for BitGenerator {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // SAFETY: a capsule of that name holds a `bitgen_t`. The caller keeps its generator alive and locked until the job has
        // run, and `borrowing` does not run after that.
        let block = || unsafe {
            let (Functions { state, next_uint64, next_uint32 }, mut bytes) =
                (self.functions.as_ref(), vec![0; Self::BLOCK]);
            match self.has_32_bits {
                true => {
                    bytes.chunks_exact_mut(4).for_each(|word| word.copy_from_slice(&next_uint32(*state).to_le_bytes()))
                }
                false => {
                    bytes.chunks_exact_mut(8).for_each(|word| word.copy_from_slice(&next_uint64(*state).to_le_bytes()))
                }
            }
            bytes
        };
        read_from(&mut self.pending, buffer, || self.shared.borrowing(block))
    }
}
