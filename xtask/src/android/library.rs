//! One shape for every dependency: a jar, an unpacked AAR, or another module.

use super::{classes, resources};
use crate::build::Build;
use crate::gradle::{Module, Usage};
use crate::maven::Artifact;
use crate::{files, paths};
use anyhow::{Context, Result};
use std::fs;
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Library {
    /// Jars and folders of classes or Java resources.
    pub class_path: Vec<PathBuf>,
    /// A folder laid out as an AAR.
    pub android: Option<PathBuf>,
}

impl Library {
    pub fn unpacked(aar: &Path) -> Self {
        let jars = [aar.join("classes.jar")].into_iter().chain(files::under(aar.join("libs")));
        Self { class_path: jars.filter(|jar| jar.exists()).collect(), android: Some(aar.to_owned()) }
    }

    /// A file or folder of the AAR, if it has it.
    pub fn part(&self, name: &str) -> Option<PathBuf> {
        self.android.as_ref().map(|folder| folder.join(name)).filter(|path| path.exists())
    }

    pub fn package(&self) -> Result<String> {
        let manifest = files::read_text(self.part("AndroidManifest.xml").context("an AAR has no manifest")?)?;
        let package = roxmltree::Document::parse(&manifest)?.root_element().attribute("package").map(str::to_owned);
        package.context("an AAR's manifest names no package")
    }
}

/// Their class paths, as one.
pub fn jars(libraries: &[Library]) -> Vec<PathBuf> {
    libraries.iter().flat_map(|library| library.class_path.clone()).collect()
}

/// Everything on one of a module's class paths, built or downloaded.
pub fn dependencies(build: &Build, module: &Module, usage: Usage) -> Result<Vec<Library>> {
    let mut libraries = Vec::new();
    for other in build.project.dependencies(module, usage)?.0 {
        libraries.push(of_module(build, other)?);
    }
    libraries.extend(downloaded(build, module, usage)?);
    Ok(libraries)
}

pub fn downloaded(build: &Build, module: &Module, usage: Usage) -> Result<Vec<Library>> {
    unpack(build.lock.artifacts(module, usage)?, &paths::cache("maven/unpacked"))
}

pub fn unpack(mut artifacts: Vec<&Artifact>, into: &Path) -> Result<Vec<Library>> {
    // Material overrides some of AppCompat's resources, and an earlier library wins.
    artifacts.sort_by_key(|artifact| artifact.group.starts_with("androidx."));
    let mut libraries = Vec::new();
    for artifact in artifacts {
        if artifact.extension == "aar" {
            let folder = into.join(artifact.to_string().replace(':', "-"));
            if !folder.exists() {
                let partial = folder.with_extension("partial");
                files::extract(&artifact.file(), &partial)?;
                fs::rename(partial, &folder)?;
            }
            libraries.push(Library::unpacked(&folder));
        } else {
            libraries.push(Library { class_path: vec![artifact.file()], android: None });
        }
    }
    Ok(libraries)
}

pub fn of_module(build: &Build, module: &Module) -> Result<Library> {
    let class_path = [
        vec![classes::compile(build, module)?, module.source("main", "resources")],
        module.generated_resources.clone(),
    ]
    .concat();
    let class_path = class_path.into_iter().filter(|path| path.exists()).collect();
    Ok(Library {
        class_path,
        android: (!module.is_jvm).then(|| resources::package_library(build, module)).transpose()?,
    })
}
