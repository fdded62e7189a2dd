//! Reading a stored phrase back into its message and arguments.
//!
//! The result files are English in every language, so a setting, a remark or an axis label is stored as its English wording. The
//! English messages in the files `phrases-*.ftl` are the grammar of those wordings.

use std::cmp::Reverse;

use fluent_syntax::ast::{Expression, InlineExpression, Pattern, PatternElement};

use super::catalogue::Catalogue;

const FILES: &str = "/phrases-";

/// What a variable can hold, which its name tells.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// `$what…`: another phrase.
    Phrase,
    /// `$own…`: a user's text.
    Own,
    /// Numbers, formulas, code and names.
    Wordless,
}

impl Content {
    fn of(variable: &str) -> Self {
        match variable {
            _ if variable.starts_with("what") => Self::Phrase,
            _ if variable.starts_with("own") => Self::Own,
            _ => Self::Wordless,
        }
    }
}

/// One wording of a message: its opening words, and each variable with the words after it.
#[derive(Clone, Default)]
struct Wording {
    id: String,
    opening: String,
    variables: Vec<(String, String)>,
}

impl Wording {
    fn ending(&self) -> &str {
        self.variables.last().map_or(&self.opening, |last| &last.1)
    }

    fn with_words(mut self, words: &str) -> Self {
        *self.variables.last_mut().map_or(&mut self.opening, |last| &mut last.1) += &words.replace('\n', " ");
        self
    }

    /// One for each choice among the variants that the pattern has.
    fn continued(self, pattern: &Pattern<&str>) -> Vec<Self> {
        let step = |mut wording: Self, element: &PatternElement<&str>| match element {
            PatternElement::TextElement { value } => vec![wording.with_words(value)],
            PatternElement::Placeable { expression: Expression::Select { variants, .. } } => {
                variants.iter().flat_map(|variant| wording.clone().continued(&variant.value)).collect()
            }
            PatternElement::Placeable { expression: Expression::Inline(inline) } => match inline {
                InlineExpression::StringLiteral { value } => vec![wording.with_words(value)],
                InlineExpression::VariableReference { id } => {
                    wording.variables.push((id.name.into(), String::new()));
                    vec![wording]
                }
                _ => Vec::new(),
            },
        };
        pattern
            .elements
            .iter()
            .fold(vec![self], |all, element| all.into_iter().flat_map(|it| step(it, element)).collect())
    }
}

pub type Arguments<'a> = Vec<(&'a str, String)>;

/// Gives what a variable's text is in the other language, or `None` if the variable cannot hold that text.
pub type Reader<'a> = dyn FnMut(Content, &str) -> Option<String> + 'a;

/// The text after these words. A no-break space counts as a space.
fn after<'a>(words: &str, text: &'a str) -> Option<&'a str> {
    let (plain, mut rest) = (|c: char| if c == '\u{a0}' { ' ' } else { c }, text.chars());
    words.chars().all(|c| rest.next().map(plain) == Some(plain(c))).then_some(rest.as_str())
}

fn bound<'a>(variables: &'a [(String, String)], text: &str, read: &mut Reader) -> Option<Arguments<'a>> {
    let Some(((name, words), later)) = variables.split_first() else { return text.is_empty().then(Vec::new) };
    text.char_indices().map(|(at, c)| at + c.len_utf8()).find_map(|end| {
        let mut arguments = bound(later, after(words, &text[end..])?, read)?;
        arguments.push((name, read(Content::of(name), &text[..end])?));
        Some(arguments)
    })
}

pub struct Phrasebook(Vec<Wording>);

impl Phrasebook {
    /// The wording with the most words of its own comes first.
    pub fn of(english: &Catalogue) -> Self {
        let mut all = Vec::new();
        for (_, message) in english.messages().filter(|(file, _)| file.contains(FILES)) {
            let start = Wording { id: message.id.name.into(), ..Wording::default() };
            all.extend(message.value.iter().flat_map(|pattern| start.clone().continued(pattern)));
        }
        all.sort_by_key(|it| Reverse(it.opening.len() + it.variables.iter().map(|pair| pair.1.len()).sum::<usize>()));
        Self(all)
    }

    /// The id and the arguments of the message that gives this text.
    pub fn read(&self, text: &str, read: &mut Reader) -> Option<(&str, Arguments<'_>)> {
        let last_word =
            |wording: &Wording| wording.ending().rsplit([' ', '\u{a0}']).next().is_none_or(|word| text.ends_with(word));
        self.0.iter().find_map(|wording| {
            let rest = after(&wording.opening, text).filter(|_| last_word(wording))?;
            Some((wording.id.as_str(), bound(&wording.variables, rest, read)?))
        })
    }
}
