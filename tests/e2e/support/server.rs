//! The built-in server, as a child process.

use std::io::{BufRead as _, BufReader};
use std::process::Child;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver};

use regex::Regex;
use reqwest::Method;
use reqwest::blocking::{Client, RequestBuilder};

use super::{AUTHTUI, Sandbox, TIMEOUT};

pub struct Server {
    pub url: String,
    outbox: Receiver<String>,
    child: Child,
}

impl Server {
    /// Starts `demo serve`, which writes the sandbox's config.
    pub fn start(sandbox: &Sandbox) -> Self {
        Self::start_with(sandbox, &[])
    }

    pub fn start_with(sandbox: &Sandbox, args: &[&str]) -> Self {
        let mut command = sandbox.command(AUTHTUI);
        command
            .args(["demo", "serve", "--port", "0", "--write-config"])
            .arg(sandbox.config_path());
        let mut child = command.args(args).spawn().unwrap();
        // Forward stderr through `eprintln!`, which the test harness shows only if the test fails.
        let notes = BufReader::new(child.stderr.take().unwrap()).lines();
        #[allow(clippy::print_stderr)]
        std::thread::spawn(|| {
            notes
                .map_while(Result::ok)
                .for_each(|line| eprintln!("{line}"))
        });
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        let (sender, outbox) = mpsc::channel();
        std::thread::spawn(move || {
            lines
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        let url = outbox
            .recv_timeout(TIMEOUT)
            .expect("the server prints its URL");
        Self { url, outbox, child }
    }

    /// A line per request since the last [`Self::reset`].
    pub fn log(&self) -> String {
        self.request(Method::GET, "/_demo/log")
            .send()
            .unwrap()
            .text()
            .unwrap()
    }

    /// Arms a fault, written `KIND@N`.
    pub fn fail(&self, fault: &str) {
        let request = self
            .request(Method::POST, "/_demo/fault")
            .body(fault.to_owned());
        request.send().unwrap().error_for_status().unwrap();
    }

    /// Disarms all faults, and empties the log.
    pub fn reset(&self) {
        self.request(Method::POST, "/_demo/reset").send().unwrap();
    }

    /// Whether the access token works.
    pub fn accepts(&self, token: &str) -> bool {
        self.token_checker()(token)
    }

    /// Returns [`Self::accepts`] as a closure that a mock's handler can own.
    pub fn token_checker(&self) -> impl Fn(&str) -> bool + Send + Sync + use<> {
        let request = self.request(Method::GET, "/userinfo");
        let request = Mutex::new(request);
        move |token| {
            let request = request.lock().unwrap().try_clone().unwrap();
            request
                .bearer_auth(token)
                .send()
                .unwrap()
                .status()
                .is_success()
        }
    }

    fn request(&self, method: Method, path: &str) -> RequestBuilder {
        let client = Client::builder()
            .no_proxy()
            .tls_certs_only([])
            .build()
            .unwrap();
        client.request(method, format!("{}{path}", self.url))
    }

    /// Returns the unread outbox messages, without blocking.
    pub fn unread(&self) -> impl Iterator<Item = String> {
        self.outbox.try_iter()
    }

    /// Waits for the next outbox message that matches `pattern`, and returns the first capture group.
    #[track_caller]
    pub fn next_message(&self, pattern: &str) -> String {
        let pattern = Regex::new(pattern).unwrap();
        while let Ok(line) = self.outbox.recv_timeout(TIMEOUT) {
            if let Some(found) = pattern.captures(&line) {
                return found[1].to_owned();
            }
        }
        panic!("no message matched {pattern}");
    }

    #[track_caller]
    pub fn next_code(&self) -> String {
        self.next_message(r"\bcode (\d+)")
    }

    #[track_caller]
    pub fn next_link(&self) -> String {
        self.next_message(r"(https?://\S+)")
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
