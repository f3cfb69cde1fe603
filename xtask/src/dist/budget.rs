//! The size to which both the arm64 library and the whole addition to an app are held.

use super::native;
use anyhow::{Result, ensure};

const GOAL: usize = 400_000;
/// Debian's compiler is not pinned, and an update of it alone should not fail a build.
const LIMIT: usize = GOAL + GOAL / 20;

pub fn check(what: &str, bytes: usize) -> Result<()> {
    // With an NDK, the standard library is not built for size.
    ensure!(bytes <= LIMIT || native::ndk().is_some(), "{what} has {bytes} bytes: bring it back under {GOAL}");
    if bytes > GOAL {
        eprintln!("WARNING: {what} has {bytes} bytes, and the goal is {GOAL}.");
    }
    Ok(())
}
