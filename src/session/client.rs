//! The [`Client`] type. Its main operations are in `token`, `login` and `logout`.

use super::stored_login::StoredLogin;
use super::tenant::Tenant;
use crate::base::process::has_terminal;
use crate::base::source::SourceReader;
use crate::flow::{Context, Memory};
use crate::form::Role;
use crate::http::Http;
use crate::store::Store;

/// Gets tokens for one tenant, and keeps them in a store.
#[derive(Clone)]
pub struct Client {
    pub(super) tenant: Tenant,
    pub(super) store: Store,
    /// Whether a `command` source may prompt on the terminal, and so runs without a timeout.
    may_ask: bool,
    delay_exit: Option<DelayExit>,
}

/// Returns a guard that delays exit on a signal until the guard is dropped.
type DelayExit = fn() -> Box<dyn Send>;

impl Client {
    /// Makes a client. It touches neither the store nor the network yet.
    pub fn new(tenant: Tenant, store: Store) -> Self {
        Self {
            tenant,
            store,
            may_ask: true,
            delay_exit: None,
        }
    }

    /// Adds the settings that come from the `authtui` program, which owns the terminal and the signal
    /// handlers.
    pub(crate) fn for_program(self, may_ask: bool, delay_exit: DelayExit) -> Self {
        Self {
            may_ask,
            delay_exit: Some(delay_exit),
            ..self
        }
    }

    /// Returns a guard to hold from requesting or receiving new tokens until they are saved.
    pub(super) fn delay_exit(&self) -> Option<Box<dyn Send>> {
        self.delay_exit.map(|delay| delay())
    }

    pub(super) fn with_store(&self, store: Store) -> Self {
        Self {
            store,
            ..self.clone()
        }
    }

    pub(crate) fn stored_login(&self) -> StoredLogin<'_> {
        StoredLogin::new(&self.store, &self.tenant)
    }

    /// The provider's context for a refresh or a revocation.
    ///
    /// Other processes wait for those operations, so a `client_secret` command gets a timeout unless it can
    /// prompt the user.
    pub(super) fn background_context(&self, memory: Memory) -> Context {
        let mut context = self.context(memory);
        if !(self.may_ask && has_terminal()) {
            context.sources = context.sources.with_timeout(self.tenant.timeout);
        }
        context
    }

    /// The provider's context for an ordinary login.
    pub(crate) fn context(&self, memory: Memory) -> Context {
        let tenant = &self.tenant;
        Context {
            tenant: tenant.name.clone(),
            url: tenant.url.clone(),
            http: Http::new(tenant.http_settings()),
            sources: SourceReader::new(self.store.clone()),
            memory,
            method: tenant.login,
            extra_scope: tenant.extra_scope(),
            link: None,
            fresh: false,
            register: false,
            has_arguments: false,
            is_attended: false,
            answer_origins: tenant
                .answer_origins
                .iter()
                .map(|url| url.origin())
                .collect(),
            save_origin: tenant.save_origin.clone(),
            username: tenant.answers.get(Role::Username.name()).last().cloned(),
        }
    }
}
