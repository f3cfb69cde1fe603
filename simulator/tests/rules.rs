//! The model against Android's rules, without the core.

use latchkey_simulator::{Choice, Device, DialogKind, Error, Policy, Setting, Start};

const CAMERA: &str = "android.permission.CAMERA";
const READ: &str = "android.permission.READ_CONTACTS";
const WRITE: &str = "android.permission.WRITE_CONTACTS";
const FINE: &str = "android.permission.ACCESS_FINE_LOCATION";
const COARSE: &str = "android.permission.ACCESS_COARSE_LOCATION";
const BACKGROUND: &str = "android.permission.ACCESS_BACKGROUND_LOCATION";
const IMAGES: &str = "android.permission.READ_MEDIA_IMAGES";
const SELECTED: &str = "android.permission.READ_MEDIA_VISUAL_USER_SELECTED";

fn device(api: u32) -> Device {
    Device::new(api).declaring([CAMERA, READ, WRITE, FINE, COARSE, BACKGROUND, IMAGES])
}

#[track_caller]
fn answer(device: &mut Device, names: &[&str], choice: Choice) {
    device.request(names).unwrap();
    device.choose(choice).unwrap();
}

/// Granted, rationale, and whether Android would ask.
fn seen(device: &Device, name: &str) -> (bool, bool, bool) {
    (device.check(name), device.rationale(name), device.would_show_dialog(&[name]))
}

#[test]
fn before_android_11_denial_is_final_only_if_the_user_says_so() {
    let mut device = device(29);
    device.request(&[CAMERA]).unwrap();
    assert_eq!(device.dialog().unwrap().choices, [Choice::Allow, Choice::Deny]);
    assert!(matches!(device.choose(Choice::Dismiss), Err(Error::NotOffered(..))));
    device.choose(Choice::Deny).unwrap();
    answer(&mut device, &[CAMERA], Choice::Deny);
    assert_eq!(seen(&device, CAMERA), (false, true, true));
    answer(&mut device, &[CAMERA], Choice::DenyAndDontAskAgain);
    assert_eq!(seen(&device, CAMERA), (false, false, false));
}

#[test]
fn from_android_11_dismissal_changes_nothing_and_the_second_denial_is_final() {
    let mut device = device(30);
    for (choice, expected) in [
        (Choice::Dismiss, (false, false, true)),
        (Choice::Deny, (false, true, true)),
        (Choice::Dismiss, (false, true, true)),
        (Choice::Deny, (false, false, false)),
    ] {
        answer(&mut device, &[CAMERA], choice);
        assert_eq!(seen(&device, CAMERA), expected);
    }
}

#[test]
fn a_siblings_denial_counts_except_under_the_controllers_of_android_12_and_13() {
    for (api, controller, is_final) in
        [(30, 30, true), (31, 31, false), (33, 33, false), (33, 34, true), (34, 34, true)]
    {
        let mut device = device(api).with_controller_of(controller);
        answer(&mut device, &[WRITE], Choice::Deny);
        answer(&mut device, &[READ], Choice::Deny);
        assert_eq!(!device.would_show_dialog(&[READ]), is_final, "API {api}, controller {controller}");
    }
}

#[test]
fn a_fixed_sibling_withholds_the_dialog_from_api_25() {
    for (api, asks) in [(24, true), (25, false), (34, false)] {
        let mut device = device(api);
        device.put(READ, Start::Denied).unwrap();
        device.put(WRITE, Start::Blocked).unwrap();
        assert_eq!(seen(&device, READ), (false, true, asks));
    }
}

#[test]
fn a_granted_group_is_silent_and_old_targets_get_all_of_it_at_once() {
    for (target, gets_all) in [(25, true), (26, false)] {
        let mut device = Device::new(34).targeting(target).declaring([READ, WRITE]);
        answer(&mut device, &[READ], Choice::Allow);
        assert_eq!(device.check(WRITE), gets_all);
        device.request(&[WRITE]).unwrap();
        assert!(device.check(WRITE) && device.dialog().is_none());
    }
}

#[test]
fn one_time_groups_come_first_and_a_dismissal_ends_the_whole_request_with_full_arrays() {
    let mut device = device(34);
    device.request(&[READ, "undeclared", CAMERA, ""]).unwrap();
    assert_eq!(device.dialog().unwrap().group, "CAMERA");
    device.choose(Choice::Dismiss).unwrap();
    assert_eq!(device.take_result().unwrap().granted, [false; 3]);
}

#[test]
fn an_activity_is_busy_until_its_result_is_taken_but_a_fragment_is_not() {
    let mut device = device(34);
    let first = device.request_from(1, &[CAMERA]).unwrap();
    assert_eq!(device.request_from(1, &[READ]), Err(Error::Busy));
    assert!(device.request(&[READ]).is_ok());
    device.interrupt(first).unwrap();
    assert!(device.take_result().unwrap().names.is_empty());
    assert!(device.request_from(1, &[CAMERA]).is_ok());
}

#[test]
fn a_missing_controller_both_throws_and_sends_an_empty_result() {
    let mut device = device(34).without_controller();
    assert_eq!(device.request(&[CAMERA]), Err(Error::NoController));
    assert!(device.take_result().unwrap().names.is_empty());
}

#[test]
fn a_one_time_grant_ends_a_minute_after_the_app_is_left_and_kills_it() {
    let mut device = device(30);
    answer(&mut device, &[CAMERA], Choice::OnlyThisTime);
    device.set_foreground(false);
    device.advance(59_999);
    assert!(device.check(CAMERA) && !device.is_killing_app());
    device.advance(1);
    assert_eq!((seen(&device, CAMERA), device.is_killing_app()), ((false, false, true), true));
}

#[test]
fn settings_can_lift_a_block_without_a_trace() {
    let mut device = device(34);
    device.put(CAMERA, Start::Blocked).unwrap();
    let steps = [
        (Setting::Deny, (false, false, false)),
        (Setting::AskEveryTime, (false, false, true)),
        (Setting::Allow, (true, false, false)),
        (Setting::Deny, (false, true, true)),
    ];
    for (setting, expected) in steps {
        assert!(!device.is_killing_app());
        device.choose_in_settings(CAMERA, setting).unwrap();
        assert_eq!(seen(&device, CAMERA), expected);
    }
    assert!(device.is_killing_app());
    assert!(matches!(device.choose_in_settings(READ, Setting::AskEveryTime), Err(Error::NoSuchSetting(..))));
}

#[test]
fn resets_take_grants_and_only_clearing_data_takes_refusals() {
    let mut device = device(34);
    device.put(CAMERA, Start::Granted).unwrap();
    device.put(READ, Start::Blocked).unwrap();
    device.auto_reset();
    assert_eq!([seen(&device, CAMERA), seen(&device, READ)], [(false, false, true), (false, false, false)]);
    device.clear_data();
    assert!(device.would_show_dialog(&[READ]));
}

#[test]
fn a_permission_given_back_lasts_until_the_process_has_died() {
    let mut device = device(33);
    device.put(READ, Start::Granted).unwrap();
    device.revoke_on_kill(READ);
    device.process_died();
    assert!(device.check(READ));
    device.advance(5000);
    assert!(!device.check(READ));
}

#[test]
fn policy_shows_only_once_a_request_has_met_it() {
    let mut device = device(34);
    device.set_policy(Policy::AutoDeny);
    assert!(!device.is_revoked_by_policy(CAMERA));
    device.request(&[CAMERA]).unwrap();
    assert!(device.is_revoked_by_policy(CAMERA) && device.dialog().is_none());
}

#[test]
fn approximate_leaves_no_rationale_and_the_upgrade_is_refused_for_good_sooner_on_android_14() {
    for (api, asks_again) in [(33, true), (34, false)] {
        let mut device = device(api);
        assert_eq!(device.would_show_dialog(&[FINE]), api >= 34, "precise alone");
        answer(&mut device, &[FINE, COARSE], Choice::Approximate);
        assert!(device.check(COARSE) && !device.rationale(FINE));
        answer(&mut device, &[FINE, COARSE], Choice::Deny);
        assert_eq!(device.would_show_dialog(&[FINE, COARSE]), asks_again);
    }
}

#[test]
fn background_location_must_come_alone_and_after_foreground() {
    let mut device = device(30);
    assert!(device.rationale(BACKGROUND) && !device.would_show_dialog(&[BACKGROUND]));
    assert!(!device.would_show_dialog(&[CAMERA, FINE, BACKGROUND]));
    answer(&mut device, &[FINE], Choice::Allow);
    for rationale in [true, false] {
        answer(&mut device, &[BACKGROUND], Choice::Dismiss);
        assert_eq!(seen(&device, BACKGROUND), (false, rationale, rationale));
    }
}

#[test]
fn a_selection_of_photos_is_real_if_declared_and_apparent_if_not() {
    let mut unaware = device(34);
    answer(&mut unaware, &[IMAGES], Choice::SelectPhotos);
    assert!(unaware.check(IMAGES));

    let mut aware = device(34).declaring([SELECTED]);
    assert!(!aware.would_show_dialog(&[SELECTED]));
    for _ in 0..2 {
        answer(&mut aware, &[IMAGES, SELECTED], Choice::SelectPhotos);
    }
    assert!(aware.check(SELECTED) && !aware.check(IMAGES) && !aware.rationale(IMAGES));
    aware.request(&[IMAGES, SELECTED]).unwrap();
    assert_eq!(aware.dialog().unwrap().kind, DialogKind::PhotoPicker);
}

#[test]
fn retired_restricted_and_too_new_names_are_refused_silently() {
    let [storage, sms, notifications] =
        ["READ_EXTERNAL_STORAGE", "READ_SMS", "POST_NOTIFICATIONS"].map(|name| format!("android.permission.{name}"));
    let asks = |device: Device, name: &String| device.declaring([name]).would_show_dialog(&[name]);
    assert!(asks(Device::new(32), &storage) && !asks(Device::new(33), &storage));
    assert!(asks(Device::new(29), &sms) && !asks(Device::new(29).with_restrictions(), &sms));
    assert!(asks(Device::new(33), &notifications) && !asks(Device::new(33).targeting(32), &notifications));
}
