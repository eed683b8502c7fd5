//! `authtui token`: prints a valid token. It runs before every kubectl call, so it does little else.

use jiff::Timestamp;
use reqwest::Method;
use serde_json::json;
use url::Url;

use super::obtain::{self, Need};
use super::{Global, output};
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::integration::kubectl;
use crate::oauth::ProofFor;
use crate::session::{Token, TokenKind};

#[derive(Debug, Default, clap::Args)]
pub(crate) struct Args {
    /// A tenant from the config [env: AUTHTUI_TENANT]
    pub tenant: Option<String>,
    /// Print the ID token
    #[arg(long)]
    pub id: bool,
    /// Print the access token, even for kubectl
    #[arg(long, conflicts_with = "id")]
    pub access: bool,
    /// How to print it
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
    /// The address of the request that a DPoP proof is for
    #[arg(long, value_parser = http_url, required_if_eq("format", "dpop"), conflicts_with = "id")]
    pub url: Option<Url>,
    /// That request's method [default: GET]
    #[arg(long, value_parser = method, requires = "url")]
    pub method: Option<Method>,
    /// The DPoP-Nonce header of that server's last reply
    #[arg(long, requires = "url", allow_hyphen_values = true)]
    pub nonce: Option<String>,
    /// Get a new token even if the stored one is good
    #[arg(long)]
    pub refresh: bool,
    /// Never show a form
    #[arg(long)]
    pub no_input: bool,
    /// Show a form on the terminal even if kubectl says that it is not interactive
    #[arg(long, conflicts_with = "no_input")]
    pub ask: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub(crate) enum Format {
    /// The token alone
    #[default]
    Raw,
    /// An Authorization header, for curl -H
    Header,
    /// The token and when it expires
    Json,
    /// An ExecCredential, by default with the ID token
    Kubectl,
    /// The Authorization and DPoP headers for one request to --url
    Dpop,
}

pub(crate) fn run(global: &Global, args: &Args) -> anyhow::Result<()> {
    if args.url.is_some() && args.format != Format::Dpop {
        return Err(Error::usage("--url goes with --format dpop.").into());
    }
    let config = global.config()?;
    let tenant = config.tenant(args.tenant.as_deref())?;
    let kubectl = (args.format == Format::Kubectl)
        .then(kubectl::KubectlRequest::from_env)
        .transpose()?;
    let (kind, name) = if args.id || (kubectl.is_some() && !args.access && !tenant.is_machine()) {
        (TokenKind::Id, "id_token")
    } else {
        (TokenKind::Access, "access_token")
    };
    let is_allowed = args.ask || kubectl.as_ref().is_none_or(|asked| asked.is_interactive);
    let need = Need {
        kind,
        refresh: args.refresh,
        may_ask: is_allowed && !args.no_input,
    };
    let token = match args.format {
        Format::Header | Format::Kubectl => obtain::token(&config, tenant, need)?,
        Format::Raw | Format::Json | Format::Dpop => obtain::any_token(&config, tenant, need)?,
    };
    if let Some(url) = &args.url {
        return Ok(output::line(dpop_headers(&token, url, args)?)?);
    }
    if args.format == Format::Raw {
        obtain::warn_if_bound(&token);
    }
    let value = token.value.expose();
    Ok(match (kubectl, args.format) {
        (Some(request), _) => output::json_line(&request.answer(&token)),
        (_, Format::Header) => output::line(format_args!("Authorization: Bearer {value}")),
        (_, Format::Json) => output::json(&json!({
            name: value,
            "token_type": if token.dpop_key.is_some() { "DPoP" } else { "Bearer" },
            "expires_at": format!("{:.0}", token.expires_at),
            "expires_in": Timestamp::now().duration_until(token.expires_at).as_secs(),
        })),
        _ => output::line(value),
    }?)
}

fn dpop_headers(token: &Token, url: &Url, args: &Args) -> Result<String> {
    let not_bound =
        || Error::usage(phrase!("error-dpop-not-bound")).hint(phrase!("hint-dpop-not-bound"));
    let key = token.dpop_key.as_ref().ok_or_else(not_bound)?;
    let proof = key.proof(ProofFor {
        method: args.method.as_ref().map_or("GET", Method::as_str),
        url,
        token: Some(&token.value),
        nonce: args.nonce.as_deref().map(str::trim),
    })?;
    let (token, proof) = (token.value.expose(), proof.expose());
    Ok(format!("Authorization: DPoP {token}\nDPoP: {proof}"))
}

fn http_url(text: &str) -> Result<Url, &'static str> {
    let url = Url::parse(text).ok();
    url.filter(|url| matches!(url.scheme(), "http" | "https"))
        .ok_or("expected an address such as https://api.example.com/orders")
}

fn method(text: &str) -> Result<Method, &'static str> {
    let method = text.to_ascii_uppercase().parse();
    method.map_err(|_| "expected an HTTP method such as POST")
}
