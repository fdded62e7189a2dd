//! A formula for the terminal or a figure.

use super::tree::{Node, Role};
use crate::markup::superscript;

fn is_operator(node: &Node) -> bool {
    match node {
        Node::Scripts { base, .. } => is_operator(base),
        _ => matches!(node, Node::Operator(_)),
    }
}

fn role(node: &Node) -> Role {
    if let Node::Symbol(_, role) = node { *role } else { Role::Ordinary }
}

/// With the spaces that print would have.
pub fn spaced(nodes: &[Node]) -> String {
    let mut out = String::new();
    for (i, node) in nodes.iter().enumerate() {
        let (before, after) = (i.checked_sub(1).map(|i| &nodes[i]), nodes.get(i + 1));
        let follows_a_term = before.is_some_and(|before| role(before) == Role::Ordinary && before.sign() != Some('('));
        let (space_before, space_after) = match role(node) {
            Role::Relation => (true, true),
            Role::Binary => (follows_a_term, follows_a_term),
            Role::Punctuation => (false, true),
            Role::Ordinary if is_operator(node) => {
                (follows_a_term, after.is_some_and(|after| after.sign() != Some('(')))
            }
            Role::Ordinary => (false, false),
        };
        out.extend((space_before && !out.ends_with(' ')).then_some(' '));
        out += &text(node);
        out.extend(space_after.then_some(' '));
    }
    out.trim().into()
}

/// Without spaces, for scripts and fractions.
fn compact(node: &Node) -> String {
    match node {
        Node::Group(nodes) if !nodes.iter().any(is_operator) => nodes.iter().map(text).collect(),
        _ => text(node),
    }
}

fn bracketed(node: &Node) -> String {
    let text = compact(node);
    if text.chars().count() == 1 || text.chars().all(char::is_numeric) { text } else { format!("({text})") }
}

fn subscript(text: &str) -> Option<String> {
    let lowered =
        |c: char| "0123456789+−in".chars().zip("₀₁₂₃₄₅₆₇₈₉₊₋ᵢₙ".chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    text.chars().map(lowered).collect()
}

fn raised(script: &Node, is_limit: bool) -> String {
    match script.sign() {
        Some('‾' | '¯') if is_limit => "\u{304}".into(),
        Some('^') if is_limit => "\u{302}".into(),
        _ => superscript(&compact(script)).unwrap_or_else(|| format!("^{}", bracketed(script))),
    }
}

fn text(node: &Node) -> String {
    match node {
        Node::Symbol(text, _) | Node::Text(text) | Node::Operator(text) => text.clone(),
        Node::Space(width) => " ".repeat(usize::from(*width > 0.0)),
        Node::Group(nodes) | Node::InFont(_, nodes) => spaced(nodes),
        Node::Fenced(open, nodes, close) => open.iter().copied().chain(spaced(nodes).chars()).chain(*close).collect(),
        Node::Fraction { above, below, has_bar: true } => format!("{}/{}", bracketed(above), bracketed(below)),
        Node::Fraction { above, below, has_bar: false } => format!("{} over {}", compact(above), compact(below)),
        Node::Root { radicand, index } => {
            format!("{}√{}", index.as_ref().map_or(String::new(), |index| raised(index, false)), bracketed(radicand))
        }
        Node::Negated(node) => text(node) + "\u{338}",
        Node::Scripts { base, below, above, are_limits } => {
            let below = below
                .iter()
                .map(|script| subscript(&compact(script)).unwrap_or_else(|| format!("_{}", bracketed(script))));
            [text(base)]
                .into_iter()
                .chain(below)
                .chain(above.iter().map(|script| raised(script, *are_limits)))
                .collect()
        }
        Node::Grid(_, rows) => {
            let lines: Vec<String> =
                rows.iter().map(|row| row.iter().map(text).collect::<Vec<_>>().join(" ")).collect();
            lines.join("; ")
        }
    }
}
