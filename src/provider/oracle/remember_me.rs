//! Saves the tokens and cookies behind "keep me signed in" and "trust this device" for the next login.

use serde_json::Value;

use super::failure::AuthFailure;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::flow::Memory;

pub(crate) struct RememberMeTokens {
    memory: Memory,
    /// Part of the storage keys, because tenants on one server share a `Memory` but may be
    /// different users.
    tenant: String,
    /// The `trustToken` received during this login.
    trust_token: Option<Secret>,
}

impl RememberMeTokens {
    pub(crate) fn new(memory: Memory, tenant: &str) -> Self {
        Self {
            memory,
            tenant: tenant.to_owned(),
            trust_token: None,
        }
    }

    /// The saved "keep me signed in" token (`kmsiToken`) and its username.
    pub(crate) fn kmsi_token(&self) -> Option<(Secret, Option<String>)> {
        let username = self.memory.session(&self.key("kept-user"));
        let token = self.memory.session(&self.key("kept"))?;
        Some((token, username.map(|name| name.expose().to_owned())))
    }

    pub(crate) fn forget_kmsi_token(&self) {
        self.set_kmsi_token(None, None);
    }

    /// Takes the `trustToken` to exchange for a cookie: the token from this login, or else a token
    /// that an earlier release of authtui stored.
    pub(crate) fn take_trust_token(&mut self, username: Option<&str>) -> Option<Secret> {
        let stored = username.and_then(|name| {
            let key = format!("oracle/trust/{}", name.to_lowercase());
            let token = self.memory.device(&key);
            self.memory.forget_device(&key);
            token.filter(|token| !token.is_empty())
        });
        self.trust_token.take().or(stored)
    }

    /// The cookies that identify a trusted device. `logout` does not delete them.
    pub(crate) fn device_cookies(&self) -> Option<Secret> {
        self.memory.device(&self.key("cookies"))
    }

    pub(crate) fn save_device_cookies(&self, cookies: Option<Secret>) {
        if let Some(cookies) = cookies {
            self.memory.set_device(&self.key("cookies"), cookies);
        }
    }

    /// Updates the saved tokens from one request and its reply.
    pub(crate) fn update(&mut self, username: Option<&str>, sent: &Value, reply: &Value) {
        // A `kmsiToken` is single-use, and its replacement can arrive at any step.
        if let Some(token) = reply.str_at("kmsiToken") {
            self.set_kmsi_token(Some(token), username);
        } else if AuthFailure::in_reply(reply).is_none()
            && sent.at("credentials").str_at("username").is_some()
        {
            // A user has signed in by name. Delete the old token, so that the next login does not
            // resume the previous user's session.
            self.forget_kmsi_token();
        }
        if let Some(token) = reply.str_at("trustToken") {
            self.trust_token = Some(token.into());
        }
    }

    fn set_kmsi_token(&self, token: Option<&str>, username: Option<&str>) {
        for (name, value) in [("kept", token), ("kept-user", username)] {
            self.memory
                .set_session(&self.key(name), value.map(Secret::from));
        }
    }

    fn key(&self, name: &str) -> String {
        format!("oracle/{name}/{}", self.tenant)
    }
}
