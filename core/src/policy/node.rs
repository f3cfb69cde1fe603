//! JSON values that know where they stand in the file.

use super::error::{Fault, shorten};
use super::names::squash;
use crate::json::Json;

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    json: Json<'a>,
    pub(super) offset: usize,
}

/// The members of an object with a fixed set of keys.
pub(super) struct Fields<'a>(Vec<(&'static str, Node<'a>)>);

impl<'a> Fields<'a> {
    pub(super) fn get(&self, key: &str) -> Option<Node<'a>> {
        self.0.iter().find(|(other, _)| *other == key).map(|(_, node)| *node)
    }

    pub(super) fn read<T>(
        &self,
        key: &str,
        read: impl FnOnce(Node<'a>) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        self.get(key).map(read).transpose()
    }
}

impl<'a> Node<'a> {
    pub(super) fn root(json: &'a str) -> Result<Self, Fault> {
        let start = json.len() - json.trim_start().len();
        if !json[start..].starts_with('{') {
            return Err(Fault::at(
                start,
                "a policy starts with {: remove whatever is before it, or write {\"version\": 1}",
            ));
        }
        let json = Json::parse(json).map_err(|(at, cause)| Fault::at(at, format!("this is not JSON: {cause}")))?;
        Ok(Self { json, offset: start })
    }

    pub(super) fn fault(self, cause: impl Into<String>) -> Fault {
        Fault::at(self.offset, cause)
    }

    pub(super) fn is_string(self) -> bool {
        self.json.source().starts_with('"')
    }

    pub(super) fn string(self) -> Result<String, Fault> {
        self.json.string().ok_or_else(|| self.expected("text in double quotes"))
    }

    /// A string without the spaces around it.
    pub(super) fn name(self) -> Result<String, Fault> {
        let name = self.string()?.trim().to_owned();
        if name.is_empty() { Err(self.fault("this name is blank")) } else { Ok(name) }
    }

    pub(super) fn flag(self) -> Result<bool, Fault> {
        self.json.source().parse().map_err(|_| self.expected("true or false, without quotes"))
    }

    pub(super) fn number(self, least: i32, most: i32) -> Result<i32, Fault> {
        let typed = self.json.source();
        let number =
            typed.strip_suffix(".0").unwrap_or(typed).parse().ok().filter(|number| (least..=most).contains(number));
        number.ok_or_else(|| self.expected(&format!("a whole number from {least} to {most}, without quotes")))
    }

    pub(super) fn list(self) -> Result<Vec<Self>, Fault> {
        let items = self.json.items().ok_or_else(|| self.expected("a list in [ ]"))?;
        Ok(items.into_iter().map(|item| self.child(item)).collect())
    }

    /// Keys and values in the file's order, repeats included.
    pub(super) fn members(self) -> Result<Vec<(Self, Self)>, Fault> {
        let members = self.json.members().ok_or_else(|| self.expected("an object in { }"))?;
        Ok(members.into_iter().map(|[key, value]| (self.child(key), self.child(value))).collect())
    }

    pub(super) fn fields(self, keys: &[&'static str]) -> Result<Fields<'a>, Fault> {
        let mut fields = Fields(Vec::new());
        for (key, value) in self.members()? {
            let known = keys[key.one_of("key", keys)?];
            if fields.get(known).is_some() {
                return Err(key.repeated(known));
            }
            fields.0.push((known, value));
        }
        Ok(fields)
    }

    /// The index of the word that this string spells.
    pub(super) fn one_of(self, what: &str, words: &[&str]) -> Result<usize, Fault> {
        let name = self.name()?;
        let index = words.iter().position(|word| squash(word) == squash(&name));
        index.ok_or_else(|| Fault::unknown(self.offset, what, &name, &mut words.iter().copied()))
    }

    pub(super) fn repeated(self, name: &str) -> Fault {
        self.fault(format!("\"{}\" stands here twice: remove one", shorten(name)))
    }

    fn expected(self, what: &str) -> Fault {
        self.fault(format!("expected {what}"))
    }

    fn child(self, json: Json<'a>) -> Self {
        Self { json, offset: self.offset + (json.source().as_ptr().addr() - self.json.source().as_ptr().addr()) }
    }
}
