//! From the numbers of a file to uniform values, at random within what each number leaves open.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::digits::{Digits, Grid, Rounding};
use super::distribution::{Atoms, CELLS, Distribution, cut_at, shown};
use super::{Deal, Form, Law, Spans};
use crate::base::error::{Error, Result};
use crate::markup::plural;
use crate::stats::Jitter;

const MOST_REMEMBERED: usize = 1 << 17;

/// A law with what the first numbers have settled.
#[derive(Clone)]
pub struct Mapping {
    pub law: Arc<Law>,
    jitter: Jitter,
}

impl Mapping {
    /// The random part depends on `sample` and `part` alone, so a file always gives the same values, and no two give alike.
    pub fn new(law: &Law, sample: &[f64], rounding: Rounding, part: u64) -> Result<Self> {
        let mut law = law.clone();
        match &mut law.form {
            Form::Rows(deal) => *deal = deal.settled(sample),
            Form::Numbers(numbers) => {
                let mut digits = Digits::of(if numbers.is_discrete() { &[] } else { sample }, rounding);
                if *law.about == super::continuous::UNIFORM.about && !rounding.is_floored && law.fitted.is_none() {
                    refuse_whole(numbers, digits, sample)?;
                    // k/2ⁿ is the start of its cell, and never reaches the end of the range.
                    digits.is_floored = matches!(digits.grid, Grid::Fractions(divisor) if divisor.is_power_of_two())
                        && !sample.contains(&numbers.support.1);
                }
                law.spans = Some(Spans::new(numbers, digits));
            }
        }
        let key = sample.iter().fold(part, |key, x| Jitter::new(key, &[x.to_bits()]).word());
        Ok(Self { law: Arc::new(law), jitter: Jitter::new(key, &[]) })
    }

    pub fn describe(&self) -> String {
        let remark = match &self.law.form {
            Form::Numbers(law) if !law.is_discrete() => {
                self.law.spans.as_ref().map_or(String::new(), |spans| format!(", {}", spans.describe()))
            }
            Form::Rows(deal) if deal.is_shuffle() => {
                format!(", of the items {} to {}", deal.named(0), deal.named(deal.size - 1))
            }
            Form::Rows(deal) if deal.count > 1 => {
                [", sorted", ", in the order drawn"][usize::from(deal.has_order())].into()
            }
            _ => String::new(),
        };
        let fitted = if self.law.fitted.is_some() { ", fitted to them" } else { "" };
        format!("under the law {}{fitted}{remark}", self.law.resolved)
    }

    pub fn start(&self) -> Mapper {
        Mapper { mapping: self.clone(), cuts: FxHashMap::default(), row: Vec::new(), taken: 0 }
    }
}

fn refuse_whole(uniform: &Distribution, digits: Digits, sample: &[f64]) -> Result<()> {
    let (from, to) = uniform.support;
    if digits.are_whole() && sample.len() > 1 && to - from < 1e7 {
        let hint = format!("if they are equally likely, give --law integers:from={},to={}", shown(from), shown(to));
        return Err(Error::new("its numbers are whole, and the law `uniform` is of real ones").hint(hint));
    }
    Ok(())
}

pub struct Mapper {
    mapping: Mapping,
    /// The cells of the atoms that have occurred.
    cuts: FxHashMap<u64, (u64, u64)>,
    /// The items of the row in progress, and its numbers with those that are left out.
    row: Vec<u32>,
    taken: usize,
}

fn middle(cell: u64) -> u64 {
    ((cell.min(CELLS - 1) as f64 + 0.5) / CELLS as f64).to_bits()
}

impl Law {
    /// The error for a number that it cannot give.
    pub fn refuse(&self, x: f64) -> Error {
        let range = |from: f64, to: f64| match (from > -1e300, to < 1e300) {
            (true, true) => format!("from {} to {}", shown(from), shown(to)),
            (true, false) => format!("from {} up", shown(from)),
            _ => format!("up to {}", shown(to)),
        };
        let possible = match &self.form {
            Form::Rows(deal) => {
                format!("whole numbers {}", range(deal.named(0) as f64, deal.named(deal.size - 1) as f64))
            }
            Form::Numbers(Distribution { atoms, support: (from, to), .. }) => match atoms {
                Atoms::None => format!("numbers {}", range(*from, *to)),
                Atoms::Integers => format!("whole numbers {}", range(*from, *to)),
                Atoms::Listed(_) => "only its values that have a weight".into(),
            },
        };
        let name = self.distribution().filter(|law| !law.names.is_empty()).map_or_else(|| shown(x), |law| law.name(x));
        Error::new(format!("the law {} cannot give {name}", self.resolved))
            .hint(format!("it gives {possible}; mend the value or the law, or else the source is at fault"))
    }
}

impl Mapper {
    /// Appends the bits of the uniform values that are due.
    pub fn take(&mut self, x: f64, out: &mut Vec<u64>) -> Result<()> {
        let Mapping { law, jitter } = &mut self.mapping;
        let span = || law.spans.as_ref().and_then(|spans| spans.of(x)).ok_or_else(|| law.refuse(x));
        match &law.form {
            &Form::Rows(deal) => return self.take_item(deal, x, out),
            Form::Numbers(numbers) if numbers.is_discrete() => {
                // The low bits of a whole number's double are all 0, which suits no quick hash.
                let key = x.to_bits().reverse_bits();
                let (start, end) = match self.cuts.get(&key) {
                    Some(&known) => known,
                    None => {
                        let cuts = span().map(|(start, end)| (cut_at(start), cut_at(end)))?;
                        if self.cuts.len() < MOST_REMEMBERED {
                            self.cuts.insert(key, cuts);
                        }
                        cuts
                    }
                };
                out.push(middle(start + jitter.below(end.saturating_sub(start))));
            }
            Form::Numbers(_) => {
                let (start, end) = span()?;
                out.push((start + jitter.uniform() * (end - start)).clamp(0.0, 1_f64.next_down()).to_bits());
            }
        }
        Ok(())
    }

    fn take_item(&mut self, deal: Deal, x: f64, out: &mut Vec<u64>) -> Result<()> {
        if self.taken < deal.count {
            let item = x - deal.named(0) as f64;
            if item.fract() != 0.0 || !(0.0..deal.size as f64).contains(&item) {
                return Err(self.mapping.law.refuse(x));
            } else if self.row.contains(&(item as u32)) {
                let error = Error::new(format!("{} occurs twice in one {}", shown(x), self.mapping.law.about.name));
                return Err(
                    error.hint("mend the row; a ball from a second drum is left out with the law's key `extra`")
                );
            }
            self.row.push(item as u32);
        }
        self.taken += 1;
        if self.taken == deal.width() {
            out.extend(deal.cells(&mut self.row, &mut self.mapping.jitter).into_iter().map(middle));
            self.row.clear();
            self.taken = 0;
        }
        Ok(())
    }

    /// Refuses a row or a cell of several numbers unless they are just one draw.
    pub fn require_one_row(&self, numbers: usize) -> Result<()> {
        match self.mapping.law.deal().map(Deal::width).filter(|&width| numbers != width) {
            Some(width) => {
                let name = self.mapping.law.about.name;
                Err(Error::new(format!("it has {}, and a {name} has {width}", plural(numbers, "number")))
                    .hint("mend the row or the law, or choose the columns with --column; a draw's `extra` leaves out bonus balls"))
            }
            None => Ok(()),
        }
    }

    /// Refuses an end within a row.
    pub fn finish(&self) -> Result<()> {
        if self.taken > 0 {
            self.require_one_row(self.taken).map_err(|error| error.within("the last row"))
        } else {
            Ok(())
        }
    }
}
