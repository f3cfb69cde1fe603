//! `gradle/libs.versions.toml`.

use crate::maven::Artifact;
use crate::{files, paths};
use anyhow::{Context, Result};
use std::collections::BTreeMap;

pub struct Catalog(BTreeMap<String, Artifact>);

impl Catalog {
    pub fn read() -> Result<Self> {
        let file: toml::Table = files::read_text(paths::root("gradle/libs.versions.toml"))?.parse()?;
        let coordinates = |entry: &toml::Value| -> Option<String> {
            if let Some(text) = entry.as_str() {
                return Some(text.to_owned());
            }
            let version = file.get("versions")?.get(entry.get("version")?.get("ref")?.as_str()?)?.as_str()?;
            Some(format!("{}:{version}", entry.get("module")?.as_str()?))
        };
        let mut libraries = BTreeMap::new();
        for (alias, entry) in file.get("libraries").and_then(toml::Value::as_table).context("no [libraries]")? {
            let text = coordinates(entry).with_context(|| {
                format!("write {alias} in libs.versions.toml as \"group:name:version\" or as module and version.ref")
            })?;
            libraries.insert(alias.clone(), text.parse()?);
        }
        Ok(Self(libraries))
    }

    /// A library by its alias, with dots or dashes.
    pub fn get(&self, alias: &str) -> Result<Artifact> {
        let found = self.0.get(&alias.replace('.', "-")).cloned();
        found.with_context(|| format!("gradle/libs.versions.toml has no library \"{alias}\""))
    }

    pub fn aliases(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }
}
