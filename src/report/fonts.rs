//! The built-in fonts, and others for the characters that those lack.

use std::path::{Path, PathBuf};

use typst::foundations::Bytes;
use typst::text::Font;

const SYSTEM_FOLDERS: [&str; 5] =
    ["/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts", "/System/Library/Fonts", r"C:\Windows\Fonts"];
const HOME_FOLDERS: [&str; 3] = [".fonts", ".local/share/fonts", "Library/Fonts"];

fn files(folder: &Path, depth: usize) -> Vec<PathBuf> {
    let mut entries: Vec<PathBuf> =
        std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    entries.sort_by(Ord::cmp);
    let is_font = |path: &Path| {
        path.is_file()
            && path
                .extension()
                .is_some_and(|ending| ["ttf", "otf", "ttc"].iter().any(|known| ending.eq_ignore_ascii_case(known)))
    };
    let found = |path: PathBuf| {
        if path.is_dir() && depth > 0 {
            files(&path, depth - 1)
        } else {
            Vec::from_iter(is_font(&path).then_some(path))
        }
    };
    entries.into_iter().flat_map(found).collect()
}

fn load(path: &PathBuf) -> Vec<Font> {
    std::fs::read(path).map_or(Vec::new(), |data| Font::iter(Bytes::new(data)).collect())
}

/// The fonts for a text, and the characters that none of them has. The system's fonts are looked at only where
/// something is lacking, so that a report in Latin, Greek or Cyrillic is the same on every machine.
pub fn for_text(text: &str, own_folder: Option<&Path>) -> (Vec<Font>, Vec<char>) {
    let mut fonts: Vec<Font> = typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect();
    for path in own_folder.map_or(Vec::new(), |folder| files(folder, 4)) {
        fonts.extend(load(&path));
    }
    let has = |font: &Font, c: char| font.info().coverage.contains(c.into());
    let mut lacking: Vec<char> = text.chars().filter(|c| !c.is_ascii() && !c.is_whitespace()).collect();
    lacking.sort_by(Ord::cmp);
    lacking.dedup();
    lacking.retain(|&c| !fonts.iter().any(|font| has(font, c)));
    let mut folders = SYSTEM_FOLDERS.map(PathBuf::from).to_vec();
    if let Some(home) = std::env::home_dir() {
        folders.extend(HOME_FOLDERS.iter().map(|folder| home.join(folder)));
    }
    let mut paths = folders.iter().flat_map(|folder| files(folder, 4));
    while !lacking.is_empty()
        && let Some(path) = paths.next()
    {
        for font in load(&path) {
            if lacking.iter().any(|&c| has(&font, c)) {
                lacking.retain(|&c| !has(&font, c));
                fonts.push(font);
            }
        }
    }
    (fonts, lacking)
}
