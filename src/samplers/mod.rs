//! Samplers of non-uniform laws, over any source: one file for each family of methods.

mod discrete;
mod expression;
pub mod figures;
pub mod fit;
mod inversion;
mod normal;
mod region;
mod rejection;
mod target;

use target::Target;

use crate::base::error::{Error, Result};
use crate::params::{About, Key, OPTIONAL, Params, key};
use crate::sources::Uniforms;

pub static METHODS: &[&Method] = &[
    &inversion::INVERSION,
    &rejection::BOX,
    &rejection::ENVELOPE,
    &rejection::PRODUCT,
    &normal::BOX_MULLER,
    &discrete::SEQUENTIAL,
    &discrete::GUIDE_TABLE,
    &region::REGION,
    &normal::CHOLESKY,
];

/// The keys that every sampler takes besides `method`.
pub const KEYS: &[Key] = &[
    key("label", OPTIONAL, "its name in the report; the method's if absent"),
    key("why", OPTIONAL, "the reason for choosing it"),
];

pub struct Method {
    pub about: About,
    pub build: fn(&Params) -> Result<Sampler>,
}

/// Uniform numbers in (0, 1), and a count of the work that a sampler does with them.
pub struct Draws {
    uniforms: Uniforms,
    /// How many values make one number, and the distance between those values.
    join: usize,
    step: f64,
    proposals: u64,
    evaluations: u64,
    comparisons: u64,
}

impl Draws {
    fn uniform(&mut self) -> Result<f64> {
        let (mut u, mut weight) = (0.0, 1.0);
        for _ in 0..self.join {
            (u, weight) = (u + weight * self.uniforms.draw()?, weight * self.step);
        }
        // Neither end may reach a logarithm or a quantile function.
        Ok(if u == 0.0 { weight / 2.0 } else { u.min(1.0 - f64::EPSILON / 2.0) })
    }

    /// Repeats `attempt` until it accepts. A perfect source runs out of attempts with probability e⁻¹⁰⁰.
    fn until_accepted(&mut self, rate: f64, mut attempt: impl FnMut(&mut Self) -> Result<bool>) -> Result<()> {
        let most = (100.0 / rate) as u64;
        for _ in 0..most {
            self.proposals += 1;
            if attempt(self)? {
                return Ok(());
            }
        }
        Err(Error::new(format!("nothing was accepted in {most} attempts"))
            .hint("the generator may be stuck, or a quantile function may not fit its density"))
    }
}

type Draw = dyn Fn(&mut Draws, &mut [f64]) -> Result<()> + Send + Sync;
type CellOf = dyn Fn(&[f64]) -> usize + Send + Sync;

pub struct Sampler {
    /// Its law and parameters, in markup.
    pub description: String,
    pub dimension: usize,
    draw: Box<Draw>,
    /// Of the first coordinate.
    target: Target,
    /// The classes of the χ² test and their probabilities; equally likely intervals if `None`.
    cells: Option<(std::sync::Arc<CellOf>, Vec<f64>)>,
    /// What theory expects, where it applies.
    pub acceptance: Option<f64>,
    pub comparisons: Option<f64>,
    pub covariance: Option<Vec<Vec<f64>>>,
    pub has_squeeze: bool,
    /// The number of values of a discrete law, which are 1, 2, ….
    outcomes: Option<usize>,
}

impl Sampler {
    fn new(
        description: String,
        dimension: usize,
        target: Target,
        draw: impl Fn(&mut Draws, &mut [f64]) -> Result<()> + Send + Sync + 'static,
    ) -> Self {
        Self {
            description,
            dimension,
            draw: Box::new(draw),
            target,
            cells: None,
            acceptance: None,
            comparisons: None,
            covariance: None,
            has_squeeze: false,
            outcomes: None,
        }
    }
}

/// Below this a sampler is refused: it would seem to hang.
const LEAST_ACCEPTANCE: f64 = 1e-4;
