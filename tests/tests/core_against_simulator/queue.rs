use crate::*;
use latchkey_core::{Ending, Input, PromptKind, Skip, Strategy, Whom};
use latchkey_tests::{MAIN, OTHER, Showing};

#[test]
fn overlapping_callers_take_turns_and_each_gets_its_own_answer() {
    let mut app = App::on(phone(30));
    let (first, second) = (app.ask_suspending(microphone()), app.ask_suspending(camera()));
    assert_eq!(app.system_requests(), [[MICROPHONE]]);
    app.choose(Choice::Deny);
    app.choose(Choice::Allow);
    assert_eq!((status(&app, first), status(&app, second)), (AccessStatus::Denied, AccessStatus::Granted));
}

#[test]
fn callers_of_the_same_request_share_one_run_whether_it_is_open_or_queued() {
    let mut app = App::on(phone(34));
    let callers =
        [app.ask(camera()), app.ask(microphone()), app.ask_suspending(camera()), app.ask_suspending(microphone())];
    app.choose(Choice::Deny);
    app.choose(Choice::Deny);
    assert_eq!(callers.map(|caller| status(&app, caller)), [AccessStatus::Denied; 4]);
    assert_eq!(app.system_requests().len(), 2);
}

#[test]
fn a_queued_request_that_is_satisfied_by_its_turn_shows_nothing() {
    let mut app = App::on(phone(34));
    app.ask(Request::of([CAMERA, MICROPHONE]));
    let queued = app.ask(camera().with_strategy(Strategy::EXPLAIN_FIRST));
    app.choose(Choice::Allow);
    app.choose(Choice::Allow);
    assert!(app.outcome(queued).is_satisfied && app.prompts().is_empty());
    assert_eq!(app.system_requests().len(), 1);
}

#[test]
fn cancelling_one_sharer_leaves_the_other_its_run() {
    let mut app = app_with(phone(34), CAMERA, Start::Denied);
    let (founder, joiner) = (app.ask(camera()), app.ask(camera()));
    app.cancel(founder);
    assert_eq!(app.outcome(founder).ending, Ending::Cancelled);
    app.accept();
    app.choose(Choice::Allow);
    assert!(app.outcome(joiner).is_satisfied);
}

#[test]
fn cancelling_the_last_caller_takes_our_prompt_down() {
    let mut app = app_with(phone(34), CAMERA, Start::Denied);
    let caller = app.ask(camera());
    app.cancel(caller);
    assert_eq!(app.showing(), Showing::Nothing);
    assert!(app.engine().is_idle());
}

#[test]
fn a_cancelled_callers_dialog_keeps_its_turn_and_its_answer_is_remembered() {
    let mut app = app_with(phone(34), CAMERA, Start::Denied);
    let cancelled = app.ask(camera().with_strategy(Strategy::BARE));
    let next = app.ask(microphone());
    app.cancel(cancelled);
    assert_eq!(app.system_requests().len(), 1);
    app.choose(Choice::Deny);
    app.choose(Choice::Allow);
    assert!(app.outcome(next).is_satisfied);
    assert_eq!(app.status(CAMERA), GUESS);
}

#[test]
fn a_request_can_be_cancelled_by_name_with_a_payload() {
    let mut app = App::on(phone(34));
    let (cancelled, other) = (app.ask(camera()), app.ask(microphone()));
    let whom = Whom::CallersOfRequest(camera());
    assert!(app.engine().is_open(&whom));
    app.send(Input::Cancel { whom: whom.clone(), payload: Some("signed out".into()) });
    app.settle();
    assert_eq!(app.outcome(cancelled).payload.as_deref(), Some("signed out"));
    assert!(!app.engine().is_open(&whom) && app.outcome_of(other).is_none());
}

#[test]
fn empty_arrays_cancel_and_record_no_denial() {
    let mut app = App::on(phone(34));
    for _ in 0..4 {
        let caller = app.ask(camera());
        app.interrupt(MAIN);
        assert_eq!((app.outcome(caller).ending, status(&app, caller)), (Ending::Cancelled, AccessStatus::Askable));
    }
    assert!(app.history_file().is_empty());
}

#[test]
fn a_split_screen_still_shows_one_dialog_at_a_time() {
    let mut app = App::on(phone(34));
    app.show(OTHER);
    let (main, other) = (app.ask_in(MAIN, camera()), app.ask_in(OTHER, microphone()));
    app.rotate(MAIN);
    assert_eq!(app.showing_in(OTHER), Showing::Nothing);
    app.choose_in(MAIN, Choice::Allow);
    app.choose_in(OTHER, Choice::Deny);
    assert_eq!((status(&app, main), status(&app, other)), (AccessStatus::Granted, AccessStatus::Denied));
}

#[test]
fn a_task_left_under_its_dialog_or_in_settings_blocks_nobody() {
    for start in [Start::NeverAsked, Start::Blocked] {
        let mut app = app_with(phone(34), CAMERA, start);
        app.ask(camera());
        if app.showing() == Showing::Prompt(PromptKind::Settings) {
            app.accept();
        }
        app.hide(MAIN);
        app.show(OTHER);
        let caller = app.ask_suspending(microphone());
        app.choose_in(OTHER, Choice::Allow);
        assert!(app.outcome(caller).is_satisfied);
    }
}

#[test]
fn with_no_activity_a_request_waits_or_ends_as_the_caller_chose() {
    let mut app = App::on(phone(34));
    app.hide(MAIN);
    let mut impatient = microphone();
    impatient.skips_without_activity = true;
    let (waiting, skipped) = (app.ask_suspending(camera()), app.ask_suspending(impatient));
    assert_eq!(app.outcome(skipped).ending, Ending::Skipped(Skip::NoActivity));

    app.show(OTHER);
    app.choose_in(OTHER, Choice::Allow);
    assert!(app.outcome(waiting).is_satisfied);
}

#[test]
fn a_repeat_from_our_own_resume_is_skipped_but_a_tap_or_a_real_return_is_not() {
    let mut app = app_with(phone(34), CAMERA, Start::Blocked);
    let bare = || camera().with_strategy(Strategy::BARE);
    let from_resume =
        |app: &mut App| app.try_ask(Some(MAIN), bare(), |submission| submission.is_from_resume = true).unwrap();
    from_resume(&mut app);
    let repeat = from_resume(&mut app);
    assert_eq!((app.outcome(repeat).ending, status(&app, repeat)), (Ending::Skipped(Skip::Repeat), GUESS));
    assert_eq!(app.system_requests().len(), 1);

    app.ask(bare());
    app.hide(MAIN);
    app.show(MAIN);
    from_resume(&mut app);
    assert_eq!(app.system_requests().len(), 3);
}

#[test]
fn a_loop_that_cannot_be_traced_to_a_resume_is_bounded_too() {
    let mut app = app_with(phone(34), CAMERA, Start::Blocked);
    for _ in 0..50 {
        app.ask(camera().with_strategy(Strategy::BARE));
    }
    assert_eq!(app.system_requests().len(), 9);
    app.wait(1000);
    app.ask(camera().with_strategy(Strategy::BARE));
    assert_eq!(app.system_requests().len(), 10);
}

#[test]
fn a_prompt_in_a_paused_activity_gives_way_to_the_one_in_front_and_comes_back() {
    let mut app = app_with(phone(34), CAMERA, Start::Denied);
    app.ask(camera());
    app.send(Input::HostChanged { host: latchkey_core::HostId(0), state: latchkey_core::HostState::Visible });
    app.show(OTHER);
    app.ask_in(OTHER, microphone());
    app.choose_in(OTHER, Choice::Allow);
    app.send(Input::HostChanged { host: latchkey_core::HostId(0), state: latchkey_core::HostState::Front });
    app.settle();
    assert_eq!((app.showing(), app.prompts().len()), (Showing::Prompt(PromptKind::Rationale), 2));
}
