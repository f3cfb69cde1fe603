use crate::*;
use latchkey_core::{Ending, Failure, HostId, HostState, Input, PromptKind};
use latchkey_simulator::Setting;
use latchkey_tests::{MAIN, OTHER, Showing};

/// Each way in which Android replaces an activity.
const UPHEAVALS: [fn(&mut App); 3] = [
    |app| app.rotate(MAIN),
    |app| {
        app.discard(MAIN);
        app.show(MAIN);
    },
    |app| {
        app.kill();
        app.show(MAIN);
    },
];

#[test]
fn a_request_survives_an_upheaval_at_every_point() {
    for (api, upheaval) in [29, 34].into_iter().flat_map(|api| UPHEAVALS.map(|upheaval| (api, upheaval))) {
        let mut app = app_with(phone(api), CAMERA, Start::Denied);
        app.device.put(MICROPHONE, Start::Blocked).unwrap();
        let first =
            app.try_ask(Some(MAIN), camera(), |submission| submission.payload = Some("order \"7\"".into())).unwrap();
        let queued = app.ask(microphone());

        upheaval(&mut app);
        assert_eq!(app.showing(), Showing::Prompt(PromptKind::Rationale));
        app.accept();
        upheaval(&mut app);
        app.wait(10_000);
        app.choose(if api >= 30 { Choice::Deny } else { Choice::DenyAndDontAskAgain });
        assert!(matches!(status(&app, first), AccessStatus::Blocked { .. }));
        assert_eq!(app.outcome(first).payload.as_deref(), Some("order \"7\""));

        upheaval(&mut app);
        assert_eq!(app.showing(), Showing::Prompt(PromptKind::Settings));
        app.accept();
        upheaval(&mut app);
        app.set_in_settings(MICROPHONE, Setting::Allow);
        app.come_back();
        assert!(app.outcome(queued).is_satisfied);
        assert_eq!(app.system_requests(), [[CAMERA], [MICROPHONE]]);
    }
}

#[test]
fn a_block_is_certain_through_a_rotation_but_not_once_the_user_has_left_the_dialog() {
    for (upheaval, expected) in UPHEAVALS.into_iter().zip([CERTAIN, GUESS, GUESS]) {
        let mut app = app_with(phone(34), CAMERA, Start::Denied);
        let caller = app.ask(camera());
        app.accept();
        upheaval(&mut app);
        app.choose(Choice::Deny);
        assert_eq!(status(&app, caller), expected);
    }
}

#[test]
fn an_outcome_waits_for_its_receiver_and_is_true_when_it_arrives() {
    let mut app = App::on(phone(34));
    let caller = app.ask(camera());
    let receiver = latchkey_core::Receiver { host: HostId(0), key: "receiver".into() };
    app.send(Input::Listening { receiver, is_listening: false });
    app.choose(Choice::Allow);
    assert!(app.outcome_of(caller).is_none());

    app.set_in_settings(CAMERA, Setting::Deny);
    app.show(MAIN);
    assert_eq!(status(&app, caller), AccessStatus::Denied);
}

#[test]
fn after_death_a_new_coroutine_picks_up_the_dialog_of_the_old_one() {
    let mut app = App::on(phone(34));
    app.ask_suspending(camera());
    app.kill();
    app.show(MAIN);
    let again = app.ask_suspending(camera());
    app.choose(Choice::Deny);
    assert_eq!((status(&app, again), app.system_requests().len()), (AccessStatus::Denied, 1));
}

#[test]
fn a_finished_activity_cancels_its_run_and_the_queue_moves_on() {
    let mut app = App::on(phone(34));
    let (running, queued) = (app.ask_suspending(camera()), app.ask_suspending(microphone()));
    app.finish(MAIN);
    assert_eq!(app.outcome(running).ending, Ending::Cancelled);
    app.show(OTHER);
    app.choose_in(OTHER, Choice::Allow);
    assert!(app.outcome(queued).is_satisfied);
}

#[test]
fn a_result_that_never_comes_ends_the_request_and_the_next_goes_round_the_busy_activity() {
    let mut app = App::on(phone(34));
    let (lost, next) = (app.ask(camera()), app.ask(microphone()));
    app.lose_result(MAIN);
    app.wait(1999);
    assert!(app.outcome_of(lost).is_none());
    app.wait(1001);
    assert_eq!(app.outcome(lost).ending, Ending::Cancelled);
    app.choose(Choice::Allow);
    assert!(app.outcome(next).is_satisfied);
}

#[test]
fn the_apps_own_open_request_is_waited_out() {
    let mut app = App::on(phone(34));
    let raw = app.device.request_from(0, &[MICROPHONE]).unwrap();
    let caller = app.ask(camera());
    app.send(Input::HostChanged { host: HostId(0), state: HostState::Visible });
    app.wait(60_000);
    assert_eq!(app.device.open_requests(), [raw]);

    app.device.choose(Choice::Allow).unwrap();
    app.device.take_result();
    app.send(Input::HostChanged { host: HostId(0), state: HostState::Front });
    app.settle();
    app.choose(Choice::Allow);
    assert!(app.outcome(caller).is_satisfied);
}

#[test]
fn a_device_without_a_permission_controller_fails_each_request_in_turn() {
    let mut app = App::on(phone(34).without_controller());
    for caller in [app.ask(camera()), app.ask(microphone())] {
        assert_eq!(
            (app.outcome(caller).ending, status(&app, caller)),
            (Ending::Failed(Failure::NoDialog), AccessStatus::Unavailable)
        );
    }
}

#[test]
fn recovering_from_a_panic_fails_every_open_request_and_the_next_one_works() {
    let mut app = app_with(phone(34), CAMERA, Start::Denied);
    let callers = [app.ask(camera()), app.ask_suspending(microphone())];
    let effects = app.engine().recover();
    app.inject(effects);
    assert_eq!(callers.map(|caller| app.outcome(caller).ending), [Ending::Failed(Failure::Fault); 2]);
    assert_eq!(app.showing(), Showing::Nothing);

    let next = app.ask(microphone());
    app.choose(Choice::Allow);
    assert!(app.outcome(next).is_satisfied);
}
