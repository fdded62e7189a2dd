//! A formula in Typst's notation. Every sign is escaped, so none can be taken for syntax.

use pulldown_latex::event::Font;

use super::tree::{Layout, Node};

const NOTHING: &str = "\"\"";

pub fn row(nodes: &[Node]) -> String {
    let mut out = String::new();
    for piece in nodes.iter().map(set) {
        // Typst reads adjacent letters as one name. Any other space could be printed.
        if out.ends_with(char::is_alphanumeric) && piece.starts_with(char::is_alphanumeric) {
            out.push(' ');
        }
        out += &piece;
    }
    if out.is_empty() { NOTHING.into() } else { out }
}

fn escaped(text: &str) -> String {
    if text.parse::<f64>().is_ok() && !text.starts_with('.') && !text.ends_with('.') {
        return text.into();
    }
    let sign = |c: char| match c {
        '′' | '\'' => "'".into(),
        _ if c.is_alphanumeric() => c.to_string(),
        _ => format!("\\u{{{:x}}}", u32::from(c)),
    };
    text.chars().map(sign).collect()
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""))
}

/// The functions that give a font, from the outside in.
fn styles(font: Font) -> &'static [&'static str] {
    match font {
        Font::UpRight => &["upright"],
        Font::Italic => &["italic"],
        Font::Bold => &["bold", "upright"],
        Font::BoldItalic | Font::BoldSymbol => &["bold"],
        Font::Script => &["cal"],
        Font::BoldScript => &["bold", "cal"],
        Font::Fraktur => &["frak"],
        Font::BoldFraktur => &["bold", "frak"],
        Font::DoubleStruck | Font::DoubleStruckItalic => &["bb"],
        Font::Monospace => &["mono"],
        Font::SansSerif => &["sans", "upright"],
        Font::SansSerifItalic => &["sans"],
        Font::BoldSansSerif => &["bold", "sans", "upright"],
        Font::SansSerifBoldItalic => &["bold", "sans"],
    }
}

/// The function that sets a sign over or under its argument.
fn accent(sign: char) -> Option<&'static str> {
    Some(match sign {
        '‾' | '¯' => "overline",
        '^' => "hat",
        '~' => "tilde",
        '→' => "arrow",
        '˙' => "dot",
        '¨' => "dot.double",
        '´' => "acute",
        '`' => "grave",
        '˘' => "breve",
        'ˇ' => "caron",
        '˚' => "circle",
        '⏞' => "overbrace",
        '_' => "underline",
        '⏟' => "underbrace",
        _ => return None,
    })
}

fn scripts(base: &Node, below: Option<&Node>, above: Option<&Node>, are_limits: bool) -> String {
    let lone_sign = below.xor(above).and_then(Node::sign).filter(|_| are_limits);
    if let Some(accent) = lone_sign.and_then(accent) {
        return format!("{accent}({})", set(base));
    }
    let base = if are_limits { format!("limits({})", set(base)) } else { set(base) };
    let named = |(place, script): (&str, Option<&Node>)| Some(format!(", {place}: {}", set(script?)));
    format!("attach({base}{})", [("b", below), ("t", above)].into_iter().filter_map(named).collect::<String>())
}

fn grid(layout: Layout, rows: &[Vec<Node>]) -> String {
    let joined = |between_cells: &str, between_rows: &str| {
        let lines = rows.iter().map(|row| row.iter().map(set).collect::<Vec<_>>().join(between_cells));
        lines.collect::<Vec<_>>().join(between_rows)
    };
    match layout {
        Layout::Matrix => format!("mat(delim: #none, {})", joined(", ", "; ")),
        Layout::Cases => format!("mat(delim: #none, align: #left, column-gap: #1em, {})", joined(", ", "; ")),
        Layout::Lines => joined(" & ", r" \ "),
    }
}

fn set(node: &Node) -> String {
    match node {
        Node::Symbol(text, _) => escaped(text),
        Node::Text(text) => quoted(text),
        // It stands between its operands, where other names stand before theirs.
        Node::Operator(name) if name == "mod" => "class(\"binary\", \"mod\")".into(),
        Node::Operator(name) => {
            let has_limits = ["lim", "max", "min", "sup", "inf", "argmax", "argmin"].contains(&name.as_str());
            format!("op({}, limits: #{has_limits})", quoted(name))
        }
        Node::Space(width) => format!("#h({width}em);"),
        // Braces make a decimal comma an ordinary sign.
        Node::Group(nodes) if matches!(&nodes[..], [Node::Symbol(sign, _)] if sign == ",") => {
            r#"class("normal", \,)"#.into()
        }
        Node::Group(nodes) => row(nodes),
        Node::InFont(font, nodes) => styles(*font).iter().rfold(row(nodes), |inner, style| format!("{style}({inner})")),
        Node::Fenced(open, nodes, close) => {
            let [open, close] = [open, close].map(|sign| sign.map_or(String::new(), |sign| escaped(&sign.to_string())));
            format!("lr({open}{}{close})", row(nodes))
        }
        Node::Fraction { above, below, has_bar: true } => format!("frac({}, {})", set(above), set(below)),
        Node::Fraction { above, below, has_bar: false } => format!("vec(delim: #none, {}, {})", set(above), set(below)),
        Node::Root { radicand, index: None } => format!("sqrt({})", set(radicand)),
        Node::Root { radicand, index: Some(index) } => format!("root({}, {})", set(index), set(radicand)),
        Node::Negated(node) => format!("class(\"relation\", cancel({}))", set(node)),
        Node::Scripts { base, below, above, are_limits } => {
            scripts(base, below.as_deref(), above.as_deref(), *are_limits)
        }
        Node::Grid(layout, rows) => grid(*layout, rows),
    }
}
