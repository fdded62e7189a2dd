use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

use super::*;
use crate::markup::{bad_formula, escape, unclosed};

fn shipped(tag: &str) -> Locale {
    Locale::read(tag, Path::new("nowhere"), |_| unreachable!()).unwrap()
}

/// A message's variables: those that it prints, and those by which it chooses.
#[derive(Default)]
struct Variables {
    printed: BTreeSet<String>,
    choosing: BTreeSet<String>,
}

impl Variables {
    fn add(&mut self, pattern: &Pattern<&str>) {
        let name = |inline: &InlineExpression<&str>| match inline {
            InlineExpression::VariableReference { id } => Some(id.name.to_string()),
            _ => None,
        };
        for element in &pattern.elements {
            match element {
                PatternElement::Placeable { expression: Expression::Inline(inline) } => {
                    self.printed.extend(name(inline))
                }
                PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                    self.choosing.extend(name(selector));
                    variants.iter().for_each(|variant| self.add(&variant.value));
                }
                PatternElement::TextElement { .. } => {}
            }
        }
    }
}

/// A variable that English has no need of is named in the message's comment, and counts as one to choose by.
fn variables(tag: &str) -> BTreeMap<String, Variables> {
    let mut all = BTreeMap::new();
    for file in built_in::messages(tag) {
        // A catalogue drops the comments.
        for entry in fluent_syntax::parser::parse(file.text.as_str()).unwrap().body {
            let Entry::Message(message) = entry else { continue };
            let mut variables = Variables::default();
            variables.add(message.value.as_ref().unwrap());
            let comment =
                message.comment.iter().flat_map(|comment| &comment.content).flat_map(|line| line.split('$').skip(1));
            let names = comment.filter_map(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next());
            variables.choosing.extend(names.filter(|_| tag == ENGLISH).map(String::from));
            let id = message.id.name;
            assert!(all.insert(id.to_string(), variables).is_none(), "{} has `{id}` again", file.name);
        }
    }
    all
}

#[test]
fn the_shipped_languages_lack_no_message_and_use_the_same_variables() {
    assert_eq!(built_in::languages(), ["en", "es", "pl", "ru", "zh"]);
    let (english, mut faults) = (variables(ENGLISH), Vec::new());
    for tag in built_in::languages() {
        let locale = shipped(tag);
        let theirs = variables(tag);
        faults
            .extend(theirs.keys().filter(|id| !english.contains_key(*id)).map(|id| format!("{tag} has {id} too many")));
        for (id, ours) in &english {
            let given = &ours.printed | &ours.choosing;
            let is_alike = |its: &Variables| its.printed == ours.printed && its.choosing.is_subset(&given);
            if !theirs.get(id).is_some_and(is_alike) {
                faults.push(format!("{tag} lacks {id}, or has other variables in it"));
                continue;
            }
            for number in ["1", "2", "5", "true", "false"] {
                let arguments: Vec<_> = given.iter().map(|name| (name.as_str(), number.to_string())).collect();
                let text = locale.message(id, &arguments).unwrap();
                let is_sound = unclosed(&text).is_none() && bad_formula(&text).is_none();
                faults.extend((!is_sound).then(|| format!("{tag} has faulty markup in {id}: {text}")));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_templates_use_every_message_and_no_other() {
    let templates: String = built_in::all().into_iter().map(|template| template.1).collect();
    let calls = templates.match_indices("t(\"").filter(|(at, _)| !templates[..*at].ends_with(char::is_alphanumeric));
    let named: BTreeSet<&str> = calls.filter_map(|(at, call)| templates[at + call.len()..].split('"').next()).collect();
    // A name that ends in a hyphen is completed by a kind.
    let names = |name: &str, id: &str| name == id || name.ends_with('-') && id.starts_with(name);
    let english = shipped(ENGLISH);
    let ids = || english.own.messages().map(|(file, message)| (file, message.id.name));
    let lacking: Vec<_> = named.iter().filter(|name| !ids().any(|(_, id)| names(name, id))).collect();
    let is_for_rust = |file: &str| file.contains("/phrases-") || file.ends_with("/habits.ftl");
    let unused: Vec<_> =
        ids().filter(|(file, id)| !is_for_rust(file) && !named.iter().any(|name| names(name, id))).collect();
    assert!(lacking.is_empty() && unused.is_empty(), "lacking: {lacking:?}\nunused: {unused:?}");
}

#[test]
fn a_stored_phrase_gets_its_plural_and_numbers_and_names_are_kept() {
    let text = "decimal-mark = ,\nphrase-steps = { $count } { $count ->\n [one] krok\n [few] kroki\n *[many] kroków\n}";
    let own = Document { name: "own.ftl".into(), text: text.into() };
    let locale = Locale::with(identifier("pl").unwrap(), vec![own]).unwrap().naming([escape("v1.5 steps")]);
    assert_eq!(locale.phrase("$p$ = 0.25, 22 steps, `0.5`"), "$p$ = 0,25; 22 kroki, `0.5`");
    assert_eq!(locale.phrase("v1.5 steps: 25 steps"), "v1.5 steps: 25 kroków");
    assert!(locale.warnings().is_empty());
    assert_eq!(locale.phrase("12 steps to nowhere"), "12 steps to nowhere");
    assert!(locale.warnings()[0].contains("12 steps to nowhere"));
}
