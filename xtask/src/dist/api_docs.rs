//! The API documentation, by Dokka. It is one site for all artifacts, as they refer to each other throughout.

use crate::android;
use crate::build::{Build, VERSION};
use crate::gradle::Usage;
use crate::step::Step;
use crate::{files, paths, shell};
use anyhow::Result;
use std::collections::BTreeSet;
use std::path::PathBuf;

/// Packages that are public only to Latchkey's other artifacts.
const HIDDEN: &str = ".*[.](internal|runtime|robolectric).*";

/// Returns the site's folder.
pub fn build(build: &Build) -> Result<PathBuf> {
    let modules: Vec<_> = build.project.libraries().filter(|module| !module.is_jvm).collect();
    let sources: Vec<_> = modules.iter().map(|module| module.source("main", "kotlin")).collect();
    let step = Step::new("Writing the API docs", paths::target("android/api-docs"), file!()).reads(&sources);
    let folder = step.run(|folder| {
        let mut class_path = BTreeSet::from([build.lock.file("tool-android-jar")?]);
        for module in &modules {
            class_path.extend(android::jars(&android::downloaded(build, module, Usage::Compile)?));
        }
        // Rust's quoting of paths is JSON's too.
        let settings = format!(
            r#"{{"moduleName": "Latchkey", "moduleVersion": "{VERSION}", "outputDir": "site", "offlineMode": true,
            "sourceSets": [{{"sourceSetID": {{"scopeId": "latchkey", "sourceSetName": "main"}},
                "sourceRoots": {sources:?}, "classpath": {:?},
                "perPackageOptions": [{{"matchingRegex": "{HIDDEN}", "suppress": true,
                    "documentedVisibilities": []}}]}}]}}"#,
            Vec::from_iter(class_path),
        );
        files::write(folder.join("dokka.json"), settings)?;
        let mut java = build.jdk.java();
        java.current_dir(folder).arg("-cp").arg(paths::class_path(&build.lock.files("tool-dokka")?));
        shell::capture(java.arg(paths::root("xtask/jvm/RunDokka.java")).arg("dokka.json")).map(drop)
    })?;
    Ok(folder.join("site"))
}
