//! The least shell that an engine can run in, for measuring it alone.

use crate::CAMERA;
use latchkey_core::{
    CallerId, DialogResult, Effect, Engine, Environment, Event, HostId, HostState, Input, Item, Reading, Request,
    Submission,
};
use std::collections::VecDeque;

/// A user who allows everything, and loses it again after each outcome.
pub struct Shell {
    engine: Engine,
    inbox: VecDeque<Input>,
    is_granted: bool,
    /// How many events the engine has taken.
    pub events: u64,
    /// How many outcomes it has delivered.
    pub outcomes: u64,
}

impl Default for Shell {
    fn default() -> Self {
        let engine = Engine::new(Environment::new(34, 34).declaring([CAMERA]), 1);
        let inbox = VecDeque::from([Input::HostChanged { host: HostId(1), state: HostState::Front }]);
        Self { engine, inbox, is_granted: false, events: 0, outcomes: 0 }
    }
}

impl Shell {
    /// Queues `count` requests that share no run, and sees each to its outcome.
    pub fn serve(&mut self, count: u64) {
        let wanted = self.outcomes + count;
        for caller in self.outcomes..wanted {
            let mut item = Item::required(CAMERA);
            item.max_api = Some(100 + (caller % 10_000) as u32);
            self.inbox.push_back(Input::Submit { submission: Submission::new(CallerId(caller), Request::new([item])) });
        }
        while let Some(input) = self.inbox.pop_front() {
            self.events += 1;
            let effects = self.engine.handle(Event::new(self.events * 5000, input)).expect("the requests are sound");
            effects.into_iter().for_each(|effect| self.perform(effect));
        }
        assert_eq!(self.outcomes, wanted);
    }

    fn perform(&mut self, effect: Effect) {
        match effect {
            Effect::Read { op, names, .. } => {
                let readings = names.into_iter().map(|name| Reading::permission(name, self.is_granted, Some(false)));
                self.inbox.push_back(Input::Readings { op, readings: readings.collect() });
            }
            Effect::Ask { op, .. } => {
                self.is_granted = true;
                self.inbox.push_back(Input::DialogClosed { op, result: DialogResult::Answered });
            }
            Effect::Deliver { outcome, .. } => {
                assert!(outcome.is_satisfied, "{outcome:?}");
                (self.is_granted, self.outcomes) = (false, self.outcomes + 1);
            }
            _ => {}
        }
    }
}
