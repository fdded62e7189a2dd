//! Integers as people write them: `2^31-1`, `2**20`, `3*10^6`, `1e6`, `0xdeadbeef`, `1_000`.

use dashu_int::IBig;
use dashu_int::ops::{BitTest, UnsignedAbs};

/// Room for Blum Blum Shub primes of cryptographic size, and small enough to evaluate at once.
const MAX_BITS: usize = 4096;

/// The value of a sum of products of powers, or `None` if the text is no such thing or too large.
pub fn parse(text: &str) -> Option<IBig> {
    if text.len() > MAX_BITS {
        return None;
    }
    let text = text.replace('_', "").replace("**", "^").replace('−', "-").to_lowercase();
    let text = if text.starts_with("0x") { text } else { text.replace("e+", "e") };
    let signed = text.trim().replace('-', "+-");
    signed.strip_prefix('+').unwrap_or(&signed).split('+').try_fold(IBig::ZERO, |sum, term| {
        let (sign, term) = term.strip_prefix('-').map_or((1, term), |rest| (-1, rest));
        let product =
            term.split('*').try_fold(IBig::from(sign), |product, factor| bounded(product * power(factor)?))?;
        Some(sum + product)
    })
}

fn power(text: &str) -> Option<IBig> {
    let Some((base, exponent)) = text.split_once('^') else { return literal(text) };
    let (base, exponent) = (literal(base)?, usize::try_from(literal(exponent)?).ok()?);
    (bits(&base).max(1).checked_mul(exponent)? <= 2 * MAX_BITS).then(|| base.pow(exponent))
}

fn literal(text: &str) -> Option<IBig> {
    let text = text.trim();
    if let Some(hex) = text.strip_prefix("0x") {
        return IBig::from_str_radix(hex, 16).ok();
    }
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    // "1.000" is a thousand in much of the world, so it is not taken for 1.
    if fraction.len() == 3 && !text.contains('e') {
        return None;
    }
    let fraction = fraction.trim_end_matches('0');
    let zeros = exponent.parse::<usize>().ok().filter(|&e| e <= MAX_BITS / 4)?.checked_sub(fraction.len())?;
    Some(format!("{whole}{fraction}").parse::<IBig>().ok()? * IBig::from(10).pow(zeros))
}

fn bits(x: &IBig) -> usize {
    x.unsigned_abs().bit_len()
}

fn bounded(x: IBig) -> Option<IBig> {
    (bits(&x) <= MAX_BITS + 1).then_some(x)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_usual_spellings() {
        for (text, value) in [
            ("2^31-1", 2_147_483_647_i128),
            ("2**20", 1_048_576),
            ("3 * 10^6", 3_000_000),
            ("1e6", 1_000_000),
            ("2.5E+3", 2500),
            ("0xdeadbeef", 3_735_928_559),
            ("1_000", 1000),
            ("-128", -128),
            ("2^64", 18_446_744_073_709_551_616),
        ] {
            assert_eq!(parse(text), Some(value.into()), "{text}");
        }
    }

    #[test]
    fn refuses_what_is_no_integer_or_too_large() {
        for text in ["", "1.5", "2^", "2^-1", "9^9^9", "2^99999999999", "1,000", "1.000", "1 2", "1e-3", "1e999999"] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
