//! What earlier answers suggested. It only ever colours a status: it never keeps a request from Android.

use crate::reading::Readings;
use crate::{Error, Held, stored};
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;
/// The oldest beliefs give way beyond this many.
const CAPACITY: usize = 256;

/// What is believed about one permission that is not held.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Belief {
    /// The rationale flag at the time. The belief lapses once Android says otherwise.
    pub(crate) rationale: bool,
    /// Answers in a row that changed nothing and may have come without a dialog.
    pub(crate) streak: u8,
    pub(crate) blocked: bool,
}

/// An entry without a belief is a deletion, and occurs only among changes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    name: String,
    belief: Option<Belief>,
}

#[derive(Serialize, Deserialize)]
struct File {
    version: u32,
    permissions: Vec<Entry>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct History {
    entries: Vec<Entry>,
    unsaved: Vec<Entry>,
}

impl History {
    pub(crate) fn from_file(bytes: &[u8]) -> Result<Self, Error> {
        let mut history = Self::default();
        history.apply(bytes)?;
        history.unsaved.clear();
        Ok(history)
    }

    pub(crate) fn get(&self, name: &str) -> Option<Belief> {
        self.entries.iter().find(|entry| entry.name == name)?.belief
    }

    /// The belief, unless the readings contradict it.
    pub(crate) fn current(&self, name: &str, readings: Readings<'_>) -> Option<Belief> {
        let fits = |belief: &Belief| readings.rationale(name).is_none_or(|rationale| rationale == belief.rationale);
        self.get(name).filter(|belief| !readings.is_held(name) && fits(belief))
    }

    pub(crate) fn set(&mut self, name: &str, belief: Option<Belief>) {
        if self.get(name) == belief {
            return;
        }
        let entry = Entry { name: name.to_owned(), belief };
        self.entries.retain(|other| other.name != name);
        if belief.is_some() {
            if self.entries.len() == CAPACITY {
                self.entries.remove(0);
            }
            self.entries.push(entry.clone());
        }
        self.unsaved.push(entry);
    }

    /// Drops the beliefs that the readings contradict.
    pub(crate) fn observe(&mut self, readings: Readings<'_>) {
        for reading in readings.0.iter().filter(|reading| reading.held != Held::Unknown) {
            self.set(&reading.name, self.current(&reading.name, readings));
        }
    }

    pub(crate) fn take_changes(&mut self) -> Option<Vec<u8>> {
        (!self.unsaved.is_empty()).then(|| to_file(std::mem::take(&mut self.unsaved)))
    }

    fn apply(&mut self, bytes: &[u8]) -> Result<(), Error> {
        for entry in stored::read::<File>(bytes, VERSION)?.permissions {
            self.set(&entry.name, entry.belief);
        }
        Ok(())
    }
}

fn to_file(permissions: Vec<Entry>) -> Vec<u8> {
    stored::write(&File { version: VERSION, permissions })
}

/// The new contents of the history file, given its present ones and an
/// [`Effect::SaveHistory`](crate::Effect::SaveHistory).
///
/// Only changes are applied, so processes that share the file under a lock keep each other's entries.
/// A missing or damaged file counts as empty.
///
/// # Errors
/// [`Error::NewerFormat`] if the file is from a later release: leave it as it is.
pub fn update_history_file(file: &[u8], changes: &[u8]) -> Result<Vec<u8>, Error> {
    let mut history = match History::from_file(file) {
        Err(Error::Unreadable) => History::default(),
        other => other?,
    };
    history.apply(changes)?;
    Ok(to_file(history.entries))
}
