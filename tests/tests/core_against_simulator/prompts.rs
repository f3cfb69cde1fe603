//! Named requests, and where the words of a prompt come from.

use crate::*;
use latchkey_core::{Error, Input, PromptKind, PromptStyle, Strategy, StyleFor, Text, Whom, Wording};
use latchkey_tests::{MAIN, Showing};

const POLICY: &str = r#"{
    "version": 1,
    "groups": { "media": ["camera", "microphone"], "all": ["media", "read-contacts"] },
    "requests": {
        "scan": { "required": ["camera"], "strategy": "explain-first" },
        "film": { "required": ["all"], "strategy": "explain-first", "prompts": { "rationale": { "accept": "Film" } } }
    },
    "prompts": {
        "camera": { "because": "camera", "rationale": { "title": "Camera", "accept": "Shoot" } },
        "media": { "because": "media" },
        "all": { "because": "all", "rationale": { "decline": "Later" } }
    }
}"#;

fn plain(text: &str) -> Option<Text> {
    Some(Text::Plain(text.into()))
}

fn with_policy(mut app: App) -> App {
    app.send(Input::LayerPolicy { file: POLICY.into() });
    app
}

#[test]
fn a_named_request_takes_its_items_and_strategy_from_the_policy_unless_overridden() {
    let mut app = with_policy(App::on(phone(34)));
    let caller = app.ask(Request::named(" Scan"));
    assert_eq!(app.showing(), Showing::Prompt(PromptKind::Rationale));
    assert!(app.engine().is_open(&Whom::CallersOfRequest(Request::named("scan"))));
    app.decline();
    assert_eq!(app.outcome(caller).status(CAMERA), Some(AccessStatus::Askable));

    app.ask(Request::named("scan").with_strategy(Strategy::BARE));
    assert!(matches!(app.showing(), Showing::Dialog(_)));
}

#[test]
fn an_unknown_name_is_refused_with_the_nearest_and_a_bad_file_leaves_the_policy_in_force() {
    let mut app = with_policy(App::on(phone(34)));
    assert!(matches!(
        app.try_send(Input::LayerPolicy { file: POLICY.replace("camera\"]", "kamera\"]").into() }),
        Err(Error::Policy(_))
    ));
    let error = app.try_ask(Some(MAIN), Request::named("skan"), |_| {}).unwrap_err();
    assert_eq!(error.to_string(), "the policy has no request \"skan\": the nearest is \"scan\"");
}

#[test]
fn words_come_from_the_request_then_the_permission_then_ever_wider_groups() {
    let mut app = with_policy(App::on(phone(34)));
    app.ask(Request::named("film"));
    let prompt = app.prompts()[0];
    assert_eq!(
        prompt.subjects.iter().map(|subject| subject.because.clone()).collect::<Vec<_>>(),
        ["camera", "media", "all"].map(plain)
    );
    assert_eq!((&prompt.wording.accept, &prompt.wording.decline), (&plain("Film"), &plain("Later")));
    assert_eq!(prompt.wording.title, None, "a title for the camera alone would mislead");

    app.decline();
    app.ask(Request::named("scan"));
    assert_eq!(
        (&app.prompts()[1].wording.title, &app.prompts()[1].wording.accept),
        (&plain("Camera"), &plain("Shoot"))
    );
}

#[test]
fn the_apps_code_goes_before_the_policy_and_its_default_comes_last() {
    let app = App::configured(phone(34), |environment| {
        let mut style = PromptStyle::default();
        style.because = plain("code");
        environment.styles.push(StyleFor { name: CAMERA.into(), style: style.clone() });
        style.theme = Some(7);
        environment.styles.push(StyleFor { name: "android.permission-group.CAMERA".into(), style });
        let mut wording = Wording::new(PromptKind::Rationale);
        (wording.title, wording.text) = (plain("default"), plain("default"));
        environment.default_style.wordings.push(wording);
    });
    let mut app = with_policy(app);
    app.ask(Request::named("scan"));
    let prompt = app.prompts()[0];
    assert_eq!((&prompt.subjects[0].because, prompt.theme), (&plain("code"), Some(7)));
    assert_eq!((&prompt.wording.title, &prompt.wording.text), (&plain("Camera"), &plain("default")));
}
