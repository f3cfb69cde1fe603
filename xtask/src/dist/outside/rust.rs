//! Runs a Rust program on the core from a git URL, which has the last commit, and from `cargo package`.

use crate::build::VERSION;
use crate::{files, paths, shell};
use anyhow::Result;
use std::path::Path;
use std::process::Command;

pub fn check(folder: &Path) -> Result<()> {
    let mut package = shell::cargo();
    package.args(["package", "--package=latchkey-core", "--allow-dirty", "--no-verify", "--target-dir"]);
    shell::capture(package.arg(folder))?;
    let name = format!("latchkey-core-{VERSION}");
    shell::run(Command::new("tar").current_dir(folder).arg("-xzf").arg(format!("package/{name}.crate")))?;

    let git = format!("git = \"file://{}\"", paths::text(paths::root("")).replace('\\', "/"));
    let is_in_git = paths::root(".git").exists();
    for source in [format!("path = \"../{name}\"")].into_iter().chain(is_in_git.then_some(git)) {
        let program = folder.join("program");
        files::copy(paths::root("tests/consumer/rust/src/main.rs"), program.join("src/main.rs"))?;
        // Only to pin the versions of what the core depends on.
        files::copy(paths::root("Cargo.lock"), program.join("Cargo.lock"))?;
        let head = "[workspace]\n[package]\nname = \"consumer\"\nedition = \"2024\"\n[dependencies]";
        files::write(program.join("Cargo.toml"), format!("{head}\nlatchkey-core = {{ {source} }}\n"))?;
        shell::capture(shell::cargo().current_dir(&program).args(["run", "--target-dir=target"]))?;
    }
    Ok(())
}
