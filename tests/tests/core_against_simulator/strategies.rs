use crate::*;
use latchkey_core::{CodeResult, Ending, Failure, Item, PromptKind, Skip, Strategy};
use latchkey_simulator::Setting;
use latchkey_tests::{MAIN, Showing};

fn strategy(change: impl FnOnce(&mut Strategy)) -> Strategy {
    let mut strategy = Strategy::RECOMMENDED;
    change(&mut strategy);
    strategy
}

pub(crate) fn everything() -> Strategy {
    strategy(|strategy| {
        (strategy.retries, strategy.shows_notice, strategy.priority, strategy.hooks) =
            (1, true, 1, Some("hooks".into()))
    })
}

fn hooked() -> Request {
    camera().with_strategy(strategy(|strategy| strategy.hooks = Some("audit".into())))
}

fn automatic(change: impl FnOnce(&mut Strategy)) -> Request {
    let mut request = camera().with_strategy(strategy(change));
    request.is_automatic = true;
    request
}

const GO_ON: Option<CodeResult> = Some(CodeResult::GoOn);

#[test]
fn a_denial_is_explained_and_retried_up_to_the_limit() {
    let mut app = App::on(phone(29));
    let caller = app.ask(camera().with_strategy(strategy(|strategy| strategy.retries = 2)));
    for _ in 0..2 {
        app.choose(Choice::Deny);
        app.accept();
    }
    app.choose(Choice::Deny);
    assert_eq!((status(&app, caller), app.system_requests().len()), (AccessStatus::Denied, 3));
}

#[test]
fn there_is_no_retry_after_a_dismissal_a_final_refusal_a_declined_prompt_or_for_an_extra() {
    let persistent = strategy(|strategy| strategy.retries = 5);
    let mut app = App::on(phone(34));
    let dismissed = app.ask(camera().with_strategy(persistent.clone()));
    app.choose(Choice::Dismiss);
    let refused = app.ask(camera().with_strategy(persistent.clone()));
    app.choose(Choice::Deny);
    app.accept();
    app.choose(Choice::Deny);
    let declined = app.ask(microphone().with_strategy(persistent.clone()));
    app.choose(Choice::Deny);
    app.decline();
    let extra = app.ask(Request::new([Item::optional(READ_CONTACTS)]).with_strategy(persistent));
    app.choose(Choice::Deny);
    let statuses = [dismissed, refused, declined, extra].map(|caller| status(&app, caller));
    assert_eq!(statuses, [AccessStatus::Askable, CERTAIN, AccessStatus::Denied, AccessStatus::Denied]);
}

#[test]
fn a_higher_priority_goes_first_but_nobody_is_overtaken_more_than_three_times() {
    let mut app = App::on(phone(29));
    let ranked = |name: &str, priority| {
        let mut strategy = Strategy::BARE;
        strategy.priority = priority;
        Request::of([name]).with_strategy(strategy)
    };
    app.ask(ranked(CAMERA, 0));
    app.ask(ranked(READ_CONTACTS, 0));
    for priority in 1..=6 {
        app.ask(ranked(MICROPHONE, priority));
        app.choose(Choice::Deny);
    }
    let order: Vec<_> = app.system_requests().iter().map(|names| names[0].as_str()).collect();
    assert_eq!(order[..6], [CAMERA, MICROPHONE, MICROPHONE, MICROPHONE, READ_CONTACTS, MICROPHONE]);
}

#[test]
fn a_cool_down_outlasts_the_process_and_never_holds_back_a_tap() {
    let daily = || automatic(|strategy| strategy.cool_down_seconds = 86_400);
    let mut app = App::on(phone(34));
    app.ask(daily());
    app.choose(Choice::Dismiss);
    app.kill();
    app.wait(86_000_000);
    app.show(MAIN);
    let skipped = app.ask(daily());
    assert_eq!(
        (app.outcome(skipped).ending, status(&app, skipped)),
        (Ending::Skipped(Skip::CoolDown), AccessStatus::Askable)
    );

    let mut tap = daily();
    tap.is_automatic = false;
    app.ask(tap);
    app.choose(Choice::Dismiss);
    app.wait(400_000);
    app.ask(daily());
    assert_eq!(app.system_requests().len(), 3);
}

#[test]
fn a_cap_counts_what_was_shown_and_starts_again_after_a_grant() {
    let twice = || automatic(|strategy| strategy.cap = Some(2));
    let mut app = app_with(phone(34), CAMERA, Start::Denied);
    app.ask(twice());
    app.rotate(MAIN);
    app.decline();
    app.ask(twice());
    app.accept();
    app.choose(Choice::Allow);

    app.set_in_settings(CAMERA, Setting::Deny);
    app.show(MAIN);
    for _ in 0..2 {
        app.ask(twice());
        app.decline();
    }
    let skipped = app.ask(twice());
    assert_eq!(app.outcome(skipped).ending, Ending::Skipped(Skip::Cap));
}

#[test]
fn a_clock_that_was_set_back_does_not_silence_the_app() {
    let daily = || automatic(|strategy| strategy.cool_down_seconds = 86_400);
    let mut future = App::configured(phone(34), |environment| environment.boot_time = 1 << 45);
    future.ask(daily());
    let mut app = App::on(phone(34));
    app.kill();
    *app.history_file() = future.history_file().clone();
    app.show(MAIN);
    app.ask(daily());
    assert_eq!(app.system_requests().len(), 1);
}

#[test]
fn each_dialog_has_one_notice_which_comes_late_and_goes_with_the_answer() {
    let mut app = App::on(phone(34));
    let caller = app.ask(Request::of([READ_CONTACTS, CAMERA, WRITE_CONTACTS]).with_strategy(Strategy::WITH_NOTICE));
    for _ in 0..2 {
        app.wait(200);
        assert!(!app.has_notice());
        app.wait(200);
        assert!(app.has_notice());
        app.choose(Choice::Allow);
    }
    assert_eq!(app.system_requests(), [&[READ_CONTACTS, WRITE_CONTACTS][..], &[CAMERA]]);
    assert!(app.outcome(caller).is_satisfied && !app.has_notice() && app.prompts().len() == 2);
}

#[test]
fn a_silent_answer_does_not_flash_the_notice_and_a_rotation_brings_it_back() {
    let mut app = app_with(phone(34), CAMERA, Start::Blocked);
    app.ask(camera().with_strategy(Strategy::WITH_NOTICE));
    app.wait(1000);
    assert_eq!(app.prompts().iter().map(|prompt| prompt.kind).collect::<Vec<_>>(), [PromptKind::Settings]);
    app.decline();

    app.ask(microphone().with_strategy(Strategy::WITH_NOTICE));
    app.wait(400);
    app.rotate(MAIN);
    assert!(!app.has_notice());
    app.wait(400);
    assert!(app.has_notice());
}

#[test]
fn hooks_run_before_the_launch_and_after_the_result_and_may_themselves_ask() {
    let mut app = App::on(phone(34));
    let caller = app.ask(hooked());
    let inner = app.ask_suspending(microphone());
    app.choose(Choice::Allow);
    assert!(app.outcome(inner).is_satisfied);
    app.finish_code(GO_ON);
    app.choose(Choice::Deny);
    assert!(!app.hooked_outcomes()[0].is_satisfied && app.outcome_of(caller).is_none());

    app.ask_suspending(camera().with_strategy(Strategy::BARE));
    app.choose(Choice::Allow);
    app.finish_code(GO_ON);
    assert!(app.outcome(caller).is_satisfied, "the outcome is read again after the hook");
}

#[test]
fn a_hook_that_asks_for_its_own_request_does_not_wait_for_itself_but_a_second_tap_joins() {
    let mut app = App::on(phone(34));
    let callers = [app.ask(hooked()), app.ask(hooked())];
    let inner = app.try_ask(None, hooked(), |submission| submission.is_from_hook = true).unwrap();
    app.finish_code(GO_ON);
    app.choose(Choice::Allow);
    app.finish_code(GO_ON);
    assert!(app.outcome(inner).is_satisfied);
    app.finish_code(GO_ON);
    app.finish_code(GO_ON);
    assert!(callers.iter().all(|caller| app.outcome(*caller).is_satisfied));
}

#[test]
fn a_hook_that_stops_throws_or_is_cancelled_ends_its_own_request_and_no_other() {
    for (result, ending) in [
        (Some(CodeResult::Stop), Ending::Declined),
        (None, Ending::Failed(Failure::AppCode)),
        (Some(CodeResult::Cancelled), Ending::Cancelled),
    ] {
        let mut app = App::on(phone(34));
        let (own, other) = (app.ask(hooked()), app.ask(microphone()));
        app.finish_code(result);
        app.choose(Choice::Allow);
        if ending == Ending::Declined {
            app.finish_code(GO_ON);
        }
        assert_eq!((app.outcome(own).ending, app.outcome(other).is_satisfied), (ending, true));
        assert_eq!((app.system_requests().len(), app.showing()), (1, Showing::Nothing));
    }
}

#[test]
fn what_is_held_needs_no_activity_and_no_turn() {
    let mut app = app_with(phone(34), CAMERA, Start::Granted);
    app.ask(microphone());
    let jumps_the_queue = app.ask(camera());
    assert!(app.outcome(jumps_the_queue).is_satisfied);
    app.hide(MAIN);
    let from_a_worker = app.ask_suspending(hooked());
    assert!(app.outcome(from_a_worker).is_satisfied);
}
