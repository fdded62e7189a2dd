//! The command as its users meet it. One program, since each would link the typesetter again.

mod batteries;
mod engine;
mod inputs;
mod mistakes;
mod project;
mod reference;
mod reports;
mod robustness;
mod studies;
mod support;
