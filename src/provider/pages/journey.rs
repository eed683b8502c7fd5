//! Drives a login through a server's HTML pages.
//!
//! After each submission, the journey follows redirects and auto-submitting pages until it reaches
//! a page that needs the user, or a request that the [`Site`] recognizes as the login's result. It
//! keeps the cookies, asks before showing a form from an untrusted origin (`trust`), and detects a
//! rejected answer when the same form comes back (`rejection`).

use async_trait::async_trait;
use url::{Position, Url};

use super::action::FormAction;
use super::reader::{self, PageKind};
use super::rejection::StepBaseline;
use super::screen::FormPage;
use super::session::CookieSession;
use super::site::{Navigation, Site};
use super::trust::{self, TrustedOrigins};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::html;
use crate::base::i18n::{phrase, t};
use crate::flow::{Context, Journey, Step};
use crate::form::{Form, Method, Purpose, Role, Submission};
use crate::http::{self, Http, Reply, Request};
use crate::oauth::{OAuthError, Tokens};
use crate::provider::page::Page;

/// The maximum number of redirects and relays between two steps. Browsers use the same limit.
const MAX_HOPS: usize = 20;
/// Excludes `*/*`, because some servers respond with JSON whenever the header allows it.
const ACCEPT: &str = "text/html,application/xhtml+xml";

/// A login through a server's own pages.
pub(crate) struct PageJourney<S> {
    context: Context,
    site: S,
    session: CookieSession,
    trust: TrustedOrigins,
    has_started: bool,
    /// The current page and its URL.
    page: Page<FormAction>,
    url: Url,
    /// A page held back until the user trusts an origin: the origin, the page and the page's URL.
    awaiting_trust: Option<(Url, Box<FormPage>, Url)>,
    /// The current step as it was first shown, and the number of steps so far.
    step: Option<StepBaseline>,
    steps: u32,
    /// The purpose of the form that was just submitted.
    sent: Option<Purpose>,
}

impl<S: Site> PageJourney<S> {
    pub(crate) fn new(context: Context, site: S) -> Self {
        Self {
            session: CookieSession::new(&context),
            url: Url::clone(&context.url),
            context,
            site,
            trust: TrustedOrigins::default(),
            has_started: false,
            page: Page::default(),
            awaiting_trust: None,
            step: None,
            steps: 0,
            sent: None,
        }
    }

    /// Sends a request, and follows redirects and relays until there is a page to show or the login ends.
    async fn navigate(&mut self, mut request: Request, has_answers: bool) -> Result<Step> {
        let mut carries_answers = has_answers;
        for hop in 0..=MAX_HOPS {
            let navigation = Navigation::from(&request);
            if self.site.is_end(&navigation) {
                return self.finish(navigation).await;
            }
            let reply = match fetch(&self.session.http, request.clone()).await {
                Ok(reply) => reply,
                Err(error) if error.kind != ErrorKind::Network => return Ok(Step::Stuck(error)),
                // The server has already received the answers, so retry only this later request.
                Err(_) if has_answers && !carries_answers && hop > 0 => {
                    return Ok(self.retry(request));
                }
                Err(error) => return Err(error),
            };
            if let Some(next) = reply.redirect() {
                if matches!(reply.status, 307 | 308) {
                    if carries_answers
                        && let Err(error) = trust::check_forward(&self.context, &request.url, &next)
                    {
                        return Ok(Step::Stuck(error));
                    }
                    request.url = next;
                } else {
                    (request, carries_answers) = (Request::get(next), false);
                }
                continue;
            }
            match read(&reply) {
                PageKind::Relay(next) => {
                    (request, carries_answers) = (with_origin_headers(*next, &reply.url), false)
                }
                PageKind::Step(step) => return Ok(self.show(step, reply.url)),
                PageKind::Unusable(error) => return Ok(self.stuck(error)),
            }
        }
        let message = phrase!(
            "error-redirects",
            host = http::host(&request.url),
            n = MAX_HOPS
        );
        Ok(self.stuck(Error::other(message).hint(phrase!("hint-browser"))))
    }

    /// Reports a dead end. Replaces the hint to use the browser if this site has no browser login.
    fn stuck(&self, error: Error) -> Step {
        if error.hint_phrase() == Some(phrase!("hint-browser")) && !self.site.has_browser_login() {
            return Step::Stuck(error.hint(phrase!("hint-saml-no-browser")));
        }
        Step::Stuck(error)
    }

    async fn finish(&mut self, navigation: Navigation) -> Result<Step> {
        match self.site.finish(navigation).await {
            Ok(step @ Step::SignedIn(_)) => {
                self.session.save(&self.context);
                Ok(step)
            }
            // The last form has been consumed, so it must not be offered again.
            Err(error) if error.kind != ErrorKind::Refused => Ok(Step::Stuck(error)),
            outcome => outcome,
        }
    }

    fn retry(&mut self, request: Request) -> Step {
        let form = Form::new("redirect", Purpose::Other);
        self.page = Page::automatic(t!("waiting-server"), form, FormAction::Send(request.into()));
        Step::Show(self.page.screen.clone())
    }

    fn show(&mut self, mut step: Box<FormPage>, url: Url) -> Step {
        let takes_answers = step.page.screen.form_for(Purpose::Main).is_some();
        let recipient = step.recipient.clone().unwrap_or_else(|| url.clone());
        let is_new = |url: &&Url| {
            !self.trust.allows(&self.context, url)
                && !self
                    .site
                    .is_end(&Navigation::from(&Request::get(Url::clone(url))))
        };
        let new_origin = [&recipient, &url].into_iter().find(is_new).cloned();
        if let Some(origin) = new_origin.filter(|_| takes_answers) {
            let question = self
                .context
                .http
                .check_visit(&origin)
                .and_then(|()| trust::question(&self.context, &origin));
            self.awaiting_trust = Some((origin, step, url));
            return question.map_or_else(Step::Stuck, Step::Show);
        }
        trust::label(&self.context, &mut step.page.screen, &url, &recipient);
        if step.page.screen.method == Some(Method::Webauthn) && self.site.has_browser_login() {
            step.page.screen.offer(Form::browser());
        }
        let repeated = self
            .step
            .as_ref()
            .filter(|first| first.is_repeated_by(&step));
        match (repeated, self.sent.take()) {
            (Some(first), Some(Purpose::Main)) => first.explain(&mut step),
            (Some(_), Some(Purpose::Resend)) => {}
            _ => (self.step, self.steps) = (Some(StepBaseline::of(&mut step)), self.steps + 1),
        }
        step.page.screen.serial = self.steps;
        (self.page, self.url) = (step.page, url);
        Step::Show(self.page.screen.clone())
    }

    /// Records the submitted username as the session's owner.
    fn record_username(&mut self, form: &Form, submission: &Submission) {
        let field = form
            .fields
            .iter()
            .find(|field| field.role == Some(Role::Username));
        let entry = field.and_then(|field| {
            submission
                .entries
                .iter()
                .find(|(name, _)| name == field.path.name())
        });
        if let Some((_, username)) = entry {
            self.session.owner = Some(username.clone());
        }
    }
}

#[async_trait]
impl<S: Site> Journey for PageJourney<S> {
    async fn start(&mut self) -> Result<Step> {
        // Only the first attempt resumes the saved session, so that starting over can switch accounts.
        self.session = match std::mem::replace(&mut self.has_started, true) {
            false => CookieSession::resumed(&self.context),
            true => CookieSession::new(&self.context),
        };
        (self.awaiting_trust, self.step, self.sent) = (None, None, None);
        self.site.use_client(&self.session.http);
        let is_resumed = self.session.http.all_cookies().is_some();
        let url = self.site.start().await?;
        match self.navigate(Request::get(url), false).await? {
            // Stale cookies must not block a login, so retry without them.
            Step::Stuck(_) if is_resumed => self.start().await,
            step => Ok(step),
        }
    }

    async fn submit(&mut self, submission: Submission) -> Result<Step> {
        if let Some((origin, mut step, url)) = self.awaiting_trust.take() {
            let warning = self.trust.agree(&self.context, &origin, submission.form);
            step.page.screen.messages.extend(warning);
            return Ok(self.show(step, url));
        }
        let action = self.page.action(&submission)?;
        let has_answers = matches!(action, FormAction::Submit(_));
        let request = action.request(&submission)?;
        // A retry continues the previous submission, so it does not count as a new one.
        let form = self
            .page
            .screen
            .forms
            .get(submission.form)
            .filter(|_| self.page.screen.wait.is_none());
        if let Some(form) = form.cloned() {
            self.sent = Some(form.purpose);
            self.record_username(&form, &submission);
        }
        self.navigate(with_origin_headers(request, &self.url), has_answers)
            .await
    }

    fn finished(&self, _: &Tokens) {
        self.session.save(&self.context);
    }
}

async fn fetch(http: &Http, request: Request) -> Result<Reply> {
    let reply = http.visit(request.header("accept", ACCEPT)).await?;
    // A transient status is an outage unless the page has a form. Login servers send "too many
    // attempts" as a form with status 429, while a gateway's error page has no form.
    if reply.is_transient()
        && !matches!(read(&reply), PageKind::Step(step) if step.recipient.is_some())
    {
        return Err(reply.unexpected());
    }
    Ok(reply)
}

fn read(reply: &Reply) -> PageKind {
    if !reply.is_html() {
        return PageKind::Unusable(OAuthError::or_unexpected(reply));
    }
    let (text, encoding) = html::decode(reply.bytes(), reply.charset());
    match reader::read(&text, encoding, &reply.url) {
        // An error page without a form, such as a 404, is not a login step even if it has links.
        Ok(PageKind::Step(step))
            if !reply.is_success() && step.page.screen.form_for(Purpose::Main).is_none() =>
        {
            PageKind::Unusable(Error::refused(reader::excerpt(&step.page.screen)))
        }
        Ok(page) => page,
        Err(error) => PageKind::Unusable(error.hint(phrase!("hint-browser"))),
    }
}

/// Adds the `Referer` and `Origin` headers, which Django's CSRF protection checks.
fn with_origin_headers(request: Request, page: &Url) -> Request {
    let origin = page.origin().ascii_serialization();
    // As in a browser, a cross-origin request gets only the page's origin. The rest of the URL may
    // contain a session identifier.
    let referrer = if request.url.origin() == page.origin() {
        format!(
            "{origin}{}",
            &page[Position::BeforePath..Position::AfterQuery]
        )
    } else {
        format!("{origin}/")
    };
    let request = request.header("referer", referrer);
    if request.method.is_safe() {
        request
    } else {
        request.header("origin", origin)
    }
}
