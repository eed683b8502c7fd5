//! Turns an IDX response into a [`Page`]: a screen, and an [`IdxAction`] for each of its forms.
//!
//! The first remediation becomes the main form. The other remediations, and the current authenticator's
//! `resend` and `recover` forms, become links or folded forms. Polling and cancelling use forms that
//! are not drawn. A step that a terminal cannot complete, such as a CAPTCHA, offers the browser
//! instead. `ion` reads the fields, and `ending` handles a response with no step.

use std::time::Duration;

use serde_json::{Value, json};
use url::Url;

use super::action::IdxAction;
use super::fastpass::{Challenge, FastPass};
use super::passkey::PasskeyForm;
use super::post::IdxPost;
use super::response::{self, Response, href, name};
use super::{ending, errors, fastpass, guidance, ion, kinds, labels};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::form::{
    self, Branding, ButtonStyle, Field, Form, Kind, Level, Message, Method, Path, Purpose, Screen,
    Wait,
};
use crate::provider::Page;

/// The member with the URL for changing a password outside Okta. If present, the step's form must not
/// be used.
const EXTERNAL_PASSWORD: &str = "customExpiredPasswordURL";
const DEFAULT_POLL_INTERVAL: Duration = Duration::from_secs(4);
/// Okta ends a wait itself, and a login expires after at most two hours.
pub(crate) const MAX_WAIT: Duration = Duration::from_hours(2);
/// The time limit for an automatic step, in case the server keeps repeating it.
const PASS_THROUGH_TIMEOUT: Duration = Duration::from_secs(15);

pub(crate) fn page(response: Response) -> Page<IdxAction> {
    IdxPageBuilder::new(response).build()
}

/// Like [`page`], for a step that was picked from a menu. Going back returns to that menu.
pub(crate) fn page_after_menu(response: Response) -> Page<IdxAction> {
    let mut builder = IdxPageBuilder::new(response);
    let menu = steps(response).skip(1).find(|it| kinds::is_menu(name(it)));
    builder.back = menu.map(|menu| IdxPageBuilder::new(response).build_menu(menu));
    builder.build()
}

/// The remediations that continue the login, without the two redirects that end a browser login.
pub(crate) fn steps(response: Response<'_>) -> impl Iterator<Item = &Value> {
    let all = response.remediations();
    all.filter(|step| !matches!(name(step), "success-redirect" | "failure-redirect"))
}

/// A page for an error that is not an IDX response. It has no forms.
pub(crate) fn error_page(reason: Text) -> Page<IdxAction> {
    let mut screen = Screen::new(t!("sign-in"));
    let hint = errors::hint_for(&reason).to_text();
    screen.messages = vec![Message::error(reason), Message::info(hint)];
    Page::new(screen)
}

/// A page that fetches the current step. It is a separate screen so that a retry does not reopen the
/// browser.
pub(crate) fn introspection(introspect: IdxPost, member: &str, handle: &Secret) -> Page<IdxAction> {
    let handle = Field::hidden(Path::key(member), handle.expose());
    let form = Form::new("introspect", Purpose::Other).with(handle);
    Page::automatic(t!("waiting-server"), form, IdxAction::Post(introspect))
}

/// A page that follows the `success` link. It is a separate screen so that a retry does not resend an
/// answer.
pub(crate) fn redirection(url: Url) -> Page<IdxAction> {
    let form = Form::new("success-redirect", Purpose::Other);
    Page::automatic(t!("finishing"), form, IdxAction::Visit(url))
}

struct IdxPageBuilder<'a> {
    response: Response<'a>,
    page: Page<IdxAction>,
    /// The page that going back shows, if not the start of the login.
    back: Option<Page<IdxAction>>,
    needs_browser: bool,
}

impl<'a> IdxPageBuilder<'a> {
    fn new(response: Response<'a>) -> Self {
        let mut screen = Screen::new(labels::sign_in_title(response));
        screen.branding = branding(response);
        Self {
            response,
            page: Page::new(screen),
            back: None,
            needs_browser: false,
        }
    }

    fn build(mut self) -> Page<IdxAction> {
        let response = self.response;
        let keys = response.list("messages").iter();
        let mut keys = keys.filter_map(response::message_key);
        let setting = keys.find_map(errors::setting_hint);
        let setting = setting.map(|hint| Message::info(hint.to_text()));
        self.page.screen.messages = response.messages();
        self.page.screen.messages.extend(setting);
        match steps(response).next() {
            Some(step) => self.add_step(step),
            None => ending::describe(response, &mut self.page.screen),
        }
        self.page
    }

    /// Builds a page whose main step is a menu that the response lists only as an alternative.
    fn build_menu(mut self, menu: &Value) -> Page<IdxAction> {
        self.page.screen.title = labels::title(self.response, menu);
        self.add_main(menu);
        for skip in steps(self.response).filter(|step| name(step) == "skip") {
            self.add_alternative(skip);
        }
        self.add_back(menu);
        self.page
    }

    fn add_step(&mut self, step: &Value) {
        let response = self.response;
        let screen = &mut self.page.screen;
        screen.title = labels::title(response, step);
        if !kinds::is_menu(name(step)) {
            screen.method = response.authenticator_for(step).method();
        }
        if name(step) == "device-assurance-grace-period" {
            // Okta lists the device's problems as errors, although the login can continue.
            for message in &mut screen.messages {
                message.level = Level::Warning;
            }
        }
        self.add_main(step);
        // Hide "resend" before the first code is sent, and "recover" during enrollment.
        let actions = [
            ("resend", !kinds::asks_for_details(name(step))),
            ("recover", !kinds::is_enrollment(name(step))),
        ];
        for (action, is_useful) in actions {
            let is_listed = steps(response).any(|listed| name(listed) == action);
            match response.action(action).filter(|_| !is_listed) {
                Some(form) if is_useful => self.add_alternative(form),
                Some(form) => drop(self.add_hidden(form, Purpose::Other)),
                None => {}
            }
        }
        for form in steps(response).skip(1) {
            self.add_alternative(form);
        }
        // Poll, because an emailed link can finish the step while the user is typing the code.
        if let (Some(poll), None) = (response.action("poll"), &self.page.screen.wait) {
            let label = match self.page.screen.method {
                Some(Method::Email) if guidance::has_magic_link(response) => {
                    t!("okta-waiting-link")
                }
                Some(Method::Email) => t!("okta-waiting-code"),
                _ => t!("waiting-approval"),
            };
            let form = self.add_hidden(poll, Purpose::Other);
            self.page.screen.wait = Some(polling(label, form, poll));
        }
        self.add_back(step);
        // Added last, so that Enter defaults to "skip" when the password has not expired yet.
        if step.str_at(EXTERNAL_PASSWORD).is_some() {
            self.page.screen.offer(Form::restart());
        }
        if self.needs_browser {
            self.page.screen.offer(Form::browser());
        }
    }

    fn add_back(&mut self, step: &Value) {
        let cancel = self.response.raw("cancel");
        if let Some(page) = self.back.take() {
            let form = Form::new("back", Purpose::Back);
            self.page.push(form, IdxAction::Show(page.into()));
        } else if cancel.is_object() && name(step) != "identify" {
            // Cancelling returns to `identify`, so it is not offered on that step.
            self.add_hidden(cancel, Purpose::Back);
        }
    }

    fn add_main(&mut self, step: &Value) {
        let response = self.response;
        let mut form = Form::new(name(step), labels::purpose(name(step), true));
        if let Some(address) = step.str_at(EXTERNAL_PASSWORD) {
            form.fields = guidance::for_external_password(response, step, address);
            self.page.screen.push(form);
            return;
        }
        form.fields = guidance::for_step(response, step);
        let (action, is_possible) = self.fill(&mut form, step);
        let is_pass_through = kinds::is_pass_through(name(step)) && !self.page.screen.has_error();
        if !is_possible {
            let reason = if response.object("captcha").is_object() {
                t!("okta-captcha")
            } else {
                t!("needs-browser")
            };
            self.page.screen.messages.push(Message::warning(reason));
            // The form cannot be submitted from a terminal, so drop its inputs and keep their messages.
            for field in &mut form.fields {
                self.page.screen.messages.append(&mut field.messages);
            }
            form.fields
                .retain(|field| matches!(field.kind, Kind::Hidden { .. }));
            self.page.push(form, action);
            let browser = Field::submit(t!("use-browser"));
            let browser = Form::new("browser", Purpose::Browser).with(browser);
            self.page.screen.push(browser);
        } else if step.get("refresh").is_some() || name(step).ends_with("poll") {
            self.add_polled(form, step);
        } else if is_pass_through {
            let form = self.page.push(form, action);
            let wait = Wait::polling(t!("waiting-server"), form, Duration::ZERO);
            self.page.screen.wait = Some(wait.limit(PASS_THROUGH_TIMEOUT));
        } else {
            if matches!(action, IdxAction::Passkey(..)) {
                self.page.screen.method = Some(Method::Webauthn);
                let description = response.authenticator_for(step).0.text_at("description");
                form.push(Field::text(
                    description.unwrap_or_else(|| t!("okta-passkey-ready")),
                ));
            }
            form.push(Field::submit(labels::button(response, step)));
            self.page.push(form, action);
        }
    }

    /// Adds a step that is completed elsewhere and polled. Its form has no button.
    fn add_polled(&mut self, form: Form, step: &Value) {
        let (post, position) = (IdxPost::of(step), self.page.screen.forms.len());
        let Some(json) = Challenge::descriptor(self.response) else {
            let label = match name(step) {
                "poll" => t!("waiting-server"),
                "enroll-poll" => t!("okta-waiting-set-up"),
                _ => t!("waiting-approval"),
            };
            self.page.push(form, IdxAction::Post(post));
            self.page.screen.wait = Some(polling(label, position, step));
            return;
        };
        let cancel = Some(json.at("cancel")).filter(|cancel| cancel.is_object());
        let cancel = cancel.or(self.response.action("cancel"));
        let fastpass = FastPass {
            is_probe: name(step) == "device-challenge-poll"
                && json.at("challengeMethod") != "CUSTOM_URI",
            challenge: Challenge::read(json),
            download: fastpass::download_for(json),
            cancel: cancel.map(|cancel| {
                let body = json!({ion::HANDLE: ion::handle(self.response, cancel)});
                (IdxPost::of(cancel), body.into())
            }),
        };
        self.page.push(form, IdxAction::FastPass(post, fastpass));
        let label = t!("okta-waiting-fastpass");
        self.page.screen.wait = Some(polling(label, position, step));
        match cancel {
            Some(cancel) => {
                let mut form = Form::link(name(cancel), Purpose::Back, t!("okta-leave-fastpass"));
                self.fill(&mut form, cancel);
                self.page
                    .push(form, IdxAction::LeaveFastPass(IdxPost::of(cancel)));
            }
            None => self.needs_browser = true,
        }
    }

    fn add_alternative(&mut self, json: &Value) {
        let label = labels::link(self.response, json);
        let mut form = Form::new(name(json), labels::purpose(name(json), false));
        let (action, is_possible) = self.fill(&mut form, json);
        // An alternative's fields are hidden at first, so move their messages to the screen.
        for field in &mut form.fields {
            self.page.screen.messages.append(&mut field.messages);
        }
        let is_duplicate =
            |(_, field): (_, &Field)| field.action().is_some() && field.label == label;
        let is_offered =
            matches!(action, IdxAction::Passkey(..)) && self.page.screen.fields().any(is_duplicate);
        if form.purpose == Purpose::Back {
            // "Back to sign in" may list a username field, but the next step asks for that anyway.
            form.fields.retain(|field| !field.is_input());
        }
        if !is_possible {
            self.needs_browser = true;
        } else if form.fields.iter().any(Field::is_input) {
            form = form.with(Field::submit(t!("continue"))).folded(label);
        } else if !is_offered {
            form.push(Field::button(
                label,
                ButtonStyle::Link,
                form::ButtonAction::Submit,
            ));
        }
        self.page.push(form, action);
    }

    /// Adds a form that is not drawn, and is submitted by a key press or a poll.
    fn add_hidden(&mut self, json: &Value, purpose: Purpose) -> usize {
        let mut form = Form::new(name(json), purpose);
        let (action, _) = self.fill(&mut form, json);
        self.page.push(form, action)
    }

    /// Adds the form's fields. Returns its action, and whether a terminal can complete the form.
    fn fill(&mut self, form: &mut Form, json: &Value) -> (IdxAction, bool) {
        let messages = &mut self.page.screen.messages;
        messages.extend(response::messages(json));
        let is_link = json.at("method") == "GET" || json.at("idp").is_object();
        if let Some(url) = href(json).filter(|_| is_link) {
            return (IdxAction::Browse(url), !kinds::is_pass_through(name(json)));
        }
        let read = ion::read(self.response, json, form.fields.len());
        form.fields.extend(read.fields);
        messages.extend(read.stray_messages);
        let post = IdxPost::of(json);
        match PasskeyForm::of(self.response, json, &read.computed) {
            Some(passkey) => (IdxAction::Passkey(post, passkey), true),
            None => {
                let is_possible = read.computed.iter().all(|field| !field.required);
                (IdxAction::Post(post), is_possible)
            }
        }
    }
}

/// Polls the form at this position, as often as its descriptor says.
fn polling(label: Text, position: usize, form: &Value) -> Wait {
    let millis = form.number_at("refresh");
    let every = millis.map_or(DEFAULT_POLL_INTERVAL, Duration::from_millis);
    Wait::polling(label, position, every).limit(MAX_WAIT)
}

fn branding(response: Response) -> Branding {
    let app = response.object("app");
    let verifier = response.remediations().next();
    let verifier = verifier.map_or(&Value::Null, |step| step.at("idvMetadata"));
    let link = |label, of_verifier, of_app| {
        let address = verifier.str_at(of_verifier);
        let address = address.or(app.at(of_app).str_at("href"))?;
        Some((label, Text::line(address)))
    };
    let links = [
        link(t!("okta-terms"), "termsOfUse", "termsOfService"),
        link(t!("okta-privacy"), "privacyPolicy", "privacyPolicy"),
    ];
    Branding {
        links: links.into_iter().flatten().collect(),
        ..Branding::default()
    }
}
