//! Self-service calls that end in a login: password change and reset, sign-up, and links from emails.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::NativeJourney;
use crate::base::error::{Error, Result};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::base::text::Text;
use crate::flow::Step;
use crate::form::{Field, Role};
use crate::http::Request;
use crate::provider::oracle::factor::Factor;
use crate::provider::oracle::registration::Registration;
use crate::provider::oracle::scim::{self, Link, Resource};
use crate::provider::oracle::screen::{self, account, recovery};

/// The result of a SCIM call that reached the server. A network failure is an [`Error`] instead.
enum Verdict {
    Done(SecretJson),
    Refused {
        reason: Text,
        blames_password: bool,
    },
    /// The application lacks the role for this call.
    Forbidden(Text),
}

/// Suggests the browser, because Oracle's hosted pages do not depend on the application's roles.
fn stuck(reason: Text) -> Step {
    Step::Stuck(Error::refused(reason).hint(t!("hint-browser")))
}

impl NativeJourney {
    pub(super) async fn follow_link(&mut self, Link { resource, token }: Link) -> Result<Step> {
        let body = json!({"token": token.expose()}).into();
        let request = resource.request(&self.context.url, body)?;
        match self.ask(request).await? {
            Verdict::Done(_) => {}
            Verdict::Refused { reason, .. } => {
                return Err(Error::refused(reason).hint(t!("oracle-hint-link")));
            }
            Verdict::Forbidden(reason) => {
                return Err(Error::refused(reason).hint(t!("hint-open-link")));
            }
        }
        Ok(match resource {
            Resource::CheckToken => self.show(recovery::reset(token.expose())),
            Resource::VerifyEmail => self.changed(t!("oracle-email-verified")),
            _ => self.changed(t!("oracle-activated")),
        })
    }

    /// Posts a form to its SCIM resource and returns the next step.
    pub(super) async fn serve(&mut self, resource: Resource, body: SecretJson) -> Result<Step> {
        let request = resource.request(&self.context.url, body.clone())?;
        let reply = match self.ask(request).await? {
            Verdict::Done(reply) => reply,
            Verdict::Refused {
                reason,
                blames_password,
            } => {
                return Ok(self.ask_again(reason, blames_password));
            }
            Verdict::Forbidden(reason) => return Ok(stuck(reason)),
        };
        let (sent, reply) = (body.expose(), reply.expose());
        Ok(match resource {
            Resource::RecoveryOptions => {
                self.state.username = sent.str_at("userName").map(str::to_owned);
                self.show(recovery::options(sent.at("userName"), reply))
            }
            Resource::RequestReset => self.show(recovery::proof(sent, reply)),
            Resource::ProveFactor | Resource::CheckToken => {
                let token = reply.str_at("token");
                let token = token.ok_or_else(|| Error::other(t!("oracle-no-step")))?;
                self.show(recovery::reset(token))
            }
            Resource::ResetPassword => {
                self.hold_login(sent);
                self.changed(t!("oracle-password-changed"))
            }
            // The login that reported the expired password is still open, so continue it with the
            // new password.
            Resource::ChangePassword => {
                self.state.username = sent.str_at("mappingAttributeValue").map(str::to_owned);
                let keeps = self.held.expose().at("keepMeSignedIn") == true;
                self.hold_login(sent);
                if keeps {
                    super::add(&mut self.held, "keepMeSignedIn", true)?;
                }
                self.news = Some(t!("oracle-password-changed"));
                self.sign_in_as_held()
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
            match self.ask(Request::get(url)).await? {
                Verdict::Done(reply) => profiles.extend(Registration::read(reply.expose())),
                Verdict::Refused { reason, .. } | Verdict::Forbidden(reason) => {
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
        match self.ask(request).await? {
            Verdict::Done(_) => {}
            Verdict::Refused {
                reason,
                blames_password,
            } => return Ok(self.ask_again(reason, blames_password)),
            Verdict::Forbidden(reason) => return Ok(stuck(reason)),
        }
        let sent = body.expose();
        let username = sent
            .str_at("userName")
            .or(sent.at("emails").str_at("value"));
        self.state.username = username.map(str::to_owned);
        self.hold_login(sent);
        if profile.needs_activation() {
            return Ok(self.show(account::activate(profile)));
        }
        let news = profile.text("afterSubmitText");
        Ok(self.changed(news.unwrap_or_else(|| t!("oracle-registered"))))
    }

    /// Starts a new login. If the user has just chosen a password, submits it instead of asking again.
    pub(super) async fn begin_after_change(&mut self) -> Result<Step> {
        let step = self.begin().await?;
        let has_password = !self.held.expose().is_null();
        if has_password && self.state.factors().contains(&Factor::Password) {
            return Ok(self.sign_in_as_held());
        }
        Ok(step)
    }

    fn changed(&mut self, news: Text) -> Step {
        self.news = Some(news.clone());
        self.show(account::changed(news))
    }

    /// Saves the password in `sent` for the next `credSubmit`, if the username is known.
    fn hold_login(&mut self, sent: &Value) {
        let login = self.state.username.as_deref().zip(sent.str_at("password"));
        let login = login.map(|(username, password)| {
            json!({
                "authFactor": Factor::Password.name(),
                "credentials": {"username": username, "password": password},
            })
        });
        self.held = login.unwrap_or_default().into();
    }

    fn sign_in_as_held(&mut self) -> Step {
        let held = std::mem::take(&mut self.held);
        self.show(account::sign_in_with(held.expose()))
    }

    pub(super) fn ask_again(&mut self, reason: Text, blames_password: bool) -> Step {
        let mut screen = self.page.screen.clone();
        screen.clear_messages();
        screen::complain(&mut screen, reason, |field: &Field| match field.role {
            Some(Role::NewPassword) => blames_password,
            role => field.is_secret() && role != Some(Role::Password),
        });
        Step::Show(screen)
    }

    async fn ask(&mut self, request: Request) -> Result<Verdict> {
        let reply = self.api.send(request).await?;
        if reply.is_success() && reply.text().trim().is_empty() {
            return Ok(Verdict::Done(SecretJson::default()));
        }
        let body = reply.json()?;
        if reply.is_success() {
            return Ok(Verdict::Done(body));
        }
        let reason = scim::refusal(body.expose()).filter(|_| !reply.is_transient());
        let reason = reason.ok_or_else(|| reply.unexpected())?;
        Ok(match reply.status {
            401 | 403 => {
                Verdict::Forbidden(format!("{reason} {}", t!("oracle-hint-self-service")).into())
            }
            _ => Verdict::Refused {
                reason,
                blames_password: scim::blames_password(body.expose()),
            },
        })
    }
}
