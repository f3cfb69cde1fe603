//! Whose turn it is. The queue guards the screen, not the request: a run keeps others waiting only while something
//! of its own is up on an activity that the user can see.

use super::Engine;
use super::caller::{Caller, Stage};
use super::run::{Run, Sight};
use crate::planner::{self, Goal, Plan};
use crate::reading::Readings;
use crate::{CallerId, Effect, HostId, HostState, OpId, TransitionKind};

/// The one [`Effect::Read`] that is outstanding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Look {
    op: OpId,
    job: Job,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Job {
    Advance { run: CallerId },
    Deliver { caller: CallerId },
    Start { caller: CallerId, host: HostId },
}

impl Engine {
    pub(super) fn ask_for_readings(&mut self) {
        let Some(job) = self.next_job().filter(|_| self.look.is_none()) else { return };
        let host = match job {
            Job::Advance { run } => self.runs.iter().find(|other| other.id == run).map(|run| run.host),
            Job::Deliver { caller } => self.caller(caller).and_then(Caller::host).or_else(|| self.hosts.nearest()),
            Job::Start { host, .. } => Some(host),
        };
        let names = planner::names_to_read(self.goals(job).iter().map(|goal| &goal.need), &self.environment);
        self.look = Some(Look { op: self.out.start(|op| Effect::Read { op, host, names }), job });
    }

    pub(super) fn use_readings(&mut self, op: OpId, readings: Readings<'_>) {
        let Some(Look { job, .. }) = self.look.take_if(|look| look.op == op) else { return };
        self.history.observe(readings);
        // Events since the look may have changed what is due. If so, the next look is for that.
        if self.next_job() != Some(job) {
            return;
        }
        let goals = self.goals(job);
        let caller = match job {
            Job::Deliver { caller } => Some(caller),
            Job::Advance { run } => self.advance(run, &goals, readings),
            Job::Start { caller, host } => {
                self.start_run(caller, host);
                self.advance(caller, &goals, readings)
            }
        };
        // One outcome at a time: its callback may stop the next receiver.
        if let Some(index) = self.callers.iter().position(|other| Some(other.id) == caller && self.can_deliver(other)) {
            let plan = Plan { goals: &goals, environment: &self.environment, readings, history: &self.history };
            if let Some(outcome) = self.callers[index].outcome(plan) {
                let Caller { id, receiver, .. } = self.callers.remove(index);
                self.out.emit(Effect::Deliver { caller: id, receiver, outcome });
            }
        }
    }

    /// Answers are judged before anything is delivered, and outcomes are delivered before anything new is shown.
    fn next_job(&self) -> Option<Job> {
        let is_free = self.is_screen_free_for(None);
        let run_job = |is_free: bool| {
            let run = self
                .runs
                .iter()
                .filter(|run| run.needs_readings(self.hosts.state(run.host), is_free))
                .min_by_key(|run| run.rank())?;
            Some(Job::Advance { run: run.id })
        };
        let delivery = || {
            self.callers.iter().find(|caller| self.can_deliver(caller)).map(|caller| Job::Deliver { caller: caller.id })
        };
        let start = |caller: &Caller| {
            let host = caller.host().or_else(|| self.hosts.front())?;
            let may_start = caller.stage == Stage::Waiting && self.hosts.state(host) == HostState::Front;
            may_start.then_some(Job::Start { caller: caller.id, host })
        };
        run_job(false)
            .or_else(delivery)
            .or_else(|| run_job(is_free))
            .or_else(|| is_free.then(|| self.callers.iter().find_map(start))?)
    }

    fn is_screen_free_for(&self, run: Option<CallerId>) -> bool {
        !self
            .runs
            .iter()
            .any(|other| Some(other.id) != run && other.holds_screen() && self.hosts.is_on_screen(other.host))
    }

    fn can_deliver(&self, caller: &Caller) -> bool {
        caller.has_ended() && caller.receiver.as_ref().is_none_or(|receiver| self.hosts.can_deliver_to(receiver))
    }

    fn caller(&self, id: CallerId) -> Option<&Caller> {
        self.callers.iter().find(|caller| caller.id == id)
    }

    fn goals(&self, job: Job) -> Vec<Goal> {
        let request = match job {
            Job::Advance { run } => self.runs.iter().find(|other| other.id == run).map(|run| &run.request),
            Job::Deliver { caller } | Job::Start { caller, .. } => {
                self.caller(caller).filter(|caller| !caller.is_faulted()).map(|caller| &caller.request)
            }
        };
        request.map(|request| planner::goals(request, &self.environment)).unwrap_or_default()
    }

    /// Everyone who waits for the same, and can be served in that activity, comes along.
    fn start_run(&mut self, id: CallerId, host: HostId) {
        let Some(request) = self.caller(id).map(|caller| caller.request.clone()) else { return };
        for caller in &mut self.callers {
            if caller.stage == Stage::Waiting
                && caller.request == request
                && caller.host().is_none_or(|own| own == host)
            {
                caller.stage = Stage::Running(id);
                let kind = if caller.id == id { TransitionKind::Started } else { TransitionKind::Joined };
                self.out.trace(caller.id, kind, || request.requirements());
            }
        }
        self.runs.push(Run::new(id, host, request, self.out.now));
    }

    /// If that ends the run, returns its first caller, whom the same readings can serve.
    fn advance(&mut self, id: CallerId, goals: &[Goal], readings: Readings<'_>) -> Option<CallerId> {
        let index = self.runs.iter().position(|run| run.id == id)?;
        let first_caller =
            self.callers.iter().find(|caller| caller.stage == Stage::Running(id)).map(|caller| caller.id);
        let may_show = self.hosts.state(self.runs[index].host) == HostState::Front && self.is_screen_free_for(Some(id));
        let sight =
            Sight { goals, environment: &self.environment, readings, may_show, has_callers: first_caller.is_some() };

        let run = &mut self.runs[index];
        let op_before = run.op();
        if let Some(ending) = run.decide(sight, &mut self.history, &mut self.out) {
            self.end_run(index, ending);
            return first_caller;
        }
        let echo = &mut self.hosts.entry(run.host).echo;
        if run.is_prompting() {
            echo.calm();
        } else if run.has_launched() && run.op() != op_before {
            echo.note_launch(&run.request, self.out.now);
        }
        None
    }
}
