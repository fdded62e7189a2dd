//! A generator that its user gives by a formula.

mod exact;
mod parse;
mod steps;

use std::sync::Arc;

use dashu_int::IBig;
use exact::Compiled;
use parse::Tree;
use steps::{Step, Steps};

use crate::base::error::{Error, Result};
use crate::markup::{code, count};
use crate::params::{Formula, OPTIONAL, Params, REQUIRED, Value, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::{Generator, Kind, Range, Resolver, Source, Stream, Structure, seed};

pub const RECURRENCE: Kind = Kind {
    about: about!(
        "recurrence",
        "Recurrence",
        "A recurrence computes each value by a formula from the last one, `x1`, the one before, `x2`, and so on.",
        &[
            key(
                "next",
                REQUIRED,
                "the formula of the new value; or a list of steps, `name = formula`, that ends with it"
            ),
            key(
                "m",
                OPTIONAL,
                "with it, arithmetic is exact and each step is reduced mod m; without, it is in doubles"
            ),
            key(
                "seed",
                OPTIONAL,
                "the first values, oldest first, or one integer to expand; 1, or for doubles 0.1, if absent"
            ),
            key("output", OPTIONAL, "a formula for what is tested, in which x1 is the new value"),
            key(
                "range",
                OPTIONAL,
                "what the output is reduced modulo; the most that its formula can give, up to m, if absent"
            ),
            key("a", OPTIONAL, "a number that the formulas can name, and a sensitivity experiment vary"),
            key("b", OPTIONAL, "another"),
            key("c", OPTIONAL, "another"),
            seed::INCLUDE_SEED,
        ],
    )
    .computed_by("Running::advance"),
    build,
};

/// The formulas, on numbers of one type. Their variables are the earlier values that they name, and then the steps' results.
trait Arithmetic: Clone + Send + Sync + 'static {
    /// A double travels as its bits.
    fn set(&mut self, variable: usize, value: u64);

    fn step(&mut self, index: usize) -> std::result::Result<u64, &'static str>;

    fn output(&mut self, newest: u64) -> std::result::Result<u64, &'static str>;
}

#[derive(Clone)]
struct Integers {
    steps: Arc<[Compiled]>,
    output: Option<Arc<Compiled>>,
    registers: Vec<i128>,
}

impl Arithmetic for Integers {
    fn set(&mut self, variable: usize, value: u64) {
        self.registers[variable] = value.into();
    }

    #[inline(always)]
    fn step(&mut self, index: usize) -> std::result::Result<u64, &'static str> {
        self.steps[index].value(&mut self.registers)
    }

    fn output(&mut self, newest: u64) -> std::result::Result<u64, &'static str> {
        self.output.as_ref().map_or(Ok(newest), |output| output.value(&mut self.registers))
    }
}

#[derive(Clone)]
struct Doubles {
    steps: Arc<[Formula]>,
    output: Option<Arc<Formula>>,
    variables: Vec<f64>,
}

impl Arithmetic for Doubles {
    fn set(&mut self, variable: usize, value: u64) {
        self.variables[variable] = f64::from_bits(value);
    }

    fn step(&mut self, index: usize) -> std::result::Result<u64, &'static str> {
        Some(self.steps[index].of(&self.variables))
            .filter(|x| x.is_finite())
            .map(f64::to_bits)
            .ok_or("it is infinite or not defined")
    }

    fn output(&mut self, newest: u64) -> std::result::Result<u64, &'static str> {
        let u = self.output.as_ref().map_or(f64::from_bits(newest), |output| output.of(&self.variables));
        (0.0..1.0)
            .contains(&u)
            .then(|| u.abs().to_bits())
            .ok_or("it leaves [0, 1); integers need the key `m`, and `% 1` or an `output` brings a map back")
    }
}

#[derive(Clone)]
struct Running<A> {
    arithmetic: A,
    steps: Arc<Steps>,
    /// A ring of the last values, and the place of the oldest.
    state: Vec<u64>,
    oldest: usize,
    given: u64,
}

impl<A: Arithmetic> Running<A> {
    #[inline(always)]
    fn load(&mut self) {
        for (variable, &lag) in self.steps.lags.iter().enumerate() {
            let place = if lag <= self.oldest { self.oldest - lag } else { self.oldest + self.state.len() - lag };
            self.arithmetic.set(variable, self.state[place]);
        }
    }

    #[inline(always)]
    fn advance(&mut self) -> std::result::Result<u64, &'static str> {
        self.load();
        let mut newest = 0;
        for index in 0..self.steps.next.len() {
            newest = self.arithmetic.step(index)?;
            self.arithmetic.set(self.steps.lags.len() + index, newest);
        }
        self.state[self.oldest] = newest;
        self.oldest = if self.oldest + 1 == self.state.len() { 0 } else { self.oldest + 1 };
        if self.steps.output.is_some() {
            self.load();
        }
        self.arithmetic.output(newest)
    }
}

impl<A: Arithmetic> Stream for Running<A> {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        for (slot, number) in out.iter_mut().zip(self.given + 1..) {
            let failed = |cause: &str| Error::new(format!("recurrence: at value {number}, {cause}"));
            *slot = self.advance().map_err(|cause| failed(cause).at(&self.steps.location))?;
        }
        self.given += out.len() as u64;
        Ok(out.len())
    }
}

/// For the search for its cycle, to which a formula that fails has none.
impl<A: Arithmetic> Generator for Running<A> {
    fn step(&mut self) -> u64 {
        self.advance().unwrap_or_else(|_| {
            self.given = u64::MAX;
            0
        })
    }
}

impl<A> PartialEq for Running<A> {
    fn eq(&self, other: &Self) -> bool {
        fn in_order<A>(it: &Running<A>) -> impl Iterator<Item = &u64> {
            it.state[it.oldest..].iter().chain(&it.state[..it.oldest])
        }
        self.given.max(other.given) < u64::MAX && in_order(self).eq(in_order(other))
    }
}

fn source(
    params: &Params,
    range: Range,
    definition: String,
    arithmetic: impl Arithmetic,
    steps: Steps,
    seed: Vec<u64>,
) -> Result<Source> {
    if steps.output.is_some() && params.flag("include_seed")? {
        return Err(params.error("include_seed", "the seed has no `output`").hint("remove one of the two keys"));
    }
    let terms = 4 * steps.next.len();
    let start = Running { arithmetic, steps: Arc::new(steps), state: seed.clone(), oldest: 0, given: 0 };
    // Most wrong formulas fail at once, and so before any test has run.
    Stream::fill(&mut start.clone(), &mut [0; 64])?;
    let first = start.clone();
    Source::new(range, definition, move |_| Ok(Box::new(first.clone()))).searching(start, terms).seeded(params, &seed)
}

fn constants(params: &Params) -> impl Iterator<Item = (&'static str, &Value)> {
    ["a", "b", "c", "m"].into_iter().filter_map(|name| Some((name, params.get(name)?)))
}

fn of_integers(params: &Params, steps: Steps, definition: String) -> Result<Source> {
    let m = Modulus::read(params)?;
    let constants: Vec<(&str, IBig)> =
        constants(params).map(|(name, value)| Ok((name, value.big()?))).collect::<Result<_>>()?;
    let tree = |step: &Step| {
        let look_up = |name: &str| {
            let constant = || {
                constants.iter().find(|constant| constant.0 == name).map(|constant| Tree::Number(constant.1.clone()))
            };
            step.variables.iter().position(|known| known == name).map(Tree::Variable).or_else(constant)
        };
        let tree = parse::parse(&step.formula, &look_up).map_err(|fault| step.error(&fault.message, fault.offset))?;
        tree.folded().map_err(|cause| step.error(cause, 0))
    };
    let mut registers = vec![0; steps.lags.len() + steps.next.len()];
    let next =
        steps.next.iter().map(|step| Ok(Compiled::new(tree(step)?, m, &mut registers))).collect::<Result<_>>()?;
    let output = steps.output.as_ref().map(tree).transpose()?;
    let is_plain = steps.next.len() == 1 && steps.lags == [1] && output.is_none();
    let linear = tree(&steps.next[0])?.as_linear(&m.get().into()).filter(|_| is_plain);
    let most = output.as_ref().and_then(|tree| u128::try_from(tree.bound(&m.largest().into())?).ok());
    let range = match params.has("range") {
        true if output.is_none() => {
            return Err(params.error("range", "`range` is that of an `output`").hint("add one, or remove it"));
        }
        true => params.wide("range", 2..=1 << 64)?,
        false => most.map_or(m.get(), |most| most.saturating_add(1).clamp(2, m.get())),
    };
    let output = output.map(|tree| Arc::new(Compiled::new(tree, Modulus::new(range), &mut registers)));
    let (seed, described) = match params.has("seed") {
        true => (seed::words(params, steps.order(), m.largest())?, seed::describe(params)),
        false => {
            (vec![1; steps.order()], format!("seed\u{a0}1{}", if steps.order() > 1 { " in each place" } else { "" }))
        }
    };
    let definition = format!("{definition} mod {}, {described}", count(m.get()));
    // Theory then knows its period, however long that is.
    let lcg = |[a, c]: [IBig; 2]| Structure::Lcg { m: m.get(), a: m.residue(&a), c: m.residue(&c), seed: seed[0] };
    let (structure, arithmetic) = (linear.map(lcg).unwrap_or_default(), Integers { steps: next, output, registers });
    Ok(source(params, Range::Integers(range), definition, arithmetic, steps, seed)?.with(structure))
}

fn of_doubles(params: &Params, steps: Steps, definition: String) -> Result<Source> {
    if params.has("range") {
        return Err(params.error("range", "`range` needs `m`").hint("doubles lie in [0, 1)"));
    }
    let (names, numbers): (Vec<&str>, Vec<&Value>) = constants(params).unzip();
    let formula = |step: &Step| {
        let variables: Vec<&str> = step.variables.iter().map(String::as_str).chain(names.iter().copied()).collect();
        Formula::parse(&step.formula, &variables)
            .map_err(|cause| step.error(&cause, 0).adding("; integers and their bits need `m`"))
    };
    let next = steps.next.iter().map(formula).collect::<Result<_>>()?;
    let output = steps.output.as_ref().map(formula).transpose()?.map(Arc::new);
    let zeros = std::iter::repeat_n(Ok(0.0), steps.lags.len() + steps.next.len());
    let variables = zeros.chain(numbers.into_iter().map(Value::float)).collect::<Result<_>>()?;
    let seed: Vec<f64> = if params.has("seed") { params.list("seed", Value::float)? } else { vec![0.1; steps.order()] };
    if seed.len() != steps.order() {
        let error =
            params.error("seed", format!("the seed has {} values, and {} are needed", seed.len(), steps.order()));
        return Err(error.hint("list one for each of x1, x2, …, oldest first"));
    }
    let definition =
        format!("{definition}, seed\u{a0}{}", seed.iter().map(f64::to_string).collect::<Vec<_>>().join(", "));
    let seed = seed.into_iter().map(f64::to_bits).collect();
    source(params, Range::FLOATS, definition, Doubles { steps: next, output, variables }, steps, seed)
}

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let steps = Steps::read(params)?;
    let formulas: Vec<String> = params.list("next", Value::text)?.into_iter().map(code).collect();
    let mut source = if params.has("m") { of_integers } else { of_doubles }(params, steps, formulas.join(", then "))?;
    for (name, value) in constants(params).filter(|constant| constant.0 != "m") {
        source.definition += &format!(", {}", code(&format!("{name} = {value}")));
    }
    if let Some(output) = params.get("output") {
        source.definition += &format!(", with the output {}", code(output.text()?));
    }
    Ok(source)
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// Marsaglia's first output of xorshift32, MSVC's `rand()` from the seed 1, and Fibonacci's numbers.
    #[test]
    fn gives_the_published_streams() {
        let xorshift = "recurrence:m=2^32,seed=2463534242,next=[y = x1 xor x1 << 13,y = y xor y >> 17,y xor y << 5]";
        assert_eq!(values(xorshift, 1), [723_471_715]);
        let msvc = "recurrence:m=2^32,seed=1,next=214013*x1 + 2531011,output=x1 >> 16 and 0x7fff";
        assert_eq!(values(msvc, 3), [41, 18467, 6334]);
        assert_eq!(crate::sources::testing::source(msvc).range.modulus(), 32768);
        assert_eq!(values("recurrence:m=10,seed=[0,1],next=x1 + x2", 7), [1, 2, 3, 5, 8, 3, 1]);
        assert_eq!(values("recurrence:m=100,seed=[7,2],next=x1 - 2*x2", 2), [88, 84]);
    }

    #[test]
    fn a_linear_formula_is_known_for_an_lcg() {
        let lcg = |next: &str| match crate::sources::testing::source(&format!("recurrence:m=64,next={next}"))
            .states
            .structure
        {
            super::Structure::Lcg { a, c, .. } => Some((a, c)),
            _ => None,
        };
        assert_eq!(["(x1*5 + 3) % 64", "2 - 3*(x1 + 1)"].map(lcg), [Some((5, 3)), Some((61, 63))]);
        assert_eq!(["x1*x1 + 1", "(5*x1 + 3) % 32", "x1 + x2", "x1 // 2"].map(lcg), [None; 4]);
    }

    #[test]
    fn a_map_works_in_doubles() {
        assert_eq!(values("recurrence:seed=0.25,a=3,next=a*x1*(1 - x1)", 1), [0.5625_f64.to_bits()]);
    }
}
