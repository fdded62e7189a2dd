//! A formula as a tree.

use pulldown_latex::event::{
    Content, DimensionUnit, EnvironmentFlow, Event, Font, Grouping, ScriptPosition, ScriptType, StateChange, Visual,
};
use pulldown_latex::{Parser, ParserError, Storage};

/// The parser recurses, so this also bounds its stack.
const LONGEST: usize = 2000;
/// Names that authors usually declare as operators.
const OPERATORS: &str =
    "Var Cov Corr E erf erfc sgn sign tr rank lcm argmax argmin diag median Bin Poisson Exp igamc xor";
/// A macro could expand without end.
const DEFINITIONS: &str = "def gdef edef xdef let futurelet newcommand renewcommand providecommand";

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Ordinary,
    Binary,
    Relation,
    Punctuation,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Matrix,
    Cases,
    /// Lines that are aligned at their `&`.
    Lines,
}

// Plain text has no use for fonts or sizes.
#[cfg_attr(not(feature = "report"), expect(dead_code))]
pub enum Node {
    Symbol(String, Role),
    Text(String),
    Operator(String),
    /// Its width in em.
    Space(f32),
    Group(Vec<Node>),
    InFont(Font, Vec<Node>),
    /// Between brackets that grow with it.
    Fenced(Option<char>, Vec<Node>, Option<char>),
    Fraction {
        above: Box<Node>,
        below: Box<Node>,
        has_bar: bool,
    },
    Root {
        radicand: Box<Node>,
        index: Option<Box<Node>>,
    },
    Negated(Box<Node>),
    /// With `are_limits` they stand over and under the base, and not beside it.
    Scripts {
        base: Box<Node>,
        below: Option<Box<Node>>,
        above: Option<Box<Node>>,
        are_limits: bool,
    },
    /// Rows of cells.
    Grid(Layout, Vec<Vec<Node>>),
}

impl Node {
    /// The one character that it is.
    pub fn sign(&self) -> Option<char> {
        if let Self::Symbol(text, _) = self { text.parse().ok() } else { None }
    }
}

/// The names of its commands, without their backslashes.
fn commands(latex: &str) -> impl Iterator<Item = &str> {
    latex.split('\\').skip(1).filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next())
}

/// With the usual operators declared, and % as the sign that it is meant to be.
pub fn prepared(latex: &str) -> String {
    let mut pieces = latex.split('\\');
    let mut text = pieces.next().unwrap_or_default().to_string();
    for (piece, name) in pieces.zip(commands(latex)) {
        if OPERATORS.split(' ').any(|operator| operator == name) {
            text += &format!(r"\operatorname{{{name}}}{}", &piece[name.len()..]);
        } else {
            text += &format!(r"\{piece}");
        }
    }
    text.replace(r"\%", "%").replace('%', r"\%")
}

fn events<'a>(latex: &'a str, storage: &'a Storage) -> Result<Vec<Event<'a>>, String> {
    // The first line has the cause, and the others draw its place.
    let cause =
        |error: ParserError| error.to_string().lines().next().unwrap_or_default().replace("parsing error: ", "");
    Parser::new(latex, storage).map(|event| event.map_err(cause)).collect()
}

pub fn read(latex: &str) -> Result<Vec<Node>, String> {
    if latex.len() > LONGEST {
        return Err(format!("it is longer than {LONGEST} bytes"));
    }
    if let Some(name) = commands(latex).find(|name| DEFINITIONS.split(' ').any(|other| other == *name)) {
        return Err(format!(r"macros cannot be defined, as with \{name}"));
    }
    let (text, storage) = (prepared(latex), Storage::new());
    let is_unknown = |cause: &str| cause.contains("unknown primitive");
    match events(&text, &storage) {
        Ok(events) => Ok(Reader(events.into_iter()).row().0),
        Err(cause) if is_unknown(&cause) => {
            let alone = |name: &&str| events(&format!(r"\{name}"), &storage).is_err_and(|cause| is_unknown(&cause));
            let name = commands(&text).filter(|name| !name.is_empty()).find(alone);
            Err(name.map_or(cause, |name| {
                format!(r"\{name} is no known command; \operatorname{{{name}}} sets a name of your own")
            }))
        }
        Err(cause) => Err(cause),
    }
}

/// What has ended a row of nodes.
#[derive(PartialEq)]
enum Stop {
    Cell,
    Line,
    Group,
}

struct Reader<'a>(std::vec::IntoIter<Event<'a>>);

impl Reader<'_> {
    fn row(&mut self) -> (Vec<Node>, Stop) {
        let mut nodes = Vec::new();
        loop {
            match self.0.next() {
                None | Some(Event::End) => return (nodes, Stop::Group),
                Some(Event::EnvironmentFlow(EnvironmentFlow::Alignment)) => return (nodes, Stop::Cell),
                Some(Event::EnvironmentFlow(EnvironmentFlow::NewLine { .. })) => return (nodes, Stop::Line),
                Some(Event::StateChange(StateChange::Font(font))) => {
                    let (rest, stop) = self.row();
                    nodes.push(Node::InFont(font.unwrap_or(Font::Italic), rest));
                    return (nodes, stop);
                }
                Some(event) => nodes.extend(self.node(event)),
            }
        }
    }

    fn argument(&mut self) -> Box<Node> {
        Box::new(self.0.next().and_then(|event| self.node(event)).unwrap_or(Node::Group(Vec::new())))
    }

    fn grid(&mut self, layout: Layout) -> Node {
        let mut rows = vec![Vec::new()];
        loop {
            let (cell, stop) = self.row();
            let last = rows.len() - 1;
            // A line break may end the last line too.
            if stop == Stop::Group && cell.is_empty() && rows[last].is_empty() && last > 0 {
                rows.pop();
            } else {
                rows[last].push(Node::Group(cell));
            }
            match stop {
                Stop::Cell => {}
                Stop::Line => rows.push(Vec::new()),
                Stop::Group => return Node::Grid(layout, rows),
            }
        }
    }

    /// `None` for colours, rules and sizes, which are left to the report's style.
    fn node(&mut self, event: Event) -> Option<Node> {
        Some(match event {
            Event::Content(content) => leaf(content),
            Event::Begin(Grouping::Normal) => Node::Group(self.row().0),
            Event::Begin(Grouping::LeftRight(open, close)) => Node::Fenced(open, self.row().0, close),
            Event::Begin(Grouping::Array(_) | Grouping::Matrix { .. }) => self.grid(Layout::Matrix),
            Event::Begin(Grouping::Cases { left: true }) => {
                Node::Fenced(Some('{'), vec![self.grid(Layout::Cases)], None)
            }
            Event::Begin(Grouping::Cases { left: false }) => {
                Node::Fenced(None, vec![self.grid(Layout::Cases)], Some('}'))
            }
            Event::Begin(_) => self.grid(Layout::Lines),
            Event::Visual(Visual::SquareRoot) => Node::Root { radicand: self.argument(), index: None },
            Event::Visual(Visual::Root) => Node::Root { radicand: self.argument(), index: Some(self.argument()) },
            Event::Visual(Visual::Fraction(bar)) => Node::Fraction {
                above: self.argument(),
                below: self.argument(),
                has_bar: bar.is_none_or(|bar| bar.value > 0.0),
            },
            Event::Visual(Visual::Negation) => Node::Negated(self.argument()),
            Event::Script { ty, position } => Node::Scripts {
                base: self.argument(),
                below: (ty != ScriptType::Superscript).then(|| self.argument()),
                above: (ty != ScriptType::Subscript).then(|| self.argument()),
                are_limits: position == ScriptPosition::AboveBelow,
            },
            Event::Space { width: Some(width), .. } => Node::Space(match width.unit {
                DimensionUnit::Em => width.value,
                DimensionUnit::Mu => width.value / 18.0,
                _ => width.value.signum() / 2.0,
            }),
            Event::Space { .. } | Event::End | Event::StateChange(_) | Event::EnvironmentFlow(_) => return None,
        })
    }
}

fn leaf(content: Content) -> Node {
    match content {
        Content::Text(text) => Node::Text(text.replace("&nbsp;", "\u{a0}")),
        Content::Function(name) => Node::Operator(name.into()),
        Content::Number(digits) => Node::Symbol(digits.into(), Role::Ordinary),
        Content::Ordinary { content, .. } | Content::LargeOp { content, .. } | Content::Delimiter { content, .. } => {
            // Typed as it is, a sign comes without the role that its command has.
            let role = if "≤≥≠≈≡∼∈→".contains(content) {
                Role::Relation
            } else if "∘⊕−±".contains(content) {
                Role::Binary
            } else {
                Role::Ordinary
            };
            Node::Symbol(content.into(), role)
        }
        Content::BinaryOp { content, .. } => Node::Symbol(content.into(), Role::Binary),
        Content::Relation { content, .. } => {
            Node::Symbol(String::from_utf8_lossy(content.encode_utf8_to_buf(&mut [0; 8])).into(), Role::Relation)
        }
        Content::Punctuation(sign) => Node::Symbol(sign.into(), Role::Punctuation),
    }
}
