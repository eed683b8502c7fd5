//! The SCIM endpoints under `/admin/v1` that change and recover a password and activate an account.

use percent_encoding::percent_decode_str;
use serde_json::{Value, json};
use url::Url;

use super::list::into_list;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::{Secret, SecretJson};
use crate::base::text::{Text, strip_quotes};
use crate::form::{self, Path};
use crate::http::Request;
use crate::http::ServerUrl;

pub(crate) const IDCS: &str = "urn:ietf:params:scim:schemas:oracle:idcs";
const ERROR: &str = "urn:ietf:params:scim:api:oracle:idcs:extension:messages:Error";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Resource {
    ChangePassword,
    RecoveryOptions,
    RequestReset,
    ProveFactor,
    CheckToken,
    ResetPassword,
    Activate,
    VerifyEmail,
}

impl Resource {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::ChangePassword => "MePasswordMustChanger",
            Self::RecoveryOptions => "MePasswordRecoveryOptionRetriever",
            Self::RequestReset => "MePasswordResetRequestor",
            Self::ProveFactor => "MePasswordRecoveryFactorValidator",
            Self::CheckToken => "UserTokenValidator",
            Self::ResetPassword => "MePasswordResetter",
            Self::Activate => "MeActivator",
            Self::VerifyEmail => "MeEmailVerified",
        }
    }

    pub(crate) fn request(self, server: &ServerUrl, mut body: SecretJson) -> Result<Request> {
        let json = body.expose_mut();
        let pasted = match self {
            Self::Activate => "token",
            _ => "emailToken",
        };
        if let Some(Value::String(text)) = json.get_mut(pasted) {
            let whole = Secret::from(std::mem::take(text));
            text.push_str(pasted_token(whole.expose()).expose());
        }
        if let Some(questions) = json.get_mut("securityQuestions") {
            into_list(questions);
        }
        let schemas = json!([format!("{IDCS}:{}", self.name())]);
        form::insert(json, &Path::key("schemas"), schemas)?;
        Ok(Request::json(
            server.at(&format!("/admin/v1/{}", self.name())),
            body,
        ))
    }
}

/// A link from an email that the server sent. The URL is never fetched: only its token is used, and
/// the token is sent to the tenant's server.
pub(crate) struct EmailLink {
    /// The resource that the token is posted to first.
    pub resource: Resource,
    pub token: Secret,
}

impl EmailLink {
    /// Classifies the link by a keyword in its path, because a tenant can point its emails at
    /// custom pages.
    pub(crate) fn read(url: &Url) -> Result<Self> {
        let path = url.path().to_lowercase();
        let kinds = [
            ("reset", Resource::CheckToken),
            ("activ", Resource::Activate),
            ("verif", Resource::VerifyEmail),
            // The path that Oracle's sample app uses for email verification.
            ("selfreg", Resource::VerifyEmail),
        ];
        let kind = kinds.into_iter().find(|(word, _)| path.contains(word));
        kind.zip(token_in(url))
            .map(|((_, resource), token)| Self { resource, token })
            .ok_or_else(|| {
                Error::usage(phrase!("error-link-unknown")).hint(phrase!("hint-open-link"))
            })
    }
}

/// Extracts the `token` parameter. Tokens are base64, so `+` must not be decoded as a space.
fn token_in(url: &Url) -> Option<Secret> {
    let mut pairs = url.query()?.split('&');
    let token = pairs.find_map(|pair| pair.strip_prefix("token="))?;
    Some(Secret::from(
        &*percent_decode_str(token).decode_utf8_lossy(),
    ))
    .filter(|token| !token.is_empty())
}

/// Extracts the token from a pasted link. Some emails show a bare token, which is accepted too.
fn pasted_token(pasted: &str) -> Secret {
    let pasted = strip_quotes(pasted);
    let in_link = Url::parse(pasted).ok().and_then(|url| token_in(&url));
    in_link.unwrap_or_else(|| pasted.into())
}

/// The message of a SCIM error, followed by any password policy rules that were violated.
pub(crate) fn refusal(body: &Value) -> Option<Text> {
    let rules = body.list_at("failedPasswordPolicyRules").iter();
    let lines: Vec<_> = (body.str_at("detail").into_iter())
        .chain(rules.filter_map(|rule| rule.str_at("value")))
        .collect();
    let named = || Some(Text::from_identifier(message_id(body)?));
    Some(Text::html(&lines.join("\n")))
        .filter(|text| !text.is_empty())
        .or_else(named)
}

/// Whether the error is about the new password, and so should appear under that field.
pub(crate) fn is_password_error(body: &Value) -> bool {
    message_id(body) == Some("pwdpolicyViolation")
}

/// The last dot-separated part of the error's `messageId`.
fn message_id(body: &Value) -> Option<&str> {
    body.at(ERROR).str_at("messageId")?.rsplit('.').next()
}
