//! Python's sources as pipes.

use std::ffi::c_void;
use std::io::{self, Cursor, Read};
use std::ptr::NonNull;
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyCapsule};

use crate::work::Shared;

/// Fills `buffer` from `pending`, which `refill` renews when it is used up.
fn read_from(
    pending: &mut Cursor<Vec<u8>>,
    buffer: &mut [u8],
    refill: impl FnOnce() -> Option<Vec<u8>>,
) -> io::Result<usize> {
    if pending.position() == pending.get_ref().len() as u64 {
        *pending = Cursor::new(refill().ok_or_else(|| io::Error::other("the work was stopped"))?);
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
