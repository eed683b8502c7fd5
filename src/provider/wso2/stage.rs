//! The current step of a flow: its authenticators, the one that has been started, and its messages.
//!
//! A reply alone is not enough to build a screen. It omits the alternatives to a started
//! authenticator, may omit an authenticator that failed, and can repeat messages from earlier
//! steps. So each new step is merged with the previous one before it is shown.

use serde_json::Value;
use url::Url;

use super::authenticator::{PromptKind, StepAuthenticator};
use super::notice::{CredentialKind, Notice};
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::form::{Level, Message};

#[derive(Clone, Debug)]
pub(crate) struct FlowStage {
    /// The only value that ties a request to this login. It can change from step to step.
    pub flow_id: Secret,
    pub endpoint: Url,
    /// The authenticators that can complete this step.
    pub options: Vec<StepAuthenticator>,
    /// The authenticator that is prompting. If `None`, the user chooses one.
    pub current: Option<StepAuthenticator>,
    notices: Vec<Notice>,
    /// The kind of credential that the messages are about.
    credential_kind: CredentialKind,
    /// Whether `flowStatus` says that the last request failed.
    was_refused: bool,
}

impl FlowStage {
    pub(crate) fn read(body: &Value, authn: &Url) -> Self {
        let step = body.at("nextStep");
        let entries = step.list_at("authenticators").iter();
        let options: Vec<_> = entries
            .filter_map(|entry| StepAuthenticator::read(entry, authn))
            .collect();
        let messages = step.list_at("messages").iter();
        let mut notices: Vec<_> = messages.filter_map(Notice::read).collect();
        // The documentation spells this status in two ways.
        let has_failed = body
            .str_at("flowStatus")
            .is_some_and(|status| status.starts_with("FAIL"));
        if has_failed && !notices.iter().any(|notice| notice.level == Level::Error) {
            notices.push(Notice::unexplained());
        }
        // `stepType` is unreliable: a menu may have one option, and a failed step is no longer
        // marked as a menu.
        let current = match options.as_slice() {
            [only] => Some(only.clone()),
            _ => None,
        };
        Self {
            flow_id: body.str_at("flowId").unwrap_or_default().into(),
            endpoint: endpoint(body, authn),
            credential_kind: current
                .as_ref()
                .map_or(CredentialKind::Other, StepAuthenticator::credential_kind),
            was_refused: has_failed,
            options,
            current,
            notices,
        }
    }

    /// Merges this reply to `asked` with the `earlier` step, to restore what the reply omits.
    ///
    /// A started option comes without its alternatives, and a failed option may be missing entirely.
    pub(crate) fn merged_with(mut self, earlier: &Self, asked: &StepAuthenticator) -> Self {
        if self.flow_id.is_empty() {
            self.flow_id = earlier.flow_id.clone();
        }
        let was_offered =
            |option: &StepAuthenticator| earlier.options.iter().any(|it| it.id == option.id);
        let is_new_step = !self.options.is_empty() && !self.options.iter().any(was_offered);
        // The server keeps a message until another replaces it, so an error may be left from an
        // earlier step.
        if is_new_step && !self.was_refused {
            self.notices.retain(|notice| !notice.is_wrong_answer());
        }
        // After a failure, newer servers list every option again, most of them without their forms.
        let listed = self.options.iter().find(|option| option.id == asked.id);
        if self.has_failed() && self.current.is_none() {
            self.current = match listed {
                Some(listed) if listed.prompt != PromptKind::Unstarted => Some(listed.clone()),
                None if !self.options.is_empty() => None,
                _ => Some(asked.for_retry()),
            };
        }
        // A failure may list another of the step's options, and not the one that failed.
        let is_same_step = self
            .current
            .as_ref()
            .is_some_and(|current| current.id == asked.id || (self.has_failed() && !is_new_step));
        if is_same_step && self.options.len() < 2 {
            self.options.clone_from(&earlier.options);
        }
        self.credential_kind = asked.credential_kind();
        let method = self.current.as_ref().and_then(|current| current.method);
        self.notices
            .retain(|notice| notice.channel().is_none_or(|sent| Some(sent) == method));
        self
    }

    /// The same step, with no option started.
    pub(crate) fn menu(&self) -> Self {
        Self {
            current: None,
            notices: Vec::new(),
            ..self.clone()
        }
    }

    /// The started option, if it has a prompt.
    pub(crate) fn prompting(&self) -> Option<&StepAuthenticator> {
        self.current
            .as_ref()
            .filter(|current| current.prompt != PromptKind::Unstarted)
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.notices
            .iter()
            .any(|notice| notice.level == Level::Error)
    }

    pub(crate) fn wants_new_password(&self) -> bool {
        self.notices.iter().any(Notice::wants_new_password)
    }

    /// Whether the step failed for a reason that the server's hosted pages may be able to fix.
    pub(crate) fn browser_may_help(&self) -> bool {
        let mut errors = self.notices.iter().filter(|it| it.level == Level::Error);
        errors.any(|notice| !notice.is_wrong_answer() && !notice.is_locked_or_denied())
    }

    pub(crate) fn messages(&self) -> Vec<Message> {
        self.notices
            .iter()
            .map(|notice| notice.message(self.credential_kind))
            .collect()
    }
}

/// The URL to post answers to. The link may be relative. Falls back to `authn` if the link is
/// missing or is an unexpanded template.
fn endpoint(body: &Value, authn: &Url) -> Url {
    let mut links = body.list_at("links").iter();
    links
        .find(|link| {
            link.str_at("name")
                .is_none_or(|name| name == "authentication")
        })
        .and_then(|link| link.str_at("href"))
        .filter(|href| !href.contains('{'))
        .and_then(|href| authn.join(href).ok())
        .unwrap_or_else(|| authn.clone())
}
