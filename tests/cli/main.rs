//! The command as its users meet it. One program, since each would link the typesetter again.

mod batteries;
mod containers;
mod coverage;
mod diagnosis;
mod engine;
mod entropy;
mod housekeeping;
mod inputs;
mod lab;
mod laws;
mod layouts;
mod limits;
mod mistakes;
mod passages;
mod programs;
mod project;
mod reference;
mod released;
mod reports;
mod robustness;
mod same_verdict;
mod schema;
mod scripts;
mod studies;
mod support;
mod templates;
