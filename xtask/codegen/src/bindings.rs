//! UniFFI's bindings, made `internal`. The generator has no setting for that (mozilla/uniffi-rs#1425).

use crate::lighten::lighten;
use anyhow::Result;
use std::fs;
use std::path::Path;
use uniffi::{GenerateOptions, TargetLanguage};

pub fn write(library: &str, output: &str) -> Result<()> {
    uniffi::generate(GenerateOptions {
        languages: vec![TargetLanguage::Kotlin],
        source: library.into(),
        out_dir: output.into(),
        config_override: Some("uniffi.toml".into()),
        metadata_no_deps: true,
        ..GenerateOptions::default()
    })?;
    hide_all(Path::new(output))
}

fn hide_all(folder: &Path) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            hide_all(&path)?;
        } else {
            fs::write(&path, hide(&lighten(&fs::read_to_string(&path)?)?))?;
        }
    }
    Ok(())
}

/// Explicit API mode refuses any declaration that this misses, and the API dump shows any that is marked public.
fn hide(source: &str) -> String {
    const STARTS: [&str; 11] = [
        "class ",
        "data class ",
        "enum class ",
        "sealed class ",
        "open class ",
        "abstract class ",
        "interface ",
        "object ",
        "fun ",
        "inline fun ",
        "typealias ",
    ];
    let (mut depth, mut hidden) = (0, String::new());
    // The first function shares a line with whatever came before it.
    for line in source.replace(" fun `", "\nfun `").lines() {
        let code = line.trim_start();
        // A function can follow the end of its comment, or its annotation, on the same line.
        let lead = ["*/", "::class) "].iter().filter_map(|end| Some(code.find(end)? + end.len())).max().unwrap_or(0);
        let declaration = code[lead..].trim_start();
        let declaration = declaration.strip_prefix("public ").unwrap_or(declaration);
        if depth == 0 && STARTS.iter().any(|start| declaration.starts_with(start)) {
            hidden += &format!("{} internal {declaration}\n", &code[..lead]);
        } else {
            hidden += &format!("{line}\n");
        }
        if !(code.starts_with("//") || code.starts_with("* ") || code.starts_with("/*")) {
            depth += code.matches('{').count();
            depth -= code.matches('}').count();
        }
    }
    hidden
}
