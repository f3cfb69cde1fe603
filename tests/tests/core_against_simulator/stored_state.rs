use crate::*;
use latchkey_core::{Error, Event, HostId, Input, Item, Text, update_history_file};
use latchkey_tests::MAIN;

fn blocked_history(request: Request) -> Vec<u8> {
    let mut app = App::on(phone(34));
    refuse_for_good(&mut app, request);
    app.history_file().clone()
}

fn status_with(file: &[u8], name: &str) -> AccessStatus {
    let mut app = App::on(phone(34));
    app.kill();
    *app.history_file() = file.to_vec();
    app.show(MAIN);
    app.status(name)
}

#[test]
fn a_block_is_remembered_as_a_guess_by_the_next_process() {
    assert_eq!(status_with(&blocked_history(camera()), CAMERA), GUESS);
}

#[test]
fn a_truncated_history_is_ignored_and_then_replaced() {
    let file = blocked_history(camera());
    for length in 0..file.len() {
        assert_eq!(status_with(&file[..length], CAMERA), AccessStatus::Askable);
        assert_eq!(update_history_file(&file[..length], &file).unwrap(), file);
    }
}

#[test]
fn no_flipped_bit_turns_a_dismissal_into_a_block() {
    let mut app = App::on(phone(34));
    app.ask(camera());
    app.choose(Choice::Dismiss);
    let file = app.history_file().clone();
    assert!(!file.is_empty());
    for bit in 0..file.len() * 8 {
        let mut garbled = file.clone();
        garbled[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(status_with(&garbled, CAMERA), AccessStatus::Askable);
    }
}

#[test]
fn a_newer_history_is_neither_trusted_nor_overwritten() {
    let file = blocked_history(camera());
    let newer = String::from_utf8(file.clone()).unwrap().replace("\"version\":1", "\"version\":2").into_bytes();
    assert_eq!(status_with(&newer, CAMERA), AccessStatus::Askable);
    assert_eq!(update_history_file(&newer, &file), Err(Error::NewerFormat(2)));
}

#[test]
fn two_processes_keep_each_others_entries() {
    let merged = update_history_file(&blocked_history(camera()), &blocked_history(microphone())).unwrap();
    assert_eq!([CAMERA, MICROPHONE].map(|name| status_with(&merged, name)), [GUESS; 2]);
}

fn busy_app() -> App {
    let mut app = App::on(phone(34));
    for names in [
        &[CAMERA, MICROPHONE, READ_CONTACTS][..],
        &[WRITE_CONTACTS],
        &[CAMERA],
        &[MICROPHONE],
        &[READ_CONTACTS, CAMERA],
    ] {
        let explained = |name: &&str| {
            let mut item = Item::required(*name);
            item.because = Some(Text::Plain("A reason of the usual length, in a sentence or two. ".repeat(2)));
            item
        };
        app.try_ask(Some(MAIN), Request::new(names.iter().map(explained)), |submission| {
            submission.payload = Some("x".repeat(200))
        })
        .unwrap();
    }
    app
}

#[test]
fn a_snapshot_of_five_explained_requests_is_under_8_kb_and_an_idle_activity_has_none() {
    assert!(busy_app().engine().snapshot(HostId(0)).unwrap().len() < 8000);
    assert_eq!(App::on(phone(34)).engine().snapshot(HostId(0)), None);
}

#[test]
fn a_garbled_snapshot_is_refused_or_harmless() {
    let snapshot = busy_app().engine().snapshot(HostId(0)).unwrap();
    let mut dead = App::on(phone(34));
    dead.kill();
    let fresh = dead.engine().clone();
    let mut refusals = 0;
    for index in 0..snapshot.len() {
        let (mut garbled, mut engine) = (snapshot.clone(), fresh.clone());
        garbled[index] ^= 1;
        if engine.handle(Event::new(0, Input::Restore { host: HostId(0), snapshot: garbled })).is_err() {
            refusals += 1;
            assert_eq!(engine, fresh);
        }
    }
    assert!(refusals > 0);
}
