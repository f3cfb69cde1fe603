//! From readings and history to the status of one requirement.

use crate::catalogue::{Need, Way, has_rationale_before_asking};
use crate::history::History;
use crate::reading::Readings;
use crate::{Environment, Held};

/// Where a requirement stands. This set is complete, and will not grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "ffi", derive(uniffi::Enum))]
pub enum AccessStatus {
    /// Held, or needs no permission on this device.
    Granted,
    /// Held with limits: approximate location, selected photos.
    Partial,
    /// Not held, and nothing speaks against asking: never asked, dismissed, expired, reset.
    Askable,
    /// Refused. Android will ask again, and an explanation is due.
    Denied,
    /// Android will not ask. Settings is the way.
    Blocked {
        /// False for a guess. Only the request that saw the block happen can be certain.
        certain: bool,
    },
    /// Fixed by device policy. The user cannot help.
    Restricted,
    /// This device lacks the feature or the screen.
    Unavailable,
    /// The app's mistake: missing from the installed manifest.
    Undeclared,
    /// The system would not say.
    Unknown,
}

pub(crate) fn assess(
    need: &Need,
    environment: &Environment,
    readings: Readings<'_>,
    history: &History,
) -> AccessStatus {
    let any_missing = |test: &dyn Fn(&str) -> bool| need.missing(readings).any(|name| test(name));
    let is_refused = |name: &str| {
        readings.rationale(name) == Some(true)
            && (!has_rationale_before_asking(name, environment) || history.current(name, readings).is_some())
    };
    if need.row.way == Way::Absent {
        AccessStatus::Unavailable
    } else if need.missing(readings).next().is_none() {
        AccessStatus::Granted
    } else if !need.undeclared(environment).is_empty() {
        AccessStatus::Undeclared
    } else if any_missing(&|name| readings.held(name) == Held::Absent) {
        AccessStatus::Unavailable
    } else if any_missing(&|name| readings.held(name) == Held::Unknown) {
        AccessStatus::Unknown
    } else if need.is_held_in_part(readings) {
        AccessStatus::Partial
    } else if any_missing(&|name| readings.is_restricted(name)) {
        AccessStatus::Restricted
    } else if any_missing(&|name| history.current(name, readings).is_some_and(|belief| belief.blocked)) {
        AccessStatus::Blocked { certain: false }
    } else if any_missing(&is_refused) {
        AccessStatus::Denied
    } else {
        AccessStatus::Askable
    }
}
