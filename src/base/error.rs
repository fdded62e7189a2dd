//! The one error type: a cause, where it lies, and a hint.

use std::collections::HashSet;
use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// The result of anything that can meet bad input.
pub type Result<T> = std::result::Result<T, Error>;

/// A text that errors can point into.
#[derive(Debug)]
pub(crate) struct Document {
    pub name: String,
    pub text: String,
}

/// A byte position in a [`Document`].
#[derive(Clone, Debug)]
pub(crate) struct Location {
    pub document: Arc<Document>,
    pub offset: usize,
}

impl Location {
    fn before(&self) -> &str {
        self.document.text.get(..self.offset).unwrap_or(&self.document.text)
    }

    pub fn line(&self) -> usize {
        self.before().matches('\n').count() + 1
    }
}

/// What went wrong. Its `Display` form names the file, the line, the cause and a hint, as far as they are known.
#[derive(Clone)]
pub struct Error(Box<Parts>);

/// Boxed, so that a `Result` stays small.
#[derive(Clone)]
struct Parts {
    message: String,
    hint: Option<String>,
    location: Option<Location>,
    /// Set where the only fault is a sequence shorter than this, so that a battery can skip the test.
    needs_n: Option<u64>,
    /// Further mistakes in the same input.
    others: Vec<Error>,
}

impl Error {
    /// An error with this cause.
    #[cold]
    pub fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Parts { message: message.into(), hint: None, location: None, needs_n: None, others: Vec::new() }))
    }

    /// Adds advice on how to mend the cause.
    #[cold]
    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// The cause alone, without place or hint.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// One error that tells of all of these, each once and in the order of their lines; `Ok` if there are none.
    pub(crate) fn all(errors: impl IntoIterator<Item = Self>) -> Result<()> {
        let (mut all, mut told) = (Vec::new(), HashSet::new());
        for mut error in errors {
            let others = std::mem::take(&mut error.0.others);
            all.extend([error].into_iter().chain(others).filter(|error| told.insert(error.to_string())));
        }
        all.sort_by_key(|error| error.0.location.as_ref().map(|at| (at.document.name.clone(), at.offset)));
        let mut all = all.into_iter();
        let Some(mut first) = all.next() else { return Ok(()) };
        first.0.others = all.collect();
        Err(first)
    }

    pub(crate) fn needing_n(mut self, n: u64) -> Self {
        self.0.needs_n = Some(n);
        self
    }

    pub(crate) fn needs_n(&self) -> Option<u64> {
        self.0.needs_n
    }

    /// Places the error, unless it already has a more precise place.
    #[cold]
    pub(crate) fn at(mut self, location: &Option<Location>) -> Self {
        self.0.location = self.0.location.take().or_else(|| location.clone());
        self
    }

    #[cold]
    pub(crate) fn within(mut self, context: impl fmt::Display) -> Self {
        self.0.message = format!("{context}: {}", self.0.message);
        self
    }

    /// Appends to the hint.
    #[cold]
    pub(crate) fn adding(mut self, text: impl AsRef<str>) -> Self {
        *self.0.hint.as_mut().unwrap_or(&mut self.0.message) += text.as_ref();
        self
    }

    #[cold]
    pub(crate) fn io(action: &str, path: &Path, cause: impl fmt::Display) -> Self {
        Self::new(format!("cannot {action} {}: {cause}", path.display()))
    }

    /// A name that is not among `known`, with the nearest one as the hint.
    #[cold]
    pub(crate) fn unknown<'a>(what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let known: Vec<&str> = known.into_iter().collect();
        let distance = |candidate: &str| strsim::damerau_levenshtein(&name.to_lowercase(), &candidate.to_lowercase());
        let nearest = known.iter().filter(|_| name.len() < 100).min_by_key(|candidate| distance(candidate));
        let hint = match nearest {
            Some(nearest) if distance(nearest) <= name.len() / 3 + usize::from(name.len() > 1) => {
                format!("did you mean `{nearest}`?")
            }
            _ if known.is_empty() => "none is taken here".into(),
            _ => format!("choose from {}", known.join(", ")),
        };
        Self::new(format!("unknown {what} `{name}`")).hint(hint)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0.location {
            None => write!(f, "{}", self.0.message)?,
            Some(location) => {
                let line = location.line();
                let column = location.before().rsplit('\n').next().map_or(0, |start| start.chars().count());
                write!(f, "{}:{line}:{}: {}", location.document.name, column + 1, self.0.message)?;
                let text = location.document.text.lines().nth(line - 1).unwrap_or_default();
                if text.len() <= 200 {
                    write!(f, "\n{line:>5} | {text}\n      | {}^", " ".repeat(column))?;
                }
            }
        }
        self.0.hint.iter().try_for_each(|hint| write!(f, "\n hint: {hint}"))?;
        self.0.others.iter().try_for_each(|other| write!(f, "\nerror: {other}"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
