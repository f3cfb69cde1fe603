//! The whole boundary with Kotlin. It has no callbacks, async functions or globals: Robolectric loads one copy of the
//! library into several class loaders, which would share them.

use crate::{
    AccessStatus, Effect, Engine, Environment, Error, Event, HostId, Manifest, Mistake, PolicyError, Reading, Recorder,
    Request, UniFfiTag, Whom,
};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use uniffi::{Lift, Lower};

const USUAL_RESPONSE_BYTES: usize = 256;

/// What came of one event. Nothing is thrown, so the caller has one path.
#[derive(uniffi::Record)]
pub(crate) struct Response {
    effects: Vec<Effect>,
    problem: Option<Problem>,
}

#[derive(uniffi::Record)]
pub(crate) struct Problem {
    message: String,
    is_panic: bool,
    is_unknown_request: bool,
    policy_error: Option<PolicyError>,
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Self {
            message: error.to_string(),
            is_panic: false,
            is_unknown_request: matches!(error, Error::UnknownRequest { .. }),
            policy_error: if let Error::Policy(error) = error { Some(error) } else { None },
        }
    }
}

/// A request with its name filled in, or why it could not be.
#[derive(uniffi::Record)]
pub(crate) struct Resolution {
    request: Option<Request>,
    problem: Option<Problem>,
}

struct State {
    engine: Engine,
    recorder: Option<Recorder>,
    /// The response that [`Core::exchange`] had no room for.
    overflow: Vec<u8>,
}

#[derive(uniffi::Object)]
pub(crate) struct Core(Mutex<State>);

#[uniffi::export]
impl Core {
    #[uniffi::constructor]
    fn new(environment: Environment, epoch: u32, records_journal: bool) -> Self {
        Self(Mutex::new(State {
            engine: Engine::new(environment, epoch),
            recorder: records_journal.then(Recorder::default),
            overflow: Vec::new(),
        }))
    }

    fn handle(&self, event: Event) -> Response {
        self.guarded(|State { engine, recorder, .. }| match recorder {
            Some(recorder) => recorder.handle(engine, event),
            None => engine.handle(event),
        })
    }

    /// [`Self::handle`] in one native call, where UniFFI's usual way takes four and builds a JNA structure for most.
    ///
    /// `mailbox` starts with the event. It is left with 1 and the response, or with 0 if that has to be fetched by
    /// [`Self::take_overflow`]. A call uses up a reference to its object, so this returns one for the next.
    fn exchange(self: Arc<Self>, mailbox: &mut [u8]) -> Arc<Self> {
        let event = Lift::<UniFfiTag>::try_read(&mut &*mailbox).expect("the bindings are built with the library");
        let mut response = Vec::with_capacity(USUAL_RESPONSE_BYTES);
        Lower::<UniFfiTag>::write(self.handle(event), &mut response);
        let room = mailbox.get_mut(1..=response.len());
        mailbox[0] = if let Some(room) = room {
            room.copy_from_slice(&response);
            1
        } else {
            self.state().overflow = response;
            0
        };
        self
    }

    fn take_overflow(&self) -> Vec<u8> {
        std::mem::take(&mut self.state().overflow)
    }

    /// Panics, to prove on the shipped library that a panic unwinds and the engine recovers.
    fn rehearse_panic(&self) -> Response {
        self.guarded(|_| panic!("rehearsal"))
    }

    fn status(&self, requirement: &str, readings: &[Reading]) -> AccessStatus {
        self.state().engine.status(requirement, readings)
    }

    fn resolve(&self, request: Request) -> Resolution {
        match self.state().engine.resolve(request) {
            Ok(request) => Resolution { request: Some(request), problem: None },
            Err(error) => Resolution { request: None, problem: Some(error.into()) },
        }
    }

    fn is_open(&self, whom: &Whom) -> bool {
        self.state().engine.is_open(whom)
    }

    fn snapshot(&self, host: HostId) -> Option<Vec<u8>> {
        self.state().engine.snapshot(host)
    }

    fn journal(&self) -> Option<Vec<u8>> {
        self.state().recorder.as_ref().map(Recorder::journal)
    }
}

impl Core {
    fn state(&self) -> MutexGuard<'_, State> {
        // Only `guarded` changes the engine, and no panic escapes it.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn guarded(&self, work: impl FnOnce(&mut State) -> Result<Vec<Effect>, Error>) -> Response {
        let mut state = self.state();
        match catch_unwind(AssertUnwindSafe(|| work(&mut state))) {
            Ok(Ok(effects)) => Response { effects, problem: None },
            Ok(Err(error)) => Response { effects: Vec::new(), problem: Some(error.into()) },
            Err(panic) => {
                let message =
                    panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
                let message = format!("the core panicked: {}", message.unwrap_or("no message"));
                let problem = Problem { message, is_panic: true, is_unknown_request: false, policy_error: None };
                Response { effects: state.engine.recover(), problem: Some(problem) }
            }
        }
    }
}

/// `None` if the file must be left as it is.
#[uniffi::export]
fn update_history(file: Vec<u8>, changes: Vec<u8>) -> Option<Vec<u8>> {
    crate::update_history_file(&file, &changes).ok()
}

#[uniffi::export]
fn audit_manifest(manifest: &Manifest, request: &Request) -> Vec<Mistake> {
    crate::audit(manifest, request)
}
