//! Runs the shipped ARM libraries in an emulator that has Android 6's own C library, and no more of Android.

use crate::build::Build;
use crate::dist::native::{self, ABIS, LIBRARY};
use crate::dist::repository;
use crate::{bindings, files, paths, shell};
use anyhow::Result;
use std::path::Path;

pub fn check(build: &Build, folder: &Path) -> Result<()> {
    files::extract(&repository::artifact(build.project.module("latchkey")?)?.file(), folder)?;
    files::write(folder.join("transcript.h"), shell::capture(bindings::codegen().arg("transcript"))?)?;
    for abi in ABIS.iter().filter(|abi| abi.name.starts_with("arm")) {
        let libraries = folder.join("jni").join(abi.name);
        let mut clang = native::llvm("clang");
        clang.current_dir(&libraries).arg(format!("--target={}", abi.clang_target)).args(abi.c_flags);
        clang.args(["-Wall", "-Werror", "-O1", "-fPIC", "-shared", "-nostdlib", "-ffreestanding", "-fuse-ld=lld"]);
        clang.args(["-fno-unwind-tables", "-fno-stack-protector", "-I../..", "-olibdriver.so"]);
        shell::run(clang.arg(paths::root("tests/bionic/driver.c")).arg(LIBRARY))?;

        let mut java = build.jdk.java();
        java.arg("-cp").arg(paths::class_path(&build.lock.files("tool-unidbg")?));
        shell::capture(java.arg(paths::root("tests/bionic/RunOnBionic.java")).arg(abi.name).arg(&libraries))?;
    }
    Ok(())
}
