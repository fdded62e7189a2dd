//! Tests on points in the square and the cube.

pub mod minimum_distance;
pub mod parking_lot;
