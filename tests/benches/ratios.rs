//! For `cargo xtask bench`. Criterion times each subject, and after each of its samples the baseline has a turn.

use criterion::Criterion;
use latchkey_core::{Policy, Request};
use latchkey_simulator::app::App;
use latchkey_simulator::{Choice, Device};
use latchkey_tests::{CAMERA, Shell};
use std::hint::black_box;
use std::time::{Duration, Instant};

fn main() {
    let mut criterion = Criterion::default().sample_size(30).configure_from_args();
    let serve = |times: u64, queued: u64| {
        let mut shell = Shell::default();
        (0..times).for_each(|_| shell.serve(queued));
        shell.events
    };
    let queue = compare(&mut criterion, "1,000 queued", || _ = serve(1, 1000), || _ = serve(100, 10));
    let single = compare(&mut criterion, "1,000 in turn", || _ = serve(1000, 1), || ());
    let story = compare(&mut criterion, "story", story, story_without_the_core);
    let (large, small) = (nested_groups(10_000), nested_groups(1000));
    let read = |file: &str| assert!(black_box(Policy::from_bytes(file.as_bytes())).unwrap().request("r").is_some());
    let policy = compare(&mut criterion, "policy", || read(&large), || read(&small));

    println!("A request among 1,000 queued costs {:.1} times as much as one among 10", queue.ratio);
    println!("An event takes {:.2} µs", single.micros / serve(1000, 1) as f64);
    println!("A story in Rust: {:.1} µs, {:.0} times the simulator alone", story.micros, story.ratio);
    let size = large.len() as f64 / small.len() as f64;
    println!("A policy of nested groups: {size:.1} times the bytes take {:.1} times as long", policy.ratio);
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

/// Medians over the samples.
struct Measured {
    micros: f64,
    ratio: f64,
}

fn compare(criterion: &mut Criterion, name: &str, subject: impl Fn(), baseline: impl Fn()) -> Measured {
    let time = |work: &dyn Fn(), times: u64| -> Duration {
        let start = Instant::now();
        (0..times).for_each(|_| work());
        start.elapsed()
    };
    let (mut micros, mut ratios) = (Vec::new(), Vec::new());
    criterion.bench_function(name, |bencher| {
        bencher.iter_custom(|times| {
            let taken = time(&subject, times);
            micros.push(taken.as_secs_f64() * 1e6 / times as f64);
            ratios.push(taken.div_duration_f64(time(&baseline, times)));
            taken
        });
    });
    let median = |mut values: Vec<f64>| {
        values.sort_by(f64::total_cmp);
        values.get(values.len() / 2).copied().unwrap_or(f64::NAN)
    };
    Measured { micros: median(micros), ratio: median(ratios) }
}
