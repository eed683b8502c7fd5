//! Checks of client-credentials and DPoP tokens against a real server.

use super::{Sandbox, browser};

/// Sends a GET with the headers from `token --format=dpop`, and returns the status. Retries once if the
/// server sends a nonce.
pub fn get_with_proof(sandbox: &Sandbox, url: &str) -> u16 {
    let get = |more: &[&str]| {
        let args = [&["token", "--format=dpop", "--url", url], more].concat();
        let printed = sandbox.run(&args).succeeds().stdout;
        let headers = printed.lines().filter_map(|line| line.split_once(": "));
        let request = headers.fold(browser().get(url), |it, (name, value)| {
            it.header(name, value)
        });
        request.send().unwrap()
    };
    let first = get(&[]);
    let last = match first.headers().get("dpop-nonce") {
        Some(nonce) => get(&["--nonce", nonce.to_str().unwrap()]),
        None => first,
    };
    last.status().as_u16()
}

/// Gets a token of this type without a user login, reuses it, renews it and signs out.
#[track_caller]
pub fn assert_machine_token_lifecycle(sandbox: &Sandbox, token_type: &str) {
    let [first, again, renewed] = ["--no-input", "--access", "--refresh"].map(|flag| {
        let printed = sandbox.run(&["token", "--format=json", flag]).succeeds();
        assert_eq!(printed.json()["token_type"], token_type);
        printed.json()["access_token"].take()
    });
    assert!(first == again && first != renewed);
    assert_eq!(sandbox.run(&["logout"]).succeeds().stderr, "");
}
