//! The checks that `doctor` runs, in the order in which a login would hit each problem.
//!
//! They call the same code as a real login, so they fail with the same errors.

use super::report::{CheckName, Finding, Report};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::{self, phrase};
use crate::base::source::Source;
use crate::cli::hints;
use crate::config::{Config, TenantConfig};
use crate::flow::LoginMethod;
use crate::http::{self, FailureLayer, Http, Reply};
use crate::integration::Invocation;
use crate::oauth::{self, Metadata, Product};
use crate::passkey::UsbKeys;
use crate::provider::detect;
use crate::session::{self, AuthenticatorKind};

pub(crate) async fn run_all(config: Result<Config>, tenant: Option<&str>) -> Report {
    let mut report = Report::default();
    let Some(config) = report.require(CheckName::Config, config) else {
        return report;
    };
    if let Some(tenant) = report.require(CheckName::Config, config.tenant(tenant)) {
        report.record(CheckName::Config, settings(&config, tenant));
        server(&config, tenant, &mut report).await;
        report.record(CheckName::Passkey, passkeys(tenant).await);
    }
    let store = config.store(true).and_then(|store| store.check());
    report.record(
        CheckName::Store,
        store.map(|store| format!("Tokens go to the `{}` store.", store.name())),
    );
    report
}

fn settings(config: &Config, tenant: &TenantConfig) -> Finding {
    let is_written_out = |(key, sources): (&str, &[Source])| {
        key.ends_with("password") && matches!(sources, [Source::Literal(_)])
    };
    if let Err(error) = config.check_private() {
        Finding::Failed(error)
    } else if let Some(problem) = i18n::problems().first() {
        Finding::Warning(
            Error::usage(problem.clone())
                .hint("Fix that file. Until then the built-in wording is used."),
        )
    } else if tenant.answers.iter().any(is_written_out) {
        let exposed = format!("A password is written out in {}.", config.path.display());
        Finding::Warning(Error::usage(exposed).hint(
            r#"Use `password = { command = ["pass", "show", "NAME"] }` or `{ keyring = "NAME" }`."#,
        ))
    } else {
        let (name, provider) = (&tenant.name, tenant.provider.name());
        Finding::Passed(
            format!(
                "The tenant `{name}` ({provider}) in {}.",
                config.path.display()
            )
            .into(),
        )
    }
}

/// Runs the checks that need the server. Returns `None` early if a failure makes the rest impossible.
async fn server(config: &Config, tenant: &TenantConfig, report: &mut Report) -> Option<()> {
    let session = report.require(CheckName::Config, config.client(tenant, true))?;
    let oauth = report.require(CheckName::Config, session.oauth())?;
    let plain = Http::new(tenant.http_settings());
    let http = oauth.as_ref().map_or(&plain, |oauth| &oauth.http);
    let reply = check_connection(tenant, http, report).await?;
    report.record(CheckName::Clock, clock(&reply));
    let Some(oauth) = &oauth else {
        let started = session.check_login(None).await;
        report.record(
            CheckName::Client,
            started.map(|_| "The address starts a login.".to_owned()),
        );
        return Some(());
    };
    let metadata = match oauth.metadata().await {
        Err(error) => Err(with_likely_tenant(error, config, tenant, http).await),
        metadata => metadata,
    };
    let metadata = report.require(CheckName::Discovery, metadata)?;
    report.record(
        CheckName::Discovery,
        discovery(metadata, tenant, oauth).await,
    );
    let finding = match client(&session, tenant, oauth).await {
        Ok(finding) => finding,
        Err(error) if matches!(error.kind, ErrorKind::Network | ErrorKind::Store) => {
            Finding::Failed(error)
        }
        Err(error) => {
            let error = hints::name_tenant(error, config, tenant);
            Finding::Failed(with_admin_steps(error, tenant, oauth))
        }
    };
    report.record(CheckName::Client, finding);
    Some(())
}

/// Checks the proxy, the network and TLS with one request. If one layer fails, the earlier ones pass.
async fn check_connection(
    tenant: &TenantConfig,
    http: &Http,
    report: &mut Report,
) -> Option<Reply> {
    let outcome = http.probe(tenant.url.at("/")).await;
    let failed = outcome.as_ref().err().map(|(layer, _)| *layer);
    let is_tls = tenant.url.scheme() == "https";
    let proxy = match http::proxy_for(&tenant.url) {
        Some(proxy) => format!("Requests go through {proxy}."),
        None => "None is used.".to_owned(),
    };
    let tls = match (is_tls, &tenant.pin_sha256) {
        (false, _) => "Plain HTTP, which is allowed on loopback only.",
        (true, Some(_)) => "The certificate is the pinned one.",
        (true, None) => "The certificate is trusted.",
    };
    for (layer, check, fine) in [
        (FailureLayer::Proxy, CheckName::Proxy, proxy),
        (
            FailureLayer::Network,
            CheckName::Network,
            format!("{} answers.", tenant.host()),
        ),
        (FailureLayer::Tls, CheckName::Tls, tls.to_owned()),
    ] {
        if failed == Some(layer) {
            return report.require(check, outcome.map_err(|(_, error)| error));
        }
        report.record(check, Ok(fine));
    }
    outcome.ok()
}

fn clock(reply: &Reply) -> Finding {
    match reply.clock_offset() {
        Some(offset) if offset.abs() > oauth::MAX_CLOCK_SKEW => {
            Finding::Failed(oauth::clock_error(offset))
        }
        Some(_) => Finding::Passed("It agrees with the server's.".into()),
        None => Finding::Warning(
            Error::other("The server does not tell its time.").hint(phrase!("hint-clock")),
        ),
    }
}

/// Reports the product and issuer behind the discovery document. Warns if they suggest another provider.
async fn discovery(metadata: &Metadata, tenant: &TenantConfig, oauth: &oauth::Client) -> Finding {
    if !metadata.is_published() {
        let endpoints = if oauth.quirks.is_generic {
            "the configured"
        } else {
            "the provider's usual"
        };
        return Finding::Passed(
            format!("There is no public document, so {endpoints} endpoints are used.").into(),
        );
    }
    let author = detect::identify_provider(&oauth.http, &tenant.url, &metadata.document).await;
    let author = author.unwrap_or(tenant.info);
    let product = Product::of(metadata).map_or(author.title, Product::title);
    let found = format!("{product}, with the issuer {}.", metadata.issuer);
    // The generic OIDC provider works with every product.
    if oauth.quirks.is_generic || author.name == tenant.info.name {
        return Finding::Passed(found.into());
    }
    Finding::Warning(Error::usage(found).hint(format!(
        "That does not look like {}. If logins fail, set `provider = \"{}\"`.",
        tenant.info.title, author.name
    )))
}

async fn client(
    session: &session::Client,
    tenant: &TenantConfig,
    oauth: &oauth::Client,
) -> Result<Finding> {
    let doubt = session.check_login(None).await?.into_warning(&oauth.id)?;
    let reads_pages = oauth.quirks.is_generic && tenant.login == Some(LoginMethod::Terminal);
    if reads_pages && !session.starts_with_form().await {
        let error =
            Error::other("The server's first login page is not a form that the terminal can draw.");
        return Ok(Finding::Warning(
            error.hint(r#"Set `login = "browser"` or `"device"`."#),
        ));
    }
    Ok(match doubt {
        None => Finding::Passed(format!("`{}` may start a login.", oauth.id).into()),
        Some(doubt) => {
            Finding::Warning(Error::other(doubt).hint("Only a login can tell for sure."))
        }
    })
}

async fn passkeys(tenant: &TenantConfig) -> Finding {
    match tenant.authenticator {
        AuthenticatorKind::Keyring => {
            Finding::Passed("Passkeys are kept in the token store.".into())
        }
        AuthenticatorKind::Usb if UsbKeys::are_supported().await => {
            Finding::Passed("The tools for USB security keys are installed.".into())
        }
        AuthenticatorKind::Usb => Finding::Warning(
            Error::other("`fido2-tools` is not installed. Only a USB security key needs it.")
                .hint(phrase!("hint-usb-tools")),
        ),
    }
}

fn with_admin_steps(error: Error, tenant: &TenantConfig, client: &oauth::Client) -> Error {
    let steps = (tenant.info.admin_steps)(client.redirect.uri());
    error.add_hint(phrase!("init-admin")).add_hint(steps)
}

/// Runs `init`'s detection. If that finds another provider or URL, replaces the error's hint to suggest them.
async fn with_likely_tenant(
    error: Error,
    config: &Config,
    tenant: &TenantConfig,
    http: &Http,
) -> Error {
    let Ok(seen) = detect::detect(http, &tenant.url, tenant.url.as_str()).await else {
        return error;
    };
    if seen.provider.name == tenant.info.name && seen.url == tenant.url {
        return error;
    }
    let command = Invocation::new(config, &["init", seen.url.as_str()]).for_person();
    error.hint(format!(
        "This looks like {} at {}: set `provider = \"{}\"` and that `url`, or run `{command}`.",
        seen.provider.title, seen.url, seen.provider.name
    ))
}
