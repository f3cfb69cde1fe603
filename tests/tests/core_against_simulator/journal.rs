use crate::*;
use latchkey_core::{Effect, Error, Input, replay};
use latchkey_tests::MAIN;
use proptest::prelude::*;
use proptest::sample::Index;

#[test]
fn any_history_replays_to_the_same_effects() {
    let outcome = crate::histories::runner(200).run(
        &(LEVELS, proptest::collection::vec(any::<Index>(), 50..250)),
        |(api, steps)| {
            let scenario = crate::histories::scenario(api, api, false);
            let mut app = scenario.app.clone();
            app.start_journal();
            for step in steps {
                let action = step.get(&scenario.actions(&app)).clone();
                scenario.try_act(&mut app, &action);
            }
            prop_assert!(replay(&app.journal()).unwrap().iter().all(|step| step.is_as_recorded));
            Ok(())
        },
    );
    outcome.unwrap();
}

#[test]
fn it_holds_no_payload_not_even_from_saved_state_and_still_replays() {
    let mut app = App::on(phone(34));
    app.start_journal();
    let secret = |submission: &mut latchkey_core::Submission| submission.payload = Some("secret".into());
    app.try_ask(Some(MAIN), camera(), secret).unwrap();
    app.kill();
    app.show(MAIN);
    app.try_ask(Some(MAIN), camera(), secret).unwrap();
    app.choose(Choice::Allow);

    let steps = replay(&app.journal()).unwrap();
    assert!(steps.iter().all(|step| step.is_as_recorded));
    let Input::Restore { snapshot, .. } = &steps[0].event.input else { panic!("{:?}", steps[0]) };
    assert!(![snapshot, &app.journal()].iter().any(|bytes| String::from_utf8_lossy(bytes).contains("secret")));
    assert_eq!(
        steps.iter().flat_map(|step| &step.effects).filter(|effect| matches!(effect, Effect::Deliver { .. })).count(),
        2
    );
}

#[test]
fn it_stays_bounded_and_keeps_the_latest_events_with_their_policy() {
    let mut app = App::on(phone(34));
    app.start_journal();
    app.send(Input::LayerPolicy {
        file: br#"{"version":1,"requests":{"scan":{"required":["camera"],"strategy":"bare"}}}"#.into(),
    });
    for _ in 0..1000 {
        app.wait(5000);
        app.ask(Request::named("scan"));
        app.choose(Choice::Dismiss);
    }
    let steps = replay(&app.journal()).unwrap();
    assert!(app.journal().len() < 40_000 && steps.len() > 100 && steps.iter().all(|step| step.is_as_recorded));
    assert_eq!(steps[steps.len() - 1].event.at, app.device.now());

    (0..1000).for_each(|_| drop(app.try_ask(None, camera(), |_| {})));
    assert!(app.journal().len() < 160_000, "even if the engine is never idle");
}

#[test]
fn a_difference_damage_and_a_later_format_are_each_told() {
    let mut app = App::on(phone(34));
    app.start_journal();
    app.ask(camera());
    app.choose(Choice::Deny);
    let journal = String::from_utf8(app.journal()).unwrap();
    assert!(
        !replay(journal.replace("\"rationale\":true", "\"rationale\":false").as_bytes())
            .unwrap()
            .iter()
            .all(|step| step.is_as_recorded)
    );
    assert_eq!(replay(&journal.as_bytes()[..journal.len() - 9]), Err(Error::Unreadable));
    assert_eq!(replay(journal.replace("{\"version\":1", "{\"version\":2").as_bytes()), Err(Error::NewerFormat(2)));
}
