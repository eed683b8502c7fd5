//! Checking a tenant's settings against its server, by running a login up to its first prompt.

use std::sync::Arc;

use super::client::Client;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::flow::{Context, LoginMethod, LoginPlan, Memory, Step};
use crate::oauth::{self, ProbeResult};

impl Client {
    /// The OAuth client that a login would use, if the provider is built on OAuth.
    pub(crate) fn oauth(&self) -> Result<Option<Arc<oauth::Client>>> {
        Ok(self.plan_check(None)?.oauth)
    }

    /// Starts a login with `method`, or else the tenant's method, and abandons it at the first step.
    pub(crate) async fn check_login(&self, method: Option<LoginMethod>) -> Result<ProbeResult> {
        let mut plan = self.plan_check(method)?;
        if let Some(oauth) = &plan.oauth {
            oauth.check_token_endpoint().await?;
            match plan.method {
                LoginMethod::Device => return oauth.probe_device_login().await,
                LoginMethod::Browser => return oauth.probe_browser_login().await,
                // A generic server's forms are the pages that a browser would get.
                LoginMethod::Terminal if oauth.quirks.is_generic => {
                    return oauth.probe_browser_login().await;
                }
                _ => {}
            }
        }
        let step = match plan.journey.start().await? {
            Step::Read(lookup) => {
                let sources = self.context(Memory::default()).sources;
                plan.journey.on_secret(lookup.read(&sources)?).await?
            }
            step => step,
        };
        match step {
            Step::Show(screen) if screen.has_error() => Err(Error::refused(screen.summary())),
            Step::Stuck(error) => Err(error),
            Step::Expired => Err(Error::refused(phrase!("expired"))),
            _ => Ok(ProbeResult::Accepted),
        }
    }

    /// Whether a terminal login would start with a form to fill in. Submits nothing.
    pub(crate) async fn starts_with_form(&self) -> bool {
        let Ok(mut plan) = self.plan_check(Some(LoginMethod::Terminal)) else {
            return false;
        };
        matches!(plan.journey.start().await, Ok(Step::Show(screen)) if !screen.is_ending())
    }

    fn plan_check(&self, method: Option<LoginMethod>) -> Result<LoginPlan> {
        self.tenant.provider.login(Context {
            method: method.or(self.tenant.login),
            fresh: true,
            ..self.context(Memory::default())
        })
    }
}
