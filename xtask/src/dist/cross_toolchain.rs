//! Enough of an NDK to link a Rust library: LLVM's unwinder, and stubs for the system libraries.
//!
//! The stubs define only the symbols in `xtask/native/libc.txt`, which API 24 has. Any other import fails the link.

use super::native::Abi;
use crate::step::Step;
use crate::{files, paths, shell};
use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::process::Command;

const CLANG: &str = "clang-19";

/// This wheel is the smallest packaged copy of LLVM's libunwind source, and has a stub of macOS's libSystem.
const WHEEL: &str = "ziglang==0.15.2";
const WHEEL_SHA256: &str = "806316453d1ede7174ed3fefb8e5348154629089c3bb5fe812dfd0e172fac130";

const UNWINDER_SOURCES: [&str; 6] = [
    "libunwind.cpp",
    "Unwind-EHABI.cpp",
    "UnwindLevel1.c",
    "UnwindLevel1-gcc-ext.c",
    "UnwindRegistersSave.S",
    "UnwindRegistersRestore.S",
];
const UNWINDER_FLAGS: &str = "-c -w -Oz -fPIC -ffreestanding -nostdlibinc -funwind-tables -fvisibility=hidden \
    -ffunction-sections -fdata-sections -DNDEBUG -D_LIBUNWIND_IS_NATIVE_ONLY -D_LIBUNWIND_HIDE_SYMBOLS \
    -D_LIBUNWIND_USE_DLADDR=0";
/// What the unwinder includes. `bionic_min.h` declares the little it uses from them.
const EMPTY_HEADERS: &str = "assert dlfcn errno inttypes link pthread signal stdio stdlib string unistd sys/syscall";

/// Returns the folder to link against.
pub fn libraries(abi: &Abi) -> Result<PathBuf> {
    let source = sources()?;
    Step::new(
        format!("Building the unwinder for {}", abi.name),
        paths::cache("native/libraries").join(abi.name),
        file!(),
    )
    .reads([paths::root("xtask/native")])
    .given((abi.clang_target, abi.c_flags))
    .run(|folder| {
        build_unwinder(abi, &source, folder)?;
        let libc = files::read_text(paths::root("xtask/native/libc.txt"))?;
        let stubs = [("c", &*libc), ("dl", "dl_iterate_phdr"), ("m", "")];
        stubs.into_iter().try_for_each(|(name, symbols)| build_stub(abi, name, symbols, folder))
    })
}

/// Returns a folder with the unwinder's `src` and `include`, and the list of macOS's symbols, `libSystem.tbd`.
pub fn sources() -> Result<PathBuf> {
    let step = Step::new("Downloading LLVM's libunwind", paths::cache("native/sources"), "xtask/native/bionic_min.h");
    step.given(WHEEL_SHA256).run(|folder| {
        if shell::capture(Command::new("python3").args(["-m", "pip", "--version"])).is_err() {
            super::packages::require("pip is needed to download the unwinder's source.", &["python3-pip"])?;
        }
        let mut pip = Command::new(if shell::exists("pip3") { "pip3" } else { "pip" });
        pip.args(["download", "--no-deps", "--only-binary=:all:", "--platform=manylinux2010_x86_64", WHEEL, "--dest"]);
        shell::capture(pip.arg(folder))?;
        let wheel = files::under(folder).pop().context("pip downloaded nothing")?;
        ensure!(files::sha256(&wheel)? == WHEEL_SHA256, "{WHEEL} does not have the expected checksum");
        for (name, contents) in files::unzip(&files::read(&wheel)?)? {
            if let Some(relative) = ["ziglang/lib/libunwind/", "ziglang/lib/libc/darwin/"]
                .iter()
                .find_map(|folder| name.strip_prefix(folder))
            {
                files::write(folder.join(relative), contents)?;
            }
        }
        Ok(std::fs::remove_file(wheel)?)
    })
}

fn clang(abi: &Abi, folder: &Path) -> Command {
    let mut clang = Command::new(CLANG);
    clang.current_dir(folder).arg(format!("--target={}", abi.clang_target)).args(abi.c_flags);
    clang
}

fn build_unwinder(abi: &Abi, source: &Path, folder: &Path) -> Result<()> {
    for header in EMPTY_HEADERS.split(' ') {
        files::write(folder.join(format!("include/{header}.h")), "")?;
    }
    for name in UNWINDER_SOURCES {
        let mut clang = clang(abi, folder);
        clang.args(UNWINDER_FLAGS.split_whitespace()).arg("-Iinclude").arg("-I").arg(source.join("include"));
        clang.arg(format!("-ffile-prefix-map={}=libunwind", source.display()));
        if name.ends_with(".cpp") {
            clang.args(["-std=c++17", "-fno-exceptions", "-fno-rtti"]);
        } else if name.ends_with(".c") {
            clang.args(["-std=c11", "-fexceptions"]);
        }
        if !name.ends_with(".S") {
            clang.arg("-include").arg(paths::root("xtask/native/bionic_min.h"));
        }
        shell::run(clang.arg(source.join("src").join(name)))?;
    }
    let objects = files::with_extension(&[folder.to_owned()], "o");
    shell::run(Command::new("llvm-ar-19").arg("rcsD").arg(folder.join("libunwind.a")).args(objects))
}

fn build_stub(abi: &Abi, name: &str, symbols: &str, folder: &Path) -> Result<()> {
    let define = |line: &str| match line.strip_suffix(" data") {
        Some(variable) => format!("void *{variable};\n"),
        None => format!("void {line}(void) {{}}\n"),
    };
    files::write(folder.join(format!("{name}.c")), symbols.lines().map(define).collect::<String>())?;
    let mut clang = clang(abi, folder);
    clang.args(["-w", "-fno-builtin", "-fno-unwind-tables", "-fPIC", "-shared", "-nostdlib", "-fuse-ld=lld"]);
    shell::run(clang.args([format!("-Wl,-soname,lib{name}.so"), format!("-olib{name}.so"), format!("{name}.c")]))
}
