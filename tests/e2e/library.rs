//! The library, used as another program would, through its public items.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, SystemTime};

use async_trait::async_trait;
use authtui::form::{Draft, Field, Form, Purpose, Role, Screen, Submission};
use authtui::{
    Client, Context, Credential, ErrorKind, Intent, Journey, Language, LoginPlan, Okta, Provider,
    Refreshed, Result, ScreenChange, Script, SessionToken, Step, Store, Tenant, Ui,
};

use crate::support::{PASSWORD, Sandbox, Server};

fn okta_client(server: &Server, sandbox: &Sandbox) -> Client {
    let tenant = Tenant::new("work", &server.url, Okta::new("authtui")).unwrap();
    Client::new(tenant, Store::in_folder(sandbox.path("library")))
}

fn script(password: &str) -> Script {
    Script::default()
        .with("username", "password@demo.test")
        .with("password", password)
}

#[tokio::test]
async fn tasks_that_want_the_same_token_share_one_login_until_logout() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    let client = okta_client(&server, &sandbox);
    let tasks = [client.clone(), client.clone()]
        .map(|client| tokio::spawn(async move { client.token(&mut script(PASSWORD)).await }));
    let mut tokens = Vec::new();
    for task in tasks {
        tokens.push(task.await.unwrap().unwrap());
    }
    assert_eq!(tokens[0].secret(), tokens[1].secret());
    assert!(tokens[0].expires_at().unwrap() > SystemTime::now());

    assert!(client.logout().await.unwrap());
    let error = client.token(&mut Script::default()).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NeedsInput);
    let error = client.login(&mut script("wrong")).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Refused);
}

#[tokio::test]
async fn a_network_error_keeps_its_source_without_the_address() {
    // Nothing listens on a port that is only bound.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let (url, folder) = (
        format!("http://{}", socket.local_addr().unwrap()),
        tempfile::tempdir().unwrap(),
    );
    let tenant = Tenant::new("work", &url, Okta::new("authtui")).unwrap();
    let client = Client::new(tenant, Store::in_folder(folder.path()));
    let error = client.token(&mut script(PASSWORD)).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Network);
    let source = std::error::Error::source(&error).unwrap();
    assert!(!source.to_string().contains(&url), "{source}");
}

#[tokio::test]
async fn an_error_is_translated_where_it_is_shown() {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    let client = okta_client(&server, &sandbox);
    let [english, german] = ["en", "de"].map(|tag| Language::new(tag).unwrap());
    let words = |error: &authtui::Error| (error.to_string(), error.next_step().map(String::from));
    let fail = async || client.token(&mut Script::default()).await.unwrap_err();

    let (in_english, in_german) = (fail().await, german.scope(fail()).await);
    assert_ne!(words(&in_english).0, words(&in_german).0);
    assert_ne!(words(&in_english).1, words(&in_german).1);
    assert_eq!(
        words(&in_english.clone().in_language(&german)),
        words(&in_german)
    );
    assert_eq!(words(&in_german.in_language(&english)), words(&in_english));
}

/// A UI that fills each field with the next of `answers`, and presses the first button.
struct QueuedAnswers {
    answers: Vec<&'static str>,
    seen: Vec<String>,
}

#[async_trait]
impl Ui for QueuedAnswers {
    fn begin(&mut self, host: &str) -> Result<()> {
        self.seen.push(host.to_owned());
        Ok(())
    }

    fn show(&mut self, draft: &mut Draft, _: ScreenChange) -> Result<()> {
        self.seen.extend(
            draft
                .visible_fields()
                .map(|(_, field)| field.label().to_owned()),
        );
        Ok(())
    }

    async fn answer(&mut self, draft: &mut Draft) -> Result<Intent> {
        let ids = |is_wanted: fn(&Field) -> bool| {
            let fields = draft.visible_fields().filter(|(_, field)| is_wanted(field));
            Vec::from_iter(fields.map(|(id, _)| id))
        };
        let (questions, buttons) = (ids(Field::is_input), ids(Field::is_button));
        for id in questions {
            draft.set_word(id, self.answers.remove(0)).unwrap();
        }
        Ok(Intent::Press(buttons[0]))
    }

    fn is_attended(&self) -> bool {
        false
    }
}

/// A provider whose first token has already expired, and which counts its refreshes.
struct PinProvider(Arc<AtomicUsize>);

#[async_trait]
impl Provider for PinProvider {
    fn name(&self) -> &str {
        "pin"
    }

    fn login(&self, _: Context) -> Result<LoginPlan> {
        Ok(LoginPlan::new(Self(self.0.clone())))
    }

    async fn refresh(&self, _: Context, old: &Credential) -> Result<Refreshed> {
        let Credential::Session(old) = old else {
            panic!("not our credential")
        };
        self.0.fetch_add(1, Ordering::Relaxed);
        let later = SystemTime::now() + Duration::from_hours(1);
        Ok(SessionToken::new(old.refresh_token().unwrap().clone(), later).into())
    }
}

#[async_trait]
impl Journey for PinProvider {
    async fn start(&mut self) -> Result<Step> {
        let pin = Field::password("login.pin", "PIN".into()).role(Role::Password);
        let form = Form::new("pin", Purpose::Main)
            .with(pin)
            .with(Field::submit("Go".into()));
        Ok(Step::Show(Screen::new("Sign in".into()).with(form)))
    }

    async fn submit(&mut self, submission: Submission) -> Result<Step> {
        let answers = submission.into_json();
        let pin = answers.expose()["login"]["pin"].as_str().unwrap();
        let token = SessionToken::new(format!("first-{pin}").into(), SystemTime::now());
        Ok(Step::SignedIn(Credential::Session(
            token.with_refresh_token("second".into()),
        )))
    }
}

#[tokio::test]
async fn a_custom_provider_and_ui_sign_in_and_refresh() {
    let (folder, refreshes) = (tempfile::tempdir().unwrap(), Arc::<AtomicUsize>::default());
    let tenant = Tenant::new("t", "https://pin.example", PinProvider(refreshes.clone())).unwrap();
    let client = Client::new(tenant, Store::in_folder(folder.path()));
    let mut ui = QueuedAnswers {
        answers: vec!["1234"],
        seen: Vec::new(),
    };
    for expected in ["first-1234", "second", "second"] {
        assert_eq!(
            client.token(&mut ui).await.unwrap().secret().expose(),
            expected
        );
    }
    assert_eq!(ui.seen, ["pin.example", "PIN", "Go"]);
    assert_eq!(refreshes.load(Ordering::Relaxed), 1);
}
