//! What theory can say. `templates/theory_phrases.jinja` has the words; numbers of any size are in markup.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Fact {
    // Statements.
    PeriodBound { lambda: String },
    HullDobell,
    LowBitPeriods { periods: Vec<u64> },
    IcgPolynomial { is_primitive: bool },
    SmallModulus,
    UndecidedPolynomial { degree: usize },
    BitPeriod { period: String },
    PartPeriods { periods: Vec<String> },
    Distances { parts: Vec<f64>, own: Option<f64> },
    UncountedDistances,
    OfState,
    // Conditions, which are faults where they fail.
    PrimitiveMultiplier,
    CoprimeSeed,
    CoprimeIncrement,
    PrimeFactors { missed: Vec<String> },
    MultipleOfFour,
    FullOrder,
    PrimitivePolynomial { degree: usize },
    CoprimePeriods,
    // Faults.
    Planes { dimension: usize, count: u64 },
    LowestBit { is_constant: bool },
    Stuck,
    ShortPeriod { period: String, is_below_n: bool },
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Noted {
    #[serde(flatten)]
    pub fact: Fact,
    /// For a condition.
    pub holds: Option<bool>,
}

/// How a period is known.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Basis {
    Unknown,
    /// By the generator's own file.
    Stated {
        reason: &'static str,
    },
    Search,
    SearchCutOff,
    /// The values repeat, and the state is not known.
    Values,
    Order,
    FullPeriod,
    OrderOfTwo,
    Primitive,
    PrimitiveAndOdd,
    Parts,
}
