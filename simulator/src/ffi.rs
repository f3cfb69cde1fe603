//! The boundary with the Kotlin test kit.

use crate::{Choice, Device, Dialog, Error, Policy, RequestId, RequestResult, Setting, Start};
use std::sync::{Mutex, MutexGuard, PoisonError};

#[derive(uniffi::Object)]
pub(crate) struct Simulator(Mutex<Device>);

impl Simulator {
    fn device(&self) -> MutexGuard<'_, Device> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn rebuild(&self, build: impl FnOnce(Device) -> Device) {
        let mut device = self.device();
        *device = build(device.clone());
    }
}

#[uniffi::export]
impl Simulator {
    #[uniffi::constructor]
    fn new(api: u32, target: u32, declared: Vec<String>) -> Self {
        Self(Mutex::new(Device::new(api).targeting(target).declaring(declared)))
    }

    fn remove_controller(&self) {
        self.rebuild(Device::without_controller);
    }

    fn set_pace(&self, latency_ms: u64, thinking_ms: u64) {
        self.rebuild(|device| device.with_pace(latency_ms, thinking_ms));
    }

    fn put(&self, name: &str, start: Start) -> Result<(), Error> {
        self.device().put(name, start)
    }

    fn declared(&self) -> Vec<String> {
        self.device().declared()
    }

    fn now(&self) -> u64 {
        self.device().now()
    }

    fn check(&self, name: &str) -> bool {
        self.device().check(name)
    }

    fn rationale(&self, name: &str) -> bool {
        self.device().rationale(name)
    }

    fn is_revoked_by_policy(&self, name: &str) -> bool {
        self.device().is_revoked_by_policy(name)
    }

    fn would_show_dialog(&self, names: &[String]) -> bool {
        self.device().would_show_dialog(names)
    }

    fn request(&self, names: &[String]) -> Result<RequestId, Error> {
        self.device().request(names)
    }

    fn dialog_of(&self, request: RequestId) -> Option<Dialog> {
        self.device().dialog_of(request).cloned()
    }

    fn choose_in(&self, request: RequestId, choice: Choice) -> Result<(), Error> {
        self.device().choose_in(request, choice)
    }

    fn interrupt(&self, request: RequestId) -> Result<(), Error> {
        self.device().interrupt(request)
    }

    fn lose(&self, request: RequestId) -> Result<(), Error> {
        self.device().lose(request)
    }

    fn take_result(&self) -> Option<RequestResult> {
        self.device().take_result()
    }

    fn choose_in_settings(&self, name: &str, setting: Setting) -> Result<(), Error> {
        self.device().choose_in_settings(name, setting)
    }

    fn set_policy(&self, policy: Policy) {
        self.device().set_policy(policy);
    }

    fn expire_one_time_grants(&self) {
        self.device().expire_one_time_grants();
    }

    fn auto_reset(&self) {
        self.device().auto_reset();
    }

    fn revoke_on_kill(&self, name: &str) {
        self.device().revoke_on_kill(name);
    }
}
