//! Formulas are written once, in LaTeX as GitHub reads it, and turned into Typst or plain text here.
//!
//! Symbols are typed as Unicode or by their usual commands. The others are `\frac`, `\sqrt`, `\bar`, `\hat`, `\text`,
//! `\bmod`, `\sum` and `\int`; any further name is set as an operator, like `\max`.

use std::iter::Peekable;
use std::str::Chars;

use super::superscript;

const SYMBOLS: &str = "alpha:α beta:β gamma:γ delta:δ epsilon:ε zeta:ζ eta:η theta:θ kappa:κ lambda:λ mu:μ nu:ν xi:ξ pi:π \
    rho:ρ sigma:σ tau:τ phi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Sigma:Σ Phi:Φ Omega:Ω le:≤ leq:≤ ge:≥ geq:≥ ne:≠ neq:≠ \
    approx:≈ equiv:≡ sim:∼ in:∈ to:→ pm:± cdot:· times:× oplus:⊕ infty:∞ dots:… ldots:… cdots:⋯ prod:∏ lfloor:⌊ rfloor:⌋ \
    lceil:⌈ rceil:⌉ mid:∣";

pub fn plain(latex: &str) -> String {
    Translator { chars: latex.chars().peekable(), typst: false, is_in_bars: false }.group()
}

#[cfg(feature = "report")]
pub fn typst(latex: &str) -> String {
    Translator { chars: latex.chars().peekable(), typst: true, is_in_bars: false }.group().trim().into()
}

struct Translator<'a> {
    chars: Peekable<Chars<'a>>,
    typst: bool,
    is_in_bars: bool,
}

impl Translator<'_> {
    /// Everything up to the closing brace or the end.
    fn group(&mut self) -> String {
        let mut out = String::new();
        while self.chars.peek().is_some() && self.chars.next_if_eq(&'}').is_none() {
            let is_script = matches!(self.chars.peek(), Some('^' | '_'));
            let piece = self.piece();
            // Typst reads adjacent letters as one name, and a bracket after a name or script as its argument.
            let digits_meet = |c: char| c.is_ascii_digit() || c == '.';
            let in_number = out.ends_with(digits_meet) && piece.starts_with(digits_meet);
            if self.typst && !is_script && !in_number && !piece.starts_with(['\'', '!', ')']) && !out.ends_with('(') {
                out.push(' ');
            }
            out += if self.typst { piece.trim() } else { &piece };
        }
        out
    }

    fn piece(&mut self) -> String {
        match self.chars.next().unwrap_or(' ') {
            '{' => self.group(),
            '\\' => self.command(),
            mark @ ('^' | '_') => {
                let script = self.piece();
                match (self.typst, superscript(&script)) {
                    (true, _) => format!("{mark}({})", script.trim()),
                    (false, Some(raised)) if mark == '^' => raised,
                    _ => subscript(&script)
                        .filter(|_| mark == '_')
                        .unwrap_or_else(|| format!("{mark}{}", bracketed(script))),
                }
            }
            '/' if self.typst => r"\/".into(),
            '|' if self.typst => {
                self.is_in_bars = !self.is_in_bars;
                if self.is_in_bars { "abs(" } else { ")" }.into()
            }
            sign @ ('#' | '"' | '&' | '@' | ';') if self.typst => format!("\\{sign}"),
            '-' => "−".into(),
            c => c.into(),
        }
    }

    fn command(&mut self) -> String {
        let name: String = std::iter::from_fn(|| self.chars.next_if(char::is_ascii_alphabetic)).collect();
        match (name.as_str(), self.typst) {
            ("frac", true) => format!("frac({}, {})", self.piece(), self.piece()),
            ("frac", false) => format!("{}/{}", bracketed(self.piece()), bracketed(self.piece())),
            ("sqrt", false) => format!("√{}", bracketed(self.piece())),
            ("bar", false) => format!("{}\u{304}", self.piece()),
            ("hat", false) => format!("{}\u{302}", self.piece()),
            ("bar", true) => format!("macron({})", self.piece()),
            ("sqrt" | "hat", true) => format!("{name}({})", self.piece()),
            ("text", typst) => {
                let text: String = self.chars.by_ref().skip(1).take_while(|&c| c != '}').collect();
                if typst { format!("\"{text}\"") } else { text }
            }
            ("bmod", _) => "mod".into(),
            ("sum", false) => "Σ".into(),
            ("int", true) => "integral".into(),
            ("int", false) => "∫".into(),
            ("", typst) => match self.chars.next().unwrap_or(' ') {
                sign @ ('{' | '}' | '_' | '%' | '#' | '&') if typst => format!("\\{sign}"),
                sign @ ('{' | '}' | '_' | '%' | '#' | '&') => sign.into(),
                _ => " ".into(),
            },
            ("left" | "right", _) => String::new(),
            ("sum", true) => name,
            (_, typst) => match SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(&name)?.strip_prefix(':')) {
                Some(symbol) => symbol.into(),
                None if typst => format!("op(\"{name}\")"),
                None => name,
            },
        }
    }
}

fn subscript(text: &str) -> Option<String> {
    text.chars()
        .map(|c| "0123456789+−in".chars().zip("₀₁₂₃₄₅₆₇₈₉₊₋ᵢₙ".chars()).find(|pair| pair.0 == c).map(|pair| pair.1))
        .collect()
}

fn bracketed(text: String) -> String {
    if text.chars().count() == 1 || text.chars().all(char::is_numeric) { text } else { format!("({text})") }
}

#[cfg(test)]
mod tests {
    #[test]
    fn formulas_read_well_as_plain_text() {
        assert_eq!(super::plain(r"x_{n-1} \bmod 2^{31} + \frac{a+b}{4}\sqrt{n}"), "xₙ₋₁ mod 2³¹ + (a+b)/4√n");
    }
}
