//! What every step needs.

use crate::compiler::Compiler;
use crate::gradle::Project;
use crate::jdk::Jdk;
use crate::maven::Lock;
use anyhow::Result;
use std::cell::RefCell;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

pub struct Build {
    pub project: Project,
    pub lock: Lock,
    pub jdk: Jdk,
    compiler: RefCell<Option<Compiler>>,
}

impl Build {
    pub fn new() -> Result<Self> {
        let project = Project::read()?;
        Ok(Self { lock: Lock::read(&project)?, project, jdk: Jdk::find()?, compiler: RefCell::new(None) })
    }

    /// Runs `kotlinc` or `javac`.
    pub fn compile(&self, tool: &str, arguments: &[String]) -> Result<()> {
        let mut running = self.compiler.borrow_mut();
        match &mut *running {
            Some(compiler) => compiler.run(tool, arguments),
            None => running.insert(Compiler::start(&self.jdk, &self.lock)?).run(tool, arguments),
        }
    }
}
