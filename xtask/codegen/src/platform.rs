//! Compares the catalogue with the permissions in Android's own manifest, as `aapt2 dump xmltree` prints it.

use anyhow::{Context, Result, ensure};
use latchkey_core::catalogue::PERMISSIONS;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

/// `folder` has one dump for each API level, named by the level.
pub fn check(folder: &str) -> Result<()> {
    let mut levels = BTreeMap::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let level: u32 =
            path.file_name().and_then(|name| name.to_str()?.parse().ok()).context("not named by a level")?;
        levels.insert(level, dangerous(&fs::read_to_string(path)?));
    }
    let mut faults = Vec::new();
    for (level, actual) in &levels {
        let listed: BTreeSet<_> =
            PERMISSIONS.iter().filter(|known| known.since <= *level).map(|known| known.name.to_owned()).collect();
        faults.extend(
            actual.difference(&listed).map(|name| format!("API {level} has {name}, which the catalogue lacks there")),
        );
        // The XR permissions are behind a feature flag, and API 37's manifest for phones is built without them.
        let is_optional =
            |name: &str| *level > 36 && (name.contains("_TRACKING") || name.contains("SCENE_UNDERSTANDING"));
        faults.extend(
            listed
                .difference(actual)
                .filter(|name| !is_optional(name))
                .map(|name| format!("API {level} lacks {name}, which the catalogue has there")),
        );
    }
    ensure!(!levels.is_empty() && faults.is_empty(), "the catalogue differs from Android:\n{}", faults.join("\n"));
    println!("The catalogue matches Android's own manifest on API {:?}", levels.keys());
    Ok(())
}

fn dangerous(dump: &str) -> BTreeSet<String> {
    let name_if_dangerous = |element: &str| -> Option<String> {
        let value = |attribute: &str| element.split_once(attribute)?.1.split_once(")=")?.1.split_whitespace().next();
        let protection = u32::from_str_radix(value(":protectionLevel(")?.strip_prefix("0x")?, 16).ok()?;
        (protection & 0xf == 1).then(|| Some(value(":name(")?.trim_matches('"').to_owned()))?
    };
    dump.split("E: ").filter(|element| element.starts_with("permission ")).filter_map(name_if_dangerous).collect()
}
