//! A request and this build's answers, in UniFFI's encoding, as a C header for `tests/bionic/driver.c`.

use anyhow::{Result, ensure};
use latchkey_core::{
    CallerId, DialogResult, Effect, Engine, Environment, Event, HostId, HostState, Input, Reading, Request, Submission,
    UniFfiTag,
};
use std::collections::VecDeque;
use uniffi::Lower;

const CAMERA: &str = "android.permission.CAMERA";
const POLICY: &str = r#"{"version": 1, "requests": {"scan": {"required": ["camera"], "strategy": "explain-first"}}}"#;

/// The user reads the explanation of a named request, and allows it.
pub fn header() -> Result<String> {
    let environment = Environment::new(34, 34).declaring([CAMERA]);
    let mut engine = Engine::new(environment.clone(), 1);
    let mut inputs = VecDeque::from([
        Input::LayerPolicy { file: POLICY.into() },
        Input::HostChanged { host: HostId(1), state: HostState::Front },
        Input::Submit { submission: Submission::new(CallerId(1), Request::named("scan")) },
    ]);
    let (mut exchanges, mut is_granted) = (String::new(), false);
    while let Some(input) = inputs.pop_front() {
        let event = Event::new(1 << 40, input);
        let effects = engine.handle(event.clone())?;
        for effect in &effects {
            inputs.extend(match *effect {
                Effect::Read { op, .. } => {
                    Some(Input::Readings { op, readings: vec![Reading::permission(CAMERA, is_granted, Some(false))] })
                }
                Effect::ShowPrompt { op, .. } => Some(Input::PromptAnswered { op, is_accepted: true }),
                Effect::Ask { op, .. } => Some(Input::DialogClosed { op, result: DialogResult::Answered }),
                _ => None,
            });
            is_granted |= matches!(effect, Effect::Ask { .. });
        }
        // A response is its effects, and a zero for "no problem".
        let response = [encoded(effects), vec![0]].concat();
        exchanges += &format!("    {{{}, {}}},\n", literal(&encoded(event)), literal(&response));
    }
    ensure!(is_granted && engine.is_idle(), "the request did not run to its end");
    let environment = literal(&encoded(environment));
    Ok(format!(
        "static const Bytes ENVIRONMENT = {environment};\nstatic const Exchange EXCHANGES[] = {{\n{exchanges}}};\n"
    ))
}

fn encoded<T: Lower<UniFfiTag>>(value: T) -> Vec<u8> {
    let mut bytes = Vec::new();
    T::write(value, &mut bytes);
    bytes
}

fn literal(bytes: &[u8]) -> String {
    format!("{{{}, \"{}\"}}", bytes.len(), bytes.iter().map(|byte| format!("\\{byte:03o}")).collect::<String>())
}
