//! The release: a Maven repository and the sample APK.

mod apk;
mod cross_toolchain;
mod native;
mod packages;
mod repository;
mod verify;

use crate::build::Build;
use crate::{files, paths, step};
use anyhow::Result;

pub fn run(build: &Build) -> Result<()> {
    let library = build.project.module("latchkey")?;
    native::build(library)?;

    let dist = paths::target("dist");
    files::empty_dir(&dist)?;
    let aar = step::timed("Publishing the AAR", || repository::publish(build, library, &dist.join("maven")))?;
    step::timed("Checking the AAR", || verify::aar(&aar))?;

    let sample = build.project.module("sample-app")?;
    let apk = dist.join("latchkey-sample.apk");
    files::copy(apk::build(build, sample, &aar)?, &apk)?;
    step::timed("Checking the APK", || verify::apk(build, &apk))?;

    for file in [aar, apk] {
        println!("{:>6} KB  {}", files::read(&file)?.len() / 1000, file.display());
    }
    Ok(())
}
