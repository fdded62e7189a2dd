//! The built-in fonts, and others for the characters that those lack.

use std::path::{Path, PathBuf};

use typst::foundations::Bytes;
use typst::text::Font;

use crate::base::error::{Error, Result};
use crate::prose::Locale;

const SYSTEM_FOLDERS: [&str; 5] =
    ["/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts", "/System/Library/Fonts", r"C:\Windows\Fonts"];
const HOME_FOLDERS: [&str; 4] =
    [".fonts", ".local/share/fonts", "Library/Fonts", "AppData/Local/Microsoft/Windows/Fonts"];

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

fn has(font: &Font, c: char) -> bool {
    font.info().coverage.contains(c.into())
}

fn system_files() -> impl Iterator<Item = PathBuf> {
    let in_home = std::env::home_dir().into_iter().flat_map(|home| HOME_FOLDERS.map(|folder| home.join(folder)));
    SYSTEM_FOLDERS.map(PathBuf::from).into_iter().chain(in_home).flat_map(|folder| files(&folder, 4))
}

pub struct Fonts {
    /// The built-in ones, and then the others.
    pub all: Vec<Font>,
    built_in: usize,
}

impl Fonts {
    /// That of the first font that is not built in.
    pub fn further_family(&self) -> Option<&str> {
        self.all.get(self.built_in).map(|font| font.info().family.as_str())
    }

    /// Adds the system's families that have some of `lacking`, the `preferred` ones first, and leaves what none has.
    fn complete(&mut self, lacking: &mut Vec<char>, preferred: &[&str]) {
        let is_useful = |font: &Font, lacking: &[char]| lacking.iter().any(|&c| has(font, c));
        let mut useful: Vec<Font> =
            system_files().flat_map(|path| load(&path)).filter(|font| is_useful(font, lacking)).collect();
        let rank = |font: &Font| preferred.iter().position(|family| family.eq_ignore_ascii_case(&font.info().family));
        useful.sort_by_key(|font| rank(font).unwrap_or(usize::MAX));
        while let Some(first) = useful.iter().find(|font| is_useful(font, lacking)) {
            let family = useful.iter().filter(|font| font.info().family == first.info().family);
            lacking.retain(|&c| !family.clone().any(|font| has(font, c)));
            self.all.extend(family.cloned());
        }
    }
}

/// The fonts for a text. The system's are looked at only where something is lacking, so that a report in Latin, Greek or Cyrillic
/// is the same on every machine. A character that none has is a warning in English, where only the author can have brought it.
pub fn for_text(text: &str, own_folder: Option<&Path>, locale: &Locale, warnings: &mut Vec<String>) -> Result<Fonts> {
    let all: Vec<Font> = typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect();
    let mut fonts = Fonts { built_in: all.len(), all };
    fonts.all.extend(own_folder.map_or(Vec::new(), |folder| files(folder, 4)).iter().flat_map(load));
    let mut lacking: Vec<char> = text.chars().filter(|c| !c.is_ascii() && !c.is_whitespace()).collect();
    lacking.sort_by(Ord::cmp);
    lacking.dedup();
    lacking.retain(|&c| !fonts.all.iter().any(|font| has(font, c)));
    if !lacking.is_empty() {
        fonts.complete(
            &mut lacking,
            &locale.message("font-families", &[])?.split(',').map(str::trim).collect::<Vec<_>>(),
        );
    }
    if lacking.is_empty() {
        return Ok(fonts);
    }
    let cause = format!("no font has a glyph for {}", lacking.iter().take(20).collect::<String>());
    let elsewhere = "or name a folder of fonts with `font_path` in [report]";
    if locale.is_english() {
        warnings.push(format!("{cause}; install one, {elsewhere}"));
        return Ok(fonts);
    }
    let package = locale.message("font-package", &[])?;
    Err(Error::new(cause).hint(format!("install one, such as the package {package} of Debian and Ubuntu, {elsewhere}")))
}
