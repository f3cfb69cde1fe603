//! Walks POMs as Gradle would: the highest version of each artifact wins.

use super::Artifact;
use super::download::download;
use super::pom::Pom;
use anyhow::Result;
use std::collections::{BTreeMap, BTreeSet};

type Versions = BTreeMap<(String, String), String>;

/// Every file that `roots` need, to compile against or also to run.
pub fn resolve(roots: &[Artifact], with_runtime: bool) -> Result<BTreeSet<Artifact>> {
    let mut versions = Versions::new();
    // Raising a version can change the graph, so walk until none is raised.
    loop {
        let before = versions.clone();
        let files = walk(roots, with_runtime, &mut versions)?;
        if versions == before {
            return Ok(files);
        }
    }
}

fn walk(roots: &[Artifact], with_runtime: bool, versions: &mut Versions) -> Result<BTreeSet<Artifact>> {
    let (mut seen, mut files) = (BTreeSet::new(), BTreeSet::new());
    let mut level: Vec<(Artifact, Vec<(String, String)>)> = roots.iter().map(|root| (root.clone(), vec![])).collect();
    while !level.is_empty() {
        level.iter().for_each(|(artifact, _)| raise(versions, artifact));
        level.iter_mut().for_each(|(artifact, _)| artifact.version.clone_from(&versions[&key(artifact)]));
        level.retain(|(artifact, _)| seen.insert(artifact.clone()));
        download(&level.iter().map(|(artifact, _)| artifact.pom()).collect::<Vec<_>>())?;

        for (artifact, excluded) in std::mem::take(&mut level) {
            let pom = Pom::read(&artifact)?;
            // Gradle publishes its constraints between siblings as managed versions.
            if artifact.group.starts_with("androidx.") || artifact.name == "kotlin-stdlib" {
                pom.managed.iter().for_each(|managed| raise(versions, &managed.artifact));
            }
            // This release's POM is an empty shell that leaves the way to its classes to Gradle's own metadata.
            if artifact.to_string() == "androidx.annotation:annotation:1.6.0" {
                level.push((Artifact { name: "annotation-jvm".to_owned(), ..artifact.clone() }, Vec::new()));
            }
            for dependency in pom.dependencies {
                let Artifact { group, name, .. } = &dependency.artifact;
                let is_excluded = excluded.iter().any(|(g, n)| (g == "*" || g == group) && (n == "*" || n == name));
                let is_in_scope = matches!((&*dependency.scope, with_runtime), ("" | "compile", _) | ("runtime", true));
                // Only PermissionX's built-in dialogs need this, and the comparison with it shows none.
                let is_excluded = is_excluded || name == "viewbinding";
                if is_in_scope && !is_excluded && !dependency.is_optional {
                    level.push((dependency.artifact, [excluded.clone(), dependency.exclusions].concat()));
                }
            }
            match (artifact.extension.is_empty(), &*pom.packaging) {
                (false, _) => files.insert(artifact),
                (true, "pom") => false,
                (true, "aar") => files.insert(artifact.with_extension("aar")),
                (true, _) => files.insert(artifact.with_extension("jar")),
            };
        }
    }
    files.retain(|artifact| !is_merged_into_stdlib(artifact));
    Ok(files)
}

/// Since Kotlin 1.8 these are empty, and older ones repeat the standard library's classes.
fn is_merged_into_stdlib(artifact: &Artifact) -> bool {
    matches!(&*artifact.name, "kotlin-stdlib-jdk7" | "kotlin-stdlib-jdk8" | "kotlin-stdlib-common")
}

fn key(artifact: &Artifact) -> (String, String) {
    (artifact.group.clone(), artifact.name.clone())
}

fn raise(versions: &mut Versions, artifact: &Artifact) {
    let version = versions.entry(key(artifact)).or_insert_with(|| artifact.version.clone());
    if rank(&artifact.version) > rank(version) {
        version.clone_from(&artifact.version);
    }
}

/// Orders versions by their numbers, with a release above its previews.
fn rank(version: &str) -> (Vec<u64>, bool, &str) {
    let (numbers, preview) = version.split_once('-').unwrap_or((version, ""));
    (numbers.split('.').map(|part| part.parse().unwrap_or(0)).collect(), preview.is_empty(), preview)
}

#[cfg(test)]
mod tests {
    use super::rank;

    #[test]
    fn versions_compare_by_number_and_previews_come_first() {
        assert!(
            ["1.9.0", "1.10.0-alpha01", "1.10.0-rc01", "1.10.0", "1.10.1"].is_sorted_by_key(|version| rank(version))
        );
    }
}
