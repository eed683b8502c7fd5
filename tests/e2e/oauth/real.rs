//! `init`, `doctor` and the device grant at real servers.

use std::collections::HashMap;

use scraper::{Html, Selector};
use url::Url;

use crate::support::real::{ALLAUTH, GITEA, GLEWLWYD, KEYCLOAK, LEMONLDAP, PASSWORD};
use crate::support::{Sandbox, Waiting, browser};

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn init_and_doctor_detect_a_mistyped_client_id() {
    // The three servers marked `warn` check the redirect URI only after the password.
    for (server, status) in [
        (&KEYCLOAK, "ok  "),
        (&GLEWLWYD, "ok  "),
        (&ALLAUTH, "warn"),
        (&GITEA, "warn"),
        (&LEMONLDAP, "warn"),
    ] {
        let args = ["init", &server.url, "--client-id", "mistyped"];
        Sandbox::new().run(&args).fails(3, "Nothing was saved");

        let sandbox = server.init();
        let report = sandbox.run(&["doctor"]).succeeds().stdout;
        assert!(report.contains(&format!("{status}  client")), "{report}");

        sandbox.configure("acme", "client_id = 'mistyped'");
        let report = sandbox.run(&["doctor"]).stdout;
        assert!(report.contains("fail  client"), "{report}");
    }
}

#[test]
#[ignore = "needs the servers that .ci/install installs"]
fn the_device_grant_works_when_keycloak_requires_pkce() {
    let sandbox = KEYCLOAK.init();
    let mut login = Waiting::start(&sandbox, &["login", "--device"]);
    let with_code = std::iter::from_fn(|| login.next_link()).find(|link| link.query().is_some());
    approve(with_code.unwrap(), "bob6");
    assert!(login.finish().succeeds().stdout.contains("bob6"));
    sandbox.run(&["token", "--refresh"]).succeeds();
    sandbox.run(&["logout"]).succeeds();
}

/// Sends Keycloak's sign-in form, and then its consent form.
fn approve(link: Url, user: &str) {
    let [forms, hidden] =
        ["form", "input[type=hidden][name]"].map(|css| Selector::parse(css).unwrap());
    let browser = browser();
    let mut reply = browser.get(link.clone()).send().unwrap();
    for answers in [
        &[("username", user), ("password", PASSWORD)][..],
        &[("accept", "")],
    ] {
        let page = Html::parse_document(&reply.text().unwrap());
        let form = page.select(&forms).next().unwrap();
        let fields: HashMap<_, _> = form
            .select(&hidden)
            .filter_map(|input| input.attr("name").zip(input.attr("value")))
            .chain(answers.iter().copied())
            .collect();
        let action = link.join(form.attr("action").unwrap()).unwrap();
        reply = browser.post(action).form(&fields).send().unwrap();
    }
}
