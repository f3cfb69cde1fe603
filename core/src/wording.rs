//! The app's words for prompts, and which of them apply.

use crate::stored::is_default;
use crate::{Prompt, PromptKind, Subject};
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
    /// From a policy file. The shell picks by the user's languages, and else takes the first.
    ByLocale(Vec<Translation>),
}

/// Words in one language.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ffi", derive(uniffi::Record))]
pub struct Translation {
    /// A language tag in lower case, such as `zh-hans`, or `default`.
    pub locale: String,
    /// The words.
    pub text: String,
}

/// Replacements for the built-in words of one kind of prompt.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ffi", derive(uniffi::Record))]
#[non_exhaustive]
pub struct Wording {
    /// The kind of prompt.
    pub kind: PromptKind,
    /// Its title.
    #[serde(default)]
    pub title: Option<Text>,
    /// Its whole text, in place of the reasons and the instruction.
    #[serde(default)]
    pub text: Option<Text>,
    /// The button that goes on.
    #[serde(default)]
    pub accept: Option<Text>,
    /// The button that says no.
    #[serde(default)]
    pub decline: Option<Text>,
}

impl Wording {
    /// Replaces nothing yet.
    pub fn new(kind: PromptKind) -> Self {
        Self { kind, title: None, text: None, accept: None, decline: None }
    }
}

/// All that one source has to say about prompts.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ffi", derive(uniffi::Record))]
#[serde(default)]
#[non_exhaustive]
pub struct PromptStyle {
    /// The reason, for an item that has none of its own.
    #[serde(skip_serializing_if = "is_default")]
    pub because: Option<Text>,
    /// An Android style resource for the dialog.
    #[serde(skip_serializing_if = "is_default")]
    pub theme: Option<i32>,
    /// At most one for each kind of prompt.
    #[serde(skip_serializing_if = "is_default")]
    pub wordings: Vec<Wording>,
}

/// An entry in the app's central map.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "ffi", derive(uniffi::Record))]
pub struct StyleFor {
    /// A requirement, a group of the policy's, or an Android group such as `android.permission-group.CAMERA`.
    pub name: String,
    /// What to say about it.
    pub style: PromptStyle,
}

/// Fills each part of a prompt from the first source that has it. `sources` gives a subject's, most specific first.
pub(crate) fn compose<'a>(
    kind: PromptKind,
    mut subjects: Vec<Subject>,
    sources: impl Fn(&Subject) -> Vec<&'a PromptStyle>,
) -> Prompt {
    let sources: Vec<_> = subjects.iter().map(sources).collect();
    for (subject, styles) in subjects.iter_mut().zip(&sources) {
        subject.because = subject.because.take().or_else(|| styles.iter().find_map(|style| style.because.clone()));
    }
    let part = |styles: &[&'a PromptStyle], pick: fn(&Wording) -> &Option<Text>| {
        let wordings = styles.iter().flat_map(|style| &style.wordings).filter(|wording| wording.kind == kind);
        wordings.map(pick).find_map(Option::as_ref)
    };
    let first = |pick| sources.iter().find_map(|styles| part(styles, pick)).cloned();
    // A title or text about one permission would mislead in a prompt that is about others too.
    let shared = |pick| first(pick).filter(|text| sources.iter().all(|styles| part(styles, pick) == Some(text)));
    let wording = Wording {
        kind,
        title: shared(|wording| &wording.title),
        text: shared(|wording| &wording.text),
        accept: first(|wording| &wording.accept),
        decline: first(|wording| &wording.decline),
    };
    Prompt { kind, subjects, wording, theme: sources.iter().flatten().find_map(|style| style.theme) }
}
