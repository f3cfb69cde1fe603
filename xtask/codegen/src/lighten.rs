//! Takes out of UniFFI's bindings what an app would carry and never use.

use anyhow::{Context, Result};

pub fn lighten(source: &str) -> Result<String> {
    with_static_converters(&with_plain_messages(&without_unused_natives(source)))
}

/// JNA looks up every declared function while it loads, and the Android libraries export only those. UniFFI declares
/// some sixty that serve async calls and checksums, of which we have none.
fn without_unused_natives(source: &str) -> String {
    let mut kept = String::new();
    let mut lines = source.lines();
    while let Some(line) = lines.next() {
        let name = line.trim_start().strip_prefix("external fun ").and_then(|rest| rest.split('(').next());
        if name.is_some_and(|name| source.matches(&format!("{name}(")).count() == 1) {
            // Its return type.
            lines.next();
        } else {
            kept += &format!("{line}\n");
        }
    }
    kept
}

/// Nothing compares or prints an input or an effect, but R8 cannot tell, and would keep all that `data` generates.
fn with_plain_messages(source: &str) -> String {
    let mut is_message = false;
    let plain = |line: &str| {
        if line.contains("sealed class ") || line.contains("object FfiConverter") {
            is_message = ["class Input ", "class Effect "].iter().any(|name| line.contains(name));
        }
        (if is_message { line.replace("data class ", "class ") } else { line.to_owned() }) + "\n"
    };
    source.lines().map(plain).collect()
}

/// UniFFI reaches the converters through an interface, so R8 has to keep the writer of every type that is only read,
/// and the reverse. Inlined, each call names its converter.
fn with_static_converters(source: &str) -> Result<String> {
    let start = source.find("interface FfiConverterRustBuffer<").context("UniFFI's converters have changed")?;
    let end = start + source[start..].find("\n}").context("UniFFI's converters have changed")? + "\n}".len();
    Ok([&source[..start], STATIC_CONVERTER, &source[end..]].concat())
}

const STATIC_CONVERTER: &str = r#"interface FfiConverterRustBuffer<T> {
    fun read(buf: ByteBuffer): T
    fun allocationSize(value: T): ULong
    fun write(value: T, buf: ByteBuffer)
}

private inline fun <reified T> FfiConverterRustBuffer<T>.lift(buffer: RustBuffer.ByValue): T =
    ByteBuffer.wrap(takeBytes(buffer)).let { bytes -> read(bytes).also { requireUsedUp(bytes) } }

private fun requireUsedUp(bytes: ByteBuffer) = check(!bytes.hasRemaining()) { "The bindings do not match the library" }

private inline fun <reified T> FfiConverterRustBuffer<T>.lower(value: T): RustBuffer.ByValue =
    giveBytes(ByteBuffer.allocate(allocationSize(value).toInt()).also { write(value, it) })

private fun takeBytes(buffer: RustBuffer.ByValue): ByteArray =
    try { buffer.data!!.getByteArray(0, buffer.len.toInt()) } finally { RustBuffer.free(buffer) }

private fun giveBytes(bytes: ByteBuffer): RustBuffer.ByValue =
    RustBuffer.alloc(bytes.position().toULong()).also { it.data!!.write(0, bytes.array(), 0, bytes.position()) }"#;
