//! For `cargo xtask bench`: how often simulated users are wrongly called blocked, and how often a block is missed.

use latchkey_core::{AccessStatus, Request, Strategy};
use latchkey_simulator::{Choice, Device, Setting, Start};
use latchkey_tests::{App, CAMERA, Showing};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

const USERS: usize = 20_000;
const TAPS: usize = 6;

/// Answers that granted nothing, by what was true and what was said.
#[derive(Default)]
struct Tally([[u32; 2]; 2]);

impl Tally {
    fn add(&mut self, is_blocked: bool, is_called_blocked: bool) {
        self.0[usize::from(is_blocked)][usize::from(is_called_blocked)] += 1;
    }

    fn errors(&self) -> String {
        let [[right, wrong], [missed, found]] = self.0.map(|row| row.map(f64::from));
        format!("{:.1}% wrong, {:.1}% missed", 100.0 * wrong / (right + wrong), 100.0 * missed / (missed + found))
    }
}

fn main() {
    for latency_ms in [100..300, 300..900, 900..2000] {
        let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[1; 32]);
        let mut between = |from: u64, to: u64| from + random.next_u64() % (to - from);
        let (mut ours, mut usual) = (Tally::default(), Tally::default());
        for _ in 0..USERS {
            let mut device = Device::new(between(30, 38) as u32).declaring([CAMERA]);
            // Blocked before the app had Latchkey, or by a restored backup.
            if between(0, 10) == 0 {
                device.put(CAMERA, Start::Blocked).unwrap();
            }
            let mut app = App::on(device);
            for _ in 0..TAPS {
                let pace = (between(latency_ms.start, latency_ms.end), between(300, 3000));
                app.device = app.device.clone().with_pace(pace.0, pace.1);
                let caller = app.ask(Request::of([CAMERA]).with_strategy(Strategy::BARE));
                if matches!(app.showing(), Showing::Dialog(_)) {
                    app.choose([Choice::Allow, Choice::Deny, Choice::Deny, Choice::Dismiss][between(0, 4) as usize]);
                }
                if app.device.check(CAMERA) {
                    break;
                }
                let is_blocked = !app.device.would_show_dialog(&[CAMERA]);
                ours.add(is_blocked, matches!(app.outcome(caller).status(CAMERA), Some(AccessStatus::Blocked { .. })));
                usual.add(is_blocked, !app.device.rationale(CAMERA));
                if is_blocked && between(0, 10) == 0 {
                    app.set_in_settings(CAMERA, Setting::AskEveryTime);
                }
                app.wait(10_000);
            }
        }
        let (ours, usual) = (ours.errors(), usual.errors());
        println!("Simulated, answering by itself in {latency_ms:?} ms. Latchkey: {ours}. No rationale: {usual}");
    }
}
