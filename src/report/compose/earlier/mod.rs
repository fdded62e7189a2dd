//! The facts and figures that templates written for a7d0511 ask for, and today's do not. Each joins the facts of its section.

pub mod causes;
pub mod conclusions;
pub mod findings;
pub mod histograms;
pub mod opening;
