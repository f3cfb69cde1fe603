//! Holds the core's catalogue against Android itself, and the docs against the catalogue.

use crate::build::Build;
use crate::step::{self, Step};
use crate::{android, bindings, files, paths, shell};
use anyhow::{Context, Result, ensure};

/// The framework jars of earlier levels have no manifest.
const LEVELS: std::ops::RangeInclusive<u32> = 26..=37;
const PAGE: &str = "docs/requirements.md";
const MARK: &str = "<!-- Generated from the catalogue by `cargo xtask fix`. -->\n";

pub fn check(build: &Build) -> Result<()> {
    let jars =
        LEVELS.map(|level| build.project.catalog.get(&format!("framework-api{level}"))).collect::<Result<Vec<_>>>()?;
    let dumps = Step::new("Reading Android's own manifests", paths::cache("platform-manifests"), file!())
        .given(jars)
        .run(|folder| {
        for level in LEVELS {
            let mut aapt2 = android::aapt2(build)?;
            aapt2
                .args(["dump", "xmltree", "--file", "AndroidManifest.xml"])
                .arg(build.lock.file(&format!("framework-api{level}"))?);
            files::write(folder.join(level.to_string()), shell::capture(&mut aapt2)?)?;
        }
        Ok(())
    })?;
    step::timed("Checking the catalogue", || {
        shell::run(bindings::codegen().arg("check-platform").arg(dumps))?;
        ensure!(files::read_text(paths::root(PAGE))? == page()?, "{PAGE} is out of date: run `cargo xtask fix`");
        Ok(())
    })
}

pub fn rewrite_page() -> Result<()> {
    files::write(paths::root(PAGE), page()?)
}

fn page() -> Result<String> {
    let text = files::read_text(paths::root(PAGE))?;
    let (prose, _) = text.split_once(MARK).with_context(|| format!("{PAGE} has lost the line {MARK}"))?;
    Ok(format!("{prose}{MARK}\n{}", shell::capture(bindings::codegen().arg("reference"))?))
}
