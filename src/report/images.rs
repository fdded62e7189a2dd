//! The images of an author's Markdown, which go beside `report.md` with their links mended.

use std::ops::Range;
use std::path::{Component, Path};

use super::typeset::OWN;
use crate::base::files::below;

/// Where the targets of `![…](target)`, `<img src="target">` and `[name]: target` stand.
fn targets(markdown: &str) -> Vec<Range<usize>> {
    let after = |from: usize, mark: &str| markdown[from..].find(mark).map(|at| from + at + mark.len());
    let inline = markdown
        .match_indices("![")
        .filter_map(|(at, _)| after(at, "]").filter(|&end| markdown[end..].starts_with('(')));
    let tags = markdown.match_indices("<img").filter_map(|(at, _)| after(at, "src="));
    let named = markdown.match_indices("]: ").map(|(at, mark)| at + mark.len());
    let target = |start: usize| {
        let closers: &[char] = match markdown[start..].chars().next()? {
            '<' => &['>'],
            '"' => &['"'],
            '\'' => &['\''],
            _ => &[')', ' ', '>', '\n'],
        };
        let start = start + usize::from(closers.len() == 1);
        Some(start..markdown[start..].find(closers).map_or(markdown.len(), |length| start + length))
    };
    let is_image = |target: &Range<usize>| {
        let extension = markdown[target.clone()].rsplit('.').next().unwrap_or_default().to_lowercase();
        ["png", "jpg", "jpeg", "gif", "svg", "webp"].contains(&extension.as_str())
    };
    let mut all: Vec<Range<usize>> = inline.map(|at| at + 1).chain(tags).filter_map(target).collect();
    all.extend(named.filter_map(target).filter(is_image));
    all.sort_by_key(|target| target.start);
    all.dedup_by(|later, earlier| later.start < earlier.end);
    all
}

/// A path from the spec's folder without `.` and `..`; `None` if it leaves that folder.
fn tidied(path: &Path) -> Option<String> {
    let mut parts = Vec::new();
    for part in path.components() {
        match part {
            Component::Normal(name) => parts.push(name.to_str()?),
            Component::ParentDir => _ = parts.pop()?,
            Component::CurDir => {}
            _ => return None,
        }
    }
    Some(parts.join("/"))
}

#[derive(Default)]
pub struct Images {
    /// By their paths in the output folder.
    pub files: Vec<(String, Vec<u8>)>,
    /// The links that lead to no file below the spec's folder.
    pub missing: Vec<String>,
}

impl Images {
    /// Takes in the images of the section at the path `section` in `folder`, and returns its text with the new links.
    pub fn adopt(&mut self, markdown: &str, section: &str, folder: &Path) -> String {
        let mut text = markdown.to_string();
        for target in targets(markdown).into_iter().rev() {
            let link = &markdown[target.clone()];
            if link.contains(':') || link.is_empty() {
                continue;
            }
            let path = tidied(&Path::new(section).with_file_name(link.replace("%20", " ")));
            let file = path.as_ref().and_then(|path| below(folder, path).ok()).filter(|file| file.is_file());
            match path.zip(file.and_then(|file| std::fs::read(file).ok())) {
                Some((path, bytes)) => {
                    text.replace_range(target, &format!("{OWN}{}", path.replace(' ', "%20")));
                    self.files.push((format!("{OWN}{path}"), bytes));
                }
                None => self.missing.push(link.into()),
            }
        }
        text
    }
}
