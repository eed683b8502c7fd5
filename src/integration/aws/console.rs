//! Builds an AWS console sign-in link, using AWS's federation endpoint.

use serde_json::json;
use url::Url;

use super::endpoint::{self, Partition, StsEndpoint};
use super::keys::AwsKeys;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::config::{RoleArn, TenantConfig};
use crate::http::{self, Params, Request, ServerUrl};

/// Returns the link. It is a secret: anyone who opens it within 15 minutes is signed in as the role.
pub(crate) async fn link(tenant: &TenantConfig, role: &RoleArn, keys: &AwsKeys) -> Result<Url> {
    let domain = Partition::of(role).and_then(|partition| partition.console_domain);
    let federation = federation_url(tenant, role, domain)?;
    let keys = &keys.credentials;
    let session = SecretJson::from(json!({
        "sessionId": keys.access_key_id.expose(),
        "sessionKey": keys.secret_access_key.expose(),
        "sessionToken": keys.session_token.expose(),
    }));
    let params = Params::new()
        .with("Action", "getSigninToken")
        .with("Session", session.expose().to_string());
    let request = Request::form(Url::clone(&federation), params);
    let reply = endpoint::client(tenant, &federation).send(request).await?;
    if reply.is_transient() {
        return Err(reply.unexpected());
    }
    let body = reply.json().ok().filter(|_| reply.is_success());
    let token = body
        .as_ref()
        .and_then(|body| body.expose().str_at("SigninToken"));
    let token = token.ok_or_else(|| {
        let message = phrase!("error-aws-console", reply = reply.describe());
        Error::refused(message).hint(phrase!("hint-aws-console"))
    })?;

    let mut destination = match domain {
        Some(domain) => format!("https://console.{domain}/console/home"),
        None => federation.at_origin("/").into(),
    };
    if let Some(region) = &tenant.aws.region {
        destination = format!("{destination}?region={region}");
    }
    let login = Params::new()
        .with("Action", "login")
        .with("Destination", destination)
        .with("SigninToken", token);
    Ok(login.append_to(Url::clone(&federation)))
}

fn federation_url(
    tenant: &TenantConfig,
    role: &RoleArn,
    domain: Option<&str>,
) -> Result<ServerUrl> {
    if let Some(url) = &tenant.aws.federation_url {
        return Ok(url.clone());
    }
    // Keys from a local emulator are not valid at the real AWS console.
    let is_emulated = http::is_loopback(&StsEndpoint::new(tenant, role)?.url);
    domain
        .filter(|_| !is_emulated)
        .and_then(|domain| ServerUrl::parse(&format!("https://signin.{domain}/federation")).ok())
        .ok_or_else(|| {
            Error::usage(phrase!("error-aws-no-console")).hint(phrase!("hint-aws-federation"))
        })
}
