//! Sign in to an identity server from the terminal, and keep the tokens fresh.
//!
//! A server describes each login step, as JSON or as an HTML form. authtui shows that step as a form,
//! sends the answers, and stores the tokens that the login ends in.
//!
//! ```no_run
//! use authtui::{Client, Okta, Store, Tenant, Terminal};
//!
//! # async fn example() -> authtui::Result<()> {
//! let tenant = Tenant::new("work", "https://acme.okta.com", Okta::new("client-id"))?;
//! let client = Client::new(tenant, Store::auto("my-cli")?);
//! let token = client.token(&mut Terminal::open()?).await?; // stored, refreshed, or from a new login
//! # Ok(()) }
//! ```
//!
//! - A [`Tenant`] names a server and its [`Provider`]: [`Oidc`], [`Okta`], [`Oracle`], [`Strivacity`],
//!   [`Wso2`], or one of your own.
//! - A [`Store`] keeps the login, which many processes may share.
//! - A [`Ui`] answers the forms: a person at the [`Terminal`], a [`Script`], or one of your own.
//!
//! Futures are `Send`, and need a Tokio runtime with I/O and time enabled. Warnings and the request
//! trace are `tracing` events. `docs/architecture.md` in the repository describes the modules.

#![warn(missing_docs, unreachable_pub)]
// Much of what the lower layers offer has no other caller than the program.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod base;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "cli")]
mod config;
#[cfg(feature = "demo")]
mod demo;
mod flow;
pub mod form;
mod http;
#[cfg(feature = "cli")]
mod integration;
mod oauth;
mod passkey;
mod provider;
mod session;
mod store;
mod ui;

pub use base::error::{Error, ErrorKind, Result};
pub use base::i18n::{Language, Phrase};
pub use base::secret::{Secret, SecretJson};
pub use base::text::Text;
pub use flow::{
    ClientIdentity, Context, Credential, Intent, Journey, LoginMethod, LoginPlan, Provider,
    ScreenChange, SessionToken, Step, Ui,
};
pub use http::{Reply, Request};
pub use oauth::{ClientSettings, Refreshed, Revocation};
pub use provider::{oidc::Oidc, okta::Okta, oracle::Oracle, strivacity::Strivacity, wso2::Wso2};
pub use session::{Client, Tenant, Token};
pub use store::Store;
pub use ui::Terminal;
pub use ui::script::Script;
