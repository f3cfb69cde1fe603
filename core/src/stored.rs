//! The envelope that all stored JSON shares.

use crate::Error;
use crate::json::{self, Json};
use serde::de::DeserializeOwned;

/// Reads a document whose `version` is `version`. That is read first, as a later format may have any shape.
pub(crate) fn read<T: DeserializeOwned>(bytes: &[u8], version: u32) -> Result<T, Error> {
    let document = parse(bytes)?;
    match version_of(document) {
        Some(found) if found > version => Err(Error::NewerFormat(found)),
        Some(1..) => json::read(document).ok_or(Error::Unreadable),
        _ => Err(Error::Unreadable),
    }
}

pub(crate) fn parse(bytes: &[u8]) -> Result<Json<'_>, Error> {
    str::from_utf8(bytes).ok().and_then(|text| Json::parse(text).ok()).ok_or(Error::Unreadable)
}

fn version_of(document: Json<'_>) -> Option<u32> {
    json::read(document.members()?.iter().find(|[key, _]| key.source() == "\"version\"")?[1])
}

/// For `skip_serializing_if`, which keeps stored documents short.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
