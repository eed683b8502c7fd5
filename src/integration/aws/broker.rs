//! Gets AWS keys from the cache, or else from STS, signing in first if necessary.
//!
//! A SAML tenant authenticates to STS with an assertion, and any other tenant with a JWT (web identity). Keys
//! are cached with the login, by role and settings, so logout deletes them. If renewal fails because the
//! network is down or a login is needed, cached keys that have not yet expired are returned with a warning.

use serde_json::json;

use super::endpoint::StsEndpoint;
use super::keys::AwsKeys;
use super::picker;
use super::roles::{self, AwsRole};
use super::sts::{AssumeRoleRequest, IdentityProof};
use super::sts_error::StsErrorKind;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{Phrase, phrase, t};
use crate::config::{KeyDuration, RoleArn, TenantConfig};
use crate::flow::{Assertion, Ui};
use crate::session::{Client, StoredRecord, TokenRequest};
use crate::store::fingerprint;

/// The cache entry that holds the user's role if they have only one, so that cached keys can be found without
/// fetching an assertion.
const ONLY_ROLE: &str = "only-role";
/// The name under which the role last chosen in the picker is remembered.
const LAST_ROLE: &str = "aws-role";

/// How the broker prompts and notifies the user.
pub(crate) trait Frontend: Sync {
    /// Opens the UI, or returns `None` if prompting is not possible. Called only when a prompt may be needed.
    fn open_ui(&self) -> Result<Option<Box<dyn Ui>>>;

    /// Reports a login that was needed to get the keys.
    fn signed_in(&self, login: &StoredRecord);

    /// Returns the hint to show when a login is needed but prompting is not possible.
    fn login_hint(&self) -> Phrase;
}

/// Which keys are wanted.
#[derive(Clone, Debug, Default)]
pub(crate) struct KeyRequest {
    /// If `None`, uses the configured role, or the user's only role, or prompts for one.
    pub role: Option<RoleArn>,
    /// Overrides the config.
    pub duration: Option<KeyDuration>,
    /// Gets new keys even if the cached ones are fresh.
    pub refresh: bool,
}

/// Gets AWS keys for one tenant.
pub(crate) struct Broker<'a> {
    tenant: &'a TenantConfig,
    client: Client,
    frontend: &'a dyn Frontend,
}

impl<'a> Broker<'a> {
    pub(crate) fn new(
        tenant: &'a TenantConfig,
        client: Client,
        frontend: &'a dyn Frontend,
    ) -> Result<Self> {
        if tenant.aws.okta_app.is_some() && tenant.saml_app.is_none() {
            return Err(no_exchange(tenant));
        }
        Ok(Self {
            tenant,
            client,
            frontend,
        })
    }

    /// Returns cached keys that are not yet due for renewal. Makes no network request, and does not touch the
    /// system keyring while the login is cached.
    pub(crate) fn cached_keys(&self, request: &KeyRequest) -> Result<Option<(RoleArn, AwsKeys)>> {
        let login = self.client.stored_login();
        let role = match self.named_role(request) {
            _ if request.refresh => None,
            None if self.tenant.uses_saml() => login.derived(ONLY_ROLE)?.flatten(),
            named => named.cloned(),
        };
        let Some(role) = role else {
            return Ok(None);
        };
        let call = self.call(role, request)?;
        let keys = self.stored_keys(&call)?.filter(AwsKeys::is_fresh);
        Ok(keys.map(|keys| (call.role, keys)))
    }

    /// Returns the role and its keys, renewing the keys if they are close to expiry.
    pub(crate) async fn keys(&self, request: &KeyRequest) -> Result<(RoleArn, AwsKeys)> {
        let call = self.call(self.role(request).await?, request)?;
        let old = self.stored_keys(&call)?.filter(|_| !request.refresh);
        let keys = match old {
            Some(keys) if keys.is_fresh() => keys,
            old => match (self.assume(&call).await, old) {
                (Ok(keys), _) => {
                    self.cache(&cache_name(&call), &keys.token).await;
                    keys
                }
                // Keys with a few minutes left are more useful than an error.
                (Err(error), Some(old))
                    if matches!(error.kind, ErrorKind::Network | ErrorKind::NeedsInput)
                        && old.token.is_valid() =>
                {
                    tracing::warn!("{} {error}", t!("warning-aws-not-renewed"));
                    old
                }
                (Err(error), _) => return Err(error),
            },
        };
        Ok((call.role, keys))
    }

    /// Returns the roles that the user may assume. The list is never empty.
    pub(crate) async fn roles(&self) -> Result<Vec<AwsRole>> {
        if !self.tenant.uses_saml() {
            return roles::configured(self.tenant);
        }
        let roles = roles::offered(&self.assertion(None).await?, &self.tenant.aws)?;
        let only = roles.first().filter(|_| roles.len() == 1);
        self.cache(ONLY_ROLE, &only.map(|role| &role.arn)).await;
        Ok(roles)
    }

    /// Resolves the role for a request, prompting if there are several candidates.
    pub(crate) async fn role(&self, request: &KeyRequest) -> Result<RoleArn> {
        if let Some(role) = self.named_role(request) {
            return Ok(role.clone());
        }
        let roles = self.roles().await?;
        if let [only] = roles.as_slice() {
            return Ok(only.arn.clone());
        }
        let ui = self.frontend.open_ui()?;
        let mut ui = ui.ok_or_else(|| picker::ambiguous_role_error(&roles))?;
        let last = self.client.last_choice(LAST_ROLE);
        let role = picker::ask(ui.as_mut(), &roles, last.as_deref()).await?;
        self.client.remember_choice(LAST_ROLE, role.as_str()).await;
        Ok(role)
    }

    fn named_role<'r>(&'r self, request: &'r KeyRequest) -> Option<&'r RoleArn> {
        request.role.as_ref().or(self.tenant.aws.role_arn.as_ref())
    }

    fn call(&self, role: RoleArn, request: &KeyRequest) -> Result<AssumeRoleRequest<'a>> {
        Ok(AssumeRoleRequest {
            tenant: self.tenant,
            endpoint: StsEndpoint::new(self.tenant, &role)?,
            duration: request.duration.or(self.tenant.aws.duration_of(&role)),
            role,
        })
    }

    /// Returns the cached keys, even if they have expired.
    fn stored_keys(&self, call: &AssumeRoleRequest<'_>) -> Result<Option<AwsKeys>> {
        let (login, name) = (self.client.stored_login(), cache_name(call));
        let token = match login.derived(&name)? {
            Some(token) => Some(token),
            None => login.legacy_derived(&name)?,
        };
        Ok(token.and_then(AwsKeys::from_cache))
    }

    async fn cache(&self, name: &str, value: &(impl serde::Serialize + Sync)) {
        if let Err(error) = self.client.stored_login().save_derived(name, value).await {
            tracing::warn!("{} {error}", t!("warning-aws-not-kept"));
        }
    }

    /// Calls STS. If STS says that the token or assertion has expired, gets a new one and retries once.
    async fn assume(&self, call: &AssumeRoleRequest<'_>) -> Result<AwsKeys> {
        let proof = self.proof(&call.role, None).await?;
        let outcome = match call.send(&proof).await? {
            Err(error) if error.kind == StsErrorKind::Expired => {
                call.send(&self.proof(&call.role, Some(&proof)).await?)
                    .await?
            }
            outcome => outcome,
        };
        outcome.map_err(|error| error.explain(&call.role, self.tenant.uses_saml()))
    }

    /// Gets a token or assertion to send to STS. If STS has `refused` one, gets a new one.
    async fn proof(
        &self,
        role: &RoleArn,
        refused: Option<&IdentityProof>,
    ) -> Result<IdentityProof> {
        if !self.tenant.uses_saml() {
            return self.web_identity(refused.is_some()).await;
        }
        let refused = refused.and_then(|proof| match proof {
            IdentityProof::Saml { assertion, .. } => Some(assertion),
            IdentityProof::WebIdentity { .. } => None,
        });
        let assertion = self.assertion(refused).await?;
        let principal = roles::principal(role, &assertion, &self.tenant.aws)?;
        Ok(IdentityProof::Saml {
            assertion,
            principal,
        })
    }

    async fn web_identity(&self, refresh: bool) -> Result<IdentityProof> {
        let request = TokenRequest {
            kind: self.tenant.aws.token(),
            refresh,
        };
        let token = match self.client.stored_token(request).await? {
            Ok(token) => token,
            Err(reason) => {
                let mut ui = self.frontend.open_ui()?;
                let ui_ref = ui.as_mut().map(|ui| ui.as_mut() as &mut dyn Ui);
                let outcome = self.client.token_by_login(request, &reason, ui_ref).await;
                drop(ui);
                self.report(outcome.map(|obtained| (obtained.token, obtained.new_login)))?
            }
        };
        if token.dpop_key.is_some() {
            return Err(Error::usage(phrase!("error-dpop-bound")).hint(phrase!("hint-dpop-bound")));
        }
        let stored = self.client.stored_login().read()?.ok();
        Ok(IdentityProof::WebIdentity {
            token: token.value,
            user: stored.and_then(|stored| stored.record.user),
        })
    }

    async fn assertion(&self, refused: Option<&Assertion>) -> Result<Assertion> {
        let reason = match self.client.stored_assertion(refused).await? {
            Ok(assertion) => return Ok(assertion),
            Err(reason) => reason,
        };
        let mut ui = self.frontend.open_ui()?;
        let ui_ref = ui.as_mut().map(|ui| ui.as_mut() as &mut dyn Ui);
        let outcome = self
            .client
            .assertion_by_login(refused, &reason, ui_ref)
            .await;
        drop(ui);
        self.report(outcome)
    }

    /// Reports a new login, or adds the login hint to an error. The UI must be closed before this is called.
    fn report<T>(&self, outcome: Result<(T, Option<StoredRecord>)>) -> Result<T> {
        let (obtained, new_login) = outcome.map_err(|error: Error| match error.kind {
            ErrorKind::NeedsInput => error.hint(self.frontend.login_hint()),
            _ => error,
        })?;
        if let Some(login) = new_login.filter(|_| !self.tenant.is_machine()) {
            self.frontend.signed_in(&login);
        }
        Ok(obtained)
    }
}

/// Explains why this tenant cannot use its `aws.okta_app`.
fn no_exchange(tenant: &TenantConfig) -> Error {
    if tenant.provider.name() != "okta" {
        return Error::usage(phrase!("error-web-sso-provider"))
            .hint(phrase!("hint-web-sso-provider"));
    }
    let origin = tenant.url.origin().ascii_serialization();
    Error::usage(phrase!("error-web-sso-server"))
        .hint(phrase!("hint-web-sso-server", origin = origin))
}

/// Returns the name of the cache entry, which includes a hash of every setting that affects the keys.
///
/// The name must stay stable, because format 1 login records hold keys under the same names.
fn cache_name(call: &AssumeRoleRequest<'_>) -> String {
    let seconds = call.duration.map(KeyDuration::seconds);
    let settings = json!([
        call.endpoint.url.as_str(),
        call.tenant.aws.session_name,
        seconds
    ]);
    format!(
        "{} {}",
        call.role.as_str(),
        fingerprint(settings.to_string().as_bytes())
    )
}
