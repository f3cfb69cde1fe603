//! The dialogs that are ours, not Android's.

use crate::{Text, Wording};
use serde::{Deserialize, Serialize};

/// What a prompt is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "ffi", derive(uniffi::Enum))]
#[non_exhaustive]
pub enum PromptKind {
    /// Says why, before Android's dialog.
    Rationale,
    /// Says what to do on the page that is about to open.
    LeadIn,
    /// Offers the app's page in Settings, because Android will not ask.
    Settings,
    /// Says why, beside Android's dialog. It has no buttons and gets no reply.
    Notice,
}

/// One of the things that a prompt is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "ffi", derive(uniffi::Record))]
#[non_exhaustive]
pub struct Subject {
    /// The requirement.
    pub requirement: String,
    /// What the user knows it as on this device: permission groups, or else the names that are checked.
    pub topics: Vec<String>,
    /// The app's reason.
    pub because: Option<Text>,
}

/// Something of ours to show. All but a notice can be accepted or declined.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "ffi", derive(uniffi::Record))]
#[non_exhaustive]
pub struct Prompt {
    /// What it is for.
    pub kind: PromptKind,
    /// What it is about. Never empty.
    pub subjects: Vec<Subject>,
    /// The app's words. The shell supplies those that are missing.
    pub wording: Wording,
    /// The app's style resource for it.
    pub theme: Option<i32>,
}
