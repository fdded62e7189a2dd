//! The registries' descriptions as English messages, from which the other languages are translated.

use super::reference::registries;
use crate::empirical;
use crate::markup::{Style, stretches};
use crate::sources::PRESETS;

/// Those whose descriptions no report has.
const UNREPORTED: [&str; 2] = ["Laws", "Causes"];

/// A formula with braces becomes a variable, since Fluent would need each of them quoted.
fn message(id: &str, text: &str) -> String {
    let (mut comments, mut pattern) = (Vec::new(), String::new());
    for (style, stretch) in stretches(text) {
        match &text[stretch] {
            formula if style != Style::Plain && formula.contains('{') => {
                let variable = format!("$formula{}", comments.len() + 1);
                pattern += &format!("{{ {variable} }}");
                comments.push(format!("# {variable} is {}\n", formula.trim_matches('$')));
            }
            words => pattern += words,
        }
    }
    format!("{}{} = {pattern}\n", comments.concat(), id.replace('_', "-"))
}

fn words_in(formulas: &str) -> impl Iterator<Item = &str> {
    formulas.split(r"\text{").skip(1).filter_map(|rest| rest.split('}').next()).map(str::trim)
}

/// The text of `locales/en/phrases-registry.ftl`. A wording that several entries share has one message.
pub fn of_registries() -> String {
    let mut out = String::from(
        "### Written by `rnglab list --messages` from the descriptions in the code, where they are changed.\n",
    );
    let mut seen: Vec<&str> = Vec::new();
    let mut add = |out: &mut String, id: String, text: &'static str| {
        if text.contains(char::is_alphabetic) && !seen.contains(&text) {
            seen.push(text);
            *out += &message(&id, text);
        }
    };
    for (heading, abouts) in registries().into_iter().filter(|registry| !UNREPORTED.contains(&registry.0)) {
        out += &format!("\n## {heading}\n");
        let group = heading.rsplit(' ').next().unwrap_or_default().trim_end_matches('s').to_lowercase();
        for about in abouts {
            out.push('\n');
            let test = empirical::KINDS.iter().find(|kind| kind.about == *about);
            let parts = [("title", about.title), ("name", about.short_title), ("summary", about.summary)];
            for (part, text) in parts.into_iter().chain(test.map(|test| ("detects", test.detects))) {
                add(&mut out, format!("{group}-{}-{part}", about.name), text);
            }
            for (words, number) in words_in(about.formula).chain(words_in(about.summary)).zip(1..) {
                add(&mut out, format!("{group}-{}-formula-{number}", about.name), words);
            }
        }
    }
    out += "\n## Presets\n\n";
    PRESETS.iter().for_each(|preset| add(&mut out, format!("preset-{}", preset.name), preset.title));
    out.trim_end().into()
}
