//! Flattens a declarative Gradle script into statements.

/// One line of a script, prefixed with the blocks around it: `android.defaultConfig.minSdk = 24`.
#[derive(Debug, PartialEq)]
pub struct Statement {
    pub line: usize,
    pub text: String,
}

pub fn statements(script: &str) -> Vec<Statement> {
    let mut blocks = Vec::new();
    let mut found = Vec::new();
    for (index, line) in script.lines().map(str::trim).enumerate() {
        if let Some(block) = line.strip_suffix(" {") {
            blocks.push(block);
        } else if line == "}" {
            blocks.pop();
        } else if !(line.is_empty() || line.starts_with("//") || line.starts_with("import ")) {
            found.push(Statement { line: index + 1, text: [&blocks[..], &[line]].concat().join(".") });
        }
    }
    found
}

/// What stands for the `*` of `pattern` in `text`.
pub fn capture<'a>(text: &'a str, pattern: &str) -> Option<&'a str> {
    let (before, after) = pattern.split_once('*')?;
    text.strip_prefix(before)?.strip_suffix(after)
}
