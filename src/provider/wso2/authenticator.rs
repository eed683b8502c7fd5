//! Parses one entry of a step's `authenticators`.
//!
//! The prompt type and parameters decide how an authenticator is shown, so unknown authenticators
//! work too. A known name only adds a translated label and a method that scripts can select.

use serde_json::Value;
use url::Url;

use super::notice::CredentialKind;
use super::param::{LINK_TOKEN, Param, SESSION_LIMIT_ACTION};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::base::text::Text;
use crate::form::{Choice, Method, Role};

const MAGIC_LINK: &str = "MagicLinkAuthenticator";

/// The built-in authenticators: internal name, display name and method.
#[rustfmt::skip]
const KNOWN: [(&str, &str, Method); 8] = [
    ("BasicAuthenticator", "Username & Password", Method::Password),
    ("totp", "TOTP", Method::Totp),
    ("email-otp-authenticator", "Email OTP", Method::Email),
    (MAGIC_LINK, "Magic Link", Method::Email),
    ("sms-otp-authenticator", "SMS OTP", Method::Sms),
    ("backup-code-authenticator", "Backup Code", Method::BackupCode),
    ("FIDOAuthenticator", "Passkey", Method::Webauthn),
    ("push-notification-authenticator", "Push Notification", Method::Push),
];

#[derive(Clone, Debug)]
pub(crate) struct StepAuthenticator {
    /// The `authenticatorId`, which is sent back unchanged.
    pub id: String,
    /// The display name of the authenticator, or of the external provider behind it.
    pub name: Text,
    pub method: Option<Method>,
    pub prompt: PromptKind,
    pub params: Vec<Param>,
    data: SecretJson,
}

/// What an authenticator needs from the client.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum PromptKind {
    /// The authenticator must be selected before it describes its prompt. Selecting it sends the
    /// email or push.
    Unstarted,
    Form,
    SessionLimit,
    /// A push has been sent, and this URL reports when it has been answered.
    Push(Url),
    Passkey,
    /// An external provider's sign-in page.
    Redirect(Url),
    /// The client must get tokens from an external provider itself (native federation).
    Tokens,
    /// The user must complete a step at this external service.
    Service(Url),
    /// A prompt that authtui does not recognize.
    Unknown,
    /// A redirect prompt without a valid URL.
    InvalidRedirect,
}

impl StepAuthenticator {
    pub(crate) fn read(entry: &Value, authn: &Url) -> Option<Self> {
        let id = entry.str_at("authenticatorId")?;
        let (internal, shown) = (internal_name(id), entry.text_at("authenticator"));
        let method = KNOWN
            .into_iter()
            .find(|(name, display, _)| {
                let shown = shown
                    .as_deref()
                    .map(|it| it.trim_end_matches(" Authenticator"));
                internal.as_deref() == Some(name) || shown == Some(display)
            })
            .map(|(.., method)| method);
        let name = entry
            .text_at("idp")
            .filter(|idp| !idp.eq_ignore_ascii_case("LOCAL"))
            .or(shown)
            .or_else(|| method.map(Method::label))
            .unwrap_or_else(|| Text::from_identifier(internal.as_deref().unwrap_or(id)));
        let params = Param::read_all(entry);
        Some(Self {
            id: id.to_owned(),
            name: Text::line(&name),
            method,
            prompt: PromptKind::read(entry.at("metadata"), &params, authn),
            params,
            data: entry.at("metadata").at("additionalData").clone().into(),
        })
    }

    /// A member of `additionalData`.
    pub(crate) fn data(&self, key: &str) -> Option<&str> {
        self.all_data().str_at(key)
    }

    pub(crate) fn all_data(&self) -> &Value {
        self.data.expose()
    }

    pub(crate) fn param(&self, name: &str) -> Option<&Param> {
        self.params.iter().find(|param| param.name == name)
    }

    pub(crate) fn param_for(&self, role: Role) -> Option<&Param> {
        self.params.iter().find(|param| param.role() == Some(role))
    }

    pub(crate) fn asks_for_link(&self) -> bool {
        self.param(LINK_TOKEN).is_some()
    }

    /// Whether this is the identifier-first step, which asks only for the username.
    pub(crate) fn is_identifier(&self) -> bool {
        internal_name(&self.id).as_deref() == Some("IdentifierExecutor")
    }

    /// The kind of credential that this authenticator takes.
    pub(crate) fn credential_kind(&self) -> CredentialKind {
        match self.method {
            _ if self.asks_for_link() => CredentialKind::Link,
            _ if self.param_for(Role::Password).is_some() => CredentialKind::Password,
            Some(_) if self.param_for(Role::Otp).is_some() => CredentialKind::Code,
            _ => CredentialKind::Other,
        }
    }

    /// Whether the values come from the browser, a passkey or a token source instead of a form.
    pub(crate) fn is_launched(&self) -> bool {
        matches!(
            self.prompt,
            PromptKind::Passkey | PromptKind::Redirect(_) | PromptKind::Tokens
        )
    }

    /// This authenticator as it should be offered after a failure. A form can be resubmitted, but a
    /// challenge or `state` is single-use, so those authenticators must be started again.
    pub(crate) fn for_retry(&self) -> Self {
        let mut again = self.clone();
        if self.is_launched() {
            again.prompt = PromptKind::Unstarted;
        }
        again
    }

    /// The menu entry: our label for the method, with the server's name as a detail if that adds
    /// information.
    pub(crate) fn choice(&self, options: &[Self]) -> Choice {
        if self.is_identifier() {
            // This step leads to the password, so a script that has a password should select it.
            return Choice::new(self.id.as_str(), t!("username"))
                .detail(Some(self.name.clone()))
                .methods([Method::Password]);
        }
        let label = self.method.map_or_else(|| self.name.clone(), Method::label);
        let says_more = !label.to_lowercase().contains(&self.name.to_lowercase());
        Choice::new(self.id.as_str(), label)
            .detail(says_more.then(|| self.name.clone()))
            .methods(self.method_among(options))
    }

    /// The `method` answer that selects this authenticator. If both an email code and a magic link
    /// are offered, `email` selects the code.
    pub(crate) fn method_among(&self, options: &[Self]) -> Option<Method> {
        let is_link = internal_name(&self.id).as_deref() == Some(MAGIC_LINK);
        let is_alike = |other: &Self| other.id != self.id && other.method == self.method;
        self.method
            .filter(|_| !(is_link && options.iter().any(is_alike)))
    }
}

impl PromptKind {
    fn read(metadata: &Value, params: &[Param], authn: &Url) -> Self {
        let data = metadata.at("additionalData");
        let address = |key| authn.join(data.str_at(key)?).ok();
        let asks = |name| params.iter().any(|param| param.name == name);
        match metadata.str_at("promptType") {
            _ if asks(SESSION_LIMIT_ACTION) => Self::SessionLimit,
            None if metadata.list_at("params").is_empty() => Self::Unstarted,
            None | Some("USER_PROMPT") => Self::Form,
            Some("REDIRECTION_PROMPT") => {
                address("redirectUrl").map_or(Self::InvalidRedirect, Self::Redirect)
            }
            _ if data.str_at("challengeData").is_some() => Self::Passkey,
            _ if asks("idToken") || asks("accessToken") => Self::Tokens,
            _ => address("statusEndpoint")
                .map(Self::Push)
                .or_else(|| address("endpointUrl").map(Self::Service))
                .unwrap_or(Self::Unknown),
        }
    }
}

/// Decodes the name from an id, which is currently `NAME:CONNECTION` in base64url. WSO2 may change
/// that format, so the result is only a hint.
fn internal_name(id: &str) -> Option<String> {
    let decoded = String::from_utf8(crate::passkey::decode(id)?).ok()?;
    decoded.split(':').next().map(str::to_owned)
}
