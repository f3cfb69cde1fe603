//! What a run does with fresh readings: settle the step behind it, then take the next.

use super::dialog::Dialog;
use super::trip::{Errand, Trip};
use super::{NEVER_LEFT_MS, Phase, Question, Run};
use crate::catalogue::{self, Need, Way};
use crate::engine::output::Output;
use crate::history::{Belief, History};
use crate::planner::{Goal, Plan, add};
use crate::reading::Readings;
use crate::verdict::Verdict;
use crate::{AccessStatus, Effect, Ending, Environment, Explain, Prompt, PromptKind, TransitionKind};

/// On Android 11 and 13, a request for background access tends to fail if it follows the foreground one at once.
const BACKGROUND_GAP_MS: u64 = 150;

/// All that a run goes by.
#[derive(Clone, Copy)]
pub(in crate::engine) struct Sight<'a> {
    pub(in crate::engine) goals: &'a [Goal],
    pub(in crate::engine) environment: &'a Environment,
    pub(in crate::engine) readings: Readings<'a>,
    /// Whether its activity is in front, and nothing else is up.
    pub(in crate::engine) may_show: bool,
    pub(in crate::engine) has_callers: bool,
}

impl<'a> Sight<'a> {
    fn plan(self, history: &'a History) -> Plan<'a> {
        Plan { goals: self.goals, environment: self.environment, readings: self.readings, history }
    }
}

enum Move<'a> {
    End(Ending),
    Prompt(PromptKind, Vec<&'a Goal>),
    Take(Vec<&'a Goal>),
    Open(Errand),
}

impl Run {
    /// Returns the ending if that was the end.
    pub(in crate::engine) fn decide(
        &mut self,
        sight: Sight<'_>,
        history: &mut History,
        out: &mut Output,
    ) -> Option<Ending> {
        let follows_dialog = matches!(self.phase, Phase::Answered { .. });
        match std::mem::replace(&mut self.phase, Phase::Ready) {
            Phase::Answered { dialog, is_interrupted: true, .. }
                if !dialog.names.iter().all(|name| sight.readings.is_held(name)) =>
            {
                out.trace(self.id, TransitionKind::Interrupted, || dialog.names);
                return Some(Ending::Cancelled);
            }
            Phase::Answered { dialog, elapsed_ms, .. } => self.settle_dialog(&dialog, elapsed_ms, sight, history, out),
            Phase::Away(trip) => self.settle_trip(trip, sight, history, out),
            _ => {}
        }
        if !sight.has_callers {
            return Some(Ending::Cancelled);
        } else if self.phase != Phase::Ready {
            return None;
        }
        let plan = sight.plan(history);
        self.has_turn = sight.may_show;
        match self.choose(plan) {
            Move::End(ending) => return Some(ending),
            _ if !sight.may_show => {}
            Move::Prompt(kind, goals) => self.prompt(kind, &goals, plan, out),
            Move::Take(step) if follows_dialog && step[0].need.row.way == Way::AskAlone => {
                self.phase = Phase::Delayed { then_detours: false };
                self.deadline = out.after(BACKGROUND_GAP_MS);
            }
            Move::Take(step) => self.take(&step, plan, out),
            Move::Open(errand) => self.open(errand, plan, out),
        }
        None
    }

    fn settle_dialog(
        &mut self,
        dialog: &Dialog,
        elapsed_ms: u64,
        sight: Sight<'_>,
        history: &mut History,
        out: &mut Output,
    ) {
        let granted = || dialog.names.iter().filter(|name| sight.readings.is_held(name));
        if granted().next().is_some() {
            out.trace(self.id, TransitionKind::Granted, || granted().cloned().collect());
        }
        let (mut silent, mut was_refused) = (Vec::new(), false);
        for (name, verdict, belief) in dialog.judge(elapsed_ms, sight.environment, sight.readings, history) {
            history.set(name, belief);
            was_refused |= matches!(verdict, Verdict::Refused | Verdict::RefusedForGood { .. });
            if matches!(verdict, Verdict::RefusedForGood { certain: true } | Verdict::Silent { certain: true }) {
                add(&mut self.findings.certainly_blocked, name);
            }
            if matches!(verdict, Verdict::Silent { .. }) {
                add(&mut silent, name);
            }
            let kind = match verdict {
                Verdict::Refused => TransitionKind::Denied,
                Verdict::Unanswered => TransitionKind::Unanswered,
                Verdict::RefusedForGood { .. } | Verdict::Silent { .. } => TransitionKind::Blocked,
            };
            out.trace(self.id, kind, || vec![name.clone()]);
        }
        self.progress.silent = if was_refused { Vec::new() } else { silent };
        self.progress.tried.extend(dialog.names.iter().cloned());
        (self.progress.busy_launches, self.progress.by_detour) = (0, false);
    }

    fn settle_trip(&mut self, mut trip: Trip, sight: Sight<'_>, history: &mut History, out: &mut Output) {
        let need = Need::of(&trip.errand.requirement, sight.environment);
        let is_granted = sight.plan(history).status(&need) == AccessStatus::Granted;
        self.deadline = if is_granted { None } else { trip.recheck_at(need.row.patience_ms, out.now) };
        if self.deadline.is_some() {
            self.phase = Phase::Away(trip);
            return;
        }
        out.emit(Effect::Abandon { op: trip.op });
        out.trace(self.id, TransitionKind::Returned, || vec![trip.errand.requirement.clone()]);
        let next = trip.errand.clone().next();
        if !is_granted
            && trip.closed_at_once()
            && next.screen < catalogue::screens(&next.requirement, sight.environment).len()
        {
            self.progress.errand = Some(next);
            return;
        }
        // The user may have chosen "Ask every time", which looks the same as before.
        self.findings.certainly_blocked.clear();
        for name in std::mem::take(&mut self.progress.silent) {
            history.set(&name, history.get(&name).map(|belief| Belief { streak: 0, ..belief }));
        }
        need.missing(sight.readings).for_each(|name| add(&mut self.progress.tried, name));
    }

    fn choose<'a>(&mut self, plan: Plan<'a>) -> Move<'a> {
        if let Some(errand) = self.progress.errand.clone() {
            let need = Need::of(&errand.requirement, plan.environment);
            let is_granted = plan.status(&need) == AccessStatus::Granted;
            if !is_granted && errand.screen < catalogue::screens(&errand.requirement, plan.environment).len() {
                return Move::Open(errand);
            }
            if !is_granted && self.progress.silent.is_empty() {
                self.findings.unavailable.push(errand.requirement);
            }
            need.missing(plan.readings).for_each(|name| add(&mut self.progress.tried, name));
            self.progress.errand = None;
            self.progress.silent.clear();
        }

        let progress = &self.progress;
        let is_wanted = |goal: &&Goal| goal.is_required && (self.request.asks_for_more || !plan.is_met(&goal.need));
        let is_silent = |goal: &&Goal| goal.need.missing(plan.readings).any(|name| progress.silent.contains(name));
        let blocked: Vec<_> = plan.goals.iter().filter(is_wanted).filter(is_silent).collect();
        if self.request.strategy.offers_settings && !blocked.is_empty() {
            return Move::Prompt(PromptKind::Settings, blocked);
        }
        // Later steps are pointless once a required one has failed.
        let has_failed =
            |goal: &Goal| goal.is_required && !plan.is_met(&goal.need) && plan.lacks_only(goal, &progress.tried);
        let is_attempted = |goal: &Goal| goal.need.missing(plan.readings).next().is_some();
        let step = plan.next_step(&progress.tried, self.request.asks_for_more);
        if step.is_empty() || plan.goals.iter().any(|goal| is_attempted(goal) && has_failed(goal)) {
            return Move::End(if progress.has_declined { Ending::Declined } else { Ending::Completed });
        }

        let is_unexplained =
            |goal: &&Goal| self.wants_explanation(goal, plan) && !plan.lacks_only(goal, &progress.explained);
        let unexplained: Vec<_> = step.iter().copied().filter(is_unexplained).collect();
        match unexplained.first().map(|goal| goal.need.row.way) {
            None => Move::Take(step),
            Some(Way::AskAlone | Way::Visit) => Move::Prompt(PromptKind::LeadIn, unexplained),
            Some(_) => Move::Prompt(PromptKind::Rationale, unexplained),
        }
    }

    fn wants_explanation(&self, goal: &Goal, plan: Plan<'_>) -> bool {
        match (self.request.strategy.explain, goal.need.row.way) {
            (Explain::Never, _) => false,
            (Explain::Always, _) | (_, Way::AskAlone | Way::Visit) => true,
            (_, Way::Confirm | Way::Resolve) => goal.has_reason(),
            // Selecting photos sets the flag too, and is no refusal.
            _ if plan.is_met(&goal.need) => false,
            _ => goal.need.missing(plan.readings).any(|name| plan.readings.rationale(name) == Some(true)),
        }
    }

    fn prompt(&mut self, kind: PromptKind, goals: &[&Goal], plan: Plan<'_>, out: &mut Output) {
        let question = match kind {
            PromptKind::Settings => Question::Settings { requirement: goals[0].id.clone() },
            _ => Question::Explanation {
                names: plan.missing(goals),
                is_optional: goals.iter().all(|goal| !goal.is_required),
            },
        };
        let prompt = Prompt { kind, subjects: goals.iter().map(|goal| plan.subject(goal)).collect() };
        let op = out.start(|op| Effect::ShowPrompt { op, host: self.host, prompt });
        out.trace(self.id, TransitionKind::PromptShown(kind), || goals.iter().map(|goal| goal.id.clone()).collect());
        self.enter(Phase::Prompting { op, question });
    }

    fn take(&mut self, step: &[&Goal], plan: Plan<'_>, out: &mut Output) {
        let (host, requirement) = (self.host, step[0].id.clone());
        self.progress.has_declined = false;
        self.progress.silent.clear();
        match step[0].need.row.way {
            Way::Visit | Way::Confirm => self.open(Errand::new(requirement), plan, out),
            Way::Resolve => {
                let op = out.start(|op| Effect::Resolve { op, host, requirement: requirement.clone() });
                out.trace(self.id, TransitionKind::SentAway, || vec![requirement.clone()]);
                self.enter(Phase::Resolving { op, requirement });
            }
            _ => {
                let op = out.start(|op| Effect::Ask {
                    op,
                    host,
                    names: plan.names_to_ask(step),
                    by_detour: self.progress.by_detour,
                });
                out.trace(self.id, TransitionKind::Asked, || plan.names_to_ask(step));
                self.phase = Phase::Asking(Dialog::new(op, out.now, step, plan));
                self.deadline = out.after(NEVER_LEFT_MS);
            }
        }
    }

    fn open(&mut self, errand: Errand, plan: Plan<'_>, out: &mut Output) {
        let screen = catalogue::screens(&errand.requirement, plan.environment).swap_remove(errand.screen);
        let op = out.start(|op| Effect::Open { op, host: self.host, screen });
        out.trace(self.id, TransitionKind::SentAway, || vec![errand.requirement.clone()]);
        self.progress.errand = None;
        self.phase = Phase::Away(Trip::new(op, errand, out.now));
        self.deadline = out.after(NEVER_LEFT_MS);
    }
}
