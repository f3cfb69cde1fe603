//! How much of its own a request shows around Android's dialog.

use serde::{Deserialize, Serialize};

/// When our explanation comes before Android's dialog or screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ffi", derive(uniffi::Enum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Explain {
    /// Never.
    Never,
    /// After a refusal, as Android advises, and before sending the user to a page in Settings.
    WhenAdvised,
    /// Every time.
    Always,
}

/// Separate choices that combine. Start from a preset and change its fields.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ffi", derive(uniffi::Record))]
#[serde(default)]
#[non_exhaustive]
pub struct Strategy {
    /// When to explain.
    pub explain: Explain,
    /// Whether to offer Settings when a required item met a block without a dialog. It is never offered straight
    /// after the user's own refusal.
    pub offers_settings: bool,
}

impl Strategy {
    /// Google's flow: explain when Android advises it, then ask.
    pub const RECOMMENDED: Self = Self { explain: Explain::WhenAdvised, offers_settings: true };
    /// As [`Self::RECOMMENDED`], but explains before the first dialog too.
    pub const EXPLAIN_FIRST: Self = Self { explain: Explain::Always, offers_settings: true };
    /// Shows nothing of ours.
    pub const BARE: Self = Self { explain: Explain::Never, offers_settings: false };
}

impl Default for Strategy {
    fn default() -> Self {
        Self::RECOMMENDED
    }
}
