//! The Debian packages that stand in for the Android SDK and NDK.

use crate::shell;
use anyhow::{Result, ensure};
use std::process::Command;

/// Installs what is missing when run as root. Otherwise says how to.
pub fn require(purpose: &str, packages: &[&str]) -> Result<()> {
    let is_installed = |package: &str| {
        let status =
            shell::capture(Command::new("dpkg-query").args(["--show", "--showformat=${db:Status-Status}", package]));
        status.is_ok_and(|status| status == "installed")
    };
    let missing: Vec<_> = packages.iter().copied().filter(|package| !is_installed(package)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let list = missing.join(" ");
    let is_root = shell::capture(Command::new("id").arg("-u")).is_ok_and(|id| id.trim() == "0");
    ensure!(is_root && shell::exists("apt-get"), "{purpose} On Debian, run: sudo apt-get install {list}");
    eprintln!("==> Installing the Debian packages {list}");
    shell::capture(Command::new("apt-get").arg("update"))?;
    let mut install = Command::new("apt-get");
    install.env("DEBIAN_FRONTEND", "noninteractive").args(["install", "--yes", "--no-install-recommends"]);
    shell::capture(install.args(missing)).map(drop)
}
