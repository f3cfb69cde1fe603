//! For `cargo xtask bench`. Each pair is timed in turns within one run, and the medians are compared.

use latchkey_core::{Policy, Request};
use latchkey_simulator::app::App;
use latchkey_simulator::{Choice, Device};
use latchkey_tests::{CAMERA, Shell};
use std::hint::black_box;
use std::time::Instant;

fn main() {
    let serve = |times: u64, queued: u64| {
        let mut shell = Shell::default();
        (0..times).for_each(|_| shell.serve(queued));
        shell.events
    };
    let (long, short) = medians(21, || _ = serve(1, 1000), || _ = serve(100, 10));
    println!("A request among 1,000 queued costs {:.1} times as much as one among 10", long / short);
    let (alone, _) = medians(21, || _ = serve(1000, 1), || ());
    println!("An event takes {:.2} µs", alone / serve(1000, 1) as f64);

    let (story, device) = medians(5000, story, story_without_the_core);
    println!("A story in Rust: {story:.1} µs, {:.0} times the simulator alone", story / device);

    let (large, small) = (nested_groups(10_000), nested_groups(1000));
    let read = |file: &str| assert!(black_box(Policy::from_bytes(file.as_bytes())).unwrap().request("r").is_some());
    let (large_time, small_time) = medians(21, || read(&large), || read(&small));
    let size = large.len() as f64 / small.len() as f64;
    println!("A policy of nested groups: {size:.1} times the bytes take {:.1} times as long", large_time / small_time);
}

/// Deny, read the rationale, allow.
fn story() {
    let mut app = App::on(Device::new(34).declaring([CAMERA]));
    app.ask(Request::of([CAMERA]));
    app.choose(Choice::Deny);
    let caller = app.ask(Request::of([CAMERA]));
    app.accept();
    app.choose(Choice::Allow);
    assert!(app.outcome(caller).is_satisfied);
}

fn story_without_the_core() {
    let mut device = Device::new(34).declaring([CAMERA]);
    for choice in [Choice::Deny, Choice::Allow] {
        device.request(&[CAMERA]).unwrap();
        device.choose(choice).unwrap();
    }
    assert!(device.check(CAMERA));
}

/// Each group holds the next two, so writing them out naively would take exponential time.
fn nested_groups(count: usize) -> String {
    let groups: String = (0..count).map(|at| format!(r#""g{at}": ["g{}", "g{}"], "#, at + 1, at + 2)).collect();
    let last = format!(r#""g{count}": ["camera"], "g{}": ["microphone"]"#, count + 1);
    format!(r#"{{"version": 1, "groups": {{{groups}{last}}}, "requests": {{"r": {{"required": ["g0"]}}}}}}"#)
}

/// In microseconds.
fn medians(rounds: usize, first: impl Fn(), second: impl Fn()) -> (f64, f64) {
    let time = |work: &dyn Fn()| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64() * 1e6
    };
    let median = |mut times: Vec<f64>| *times.select_nth_unstable_by(rounds / 2, f64::total_cmp).1;
    let (firsts, seconds) = (0..rounds).map(|_| (time(&first), time(&second))).unzip();
    (median(firsts), median(seconds))
}
