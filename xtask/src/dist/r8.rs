//! Shrinks an app with R8 in full mode, with no rules but the libraries' own and the Android Gradle plugin's.

use crate::android::{self, Library};
use crate::build::Build;
use crate::gradle::Module;
use crate::step::Step;
use crate::{files, shell};
use anyhow::Result;
use std::path::{Path, PathBuf};

/// What the Android Gradle plugin's default rules keep and an app of views needs.
const DEFAULT_RULES: &str = "\
-keepclassmembers class * implements android.os.Parcelable { public static final ** CREATOR; }
-keepclassmembers enum * { public static **[] values(); public static ** valueOf(java.lang.String); }
-keepclassmembers public class * extends android.view.View { void set*(***); *** get*(); }
-keepclasseswithmembernames,includedescriptorclasses class * { native <methods>; }
-dontwarn androidx.**
";

#[derive(Clone, Copy, Debug)]
pub enum Output {
    Dex,
    /// For running under Robolectric.
    Classes,
}

/// Returns an archive of the code and the Java resources.
pub fn shrink(
    build: &Build,
    module: &Module,
    output: Output,
    classes: &Path,
    app: &Path,
    libraries: &[Library],
) -> Result<PathBuf> {
    let own = [classes.to_owned(), app.join("classes")];
    let jars = android::jars(libraries);
    let rules: Vec<_> =
        libraries.iter().filter_map(|library| library.part("proguard.txt")).chain([app.join("rules.pro")]).collect();
    let folder = android::output(module, &format!("shrunk-{output:?}").to_lowercase());
    let step = Step::new(format!("Shrinking {} to {output:?}", module.name), folder, file!());
    let folder = step.reads(&own).reads(&jars).reads(&rules).run(|folder| {
        let mut classes = files::entries(&own[0], "")?;
        classes.extend(files::entries(&own[1], "")?);
        files::write(folder.join("app.jar"), files::zip(&classes)?)?;
        files::write(folder.join("default.pro"), DEFAULT_RULES)?;

        let mut r8 = build.jdk.java();
        r8.current_dir(folder).arg("-cp").arg(build.lock.file("tool-r8")?);
        r8.args(["com.android.tools.r8.R8", "--release", "--output", "shrunk.jar", "--pg-map-output", "mapping.txt"]);
        match output {
            Output::Dex => r8.args(["--min-api", &module.min_sdk.to_string()]),
            Output::Classes => r8.args(["--classfile", "--no-desugaring"]),
        };
        r8.arg("--lib").arg(build.lock.file("tool-android-jar")?).arg("--lib").arg(build.jdk.home());
        for file in rules.iter().chain([&folder.join("default.pro")]) {
            r8.arg("--pg-conf").arg(file);
        }
        shell::capture(r8.arg("app.jar").args(&jars)).map(drop)
    })?;
    Ok(folder.join("shrunk.jar"))
}
