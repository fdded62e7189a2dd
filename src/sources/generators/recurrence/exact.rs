//! The value of a formula on integers: plainly in big integers, and fast in 128 bits where those suffice.

use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivEuclid, RemEuclid, UnsignedAbs};

use super::parse::{Operator, Tree};
use crate::sources::arithmetic::modular::Modulus;

/// Of any number on the way.
const MOST_BITS: usize = 1 << 14;
const TOO_LARGE: &str =
    "a power or shift is negative, or has more than 16384 bits; note that ^ is a power, and xor is written xor";

/// As Python has it: a quotient is rounded down, and a remainder has the divisor's sign.
fn apply(operator: Operator, x: &IBig, y: &IBig) -> Result<IBig, &'static str> {
    let times = |bits: usize| usize::try_from(y).ok().filter(|y| y.saturating_mul(bits) <= MOST_BITS).ok_or(TOO_LARGE);
    let sign = if *y < IBig::ZERO { IBig::NEG_ONE } else { IBig::ONE };
    Ok(match operator {
        Operator::Divide | Operator::Remainder if y.is_zero() => return Err("it divides by 0"),
        Operator::Or => x | y,
        Operator::Xor => x ^ y,
        Operator::And => x & y,
        Operator::ShiftLeft => x << times(1)?,
        Operator::ShiftRight if *y < IBig::ZERO => return Err(TOO_LARGE),
        Operator::ShiftRight => x >> usize::try_from(y).unwrap_or(usize::MAX).min(1 << 30),
        Operator::Add => x + y,
        Operator::Subtract => x - y,
        Operator::Multiply => x * y,
        Operator::Divide => (x * &sign).div_euclid(y * &sign),
        Operator::Remainder => IBig::from((x * &sign).rem_euclid(y)) * sign,
        Operator::Power => x.pow(times(x.unsigned_abs().bit_len())?),
    })
}

impl Tree {
    pub fn value(&self, variable: &dyn Fn(usize) -> IBig) -> Result<IBig, &'static str> {
        match self {
            Self::Number(number) => Ok(number.clone()),
            Self::Variable(index) => Ok(variable(*index)),
            Self::Joined(operator, parts) => apply(*operator, &parts[0].value(variable)?, &parts[1].value(variable)?),
        }
    }

    /// With what holds no variable worked out.
    pub fn folded(self) -> Result<Self, &'static str> {
        let Self::Joined(operator, parts) = self else { return Ok(self) };
        let [left, right] = *parts;
        Ok(match [left.folded()?, right.folded()?] {
            [Self::Number(x), Self::Number(y)] => Self::Number(apply(operator, &x, &y)?),
            parts => Self::Joined(operator, Box::new(parts)),
        })
    }

    /// The most that it can be if it cannot be negative, where no variable is above `most`.
    pub fn bound(&self, most: &IBig) -> Option<IBig> {
        let (operator, parts) = match self {
            Self::Number(number) => return Some(number.clone()).filter(|number| *number >= IBig::ZERO),
            Self::Variable(_) => return Some(most.clone()),
            Self::Joined(operator, parts) => (*operator, parts),
        };
        let [x, y] = [parts[0].bound(most), parts[1].bound(most)];
        let is_fixed = matches!(parts[1], Self::Number(_));
        match operator {
            Operator::Subtract => None,
            Operator::Remainder => Some(y? - 1),
            Operator::And => x.into_iter().chain(y).min(),
            Operator::Or | Operator::Xor => Some((IBig::ONE << x?.max(y?).unsigned_abs().bit_len()) - 1),
            Operator::Divide | Operator::ShiftRight if !is_fixed => y.and(x),
            _ => apply(operator, &x?, &y?).ok(),
        }
    }
}

/// One operation on registers.
#[derive(Clone, Copy)]
struct Instruction {
    operator: Operator,
    left: usize,
    right: usize,
    result: usize,
    /// Whether only its value mod m is needed, so that it cannot overflow.
    is_modular: bool,
}

/// A formula whose value is wanted mod m. Its first registers are the variables.
#[derive(Clone)]
pub struct Compiled {
    tree: Tree,
    m: Modulus,
    /// m − 1, if m is a power of two.
    mask: Option<u64>,
    /// `None` if a constant does not fit a register.
    program: Option<(Vec<Instruction>, usize)>,
}

impl Compiled {
    /// Adds the registers that it needs.
    pub fn new(tree: Tree, m: Modulus, registers: &mut Vec<i128>) -> Self {
        let mask = m.get().is_power_of_two().then(|| m.largest());
        let (mut compiled, mut instructions) = (Self { tree, m, mask, program: None }, Vec::new());
        let result = compiled.emit(&compiled.tree, true, &mut instructions, registers);
        compiled.program = result.map(|result| (instructions, result));
        compiled
    }

    /// The register that will hold a tree's value.
    fn emit(
        &self,
        tree: &Tree,
        is_modular: bool,
        instructions: &mut Vec<Instruction>,
        registers: &mut Vec<i128>,
    ) -> Option<usize> {
        let add = |value: i128, registers: &mut Vec<i128>| {
            registers.push(value);
            Some(registers.len() - 1)
        };
        let (operator, parts) = match tree {
            Tree::Variable(index) => return Some(*index),
            Tree::Number(number) if is_modular => return add(self.m.residue(number).into(), registers),
            Tree::Number(number) => return add(i128::try_from(number).ok()?, registers),
            Tree::Joined(operator, parts) => (*operator, parts),
        };
        let keeps_residues = match operator {
            Operator::Add | Operator::Subtract | Operator::Multiply => [true, true],
            Operator::Or | Operator::Xor | Operator::And => [self.mask.is_some(); 2],
            Operator::ShiftLeft | Operator::Power => [true, false],
            Operator::Remainder
                if matches!(&parts[1], Tree::Number(k) if *k == IBig::from(self.m.get())) && is_modular =>
            {
                return self.emit(&parts[0], true, instructions, registers);
            }
            Operator::ShiftRight | Operator::Divide | Operator::Remainder => [false, false],
        };
        let left = self.emit(&parts[0], is_modular && keeps_residues[0], instructions, registers)?;
        let right = self.emit(&parts[1], is_modular && keeps_residues[1], instructions, registers)?;
        let result = add(0, registers)?;
        instructions.push(Instruction { operator, left, right, result, is_modular });
        Some(result)
    }

    #[inline(always)]
    fn residue(&self, x: i128) -> u64 {
        match (self.mask, u64::try_from(x)) {
            (Some(mask), _) => x as u64 & mask,
            (None, Ok(small)) => small % self.m.get() as u64,
            (None, Err(_)) => x.rem_euclid(self.m.get() as i128) as u64,
        }
    }

    /// `None` where it overflows or is not defined.
    #[inline(always)]
    fn execute(&self, instruction: &Instruction, x: i128, y: i128) -> Option<i128> {
        let m = self.m;
        match (instruction.operator, instruction.is_modular) {
            (Operator::Or, _) => Some(x | y),
            (Operator::Xor, _) => Some(x ^ y),
            (Operator::And, _) => Some(x & y),
            (Operator::Add, _) => x.checked_add(y),
            (Operator::Subtract, _) => x.checked_sub(y),
            (Operator::Multiply, true) if self.mask.is_some() => Some((x as u64).wrapping_mul(y as u64).into()),
            (Operator::Multiply, true) => {
                x.checked_mul(y).or_else(|| Some(m.mul(self.residue(x), self.residue(y)).into()))
            }
            (Operator::Multiply, false) => x.checked_mul(y),
            (Operator::ShiftLeft, true) if self.mask.is_some() => {
                Some((x as u64).unbounded_shl(u32::try_from(y).ok()?).into())
            }
            (Operator::ShiftLeft, _) => x.checked_mul(1 << u32::try_from(y).ok().filter(|&y| y < 127)?),
            (Operator::ShiftRight, _) => Some(x.unbounded_shr(u32::try_from(y).ok()?)),
            (Operator::Divide, _) => (y > 0).then(|| x.div_euclid(y)),
            (Operator::Remainder, _) => (y > 0).then(|| x.rem_euclid(y)),
            (Operator::Power, true) if y == 2 => Some(m.mul(self.residue(x), self.residue(x)).into()),
            (Operator::Power, true) => Some(m.pow(self.residue(x), u128::try_from(y).ok()?).into()),
            (Operator::Power, false) => x.checked_pow(u32::try_from(y).ok()?),
        }
    }

    /// The same as [`Tree::value`] mod m, to which it turns where a register would overflow.
    #[inline(always)]
    pub fn value(&self, registers: &mut [i128]) -> Result<u64, &'static str> {
        let fast = self.program.as_ref().and_then(|(instructions, result)| {
            for instruction in instructions {
                registers[instruction.result] =
                    self.execute(instruction, registers[instruction.left], registers[instruction.right])?;
            }
            Some(self.residue(registers[*result]))
        });
        fast.map_or_else(|| self.plain_value(registers), Ok)
    }

    #[cold]
    fn plain_value(&self, registers: &[i128]) -> Result<u64, &'static str> {
        self.tree.value(&|index| registers[index].into()).map(|value| self.m.residue(&value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::Jitter;

    fn random_tree(depth: u32, jitter: &mut Jitter) -> Tree {
        use Operator::*;
        let operator = [Or, Xor, And, ShiftLeft, ShiftRight, Add, Subtract, Multiply, Divide, Remainder, Power]
            [jitter.below(11) as usize];
        match jitter.below(if depth == 0 { 2 } else { 6 }) {
            0 => Tree::Number((jitter.word() >> jitter.below(64)).into()),
            1 => Tree::Variable(jitter.below(2) as usize),
            _ if matches!(operator, ShiftLeft | ShiftRight | Power) => {
                let count = Tree::Number(jitter.below(if operator == Power { 4 } else { 140 }).into());
                Tree::Joined(operator, Box::new([random_tree(depth - 1, jitter), count]))
            }
            _ => Tree::Joined(operator, Box::new([random_tree(depth - 1, jitter), random_tree(depth - 1, jitter)])),
        }
    }

    #[test]
    fn registers_give_what_big_integers_give() {
        let mut jitter = Jitter::new(0, &[]);
        for m in [2, 13, 1 << 32, (1 << 31) - 1, (1 << 61) - 1, (1 << 64) - 59, 1 << 64].map(Modulus::new) {
            for _ in 0..5000 {
                let mut registers = [0, 1].map(|_| (u128::from(jitter.word()) % m.get()) as i128).to_vec();
                let compiled = Compiled::new(random_tree(4, &mut jitter), m, &mut registers);
                assert_eq!(compiled.value(&mut registers), compiled.plain_value(&registers), "{:?}", compiled.tree);
            }
        }
    }
}
