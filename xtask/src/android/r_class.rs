//! `R` classes. aapt2 would put every resource in every package's class, which is slow to compile.

use super::Library;
use crate::build::Build;
use crate::{files, paths};
use anyhow::Result;
use std::collections::BTreeMap;
use std::path::Path;

/// Java type and value by resource type and name, as an `R.txt` lists them.
type Symbols<'a> = BTreeMap<(&'a str, &'a str), (&'a str, &'a str)>;

/// Compiles each library's `R` into `classes`, with the ids of the linked app if there is one yet.
pub fn compile(build: &Build, libraries: &[&Library], linked: Option<&Path>, classes: &Path) -> Result<()> {
    let linked = linked.map(files::read_text).transpose()?;
    let ids = linked.as_deref().map(parse);
    let mut tables = BTreeMap::<String, String>::new();
    for library in libraries {
        if let Some(table) = library.part("R.txt") {
            *tables.entry(library.package()?).or_default() += &files::read_text(table)?;
        }
    }
    let mut arguments = vec!["--release=11".to_owned(), "-d".to_owned(), paths::text(classes)];
    for (package, table) in tables {
        let mut fields = BTreeMap::<&str, String>::new();
        for (key @ (kind, name), own) in parse(&table) {
            if let Some((java_type, value)) = ids.as_ref().map_or(Some(&own), |ids| ids.get(&key)) {
                *fields.entry(kind).or_default() += &format!("public static {java_type} {name} = {value};\n");
            }
        }
        let body: String =
            fields.iter().map(|(kind, all)| format!("public static final class {kind} {{\n{all}}}\n")).collect();
        let source = classes.with_extension("java").join(&package).join("R.java");
        files::write(&source, format!("package {package};\npublic final class R {{\n{body}}}\n"))?;
        arguments.push(paths::text(source));
    }
    build.compile("javac", &arguments)
}

fn parse(table: &str) -> Symbols<'_> {
    let symbols = table.lines().filter_map(|line| {
        let mut words = line.splitn(4, ' ');
        let java_type = words.next()?;
        Some(((words.next()?, words.next()?), (java_type, words.next()?)))
    });
    symbols.collect()
}
