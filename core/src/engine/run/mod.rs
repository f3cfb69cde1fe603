//! One request being carried out on one activity, for all the callers who share it.
//!
//! This file reacts to what happens. `decide` chooses what to show next, and only ever on fresh readings.

mod decide;
mod dialog;
mod trip;

use super::caller::Findings;
use super::output::Output;
use crate::planner::add;
use crate::stored::is_default;
use crate::{CallerId, DialogResult, Effect, Ending, Failure, HostId, HostState, OpId, Request, TransitionKind};
use dialog::Dialog;
use serde::{Deserialize, Serialize};
use trip::{Errand, Trip};

pub(super) use decide::Sight;

/// Android pauses us within moments of a launch. If it has not by now, nothing was launched.
const NEVER_LEFT_MS: u64 = 30_000;
/// A result comes before the resume. An activity recreated under the dialog is resumed without one, but only briefly.
const RESULT_LOST_MS: u64 = 2000;
/// If the app's own open request has not paused us by now, its result was lost and the activity stays marked as busy.
const BUSY_MS: u64 = 1000;
const MAX_BUSY_LAUNCHES: u8 = 4;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct Run {
    pub(super) id: CallerId,
    pub(super) host: HostId,
    pub(super) request: Request,
    started_at: u64,
    phase: Phase,
    #[serde(default)]
    progress: Progress,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(super) findings: Findings,
    /// Runs only while the activity is in front, so it is never stored.
    #[serde(skip)]
    pub(super) deadline: Option<u64>,
    /// Whether it had the screen last, and so goes on before any other run.
    #[serde(skip)]
    has_turn: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Phase {
    /// Between steps.
    Ready,
    /// Our prompt is up.
    Prompting { op: OpId, question: Question },
    /// Android's dialog is up.
    Asking(Dialog),
    /// It has closed, and the readings will tell what happened.
    Answered { dialog: Dialog, elapsed_ms: u64, is_interrupted: bool },
    /// Holding back a launch for a moment.
    Delayed { then_detours: bool },
    /// The user is on another screen.
    Away(Trip),
    /// The app's code is meeting its own condition.
    Resolving { op: OpId, requirement: String },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Question {
    /// Go on to ask for these names?
    Explanation { names: Vec<String>, is_optional: bool },
    /// Open Settings for this requirement?
    Settings { requirement: String },
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
struct Progress {
    /// Names that have had their step.
    #[serde(skip_serializing_if = "is_default")]
    tried: Vec<String>,
    /// Names whose explanation the user has accepted.
    #[serde(skip_serializing_if = "is_default")]
    explained: Vec<String>,
    /// Names that the last dialog refused unseen, for which Settings can be offered.
    #[serde(skip_serializing_if = "is_default")]
    silent: Vec<String>,
    /// Whether the last thing the user did was to decline a prompt.
    #[serde(skip_serializing_if = "is_default")]
    has_declined: bool,
    /// The screen to open next.
    #[serde(skip_serializing_if = "is_default")]
    errand: Option<Errand>,
    #[serde(skip_serializing_if = "is_default")]
    busy_launches: u8,
    #[serde(skip_serializing_if = "is_default")]
    by_detour: bool,
}

/// The shell's reply to one of a run's effects.
#[derive(Clone, Copy)]
pub(super) enum Reply {
    Prompt { is_accepted: bool },
    Dialog(DialogResult),
    Finished,
    Failed,
}

impl Run {
    pub(super) fn new(id: CallerId, host: HostId, request: Request, now: u64) -> Self {
        Self {
            id,
            host,
            request,
            started_at: now,
            has_turn: false,
            phase: Phase::Ready,
            progress: Progress::default(),
            findings: Findings::default(),
            deadline: None,
        }
    }

    /// Among runs that are ready, the lowest goes first.
    pub(super) fn rank(&self) -> (bool, u64) {
        (!self.has_turn, self.started_at)
    }

    /// The effect whose reply it waits for.
    pub(super) fn op(&self) -> Option<OpId> {
        match &self.phase {
            Phase::Prompting { op, .. } | Phase::Resolving { op, .. } => Some(*op),
            Phase::Asking(Dialog { op, .. }) | Phase::Away(Trip { op, .. }) => Some(*op),
            Phase::Ready | Phase::Answered { .. } | Phase::Delayed { .. } => None,
        }
    }

    /// Whether nothing else may be shown while its activity is on screen.
    pub(super) fn holds_screen(&self) -> bool {
        !matches!(self.phase, Phase::Ready | Phase::Resolving { .. })
    }

    /// Whether it is the reason that its activity is paused.
    pub(super) fn has_launched(&self) -> bool {
        matches!(self.phase, Phase::Asking(_) | Phase::Answered { .. } | Phase::Away(_))
    }

    pub(super) fn is_prompting(&self) -> bool {
        matches!(self.phase, Phase::Prompting { .. })
    }

    pub(super) fn is_asking(&self) -> bool {
        matches!(self.phase, Phase::Asking(_))
    }

    /// Android's dialog cannot be taken down, and its answer is still worth learning from.
    pub(super) fn outlives_its_callers(&self) -> bool {
        matches!(self.phase, Phase::Asking(_) | Phase::Answered { .. })
    }

    pub(super) fn needs_readings(&self, host: HostState, is_screen_free: bool) -> bool {
        match &self.phase {
            Phase::Answered { .. } => matches!(host, HostState::Visible | HostState::Front),
            Phase::Away(trip) => trip.is_due && host == HostState::Front,
            Phase::Ready => is_screen_free && host == HostState::Front,
            _ => false,
        }
    }

    pub(super) fn host_changed(&mut self, state: HostState, out: &mut Output) {
        let is_off_screen = matches!(state, HostState::Hidden | HostState::Arriving);
        self.deadline = None;
        if state == HostState::Hidden {
            self.findings.certainly_blocked.clear();
            self.has_turn = false;
            if let Phase::Asking(dialog) | Phase::Answered { dialog, .. } = &mut self.phase {
                dialog.was_left = true;
            }
        }
        match &mut self.phase {
            Phase::Asking(_) if state == HostState::Front => self.deadline = out.after(RESULT_LOST_MS),
            Phase::Away(trip) => trip.host_changed(state, out.now),
            Phase::Delayed { .. } => self.phase = Phase::Ready,
            // The step is planned again on return, which brings the prompt back if it is still needed.
            Phase::Prompting { .. } if is_off_screen => self.withdraw(out),
            // The resolver was given the activity that has just been destroyed.
            Phase::Resolving { .. } if state == HostState::Arriving => self.withdraw(out),
            _ => {}
        }
    }

    /// Takes down whatever it has up, as far as that is possible.
    pub(super) fn withdraw(&mut self, out: &mut Output) {
        match self.op() {
            Some(op) if self.is_prompting() => out.emit(Effect::HidePrompt { op }),
            Some(op) => out.emit(Effect::Abandon { op }),
            None => {}
        }
        self.phase = Phase::Ready;
    }

    pub(super) fn deadline_passed(&mut self, out: &mut Output) {
        self.deadline = None;
        match &mut self.phase {
            Phase::Asking(dialog) => {
                out.emit(Effect::Abandon { op: dialog.op });
                self.phase = Phase::Answered { dialog: dialog.clone(), elapsed_ms: 0, is_interrupted: true };
            }
            Phase::Delayed { then_detours } => {
                self.progress.by_detour |= *then_detours;
                self.phase = Phase::Ready;
            }
            Phase::Away(trip) => trip.come_back(out.now),
            _ => {}
        }
    }

    /// Returns the ending if that was the end. A reply of the wrong kind changes nothing.
    pub(super) fn replied(&mut self, reply: Reply, host: HostState, out: &mut Output) -> Option<Ending> {
        match (self.phase.clone(), reply) {
            (Phase::Prompting { question, .. }, Reply::Prompt { is_accepted }) => {
                return self.prompt_answered(question, is_accepted, out);
            }
            (Phase::Prompting { .. }, Reply::Failed) => return Some(Ending::Failed(Failure::NoDialog)),
            (Phase::Asking(dialog), Reply::Dialog(DialogResult::Busy)) => return self.launch_was_busy(&dialog, out),
            (Phase::Asking(dialog), Reply::Dialog(result)) => {
                // A clock that went back means a reboot: the answer took long, anyway.
                let elapsed_ms = out.now.checked_sub(dialog.asked_at).unwrap_or(u64::MAX);
                self.enter(Phase::Answered { dialog, elapsed_ms, is_interrupted: result == DialogResult::Interrupted });
            }
            (Phase::Asking(dialog), Reply::Failed) if self.progress.by_detour => {
                self.findings.unavailable.extend(dialog.requirements);
                return Some(Ending::Failed(Failure::NoDialog));
            }
            (Phase::Asking(_), Reply::Failed) => {
                self.progress.by_detour = true;
                self.enter(Phase::Ready);
            }
            // Otherwise the resume that follows marks the return.
            (Phase::Away(mut trip), Reply::Finished) if host == HostState::Front => {
                trip.come_back(out.now);
                self.enter(Phase::Away(trip));
            }
            (Phase::Away(trip), Reply::Failed) => {
                self.progress.errand = Some(trip.errand.next());
                self.enter(Phase::Ready);
            }
            (Phase::Resolving { requirement, .. }, Reply::Finished) => {
                add(&mut self.progress.tried, &requirement);
                self.enter(Phase::Ready);
            }
            (Phase::Resolving { .. }, Reply::Failed) => return Some(Ending::Failed(Failure::AppCode)),
            _ => {}
        }
        None
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.deadline) = (phase, None);
    }

    fn prompt_answered(&mut self, question: Question, is_accepted: bool, out: &mut Output) -> Option<Ending> {
        out.trace(
            self.id,
            if is_accepted { TransitionKind::PromptAccepted } else { TransitionKind::PromptDeclined },
            Vec::new,
        );
        self.enter(Phase::Ready);
        self.progress.has_declined = !is_accepted;
        match (question, is_accepted) {
            (Question::Explanation { names, .. }, true) => self.progress.explained.extend(names),
            // Saying no to an extra must not cost the user what they came for.
            (Question::Explanation { names, is_optional: true }, false) => self.progress.tried.extend(names),
            (Question::Settings { requirement }, true) => self.progress.errand = Some(Errand::new(requirement)),
            (_, false) => return Some(Ending::Declined),
        }
        None
    }

    fn launch_was_busy(&mut self, dialog: &Dialog, out: &mut Output) -> Option<Ending> {
        out.trace(self.id, TransitionKind::Interrupted, || dialog.requirements.clone());
        self.progress.busy_launches = self.progress.busy_launches.saturating_add(1);
        self.phase = Phase::Delayed { then_detours: true };
        self.deadline = out.after(BUSY_MS);
        (self.progress.busy_launches >= MAX_BUSY_LAUNCHES).then_some(Ending::Cancelled)
    }
}
