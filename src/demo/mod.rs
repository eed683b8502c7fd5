//! The built-in identity server, which simulates every provider's protocol on one loopback port.
//!
//! It is written from the protocols' documentation and shares no code with the client, so a login against it
//! compares two independent implementations. Its text imitates a vendor's, so it is not translated.
//!
//! Each provider implements [`Protocol`] and has a separate [`Realm`] of users and tokens. The protocols are
//! synchronous: a buffered [`ServerRequest`] goes in and a [`ServerReply`] comes out. Only `server` touches
//! the network.
//!
//! - `okta`, `strivacity`, `wso2`, `oracle` and `oidc` are the protocols.
//! - `oauth`, `accounts`, `challenge`, `webauthn` and `browser` hold the logic that they share.
//! - `outbox` delivers the codes and links that a real server would send by email or phone.
//! - `faults` and `request_log` let tests inject failures and inspect requests.

mod accounts;
mod browser;
mod challenge;
mod faults;
mod oauth;
mod oidc;
mod okta;
mod oracle;
mod outbox;
mod password;
mod qr;
mod request_log;
mod server;
mod strivacity;
mod transport;
mod util;
mod webauthn;
mod wire;
mod wso2;

pub(crate) use accounts::Account;
pub(crate) use faults::InjectedFault;
pub(crate) use password::PASSWORD;
pub(crate) use server::{Options, Server};

use accounts::Directory;
use oauth::Oauth;
use outbox::Outbox;
use wire::{ServerReply, ServerRequest};

/// The simulated providers, in the order in which the generated config lists them.
const PROVIDERS: &[ProviderSpec] = &[
    okta::PROVIDER,
    strivacity::PROVIDER,
    wso2::PROVIDER,
    oracle::PROVIDER,
    oidc::PROVIDER,
];

/// Returns a provider's demo accounts, or an empty list if the name is unknown.
pub(crate) fn accounts(provider: &str) -> &'static [Account] {
    PROVIDERS
        .iter()
        .find(|known| known.name == provider)
        .map_or(&[], |known| known.accounts)
}

/// A simulated provider: its entry in the generated config, its accounts and its protocol.
struct ProviderSpec {
    name: &'static str,
    /// The path of the tenant's `url`.
    path: &'static str,
    client_id: &'static str,
    /// Extra TOML lines for the tenant, each ending in a newline.
    settings: &'static str,
    accounts: &'static [Account],
    protocol: fn() -> Box<dyn Protocol>,
}

/// The server side of one provider's protocol. It owns the logins in progress.
trait Protocol: Send {
    /// Answers a request, or returns `None` if its path belongs to another provider.
    fn serve(&mut self, realm: &mut Realm, request: &ServerRequest) -> Option<ServerReply>;

    /// Whether the protocol can enroll passkeys. If it cannot, its users get copies of the passkeys that they
    /// enroll with the other providers.
    fn enrolls_passkeys(&self) -> bool {
        true
    }
}

/// The state that persists between logins. Providers do not share users or tokens, so each has a realm.
struct Realm {
    users: Directory,
    oauth: Oauth,
    outbox: Outbox,
}
