//! Runs a login with no terminal, while the test acts as the browser.

use std::io::{self, BufRead as _, BufReader};
use std::process::Child;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use reqwest::blocking::Client;
use reqwest::redirect::Policy;
use url::Url;

use super::{AUTHTUI, Output, PASSWORD, Sandbox, TIMEOUT, eventually};

/// An HTTP client that follows redirects, keeps cookies and accepts any certificate.
pub fn browser() -> Client {
    let builder = Client::builder().no_proxy().cookie_store(true);
    let builder = builder.tls_danger_accept_invalid_certs(true);
    builder.timeout(TIMEOUT).build().unwrap()
}

/// An authtui process that runs in the background, typically waiting for a browser or another device.
pub struct Waiting {
    child: Child,
    lines: Receiver<String>,
    stderr: String,
}

impl Waiting {
    pub fn start(sandbox: &Sandbox, args: &[&str]) -> Self {
        let mut child = sandbox.command(AUTHTUI).args(args).spawn().unwrap();
        let stderr = BufReader::new(child.stderr.take().unwrap());
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || {
            let mut lines = stderr.lines().map_while(Result::ok);
            lines.try_for_each(|line| sender.send(line))
        });
        Self {
            child,
            lines,
            stderr: String::new(),
        }
    }

    /// Runs authtui, and opens the link that it prints, if any.
    pub fn browse(sandbox: &Sandbox, args: &[&str]) -> Output {
        let mut login = Self::start(sandbox, args);
        if let Some(link) = login.next_link() {
            browser().get(link).send().unwrap();
        }
        login.finish()
    }

    /// Runs a browser or device login against the built-in server, and signs in on its page. Submits the page
    /// again if an injected fault hits that request.
    pub fn approve(sandbox: &Sandbox, args: &[&str]) -> Output {
        let mut login = Self::start(sandbox, args);
        let Some(link) = login.next_link() else {
            return login.finish();
        };
        let code = args.contains(&"--device").then(|| login.next_line());
        let form = [
            ("username", "password@demo.test"),
            ("password", PASSWORD),
            ("user_code", &code.flatten().unwrap_or_default()),
        ];
        let page = Client::builder().no_proxy().redirect(Policy::none());
        let page = page.timeout(Duration::from_secs(2)).build().unwrap();
        let callback = eventually(|| {
            let reply = page.post(link.clone()).form(&form).send().ok()?;
            let callback = reply.headers().get("location").cloned();
            let is_spent = reply.status() == 400;
            (callback.is_some() || is_spent || reply.text().ok()?.contains("Done."))
                .then_some(callback)
        });
        if let Some(callback) = callback.unwrap() {
            browser().get(callback.to_str().unwrap()).send().unwrap();
        }
        login.finish()
    }

    /// The next line of stderr, or `None` at its end.
    pub fn next_line(&mut self) -> Option<String> {
        let line = self.lines.recv_timeout(TIMEOUT).ok()?;
        self.stderr += &format!("{line}\n");
        Some(line)
    }

    /// The next line of stderr that is a URL.
    #[track_caller]
    pub fn link(&mut self) -> Url {
        let link = self.next_link();
        link.unwrap_or_else(|| panic!("no link in:\n{}", self.stderr))
    }

    #[track_caller]
    pub fn finish(mut self) -> Output {
        while self.next_line().is_some() {}
        let status = eventually(|| self.child.try_wait().unwrap());
        let status = status.unwrap_or_else(|| panic!("still running after:\n{}", self.stderr));
        Output {
            status: status.code(),
            stdout: io::read_to_string(self.child.stdout.take().unwrap()).unwrap(),
            stderr: std::mem::take(&mut self.stderr),
        }
    }

    pub fn next_link(&mut self) -> Option<Url> {
        std::iter::from_fn(|| self.next_line())
            .filter(|line| line.starts_with("http"))
            .find_map(|line| line.parse().ok())
    }
}

impl Drop for Waiting {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
