//! A strict mock server: each refresh token works once, and a replay revokes the login.
//!
//! A test chooses the size of the tokens, and can delay a reply while something else happens.

use std::collections::BTreeSet;
use std::process::Child;
use std::sync::{Arc, Mutex, MutexGuard};

use serde_json::json;

use crate::support::mock::{Reply, Request};
use crate::support::{Issuer, Output, Sandbox, eventually};

pub const LOGIN: &[&str] = &["login", "acme", "--device", "--no-input"];

pub struct RotatingHarness {
    pub issuer: Issuer,
    pub sandbox: Sandbox,
    state: Arc<Mutex<ServerState>>,
}

#[derive(Default)]
pub struct ServerState {
    /// The minimum length of an access token.
    pub size: usize,
    /// The refresh tokens that work.
    pub live: BTreeSet<String>,
    pub refreshes: usize,
    pub replays: usize,
    issued: usize,
    /// Whether the token and revocation endpoints delay their replies until `release`.
    is_holding: bool,
    held: usize,
}

impl RotatingHarness {
    /// Starts the server, and a sandbox with one tenant, `acme`.
    pub fn new(store: &str) -> Self {
        let issuer = Issuer::start();
        let state = Arc::<Mutex<ServerState>>::default();
        for (path, answer) in [("/token", token as Handler), ("/revoke", revoke)] {
            let state = state.clone();
            issuer.on(path, move |request| {
                let reply = answer(&mut state.lock().unwrap(), request);
                state.lock().unwrap().held += 1;
                eventually(|| (!state.lock().unwrap().is_holding).then_some(()));
                reply
            });
        }
        let mut sandbox = issuer.sandbox("");
        sandbox.set_env("AUTHTUI_STORE", store);
        if store == "encrypted" {
            let key = sandbox.run(&["store", "generate-key"]).succeeds().stdout;
            sandbox.set_env("AUTHTUI_STORE_KEY", key.trim_end());
        }
        Self {
            issuer,
            sandbox,
            state,
        }
    }

    pub fn signed_in(store: &str) -> Self {
        let harness = Self::new(store);
        harness.run(LOGIN).succeeds();
        harness
    }

    pub fn state(&self) -> MutexGuard<'_, ServerState> {
        self.state.lock().unwrap()
    }

    /// Adds tenants with the same settings as `acme`.
    pub fn add_tenants(&self, names: impl IntoIterator<Item = impl AsRef<str>>) {
        let mut config: toml::Table = self.sandbox.config().parse().unwrap();
        let tenants = config["tenants"].as_table_mut().unwrap();
        for name in names {
            tenants.insert(name.as_ref().into(), tenants["acme"].clone());
        }
        self.sandbox.write_config(config.to_string());
    }

    pub fn login(&self, tenant: &str) -> Output {
        self.run(&["login", tenant, "--device", "--no-input"])
    }

    /// Finds authtui on `PATH`, which also works for a sandbox that belongs to another user.
    pub fn start(&self, args: &[&str]) -> Child {
        self.sandbox.command("authtui").args(args).spawn().unwrap()
    }

    pub fn run(&self, args: &[&str]) -> Output {
        finish(self.start(args))
    }

    pub fn shell(&self, script: &str) -> Output {
        let output = self.sandbox.command("sh").args(["-c", script]).output();
        output.unwrap().into()
    }

    /// Starts a command, and returns once the server has acted on its request but not yet replied.
    pub fn start_held(&self, args: &[&str]) -> Child {
        self.hold(|| self.start(args))
    }

    pub fn hold(&self, start: impl FnOnce() -> Child) -> Child {
        let mut state = self.state();
        (state.is_holding, state.held) = (true, 0);
        drop(state);
        let child = start();
        eventually(|| (self.state().held > 0).then_some(())).expect("a request comes");
        child
    }

    pub fn release(&self) {
        self.state().is_holding = false;
    }

    /// Asserts that the stored refresh token is the server's latest.
    #[track_caller]
    pub fn assert_refresh_works(&self) {
        let before = self.state().refreshes;
        self.run(&["token", "acme", "--refresh"]).succeeds();
        let state = self.state();
        assert_eq!((state.refreshes, state.replays), (before + 1, 0));
    }
}

pub fn finish(child: Child) -> Output {
    child.wait_with_output().unwrap().into()
}

type Handler = fn(&mut ServerState, &Request) -> Reply;

fn token(state: &mut ServerState, request: &Request) -> Reply {
    if let Some(spent) = request.param("refresh_token") {
        if !state.live.remove(&spent) {
            state.replays += 1;
            state.live.clear();
            return Reply::json(400, &json!({"error": "invalid_grant"}));
        }
        state.refreshes += 1;
    }
    state.issued += 1;
    let refresh = format!("secret-refresh-{}", state.issued);
    let access = format!("secret-access-{}-", state.issued);
    let access = access.clone() + &"x".repeat(state.size.saturating_sub(access.len()));
    state.live.insert(refresh.clone());
    let tokens = json!({
        "access_token": access, "refresh_token": refresh, "token_type": "Bearer", "expires_in": 3600,
    });
    Reply::json(200, &tokens)
}

fn revoke(state: &mut ServerState, request: &Request) -> Reply {
    state.live.remove(&request.param("token").unwrap());
    Reply::empty(200)
}
