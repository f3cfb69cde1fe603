//! Running other programs.

use anyhow::{Result, anyhow, bail, ensure};
use std::io;
use std::process::Command;

/// Runs a program with its output on the terminal.
pub fn run(command: &mut Command) -> Result<()> {
    let status = command.status().map_err(|error| not_started(command, &error))?;
    ensure!(status.success(), "{} failed ({status})", command.get_program().display());
    Ok(())
}

/// Runs a program and returns what it printed. If it fails, so does the error.
pub fn capture(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| not_started(command, &error))?;
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        bail!("{} failed ({}):\n{printed}{errors}", command.get_program().display(), output.status);
    }
    Ok(printed)
}

/// Whether a program is installed, whatever it thinks of being run.
pub fn exists(program: &str) -> bool {
    Command::new(program).arg("--version").output().is_ok()
}

pub fn cargo() -> Command {
    cargo_at("cargo")
}

pub fn cargo_rustc() -> Command {
    let mut cargo = cargo();
    cargo.arg("rustc");
    cargo
}

pub fn cargo_at(program: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(crate::paths::root(""));
    // `cargo run` sets these for xtask itself; build scripts that watch them would be run again each time.
    for (name, _) in std::env::vars_os() {
        if name.to_str().is_some_and(|name| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")) {
            command.env_remove(name);
        }
    }
    command
}

fn not_started(command: &Command, error: &io::Error) -> anyhow::Error {
    let program = command.get_program().display();
    match error.kind() {
        io::ErrorKind::NotFound => anyhow!("`{program}` is missing: install it and put it on the PATH"),
        _ => anyhow!("`{program}` did not start: {error}"),
    }
}
