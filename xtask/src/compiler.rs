//! kotlinc and javac in one JVM that stays warm from module to module.

use crate::jdk::Jdk;
use crate::maven::Lock;
use crate::paths;
use anyhow::{Context, Result, ensure};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};

pub struct Compiler(Child);

impl Compiler {
    pub fn start(jdk: &Jdk, lock: &Lock) -> Result<Self> {
        let mut java = jdk.java();
        java.arg("-cp").arg(paths::class_path(&lock.files("tool-kotlinc")?));
        java.arg(paths::root("xtask/jvm/CompileServer.java"));
        Ok(Self(java.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?))
    }

    /// Runs `kotlinc` or `javac`, whose messages go to the terminal.
    pub fn run(&mut self, tool: &str, arguments: &[String]) -> Result<()> {
        writeln!(self.0.stdin.as_mut().context("no pipe to the compiler")?, "{tool}\t{}", arguments.join("\t"))?;
        let mut reply = String::new();
        BufReader::new(self.0.stdout.as_mut().context("no pipe from the compiler")?).read_line(&mut reply)?;
        ensure!(reply.trim() == "0", "{tool} found errors");
        Ok(())
    }
}

impl Drop for Compiler {
    fn drop(&mut self) {
        // Waiting closes its input, on which it exits.
        let _ = self.0.wait();
    }
}
