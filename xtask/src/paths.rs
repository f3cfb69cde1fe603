//! Where things are.

use std::env;
use std::path::{Path, PathBuf};

/// A path in the checkout.
pub fn root(relative: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the checkout").join(relative)
}

/// A path among this checkout's outputs.
pub fn target(relative: impl AsRef<Path>) -> PathBuf {
    root("target").join(relative)
}

/// A path among the downloads and slow outputs that outlive a checkout.
pub fn cache(relative: impl AsRef<Path>) -> PathBuf {
    let variable = |name: &str| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let base = variable("XDG_CACHE_HOME")
        .or_else(|| variable("LOCALAPPDATA"))
        .or_else(|| variable("HOME").map(|home| home.join(".cache")))
        .unwrap_or_else(|| target("cache"));
    base.join("latchkey").join(relative)
}

/// A path as a command-line argument.
pub fn text(path: impl AsRef<Path>) -> String {
    path.as_ref().display().to_string()
}

/// Paths as a Java class path.
pub fn class_path<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> String {
    paths.into_iter().map(text).collect::<Vec<_>>().join(if cfg!(windows) { ";" } else { ":" })
}
