//! Android's activity lifecycle, as far as a permission request can feel it.

use super::{App, Sabotage};
use crate::RequestId;
use latchkey_core::{DialogResult, HostId, HostState, Input, OpId, PromptKind, Receiver, Screen};

/// Another app's activity on top of ours. It outlives our process.
#[derive(Clone, Debug, Hash)]
pub(super) enum Cover {
    Dialog { op: OpId, request: RequestId },
    Screen { op: OpId, screen: Screen, is_closed: bool },
}

#[derive(Clone, Debug, Default, Hash)]
pub(super) struct Activity {
    /// Whether its task is on screen.
    pub(super) is_shown: bool,
    /// Whether it has finished, never to come back.
    pub(super) is_finished: bool,
    /// `None` while no instance exists.
    pub(super) state: Option<HostState>,
    pub(super) cover: Option<Cover>,
    pub(super) prompt: Option<(OpId, PromptKind)>,
    pub(super) notice: Option<OpId>,
    pub(super) saved: Option<Vec<u8>>,
}

impl Activity {
    pub(super) fn host(index: usize) -> HostId {
        HostId(index as u64)
    }

    pub(super) fn receiver(index: usize) -> Receiver {
        Receiver { host: Self::host(index), key: "receiver".to_owned() }
    }
}

impl App {
    /// The user brings the activity's task to the screen. With both shown, the screen is split.
    pub fn show(&mut self, activity: usize) {
        self.state.activities[activity].is_shown = true;
        self.follow(activity);
        self.settle();
    }

    /// The user leaves its task.
    pub fn hide(&mut self, activity: usize) {
        self.state.activities[activity].is_shown = false;
        self.follow(activity);
        self.settle();
    }

    /// The activity is recreated for a new configuration.
    pub fn rotate(&mut self, activity: usize) {
        if matches!(self.state.activities[activity].state, Some(HostState::Front | HostState::Visible)) {
            self.enter(activity, HostState::Visible);
            self.save(activity);
            self.enter(activity, HostState::Arriving);
            self.send(Input::Listening { receiver: Activity::receiver(activity), is_listening: false });
            self.state.activities[activity].state = None;
            self.follow(activity);
        }
        self.settle();
    }

    /// Android destroys the stopped activity to save memory, and keeps its saved state.
    pub fn discard(&mut self, activity: usize) {
        self.hide(activity);
        self.destroy(activity);
        self.settle();
    }

    /// The activity is closed for good.
    pub fn finish(&mut self, activity: usize) {
        self.state.owed.retain(|owed| owed.activity != Some(activity));
        if let Some(Cover::Dialog { request, .. }) = self.state.activities[activity].cover {
            let _ = self.device.interrupt(request);
            self.device.take_result_of(request);
        }
        self.destroy(activity);
        self.state.activities[activity] = Activity { is_finished: true, ..Activity::default() };
        self.settle();
    }

    /// The app goes to the background and is killed there. [`Self::show`] brings it back.
    pub fn kill(&mut self) {
        for activity in 0..self.state.activities.len() {
            self.state.activities[activity].is_shown = false;
            self.follow(activity);
            self.state.activities[activity].state = None;
        }
        self.state.owed.retain(|owed| owed.activity.is_some());
        self.state.pending.clear();
        self.state.running_code.clear();
        (self.state.engine, self.state.wake_at) = (None, None);
        self.recorder = self.recorder.take().map(|_| Default::default());
        self.device.process_died();
    }

    /// Moves the activity to the state that its task and its cover call for, delivering a result that is due.
    pub(super) fn follow(&mut self, index: usize) {
        let activity = &self.state.activities[index];
        if !activity.is_shown
            || activity.is_finished
            || matches!(activity.cover, Some(Cover::Screen { is_closed: false, .. }))
        {
            if activity.state.is_some_and(|state| state != HostState::Hidden) {
                self.enter(index, HostState::Visible);
                self.enter(index, HostState::Hidden);
                self.save(index);
            }
            return;
        }
        let is_new = activity.state.is_none();
        if is_new {
            self.create(index);
        }
        if self.state.activities[index].cover.is_some() || self.state.activities[index].state != Some(HostState::Front)
        {
            self.enter(index, HostState::Visible);
        }
        self.deliver_result(index);
        if self.state.activities[index].cover.is_none() {
            self.enter(index, HostState::Front);
        } else if is_new {
            // An activity that is recreated under a dialog is resumed and paused again.
            self.enter(index, HostState::Front);
            self.enter(index, HostState::Visible);
        }
    }

    fn deliver_result(&mut self, index: usize) {
        let reply = match self.state.activities[index].cover {
            Some(Cover::Dialog { op, request }) => {
                self.device.take_result_of(request).map(|result| Input::DialogClosed {
                    op,
                    result: if result.names.is_empty() { DialogResult::Interrupted } else { DialogResult::Answered },
                })
            }
            Some(Cover::Screen { op, .. }) => Some(Input::Finished { op }),
            None => None,
        };
        if let Some(reply) = reply {
            self.state.activities[index].cover = None;
            self.send(reply);
        }
    }

    fn create(&mut self, index: usize) {
        if let Some(snapshot) = self.state.activities[index].saved.take() {
            let snapshot = Sabotage::tamper_with_snapshot(self.state.sabotage, snapshot);
            self.send(Input::Restore { host: Activity::host(index), snapshot });
        }
        self.enter(index, HostState::Arriving);
        self.send(Input::Listening { receiver: Activity::receiver(index), is_listening: true });
    }

    fn destroy(&mut self, index: usize) {
        if self.state.activities[index].state.take().is_some() {
            self.send(Input::HostChanged { host: Activity::host(index), state: HostState::Gone });
        }
    }

    fn save(&mut self, index: usize) {
        self.state.activities[index].saved = self.engine().snapshot(Activity::host(index));
    }

    pub(super) fn enter(&mut self, index: usize, state: HostState) {
        if state == HostState::Front {
            self.state.activities[index].saved = None;
        }
        if self.state.activities[index].state.replace(state) != Some(state) {
            self.send(Input::HostChanged { host: Activity::host(index), state });
        }
    }
}
