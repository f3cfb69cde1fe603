//! A program outside the workspace. `cargo xtask dist` writes its manifest, once for each way to get the core.

use latchkey_core::{
    CallerId, Effect, Engine, Environment, Event, HostId, HostState, Input, Policy, Reading, Submission,
};

const CAMERA: &str = "android.permission.CAMERA";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let policy = Policy::from_bytes(br#"{ "version": 1, "requests": { "scan": { "required": ["camera"] } } }"#)?;
    let submission = Submission::new(CallerId(1), policy.request("scan").ok_or("no such request")?);
    let mut engine = Engine::new(Environment::new(34, 34).declaring([CAMERA]), 1);
    let mut send = |input: Input| engine.handle(Event::new(0, input));

    send(Input::HostChanged { host: HostId(1), state: HostState::Front })?;
    let [Effect::Read { op, .. }] = send(Input::Submit { submission })?[..] else { panic!("nothing was read") };
    let effects = send(Input::Readings { op, readings: vec![Reading::permission(CAMERA, true, None)] })?;
    assert!(matches!(&effects[..], [Effect::Deliver { outcome, .. }] if outcome.is_satisfied), "{effects:?}");
    Ok(())
}
