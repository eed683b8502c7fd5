//! A mock OpenID Connect server whose login pages are supplied by the test.

use std::ops::Deref;
use std::sync::{Arc, Mutex};

use url::Url;

use crate::support::mock::{Reply, Request};
use crate::support::{Issuer, Output, Sandbox};

pub const PASSWORD: &str = "stored-password";
pub const LOGIN_FORM: &str = "<h1>Sign in</h1><form method=post action=/login>\
    <label>Name <input name=user></label><label>Password <input name=pass type=password></label>\
    <button>Go</button></form>";

pub fn page(html: &str) -> Reply {
    Reply::new(200, "text/html", html)
}

pub struct Site {
    issuer: Issuer,
    /// The query string of the last authorization request.
    query: Arc<Mutex<String>>,
    pub sandbox: Sandbox,
}

impl Site {
    /// Starts a server whose first response is `first`, and configures a tenant with a username and
    /// password.
    pub fn starting_with(first: Reply) -> Self {
        let issuer = Issuer::start();
        issuer.describe(
            serde_json::json!({"authorization_endpoint": format!("{}/start", issuer.url)}),
        );
        let query = Arc::<Mutex<String>>::default();
        let noted = query.clone();
        issuer.on("/start", move |request| {
            noted.lock().unwrap().clone_from(&request.query);
            first.clone()
        });
        let keys = format!(
            "login = 'terminal'\nanswers = {{ username = 'dana', password = '{PASSWORD}' }}"
        );
        let sandbox = issuer.sandbox(&keys);
        Self {
            issuer,
            query,
            sandbox,
        }
    }

    /// Makes any request to this path succeed, by passing the authorization request on to `/authorize`.
    pub fn accept(&self, path: &str) {
        self.on(path, self.with_request(|url| Reply::redirect(url.as_str())));
    }

    /// Builds a handler that passes `reply` the URL that completes the authorization request.
    pub fn with_request<F: Fn(&Url) -> Reply>(
        &self,
        reply: F,
    ) -> impl Fn(&Request) -> Reply + use<F> {
        let (url, query) = (self.url.clone(), self.query.clone());
        move |_| {
            reply(
                &format!("{url}/authorize?{}", query.lock().unwrap())
                    .parse()
                    .unwrap(),
            )
        }
    }

    pub fn script(&self, args: &[&str]) -> Output {
        self.sandbox.run(&[&["login", "--no-input"], args].concat())
    }

    /// The bodies of the requests to this path.
    pub fn posted(&self, path: &str) -> Vec<String> {
        let requests = self.requests_to(path).into_iter();
        requests.map(|request| request.body).collect()
    }
}

impl Deref for Site {
    type Target = Issuer;

    fn deref(&self) -> &Issuer {
        &self.issuer
    }
}
