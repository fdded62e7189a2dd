//! The language of a report: its messages, with English for any that it lacks, and its way with numbers and lists.

mod catalogue;
mod phrasebook;
mod phrases;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError};

use catalogue::Catalogue;
use phrasebook::Phrasebook;
use phrases::Translator;
use unic_langid::LanguageIdentifier;

use super::built_in::{self, LOCALES};
use super::passage::joined;
use crate::base::error::{Document, Error, Result};
use crate::exhibit::{Axis, Exhibit, Layer};
use crate::markup::{enumerate, with_decimal_mark};

pub const ENGLISH: &str = "en";

/// The messages that every language falls back on.
struct Reference {
    english: Catalogue,
    phrasebook: OnceLock<Phrasebook>,
}

static REFERENCE: LazyLock<Result<Arc<Reference>>> = LazyLock::new(|| {
    let english = Catalogue::new(&identifier(ENGLISH)?, built_in::messages(ENGLISH))?;
    Ok(Arc::new(Reference { english, phrasebook: OnceLock::new() }))
});

#[derive(Clone)]
pub struct Locale {
    language: LanguageIdentifier,
    reference: Arc<Reference>,
    /// The language's shipped messages, and then the author's.
    own: Arc<Catalogue>,
    decimal_mark: String,
    /// The user's words in the results, in markup, which are never taken for ours.
    names: Arc<BTreeSet<String>>,
    record: Arc<Mutex<Record>>,
}

/// What has stayed in English, and what has not.
#[derive(Default)]
struct Record {
    messages: BTreeSet<String>,
    phrases: BTreeSet<String>,
    faults: BTreeSet<String>,
    /// What is translated already. It comes again in tables, and may hold an English name.
    done: BTreeSet<String>,
}

fn identifier(tag: &str) -> Result<LanguageIdentifier> {
    let parsed =
        tag.parse::<LanguageIdentifier>().ok().filter(|it| it.language.as_str().len() <= 3 && !it.language.is_empty());
    parsed.ok_or_else(|| {
        let error = Error::new(format!("`{}` is no code of a language", tag.escape_debug()));
        error.hint(format!("rnglab has {}", enumerate(built_in::languages())))
    })
}

/// A tag's language, without its region.
pub fn code_of(tag: &str) -> Result<String> {
    identifier(tag).map(|identifier| identifier.language.to_string())
}

/// The first few, and the number of the rest.
fn sample(items: &BTreeSet<String>) -> String {
    const NAMED: usize = 5;
    let rest = (items.len() > NAMED).then(|| format!("{} more", items.len() - NAMED));
    enumerate(items.iter().take(NAMED).map(|item| format!("`{item}`")).chain(rest))
}

impl Locale {
    pub fn english() -> Result<Self> {
        Self::with(identifier(ENGLISH)?, Vec::new())
    }

    /// The language `tag`, with the author's messages for it below `folder`, which `read` reads.
    pub fn read(tag: &str, folder: &Path, read: impl Fn(&Path) -> Result<String>) -> Result<Self> {
        let language = identifier(tag)?;
        let (mut documents, own_folder) =
            (built_in::messages(language.language.as_str()), folder.join(LOCALES).join(tag));
        for path in built_in::message_files(&own_folder) {
            documents.push(Document { text: read(&path)?, name: path.display().to_string() });
        }
        if documents.is_empty() {
            let error = Error::new(format!("there are no messages in the language `{tag}`"));
            let shipped = enumerate(built_in::languages());
            return Err(error.hint(format!(
                "rnglab has {shipped}; yours go into {}, and `rnglab init --lang {tag}` writes the English ones to translate",
                own_folder.display()
            )));
        }
        Self::with(language, documents)
    }

    fn with(language: LanguageIdentifier, documents: Vec<Document>) -> Result<Self> {
        let (reference, own) = (REFERENCE.clone()?, Arc::new(Catalogue::new(&language, documents)?));
        let (decimal_mark, names, record) = Default::default();
        let locale = Self { language, reference, own, decimal_mark, names, record };
        Ok(Self { decimal_mark: locale.message("decimal-mark", &[])?, ..locale })
    }

    /// For one report, which has these words of its user's.
    pub fn naming(&self, names: impl IntoIterator<Item = String>) -> Self {
        let names = Arc::new(names.into_iter().filter(|name| !name.is_empty()).collect());
        Self { names, record: Arc::default(), ..self.clone() }
    }

    /// As in `pl`, without a region.
    pub fn code(&self) -> &str {
        self.language.language.as_str()
    }

    pub fn is_english(&self) -> bool {
        self.code() == ENGLISH
    }

    pub fn has_decimal_comma(&self) -> bool {
        self.decimal_mark == ","
    }

    fn is_name(&self, text: &str) -> bool {
        self.names.contains(text) || self.record().done.contains(text)
    }

    fn phrasebook(&self) -> &Phrasebook {
        self.reference.phrasebook.get_or_init(|| Phrasebook::of(&self.reference.english))
    }

    fn record(&self) -> std::sync::MutexGuard<'_, Record> {
        self.record.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// In markup. An argument that is an integer chooses among plural forms.
    pub fn message(&self, id: &str, arguments: &[(&str, String)]) -> Result<String> {
        let in_english = || {
            self.record().messages.extend((!self.is_english()).then(|| id.into()));
            self.reference.english.format(id, arguments)
        };
        let text = self.own.format(id, arguments).or_else(in_english);
        text.unwrap_or_else(|| Err(Error::new(format!("there is no message `{id}`")))).map(|text| joined(&text))
    }

    /// The same, but a faulty message gives way to the English one and a warning.
    pub fn wording(&self, id: &str, arguments: &[(&str, String)]) -> String {
        self.message(id, arguments).unwrap_or_else(|fault| {
            self.record().faults.insert(fault.message().into());
            self.reference.english.format(id, arguments).and_then(Result::ok).unwrap_or_default()
        })
    }

    /// With the language's decimal mark, except within the user's names.
    pub fn numbers(&self, text: &str) -> String {
        let mut names = self.names.iter().filter(|name| name.contains('.') && name.contains(char::is_alphabetic));
        match names.find_map(|name| Some((name, text.split_once(name.as_str())?))) {
            Some((name, (before, after))) => self.numbers(before) + name + &self.numbers(after),
            None => with_decimal_mark(text, &self.decimal_mark),
        }
    }

    /// The translation of a sentence that `init` has written into a spec; `None` for any other text.
    pub fn of_starter(&self, text: &str) -> Option<String> {
        let (id, _) = self.phrasebook().read(text, &mut |_, _| None)?;
        id.starts_with("starter-").then(|| self.wording(id, &[]))
    }

    /// `None` unless all its words belong to our phrases.
    fn translated(&self, text: &str) -> Option<String> {
        if self.is_english() {
            return Some(text.into());
        }
        let translated = Translator::new(self).text(text)?;
        self.record()
            .done
            .extend((translated != text && translated.contains(char::is_alphabetic)).then(|| translated.clone()));
        Some(translated)
    }

    /// A text of ours in the results, in this language.
    pub fn phrase(&self, text: &str) -> String {
        self.translated(text).unwrap_or_else(|| {
            self.record().phrases.insert(crate::markup::plain(text).chars().take(60).collect());
            text.into()
        })
    }

    /// The same for a text that may be the user's, or be in this language already.
    pub fn label(&self, text: &str) -> String {
        self.translated(text).unwrap_or_else(|| self.numbers(text))
    }

    /// The headings, cells, labels and ticks of a table or figure.
    pub fn translate(&self, exhibit: &mut Exhibit) {
        let mut texts: Vec<&mut String> = Vec::new();
        match exhibit {
            Exhibit::Table(table) => {
                texts.extend(table.groups.iter_mut().map(|group| &mut group.0).chain(&mut table.head));
                texts.extend(table.rows.iter_mut().flatten().filter(|cell| !cell.is_open).map(|cell| &mut cell.text));
            }
            Exhibit::Figure(figure) => {
                for panel in &mut figure.panels {
                    texts.push(&mut panel.title);
                    for Axis { label, ticks, has_decimal_comma, .. } in [&mut panel.x, &mut panel.y] {
                        *has_decimal_comma = self.has_decimal_comma();
                        texts.extend(ticks.iter_mut().flatten().map(|tick| &mut tick.1).chain([label]));
                    }
                    for layer in &mut panel.layers {
                        match layer {
                            Layer::Line { label, .. } | Layer::Marks { label, .. } => texts.push(label),
                            Layer::Labels { labels } => texts.extend(labels.iter_mut().map(|label| &mut label.1)),
                            Layer::Dots { .. } | Layer::Boxes { .. } => {}
                        }
                    }
                }
            }
            Exhibit::Paragraph { .. } | Exhibit::List { .. } | Exhibit::Listing(_) => {}
        }
        texts.into_iter().for_each(|text| *text = self.label(text));
    }

    /// "a, b and c". `last` is the message that joins the last item to the others.
    pub fn list(&self, items: &[String], last: &str) -> Result<String> {
        let has_comma = |item: &String| item.ends_with(char::is_numeric) && item.contains(',');
        let between = if self.has_decimal_comma() && items.iter().any(has_comma) { "list-apart" } else { "list-next" };
        let mut text = items.first().cloned().unwrap_or_default();
        for (index, next) in items.iter().enumerate().skip(1) {
            let initial = next.chars().find(|c| c.is_alphanumeric()).into_iter().flat_map(char::to_lowercase).collect();
            let id = if index + 1 == items.len() { last } else { between };
            text = self.message(id, &[("items", text), ("next", next.clone()), ("initial", initial)])?;
        }
        Ok(text)
    }

    /// Of what has stayed in English so far, and of the author's messages that nothing asks for.
    pub fn warnings(&self) -> Vec<String> {
        let (record, language) = (self.record(), &self.language);
        let ids = self.own.messages().map(|(_, message)| message.id.name);
        let unknown: BTreeSet<String> = ids.filter(|id| !self.reference.english.has(id)).map(Into::into).collect();
        let lists = [
            (&record.messages, format!("the language `{language}` lacks messages, so these are in English")),
            (&record.phrases, "some phrases have no message, and stay as they are".into()),
            (&unknown, "rnglab has no use for these messages".into()),
        ];
        let lines = lists
            .into_iter()
            .filter(|list| !list.0.is_empty())
            .map(|(items, what)| format!("{what}: {}", sample(items)));
        lines.chain(record.faults.iter().cloned()).collect()
    }
}
