//! Numbers as a reader wants them.

/// The text in superscript characters, if it is an integer.
pub fn superscript(text: &str) -> Option<String> {
    let raise = |c: char| match c {
        '-' | '−' => Some('⁻'),
        _ => "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(c.to_digit(10)? as usize),
    };
    text.chars().map(raise).collect()
}

pub fn power(base: u32, exponent: impl ToString) -> String {
    format!("{base}{}", superscript(&exponent.to_string()).unwrap_or_default())
}

/// Base, exponent and offset, where a large number is a power or just below one.
fn as_power(x: u128) -> Option<(u32, u32, &'static str)> {
    match x {
        0..=1023 => None,
        u128::MAX => Some((2, 128, "-1")),
        _ if x.is_power_of_two() => Some((2, x.ilog2(), "")),
        _ if x > 1 << 20 && (x + 1).is_power_of_two() => Some((2, x.ilog2() + 1, "-1")),
        _ if x >= 100_000 && 10_u128.pow(x.ilog10()) == x => Some((10, x.ilog10(), "")),
        _ => None,
    }
}

/// A count as it can be typed into a spec: `2^20`, `2^31-1`, `50000`.
pub fn plain_count(x: impl Into<u128>) -> String {
    let x = x.into();
    as_power(x).map_or_else(|| x.to_string(), |(base, exponent, offset)| format!("{base}^{exponent}{offset}"))
}

/// A count for a sentence: 2²⁰, 2³¹ − 1, 50000.
pub fn count(x: impl Into<u128>) -> String {
    let x = x.into();
    match as_power(x).filter(|_| x > 4096) {
        Some((base, exponent, offset)) => power(base, exponent) + &offset.replace('-', "\u{a0}−\u{a0}"),
        None => x.to_string(),
    }
}

/// A number with `digits` significant digits, in powers of ten where it is very small or large.
pub fn significant(x: f64, digits: usize) -> String {
    let scientific = format!("{x:.*e}", digits - 1);
    let parts = scientific.split_once('e').and_then(|(mantissa, e)| Some((mantissa, e.parse::<i32>().ok()?)));
    let text = match parts {
        _ if x == 0.0 => "0".into(),
        Some((_, exponent @ -3..=5)) => format!("{x:.*}", (digits as i32 - 1 - exponent).max(0) as usize),
        Some((mantissa, exponent)) => format!("{mantissa}·{}", power(10, exponent)),
        None => scientific,
    };
    text.replace('-', "−")
}

/// A number with a fixed count of decimals and a proper minus sign.
pub fn fixed(x: f64, decimals: usize) -> String {
    format!("{x:.decimals$}").replace('-', "−")
}

/// A p-value to three decimals, and never 0.
pub fn p_value(p: f64) -> String {
    match p {
        ..1e-15 => "<\u{a0}10⁻¹⁵".into(),
        ..0.00095 => significant(p, 1),
        // Just under the level for a suspect, it must not read as 0.010.
        0.0095..0.01 => format!("{:.4}", p.min(0.0099)),
        _ => format!("{p:.3}"),
    }
}

pub fn optional_p(p: Option<f64>) -> String {
    p.map_or("–".into(), p_value)
}

/// "p = 0.123" or "p < 10⁻¹⁵".
pub fn p_clause(p: f64) -> String {
    format!("$p$\u{a0}{}{}", if p < 1e-15 { "" } else { "=\u{a0}" }, p_value(p))
}

pub fn duration(seconds: f64) -> String {
    match seconds {
        ..0.001 => "<\u{a0}1\u{a0}ms".into(),
        ..0.9995 => format!("{:.0}\u{a0}ms", seconds * 1e3),
        ..600.0 => format!("{seconds:.1}\u{a0}s"),
        ..36_000.0 => format!("{:.0}\u{a0}min", seconds / 60.0),
        _ => format!("{:.0}\u{a0}h", seconds / 3600.0),
    }
}

pub fn bytes(bytes: u64) -> String {
    let step = (bytes.max(1).ilog10() / 3).min(4);
    let size = bytes as f64 / 1000_f64.powi(step as i32);
    format!("{size:.*} {}", usize::from(step > 0 && size < 100.0), ["bytes", "kB", "MB", "GB", "TB"][step as usize])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tiny_p_values_are_bounds() {
        assert_eq!([0.0, 1.01e-7, 0.22604].map(p_value), ["<\u{a0}10⁻¹⁵", "1·10⁻⁷", "0.226"]);
    }

    #[test]
    fn counts_use_powers() {
        assert_eq!(
            [1_u64 << 20, (1 << 31) - 1, 1_000_000, 50_000].map(plain_count),
            ["2^20", "2^31-1", "10^6", "50000"]
        );
    }
}
