//! The whole boundary with Kotlin. It has no callbacks, async functions or globals: Robolectric loads one copy of the
//! library into several class loaders, which would share them.

use crate::{
    AccessStatus, Effect, Engine, Environment, Error, Event, HostId, Manifest, Mistake, Reading, Request, Whom,
};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// What came of one event. Nothing is thrown, so the caller has one path.
#[derive(uniffi::Record)]
pub(crate) struct Response {
    effects: Vec<Effect>,
    /// Why the event was refused, or what the panic said.
    problem: Option<String>,
    is_panic: bool,
}

#[derive(uniffi::Object)]
pub(crate) struct Core(Mutex<Engine>);

#[uniffi::export]
impl Core {
    #[uniffi::constructor]
    fn new(environment: Environment, epoch: u32) -> Self {
        Self(Mutex::new(Engine::new(environment, epoch)))
    }

    fn handle(&self, event: Event) -> Response {
        self.guarded(|engine| engine.handle(event))
    }

    /// Panics, to prove on the shipped library that a panic unwinds and the engine recovers.
    fn rehearse_panic(&self) -> Response {
        self.guarded(|_| panic!("rehearsal"))
    }

    fn status(&self, requirement: &str, readings: &[Reading]) -> AccessStatus {
        self.engine().status(requirement, readings)
    }

    fn is_open(&self, whom: &Whom) -> bool {
        self.engine().is_open(whom)
    }

    fn snapshot(&self, host: HostId) -> Option<Vec<u8>> {
        self.engine().snapshot(host)
    }
}

impl Core {
    fn engine(&self) -> MutexGuard<'_, Engine> {
        // Only `guarded` changes the engine, and no panic escapes it.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn guarded(&self, work: impl FnOnce(&mut Engine) -> Result<Vec<Effect>, Error>) -> Response {
        let mut engine = self.engine();
        match catch_unwind(AssertUnwindSafe(|| work(&mut engine))) {
            Ok(Ok(effects)) => Response { effects, problem: None, is_panic: false },
            Ok(Err(error)) => Response { effects: Vec::new(), problem: Some(error.to_string()), is_panic: false },
            Err(panic) => {
                let message =
                    panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
                Response {
                    effects: engine.recover(),
                    problem: Some(message.unwrap_or("panic").to_owned()),
                    is_panic: true,
                }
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
