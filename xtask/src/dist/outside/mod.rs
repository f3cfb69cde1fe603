//! Meets the release as its users do, from a temporary folder outside the checkout.

mod app;
mod bionic;
mod rust;
mod twin;

use crate::build::Build;
use crate::{files, step};
use anyhow::Result;

pub fn check(build: &Build) -> Result<()> {
    let folder = std::env::temp_dir().join(format!("latchkey-consumer-{}", std::process::id()));
    files::empty_dir(&folder)?;
    let checked = step::timed("Running the ARM libraries on bionic", || bionic::check(build, &folder.join("bionic")))
        .and_then(|()| app::check(build, &folder.join("app")))
        .and_then(|()| step::timed("Using the core from Rust", || rust::check(&folder.join("rust"))))
        .and_then(|()| step::timed("Building the AAR again elsewhere", || twin::check(build, &folder.join("twin"))));
    std::fs::remove_dir_all(folder)?;
    checked
}
