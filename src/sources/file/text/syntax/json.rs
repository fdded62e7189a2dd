//! A JSON object with one list, or the values under one key of any JSON. It is scanned, not parsed, so that the list may
//! be larger than memory and a broken item has its line.

use super::super::lines::Lines;
use super::field::{End, Field, PIECE, Scanner};
use crate::base::error::{Error, Result};

const MAX_DEPTH: usize = 64;

#[derive(Clone)]
struct Level {
    is_list: bool,
    /// The key that its values stand under.
    key: Vec<u8>,
}

#[derive(Clone, Default)]
pub struct Json {
    /// `None` takes the one list.
    pub wanted: Option<String>,
    levels: Vec<Level>,
    awaits_key: bool,
    /// The quote of a string that is coming in pieces.
    open_quote: Option<u8>,
    /// The key of the list that has given values, and whether that list has ended.
    taken: Option<(Vec<u8>, bool)>,
}

fn shown(key: &[u8]) -> String {
    String::from_utf8_lossy(&key[..key.len().min(40)]).escape_debug().to_string()
}

impl Json {
    /// Text that opens with an object's first key. Python's single quotes will do.
    pub fn detect(text: &[u8], wanted: Option<&str>) -> Option<Self> {
        let text = text.trim_ascii_start();
        let object = text.strip_prefix(b"[").unwrap_or(text).trim_ascii_start().strip_prefix(b"{")?.trim_ascii_start();
        let (quote, rest) = object.split_first().filter(|(quote, _)| b"\"'".contains(quote))?;
        let after = &rest[rest.iter().position(|byte| byte == quote)? + 1..];
        after.trim_ascii_start().starts_with(b":").then(|| Self { wanted: wanted.map(String::from), ..Self::default() })
    }

    /// Reads on in a string, and says whether it has ended.
    fn string(quote: u8, lines: &mut Lines, field: &mut Field) -> Result<bool> {
        while !field.is_full(lines)? {
            match lines.next()?.ok_or_else(cut_short)? {
                byte if byte == quote => return Ok(true),
                b'\\' => match lines.next()?.ok_or_else(cut_short)? {
                    b'n' | b'r' | b't' => field.text.push(b' '),
                    escaped => field.text.push(escaped),
                },
                byte => field.text.push(byte),
            }
        }
        Ok(false)
    }

    /// Whether a value that stands here is data.
    fn is_data(&mut self) -> Result<bool> {
        let Some(level) = self.levels.last() else {
            return Err(Error::new("this is not JSON").hint("mend or remove the line"));
        };
        let choose = "choose a key with --column (key `column`)";
        match (&self.wanted, &self.taken) {
            (Some(wanted), _) => Ok(level.key == wanted.as_bytes()),
            _ if !level.is_list && self.levels.iter().any(|outer| outer.is_list) => {
                Err(Error::new(format!("it is a list of objects, with keys such as `{}`", shown(&level.key)))
                    .hint(choose))
            }
            _ if !level.is_list => Ok(false),
            (_, Some((first, true))) => {
                Err(Error::new(format!("it has several lists, such as `{}` and `{}`", shown(first), shown(&level.key)))
                    .hint(choose))
            }
            _ => {
                self.taken.get_or_insert_with(|| (level.key.clone(), false));
                Ok(true)
            }
        }
    }

    fn enter(&mut self, is_list: bool) -> Result<()> {
        if self.levels.len() == MAX_DEPTH {
            return Err(Error::new(format!("its brackets are nested more than {MAX_DEPTH} deep")));
        }
        let key = self.levels.last().map(|level| level.key.clone()).unwrap_or_default();
        self.levels.push(Level { is_list, key });
        self.awaits_key = !is_list;
        Ok(())
    }

    fn is_in_object(&self) -> bool {
        self.levels.last().is_some_and(|level| !level.is_list)
    }
}

fn cut_short() -> Error {
    Error::new("the JSON is cut short").hint("check that it was written in full")
}

impl Scanner for Json {
    fn read(&mut self, lines: &mut Lines, field: &mut Field) -> Result<End> {
        loop {
            field.text.clear();
            field.line = lines.line;
            let is_continued = self.open_quote.is_some();
            match self.open_quote.take().map_or_else(|| lines.next(), |quote| Ok(Some(quote)))? {
                None if self.levels.is_empty() => return Ok(End::File),
                None => return Err(cut_short()),
                Some(opener @ (b'[' | b'{')) => self.enter(opener == b'[')?,
                Some(b']' | b'}') => {
                    self.levels.pop();
                    let is_outside = !self.levels.iter().any(|level| level.is_list);
                    self.taken.iter_mut().for_each(|taken| taken.1 |= is_outside);
                    return Ok(End::Row);
                }
                Some(b',') => self.awaits_key = self.is_in_object(),
                Some(b':') => self.awaits_key = false,
                Some(byte) if byte.is_ascii_whitespace() => {}
                Some(quote @ (b'"' | b'\'')) => {
                    self.open_quote = (!Self::string(quote, lines, field)?).then_some(quote);
                    field.text.extend(b"\"\"".iter().filter(|_| !is_continued).take(if field.text.is_empty() {
                        2
                    } else {
                        0
                    }));
                    if let Some(level) = self.levels.last_mut().filter(|_| self.awaits_key) {
                        level.key.clone_from(&field.text);
                    } else if self.is_data()? {
                        return Ok(if self.open_quote.is_some() { End::Piece } else { End::Field });
                    }
                }
                Some(first) => {
                    field.text.push(first);
                    while field.text.len() < PIECE
                        && lines.peek()?.is_some_and(|byte| byte > b' ' && !b",:]}".contains(&byte))
                    {
                        field.text.extend(lines.next()?);
                    }
                    if self.is_data()? {
                        return Ok(End::Field);
                    }
                }
            }
        }
    }
}
