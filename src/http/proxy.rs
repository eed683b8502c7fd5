//! Chooses the proxy for HTTPS requests.
//!
//! reqwest can read the same environment variables, but it silently bypasses a proxy whose address it
//! cannot parse, and it lets an empty `HTTPS_PROXY` hide `https_proxy`. So this module reads the
//! variables, and reqwest handles only the operating system's proxy settings.

use hyper_util::client::proxy::matcher::Matcher;
use reqwest::{ClientBuilder, NoProxy, Proxy};
use url::Url;

use crate::base::env::variable;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;

enum ProxyMode {
    Direct,
    /// Use the proxy settings of macOS or Windows.
    System,
    Explicit {
        proxy: Url,
        exempt: String,
    },
}

/// The host and port of the proxy for `url`, if any. Never includes the proxy's password.
pub(crate) fn proxy_for(url: &Url) -> Option<String> {
    let matcher = match proxy_mode().ok().filter(|_| url.scheme() == "https")? {
        ProxyMode::Direct => return None,
        ProxyMode::System => Matcher::from_system(),
        ProxyMode::Explicit { proxy, exempt } => {
            Matcher::builder().https(proxy.as_str()).no(exempt).build()
        }
    };
    let proxy = matcher.intercept(&url.origin().ascii_serialization().parse().ok()?)?;
    Some(proxy.uri().authority()?.to_string())
}

pub(super) fn configure(builder: ClientBuilder) -> Result<ClientBuilder> {
    Ok(match proxy_mode()? {
        ProxyMode::Direct => builder.no_proxy(),
        ProxyMode::System => builder,
        ProxyMode::Explicit { proxy, exempt } => {
            let proxy = Proxy::https(proxy).map_err(|_| unusable("HTTPS_PROXY"))?;
            builder.proxy(proxy.no_proxy(NoProxy::from_string(&exempt)))
        }
    })
}

fn proxy_mode() -> Result<ProxyMode> {
    let exempt = variable("NO_PROXY")
        .or_else(|| variable("no_proxy"))
        .unwrap_or_default();
    // In reqwest, `*` does not match IP addresses.
    if exempt.split(',').any(|entry| entry.trim() == "*") {
        return Ok(ProxyMode::Direct);
    }
    let mut names = ["HTTPS_PROXY", "https_proxy", "ALL_PROXY", "all_proxy"].into_iter();
    let Some((name, text)) = names.find_map(|name| Some((name, variable(name)?))) else {
        return Ok(ProxyMode::System);
    };
    let proxy = parse(text.trim()).ok_or_else(|| unusable(name))?;
    Ok(ProxyMode::Explicit { proxy, exempt })
}

fn unusable(variable: &str) -> Error {
    Error::usage(phrase!("error-proxy-address", name = variable))
        .hint(phrase!("hint-proxy-address"))
}

fn parse(text: &str) -> Option<Url> {
    let scheme = if text.contains("://") { "" } else { "http://" };
    let url = Url::parse(&format!("{scheme}{text}")).ok()?;
    // An unescaped `/`, `?` or `#` in the password ends the authority early, so the username would be
    // parsed as the host.
    let is_truncated = url[url::Position::BeforePath..].contains('@');
    let is_proxy = matches!(
        url.scheme(),
        "http" | "https" | "socks4" | "socks4a" | "socks5" | "socks5h"
    );
    (is_proxy && url.has_host() && !is_truncated).then_some(url)
}
