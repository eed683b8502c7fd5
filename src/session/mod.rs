//! The library's entry point: a [`Client`] returns a tenant's token, and signs in and out.
//!
//! `token` takes a token from the store if it is fresh, else from a `refresh`, else from a new
//! `login`, which ends in `save`. `assertion` does the same for SAML. A login is stored as a `record`, whose
//! `binding` ties it to the `tenant`'s settings. Many processes may use one login at once, and `stored_login`
//! has the locks that order them. `memory` and `derived` hold what is saved beside a login, and `capture`
//! implements `--record`.

mod assertion;
mod binding;
mod capture;
mod changed_password;
mod check;
mod client;
mod derived;
mod login;
mod logout;
mod memory;
mod record;
mod refresh;
mod save;
mod stored_login;
mod tenant;
#[cfg(test)]
mod tests;
mod token;

pub use client::Client;
pub(crate) use login::LoginOptions;
pub(crate) use logout::{Logout, stored_names};
pub use record::Token;
pub(crate) use record::TokenKind;
pub(crate) use stored_login::{LoginRequired, StoredRecord, change_store_key};
pub(crate) use tenant::AuthenticatorKind;
pub use tenant::Tenant;
pub(crate) use token::{ObtainedToken, TokenRequest};
