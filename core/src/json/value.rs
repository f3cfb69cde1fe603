//! A value as a slice of its source, taken apart one level at a time. Its address gives its place in a file.

use super::syntax::{Cause, Cursor};

/// Text that is known to be one JSON value.
#[derive(Clone, Copy)]
pub(crate) struct Json<'a>(&'a str);

impl<'a> Json<'a> {
    /// The error has the byte offset of the mistake.
    pub(crate) fn parse(text: &'a str) -> Result<Self, (usize, Cause)> {
        let mut cursor = Cursor::new(text);
        cursor.document().map(Self).map_err(|cause| (cursor.at, cause))
    }

    /// As it is written.
    pub(crate) fn source(self) -> &'a str {
        self.0
    }

    /// `None` unless it is a list.
    pub(crate) fn items(self) -> Option<Vec<Self>> {
        self.children('[')
    }

    /// Keys and values in their order, repeats included. `None` unless it is an object.
    pub(crate) fn members(self) -> Option<Vec<[Self; 2]>> {
        Some(self.children('{')?.as_chunks().0.to_vec())
    }

    /// `None` unless it is a string, with no half of a surrogate pair.
    pub(crate) fn string(self) -> Option<String> {
        let mut letters = self.0.strip_prefix('"')?.chars();
        let mut text = String::new();
        loop {
            text.push(match letters.next()? {
                '"' => return Some(text),
                '\\' => unescape(&mut letters)?,
                letter => letter,
            });
        }
    }

    fn children(self, open: char) -> Option<Vec<Self>> {
        self.0.strip_prefix(open)?;
        let mut children = Vec::new();
        Cursor::new(self.0).value(0, &mut |child| children.push(Self(child))).ok()?;
        Some(children)
    }
}

fn unescape(letters: &mut std::str::Chars<'_>) -> Option<char> {
    Some(match letters.next()? {
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'u' => match code_unit(letters)? {
            high @ 0xd800..0xdc00 => {
                *letters = letters.as_str().strip_prefix("\\u")?.chars();
                let low = code_unit(letters).filter(|low| (0xdc00..0xe000).contains(low))?;
                char::from_u32(0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00))?
            }
            unit => char::from_u32(unit)?,
        },
        itself => itself,
    })
}

fn code_unit(letters: &mut std::str::Chars<'_>) -> Option<u32> {
    (0..4).try_fold(0, |unit, _| Some(unit * 16 + letters.next()?.to_digit(16)?))
}
