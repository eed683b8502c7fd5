//! `authtui status`: shows the stored logins. It makes no network request and prints no token.

use serde_json::{Value, json};

use super::exit::SilentExit;
use super::printer::{Printer, Tone};
use super::{Global, obtain, output, summary};
use crate::base::error::ErrorKind;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::config::TenantConfig;
use crate::session::{Client, LoginRequired, StoredRecord, Token};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    tenant: Option<String>,
    /// Show every tenant, as happens anyway when there is no default
    #[arg(long, conflicts_with = "tenant")]
    all: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(global: &Global, args: &Args) -> anyhow::Result<()> {
    let config = global.config()?;
    let named = args.tenant.as_deref();
    let is_listing = args.all || (config.tenants.len() > 1 && config.tenant_name(named).is_none());
    let tenants = if is_listing {
        config.tenants.values().collect()
    } else {
        vec![config.tenant(named)?]
    };
    let store = config.store(true)?;
    let (mut reports, mut signed_out, mut failure) = (Vec::new(), None, None);
    for tenant in tenants {
        let client = Client::new(tenant.tenant.clone(), store.clone());
        let login = client.stored_login();
        let state = match login.read_usable() {
            Ok(state) => state,
            // One login that cannot be read must not hide the others.
            Err(error) if is_listing && error.kind == ErrorKind::Store => {
                if args.json {
                    reports.push(unreadable_report(tenant));
                } else {
                    let cause = error.message();
                    output::outcome(
                        Tone::Warning,
                        t!("status-unreadable", tenant = &tenant.name, cause = cause),
                    )?;
                }
                failure.get_or_insert(error);
                continue;
            }
            Err(error) => return Err(error.into()),
        };
        match &state {
            _ if args.json => reports.push(report(tenant, &state)),
            Ok(stored) => match Printer::for_stdout() {
                Some(printer) => output::line(summary::status(printer, tenant, stored))?,
                None => output::line(describe(tenant, stored))?,
            },
            Err(reason) => output::outcome(Tone::Absent, login.explain(reason).to_text())?,
        }
        if state.is_err() && !is_listing {
            signed_out = Some(tenant);
        }
    }
    if args.json {
        output::json(&json!({ "tenants": reports }))?;
    }
    if let Some(error) = failure {
        return Err(error.into());
    }
    let Some(tenant) = signed_out else {
        return Ok(());
    };
    output::hint(obtain::login_hint(&config, tenant).to_text());
    Err(SilentExit::from(ErrorKind::NeedsInput).into())
}

fn describe(tenant: &TenantConfig, StoredRecord { record, store, .. }: &StoredRecord) -> String {
    let token = match record.access.local_expiry() {
        _ if record.is_saml => t!("status-saml"),
        _ if !record.access.is_valid() => t!("status-due"),
        None => t!("status-no-expiry"),
        Some(time) if record.is_renewable() => t!("status-renewable", time = time),
        Some(time) => t!("status-final", time = time),
    };
    let who = t!(
        "status-signed-in",
        tenant = &tenant.name,
        host = tenant.host(),
        user = record.user.as_deref().unwrap_or("?")
    );
    let store = t!("status-store", store = store.describe());
    format!("{who}\n  {token}\n  {store}")
}

fn unreadable_report(tenant: &TenantConfig) -> Value {
    let mut report = report(tenant, &Err(LoginRequired::NotSignedIn));
    if let Some(reason) = report.get_mut("reason") {
        *reason = "store-error".into();
    }
    report
}

/// Builds a tenant's JSON status. Scripts rely on every key being present, with null where it does not apply.
fn report(tenant: &TenantConfig, state: &Result<StoredRecord, LoginRequired>) -> Value {
    let stored = state.as_ref().ok();
    let record = stored.map(|stored| &stored.record);
    let expiry = |token: &Token| format!("{:.0}", token.expires_at);
    json!({
        "name": tenant.name,
        "provider": tenant.provider.name(),
        "url": tenant.url.as_str(),
        "signed_in": stored.is_some(),
        "reason": state.as_ref().err().map(|reason| match reason {
            LoginRequired::NotSignedIn => "no-login",
            LoginRequired::TenantChanged => "tenant-changed",
            LoginRequired::Damaged => "damaged",
            LoginRequired::Expired | LoginRequired::Rejected(_) => "expired",
        }),
        "user": record.map(|record| &record.user),
        "subject": record.and_then(|record| record.subject.as_deref()).map(Text::line),
        "scope": record.map(|record| &record.scope),
        "expires_at": record.map(|record| expiry(&record.access)),
        "id_expires_at": record.and_then(|record| record.id.as_ref()).map(expiry),
        "renewable": record.is_some_and(|record| record.is_renewable()),
        "store": stored.map(|stored| stored.store.name()),
    })
}
