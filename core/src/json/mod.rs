//! JSON, for the policy file and for stored state. `serde_json` would make the library a quarter larger, mostly with
//! error paths that nobody reads. The tests hold this module to its results.

mod read;
mod syntax;
mod value;
mod write;

pub(crate) use read::read;
pub(crate) use value::Json;
pub(crate) use write::write;

#[cfg(test)]
mod tests;
