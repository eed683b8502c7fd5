//! A sandbox and a built-in server, for tests of what happens after a login.

use std::fs;
use std::path::PathBuf;

use jiff::{SignedDuration, Timestamp};
use serde_json::Value;

use super::{AUTHTUI, Output, PASSWORD, Sandbox, Server};

pub const LOGIN: &[&str] = &[
    "login",
    "work",
    "--no-input",
    "--password-stdin",
    "--set=username=password@demo.test",
];

/// Marks a request that carried a password in the server's log.
pub const PASSWORD_SENT: &str = " password=";

pub const REFRESH: &str = "grant_type=refresh_token";

/// A sandbox with two tenants on the built-in server: `work`, which is the default, and `home`.
pub struct Harness {
    pub server: Server,
    pub sandbox: Sandbox,
}

impl Harness {
    pub fn new() -> Self {
        let sandbox = Sandbox::new();
        let server = Server::start(&sandbox);
        let demo: toml::Table = sandbox.config().parse().unwrap();
        let keys = &demo["tenants"]["strivacity"];
        sandbox.write_config(format!(
            "default_tenant = 'work'\n[tenants]\nwork = {keys}\nhome = {keys}"
        ));
        Self { server, sandbox }
    }

    pub fn signed_in() -> Self {
        let harness = Self::new();
        harness.login().succeeds();
        harness.server.reset();
        harness
    }

    pub fn login(&self) -> Output {
        self.sandbox.run_with_stdin(LOGIN, PASSWORD)
    }

    pub fn run(&self, args: &[&str]) -> Output {
        self.sandbox.run(args)
    }

    pub fn shell(&self, script: &str) -> Output {
        let output = self.sandbox.command("sh").args(["-c", script]).output();
        output.unwrap().into()
    }

    /// Runs `count` copies of the command concurrently.
    pub fn run_together(&self, count: usize, args: &[&str]) -> Vec<Output> {
        let start = |_| self.sandbox.command(AUTHTUI).args(args).spawn().unwrap();
        let children: Vec<_> = (0..count).map(start).collect();
        let outputs = children.into_iter().map(|child| child.wait_with_output());
        outputs.map(|output| output.unwrap().into()).collect()
    }

    #[track_caller]
    pub fn token(&self) -> String {
        self.run(&["token"]).succeeds().stdout.trim_end().to_owned()
    }

    pub fn give_answers(&self, password: &str) {
        let answers =
            format!("answers = {{ username = 'password@demo.test', password = '{password}' }}");
        self.sandbox.configure("work", &answers);
    }

    /// Counts the logged requests that contain this text, since the last reset.
    pub fn requests(&self, containing: &str) -> usize {
        self.server
            .log()
            .lines()
            .filter(|line| line.contains(containing))
            .count()
    }

    pub fn stored_files(&self) -> Vec<PathBuf> {
        let files = fs::read_dir(self.sandbox.path(".local/state/authtui/store"));
        files
            .into_iter()
            .flatten()
            .map(|file| file.unwrap().path())
            .collect()
    }

    pub fn record_path(&self) -> PathBuf {
        let is_record = |path: &PathBuf| {
            let name = path.file_name().unwrap().to_str().unwrap();
            name.starts_with("login-work-")
        };
        self.stored_files().into_iter().find(is_record).unwrap()
    }

    pub fn record(&self) -> Value {
        serde_json::from_slice(&fs::read(self.record_path()).unwrap()).unwrap()
    }

    pub fn edit_record(&self, edit: impl FnOnce(&mut Value)) {
        let mut record = self.record();
        edit(&mut record["data"]);
        fs::write(self.record_path(), record.to_string()).unwrap();
    }

    /// Edits the stored tokens so that they were issued an hour ago and expire in this many seconds.
    pub fn expire_tokens_in(&self, seconds: i64) {
        let from_now =
            |seconds| (Timestamp::now() + SignedDuration::from_secs(seconds)).to_string();
        self.edit_record(|record| {
            for kind in ["access", "id"] {
                record[kind]["issued_at"] = from_now(-3600).into();
                record[kind]["expires_at"] = from_now(seconds).into();
            }
        });
    }
}
