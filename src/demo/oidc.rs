//! A plain OpenID Connect server: the browser and the device grant, and no native login.

use super::accounts::Account;
use super::oauth::{self, Endpoints, PUBLIC_CLIENT};
use super::wire::{Reply, Request};
use super::{Dialect, Provider, Realm};

pub const PROVIDER: Provider = Provider {
    name: "oidc",
    path: "/oidc",
    client_id: PUBLIC_CLIENT,
    settings: "",
    accounts: &[Account::PASSWORD],
    dialect: || Box::new(Oidc),
};

const ENDPOINTS: Endpoints = Endpoints {
    issuer: "/oidc",
    authorize: "/oidc/authorize",
    token: "/oidc/token",
    jwks: "/oidc/jwks",
    userinfo: "/oidc/userinfo",
    revoke: "/oidc/revoke",
    logout: "/oidc/logout",
    par: Some("/oidc/par"),
    device: Some("/oidc/device"),
    more_grants: &[],
    requires_pkce: true,
    always_refreshes: false,
};

struct Oidc;

impl Dialect for Oidc {
    fn serve(&mut self, realm: &mut Realm, request: &Request) -> Option<Reply> {
        oauth::serve(realm, &ENDPOINTS, request)
    }
}
