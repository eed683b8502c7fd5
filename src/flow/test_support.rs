//! Runs a login on Tokio's paused clock, between a fake server and a fake user that each follow a script.

use parking_lot::Mutex;
use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use async_trait::async_trait;
use tokio::net::TcpSocket;
use tokio::time::{Instant, sleep, sleep_until, timeout};

use super::{Credential, LoginPlan};
use super::{Flow, FlowOptions, FlowOutcome, Intent, Journey, ScreenChange, Step, Ui};
use crate::base::error::{Error, Result};
use crate::base::source::SourceReader;
use crate::form::{
    Draft, Field, Form, Kind, Message, Path, Purpose, Role, Screen, Submission, Wait,
};
use crate::http::{Http, ServerUrl, Settings};
use crate::oauth::ClientSettings;
use crate::oauth::{Client, OAuthQuirks, Tokens};

/// How long the fake server takes to respond.
pub(crate) const LATENCY: Duration = Duration::from_millis(100);
pub(crate) const POLL: Duration = Duration::from_secs(4);

pub(crate) type Log = Arc<Mutex<Vec<String>>>;

pub(crate) struct Run {
    pub outcome: Result<FlowOutcome>,
    /// Each request that was made: `start`, or a form's id and body.
    pub requests: Vec<String>,
    pub took: Duration,
}

impl Run {
    #[track_caller]
    pub(crate) fn error(&self) -> &Error {
        self.outcome.as_ref().err().expect("the login fails")
    }

    #[track_caller]
    pub(crate) fn signs_in_after(&self, requests: &[&str]) {
        assert_eq!(self.outcome.as_ref().err().map(Error::paragraph), None);
        assert_eq!(self.requests, requests);
    }
}

/// Runs a login whose server returns `replies` in order, and then signs the user in.
pub(crate) async fn run(ui: &mut dyn Ui, replies: impl IntoIterator<Item = Result<Step>>) -> Run {
    run_with(ui, replies, |_, _| {}).await
}

pub(crate) async fn run_with(
    ui: &mut dyn Ui,
    replies: impl IntoIterator<Item = Result<Step>>,
    adjust: impl FnOnce(&mut LoginPlan, &mut FlowOptions),
) -> Run {
    // Discovery and the token endpoint point at a reserved port that nothing listens on.
    let closed = TcpSocket::new_v4().unwrap();
    closed.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let url = format!("http://{}", closed.local_addr().unwrap());
    let client = client(&url, "http://127.0.0.1:0/callback");
    let mut options = FlowOptions {
        sources: SourceReader::default(),
        may_browse: true,
        register: false,
        from_link: false,
        last_login_method: None,
        passkeys: crate::passkey::WebAuthnClient::new(
            url.parse().unwrap(),
            crate::passkey::UsbKeys,
        ),
    };
    let (server, began) = (FakeJourney::new(replies), Instant::now());
    let requests = server.requests.clone();
    let mut plan = LoginPlan {
        oauth: Some(client.into()),
        ..LoginPlan::new(server)
    };
    adjust(&mut plan, &mut options);
    let login = Flow::new(ui, plan, options).run();
    Run {
        outcome: timeout(Duration::from_hours(24), login)
            .await
            .expect("the login ends"),
        requests: std::mem::take(&mut requests.lock()),
        took: began.elapsed(),
    }
}

pub(crate) fn client(url: &str, redirect_uri: &str) -> Client {
    let url = ServerUrl::parse(url).unwrap();
    let settings = ClientSettings {
        redirect_uri: redirect_uri.into(),
        ..ClientSettings::new("c")
    };
    let http = Http::new(Settings::for_server(&url));
    Client::new(
        &settings,
        OAuthQuirks::standard(&url),
        &http,
        &SourceReader::default(),
    )
    .unwrap()
}

pub(crate) struct FakeJourney {
    replies: VecDeque<Result<Step>>,
    screen: Screen,
    requests: Log,
}

impl FakeJourney {
    pub(crate) fn new(replies: impl IntoIterator<Item = Result<Step>>) -> Self {
        Self {
            replies: replies.into_iter().collect(),
            screen: Screen::default(),
            requests: Log::default(),
        }
    }

    async fn reply(&mut self, request: String) -> Result<Step> {
        self.requests.lock().push(request);
        sleep(LATENCY).await;
        let reply = self.replies.pop_front().unwrap_or_else(signed_in);
        if let Ok(Step::Show(screen)) = &reply {
            self.screen = screen.clone();
        }
        reply
    }
}

#[async_trait]
impl Journey for FakeJourney {
    async fn start(&mut self) -> Result<Step> {
        self.reply("start".into()).await
    }

    async fn submit(&mut self, Submission { form, body, .. }: Submission) -> Result<Step> {
        let request = format!("{} {}", self.screen.forms[form].id, body.expose());
        self.reply(request.replace('"', "")).await
    }
}

#[derive(Clone, Copy)]
pub(crate) enum UserAction {
    /// Answers the field with this dot path.
    Type(&'static str, &'static str),
    /// Presses the button of the form with this id.
    Press(&'static str),
    Back,
    CtrlC,
    /// Does nothing until this long after the login began.
    Until(Duration),
}

pub(crate) struct FakeUser {
    actions: VecDeque<UserAction>,
    began: Instant,
    /// One entry per screen shown, such as `Again login [Wrong.] user=dana`.
    pub seen: Log,
}

impl FakeUser {
    /// The screens shown since the last call.
    pub(crate) fn seen(&self) -> Vec<String> {
        std::mem::take(&mut self.seen.lock())
    }

    pub(crate) fn new(actions: &[UserAction]) -> Self {
        Self {
            actions: actions.iter().copied().collect(),
            began: Instant::now(),
            seen: Log::default(),
        }
    }
}

#[async_trait]
impl Ui for FakeUser {
    fn show(&mut self, draft: &mut Draft, change: ScreenChange) -> Result<()> {
        let screen = draft.screen();
        let mut words = vec![format!("{change:?} {}", screen.forms[0].id)];
        words.extend(
            screen
                .all_messages()
                .map(|message| format!("[{}]", message.text)),
        );
        for (id, field) in screen
            .fields()
            .filter(|(id, _)| !draft.answer(*id).is_empty())
        {
            let answer = draft.answer(id);
            let chosen = answer
                .chosen()
                .first()
                .map(|&at| field.choices()[at].label.as_str());
            words.push(format!(
                "{}={}",
                field.path,
                chosen.unwrap_or(answer.text())
            ));
        }
        self.seen.lock().push(words.join(" "));
        Ok(())
    }

    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent> {
        loop {
            // Remove an action only after it completes, because a poll may drop this future.
            if let Some(&UserAction::Until(time)) = self.actions.front() {
                sleep_until(self.began + time).await;
            }
            match self.actions.pop_front() {
                Some(UserAction::Type(path, word)) => {
                    let found = draft
                        .screen()
                        .fields()
                        .find(|(_, field)| field.matches_key(path));
                    draft.set_word(found.expect(path).0, word).unwrap();
                }
                Some(UserAction::Press(id)) => {
                    let form = draft.screen().forms.iter().position(|form| form.id == id);
                    return Ok(Intent::Press(draft.first_button(form.expect(id)).unwrap()));
                }
                Some(UserAction::Back) => return Ok(Intent::Back),
                Some(UserAction::CtrlC) => return Err(Error::cancelled()),
                Some(UserAction::Until(_)) => {}
                None => std::future::pending().await,
            }
        }
    }

    async fn busy(&mut self) -> Error {
        match *self.actions.make_contiguous() {
            [UserAction::Until(time), UserAction::CtrlC, ..] => {
                sleep_until(self.began + time).await
            }
            _ => std::future::pending().await,
        }
        Error::cancelled()
    }

    fn is_attended(&self) -> bool {
        true
    }
}

pub(crate) fn show(screen: Screen) -> Result<Step> {
    Ok(Step::Show(screen))
}

pub(crate) fn outage() -> Result<Step> {
    Err(Error::network("Down."))
}

fn signed_in() -> Result<Step> {
    let now = jiff::Timestamp::now();
    Ok(Step::SignedIn(Credential::from(Tokens {
        access: "token".into(),
        issued_at: now,
        expires_at: now,
        refresh: None,
        id: None,
        subject: None,
        user: None,
        scope: String::new(),
        dpop: None,
        is_client_grant: false,
    })))
}

pub(crate) fn input(path: &str, kind: Kind, role: impl Into<Option<Role>>) -> Field {
    Field::new(Path::dotted(path), path.to_uppercase().into(), kind)
        .role(role)
        .required()
}

pub(crate) fn asking(id: &str, fields: impl IntoIterator<Item = Field>) -> Screen {
    let form = fields
        .into_iter()
        .fold(Form::new(id, Purpose::Main), Form::with);
    Screen::new(id.into()).with(form.with(Field::submit("Go".into())))
}

pub(crate) fn link(id: &str, purpose: Purpose) -> Form {
    Form::link(id, purpose, id.into())
}

pub(crate) fn login() -> Screen {
    let user = input("user", Kind::Input, Role::Username);
    asking(
        "login",
        [
            user,
            input("pass", Kind::Password { meter: false }, Role::Password),
        ],
    )
}

pub(crate) fn code() -> Screen {
    asking(
        "code",
        [input("code", Kind::Passcode { length: None }, Role::Otp)],
    )
}

pub(crate) fn polled(mut screen: Screen, every: Duration) -> Screen {
    let form = screen.push(Form::new("poll", Purpose::Other));
    screen.wait = Some(Wait::polling("Waiting".into(), form, every));
    screen
}

pub(crate) fn push() -> Screen {
    polled(Screen::default(), POLL)
}

pub(crate) fn refusing(mut screen: Screen) -> Screen {
    screen.messages.push(Message::error("Wrong.".into()));
    screen
}
