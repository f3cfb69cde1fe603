//! What the tests and benchmarks share.

mod shell;

pub use latchkey_simulator::app::{App, MAIN, OTHER, Rule, Showing, explore};
pub use shell::Shell;

pub const CAMERA: &str = "android.permission.CAMERA";
pub const MICROPHONE: &str = "android.permission.RECORD_AUDIO";
pub const READ_CONTACTS: &str = "android.permission.READ_CONTACTS";
pub const WRITE_CONTACTS: &str = "android.permission.WRITE_CONTACTS";
pub const FINE: &str = "android.permission.ACCESS_FINE_LOCATION";
pub const COARSE: &str = "android.permission.ACCESS_COARSE_LOCATION";
pub const BACKGROUND: &str = "android.permission.ACCESS_BACKGROUND_LOCATION";
