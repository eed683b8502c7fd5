//! The proxy for HTTPS requests.
//!
//! reqwest reads the same variables, but goes round a proxy whose address it cannot parse, and lets
//! an empty `HTTPS_PROXY` hide `https_proxy`. So it is left only the system's own settings.

use reqwest::{ClientBuilder, NoProxy, Proxy};
use url::Url;

use crate::config::variable;
use crate::error::{Error, Result};
use crate::i18n::t;

/// The host of the HTTPS proxy, without the password that its address may hold.
pub fn proxy() -> Option<String> {
    Some(super::host(&address().ok()??))
}

pub(super) fn configure(builder: ClientBuilder) -> Result<ClientBuilder> {
    let exempt = variable("NO_PROXY")
        .or_else(|| variable("no_proxy"))
        .unwrap_or_default();
    // reqwest's own `*` leaves out IP addresses.
    if exempt.trim() == "*" {
        return Ok(builder.no_proxy());
    }
    Ok(match address()?.and_then(|url| Proxy::https(url).ok()) {
        Some(proxy) => builder.proxy(proxy.no_proxy(NoProxy::from_string(&exempt))),
        None => builder,
    })
}

fn address() -> Result<Option<Url>> {
    let mut names = ["HTTPS_PROXY", "https_proxy", "ALL_PROXY", "all_proxy"].into_iter();
    let Some((name, text)) = names.find_map(|name| Some((name, variable(name)?))) else {
        return Ok(None);
    };
    let unusable =
        || Error::usage(t!("error-proxy-address", name = name)).hint(t!("hint-proxy-address"));
    parse(text.trim()).map(Some).ok_or_else(unusable)
}

fn parse(text: &str) -> Option<Url> {
    let scheme = if text.contains("://") { "" } else { "http://" };
    let url = Url::parse(&format!("{scheme}{text}")).ok()?;
    // A bare `/`, `?` or `#` in a password ends the authority, and makes a host of the user's name.
    let is_cut = url[url::Position::BeforePath..].contains('@');
    let is_proxy = matches!(
        url.scheme(),
        "http" | "https" | "socks4" | "socks4a" | "socks5" | "socks5h"
    );
    (is_proxy && url.has_host() && !is_cut).then_some(url)
}
