//! Cholesky's factorisation of a covariance matrix.

/// The lower triangular C with C·Cᵀ = Σ, or the order of the first leading minor that is not positive.
pub fn cholesky(sigma: &[Vec<f64>]) -> Result<Vec<Vec<f64>>, usize> {
    let mut rows: Vec<Vec<f64>> = Vec::new();
    for (i, given) in sigma.iter().enumerate() {
        let mut row = solve_lower(&rows, &given[..i]);
        let square = given[i] - row.iter().map(|c| c * c).sum::<f64>();
        if square.is_nan() || square <= 1e-14 * given[i].abs() {
            return Err(i + 1);
        }
        row.push(square.sqrt());
        rows.push(row);
    }
    Ok(rows)
}

/// The x with C·x = b. For a Cholesky factor, |x|² is the quadratic form bᵀΣ⁻¹b.
pub fn solve_lower(c: &[Vec<f64>], b: &[f64]) -> Vec<f64> {
    let mut x = Vec::new();
    for (row, b) in c.iter().zip(b) {
        x.push((b - row.iter().zip(&x).map(|(c, x)| c * x).sum::<f64>()) / row[x.len()]);
    }
    x
}

#[cfg(test)]
mod tests {
    #[test]
    fn factors_a_matrix_made_from_known_rows() {
        let sigma = [vec![4.0, 12.0, -16.0], vec![12.0, 37.0, -43.0], vec![-16.0, -43.0, 98.0]];
        assert_eq!(super::cholesky(&sigma), Ok(vec![vec![2.0], vec![6.0, 1.0], vec![-8.0, 5.0, 3.0]]));
        assert_eq!(super::cholesky(&[vec![1.0, 2.0], vec![2.0, 1.0]]), Err(2));
    }
}
