//! An app made of the real core and the simulator, with Android's activity lifecycle in between.

mod activity;
mod app;
mod effects;
pub mod explore;
mod fingerprint;
mod probes;
mod sabotage;
mod user;

pub use app::{App, Showing};
pub use sabotage::{Rule, Sabotage};

pub const CAMERA: &str = "android.permission.CAMERA";
pub const MICROPHONE: &str = "android.permission.RECORD_AUDIO";
pub const READ_CONTACTS: &str = "android.permission.READ_CONTACTS";
pub const WRITE_CONTACTS: &str = "android.permission.WRITE_CONTACTS";
pub const FINE: &str = "android.permission.ACCESS_FINE_LOCATION";
pub const COARSE: &str = "android.permission.ACCESS_COARSE_LOCATION";
pub const BACKGROUND: &str = "android.permission.ACCESS_BACKGROUND_LOCATION";

/// Permissions that mean the same on every level.
const PLAIN: [&str; 4] = [CAMERA, MICROPHONE, READ_CONTACTS, WRITE_CONTACTS];

/// The two activities, each in a task of its own.
pub const MAIN: usize = 0;
pub const OTHER: usize = 1;
