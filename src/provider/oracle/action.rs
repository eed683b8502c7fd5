//! What each form does when it is submitted, and how its answers become an HTTP request.

use serde_json::{Value, json};
use url::Url;

use super::factor::Factor;
use super::list::into_list;
use super::registration::Registration;
use super::scim::Resource;
use crate::base::error::Result;
use crate::base::json::Lenient as _;
use crate::base::secret::{Secret, SecretJson};
use crate::form::{self, Path};
use crate::http::{Params, Request, ServerUrl};
use crate::passkey::Ceremony;
use crate::provider::no_request_error;

pub(crate) const AUTHENTICATE: &str = "/sso/v1/sdk/authenticate";
pub(crate) const SESSION: &str = "/sso/v1/sdk/secure/session";
pub(crate) const CHOOSE_IDP: &str = "/sso/v1/sdk/secure/idp";
/// The members that identify a social or SAML provider, both in a reply and in the `chooseIDP` request.
pub(crate) const IDP_FIELDS: [&str; 3] = ["idpName", "idpType", "idpId"];

#[derive(Clone, Debug)]
pub(crate) enum FormAction {
    Op(Op),
    /// Runs a passkey ceremony, then sends `credSubmit`. Malformed options are reported only if the
    /// user submits this form.
    Passkey(Result<Ceremony>),
    /// Opens Duo in the browser, then sends `credSubmit`.
    Duo(Url),
    /// Opens this social or SAML provider in the browser.
    ChooseProvider(Value),
    /// Exchanges this `authnToken` for OAuth tokens.
    Exchange(Secret),
    Post(Resource),
    ForgotPassword,
    ListProfiles,
    ChooseProfile(Vec<Registration>),
    Register(Registration),
    /// Starts a new login, after the account has been created or recovered.
    Begin,
}

/// The values of `op` that authtui sends. `createSession` is posted as a URL-encoded form, and the
/// others as JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    CredSubmit,
    Enrollment,
    CreateToken,
    GetBackupFactors,
    ResendCode,
    AcceptTerms,
    CreateSession,
    SocialRegister,
}

impl FormAction {
    pub(crate) fn request(
        &self,
        server: &ServerUrl,
        request_state: &Secret,
        body: SecretJson,
    ) -> Result<Request> {
        let authenticate = |op: Op, body| {
            let body = op.body(server, request_state, body)?;
            Ok(Request::json(server.at(AUTHENTICATE), body))
        };
        match self {
            Self::Op(Op::CreateSession) => {
                let params = Params::new().with("requestState", request_state.clone());
                Ok(Request::form(server.at(SESSION), params))
            }
            Self::Op(op) => authenticate(*op, body),
            Self::Passkey(_) | Self::Duo(_) => authenticate(Op::CredSubmit, body),
            Self::Post(resource) => resource.request(server, body),
            Self::Register(profile) => profile.request(server, body),
            Self::ChooseProvider(_)
            | Self::Exchange(_)
            | Self::ForgotPassword
            | Self::ListProfiles
            | Self::ChooseProfile(_)
            | Self::Begin => Err(no_request_error()),
        }
    }
}

impl Op {
    pub(crate) const ALL: [Self; 8] = [
        Self::CredSubmit,
        Self::Enrollment,
        Self::CreateToken,
        Self::GetBackupFactors,
        Self::ResendCode,
        Self::AcceptTerms,
        Self::CreateSession,
        Self::SocialRegister,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::CredSubmit => "credSubmit",
            Self::Enrollment => "enrollment",
            Self::CreateToken => "createToken",
            Self::GetBackupFactors => "getBackupFactors",
            Self::ResendCode => "resendCode",
            Self::AcceptTerms => "acceptTOU",
            Self::CreateSession => "createSession",
            Self::SocialRegister => "socialRegister",
        }
    }

    /// Builds the request body: the form's answers plus the members that the user is not asked for,
    /// such as `op`, `requestState`, the device name and the passkey origin.
    pub(crate) fn body(
        self,
        server: &ServerUrl,
        request_state: &Secret,
        mut answers: SecretJson,
    ) -> Result<SecretJson> {
        let given = answers.expose_mut();
        if let Some(questions) = given.pointer_mut("/credentials/questions") {
            into_list(questions);
        }
        if let Some(Value::String(code)) = given.pointer_mut("/credentials/countryCode") {
            *code = format!("+{}", code.trim_start_matches(['+', '0']));
        }
        let mut body = SecretJson::from(json!({"op": self.name()}));
        let mut add = |key, value| form::insert(body.expose_mut(), &Path::key(key), value);
        let device = format!("authtui ({})", std::env::consts::OS);
        let opts_in = [
            ("trustedDevice", "trustedDeviceDisplayName"),
            ("keepMeSignedIn", "kmsiDeviceDisplayName"),
        ];
        let is_passkey = given.at("authFactor") == Factor::Fido.name()
            || !given.at("credentials").at("fidoAssertion").is_null();
        for (key, value) in given.as_object_mut().into_iter().flatten() {
            let name = opts_in.iter().find(|(flag, _)| flag == key);
            if let Some((_, name)) = name.filter(|_| *value == true) {
                add(name, device.as_str().into())?;
            }
            add(key, value.take())?;
        }
        if is_passkey {
            add("origin", server.origin().ascii_serialization().into())?;
        }
        if !request_state.is_empty() {
            add("requestState", request_state.expose().into())?;
        }
        Ok(body)
    }
}

/// The parameters of a `chooseIDP` request that are copied from the server's reply.
pub(crate) fn idp_params(provider: &Value, request_state: &Secret) -> Params {
    let listed = IDP_FIELDS.map(|key| Some((key, provider.str_at(key)?)));
    Params::from_iter(listed.into_iter().flatten()).with("requestState", request_state.clone())
}
