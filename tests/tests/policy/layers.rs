use crate::*;
use latchkey_core::{Strategy, Text};

#[test]
fn the_sample_apps_file_loads_in_plain_rust() {
    let policy = Policy::from_bytes(SAMPLE.as_bytes()).unwrap();
    assert_eq!(items(&policy, "check-in"), "ACCESS_FINE_LOCATION condition:location-services POST_NOTIFICATIONS?");
    assert_eq!(policy.request("check-in").unwrap().strategy.retries, 1);
}

#[test]
fn groups_nest_in_any_order_and_what_is_required_is_not_also_optional() {
    let policy = policy(
        r#""groups": {"a": ["b", "camera"], "b": ["microphone", "camera"]}, "requests": {"r": {"required": ["camera"], "optional": ["a"]}}"#,
    );
    assert_eq!(items(&policy, "r"), "CAMERA RECORD_AUDIO?");
}

#[test]
fn names_with_a_parameter_and_vendors_names_keep_their_letters() {
    let policy = policy(
        r#""requests": {"r": {"required": ["Channel: Order News", "com.Vendor.permission.X", "android.permission.health.read_steps", "bluetooth"]}}"#,
    );
    assert_eq!(items(&policy, "r"), "channel:Order News com.Vendor.permission.X health.READ_STEPS condition:bluetooth");
}

#[test]
fn a_layer_uses_the_names_below_and_its_entries_replace_theirs_everywhere() {
    let shared = Policy::from_bytes(SAMPLE.as_bytes()).unwrap();
    let own = file(
        r#""defaultStrategy": "bare", "groups": {"place": ["location"]}, "requests": {"map": {"required": ["place"], "strategy": "second-chance"}}"#,
    );
    let layered = shared.layered(own.as_bytes()).unwrap();
    assert_eq!(items(&layered, "check-in"), "location POST_NOTIFICATIONS?");
    assert_eq!(layered.request("scan").unwrap().strategy, Strategy::BARE);
    assert_eq!(layered.request_names().collect::<Vec<_>>(), ["check-in", "map", "scan"]);
    assert_eq!(refusal(own).cause, "there is no strategy \"second-chance\"");
}

#[test]
fn a_cycle_that_only_the_layers_together_make_is_blamed_on_the_upper() {
    let shared = policy(r#""groups": {"a": ["b"], "b": ["camera"]}"#);
    let error = shared.layered(file(r#""groups": {"b": ["a"]}"#).as_bytes()).unwrap_err();
    assert_eq!(error.to_string(), "line 2, column 12: the group \"b\" contains itself, by way of its member \"a\"");
}

#[test]
fn text_stays_as_it_was_written_with_the_fallback_language_first() {
    let policy = policy(
        r#""requests": {"r": {"required": ["camera"], "prompts": {"because": {"de": "x", "en": " <b>50%</b> // not /* a comment,] \" "}}}}"#,
    );
    let Some(Text::ByLocale(texts)) = policy.request("r").unwrap().style.because else { panic!() };
    assert_eq!((&*texts[0].locale, &*texts[0].text), ("en", " <b>50%</b> // not /* a comment,] \" "));
}

/// Written out, this would have 2^10000 members; and a recursive walk would overflow the stack.
#[test]
fn groups_that_double_at_each_of_thousands_of_levels_cost_no_more_than_their_text() {
    let level = |n: usize| format!("\"a{n}\":[\"a{0}\",\"b{0}\"],\"b{n}\":[\"a{0}\",\"b{0}\"],", n + 1);
    let groups: String = (0..10_000).map(level).collect();
    let policy = policy(&format!(
        r#""groups": {{{groups} "a10000": ["camera"], "b10000": ["nfc"]}}, "requests": {{"r": {{"required": ["a0"]}}}}"#
    ));
    assert_eq!(items(&policy, "r"), "CAMERA condition:nfc");
}
