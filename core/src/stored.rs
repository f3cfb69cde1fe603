//! The envelope that all stored JSON shares.

use crate::Error;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Reads a document whose `version` is `version`. That is read first, as a later format may have any shape.
pub(crate) fn read<T: DeserializeOwned>(bytes: &[u8], version: u32) -> Result<T, Error> {
    #[derive(Deserialize)]
    struct Envelope {
        version: u32,
    }
    match serde_json::from_slice(bytes) {
        Ok(Envelope { version: found }) if found > version => Err(Error::NewerFormat(found)),
        Ok(Envelope { version: 1.. }) => serde_json::from_slice(bytes).map_err(|_| Error::Unreadable),
        _ => Err(Error::Unreadable),
    }
}

pub(crate) fn write(document: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(document).expect("stored types are plain data with text keys")
}

/// For `skip_serializing_if`, which keeps stored documents short.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
