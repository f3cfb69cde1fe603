//! The project as its Gradle files describe it. Both builds read these files, so they cannot drift.

mod catalog;
mod module;
mod script;

pub use catalog::Catalog;
pub use module::{Dependency, Module, Scope};

use crate::maven::Artifact;
use crate::{files, paths};
use anyhow::{Context, Result};

pub struct Project {
    pub catalog: Catalog,
    pub modules: Vec<Module>,
}

/// What a class path is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Usage {
    Compile,
    Runtime,
    Test,
}

impl Project {
    pub fn read() -> Result<Self> {
        let catalog = Catalog::read()?;
        let settings = files::read_text(paths::root("settings.gradle.kts"))?;
        let quoted_after = |prefix: &str| -> Vec<String> {
            let rests = settings.lines().filter_map(|line| line.strip_prefix(prefix));
            rests.filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())).collect()
        };
        let mut modules = Vec::new();
        for name in quoted_after("include(\":") {
            let folder = quoted_after(&format!("project(\":{name}\").projectDir = file(\"")).pop();
            modules.push(Module::read(&name, paths::root(folder.as_ref().unwrap_or(&name)), &catalog)?);
        }
        Ok(Self { catalog, modules })
    }

    pub fn module(&self, name: &str) -> Result<&Module> {
        let found = self.modules.iter().find(|module| module.name == name);
        found.with_context(|| format!("settings.gradle.kts includes no module \":{name}\""))
    }

    /// The modules that are published.
    pub fn libraries(&self) -> impl Iterator<Item = &Module> {
        self.modules.iter().filter(|module| !module.is_application)
    }

    /// The other modules and the declared artifacts on one class path of `module`.
    pub fn dependencies(&self, module: &Module, usage: Usage) -> Result<(Vec<&Module>, Vec<Artifact>)> {
        let is_used = |scope: Scope| match scope {
            Scope::Api | Scope::Implementation => true,
            Scope::CompileOnly => usage == Usage::Compile,
            Scope::Test => usage == Usage::Test,
            Scope::TestProcessor => false,
        };
        let is_inherited =
            |scope: Scope| scope == Scope::Api || (scope == Scope::Implementation && usage != Usage::Compile);
        let (mut modules, mut artifacts) = (Vec::<&Module>::new(), Vec::new());
        let mut pending: Vec<_> = module.dependencies.iter().filter(|(scope, _)| is_used(*scope)).collect();
        while let Some((_, dependency)) = pending.pop() {
            match dependency {
                Dependency::Artifact(artifact) => artifacts.push(artifact.clone()),
                Dependency::Module(name) if *name == module.name || modules.iter().any(|seen| seen.name == *name) => {}
                Dependency::Module(name) => {
                    let other = self.module(name)?;
                    pending.extend(other.dependencies.iter().filter(|(scope, _)| is_inherited(*scope)));
                    modules.push(other);
                }
            }
        }
        artifacts.sort();
        artifacts.dedup();
        Ok((modules, artifacts))
    }
}
