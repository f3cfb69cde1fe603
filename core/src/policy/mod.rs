//! The policy file: named requests, groups, strategies and prompt texts that several apps can share.

mod error;
mod links;
mod names;
mod node;
mod parse;
mod source;
mod texts;

pub use error::PolicyError;
pub(crate) use names::own_name;

use crate::{Error, Item, PromptStyle, Request, Strategy};
use std::collections::BTreeMap;

/// A policy file that has been read and checked. Files that differ only in how they are typed are equal.
///
/// ```
/// use latchkey_core::{Policy, Strategy};
///
/// let policy = Policy::from_bytes(br#"{
///     "version": 1,
///     "requests": { "scan": { "required": ["camera"], "strategy": "explain-first" } }
/// }"#)?;
///
/// let scan = policy.request("scan").unwrap();
/// assert_eq!(scan.items[0].requirement, "android.permission.CAMERA");
/// assert_eq!(scan.strategy, Strategy::EXPLAIN_FIRST);
/// # Ok::<(), latchkey_core::PolicyError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Policy {
    // One map for all sections, as each further instance of one costs every app kilobytes.
    definitions: BTreeMap<Key, Definition>,
    default_strategy: Option<String>,
}

type Key = (Section, String);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Section {
    Groups,
    Strategies,
    Requests,
    /// Keyed by a requirement, an Android group or one of the policy's.
    Prompts,
}

/// Names stay names until a request is looked up, so a group costs its size once, however often it is used, and a
/// layer that replaces one changes everything that refers to it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Definition {
    Group(Vec<Member>),
    Strategy(Strategy),
    Request {
        required: Vec<Member>,
        optional: Vec<Member>,
        strategy: Option<String>,
        is_automatic: bool,
        style: PromptStyle,
    },
    Style(PromptStyle),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Member {
    Requirement(String),
    Group(String),
}

const PRESETS: [(&str, Strategy); 4] = [
    ("recommended", Strategy::RECOMMENDED),
    ("explain-first", Strategy::EXPLAIN_FIRST),
    ("bare", Strategy::BARE),
    ("with-notice", Strategy::WITH_NOTICE),
];

impl Policy {
    /// Reads a policy file, in UTF-8 or UTF-16, with or without comments and trailing commas.
    ///
    /// # Errors
    /// For anything ambiguous or wrong, with its place and the nearest valid name.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, PolicyError> {
        Self::default().layered(bytes)
    }

    /// This policy with another file over it. That file can use this one's names, and each of its entries replaces
    /// the one of the same name whole.
    ///
    /// # Errors
    /// As [`Self::from_bytes`].
    pub fn layered(&self, bytes: &[u8]) -> Result<Self, PolicyError> {
        let text = source::decode(bytes)?;
        source::to_strict_json(&text)
            .and_then(|json| parse::layer(self.clone(), &json))
            .map_err(|fault| fault.locate(&text))
    }

    /// The names of its requests, in lower case and alphabetical order.
    pub fn request_names(&self) -> impl Iterator<Item = &str> {
        self.names(Section::Requests)
    }

    /// A request by name, with its groups written out. It has no name itself, so any engine takes it; for the file's
    /// `prompts` too, give the engine [`Input::LayerPolicy`](crate::Input::LayerPolicy) and use [`Request::named`].
    pub fn request(&self, name: &str) -> Option<Request> {
        self.resolve(Request::named(name)).ok().map(|request| Request { name: None, ..request })
    }

    /// Fills in a named request. Whatever the caller has set on it comes first.
    pub(crate) fn resolve(&self, mut request: Request) -> Result<Request, Error> {
        let Some(name) = request.name.as_deref().map(own_name) else { return Ok(request) };
        let Some(Definition::Request { required, optional, strategy, is_automatic, style }) =
            self.get(Section::Requests, &name)
        else {
            return Err(Error::UnknownRequest { nearest: error::nearest(&name, &mut self.request_names()), name });
        };
        let required = self.expand(required);
        let optional = self.expand(optional);
        // A request this long is refused later; until then, repeats are not worth a quadratic search.
        let is_extra = |id: &&str| required.len() > crate::limits::ITEMS || !required.contains(id);
        let items = required
            .iter()
            .copied()
            .map(Item::required)
            .chain(optional.into_iter().filter(is_extra).map(Item::optional));
        request.items.splice(0..0, items);
        if let Some(strategy) =
            strategy.as_ref().or(self.default_strategy.as_ref()).filter(|_| !request.overrides_strategy)
        {
            request.strategy = self.strategy(strategy).unwrap_or_default();
        }
        request.is_automatic |= is_automatic;
        request.style.because = request.style.because.or(style.because.clone());
        request.style.wordings.extend(style.wordings.iter().cloned());
        request.name = Some(name);
        Ok(request)
    }

    pub(crate) fn style(&self, name: &str) -> Option<&PromptStyle> {
        match self.get(Section::Prompts, name) {
            Some(Definition::Style(style)) => Some(style),
            _ => None,
        }
    }

    /// The groups that hold a requirement, at any depth: first those that name it, then those that name them.
    pub(crate) fn groups_with(&self, requirement: &str) -> Vec<&str> {
        links::ancestors(self, requirement)
    }

    fn get(&self, section: Section, name: &str) -> Option<&Definition> {
        self.definitions.get(&(section, name.to_owned()))
    }

    fn names(&self, section: Section) -> impl Iterator<Item = &str> {
        self.definitions.keys().filter(move |(other, _)| *other == section).map(|(_, name)| name.as_str())
    }

    fn members(&self, group: &str) -> &[Member] {
        match self.get(Section::Groups, group) {
            Some(Definition::Group(members)) => members,
            _ => &[],
        }
    }

    fn strategy(&self, name: &str) -> Option<Strategy> {
        match self.get(Section::Strategies, name) {
            Some(Definition::Strategy(strategy)) => Some(strategy.clone()),
            _ => PRESETS.into_iter().find(|(preset, _)| *preset == name).map(|(_, strategy)| strategy),
        }
    }

    fn expand<'a>(&'a self, members: &'a [Member]) -> Vec<&'a str> {
        links::expand(self, members)
    }
}
