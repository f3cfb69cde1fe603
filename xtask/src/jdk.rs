//! Finds a JDK.

use crate::shell;
use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

pub struct Jdk {
    home: PathBuf,
    pub version: u32,
}

impl Jdk {
    /// The newest one installed, since Robolectric needs 21 for the latest API levels.
    pub fn find() -> Result<Self> {
        let beside = ["/usr/lib/jvm", "/Library/Java/JavaVirtualMachines"].into_iter().flat_map(fs::read_dir).flatten();
        let installed = beside.flatten().flat_map(|entry| [entry.path(), entry.path().join("Contents/Home")]);
        let homes = installed.chain(home_on_path()).chain(env::var_os("JAVA_HOME").map(PathBuf::from));
        let newest = homes.filter_map(Self::at).max_by_key(|jdk| jdk.version);
        let jdk = newest.context("no JDK found: install JDK 21 or later, or set JAVA_HOME")?;
        ensure!(jdk.version >= 17, "JDK {} is too old: install JDK 21 or later, or set JAVA_HOME", jdk.version);
        Ok(jdk)
    }

    pub fn tool(&self, name: &str) -> Command {
        Command::new(self.home.join("bin").join(name))
    }

    /// `java`, tuned for runs too short to repay the optimising compiler.
    pub fn java(&self) -> Command {
        let mut java = self.tool("java");
        java.args(["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms512m", "-Xss4m", "-Dfile.encoding=UTF-8"]);
        if self.version >= 24 {
            java.args(["--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"]);
        }
        java
    }

    pub fn home(&self) -> &Path {
        &self.home
    }

    fn at(home: PathBuf) -> Option<Self> {
        let release = fs::read_to_string(home.join("release")).ok()?;
        let version = release.split_once("JAVA_VERSION=\"")?.1.split(['.', '"', '-']).next()?.parse().ok()?;
        let has_compiler = home.join("bin").join(format!("javac{}", env::consts::EXE_SUFFIX)).exists();
        has_compiler.then_some(Self { home, version })
    }
}

fn home_on_path() -> Option<PathBuf> {
    if !shell::exists("java") {
        return None;
    }
    let settings = Command::new("java").args(["-XshowSettings:properties", "-version"]).output().ok()?.stderr;
    let settings = String::from_utf8_lossy(&settings);
    settings.lines().find_map(|line| line.trim().strip_prefix("java.home = ").map(PathBuf::from))
}
