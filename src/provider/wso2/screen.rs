//! Builds the screen for a step.
//!
//! If an authenticator has been started or comes with its form, the screen shows its prompt and
//! links to the other options. Otherwise the screen is a menu. A step that cannot continue gets an
//! explanation and an offer of the browser. The id of each authenticator's form is its
//! `authenticatorId`.

use std::time::Duration;

use serde_json::Value;
use url::Url;

use super::action::{CHOICE, FormAction};
use super::authenticator::{PromptKind, StepAuthenticator};
use super::session_limit;
use super::stage::FlowStage;
use crate::base::i18n::t;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::form::{
    ButtonAction, ButtonStyle, Field, Form, Message, Method, Path, Purpose, Role, Screen, Wait,
};
use crate::http::{self, Params};
use crate::provider::Page;

/// The push polling interval. The server does not specify one.
const PUSH_INTERVAL: Duration = Duration::from_secs(1);
const RESEND_CODE: &str = "resendCode";
const PUSH_SCENARIO: &str = "scenario";
const PUSH_PROCEED: &str = "PROCEED_PUSH_AUTHENTICATION";

/// The inputs to a screen that do not come from the server's reply.
#[derive(Debug, Default)]
pub(crate) struct ScreenContext {
    /// The username from an earlier step, to prefill when a password step asks for it again.
    pub username: Option<Secret>,
    /// Whether the tenant has `idp_tokens`.
    pub has_token_source: bool,
}

pub(crate) fn stage(stage: &FlowStage, screen_context: &ScreenContext) -> Page<FormAction> {
    let mut builder = StageBuilder {
        page: Page::new(Screen::new(t!("sign-in"))),
        stage,
        screen_context,
    };
    builder.page.screen.messages = stage.messages();
    // An option that already includes its form, such as the password, is shown without a menu.
    let ready = stage
        .options
        .iter()
        .filter(|option| option.prompt == PromptKind::Form)
        .min_by_key(|option| option.method != Some(Method::Password));
    match (stage.prompting().or(ready), stage.options.len()) {
        _ if stage.wants_new_password() => builder.dead_end(t!("wso2-new-password")),
        (Some(asking), _) if ready.is_some_and(|ready| ready.id == asking.id) => {
            builder.prompt(asking);
            builder.shortcuts(asking);
        }
        (Some(asking), count) => {
            builder.prompt(asking);
            if count > 1 {
                builder.menu_link();
            }
        }
        (None, 0) if stage.has_failed() => builder.dead_end(t!("hint-browser")),
        (None, 0) => builder.dead_end(t!("wso2-no-step")),
        // If the only option fails without starting, the user has not enrolled in it.
        (None, 1) if stage.has_failed() => builder.dead_end(t!("wso2-not-set-up")),
        (None, _) => builder.menu(),
    }
    // The server's hosted pages can do more, such as enroll a method or resend a confirmation email.
    if stage.browser_may_help() {
        builder.page.screen.offer(Form::browser());
    }
    builder.page
}

pub(crate) fn completed() -> Screen {
    let mut screen = Screen::new(t!("finishing"));
    screen.messages.push(Message::info(t!("wso2-completed")));
    screen
}

pub(crate) fn push_status(is_answered: bool) -> Screen {
    let mut screen = Screen::new(t!("title-check-phone"));
    screen.wait = Some(Wait::new(if is_answered {
        t!("waiting-server")
    } else {
        t!("waiting-approval")
    }));
    screen
}

/// A page that automatically tells the server to proceed, after the push has been answered.
pub(crate) fn push_answered(push: &StepAuthenticator) -> Page<FormAction> {
    Page::automatic_once(proceed("proceed"), FormAction::Send(push.clone()))
}

struct StageBuilder<'a> {
    page: Page<FormAction>,
    stage: &'a FlowStage,
    screen_context: &'a ScreenContext,
}

impl StageBuilder<'_> {
    fn prompt(&mut self, asking: &StepAuthenticator) {
        self.page.screen.method = asking.method;
        self.page.screen.title = asking.name.clone();
        let name = &asking.name;
        match &asking.prompt {
            PromptKind::Form | PromptKind::Unstarted => self.form(asking),
            PromptKind::SessionLimit => session_limit::draw(&mut self.page, asking),
            PromptKind::Push(status) => self.push(asking, status),
            PromptKind::Passkey => self.launcher(asking, t!("wso2-use-passkey")),
            PromptKind::Redirect(page) => {
                let host = http::host(page);
                self.launcher(asking, t!("wso2-redirect", name = name, host = host));
            }
            PromptKind::Tokens if self.screen_context.has_token_source => {
                self.launcher(asking, t!("wso2-tokens-fetch", name = name));
            }
            PromptKind::Tokens => {
                let data = |key| asking.data(key).unwrap_or("-");
                let lead = t!(
                    "wso2-tokens-paste",
                    name = name,
                    client = data("clientId"),
                    nonce = data("nonce"),
                    scope = data("scope")
                );
                self.fields(asking, Some(lead), t!("continue"));
                self.page.screen.offer(Form::browser());
            }
            PromptKind::Service(address) => self.service(asking, address),
            PromptKind::Unknown => {
                self.fields(asking, Some(t!("wso2-unknown-prompt")), t!("continue"));
                self.page.screen.offer(Form::browser());
            }
            PromptKind::InvalidRedirect => self.dead_end(t!("wso2-no-step")),
        }
    }

    fn form(&mut self, asking: &StepAuthenticator) {
        let asks = |role| asking.param_for(role).is_some();
        let (title, lead, button) = match asking.method {
            _ if asking.asks_for_link() => (
                t!("title-check-email"),
                Some(t!("wso2-open-link")),
                t!("verify"),
            ),
            Some(Method::Password) => (t!("sign-in"), None, t!("sign-in")),
            Some(Method::BackupCode) => (Method::BackupCode.label(), None, t!("verify")),
            Some(method) if asks(Role::Otp) => {
                let lead = (method == Method::Totp).then(|| t!("code-from-app"));
                (t!("title-enter-code"), lead, t!("verify"))
            }
            None if asks(Role::Username) && asking.params.len() == 1 => {
                (t!("sign-in"), None, t!("continue"))
            }
            _ => (asking.name.clone(), None, t!("continue")),
        };
        self.page.screen.title = title;
        self.fields(asking, lead, button);
        // A user with no authenticator app gets this same prompt, and can enroll only on the hosted
        // pages.
        if asking.method == Some(Method::Totp) {
            let enroll = Form::link("browser", Purpose::Browser, t!("wso2-no-app"));
            self.page.screen.offer(enroll);
        }
        // Emailed and texted codes can be resent, although the reply does not say so.
        let is_sent_code = matches!(asking.method, Some(Method::Email | Method::Sms))
            && asks(Role::Otp)
            && !asking.asks_for_link();
        if is_sent_code {
            // Lets `render --submit` set `resendCode`, since it selects forms by authenticator id.
            if let Some(form) = self.page.screen.forms.last_mut() {
                form.push(Field::hidden(Path::key(RESEND_CODE), Value::Null));
            }
            self.resend(asking, RESEND_CODE, "true");
        }
    }

    fn fields(&mut self, asking: &StepAuthenticator, lead: Option<Text>, button: Text) {
        let mut form = Form::new(&asking.id, Purpose::Main);
        form.fields.extend(lead.map(Field::text));
        for param in &asking.params {
            let field = param.field(asking.method);
            form.push(
                match (asking.data(&param.name), &self.screen_context.username) {
                    // A required parameter with no description and a value in `additionalData` is
                    // echoed back.
                    (Some(given), _) if !param.is_described => Field::hidden(field.path, given),
                    (_, Some(name)) if field.role == Some(Role::Username) => {
                        field.preset(name.expose())
                    }
                    _ => field,
                },
            );
        }
        let form = form.with(Field::submit(button));
        self.page.push(form, FormAction::Send(asking.clone()));
    }

    fn push(&mut self, asking: &StepAuthenticator, status: &Url) {
        self.page.screen.title = t!("title-check-phone");
        let mut proceed = proceed(&asking.id);
        // A denied push is not polled again. Only the user can request a new one.
        let is_open = !self.stage.has_failed();
        if is_open {
            proceed.push(Field::text(t!("push-sent")));
        }
        self.page.push(proceed, FormAction::Send(asking.clone()));
        self.resend(asking, PUSH_SCENARIO, "RESEND_PUSH_NOTIFICATION");
        if is_open {
            let poll = FormAction::Poll(asking.clone(), status.clone());
            let form = self.page.push(Form::new("status", Purpose::Other), poll);
            self.page.screen.wait =
                Some(Wait::polling(t!("waiting-approval"), form, PUSH_INTERVAL));
        }
    }

    fn resend(&mut self, asking: &StepAuthenticator, name: &str, value: &str) {
        let form = Form::link("resend", Purpose::Resend, t!("resend"))
            .with(Field::hidden(Path::key(name), value));
        self.page.push(form, FormAction::Send(asking.clone()));
    }

    fn launcher(&mut self, asking: &StepAuthenticator, lead: Text) {
        let form = hidden_form(asking, Purpose::Main)
            .with(Field::text(lead))
            .with(Field::submit(t!("continue")));
        self.page.push(form, FormAction::Launch(asking.clone()));
        if asking.prompt == PromptKind::Passkey {
            self.page.screen.offer(Form::browser());
        }
    }

    /// Links to an external service. Only the user knows when that step is done, so the button
    /// needs an explicit answer and a script does not press it by default.
    fn service(&mut self, asking: &StepAuthenticator, address: &Url) {
        let state = asking
            .data("state")
            .filter(|_| Params::of(address).get("state").is_none());
        let link = match state {
            Some(state) => Params::new()
                .with("state", state)
                .append_to(address.clone()),
            None => address.clone(),
        };
        let done = Field {
            path: Path::key("done"),
            ..Field::button(
                t!("continue"),
                ButtonStyle::Button,
                ButtonAction::SubmitWith(true.into()),
            )
        };
        let form = hidden_form(asking, Purpose::Main)
            .with(Field::text(t!("wso2-service")))
            .with(Field::link(link.as_str()))
            .with(done.unsent());
        self.page.push(form, FormAction::Send(asking.clone()));
    }

    /// Adds a link to each of the other options, below the current form.
    fn shortcuts(&mut self, asking: &StepAuthenticator) {
        let options = self.stage.options.iter();
        for option in options.filter(|option| option.id != asking.id) {
            let method = option.method_among(&self.stage.options);
            let word = method.map_or(&*option.name, |method| method.name());
            let label = t!("continue-with", name = &option.name);
            let link = Field {
                path: Path::key(Role::Method.name()),
                ..Field::button(
                    label,
                    ButtonStyle::Link,
                    ButtonAction::SubmitWith(word.into()),
                )
            };
            let form = hidden_form(option, Purpose::Other).with(link.role(Role::Method).unsent());
            self.page.push(form, FormAction::Send(option.clone()));
        }
    }

    fn menu_link(&mut self) {
        let link = Form::link("options", Purpose::OtherMethod, t!("use-another-method"));
        self.page.push(link, FormAction::Menu);
        self.page
            .push(Form::new("back", Purpose::Back), FormAction::Menu);
    }

    fn menu(&mut self) {
        self.page.screen.title = t!("title-choose-method");
        let options = &self.stage.options;
        let choices = options.iter().map(|it| it.choice(options)).collect();
        let select = Field::select(Path::key(CHOICE), t!("method"), choices);
        let form = Form::new("options", Purpose::Main)
            .with(select.role(Role::Method).required())
            .with(Field::submit(t!("continue")));
        self.page.push(form, FormAction::Choose);
        for option in options {
            let form = hidden_form(option, Purpose::Other);
            self.page.push(form, FormAction::Send(option.clone()));
        }
    }

    fn dead_end(&mut self, why: Text) {
        let screen = &mut self.page.screen;
        screen.messages.push(Message::warning(why));
        screen.offer(Form::browser());
        screen.offer(Form::restart());
    }
}

fn proceed(id: &str) -> Form {
    Form::new(id, Purpose::Other).with(Field::hidden(Path::key(PUSH_SCENARIO), PUSH_PROCEED))
}

/// A form in which every parameter is hidden. `render --submit` can still set them.
fn hidden_form(authenticator: &StepAuthenticator, purpose: Purpose) -> Form {
    let mut form = Form::new(&authenticator.id, purpose);
    for param in &authenticator.params {
        let given = authenticator
            .data(&param.name)
            .filter(|_| purpose == Purpose::Main);
        form.push(Field::hidden(Path::key(&param.name), given));
    }
    form
}
