//! Builds the Rust crates for this computer, and generates the Kotlin that calls them.

use crate::step::Step;
use crate::{files, paths, shell};
use anyhow::{Result, ensure};
use std::env::consts::{ARCH, DLL_PREFIX, DLL_SUFFIX, OS};
use std::process::Command;

/// Each crate with exports, and the module that holds its bindings.
const CRATES: [(&str, &str); 2] = [("core", "latchkey"), ("simulator", "latchkey-testing")];

pub fn generate() -> Result<()> {
    for (folder, module) in CRATES {
        let name = format!("{DLL_PREFIX}latchkey_{folder}{DLL_SUFFIX}");
        let inputs = ["Cargo.toml", "Cargo.lock", "uniffi.toml", "xtask/codegen", "core/src", &format!("{folder}/src")]
            .map(paths::root);
        let library = paths::target("host").join(folder).join(&name);

        Step::new(format!("Building latchkey-{folder} for this computer"), paths::target("host").join(folder), file!())
            .reads(&inputs)
            .run(|_| {
                let mut cargo = shell::cargo_rustc();
                cargo.args(["--locked", "--lib", "--crate-type=cdylib", "--features=ffi", "--package"]);
                shell::run(cargo.arg(format!("latchkey-{folder}")).arg("--target-dir").arg(paths::target("")))?;
                files::copy(paths::target("debug").join(&name), &library)
            })?;
        let resource = paths::target("generated/latchkey-testing/resources").join(jna_platform()).join(&name);
        files::copy(&library, resource)?;

        Step::new(
            format!("Generating Kotlin for {module}"),
            paths::target(format!("generated/{module}/kotlin")),
            file!(),
        )
        .reads(&inputs)
        .run(|output| shell::run(codegen().arg(folder).arg(&library).arg(output)))?;
    }
    Ok(())
}

/// The functions that the core's bindings look up as they load.
pub fn native_functions() -> Result<Vec<String>> {
    let sources = files::with_extension(&[paths::target("generated/latchkey/kotlin")], "kt");
    let source = sources.iter().map(files::read_text).collect::<Result<String>>()?;
    let declarations = source.split("external fun ").skip(1);
    let names: Vec<_> = declarations.filter_map(|rest| rest.split('(').next()).map(str::to_owned).collect();
    ensure!(!names.is_empty(), "the bindings declare no native function");
    Ok(names)
}

pub fn codegen() -> Command {
    let mut cargo = shell::cargo();
    cargo.args(["run", "--locked", "--package=latchkey-codegen", "--"]);
    cargo
}

/// The class-path folder in which JNA looks for this computer's libraries.
pub fn jna_platform() -> String {
    format!("{}-{}", OS.replace("macos", "darwin").replace("windows", "win32"), ARCH.replace('_', "-"))
}
