//! From the numbers of a file to uniform values, at random within what each number leaves open.

use std::collections::HashMap;
use std::sync::Arc;

use super::digits::Digits;
use super::distribution::{Atoms, CELLS, Distribution, shown};
use super::{Deal, Form, Law};
use crate::base::error::{Error, Result};
use crate::markup::plural;
use crate::stats::Jitter;

const MOST_REMEMBERED: usize = 1 << 17;

/// A law with what the first numbers have settled.
#[derive(Clone)]
pub struct Mapping {
    pub law: Arc<Law>,
    digits: Digits,
    jitter: Jitter,
}

impl Mapping {
    /// The random part depends on `sample` and `part` alone, so a file always gives the same values, and no two give alike.
    pub fn new(law: &Law, sample: &[f64], decimals: Option<u32>, is_floored: bool, part: u64) -> Result<Self> {
        let (mut law, digits) = (law.clone(), Digits::of(sample, decimals, is_floored));
        match &mut law.form {
            Form::Rows(deal) => *deal = deal.settled(sample),
            Form::Numbers(Distribution { support: (from, to), .. })
                if law.about.name == "uniform"
                    && digits.are_whole()
                    && !is_floored
                    && sample.len() > 1
                    && *to - *from < 1e7 =>
            {
                let hint =
                    format!("if they are equally likely, give --law integers:from={},to={}", shown(*from), shown(*to));
                return Err(Error::new("its numbers are whole, and the law `uniform` is of real ones").hint(hint));
            }
            Form::Numbers(_) => {}
        }
        let key = sample.iter().fold(part, |key, x| Jitter::new(key, &[x.to_bits()]).word());
        Ok(Self { law: Arc::new(law), digits, jitter: Jitter::new(key, &[]) })
    }

    pub fn describe(&self) -> String {
        let remark = match &self.law.form {
            Form::Numbers(law) if !law.is_discrete() => format!(", {}", self.digits.describe()),
            Form::Rows(deal) if deal.is_shuffle() => {
                format!(", of the items {} to {}", deal.named(0), deal.named(deal.size - 1))
            }
            Form::Rows(deal) if deal.count > 1 => {
                [", sorted", ", in the order drawn"][usize::from(deal.has_order())].into()
            }
            _ => String::new(),
        };
        format!("under the law {}{remark}", self.law.resolved)
    }

    pub fn start(&self) -> Mapper {
        Mapper { mapping: self.clone(), cuts: HashMap::new(), row: Vec::new(), taken: 0 }
    }
}

pub struct Mapper {
    mapping: Mapping,
    /// The cells of the atoms that have occurred.
    cuts: HashMap<u64, (u64, u64)>,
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
        let range = |from: f64, to: f64| match (from.is_finite(), to.is_finite()) {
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
        let Mapping { law, digits, jitter } = &mut self.mapping;
        match &law.form {
            &Form::Rows(deal) => return self.take_item(deal, x, out),
            Form::Numbers(numbers) if numbers.is_discrete() => {
                let (start, end) = match self.cuts.get(&x.to_bits()) {
                    Some(&known) => known,
                    None if numbers.can_give(x) => (numbers.cut(x.next_down()), numbers.cut(x)),
                    None => return Err(law.refuse(x)),
                };
                if self.cuts.len() < MOST_REMEMBERED {
                    self.cuts.insert(x.to_bits(), (start, end));
                }
                out.push(middle(start + jitter.below(end.saturating_sub(start))));
            }
            Form::Numbers(numbers) => {
                let (low, high) = digits.interval(x);
                if high < numbers.support.0 || low > numbers.support.1 {
                    return Err(law.refuse(x));
                }
                let (start, end) = (numbers.cdf(low), numbers.cdf(high));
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
