//! Builds an app against the published AARs: shrunk by R8, aligned, and signed with a throwaway key.

use super::{packages, repository};
use crate::android::{self, Library};
use crate::build::Build;
use crate::gradle::{Module, Usage};
use crate::step::Step;
use crate::{files, paths, shell};
use anyhow::Result;
use std::path::{Path, PathBuf};
use std::process::Command;

/// What the Android Gradle plugin's default rules keep and an app of views needs.
const DEFAULT_RULES: &str = "\
-keepclassmembers class * implements android.os.Parcelable { public static final ** CREATOR; }
-keepclassmembers enum * { public static **[] values(); public static ** valueOf(java.lang.String); }
-keepclassmembers public class * extends android.view.View { void set*(***); *** get*(); }
-keepclasseswithmembernames,includedescriptorclasses class * { native <methods>; }
-dontwarn androidx.**
";

/// Returns the signed APK's path.
pub fn build(build: &Build, module: &Module, maven: &Path) -> Result<PathBuf> {
    if !(shell::exists("apksigner") && shell::exists("zipalign")) {
        packages::require("Put the Android SDK's build-tools on the PATH.", &["apksigner", "zipalign"])?;
    }
    let mut libraries = Vec::new();
    for other in build.project.dependencies(module, Usage::Runtime)?.0 {
        let unpacked = android::output(other, "published");
        files::empty_dir(&unpacked)?;
        files::extract(&maven.join(repository::artifact(other)?.repository_path()), &unpacked)?;
        libraries.push(Library::unpacked(&unpacked));
    }
    libraries.extend(android::downloaded(build, module, Usage::Runtime)?);
    let app = android::link_app(build, module, "main", &libraries)?;
    let dex = shrink(build, module, &app, &libraries)?;

    let mut entries = files::unzip(&files::read(app.join("resources.apk"))?)?;
    entries.extend(files::unzip(&files::read(dex)?)?);
    for (jni, abi) in libraries
        .iter()
        .filter_map(|library| library.part("jni"))
        .flat_map(|jni| module.abis.iter().map(move |abi| (jni.clone(), abi)))
    {
        entries.extend(files::entries(&jni.join(abi), &format!("lib/{abi}/"))?);
    }
    let [unaligned, apk] = ["unaligned.apk", "signed.apk"].map(|name| android::output(module, name));
    files::write(&unaligned, files::zip_storing(&entries, |name| name == "resources.arsc")?)?;
    shell::run(Command::new("zipalign").args(["-f", "4"]).arg(unaligned).arg(&apk))?;
    let mut sign = Command::new("apksigner");
    shell::run(sign.args(["sign", "--ks-pass", "pass:android", "--ks"]).arg(key_store(build)?).arg(&apk))?;
    Ok(apk)
}

/// Returns an archive of dex files and Java resources.
fn shrink(build: &Build, module: &Module, app: &Path, libraries: &[Library]) -> Result<PathBuf> {
    let own = [android::compile(build, module)?, app.join("classes")];
    let jars: Vec<_> = libraries.iter().flat_map(|library| &library.class_path).collect();
    let rules: Vec<_> =
        libraries.iter().filter_map(|library| library.part("proguard.txt")).chain([app.join("rules.pro")]).collect();
    let step = Step::new(format!("Shrinking {}", module.name), android::output(module, "dex"), file!());
    let folder = step.reads(&own).reads(&jars).reads(&rules).run(|folder| {
        let mut classes = files::entries(&own[0], "")?;
        classes.extend(files::entries(&own[1], "")?);
        files::write(folder.join("app.jar"), files::zip(&classes)?)?;
        files::write(folder.join("default.pro"), DEFAULT_RULES)?;

        let mut r8 = build.jdk.java();
        r8.current_dir(folder)
            .arg("-cp")
            .arg(build.lock.file("tool-r8")?)
            .args(["com.android.tools.r8.R8", "--release"]);
        r8.args(["--min-api", &module.min_sdk.to_string(), "--output", "dex.zip", "--pg-map-output", "mapping.txt"]);
        r8.arg("--lib").arg(build.lock.file("tool-android-jar")?).arg("--lib").arg(build.jdk.home());
        for file in rules.iter().chain([&folder.join("default.pro")]) {
            r8.arg("--pg-conf").arg(file);
        }
        shell::capture(r8.arg("app.jar").args(&jars)).map(drop)
    })?;
    Ok(folder.join("dex.zip"))
}

/// Kept in the cache, so that a later build installs over an earlier one.
fn key_store(build: &Build) -> Result<PathBuf> {
    let store = paths::cache("sample.keystore");
    if !store.exists() {
        let mut keytool = build.jdk.tool("keytool");
        keytool.args(["-genkeypair", "-alias", "sample", "-keyalg", "RSA", "-keysize", "2048", "-validity", "10000"]);
        shell::capture(
            keytool.args(["-dname", "CN=Latchkey sample", "-storepass", "android", "-keystore"]).arg(&store),
        )?;
    }
    Ok(store)
}
