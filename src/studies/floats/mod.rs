//! Uniform numbers in floating point: their exact laws, and what real generators give.

pub mod digits_section;
mod law;
pub mod laws_section;
