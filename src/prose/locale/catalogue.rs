//! The messages of one language, in Fluent's notation.

use std::sync::Arc;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::{Entry, Message};
use unic_langid::LanguageIdentifier;

use crate::base::error::{Document, Error, Location, Result};

pub struct Catalogue {
    bundle: FluentBundle<Arc<FluentResource>>,
    /// By their names.
    files: Vec<(String, Arc<FluentResource>)>,
}

/// An integer chooses a plural form. One that a double cannot hold, or that would be printed differently, stays text.
fn argument(text: &str) -> FluentValue<'_> {
    let number = text.parse::<u64>().ok().filter(|number| *number < 1 << 53 && number.to_string() == text);
    number.map_or(text.into(), Into::into)
}

fn parsed(document: Document) -> Result<(String, Arc<FluentResource>)> {
    match FluentResource::try_new(document.text.clone()) {
        Ok(resource) => Ok((document.name, Arc::new(resource))),
        Err((_, faults)) => {
            let (cause, offset) =
                faults.first().map_or_else(Default::default, |fault| (fault.to_string(), fault.pos.start));
            let error =
                Error::new(format!("this is no message: {cause}")).hint("docs/languages.md shows how one is written");
            Err(error.at(&Some(Location { document: document.into(), offset })))
        }
    }
}

impl Catalogue {
    /// Of two messages with one id, the later counts.
    pub fn new(language: &LanguageIdentifier, documents: Vec<Document>) -> Result<Self> {
        let files: Vec<_> = documents.into_iter().map(parsed).collect::<Result<_>>()?;
        let mut bundle = FluentBundle::new_concurrent(vec![language.clone()]);
        bundle.set_use_isolating(false);
        files.iter().for_each(|(_, resource)| bundle.add_resource_overriding(resource.clone()));
        Ok(Self { bundle, files })
    }

    /// Each with the name of its file.
    pub fn messages(&self) -> impl Iterator<Item = (&str, &Message<&str>)> {
        self.files.iter().flat_map(|(name, resource)| {
            resource.entries().filter_map(move |entry| match entry {
                Entry::Message(message) => Some((name.as_str(), message)),
                _ => None,
            })
        })
    }

    pub fn has(&self, id: &str) -> bool {
        self.bundle.has_message(id)
    }

    /// `None` if it has no such message.
    pub fn format(&self, id: &str, arguments: &[(&str, String)]) -> Option<Result<String>> {
        let pattern = self.bundle.get_message(id)?.value()?;
        let arguments: FluentArgs = arguments.iter().map(|(name, text)| (*name, argument(text))).collect();
        let mut faults = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&arguments), &mut faults).into_owned();
        let error = |fault: &fluent_bundle::FluentError| {
            let file = self.messages().filter(|(_, message)| message.id.name == id).last().map_or("", |found| found.0);
            Error::new(format!("the message `{id}` of {file}: {fault}"))
        };
        Some(faults.first().map(error).map_or(Ok(text), Err))
    }
}
