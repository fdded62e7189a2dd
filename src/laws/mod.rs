//! The laws that users' data may follow, and the way from such data to uniform values.
//!
//! A value goes to a uniform point of the stretch of (0, 1) that its law gives it. That keeps all that the value said, so
//! tests and pictures find their way back to the data's own units from the uniform values alone.

mod any;
mod continuous;
mod deal;
mod digits;
mod discrete;
mod distribution;
pub mod divisor;
mod families;
mod fitting;
mod likelihood;
mod mapping;
mod precision;
pub mod shapes;
mod spans;
mod tally;
mod waits;

pub use any::by_ranks;
pub use continuous::{FROM, TO, support};
pub use deal::{Deal, Dealer};
pub use digits::{Digits, Grid, Rounding};
pub use distribution::{CELLS, Classes, Distribution, least_reaching, shown};
pub use fitting::{Fitted, Fitting};
pub use mapping::{Mapper, Mapping};
pub use precision::Precision;
pub use spans::Spans;
pub use tally::Counts;
pub use waits::Waits;

use crate::base::error::{Error, Result};
use crate::params::{About, Params, Value, write_pairs};

pub struct Kind {
    pub about: About,
    build: fn(&Params) -> Result<Form>,
}

pub static KINDS: &[&Kind] = &[
    &continuous::UNIFORM,
    &continuous::NORMAL,
    &continuous::LOGNORMAL,
    &continuous::EXPONENTIAL,
    &continuous::GAMMA,
    &continuous::BETA,
    &continuous::CHI_SQUARED,
    &continuous::STUDENT,
    &continuous::FISHER,
    &continuous::CAUCHY,
    &continuous::LAPLACE,
    &continuous::LOGISTIC,
    &continuous::GUMBEL,
    &continuous::WEIBULL,
    &continuous::PARETO,
    &continuous::TRIANGULAR,
    &continuous::CDF,
    &discrete::INTEGERS,
    &discrete::BERNOULLI,
    &discrete::BINOMIAL,
    &discrete::POISSON,
    &discrete::GEOMETRIC,
    &discrete::NEGATIVE_BINOMIAL,
    &discrete::HYPERGEOMETRIC,
    &discrete::DICE,
    &discrete::WEIGHTS,
    &deal::DRAW,
    &deal::SHUFFLE,
    &any::ANY,
];

#[derive(Clone)]
pub enum Form {
    /// Independent numbers.
    Numbers(Distribution),
    /// Independent rows of items, none of which occurs twice in a row.
    Rows(Deal),
}

#[derive(Clone)]
pub struct Law {
    pub about: &'static About,
    /// `kind:key=value,…` with every default spelled out.
    pub resolved: String,
    pub form: Form,
    /// For a law of numbers, once a file has shown how they are written.
    pub spans: Option<Spans>,
    /// If its parameters are estimates. Then `resolved` has those, and `form` the ones that were drawn for the tests.
    pub fitted: Option<Fitted>,
}

impl Law {
    pub fn read(value: &Value) -> Result<Self> {
        let (kind, keys) = value.kind_and_keys()?;
        let name = kind.text()?;
        let unknown = || Error::unknown("law", name, KINDS.iter().map(|kind| kind.about.name)).at(&kind.location);
        let kind = KINDS.iter().find(|kind| kind.about.name == name).ok_or_else(unknown)?;
        let params = Params::new(name, &keys, &[kind.about.keys], &value.location)?;
        let form = (kind.build)(&params).map_err(|error| error.within(name).at(&value.location))?;
        Ok(Self {
            about: &kind.about,
            resolved: format!("{name}:{}", write_pairs(params.resolved())).trim_end_matches(':').into(),
            form,
            spans: None,
            fitted: None,
        })
    }

    pub fn deal(&self) -> Option<Deal> {
        if let Form::Rows(deal) = self.form { Some(deal) } else { None }
    }

    pub fn distribution(&self) -> Option<&Distribution> {
        if let Form::Numbers(distribution) = &self.form { Some(distribution) } else { None }
    }

    pub fn names(&self) -> &[String] {
        self.distribution().map_or(&[], |law| &law.names)
    }

    /// With words for the values 0, 1, 2, ….
    pub fn naming(mut self, names: &[String]) -> Self {
        if let Form::Numbers(distribution) = &mut self.form {
            distribution.names = names.to_vec();
        }
        self
    }

    /// The values that belong together.
    pub fn row_length(&self) -> u64 {
        self.deal().map_or(1, |deal| deal.count as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected values: the `cdf` of SciPy's laws.
    #[test]
    fn distribution_functions_match_scipy() {
        let known = [
            ("uniform:from=-1,to=3", 0.5, 0.375),
            ("normal:mean=2,sd=3", -1.5, 0.121672504574),
            ("lognormal:mu=1,sigma=0.5", 2.0, 0.269704930735),
            ("exponential:rate=2", 0.3, 0.451188363906),
            ("gamma:shape=2.5,scale=2", 3.0, 0.300014164121),
            ("gamma:shape=9000,rate=3", 3010.0, 0.625284512456),
            ("beta:a=2,b=5", 0.3, 0.579825),
            ("beta:a=10000,b=10000", 0.4999, 0.488717853531),
            ("chi_squared:df=3", 2.0, 0.427593295529),
            ("student:df=4,location=1,scale=2", -2.0, 0.104),
            ("fisher:df1=3,df2=7", 1.5, 0.704191080704),
            ("cauchy:location=1,scale=2", 4.0, 0.812832958189),
            ("laplace:location=1,scale=2", 0.0, 0.303265329856),
            ("logistic:location=1,scale=2", 0.0, 0.377540668798),
            ("gumbel:location=1,scale=2", 0.0, 0.192295645548),
            ("weibull:shape=1.5,scale=2", 1.0, 0.297811498673),
            ("pareto:shape=3,scale=2", 3.0, 0.703703703704),
            ("triangular:from=1,to=5,mode=2", 3.0, 0.666666666667),
            ("cdf:formula=1-exp(-x^2/2),from=0", 1.0, 0.393469340287),
            ("integers:from=-2,to=4", 0.0, 0.428571428571),
            ("bernoulli:p=0.3", 0.0, 0.7),
            ("binomial:trials=1000000,p=0.3", 300100.0, 0.586849240593),
            ("poisson:mean=3.5", 2.0, 0.320847198862),
            ("geometric:p=0.2", 3.0, 0.488),
            ("negative_binomial:successes=3,p=0.4", 4.0, 0.580096),
            ("hypergeometric:population=30,successes=25,draws=10", 8.0, 0.551218896046),
            ("negative_binomial:successes=3,p=1e-12", 3e12, 0.576809918874),
            ("negative_binomial:successes=0.1,p=1e-12", 50.0, 0.098182060696),
            ("negative_binomial:successes=2000,p=1e-6", 2e9, 0.502991393402),
            ("gamma:shape=0.01", 1e-250, 0.003180323288),
            ("beta:a=0.1,b=0.1", 1.0 - f64::EPSILON, 0.986200759533),
            ("fisher:df1=3,df2=0.1", 1e20, 0.913084230553),
            ("student:df=10000", 1e-7, 0.500000039893),
            ("poisson:mean=1e8", 1e8 + 5000.0, 0.691484464701),
            ("binomial:trials=10^8,p=0.3", 29_995_000.0, 0.137640157218),
            // By hand.
            ("dice:count=2", 4.0, 6.0 / 36.0),
            ("weights:values=[5,-1,2],weights=[1,2,5]", 2.0, 7.0 / 8.0),
        ];
        for (law, x, expected) in known {
            let found = Law::read(&Value::new(law)).unwrap().distribution().unwrap().cdf(x);
            assert!((found - expected).abs() < 1e-9, "{law}: {found}");
        }
    }
}
