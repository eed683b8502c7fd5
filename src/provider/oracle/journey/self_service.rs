//! Self-service calls that end in a login: password change and reset, sign-up, and links from emails.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::OracleJourney;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::base::text::Text;
use crate::flow::Step;
use crate::form::{Field, Role};
use crate::http::Request;
use crate::provider::oracle::factor::Factor;
use crate::provider::oracle::registration::Registration;
use crate::provider::oracle::scim::{self, EmailLink, Resource};
use crate::provider::oracle::screen::{self, account, recovery};

/// The result of a SCIM call that reached the server. A network failure is an [`Error`] instead.
enum ScimOutcome {
    Done(SecretJson),
    Refused {
        reason: Text,
        is_password_error: bool,
    },
    /// The application lacks the role for this call.
    Forbidden(Text),
}

/// Suggests the browser, because Oracle's hosted pages do not depend on the application's roles.
fn stuck(reason: Text) -> Step {
    Step::Stuck(Error::refused(reason).hint(phrase!("hint-browser")))
}

impl OracleJourney {
    pub(super) async fn follow_link(
        &mut self,
        EmailLink { resource, token }: EmailLink,
    ) -> Result<Step> {
        let body = json!({"token": token.expose()}).into();
        let request = resource.request(&self.context.url, body)?;
        match self.call_scim(request).await? {
            ScimOutcome::Done(_) => {}
            ScimOutcome::Refused { reason, .. } => {
                return Err(Error::refused(reason).hint(phrase!("oracle-hint-link")));
            }
            ScimOutcome::Forbidden(reason) => {
                return Err(Error::refused(reason).hint(phrase!("hint-open-link")));
            }
        }
        Ok(match resource {
            Resource::CheckToken => self.show(recovery::reset(token.expose())),
            Resource::VerifyEmail => self.changed(t!("oracle-email-verified")),
            _ => self.changed(t!("oracle-activated")),
        })
    }

    /// Posts a form to its SCIM resource and returns the next step.
    pub(super) async fn submit_scim(
        &mut self,
        resource: Resource,
        body: SecretJson,
    ) -> Result<Step> {
        let request = resource.request(&self.context.url, body.clone())?;
        let reply = match self.call_scim(request).await? {
            ScimOutcome::Done(reply) => reply,
            ScimOutcome::Refused {
                reason,
                is_password_error,
            } => {
                return Ok(self.ask_again(reason, is_password_error));
            }
            ScimOutcome::Forbidden(reason) => return Ok(stuck(reason)),
        };
        let (sent, reply) = (body.expose(), reply.expose());
        Ok(match resource {
            Resource::RecoveryOptions => {
                self.state.username = sent.str_at("userName").map(str::to_owned);
                self.show(recovery::options(sent.at("userName"), reply))
            }
            Resource::RequestReset => self.show(recovery::verification(sent, reply)),
            Resource::ProveFactor | Resource::CheckToken => {
                let token = reply.str_at("token");
                let token = token.ok_or_else(|| Error::other(phrase!("oracle-no-step")))?;
                self.show(recovery::reset(token))
            }
            Resource::ResetPassword => {
                self.save_pending_login(sent);
                self.changed(t!("oracle-password-changed"))
            }
            // The login that reported the expired password is still open, so continue it with the
            // new password.
            Resource::ChangePassword => {
                self.state.username = sent.str_at("mappingAttributeValue").map(str::to_owned);
                let keeps = self.pending_answers.expose().at("keepMeSignedIn") == true;
                self.save_pending_login(sent);
                if keeps {
                    super::add(&mut self.pending_answers, "keepMeSignedIn", true)?;
                }
                self.notice = Some(t!("oracle-password-changed"));
                self.sign_in_with_pending()
            }
            Resource::Activate | Resource::VerifyEmail => self.changed(t!("oracle-activated")),
        })
    }

    /// Fetches the profiles named in the config. The Self Registration role is not allowed to list them.
    pub(super) async fn list_profiles(&mut self) -> Result<Step> {
        let (server, settings) = (self.context.url.clone(), self.settings.clone());
        let (mut profiles, mut refusal) = (Vec::new(), None);
        for id in &settings.registration_profiles {
            let id = utf8_percent_encode(id, NON_ALPHANUMERIC);
            let url = server.at(&format!("/admin/v1/SelfRegistrationProfiles/{id}"));
            match self.call_scim(Request::get(url)).await? {
                ScimOutcome::Done(reply) => profiles.extend(Registration::read(reply.expose())),
                ScimOutcome::Refused { reason, .. } | ScimOutcome::Forbidden(reason) => {
                    refusal = Some(reason)
                }
            }
        }
        profiles.retain(Registration::is_active);
        Ok(match refusal.filter(|_| profiles.is_empty()) {
            Some(reason) => self.ask_again(t!("oracle-error-profile", reason = reason), false),
            None => self.offer_profiles(profiles),
        })
    }

    pub(super) fn offer_profiles(&mut self, profiles: Vec<Registration>) -> Step {
        match <[_; 1]>::try_from(profiles) {
            Ok([only]) => self.show(account::sign_up(only)),
            Err(none) if none.is_empty() => self.ask_again(t!("error-no-sign-up"), false),
            Err(several) => self.show(account::choose_profile(several)),
        }
    }

    pub(super) async fn register(
        &mut self,
        profile: &Registration,
        body: SecretJson,
    ) -> Result<Step> {
        let request = profile.request(&self.context.url, body.clone())?;
        match self.call_scim(request).await? {
            ScimOutcome::Done(_) => {}
            ScimOutcome::Refused {
                reason,
                is_password_error,
            } => return Ok(self.ask_again(reason, is_password_error)),
            ScimOutcome::Forbidden(reason) => return Ok(stuck(reason)),
        }
        let sent = body.expose();
        let username = sent
            .str_at("userName")
            .or(sent.at("emails").str_at("value"));
        self.state.username = username.map(str::to_owned);
        self.save_pending_login(sent);
        if profile.needs_activation() {
            return Ok(self.show(account::activate(profile)));
        }
        let notice = profile.text("afterSubmitText");
        Ok(self.changed(notice.unwrap_or_else(|| t!("oracle-registered"))))
    }

    /// Starts a new login. If the user has just chosen a password, submits it instead of asking again.
    pub(super) async fn begin_after_change(&mut self) -> Result<Step> {
        let step = self.begin().await?;
        let has_password = !self.pending_answers.expose().is_null();
        if has_password && self.state.factors().contains(&Factor::Password) {
            return Ok(self.sign_in_with_pending());
        }
        Ok(step)
    }

    fn changed(&mut self, notice: Text) -> Step {
        self.notice = Some(notice.clone());
        self.show(account::changed(notice))
    }

    /// Saves the password in `sent` for the next `credSubmit`, if the username is known.
    fn save_pending_login(&mut self, sent: &Value) {
        let login = self.state.username.as_deref().zip(sent.str_at("password"));
        let login = login.map(|(username, password)| {
            json!({
                "authFactor": Factor::Password.name(),
                "credentials": {"username": username, "password": password},
            })
        });
        self.pending_answers = login.unwrap_or_default().into();
    }

    fn sign_in_with_pending(&mut self) -> Step {
        let pending_answers = std::mem::take(&mut self.pending_answers);
        self.show(account::sign_in_with(pending_answers.expose()))
    }

    pub(super) fn ask_again(&mut self, reason: Text, is_password_error: bool) -> Step {
        let mut screen = self.page.screen.clone();
        screen.clear_messages();
        screen::show_error(&mut screen, reason, |field: &Field| match field.role {
            Some(Role::NewPassword) => is_password_error,
            role => field.is_secret() && role != Some(Role::Password),
        });
        Step::Show(screen)
    }

    async fn call_scim(&mut self, request: Request) -> Result<ScimOutcome> {
        let reply = self.api.send(request).await?;
        if reply.is_success() && reply.text().trim().is_empty() {
            return Ok(ScimOutcome::Done(SecretJson::default()));
        }
        let body = reply.json()?;
        if reply.is_success() {
            return Ok(ScimOutcome::Done(body));
        }
        let reason = scim::refusal(body.expose()).filter(|_| !reply.is_transient());
        let reason = reason.ok_or_else(|| reply.unexpected())?;
        Ok(match reply.status {
            401 | 403 => ScimOutcome::Forbidden(
                format!("{reason} {}", t!("oracle-hint-self-service")).into(),
            ),
            _ => ScimOutcome::Refused {
                reason,
                is_password_error: scim::is_password_error(body.expose()),
            },
        })
    }
}
