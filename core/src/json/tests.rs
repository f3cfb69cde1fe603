//! Against `serde_json`, which defines what stored files and policies may hold.

use super::{Json, read, write};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

fn check<S: Strategy>(cases: u32, inputs: S, test: impl Fn(S::Value)) {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&inputs, |input| {
        test(input);
        Ok(())
    });
    outcome.unwrap();
}

fn pieces(pieces: &'static [&'static str], most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(pieces), 0..=most).prop_map(|pieces| pieces.concat())
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Id(u64);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Shape {
    Unit,
    Wrapped(Id),
    Pair(i32, Option<String>),
    Fields { flag: bool, bytes: Vec<u8> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Document {
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    shapes: Vec<Shape>,
    size: u32,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    text: String,
}

fn document() -> impl Strategy<Value = Document> {
    let text = || {
        prop::collection::vec(prop_oneof![any::<char>(), prop::char::range('\0', '~')], 0..6)
            .prop_map(String::from_iter)
    };
    let shape = prop_oneof![
        Just(Shape::Unit),
        any::<u64>().prop_map(|id| Shape::Wrapped(Id(id))),
        (any::<i32>(), prop::option::of(text())).prop_map(|(number, text)| Shape::Pair(number, text)),
        (any::<bool>(), prop::collection::vec(any::<u8>(), 0..3))
            .prop_map(|(flag, bytes)| Shape::Fields { flag, bytes }),
    ];
    (prop::collection::vec(shape, 0..4), any::<u32>(), text()).prop_map(|(shapes, size, text)| Document {
        shapes,
        size,
        text,
    })
}

fn read_text(text: &str) -> Option<Document> {
    read(Json::parse(text).ok()?)
}

#[test]
fn documents_are_written_to_the_same_bytes_and_read_back_however_they_are_spaced() {
    check(3000, document(), |document| {
        assert_eq!(String::from_utf8(write(&document)).unwrap(), serde_json::to_string(&document).unwrap());
        // A `Value` sorts the keys.
        let reordered = serde_json::to_string_pretty(&serde_json::to_value(&document).unwrap()).unwrap();
        assert_eq!(read_text(&reordered), Some(document));
    });
}

#[test]
fn the_same_texts_are_json() {
    const TOKENS: &[&str] =
        &["{", "}", "[", "]", "[", "]", ",", ":", "\"k\":", "\"", "1", "null", "tru", "e", " ", "\n", "é"];
    const NUMBERS: &[&str] = &["-", "+", "0", "1", "9", ".", "e", "E"];
    let objects = pieces(TOKENS, 5).prop_map(|inside| format!("{{{inside}}}"));
    check(40_000, prop_oneof![pieces(TOKENS, 5), objects, pieces(NUMBERS, 6)], |text| {
        let expected = serde_json::from_str::<&RawValue>(&text).ok().map(RawValue::get);
        assert_eq!(Json::parse(&text).ok().map(Json::source), expected);
    });
}

#[test]
fn strings_mean_the_same() {
    const PARTS: &[&str] = &[
        "\\", "\\u", "\"", "b", "f", "n", "r", "t", "/", "x", "\t", "\u{7f}", "中", "00e9", "+0e9", "\\ud83d",
        "\\uDE00", "\\udbff", "\\udfff", "\\ud7ff", "\\ue000",
    ];
    check(20_000, pieces(PARTS, 4), |inside| {
        let text = format!("\"{inside}\"");
        assert_eq!(Json::parse(&text).is_ok(), serde_json::from_str::<&RawValue>(&text).is_ok());
        assert_eq!(Json::parse(&text).ok().and_then(Json::string), serde_json::from_str(&text).ok());
    });
}

#[test]
fn an_unknown_field_is_passed_over_and_a_missing_one_takes_its_default() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Sparse {
        #[serde(default)]
        first: Option<u32>,
        second: u32,
    }
    let json = Json::parse(r#"{"later": [{}], "second": 2}"#).unwrap();
    assert_eq!(read(json), Some(Sparse { first: None, second: 2 }));
}

#[test]
fn a_document_of_the_wrong_shape_is_refused() {
    assert!(read_text(r#"{"size": 1, "shapes": ["Unit"]}"#).is_some());
    for text in [
        r#"{}"#,
        r#"{"size": 1, "size": 1}"#,
        r#"{"size": 1, "text": null}"#,
        r#"{"size": -1}"#,
        r#"{"size": 4294967296}"#,
        r#"{"size": "1"}"#,
        r#"{"size": 1, "shapes": ["Wrapped"]}"#,
        r#"{"size": 1, "shapes": [{"Unit": 1}]}"#,
        r#"{"size": 1, "shapes": [{"Wrapped": 1, "Unit": null}]}"#,
    ] {
        assert_eq!(read_text(text), None, "{text}");
    }
}

#[test]
fn endless_brackets_do_not_overflow_the_stack() {
    assert_eq!(Json::parse(&"[".repeat(1 << 20)).err(), Some((64, "the brackets are nested too deep")));
}
