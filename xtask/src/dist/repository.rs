//! Publishes a library module to a Maven repository on disk.

use crate::build::{Build, VERSION};
use crate::files::{self, Entries};
use crate::gradle::{Dependency, Module, Scope};
use crate::maven::Artifact;
use crate::{android, paths};
use anyhow::{Context, Result, bail};
use std::path::{Path, PathBuf};

const GROUP: &str = "dev.latchkey";

/// Returns the AAR's path.
pub fn publish(build: &Build, module: &Module, repository: &Path) -> Result<PathBuf> {
    let add = |suffix: &str, contents: &[u8]| -> Result<PathBuf> {
        let artifact: Artifact = format!("{GROUP}:{}:{VERSION}:{suffix}", module.name).parse()?;
        let file = repository.join(artifact.repository_path());
        files::write(&file, contents)?;
        files::write(format!("{}.sha256", file.display()), files::sha256(&file)?)?;
        Ok(file)
    };
    let mut sources = Entries::new();
    for folder in
        module.generated_sources.iter().chain(&["kotlin", "java"].map(|language| module.source("main", language)))
    {
        sources.extend(files::entries(folder, "")?);
    }
    add("jar:sources", &files::zip(&sources)?)?;
    add("pom", pom(build, module)?.as_bytes())?;
    add("aar", &aar(build, module)?)
}

fn aar(build: &Build, module: &Module) -> Result<Vec<u8>> {
    let layout = android::of_module(build, module)?.android.context("a library module has resources")?;
    let mut entries = files::entries(&layout, "")?;
    let mut classes = files::entries(&android::compile(build, module)?, "")?;
    classes.insert(format!("META-INF/{GROUP}/{}/LICENSE", module.name), files::read(paths::root("LICENSE"))?);
    entries.insert("classes.jar".to_owned(), files::zip(&classes)?);
    if let Some(folder) = &module.native_libraries {
        entries.extend(files::entries(folder, "jni/")?);
    }
    files::zip(&entries)
}

fn pom(build: &Build, module: &Module) -> Result<String> {
    let locked = build.lock.artifacts(module, crate::gradle::Usage::Runtime)?;
    let mut dependencies = String::new();
    for (scope, dependency) in &module.dependencies {
        let scope = match scope {
            Scope::Api => "compile",
            Scope::Implementation => "runtime",
            Scope::CompileOnly | Scope::Test => continue,
        };
        let Dependency::Artifact(Artifact { group, name, version, .. }) = dependency else {
            bail!("a published module cannot depend on another module yet");
        };
        let packaged = locked.iter().find(|artifact| artifact.group == *group && artifact.name == *name);
        let extension = &packaged.with_context(|| format!("{name} is not locked"))?.extension;
        dependencies += &format!(
            "    <dependency>
      <groupId>{group}</groupId>
      <artifactId>{name}</artifactId>
      <version>{version}</version>
      <type>{extension}</type>
      <scope>{scope}</scope>
    </dependency>
"
        );
    }
    Ok(format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>{GROUP}</groupId>
  <artifactId>{}</artifactId>
  <version>{VERSION}</version>
  <packaging>aar</packaging>
  <name>Latchkey</name>
  <description>Android permissions, decided by a Rust state machine</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>
  <dependencies>
{dependencies}  </dependencies>
</project>
"#,
        module.name
    ))
}
