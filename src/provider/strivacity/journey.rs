//! The sequence of requests in a Strivacity login.
//!
//! The authorization endpoint (or the entry endpoint, for an emailed link) returns a `session_id`,
//! which is the bearer token for the later calls. `init` returns the first step, and each submitted
//! form returns the next. The last reply has a `finalizeUrl`, which yields the authorization code.
//! A step that a terminal cannot show is handed to the browser, which returns either the code or
//! the session.

use async_trait::async_trait;
use url::Url;

use super::action::FormAction;
use super::screen;
use super::state::{self, ReplyOutcome, StepState};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::phrase;
use crate::base::secret::{Secret, SecretJson};
use crate::flow::{BrowserRequest, Journey, Step};
use crate::form::{self, Path, Purpose, Submission};
use crate::http::{Http, Params, Reply, Request};
use crate::oauth::{AuthorizationRequest, Endpoint, OAuthError, Tokens};
use crate::passkey::CeremonyResponse;
use crate::provider::{OAuthContext, Page};

/// The `sdk` parameter. No value exists for terminals, and `web` is the only documented value that
/// gets complete replies.
const SDK: &str = "web";
/// The storage key for the "keep me logged in" and "remember this device" cookies. They cannot be
/// told apart, so they are stored together.
const COOKIES: &str = "strivacity/cookies";

pub(crate) struct StrivacityJourney {
    context: OAuthContext,
    /// Holds this login's cookies.
    http: Http,
    /// `None` if the login started from an emailed link. Such a login cannot produce tokens.
    attempt: Option<AuthorizationRequest>,
    session: Secret,
    language: Option<Secret>,
    state: StepState,
    page: Page<FormAction>,
    /// The form submission that is waiting for a passkey, and the credential's path in its body.
    pending_passkey: Option<(FormAction, SecretJson, Path)>,
    /// Whether the last request failed without a valid reply. The server may have advanced a step anyway.
    is_reply_lost: bool,
}

impl StrivacityJourney {
    pub(crate) fn new(context: OAuthContext) -> Result<Self> {
        let is_entry = |link| Params::of(link).get("challenge").is_some();
        if !context.link.as_ref().is_none_or(is_entry) {
            return Err(Error::usage(phrase!("error-link-unknown")).hint(phrase!("hint-open-link")));
        }
        Ok(Self {
            http: context.client.http.with_cookies(),
            context,
            attempt: None,
            session: Secret::default(),
            language: None,
            state: StepState::default(),
            page: Page::default(),
            pending_passkey: None,
            is_reply_lost: false,
        })
    }

    async fn authorization(&mut self, registers: bool) -> Result<Url> {
        let OAuthContext { client, login } = &self.context;
        let mut extra = Params::new()
            .with("sdk", SDK)
            .with("response_mode", "query");
        if registers {
            extra = extra.with("prompt", "create");
        } else if !login.may_resume(None) {
            // The saved cookies may belong to another account. `prompt=login` forces a new login,
            // while the cookies still identify a remembered device.
            extra = extra.with("prompt", "login");
        }
        if !login.fresh {
            self.http = client
                .http
                .with_saved_cookies(login.memory.session(COOKIES));
        }
        let attempt = self.attempt.insert(AuthorizationRequest::new(client)?);
        let params = attempt.authorization(client, &extra).await?;
        Ok(params.append_to(client.endpoint(Endpoint::Authorize).await?))
    }

    /// The entry URL for an emailed link. The link is never fetched: its query is sent to the
    /// tenant's server.
    fn entry(&self, link: &Url) -> Url {
        let OAuthContext { client, login } = &self.context;
        Params::of(link)
            .with("client_id", client.id.as_str())
            .with("redirect_uri", client.redirect.uri())
            .with("sdk", client.params.get("sdk").map_or(SDK, Secret::expose))
            .append_to(login.url.at_origin("/provider/flow/entry"))
    }

    /// Follows redirects up to the result URL, which is parsed but never fetched.
    async fn follow_to_result(&self, request: Request) -> Result<Reply> {
        let is_result = |url: &Url| {
            self.context.client.redirect.matches(url)
                || url.path().ends_with("/oauth2/error")
                || Params::of(url).get("session_id").is_some()
        };
        self.http.follow(request, is_result).await
    }

    /// Handles a result URL. Returns `None` if it holds a `session_id`, in which case the caller
    /// must fetch the current step.
    fn handle_result(&mut self, result: &Url) -> Result<Option<Step>> {
        let query = Params::of(result);
        if let Some(refusal) = OAuthError::in_query(&query) {
            let is_not_native = refusal.code == "unauthorized_client";
            let error = Error::from(refusal);
            return Err(if is_not_native {
                error.hint(phrase!("strivacity-hint-client-type"))
            } else {
                error
            });
        }
        if let (Some(session), None) = (query.get("session_id"), query.get("code")) {
            self.session = session.clone();
            self.language = query.get("language").cloned().or(self.language.take());
            return Ok(None);
        }
        let Some(attempt) = &self.attempt else {
            return Ok(Some(self.show(screen::link_done())));
        };
        if !self.context.client.redirect.matches(result) {
            return Err(Error::refused(phrase!("error-no-code")).hint(phrase!("hint-ask-admin")));
        }
        let grant = attempt.response(&query)?;
        self.context
            .memory
            .set_session(COOKIES, self.http.persistent_cookies());
        Ok(Some(Step::Granted(grant)))
    }

    fn resume(&mut self, result: &Url) -> Result<Step> {
        let step = self.handle_result(result)?;
        Ok(step.unwrap_or_else(|| self.show(screen::resuming())))
    }

    async fn send(&mut self, action: &FormAction, body: SecretJson) -> Result<Step> {
        let outcome = self.exchange(action, body).await;
        self.is_reply_lost = outcome.is_err();
        outcome
    }

    /// Fetches the current step after a lost reply. Returns the step if the server has advanced, in
    /// which case the previous answer must not be resent.
    async fn catch_up(&mut self) -> Result<Option<Step>> {
        let (forms, page) = (self.state.forms(), self.page.clone());
        let step = self.send(&FormAction::Init, SecretJson::default()).await?;
        let has_forms = matches!(&step, Step::Show(screen) if screen.wait.is_none());
        if has_forms && self.state.forms() == forms {
            self.page = page;
            return Ok(None);
        }
        Ok(Some(step))
    }

    async fn exchange(&mut self, action: &FormAction, body: SecretJson) -> Result<Step> {
        let mut request = action
            .request(&self.context.url, body)
            .bearer(&self.session);
        if let Some(language) = &self.language {
            request = request.header("accept-language", language.clone());
        }
        let is_final = matches!(action, FormAction::Finalize(_));
        let reply = if is_final {
            self.follow_to_result(request).await?
        } else {
            self.http.send(request).await?
        };
        if let Some(event) = reply.header("x-event-id") {
            tracing::debug!("Strivacity's log has this as event {event:.64}");
        }
        match reply.status {
            403 => Ok(Step::Expired),
            _ if is_final => self.resume(&result_url(&reply)?),
            _ => self.apply_reply(&reply),
        }
    }

    /// Parses the body as a step even for HTTP 400, because Strivacity reports a rejected answer
    /// with either 200 or 400.
    fn apply_reply(&mut self, reply: &Reply) -> Result<Step> {
        let json = reply.json()?;
        if reply.is_transient() || !state::is_reply(json.expose()) {
            return Err(reply.unexpected());
        }
        Ok(match self.state.apply_reply(json.expose()) {
            ReplyOutcome::Finalize(url) => self.show(screen::finishing(url)),
            ReplyOutcome::Browse(url) => Step::Browse(self.browser_request(url)),
            ReplyOutcome::Show => self.show(screen::page(&self.state)),
        })
    }

    /// Expects the callback to have either our `session_id`, or a code and our `state`.
    fn browser_request(&self, url: Url) -> BrowserRequest {
        let request = BrowserRequest::hand_off(url).expecting("session_id", &self.session);
        match &self.attempt {
            Some(attempt) => request.expecting("state", attempt.state()),
            None => request,
        }
    }

    fn show(&mut self, page: Page<FormAction>) -> Step {
        self.page = page;
        Step::Show(self.page.screen.clone())
    }
}

#[async_trait]
impl Journey for StrivacityJourney {
    async fn start(&mut self) -> Result<Step> {
        let link = self.context.login.link.take();
        let registers = std::mem::take(&mut self.context.login.register);
        *self = Self::new(self.context.clone())?;
        let url = match &link {
            Some(link) => self.entry(link),
            None => self.authorization(registers).await?,
        };
        let reply = self
            .follow_to_result(Request::get(url).header("accept", "*/*"))
            .await?;
        let result = result_url(&reply).map_err(|error| match error.kind {
            _ if link.is_some() && reply.status == 500 => {
                error.hint(phrase!("strivacity-hint-entry-url"))
            }
            // An unrecognized success response is probably the hosted login page, which "no-code"
            // clients get.
            ErrorKind::Other if reply.is_success() => {
                error.hint(phrase!("strivacity-hint-client-type"))
            }
            _ => error,
        })?;
        match self.handle_result(&result)? {
            Some(step) => Ok(step),
            None => self.send(&FormAction::Init, SecretJson::default()).await,
        }
    }

    async fn submit(&mut self, submission: Submission) -> Result<Step> {
        let action = self.page.action(&submission)?.clone();
        if self.is_reply_lost
            && matches!(action, FormAction::Post(_))
            && let Some(step) = self.catch_up().await?
        {
            return Ok(step);
        }
        let mut body = submission.body;
        if let FormAction::Post(post) = &action
            && let Some(key) = post.take_pressed(&mut body)
        {
            let ceremony = key.ceremony.clone()?;
            self.pending_passkey = Some((action.clone(), body, key.path()));
            return Ok(Step::Passkey(ceremony));
        }
        self.send(&action, body).await
    }

    /// A server that ignores `prompt=create` shows the usual first screen. Returning false makes
    /// the flow follow that screen's sign-up link.
    fn began_at_sign_up(&self) -> bool {
        let has_link = self.page.screen.form_for(Purpose::Register).is_some();
        !has_link && !self.state.is_identification()
    }

    fn hand_off(&self) -> Option<BrowserRequest> {
        Some(self.browser_request(self.state.hosted_url.clone()?))
    }

    async fn on_callback(&mut self, callback: Url) -> Result<Step> {
        self.resume(&callback)
    }

    async fn on_passkey(&mut self, proof: CeremonyResponse) -> Result<Step> {
        let Some((action, mut body, path)) = self.pending_passkey.take() else {
            return Ok(Step::Expired);
        };
        form::insert(body.expose_mut(), &path, proof.to_json())?;
        self.send(&action, body).await
    }
}

/// Ends the server's session. Like Strivacity's SDKs, does nothing without an ID token.
pub(crate) async fn sign_out(context: &OAuthContext, tokens: &Tokens) -> Result<()> {
    let Some((id_token, _)) = &tokens.id else {
        return Ok(());
    };
    // `post_logout_redirect_uri` is omitted so that the administrator does not have to register one.
    let url = Params::new()
        .with("id_token_hint", id_token.clone())
        .append_to(context.client.endpoint(Endpoint::EndSession).await?);
    let cookies = context.memory.session(COOKIES);
    let http = context.client.http.with_saved_cookies(cookies);
    let reply = http
        .follow(Request::get(url), |next| !http.is_trusted(next))
        .await?;
    if reply.status < 400 {
        Ok(())
    } else {
        Err(OAuthError::or_unexpected(&reply))
    }
}

/// Current servers send the result URL as the body, and older ones as a redirect.
fn result_url(reply: &Reply) -> Result<Url> {
    let is_result = |url: &Url| reply.is_success() && url.query().is_some();
    let in_body = || Url::parse(reply.text().trim()).ok().filter(is_result);
    reply.redirect().or_else(in_body).ok_or_else(|| {
        let body = reply.json().ok().filter(|_| !reply.is_transient());
        match body.and_then(|body| state::refusal(body.expose())) {
            Some(reason) => Error::refused(reason).hint(phrase!("hint-ask-admin")),
            None => reply.unexpected(),
        }
    })
}
