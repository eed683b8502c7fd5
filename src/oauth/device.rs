//! The device authorization grant (RFC 8628).

use std::time::Duration;

use serde_json::Value;
use url::Url;

use super::authorization::{challenge, without_empty};
use super::credentials::SecretLocation;
use super::{Client, ClientAuth, Endpoint, OAuthError, Tokens};
use crate::base::error::Result;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::http::{self, Params, Reply, Request};

const GRANT_TYPE: &str = "urn:ietf:params:oauth:grant-type:device_code";
const DEFAULT_INTERVAL: Duration = Duration::from_secs(5);
const MIN_INTERVAL: Duration = Duration::from_secs(1);
const SLOW_DOWN_INCREMENT: Duration = Duration::from_secs(5);

#[derive(Debug)]
pub(crate) struct DeviceLogin {
    /// The token request parameters that each poll sends.
    grant: Params,
    secret_location: SecretLocation,
    pub user_code: Text,
    pub address: Text,
    /// The verification URL with the user code included.
    pub complete_address: Option<Text>,
    pub lifetime: Option<Duration>,
    pub interval: PollInterval,
}

/// How long to wait between polls (RFC 8628 section 3.5).
#[derive(Debug)]
pub(crate) struct PollInterval {
    required: Duration,
    /// Whether the server has ever answered `slow_down` or 429.
    was_slowed: bool,
    /// The last `Retry-After`, which applies to the next poll only.
    pause: Duration,
}

impl PollInterval {
    fn new(required: Option<Duration>) -> Self {
        Self {
            required: required.unwrap_or(DEFAULT_INTERVAL).max(MIN_INTERVAL),
            was_slowed: false,
            pause: Duration::ZERO,
        }
    }

    /// The delay before the next poll. After a `slow_down` it includes a margin: a server with a slow
    /// clock sees every punctual poll as early, and would keep raising the interval.
    pub(crate) fn next(&self) -> Duration {
        let margin = if self.was_slowed {
            self.required / 4
        } else {
            Duration::ZERO
        };
        (self.required + margin).max(self.pause)
    }

    /// Updates the interval from a "keep polling" reply. `pause` is that reply's `Retry-After`.
    fn update(&mut self, is_too_early: bool, interval: Option<Duration>, pause: Option<Duration>) {
        if is_too_early {
            self.required += SLOW_DOWN_INCREMENT;
            self.was_slowed = true;
        }
        self.required = self.required.max(interval.unwrap_or_default());
        self.pause = pause.unwrap_or_default();
    }
}

#[derive(Debug)]
pub(crate) enum DevicePoll {
    Pending,
    Approved(Box<Tokens>),
}

impl Client {
    pub(crate) async fn begin_device_login(&self) -> Result<DeviceLogin> {
        self.check_token_endpoint().await?;
        let mut params = Params::from_iter(self.quirks.device_params.iter().copied())
            .with_all(&self.params)
            .with("scope", self.requested_scope().await?);
        let mut grant = Params::new().with("grant_type", GRANT_TYPE);
        // RFC 8628 does not use PKCE, but Keycloak requires it here too if the client is set to enforce
        // it.
        let metadata = self.metadata().await?;
        if self.quirks.is_generic
            && metadata.lists("code_challenge_methods_supported", "S256") != Some(false)
        {
            let verifier = Secret::random()?;
            params = params.with_all(&challenge(&verifier));
            grant = grant.with("code_verifier", verifier);
        }
        let (reply, secret_location) = self.authorize_device(without_empty(&params)).await?;
        let body = reply.json()?;
        let body = body.expose();
        let line = |key| body.str_at(key).map(Text::line);
        let login = || {
            Some(DeviceLogin {
                grant: grant.with("device_code", body.str_at("device_code")?),
                secret_location,
                user_code: line("user_code")?,
                // Servers that predate the RFC call it `verification_url`.
                address: line("verification_uri").or_else(|| line("verification_url"))?,
                complete_address: line("verification_uri_complete"),
                lifetime: seconds_at(body, "expires_in"),
                interval: PollInterval::new(seconds_at(body, "interval")),
            })
        };
        let login = login().ok_or_else(|| OAuthError::or_unexpected(&reply))?;
        // authtui does not open these links, but a terminal or a phone's camera might.
        let links = login.complete_address.iter().chain([&login.address]);
        links
            .filter_map(|link| link.parse().ok())
            .try_for_each(|link| http::check_link(&link))?;
        Ok(login)
    }

    /// Requests the device and user codes. Also returns where the client secret was sent, for the
    /// polls.
    ///
    /// Dex reads the secret only from the form at this endpoint, and reports a missing one only after
    /// the user has signed in. So try the form first, and fall back to the header if the client is
    /// rejected.
    async fn authorize_device(&self, params: Params) -> Result<(Reply, SecretLocation)> {
        let endpoint = self.endpoint(Endpoint::Device).await?;
        if self.may_choose_secret_location()
            && self.supports_auth_method(ClientAuth::SecretPost).await?
        {
            let request =
                self.device_request(endpoint.clone(), params.clone(), SecretLocation::Form);
            let reply = self.http.send(request.await?).await?;
            let refusal = OAuthError::in_reply(&reply);
            if !refusal.is_some_and(|refusal| refusal.is_about_client(reply.status)) {
                return Ok((reply, SecretLocation::Form));
            }
        }
        let request = self.device_request(endpoint, params, SecretLocation::Header);
        Ok((
            self.http.send(request.await?).await?,
            SecretLocation::Header,
        ))
    }

    async fn device_request(
        &self,
        url: Url,
        mut params: Params,
        secret_location: SecretLocation,
    ) -> Result<Request> {
        // Servers that assume device clients are public look for the client id only in the form.
        if self.quirks.is_generic {
            params = params.with("client_id", self.id.as_str());
        }
        self.credentials
            .sign(self, url, params, secret_location)
            .await
    }

    pub(crate) async fn poll_device_login(&self, login: &mut DeviceLogin) -> Result<DevicePoll> {
        let (endpoint, grant) = self.prepare_token_request(login.grant.clone()).await?;
        let reply = self
            .send_grant(|| {
                self.device_request(endpoint.clone(), grant.clone(), login.secret_location)
            })
            .await?;
        // Some servers send `slow_down` with status 429, so the body is read whatever the status.
        let body = reply.json().ok();
        let body = body.as_ref().map_or(&Value::Null, |body| body.expose());
        let is_too_early = match body.str_at("error") {
            Some("authorization_pending") => false,
            Some("slow_down") => true,
            _ if reply.status == 429 => true,
            _ => {
                let tokens = self.read_new_tokens(&reply, None).await?;
                return Ok(DevicePoll::Approved(tokens.into()));
            }
        };
        let retry_after = reply
            .header("retry-after")
            .and_then(|text| text.parse::<u32>().ok());
        let pause = retry_after.map(|seconds| Duration::from_secs(seconds.into()));
        login
            .interval
            .update(is_too_early, seconds_at(body, "interval"), pause);
        Ok(DevicePoll::Pending)
    }
}

fn seconds_at(body: &Value, key: &str) -> Option<Duration> {
    let seconds = body.number_at::<u32>(key)?;
    Some(Duration::from_secs(seconds.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn seconds(n: u64) -> Duration {
        Duration::from_secs(n)
    }

    #[test]
    fn slow_down_raises_the_interval_with_a_margin_for_a_slow_server_clock() {
        let mut interval = PollInterval::new(Some(seconds(5)));
        assert_eq!(interval.next(), seconds(5));
        interval.update(true, None, None);
        assert!(interval.next() >= seconds(11));
        interval.update(false, None, None);
        assert!(interval.next() >= seconds(11));
    }

    #[test]
    fn a_new_interval_persists_and_retry_after_applies_once() {
        let mut interval = PollInterval::new(None);
        interval.update(false, Some(seconds(20)), Some(seconds(50)));
        assert_eq!(interval.next(), seconds(50));
        interval.update(false, None, None);
        assert_eq!(interval.next(), seconds(20));
    }
}
