//! However people type and save the file, it is the same policy.

use crate::*;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use serde_json::Value;

fn runner(cases: u32) -> TestRunner {
    TestRunner::new_with_rng(
        Config { cases, failure_persistence: None, ..Config::default() },
        TestRng::deterministic_rng(RngAlgorithm::ChaCha),
    )
}

/// Writes JSON with a quirk wherever the dice say so.
struct Typist<'a>(std::iter::Cycle<std::slice::Iter<'a, u8>>);

impl Typist<'_> {
    fn pick<'a>(&mut self, options: &[&'a str]) -> &'a str {
        options[usize::from(*self.0.next().unwrap()) % options.len()]
    }

    fn gap(&mut self) -> &'static str {
        self.pick(&["", " ", "\r\n", "\t", "\u{a0}", "// a \"remark\", [\r", "/* {,} */", "\n"])
    }

    fn name(&mut self, name: &str) -> String {
        let name = match name {
            "camera" => self.pick(&["camera", "android.permission.CAMERA"]),
            "precise-location" => self.pick(&["precise-location", "PreciseLocation", "ACCESS_FINE_LOCATION"]),
            "zh-Hans" => self.pick(&["zh-Hans", "zh_hans"]),
            name => name,
        };
        let cased = [name.to_owned(), name.to_uppercase(), name.to_lowercase()];
        format!(
            "\"{}{}{}\"",
            self.pick(&["", " "]),
            self.pick(&[&cased[0], &cased[1], &cased[2]]),
            self.pick(&["", "  "])
        )
    }

    fn write(&mut self, value: &Value, is_words: bool) -> String {
        let (open, mut parts, close): (_, Vec<_>, _) = match value {
            Value::String(name) if !is_words => return self.name(name),
            Value::Array(items) => ("[", items.iter().map(|item| self.write(item, false)).collect(), "]"),
            Value::Object(members) => {
                let member = |(key, value): (&String, &Value)| {
                    format!("{}{}:{}", self.name(key), self.gap(), self.write(value, is_words || key == "prompts"))
                };
                ("{", members.iter().map(member).collect(), "}")
            }
            other => return other.to_string(),
        };
        if value.is_object() && self.pick(&["", "reversed"]) == "reversed" {
            parts.reverse();
        }
        let separator = format!("{},{}", self.gap(), self.gap());
        format!("{}{open}{}{}{}{close}", self.gap(), parts.join(&separator), self.pick(&["", ","]), self.gap())
    }
}

fn save(text: &str, encoding: u8) -> Vec<u8> {
    let text = if encoding.is_multiple_of(2) { format!("\u{feff}{text}") } else { format!(" {text}") };
    match encoding / 2 {
        0 => text.into_bytes(),
        1 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    }
}

#[test]
fn every_way_of_typing_and_saving_gives_the_policy_of_the_clean_file() {
    let (clean, value) = (Policy::from_bytes(SAMPLE.as_bytes()), serde_json::from_str(SAMPLE).unwrap());
    let outcome = runner(1000).run(&(proptest::collection::vec(any::<u8>(), 200), 0..6u8), |(dice, encoding)| {
        let text = Typist(dice.iter().cycle()).write(&value, false);
        prop_assert_eq!(&Policy::from_bytes(&save(&text, encoding)), &clean, "{}", text);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn no_damage_panics_and_every_error_points_inside_the_file() {
    let edits = proptest::collection::vec(
        (
            any::<proptest::sample::Index>(),
            prop_oneof![any::<u8>(), proptest::sample::select(&b"{}[],:\"\\/*\n"[..])],
            0..3u8,
        ),
        1..5,
    );
    let outcome = runner(5000).run(&(edits, 0..6u8), |(edits, encoding)| {
        let mut bytes = save(SAMPLE, encoding);
        for (place, byte, kind) in edits {
            let index = place.index(bytes.len());
            match kind {
                0 => bytes[index] = byte,
                1 => bytes.insert(index, byte),
                _ => bytes.truncate(index + 1),
            }
        }
        if let Err(error) = Policy::from_bytes(&bytes) {
            let lines = bytes.iter().filter(|byte| matches!(byte, b'\n' | b'\r')).count() as u32 + 1;
            prop_assert!((1..=lines).contains(&error.line) && error.column >= 1, "{error}");
        }
        Ok(())
    });
    outcome.unwrap();
}
