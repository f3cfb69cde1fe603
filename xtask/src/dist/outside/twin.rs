//! Builds the main AAR again, from a copy of the sources in another folder, and demands the same bytes.

use crate::build::Build;
use crate::dist::repository;
use crate::files::{self, Entries};
use crate::{paths, shell};
use anyhow::{Result, bail};
use std::fs;
use std::path::Path;

pub fn check(build: &Build, folder: &Path) -> Result<()> {
    copy_other_peoples_crates(folder)?;
    for entry in fs::read_dir(paths::root(""))? {
        let entry = entry?;
        if entry.file_name() != "target" && entry.file_name() != ".git" {
            for file in files::under(entry.path()) {
                files::copy(&file, folder.join(file.strip_prefix(paths::root(""))?))?;
            }
        }
    }
    shell::capture(shell::cargo().current_dir(folder).env_remove("CARGO_TARGET_DIR").args(["xtask", "aar"]))?;

    let published = files::read(repository::artifact(build.project.module("latchkey")?)?.file())?;
    let again = files::read(folder.join("target/latchkey.aar"))?;
    if published != again {
        let names = differences(&files::unzip(&published)?, &files::unzip(&again)?);
        bail!("a build in another folder gives another AAR. These entries differ: {names:?}");
    }
    Ok(())
}

/// Spares the minutes in which cargo would compile the build's own tools. Nothing that ships is among these files.
fn copy_other_peoples_crates(folder: &Path) -> Result<()> {
    let is_ours = |relative: &Path| ["latchkey", "xtask"].iter().any(|name| paths::text(relative).contains(name));
    for file in
        ["deps", "build", ".fingerprint"].iter().flat_map(|part| files::under(paths::target("debug").join(part)))
    {
        let relative = file.strip_prefix(paths::root(""))?;
        let is_test_program =
            file.extension().is_none() && file.parent().is_some_and(|parent| parent.ends_with("deps"));
        if !is_ours(relative) && !is_test_program {
            let copy = folder.join(relative);
            fs::create_dir_all(copy.parent().unwrap_or(folder))?;
            fs::copy(&file, &copy)?;
            // Cargo goes by file times.
            fs::File::options().write(true).open(copy)?.set_modified(file.metadata()?.modified()?)?;
        }
    }
    Ok(())
}

fn differences(left: &Entries, right: &Entries) -> Vec<String> {
    let added = right.keys().filter(|name| !left.contains_key(*name));
    left.keys().filter(|name| left.get(*name) != right.get(*name)).chain(added).cloned().collect()
}
