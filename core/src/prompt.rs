//! The dialogs that are ours, not Android's.

use serde::{Deserialize, Serialize};

/// Words for the user. They are always shown as plain text.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ffi", derive(uniffi::Enum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Text {
    /// The words themselves.
    Plain(String),
    /// An Android string resource.
    Resource(i32),
}

/// What a prompt is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "ffi", derive(uniffi::Enum))]
#[non_exhaustive]
pub enum PromptKind {
    /// Says why, before Android's dialog.
    Rationale,
    /// Says what to do on the page that is about to open.
    LeadIn,
    /// Offers the app's page in Settings, because Android will not ask.
    Settings,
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

/// A question that the user can accept or decline.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "ffi", derive(uniffi::Record))]
#[non_exhaustive]
pub struct Prompt {
    /// What it is for.
    pub kind: PromptKind,
    /// What it is about. Never empty.
    pub subjects: Vec<Subject>,
}
