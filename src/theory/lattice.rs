//! Short vectors of an integer lattice.

use dashu_int::IBig;

/// A basis with its Gram–Schmidt coefficients `mu` and squared lengths `squares`.
struct Lattice {
    basis: Vec<Vec<i128>>,
    mu: Vec<Vec<f64>>,
    squares: Vec<f64>,
}

/// A basis of short and nearly orthogonal vectors for the lattice of these rows.
pub fn reduced(basis: Vec<Vec<i128>>) -> Vec<Vec<i128>> {
    Lattice::reduced(basis).basis
}

/// A shortest vector, by a search that suits few dimensions.
pub fn shortest(basis: Vec<Vec<i128>>) -> Vec<i128> {
    let (size, lattice) = (basis.len(), Lattice::reduced(basis));
    let mut best = lattice.basis[0].clone();
    lattice.search(size, &mut vec![0.0; size], 0.0, &mut best);
    best
}

/// Exact: in floating point the terms would cancel.
fn dot(a: &[i128], b: &[i128]) -> IBig {
    let small = a.iter().zip(b).try_fold(0_i128, |sum, (x, y)| sum.checked_add(x.checked_mul(*y)?));
    small.map_or_else(|| a.iter().zip(b).map(|(&x, &y)| IBig::from(x) * y).sum(), IBig::from)
}

/// The same as a float. Once a basis is partly reduced, its products are small, and far quicker in 64 bits.
fn rounded_dot(a: &[i128], b: &[i128]) -> f64 {
    const SMALL: i128 = 1 << 27;
    let (mut sum, mut sizes) = (0_i64, 0);
    for (&x, &y) in a.iter().zip(b) {
        sum = sum.wrapping_add((x as i64).wrapping_mul(y as i64));
        sizes |= x.wrapping_add(SMALL) | y.wrapping_add(SMALL);
    }
    if (0..2 * SMALL).contains(&sizes) && a.len() < 256 { sum as f64 } else { dot(a, b).to_f64().value() }
}

impl Lattice {
    fn reduced(basis: Vec<Vec<i128>>) -> Self {
        let size = basis.len();
        let mut lattice = Self { basis, mu: vec![vec![0.0; size]; size], squares: vec![0.0; size] };
        lattice.reduce();
        lattice
    }

    fn orthogonalise(&mut self, k: usize) {
        for j in 0..=k {
            let known: f64 = (0..j).map(|i| self.mu[j][i] * self.mu[k][i] * self.squares[i]).sum();
            let rest = rounded_dot(&self.basis[k], &self.basis[j]) - known;
            if j < k { self.mu[k][j] = rest / self.squares[j] } else { self.squares[k] = rest }
        }
    }

    /// The reduction of Lenstra, Lenstra and Lovász.
    fn reduce(&mut self) {
        let mut k = 0;
        // Only rounding errors could keep it going for longer.
        for _ in 0..200_000 {
            if k == self.basis.len() {
                break;
            }
            self.orthogonalise(k);
            if self.mu[k][..k].iter().any(|mu| mu.abs() > 0.51) {
                // A sweep removes some fifty bits; the coefficients are then worked out afresh for the next.
                for j in (0..k).rev() {
                    let times = self.mu[k][j].round();
                    if times == 0.0 {
                        continue;
                    }
                    let (other, whole) = (self.basis[j].clone(), times as i128);
                    self.basis[k].iter_mut().zip(other).for_each(|(x, y)| *x -= whole * y);
                    (0..j).for_each(|i| self.mu[k][i] -= times * self.mu[j][i]);
                }
            } else if k > 0 && self.squares[k] < (0.95 - self.mu[k][k - 1].powi(2)) * self.squares[k - 1] {
                self.basis.swap(k, k - 1);
                k -= 1;
            } else {
                k += 1;
            }
        }
    }

    /// Tries every combination that could beat `best`, fixing the coefficients from the last to the first.
    fn search(&self, unfixed: usize, coefficients: &mut [f64], spent: f64, best: &mut Vec<i128>) {
        let size = self.basis.len();
        let Some(k) = unfixed.checked_sub(1) else {
            let vector: Vec<i128> =
                (0..size).map(|j| (0..size).map(|i| coefficients[i] as i128 * self.basis[i][j]).sum()).collect();
            if vector.iter().any(|&x| x != 0) && dot(&vector, &vector) < dot(best, best) {
                *best = vector;
            }
            return;
        };
        let centre = -(k + 1..size).map(|i| coefficients[i] * self.mu[i][k]).sum::<f64>();
        let reach = ((dot(best, best).to_f64().value() * (1.0 + 1e-9) - spent).max(0.0) / self.squares[k]).sqrt();
        for x in (centre - reach).ceil() as i64..=(centre + reach).floor() as i64 {
            coefficients[k] = x as f64;
            self.search(k, coefficients, spent + (x as f64 - centre).powi(2) * self.squares[k], best);
        }
    }
}
