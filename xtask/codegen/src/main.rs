//! Everything that is generated from the Rust crates. It is apart from xtask because UniFFI's generator is slow to
//! compile.

mod bindings;
mod lighten;
mod platform;
mod reference;
mod table;
mod transcript;

use anyhow::{Result, bail};
use std::path::Path;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["core", library, output] => {
            bindings::write(library, output)?;
            Ok(std::fs::write(Path::new(output).join("dev/latchkey/internal/GeneratedRows.kt"), table::kotlin())?)
        }
        ["simulator", library, output] => bindings::write(library, output),
        ["check-platform", folder] => platform::check(folder),
        ["reference"] => {
            print!("{}", reference::markdown()?);
            Ok(())
        }
        ["transcript"] => {
            print!("{}", transcript::header()?);
            Ok(())
        }
        _ => bail!("this is run by `cargo xtask`"),
    }
}
