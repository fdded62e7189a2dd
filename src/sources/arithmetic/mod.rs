//! The arithmetic that generators step and jump with.

pub mod gf2;
pub mod modular;
