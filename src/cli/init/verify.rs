//! Tests a proposed tenant against its server before it is saved, and adds the settings that it needs.
//!
//! The test starts a login but sends no password. Discovery settles the issuer and the trusted origins. If
//! the server then rejects the request, it is retried with fewer scopes, the browser flow, another client
//! authentication method or the device grant, and the variant that works is kept.

use std::sync::Arc;

use toml_edit::Array;
use url::Url;

use super::proposal::Proposal;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::t;
use crate::base::word::Word as _;
use crate::config::Config;
use crate::flow::LoginMethod;
use crate::http::{self, ServerUrl};
use crate::oauth::{self, ClientAuth, Endpoint, Metadata, ProbeResult};

/// Scope sets to try, in order, if the client is not allowed all of the default scopes.
const NARROWER_SCOPES: [&[&str]; 5] = [
    &["openid", "email", "offline_access"],
    &["openid", "profile", "email"],
    &["openid", "offline_access"],
    &["openid", "email"],
    &["openid"],
];

/// Returns the proposal with any extra settings that it needs, or the error that its logins would fail with.
///
/// A network error only adds a note, because it says nothing about whether the settings are right.
pub(crate) async fn verify(proposal: &Proposal, config: &Config) -> Result<Proposal> {
    let mut proposal = proposal.clone();
    if proposal.skips_check || proposal.lacks_secret() || proposal.server.detection_error.is_some()
    {
        return Ok(proposal);
    }
    match adapt_to_server(&mut proposal, config).await {
        Err(error) if error.kind == ErrorKind::Network => {
            proposal.note(t!("init-client-unchecked", reason = error.message()));
        }
        outcome => outcome?,
    }
    Ok(proposal)
}

async fn adapt_to_server(proposal: &mut Proposal, config: &Config) -> Result<()> {
    if let Some(client) = oauth_client(proposal, config)? {
        let metadata = resolve_issuer(proposal, &client, config).await?;
        trust_endpoints(proposal, &metadata, config)?;
    }
    let verdict = match check(proposal, config, None).await {
        Ok(ProbeResult::BadScope(refusal)) => {
            narrow_scopes(proposal, config).await?.ok_or(refusal)?
        }
        Err(refusal) if refusal.kind != ErrorKind::Network => {
            check_browser(proposal, config, refusal).await?
        }
        verdict => verdict?,
    };
    let verdict = match verdict {
        ProbeResult::BadCredentials(refusal) => {
            retry_client_auth(proposal, config).await.ok_or(refusal)?
        }
        verdict => verdict,
    };
    if let Some(doubt) = verdict.into_warning(&proposal.client_id)? {
        proposal.note(doubt);
    }
    prefer_terminal(proposal, config).await
}

/// Sets `login = "terminal"` for a generic OIDC server whose first login page is a form that can be drawn.
async fn prefer_terminal(proposal: &mut Proposal, config: &Config) -> Result<()> {
    let (config, tenant) = proposal.preview(config)?;
    let client = config.client(&tenant, true)?;
    let is_generic = client.oauth()?.is_some_and(|oauth| oauth.quirks.is_generic);
    if is_generic && tenant.login.is_none() && client.starts_with_form().await {
        proposal.set("login", LoginMethod::Terminal.word());
    }
    Ok(())
}

/// Fetches the discovery document, and handles an issuer that differs from the tenant's URL.
///
/// One server must not be able to impersonate another (RFC 9207). So an issuer on another origin is asked for
/// its own document, and becomes the tenant's URL if that is valid. Otherwise the issuer is pinned as
/// `expected_issuer`.
async fn resolve_issuer(
    proposal: &mut Proposal,
    client: &oauth::Client,
    config: &Config,
) -> Result<Metadata> {
    let metadata = client.unchecked_metadata().await?;
    if client.is_expected_issuer(&metadata) {
        return Ok(metadata);
    }
    let here = &proposal.server.url;
    let elsewhere = ServerUrl::parse(&metadata.issuer)
        .ok()
        .filter(|issuer| issuer.origin() != here.origin() && is_as_secure(issuer, here));
    if let Some(issuer) = elsewhere {
        let mut moved = proposal.moved_to(issuer);
        if let Some(client) = oauth_client(&moved, config)?
            && let Ok(own) = client.metadata().await
            && own.has(Endpoint::Token.key())
        {
            moved.note(t!("init-issuer-moved", issuer = moved.server.url.as_str()));
            *proposal = moved;
            return Ok(own.clone());
        }
    }
    proposal.set("expected_issuer", metadata.issuer.as_str());
    proposal.note(t!("init-issuer-pinned", issuer = &metadata.issuer));
    Ok(metadata)
}

/// Adds the origins of the endpoints in the discovery document to `trusted_origins`.
fn trust_endpoints(proposal: &mut Proposal, metadata: &Metadata, config: &Config) -> Result<()> {
    let (_, tenant) = proposal.preview(config)?;
    let mut added = Vec::new();
    for endpoint in Endpoint::ALL {
        let Some(url) = metadata.endpoint(endpoint) else {
            continue;
        };
        // Signing keys are public, so they may be fetched from any HTTPS origin without trusting it.
        let is_public = endpoint == Endpoint::Keys && url.scheme() == "https";
        let is_trusted = tenant.http_settings().origins.contains(&url.origin());
        let origin = url.origin().ascii_serialization();
        if is_as_secure(&url, &tenant.url) && !is_public && !is_trusted && !added.contains(&origin)
        {
            added.push(origin);
        }
    }
    if !added.is_empty() {
        let known = tenant.trusted_origins.iter().map(ServerUrl::as_str);
        let origins: Array = known.chain(added.iter().map(String::as_str)).collect();
        proposal.set("trusted_origins", origins);
        proposal.note(t!("init-trusted", origins = added.join(", ")));
    }
    Ok(())
}

/// Returns true if `url` is at least as secure as `server`. An HTTPS server may not name a plain HTTP
/// loopback address, because any local user can listen there.
fn is_as_secure(url: &Url, server: &Url) -> bool {
    url.scheme() == "https" || (server.scheme() == "http" && http::is_secure(url))
}

/// Retries with fewer scopes. Discovery lists the scopes of the whole server, but a client may be allowed
/// only some of them, as at Cognito.
async fn narrow_scopes(proposal: &mut Proposal, config: &Config) -> Result<Option<ProbeResult>> {
    let Some(client) = oauth_client(proposal, config)?.filter(|client| client.has_default_scope)
    else {
        return Ok(None);
    };
    let refused = client.requested_scope().await?;
    let is_refused_subset = |scopes: &&[&str]| {
        scopes
            .iter()
            .all(|scope| refused.split(' ').any(|asked| asked == *scope))
    };
    for scopes in NARROWER_SCOPES.into_iter().filter(is_refused_subset) {
        let scopes = scopes.join(" ");
        let mut narrower = proposal.clone();
        narrower.set("scopes", scopes.as_str());
        let verdict = check(&narrower, config, None).await?;
        if !matches!(verdict, ProbeResult::BadScope(_)) {
            narrower.note(t!("init-scopes-narrowed", scopes = scopes));
            *proposal = narrower;
            return Ok(Some(verdict));
        }
    }
    Ok(None)
}

/// Retries after the server has rejected the client's credentials.
///
/// A client with a secret tries `client_secret_post`. A client without one tries the device grant, which
/// needs no secret at GitHub.
async fn retry_client_auth(proposal: &mut Proposal, config: &Config) -> Option<ProbeResult> {
    let mut other = proposal.clone();
    if proposal.secret.is_some() {
        other.set("client_auth", ClientAuth::SecretPost.word());
    } else {
        other.set("login", LoginMethod::Device.word());
        other.note(t!("init-device-only"));
    }
    match check(&other, config, None).await.ok()? {
        ProbeResult::BadCredentials(_) | ProbeResult::BadScope(_) => None,
        // Dex issues a device code to any client, and reports a missing secret only after the user signs in.
        ProbeResult::Inconclusive if proposal.secret.is_none() => None,
        verdict => {
            *proposal = other;
            Some(verdict)
        }
    }
}

/// Retries with the browser flow. A client that may not use the provider's login API is still usable that
/// way.
async fn check_browser(
    proposal: &mut Proposal,
    config: &Config,
    refusal: Error,
) -> Result<ProbeResult> {
    if oauth_client(proposal, config)?.is_none_or(|client| client.quirks.is_generic) {
        return Err(refusal);
    }
    match check(proposal, config, Some(LoginMethod::Browser)).await {
        Ok(verdict @ (ProbeResult::Accepted | ProbeResult::KnownClient)) => {
            proposal.note(t!("init-browser-only", reason = refusal.paragraph()));
            Ok(verdict)
        }
        _ => Err(refusal),
    }
}

async fn check(
    proposal: &Proposal,
    config: &Config,
    method: Option<LoginMethod>,
) -> Result<ProbeResult> {
    let (config, tenant) = proposal.preview(config)?;
    config.client(&tenant, true)?.check_login(method).await
}

fn oauth_client(proposal: &Proposal, config: &Config) -> Result<Option<Arc<oauth::Client>>> {
    let (config, tenant) = proposal.preview(config)?;
    config.client(&tenant, true)?.oauth()
}
