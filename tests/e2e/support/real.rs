//! The real identity servers in `tests/servers`. Each starts once, and is shared by all tests of a run.
//!
//! A login can change a user or consume a code, so each test must use a different user.

use std::fs;
use std::io::{BufRead as _, BufReader};
use std::net::TcpListener;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use super::Sandbox;

/// Every user's password.
pub const PASSWORD: &str = "Correct-horse-9";

pub static KEYCLOAK: LazyLock<RealServer> = LazyLock::new(|| RealServer::start("keycloak"));
pub static ALLAUTH: LazyLock<RealServer> = LazyLock::new(|| RealServer::start("allauth"));
pub static GITEA: LazyLock<RealServer> = LazyLock::new(|| RealServer::start("gitea"));
pub static LEMONLDAP: LazyLock<RealServer> = LazyLock::new(|| RealServer::start("lemonldap"));
pub static GLEWLWYD: LazyLock<RealServer> = LazyLock::new(|| RealServer::start("glewlwyd"));

pub struct RealServer {
    /// The address for `authtui init`.
    pub url: String,
    pub port: u16,
    data: PathBuf,
    /// The server stops and its folder is deleted when the launcher's stdin closes, at the latest when the
    /// tests exit.
    _launcher: Child,
}

impl RealServer {
    pub fn start(name: &str) -> Self {
        let script = format!("{}/tests/servers/{name}.sh", env!("CARGO_MANIFEST_DIR"));
        let free = TcpListener::bind("127.0.0.1:0").and_then(|socket| socket.local_addr());
        let port = free.unwrap().port();
        let data = tempfile::tempdir().unwrap().keep();
        let mut launcher = Command::new("sh")
            .args([
                "-c",
                r#""$0" run "$1" "$2"; rm -rf "$2""#,
                &script,
                &port.to_string(),
            ])
            .arg(&data)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let line = BufReader::new(launcher.stdout.as_mut().unwrap())
            .lines()
            .next();
        let url = line.unwrap_or_else(|| panic!("{name} did not start; has .ci/install been run?"));
        Self {
            url: url.unwrap(),
            port,
            data,
            _launcher: launcher,
        }
    }

    /// A file that the launcher wrote, such as `client_id`.
    pub fn file(&self, name: &str) -> String {
        fs::read_to_string(self.data.join(name))
            .unwrap()
            .trim()
            .to_owned()
    }

    /// Creates a sandbox whose only tenant, `acme`, is configured by `authtui init` alone.
    pub fn init(&self) -> Sandbox {
        self.init_client(&self.file("client_id"))
    }

    pub fn init_client(&self, client_id: &str) -> Sandbox {
        let sandbox = Sandbox::new();
        let args = [
            "init",
            &self.url,
            "--client-id",
            client_id,
            "--name=acme",
            "--no-input",
        ];
        sandbox.run(&args).succeeds();
        sandbox
    }
}
